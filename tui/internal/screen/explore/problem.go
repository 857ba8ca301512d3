package explore

import (
	"math"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// turnAngle is what one key turns the objective by: five degrees.
const turnAngle = math.Pi / 36

// problemKeys binds the keys that change the problem.
func (e *Explorer) problemKeys() []ui.Binding {
	v := e.viewer
	nudge := func(which int) tea.Cmd {
		return e.moveStart(func(h picture.Handle, p *algorithms.Problem) []float64 { return h.Nudged(p, ui.Way(which)) })
	}
	turn := func(sign int) tea.Cmd {
		return e.setCosts(func(h picture.Handle, p *algorithms.Problem) ([]float64, error) {
			return h.Turned(p, float64(sign)*turnAngle)
		})
	}
	moveHelp := "move the start (or drag with the left button)"
	if v.Sheet().Solid {
		moveHelp = "move the start across the screen (or drag it, at step 0)"
	}
	return []ui.Binding{
		{Keys: "w a s d", Hint: "move start", Help: moveHelp, Do: nudge},
		{
			Keys: "O o", Shown: "o O", Hint: "turn", Help: "turn the objective (or drag with the right button)",
			Do: ui.Signed(turn),
		},
	}
}

// moveStart runs the problem from another place. Finding that may take long, and may happen on any goroutine.
func (e *Explorer) moveStart(place func(picture.Handle, *algorithms.Problem) []float64) tea.Cmd {
	view := e.viewer.Looks().View
	move := func(sheet *picture.Sheet, s *scenarios.Scenario) (*scenarios.Scenario, error) {
		return s.StartingAt(place(sheet.Handle(view), s.Problem))
	}
	return e.viewer.Revise(viewer.Revision{Make: move, Apply: e.runMoved})
}

func (e *Explorer) runMoved(moved *scenarios.Scenario, err error) tea.Cmd {
	if err != nil {
		e.host.Tell(figure.Warning, "Not moved: "+err.Error()+".")
		return nil
	}
	e.viewer.Pause()
	// No key clears the refusal of an earlier place in the same drag.
	ui.ClearNotice(e.host)
	return e.viewer.Start(moved, e.viewer.Config(), viewer.AtStep(0))
}

// setCosts runs the problem with another objective, or says why that could not be found.
func (e *Explorer) setCosts(find func(picture.Handle, *algorithms.Problem) ([]float64, error)) tea.Cmd {
	view := e.viewer.Looks().View
	turn := func(sheet *picture.Sheet, s *scenarios.Scenario) (*scenarios.Scenario, error) {
		costs, refusal := find(sheet.Handle(view), s.Problem)
		if refusal != nil {
			return nil, refusal
		}
		return s.WithCosts(costs), nil
	}
	return e.viewer.Revise(viewer.Revision{Make: turn, Apply: e.runTurned})
}

func (e *Explorer) runTurned(turned *scenarios.Scenario, refusal error) tea.Cmd {
	if refusal != nil {
		ui.Complain(e.host, refusal)
		return nil
	}
	return e.viewer.Restart(turned, e.viewer.Config())
}

// drag remembers the picture as it was when a button went down, since the
// camera may move while the start does.
type drag struct {
	plane viewer.Plane
	// turns is set if the drag turns the objective, and otherwise it moves the start.
	turns bool
	// grip, if not nil, turns the solid instead.
	grip *viewer.Grip
}

// Pointed implements [ui.Pointer].
func (e *Explorer) Pointed(msg tea.MouseMsg) tea.Cmd {
	mouse := msg.Mouse()
	switch msg.(type) {
	case tea.MouseWheelMsg:
		return e.viewer.Wheel(mouse)
	case tea.MouseReleaseMsg:
		e.drag = nil
		return nil
	case tea.MouseClickMsg:
		e.drag = e.dragFrom(mouse)
	}
	if e.drag == nil {
		return e.viewer.Scrub(mouse)
	}
	return e.dragTo(mouse)
}

// dragFrom returns nil for a click beside the picture.
func (e *Explorer) dragFrom(mouse tea.Mouse) *drag {
	plane, found := e.viewer.PlaneUnder(mouse)
	if !found {
		return nil
	}
	// Some terminals keep the right button for themselves, so any modifier serves too.
	turns := mouse.Button == tea.MouseRight || mouse.Mod != 0
	if e.viewer.Sheet().Solid && !turns && !e.viewer.IsOnStart(mouse) {
		return &drag{grip: e.viewer.Grip(mouse)}
	}
	return &drag{plane: plane, turns: turns}
}

func (e *Explorer) dragTo(mouse tea.Mouse) tea.Cmd {
	if e.drag.grip != nil {
		e.drag.grip.DragTo(mouse)
		return nil
	}
	at := e.drag.plane.PointUnder(mouse)
	if !e.drag.turns {
		return e.moveStart(func(h picture.Handle, p *algorithms.Problem) []float64 { return h.Placed(p, at) })
	}
	direction := at.Minus(e.drag.plane.Centre())
	return e.setCosts(func(h picture.Handle, p *algorithms.Problem) ([]float64, error) { return h.Facing(p, direction) })
}
