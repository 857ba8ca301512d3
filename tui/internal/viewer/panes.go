package viewer

import (
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
)

// drawn is what the last frame put where, for the mouse and the keys.
type drawn struct {
	plane    Plane
	timeline pane.Timeline
	// showsAlgorithm tells z what to move by.
	showsAlgorithm bool
}

func (v *Viewer) isPresenting() bool { return v.host.Display().Presenting }

// beginFrame forgets the panes of the last frame, which this one may not have.
func (v *Viewer) beginFrame() {
	v.plane, v.showsAlgorithm = Plane{}, false
	v.charts.Hide()
}

// DrawPanes fills an area with the present tab.
func (v *Viewer) DrawPanes(area grid.View) {
	const widthForAlgorithm = 150
	v.drawTab(area, area.W >= widthForAlgorithm)
}

// drawTab puts the algorithm in the overview only if the area is wide.
func (v *Viewer) drawTab(area grid.View, isWide bool) {
	v.beginFrame()
	if v.shown == nil {
		layout.Computing(area)
		return
	}
	if v.picturesLines() {
		v.askForLines(area)
	}
	switch v.tab {
	case overviewTab:
		v.drawOverview(area, isWide)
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
	case algorithmTab:
		v.drawAlgorithmTab(area)
	}
}

// Beyond these widths, the room is better given to the picture.
const widestTheorem, widestAlgorithm = 66, 84

// drawAlgorithmTab has the picture beside the algorithm or above it, so that it can follow the lines.
func (v *Viewer) drawAlgorithmTab(area grid.View) {
	const leastWidth, usualHeight, heightForBoth = 48, 20, 30
	var pictures grid.View
	switch {
	case area.W >= leastWidth+leastPictureWidth:
		width := max(leastWidth, min(area.W*11/20, widestAlgorithm))
		pictures, area = area.SplitLeft(area.W - width)
	case area.H >= heightForBoth:
		pictures, area = area.SplitTop(area.H - max(usualHeight, area.H/2))
	}
	if pictures.W > 0 {
		v.DrawPictures(pictures)
	}
	v.drawAlgorithm(area, &v.scroll)
}

// DrawBeside is for an area beside a lesson's text. It adds the picture to another pane where there is room for both.
func (v *Viewer) DrawBeside(area grid.View) {
	lacksPicture := v.tab == theoremTab || v.tab == chartsTab
	if v.shown == nil || !lacksPicture {
		// However wide the window is, a lesson shows the algorithm only where it is asked for.
		v.drawTab(area, false)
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

// drawOverview has the picture, and as the window grows the theorem, the charts, the slacks and the algorithm.
func (v *Viewer) drawOverview(area grid.View, isWide bool) {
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
	left, right := area.SplitLeft(area.W - layout.SideWidth(area.W, 36, widestTheorem))
	if isWide {
		var middle grid.View
		left, right = area.SplitLeft(area.W - min(area.W*2/7, widestTheorem))
		left, middle = left.SplitLeft(left.W - min(area.W/3, widestAlgorithm))
		v.drawAlgorithm(middle, nil)
	}
	left, right = v.addBalances(left, right)
	v.DrawPictures(left)
	v.drawTheorem(right, pane.InBrief)
}

// addBalances draws the slacks under a tall theorem or, where the picture is only a
// shadow of the problem, under that. It returns what is left of the two sides.
func (v *Viewer) addBalances(left, right grid.View) (forPictures, forTheorem grid.View) {
	const tallTheorem, leastTheorem, tallPicture = 40, 28, 22
	problem := v.shown.Problem()
	described, _ := v.Described()
	wanted := pane.BalancesHeight(problem)
	var below grid.View
	switch {
	case len(problem.Constraints) == 0:
		return left, right
	case right.H >= tallTheorem:
		right, below = right.SplitTop(right.H - min(wanted, right.H-leastTheorem))
	case left.H >= tallPicture && len(problem.Variables) > 2 && !v.sheet.Solid && described.Panels() == nil:
		left, below = left.SplitTop(left.H - min(wanted, left.H/3))
	default:
		return left, right
	}
	pane.Balances(below, described, nil)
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
	described, _ := v.Described()
	if !v.sheet.HasDual() {
		pane.Balances(area, described, &v.scroll)
		return
	}
	top, bottom := area.SplitTop(area.H - min(pane.BalancesHeight(v.shown.Problem()), area.H/2))
	halves := layout.Tiles(top, 2)
	if halves[0].W >= leastPictureWidth && halves[0].H >= leastHeight {
		v.drawPlane(halves[0])
		top = halves[1]
	}
	pane.Figure(top, v.dualFigure)
	pane.Balances(bottom, described, &v.scroll)
}

// DrawTimeline shows the phases, and the present step as a dot.
func (v *Viewer) DrawTimeline(row grid.View) { v.timeline.Draw(row, v.Run(), v.at) }
