package tui

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/tui/internal/canvas"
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
		told := inFull
		if v.app.look.Present {
			told = besideText
		}
		v.drawTheorem(area, told)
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
		if alone < 0 && len(v.run.Problem().Variables) == 2 && !v.run.Scenario.Illustrate(new(sketch.Sketch)) {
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
