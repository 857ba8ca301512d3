package viewer

import (
	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
)

// drawn is what the last frame put where, for the mouse.
type drawn struct {
	plane    Plane
	timeline pane.Timeline
}

func (v *Viewer) isPresenting() bool { return v.host.Display().Presenting }

// beginFrame forgets the panes of the last frame, which this one may not have.
func (v *Viewer) beginFrame() {
	v.plane = Plane{}
	v.charts.Hide()
}

// DrawPanes fills an area with the present tab.
func (v *Viewer) DrawPanes(area grid.View) {
	v.beginFrame()
	if v.shown == nil {
		layout.Computing(area)
		return
	}
	switch v.tab {
	case overviewTab:
		v.drawOverview(area)
	case pictureTab:
		v.DrawPictures(area)
	case theoremTab:
		if v.isPresenting() {
			v.drawTheorem(area, pane.BesideText)
		} else {
			v.drawTheorem(area, pane.InFull)
		}
	case chartsTab:
		isLowAndWide := area.H < 18 && area.W >= 100
		if isLowAndWide {
			v.drawCharts(area, pane.SideBySide)
		} else {
			v.drawCharts(area, pane.Stacked)
		}
	case dualTab:
		v.drawDual(area)
	}
}

// DrawBeside is for an area beside a lesson's text. It adds the picture to another pane where there is room for both.
func (v *Viewer) DrawBeside(area grid.View) {
	lacksPicture := v.tab == theoremTab || v.tab == chartsTab
	if v.shown == nil || !lacksPicture {
		v.DrawPanes(area)
		return
	}
	v.beginFrame()
	hasRoomForBoth := area.W >= 84 || area.H >= 32
	if hasRoomForBoth && !v.isPresenting() {
		halves := layout.Tiles(area, 2)
		v.DrawPictures(halves[0])
		area = halves[1]
	}
	if v.tab == theoremTab {
		v.drawTheorem(area, pane.BesideText)
	} else {
		v.drawCharts(area, pane.Stacked)
	}
}

// drawOverview has the picture, and as the window grows the theorem, the charts and the slacks.
func (v *Viewer) drawOverview(area grid.View) {
	const heightForCharts, tallestCharts, widthForTheorem = 28, 16, 72
	if v.isPresenting() {
		v.DrawPictures(area)
		return
	}
	if area.H >= heightForCharts {
		var bottom grid.View
		area, bottom = area.SplitTop(area.H - min(tallestCharts, area.H/3))
		v.drawCharts(bottom, pane.SideBySide)
	}
	if area.W < widthForTheorem {
		v.DrawPictures(area)
		return
	}
	left, right := area.SplitLeft(area.W - layout.SideWidth(area.W, 36, 66))
	left, right = v.addBalances(left, right)
	v.DrawPictures(left)
	v.drawTheorem(right, pane.InBrief)
}

// addBalances draws the slacks under a tall theorem or, where the picture is only a
// shadow of the problem, under that. It returns what is left of the two sides.
func (v *Viewer) addBalances(left, right grid.View) (forPictures, forTheorem grid.View) {
	const tallTheorem, leastTheorem, tallPicture = 40, 28, 22
	problem := v.shown.Problem()
	wanted := pane.BalancesHeight(problem)
	var below grid.View
	switch {
	case len(problem.Constraints) == 0:
		return left, right
	case right.H >= tallTheorem:
		right, below = right.SplitTop(right.H - min(wanted, right.H-leastTheorem))
	case left.H >= tallPicture && len(problem.Variables) > 2 && v.moment.Panels() == nil:
		left, below = left.SplitTop(left.H - min(wanted, left.H/3))
	default:
		return left, right
	}
	pane.Balances(below, v.moment, nil)
	return left, right
}

func (v *Viewer) drawTheorem(area grid.View, detail pane.Detail) {
	pane.Theorem{Moment: v.moment, End: v.end(), Focus: v.focus, Detail: detail}.Draw(area, &v.scroll)
}

func (v *Viewer) drawCharts(area grid.View, arranged pane.Arrangement) {
	v.charts.Draw(area, arranged, v.moment, v.at, v.showsAhead())
}

// leastPictureWidth is that of a picture which shares its area with another.
const leastPictureWidth = 30

// drawDual shows the slacks, under the dual set and the picture where the dual set can be drawn.
func (v *Viewer) drawDual(area grid.View) {
	const leastHeight = 10
	if !v.sheet.HasDual() {
		pane.Balances(area, v.moment, &v.scroll)
		return
	}
	top, bottom := area.SplitTop(area.H - min(pane.BalancesHeight(v.shown.Problem()), area.H/2))
	halves := layout.Tiles(top, 2)
	if halves[0].W >= leastPictureWidth && halves[0].H >= leastHeight {
		v.drawPlane(halves[0])
		top = halves[1]
	}
	pane.Figure(top, v.dualFigure)
	pane.Balances(bottom, v.moment, &v.scroll)
}

func (v *Viewer) dualFigure(size figure.Size) *figure.Figure { return v.sheet.Dual(v.moment, size) }

// DrawPictures shows the usual picture and the step's panels, or one of them alone.
func (v *Viewer) DrawPictures(area grid.View) {
	const leastHeight = 11
	if v.shown == nil {
		layout.Computing(area)
		return
	}
	panels := v.moment.Panels()
	draw := func(index int, area grid.View) {
		if index == 0 {
			v.drawPlane(area)
		} else {
			pane.Figure(area, panels[index-1].Fitted)
		}
	}
	count := len(panels) + 1
	tiles := layout.Tiles(area, count)
	areCramped := tiles[0].W < leastPictureWidth || tiles[0].H < leastHeight
	if v.singlesOut(count) || areCramped || v.isPresenting() {
		draw(v.pictureAlone(count), area)
		return
	}
	for i, tile := range tiles {
		draw(i, tile)
	}
}

// singlesOut reports that the user has chosen one of so many pictures.
func (v *Viewer) singlesOut(count int) bool { return v.panel > 0 && v.panel <= count }

// pictureAlone returns the index of the one to show, where the usual picture is 0. If the user has
// not chosen, a plane problem without a drawing of its own shows itself, and any other its first panel.
func (v *Viewer) pictureAlone(count int) int {
	if v.panel > 0 {
		return v.panel % count
	}
	if len(v.variables()) == 2 && !v.shown.Scenario.Illustrate(new(sketch.Sketch)) {
		return 0
	}
	return 1 % count
}

// drawPlane draws the usual picture, in the plane of two variables.
func (v *Viewer) drawPlane(area grid.View) {
	surface := canvas.New(area.Inset(1, 1))
	shapes := v.sheet.Draw(v.moment, v.visibleView(), surface.Size())
	area.Box(shapes.Title, shapes.Note)
	surface.Draw(&shapes.Figure)
	v.plane = Plane{surface: surface, window: shapes.Window, locate: shapes.Locate}
}

// DrawTimeline shows the phases, and the present step as a dot.
func (v *Viewer) DrawTimeline(row grid.View) { v.timeline.Draw(row, v.Run(), v.at) }

// AddToPaper puts the pane that is on show on a sheet, made of the same shapes.
func (v *Viewer) AddToPaper(sheet *export.Sheet) {
	if v.tab == chartsTab {
		for _, plot := range v.charts.Plots(v.moment) {
			sheet.Charts = append(sheet.Charts, plot.Chart)
		}
		return
	}
	sheet.Pictures = append(sheet.Pictures, func(size figure.Size) *figure.Figure {
		shapes := v.sheet.Draw(v.moment, v.visibleView(), size)
		return &shapes.Figure
	})
	for _, panel := range v.moment.Panels() {
		sheet.Pictures = append(sheet.Pictures, panel.Fitted)
	}
	if count := len(sheet.Pictures); v.singlesOut(count) {
		sheet.Pictures = sheet.Pictures[v.pictureAlone(count):][:1]
	}
	if v.tab == dualTab && v.sheet.HasDual() {
		sheet.Pictures = append(sheet.Pictures, v.dualFigure)
	}
}
