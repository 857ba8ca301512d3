package tui

import (
	"fmt"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// measurer is a screen that needs a job for each width that it is drawn at.
type measurer struct{ asked, known, frames int }

func (m *measurer) Bindings() []ui.Binding { return nil }

func (m *measurer) Draw(v grid.View) {
	m.frames++
	v.Print(0, 0, fmt.Sprint("measured ", m.known), grid.Style{})
	if m.asked == v.W {
		return
	}
	v.AfterFrame(func() tea.Cmd {
		m.asked = v.W
		return ui.Background(func() ui.Continuation { return ui.Finally(func() { m.known = v.W }) })
	})
}

func TestWorkThatAFrameAsksForIsDone(t *testing.T) {
	p := atHome(t)
	p.app.Push(&measurer{})
	p.Resize(90, 30)
	if shown := p.app.View().Content; !strings.Contains(shown, "measured 90") {
		t.Errorf("the program shows %q", shown)
	}
	p.Lag().Resize(70, 30).Shows("measured 90").Finish().Shows("measured 70")

	host := uitest.NewHost(t)
	host.Push(&measurer{})
	host.Shows("measured 80").Lag().Resize(60, 20).Shows("measured 80").Finish().Shows("measured 60")
	uitest.Draw(t, 50, 1, (&measurer{}).Draw).Is("measured 50")
}

func TestSettlingEndsWithAFinishedFrameAndDrawsFew(t *testing.T) {
	a, screen := atHome(t).app, &measurer{}
	a.Push(screen)
	var many []tea.Cmd
	for range 1000 {
		many = append(many, func() tea.Msg { return ui.Finally(func() {}) })
	}
	a.settle(tea.Batch(many...))
	uitest.Equal(t, "the frame", strings.HasPrefix(a.gallery.Frame().Text(), "measured 80"), true)
	uitest.Equal(t, "frames drawn", screen.frames, 2)
}
