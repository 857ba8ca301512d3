package tui

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
	"github.com/dikin/dikin/tui/internal/window"
)

// paced makes the program draw as it does in a terminal. The test must run under [synctest.Test].
func (p program) paced() program {
	p.app.pacer = &window.Pacer{}
	p.KeepTime()
	return p
}

// burst sends messages with no time between them, and counts the frames that are shown during and after it.
func (p program) burst(msgs ...tea.Msg) (frames int) {
	shown := p.app.gallery.Frame()
	count := func() {
		if next := p.app.gallery.Frame(); next != shown {
			shown = next
			frames++
		}
	}
	for _, msg := range msgs {
		p.Send(msg)
		count()
	}
	p.rested()
	count()
	return frames
}

func presses(names string) []tea.Msg {
	var msgs []tea.Msg
	for name := range strings.FieldsSeq(names) {
		msgs = append(msgs, uitest.Key(name))
	}
	return msgs
}

func (p program) onScreen() string { return p.app.gallery.Frame().Text() }

func TestALoneKeyIsDrawnAtOnceAndABurstAtItsEnd(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := exploring(t, "pentagon", "", 100).paced()
		p.Send(uitest.Key("right"))
		uitest.Equal(t, "the lone key", strings.Contains(p.onScreen(), "step 101 "), true)
		uitest.Equal(t, "frames", p.rested().burst(presses(strings.Repeat("right ", 200))...), 2)
		uitest.Equal(t, "the burst", strings.Contains(p.onScreen(), "step 301 "), true)
	})
}

// drawCounter counts how often it is drawn, whether that is shown or not.
func drawCounter(p program) *int {
	count := new(int)
	p.app.Push(uitest.Drawing(func(grid.View) { *count++ }))
	return count
}

func TestARepeatedInputIsNotEvenLaidOut(t *testing.T) {
	for name, input := range map[string]func(i int) tea.Msg{
		"a key":     func(int) tea.Msg { return uitest.Key("j") },
		"a drag":    func(i int) tea.Msg { return tea.MouseMotionMsg{X: i, Y: 3, Button: tea.MouseLeft} },
		"the wheel": func(int) tea.Msg { return tea.MouseWheelMsg{Button: tea.MouseWheelDown} },
	} {
		synctest.Test(t, func(t *testing.T) {
			p := atHome(t).paced()
			draws := drawCounter(p)
			for i := range 50 {
				p.Send(input(i))
			}
			p.rested()
			uitest.Equal(t, name, *draws, 2)
		})
	}
}

func TestTheScreenKeepsMovingThroughAnEndlessBurst(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := atHome(t).paced()
		draws := drawCounter(p)
		for range 1000 {
			p.Send(uitest.Key("j")).Wait(time.Millisecond)
		}
		if *draws < 20 || *draws > 30 {
			t.Errorf("a second of keys was drawn %d times", *draws)
		}
	})
}

func TestABurstEndsWhereSlowKeysWould(t *testing.T) {
	const timeline = 22
	for name, msgs := range map[string][]tea.Msg{
		"scrolling past the end and back": presses("right ? " + strings.Repeat("down ", 90) + "up up"),
		"a click on what a key brought":   append(presses("right ? right esc"), tea.MouseClickMsg{X: 60, Y: timeline, Button: tea.MouseLeft}),
		"a click after a resize": {
			uitest.Key("right"), tea.WindowSizeMsg{Width: 100, Height: 30}, tea.MouseClickMsg{X: 60, Y: timeline + 6, Button: tea.MouseLeft},
		},
	} {
		synctest.Test(t, func(t *testing.T) {
			slow, quick := exploring(t, "pentagon", "", 100), exploring(t, "pentagon", "", 100).paced()
			for _, msg := range msgs {
				slow.Send(msg)
			}
			uitest.Equal(t, name+": frames", quick.burst(msgs...), 2)
			uitest.Equal(t, name, quick.onScreen(), slow.onScreen())
		})
	}
}
