package tui

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
)

var compareTabs = launch.ComparePanes

// mostPictured is the number of variables beyond which two of them say little.
const mostPictured = 12

// comparePanes is the part of a comparison that depends on the window.
type comparePanes struct {
	tab int
	// The chart is laid out again only when its place or a run has changed.
	layout  *chart.Layout
	chartAt grid.Rect
	chartOf []*algorithms.Step
}

func (c *comparison) draw(v grid.View) {
	head, body := v.SplitTop(1)
	place := grid.Line{{Text: "Newton step " + words.Grouped(c.place()), Style: grid.Strong(figure.Plain)},
		{Text: " of " + words.Grouped(c.length()), Style: grid.In(figure.Quiet)}}
	if c.isComputing() {
		place = append(place, grid.Span{Text: "+  computing", Style: grid.In(figure.Accent)})
	}
	if c.isConcealed() {
		place = place[:1]
	}
	if c.byGap {
		place = grid.Line{{Text: "each at gap ≤ " + words.Digits(gapAt(c.place()), 2), Style: grid.Strong(figure.Plain)}}
	}
	drawTitle(head, c.scenario.Name, "compare", place)
	c.drawPanes(body)
}

// drawTitle writes a screen's first line.
func drawTitle(v grid.View, name, what string, right grid.Line) {
	v = v.Inset(1, 0)
	room := v.W - v.LineWidth(right)
	v.PrintLine(room, 0, right)
	v.Sub(0, 0, room-1, 1).PrintLine(0, 0, grid.Line{{Text: v.Shorten(name, 30), Style: grid.Strong(figure.Ellipse)},
		{Text: " · " + what, Style: grid.Strong(figure.Plain)}})
}

// isConcealed holds the winner back until the race has been run.
func (c *comparison) isConcealed() bool { return c.app.conceals() && !c.isAtEnd() }

func (c *comparison) drawPanes(area grid.View) {
	top := area
	if !c.isConcealed() {
		var board grid.View
		top, board = area.SplitTop(area.H - len(c.racers) - 3)
		c.drawScores(board)
	}
	switch name := compareTabs[c.tab]; {
	case c.lead() == nil:
		top.Box("", "").Centred(12, 1).Print(0, 0, "computing…", grid.In(figure.Quiet))
	case name == "panels":
		for i, cell := range tiles(top, len(c.racers)) {
			c.drawPicture(cell, i)
		}
	case name == "charts" || name == "overview" && len(c.scenario.Problem.Variables) > mostPictured:
		c.drawChart(top)
	case name == "picture" || c.app.look.Present || top.W < 70 && top.H < 24:
		c.drawPicture(top, -1)
	default:
		halves := tiles(top, 2)
		c.drawPicture(halves[0], -1)
		c.drawChart(halves[1])
	}
}

// tiles divides a view into parts that are as large a picture as can be.
func tiles(v grid.View, count int) []grid.View {
	columns, best := 1, 0
	for try := 1; try <= count; try++ {
		if side := min(v.W/try, 5*v.H/2/((count+try-1)/try)); side > best {
			columns, best = try, side
		}
	}
	rows := (count + columns - 1) / columns
	cells := make([]grid.View, count)
	for i := range cells {
		x, y, across := i%columns, i/columns, columns
		if y == rows-1 && count < 4 {
			across = count - y*columns
		}
		cells[i] = v.Sub(x*v.W/across, y*v.H/rows, (x+1)*v.W/across-x*v.W/across, (y+1)*v.H/rows-y*v.H/rows)
	}
	return cells
}

func (c *comparison) overlay(only int, size figure.Size) *figure.Figure {
	moments := make([]picture.Moment, len(c.racers))
	for i, v := range c.racers {
		moments[i] = v.moment
	}
	f := c.lead().sheet.Overlay(moments, only, c.view, size)
	if only >= 0 {
		v := c.racers[only]
		f.Bare, f.Title, f.Note = true, figure.RunMarks[only]+" "+v.config.String(), "step "+words.Grouped(v.at)
	}
	return f
}

func (c *comparison) drawPicture(area grid.View, only int) {
	sheet := canvas.Unlabelled(area.Inset(1, 1))
	if only >= 0 {
		sheet = canvas.Bare(area.Inset(1, 1))
	} else if c.isConcealed() {
		sheet = canvas.New(area.Inset(1, 1))
	}
	f := c.overlay(only, sheet.Size())
	area.Box(f.Title, f.Note)
	sheet.Draw(f)
}

func (c *comparison) drawChart(box grid.View) {
	runs, inside := c.runs(), box.Inset(1, 1)
	ends, hasGaps := make([]*algorithms.Step, len(runs)), compare.HaveGaps(runs)
	cursor := &chart.Cursor{X: float64(c.place()), Reveal: !c.isConcealed() || c.byGap || c.rank == compare.Operations}
	if c.byGap || c.rank == compare.Operations {
		cursor.X = math.NaN()
	}
	for i, v := range c.racers {
		here := figure.Point{Y: math.NaN()}
		if v.run != nil {
			ends[i], here = v.run.Steps[v.run.Last()], figure.Point{X: c.rank.Of(v.moment.Step.Work), Y: compare.Progress(v.moment.Step, hasGaps)}
		}
		cursor.Points = append(cursor.Points, figure.Point{Y: math.NaN()}, here)
	}
	if c.chartAt != inside.Rect || !slices.Equal(ends, c.chartOf) {
		c.layout, c.chartAt, c.chartOf = chart.New(standings.OfRuns(runs, c.rank), inside.W, inside.H), inside.Rect, ends
	}
	if c.layout.Draw(box.Box(c.layout.Title, "╌ not yet certified"), cursor); c.isConcealed() {
		drawOnBorder(box, c.layout.Legend())
	}
}
