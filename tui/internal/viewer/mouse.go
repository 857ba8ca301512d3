package viewer

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Plane is the usual picture as it was once drawn. A copy stays valid while the camera moves on.
type Plane struct {
	surface canvas.Canvas
	window  figure.Rect
	// locate is nil if there was no picture, or its points are not those of the problem.
	locate func(figure.Point) figure.Point
}

// PlaneUnder returns the usual picture, if the mouse is on it.
func (v *Viewer) PlaneUnder(mouse tea.Mouse) (plane Plane, found bool) {
	if v.plane.locate == nil {
		return Plane{}, false
	}
	_, found = v.plane.surface.PointAt(v.plane.window, mouse.X, mouse.Y)
	return v.plane, found
}

// PointUnder returns the values of the two variables under the mouse, even outside the picture.
func (p Plane) PointUnder(mouse tea.Mouse) figure.Point {
	at, _ := p.surface.PointAt(p.window, mouse.X, mouse.Y)
	return p.locate(at)
}

// Centre returns the values of the two variables in the middle of the picture.
func (p Plane) Centre() figure.Point { return p.locate(p.window.Centre()) }

// IsOnStart reports whether the mouse is on the first iterate of a solid, or in a cell next to it.
func (v *Viewer) IsOnStart(mouse tea.Mouse) bool {
	if v.at > 0 || !v.sheet.Solid {
		return false
	}
	at := v.plane.PointUnder(mouse)
	cellAway := v.plane.PointUnder(tea.Mouse{X: mouse.X + 1, Y: mouse.Y + 1}).Minus(at).Length()
	return v.sheet.StartInSolid(v.view.Turn).Minus(at).Length() <= cellAway
}

// Grip is a solid that the mouse has taken hold of.
type Grip struct {
	view *picture.View
	// from is where the button went down, and turn is how the solid stood then.
	from tea.Mouse
	turn solid.Turn
}

// NewGrip takes hold of the solid of a view.
func NewGrip(view *picture.View, mouse tea.Mouse) *Grip {
	return &Grip{view: view, from: mouse, turn: view.Turn}
}

// Grip takes hold of the viewer's solid.
func (v *Viewer) Grip(mouse tea.Mouse) *Grip { return NewGrip(&v.view, mouse) }

// DragTo turns the solid so that its front follows the mouse.
func (g *Grip) DragTo(mouse tea.Mouse) {
	// A cell is twice as high as it is wide.
	const degreesPerColumn, degreesPerRow = 3, 6
	across, down := mouse.X-g.from.X, mouse.Y-g.from.Y
	g.view.Turn = g.turn.By(float64(across*degreesPerColumn), float64(down*degreesPerRow))
}

// Wheel zooms the picture, scrolls a long pane, and anywhere else steps.
func (v *Viewer) Wheel(mouse tea.Mouse) tea.Cmd {
	sign := ui.WheelSign(mouse)
	_, isOnPlane := v.PlaneUnder(mouse)
	switch {
	case isOnPlane:
		zoom(&v.view, -sign)
	case v.shown != nil && v.tab.scrolls():
		v.scroll += sign
	case v.shown != nil || sign != 0:
		return v.StepBy(sign)
	}
	return nil
}

// Scrub goes to the step under the mouse, on the timeline or a chart.
func (v *Viewer) Scrub(mouse tea.Mouse) tea.Cmd {
	if v.shown == nil {
		return nil
	}
	last := v.shown.Last()
	step, found := v.timeline.StepAt(mouse.X, mouse.Y, last)
	if !found {
		step, found = v.charts.StepAt(mouse.X, mouse.Y)
	}
	if !found {
		return nil
	}
	return v.jump(AtStep(min(step, last)))
}
