package tui

import (
	"math"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
)

// drag remembers the picture as it was when a button went down, since the
// camera may move while the start does.
type drag struct {
	canvas  canvas.Canvas
	picture picture.Picture
	turning bool
}

// handling binds the keys that change the problem.
func (e *explorer) handling() []binding {
	ways := []figure.Point{{Y: 1}, {X: -1}, {Y: -1}, {X: 1}}
	return []binding{
		{strings.Fields("w a s d"), "w a s d", "move start", "move the start (or drag with the left button)", func(which int) tea.Cmd {
			return e.moveStart(e.sheet.Nudged(e.scenario.Problem, ways[which]))
		}},
		onPair("O o", "o O", "turn", "turn the objective (or drag with the right button)", func(sign int) tea.Cmd {
			return e.turnObjective(e.sheet.Turned(e.scenario.Problem, float64(sign)*math.Pi/36))
		}),
	}
}

func (e *explorer) moveStart(x []float64) tea.Cmd {
	moved, err := e.scenario.StartingAt(x)
	if err != nil {
		return e.app.tell(figure.Warning, "Not moved: "+err.Error()+".")
	}
	e.pause()
	e.app.notice = nil
	return e.start(moved, e.config, atStep(0))
}

func (e *explorer) turnObjective(costs []float64, err error) tea.Cmd {
	if err != nil {
		return e.app.tell(figure.Warning, words.Capital(err.Error())+".")
	}
	return e.restart(e.scenario.WithCosts(costs), e.config)
}

func (e *explorer) pointed(msg tea.MouseMsg) tea.Cmd {
	mouse := msg.Mouse()
	if e.run == nil {
		if sign := wheelSign(mouse); sign != 0 {
			return e.stepBy(sign)
		}
		return nil
	}
	_, inPicture := e.canvas.PointAt(e.picture.Window, mouse.X, mouse.Y)
	inPicture = inPicture && e.picture.Locate != nil
	switch msg.(type) {
	case tea.MouseWheelMsg:
		return e.wheeled(mouse, inPicture)
	case tea.MouseReleaseMsg:
		e.drag = nil
		return nil
	case tea.MouseClickMsg:
		if e.drag = nil; inPicture {
			e.drag = &drag{e.canvas, e.picture, mouse.Button == tea.MouseRight || mouse.Mod != 0}
		}
	}
	if e.drag == nil {
		return e.scrubbed(mouse)
	}
	at, _ := e.drag.canvas.PointAt(e.drag.picture.Window, mouse.X, mouse.Y)
	if e.drag.turning {
		towards := e.drag.picture.Locate(at).Minus(e.drag.picture.Locate(e.drag.picture.Window.Centre()))
		return e.turnObjective(e.sheet.Facing(e.scenario.Problem, towards))
	}
	return e.moveStart(e.sheet.Placed(e.scenario.Problem, e.drag.picture.Locate(at)))
}

func (v *viewer) wheeled(mouse tea.Mouse, inPicture bool) tea.Cmd {
	sign := wheelSign(mouse)
	if inPicture {
		return zoom(&v.view, -sign)
	} else if v.tab == theoremTab || v.tab == dualTab {
		v.scroll += sign
		return nil
	}
	return v.stepBy(sign)
}

// scrubbed goes to the step under the mouse, on the timeline or a chart.
func (v *viewer) scrubbed(mouse tea.Mouse) tea.Cmd {
	if v.timeline.Contains(mouse.X, mouse.Y) {
		return v.jump(atStep(int(math.Round(float64((mouse.X-v.timeline.X)*v.run.Last()) / float64(max(1, v.timeline.W-1))))))
	}
	for _, chart := range v.placed {
		if chart.Contains(mouse.X, mouse.Y) {
			return v.jump(atStep(min(v.run.Last(), int(math.Round(chart.layout.XAt(mouse.X-chart.X))))))
		}
	}
	return nil
}

func wheelSign(mouse tea.Mouse) int {
	return map[tea.MouseButton]int{tea.MouseWheelUp: -1, tea.MouseWheelDown: 1}[mouse.Button]
}
