package explore

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// facingACube sees x go right and z up.
func facingACube(t *testing.T) *uitest.Host {
	const cube = "minimize x + y; -1 <= x <= 1; -1 <= y <= 1; -1 <= z <= 1; start x = 0.3, y = 0.2, z = 0.1"
	request := uitest.Explore(t, cube, "long-step", 0)
	request.View.Turn = solid.TurnOf(0, 0)
	h := openOn(t, uitest.NewHost(t), request)
	h.Resize(120, 36)
	return h
}

func turnOf(h *uitest.Host) string { return explorerOf(h).viewer.Looks().Turn.String() }

func startOf(h *uitest.Host) []float64 { return explorerOf(h).viewer.Scenario().Problem.Start }

func TestASolidTurnsByKeys(t *testing.T) {
	h := facingACube(t)
	h.Resize(80, 24).Shows("{ } rotate")
	before := h.Screen()
	h.Keys("} } { ) ) ( ) ctrl+right")
	uitest.Equal(t, "turn", turnOf(h), "20,20")
	uitest.Equal(t, "the picture has changed", h.Screen() != before, true)
	arguments := explorerOf(h).Command().Arguments
	uitest.Equal(t, "the command's end", arguments[len(arguments)-1], "--turn=20,20")
	h.Keys("v").Hides("rotate")
}

func TestADragTurnsASolidAndItsFrontFollowsTheMouse(t *testing.T) {
	h := facingACube(t)
	h.Click(20, 6).Point(tea.MouseMotionMsg{X: 25, Y: 7, Button: tea.MouseLeft})
	h.Point(tea.MouseMotionMsg{X: 30, Y: 9, Button: tea.MouseLeft})
	h.Point(tea.MouseReleaseMsg{}).Point(tea.MouseMotionMsg{X: 8, Y: 12})
	uitest.Equal(t, "turn", turnOf(h), "30,18")
	uitest.Equal(t, "start", startOf(h), []float64{0.3, 0.2, 0.1})
}

func TestTheStartOfASolidMovesAcrossTheScreen(t *testing.T) {
	h := facingACube(t)
	h.Keys("d w")
	// A nudge is a fiftieth of the diagonal, 2√3.
	uitest.Equal(t, "start", startOf(h), []float64{0.369, 0.2, 0.169})

	x, y := h.Frame().Find("●")
	h.Click(x, y).Point(tea.MouseMotionMsg{X: x - 8, Y: y + 3, Button: tea.MouseLeft})
	if start := startOf(h); start[0] > 0 || start[1] != 0.2 || start[2] > 0 || turnOf(h) != "0,0" {
		t.Errorf("dragged down and left, the start is %v and the turn %s", start, turnOf(h))
	}
	h.Frame().ShowsAt("●", x-8, y+3)
}

func TestTheObjectiveOfASolidTurnsAboutTheLineOfSight(t *testing.T) {
	h := facingACube(t)
	// The way downhill goes from the left to 5° below that: x gets cos 5°, z gets sin 5°, and y stays.
	h.Keys("o").Shows("minimize 0.996x + y + 0.087z")
	h.Point(tea.MouseClickMsg{X: 60, Y: 3, Button: tea.MouseRight}).Shows("minimize -0.")
	uitest.Equal(t, "turn", turnOf(h), "0,0")
}
