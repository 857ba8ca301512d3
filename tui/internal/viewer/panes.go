package viewer

import (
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

// DrawTimeline shows the phases, and the present step as a dot.
func (v *Viewer) DrawTimeline(row grid.View) { v.timeline.Draw(row, v.Run(), v.at) }
