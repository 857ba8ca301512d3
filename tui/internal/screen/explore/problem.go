package explore

import (
	"math"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// turnAngle is what one key turns the objective by: five degrees.
const turnAngle = math.Pi / 36

// problemKeys binds the keys that change the problem.
func (e *Explorer) problemKeys() []ui.Binding {
	v := e.viewer
	nudge := func(which int) tea.Cmd {
		return e.moveStart(v.Sheet().Nudged(v.Scenario().Problem, ui.Way(which)))
	}
	turn := func(sign int) tea.Cmd {
		return e.setCosts(v.Sheet().Turned(v.Scenario().Problem, float64(sign)*turnAngle))
	}
	return []ui.Binding{
		{Keys: "w a s d", Hint: "move start", Help: "move the start (or drag with the left button)", Do: nudge},
		{
			Keys: "O o", Shown: "o O", Hint: "turn", Help: "turn the objective (or drag with the right button)",
			Do: ui.Signed(turn),
		},
	}
}

func (e *Explorer) moveStart(x []float64) tea.Cmd {
	moved, err := e.viewer.Scenario().StartingAt(x)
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
func (e *Explorer) setCosts(costs []float64, refusal error) tea.Cmd {
	if refusal != nil {
		ui.Complain(e.host, refusal)
		return nil
	}
	return e.viewer.Restart(e.viewer.Scenario().WithCosts(costs), e.viewer.Config())
}

// drag remembers the picture as it was when a button went down, since the
// camera may move while the start does.
type drag struct {
	plane viewer.Plane
	// turns is set if the drag turns the objective, and otherwise it moves the start.
	turns bool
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
	return &drag{plane: plane, turns: mouse.Button == tea.MouseRight || mouse.Mod != 0}
}

func (e *Explorer) dragTo(mouse tea.Mouse) tea.Cmd {
	sheet, problem := e.viewer.Sheet(), e.viewer.Scenario().Problem
	at := e.drag.plane.PointUnder(mouse)
	if e.drag.turns {
		return e.setCosts(sheet.Facing(problem, at.Minus(e.drag.plane.Centre())))
	}
	return e.moveStart(sheet.Placed(problem, at))
}
