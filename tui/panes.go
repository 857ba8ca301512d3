package tui

import (
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/drawing"
	"github.com/dikin/dikin/internal/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/picture"
	"github.com/dikin/dikin/internal/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
)

// tab is an arrangement of the panes.
type tab int

const (
	overviewTab tab = iota
	pictureTab
	theoremTab
	chartsTab
	dualTab
)

var tabNames = launch.ExplorerPanes

// panes is the part of a viewer that depends on the window.
type panes struct {
	tab    tab
	scroll int
	// panel is 0 for all pictures together, or counts to one of them.
	panel int
	// focus is a theorem to show in place of the governing one, where it is checked.
	focus string
	// chart, if set, names the only chart to show.
	chart string
	// casting is the sheet whose shadow is on its way.
	casting *picture.Sheet

	// What the last frame put where, for the mouse.
	canvas   canvas.Canvas
	picture  picture.Picture
	timeline grid.Rect
	placed   []placedChart

	charts    []laidChart
	chartsFor chartsKey
}

type placedChart struct {
	grid.Rect
	layout *chart.Layout
}

type laidChart struct {
	picture.Plot
	layout *chart.Layout
	w, h   int
}

type chartsKey struct {
	run    *live
	length int
	stage  *algorithms.Stage
}

// drawPanes fills a view with the present tab.
func (v *viewer) drawPanes(area grid.View) {
	v.placed, v.picture = v.placed[:0], picture.Picture{}
	if v.run == nil {
		v.drawPicture(area)
		return
	}
	switch v.tab {
	case overviewTab:
		v.drawOverview(area)
	case pictureTab:
		v.drawPicture(area)
	case theoremTab:
		v.drawTheorem(area, map[bool]detail{false: inFull, true: besideText}[v.app.look.Present])
	case chartsTab:
		v.drawCharts(area, area.H >= 18 || area.W < 100)
	case dualTab:
		v.drawDual(area)
	}
}

func (v *viewer) drawOverview(area grid.View) {
	if v.app.look.Present {
		v.drawPicture(area)
		return
	}
	top := area
	if area.H >= 28 {
		var bottom grid.View
		top, bottom = area.SplitTop(area.H - min(16, area.H/3))
		v.drawCharts(bottom, false)
	}
	if area.W < 72 {
		v.drawPicture(top)
		return
	}
	left, right := top.SplitLeft(top.W - max(36, min(top.W*2/5, 66)))
	if rows := len(v.run.Problem().Constraints) + 3; rows > 3 && right.H >= 40 {
		var below grid.View
		right, below = right.SplitTop(right.H - min(rows, right.H-28))
		v.drawBalances(below)
	} else if len(v.run.Problem().Variables) > 2 && rows > 3 && left.H >= 22 && v.panels() == nil {
		var below grid.View
		left, below = left.SplitTop(left.H - min(rows, left.H/3))
		v.drawBalances(below)
	}
	v.drawPicture(left)
	v.drawTheorem(right, inBrief)
}

func (v *viewer) drawPicture(area grid.View) {
	if v.run == nil {
		area.Box("", "").Centred(12, 1).Print(0, 0, "computing…", grid.In(figure.Quiet))
		return
	}
	panels := v.panels()
	cells := tiles(area, len(panels)+1)
	if alone := v.panel - 1; alone >= 0 && alone <= len(panels) || cells[0].W < 30 || cells[0].H < 11 || v.app.look.Present {
		cells = make([]grid.View, len(cells))
		// With room for one, a plane problem shows itself, and any other the first of its panels.
		if alone < 0 && len(v.run.Problem().Variables) == 2 && !v.run.Scenario.Illustrate(new(drawing.Drawing)) {
			alone = len(panels)
		}
		cells[(max(alone, 0)+1)%len(cells)] = area
	}
	for i, cell := range cells {
		if cell.W > 0 && i == 0 {
			v.drawUsual(cell)
		} else if cell.W > 0 {
			drawFigure(cell, panels[i-1].Fitted)
		}
	}
}

func (v *viewer) panels() []figure.Figure { return v.moment.Panels() }

// drawFigure draws, in a box, what is made for the size that is left.
func drawFigure(area grid.View, made func(figure.Size) *figure.Figure) {
	sheet := canvas.New(area.Inset(1, 1))
	f := made(sheet.Size())
	if f.Bare {
		sheet = sheet.WithoutAxes(area.Inset(1, 1))
		f = made(sheet.Size())
	}
	area.Box(f.Title, f.Note)
	sheet.Draw(f)
}

// drawUsual draws the picture in the space of the variables.
func (v *viewer) drawUsual(area grid.View) {
	v.canvas = canvas.New(area.Inset(1, 1))
	v.picture = v.sheet.Draw(v.moment, v.app.visible(v.view), v.canvas.Size())
	area.Box(v.picture.Title, v.picture.Note)
	v.canvas.Draw(&v.picture.Figure)
}

func (v *viewer) showChart(name string) {
	if name != v.chart {
		v.chart, v.chartsFor = name, chartsKey{}
	}
}

// nextChart shows each chart alone in turn, and then all.
func (v *viewer) nextChart() tea.Cmd {
	var names []string
	for _, plot := range picture.Charts(v.run.Run, v.moment.Step.Stage) {
		names = append(names, plot.Name)
	}
	v.showChart(append(names, "")[slices.Index(names, v.chart)+1])
	return nil
}

// drawCharts lays the charts out only when the run, stage or size has changed.
func (v *viewer) drawCharts(area grid.View, stacked bool) {
	if key := (chartsKey{v.run, v.run.Last(), v.moment.Step.Stage}); key != v.chartsFor {
		v.charts, v.chartsFor = nil, key
		for _, plot := range picture.Charts(v.run.Run, key.stage) {
			if v.chart == "" || v.chart == plot.Name {
				v.charts = append(v.charts, laidChart{Plot: plot})
			}
		}
	}
	count := min(len(v.charts), max(1, area.W/38))
	if stacked {
		count = min(len(v.charts), max(1, area.H/7))
	}
	if count == 0 {
		area.Box("Charts", "").Print(1, 0, "This run has nothing to chart.", grid.In(figure.Quiet))
	}
	for i := range count {
		box := area.Sub(i*area.W/count, 0, (i+1)*area.W/count-i*area.W/count, area.H)
		if stacked {
			box = area.Sub(0, i*area.H/count, area.W, (i+1)*area.H/count-i*area.H/count)
		}
		v.drawChart(box, &v.charts[i])
	}
}

func (v *viewer) drawChart(box grid.View, c *laidChart) {
	value, title := c.Of(v.moment.Step), c.Title
	if value.Present() {
		title += " = " + words.Digits(value.Float(), 3)
	}
	inside := box.Box(title, "")
	if c.layout == nil || c.w != inside.W || c.h != inside.H {
		c.layout, c.w, c.h = chart.New(c.Chart, inside.W, inside.H), inside.W, inside.H
	}
	points := slices.Repeat([]figure.Point{{Y: math.NaN()}}, len(c.Series))
	points[len(points)-1] = figure.Point{X: float64(v.at), Y: value.Float()}
	c.layout.Draw(inside, &chart.Cursor{X: float64(v.at), Points: points, Reveal: v.app.visible(v.view).Shows(picture.Ahead, v.run.Run)})
	drawOnBorder(box, c.layout.Legend())
	v.placed = append(v.placed, placedChart{inside.Rect, c.layout})
}

// drawOnBorder writes a line at the right of a box's lower border.
func drawOnBorder(box grid.View, line grid.Line) {
	border := box.Sub(1, box.H-1, box.W-2, 1)
	border.PrintLine(max(0, border.W-border.LineWidth(line)), 0, line)
}

// drawTimeline shows the phases, and the present step as a dot.
func (v *viewer) drawTimeline(row grid.View) {
	row = row.Inset(1, 0)
	if v.timeline = row.Rect; v.run == nil {
		return
	}
	column := func(index int) int { return index * (row.W - 1) / max(1, v.run.Last()) }
	now := column(v.at)
	row.Fill('─', grid.In(figure.Faint))
	row.Sub(0, 0, now, 1).Fill('━', grid.In(figure.Accent))
	for i, phase := range v.run.Phases {
		from, to := column(max(0, phase.First-1)), row.W
		if i+1 < len(v.run.Phases) {
			to = column(v.run.Phases[i+1].First - 1)
		}
		if phase.Name == "start" {
			continue
		}
		row.Set(from, 0, '┼', grid.In(figure.Quiet))
		if room := to - from - 4; room >= 4 {
			label := " " + row.Shorten(phase.Name, room) + " "
			x := from + 2
			if width := row.Width(label); now >= x && now < x+width && now+2+width < to {
				x = now + 2
			}
			row.Print(x, 0, label, grid.In(figure.Quiet))
		}
	}
	row.Set(0, 0, '├', grid.In(figure.Quiet))
	if row.Set(row.W-1, 0, '┤', grid.In(figure.Quiet)); v.run.isRunning() {
		row.Set(row.W-1, 0, '▶', grid.In(figure.Quiet))
	}
	row.Set(now, 0, '●', grid.Strong(figure.Iterate))
}
