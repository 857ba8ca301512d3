package uitest

import (
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// spy is a test that only notes whether it has failed.
type spy struct {
	testing.TB
	hasFailed bool
}

func (s *spy) Errorf(string, ...any) { s.hasFailed = true }
func (s *spy) Fatalf(string, ...any) { s.hasFailed = true }
func (s *spy) Fatal(...any)          { s.hasFailed = true }

// twoBoxes has the text "one two" broken over the lines of its left box.
func twoBoxes(v grid.View) {
	v.Sub(0, 1, 7, 4).Box("A", "").PrintLines([]grid.Line{grid.Say(figure.Good, "one"), {{Text: "two"}}})
	v.Sub(7, 1, 9, 5).Box("B", "").Print(0, 0, "six", grid.Style{})
}

func TestEachCheckPassesOnTheTruthAndFailsOnAnythingElse(t *testing.T) {
	rows := Draw(t, 20, 8, twoBoxes).Rows()[:6]
	for name, check := range map[string]func(f Frame, isTrue bool){
		"shows":  either(func(f Frame, text string) { f.Shows(text) }, "one two", "one six"),
		"hides":  either(func(f Frame, text string) { f.Hides(text) }, "ten", "one two"),
		"finds":  either(func(f Frame, text string) { f.Find(text) }, "six", "ten"),
		"places": either(func(f Frame, x int) { f.ShowsAt("six", x, 2) }, 8, 9),
		"inks":   either(func(f Frame, ink figure.Ink) { f.ShowsIn("one", ink) }, figure.Good, figure.Bad),
		"boxes":  either(func(f Frame, height int) { f.HasBox("B", 7, 1, 9, height) }, 5, 4),
		"is":     either(func(f Frame, rows []string) { f.Is(rows...) }, rows, rows[:5]),
		"equals": either(func(f Frame, n int) { Equal(f.t, "n", n, 1) }, 1, 2),
		"loads":  either(func(f Frame, name string) { Scenario(f.t, name) }, "min x", "no-such"),
		"reads":  either(func(f Frame, name string) { Configs(f.t, name) }, "newton,centers", "no-such"),
		"runs":   either(func(f Frame, name string) { Explore(f.t, "pentagon", name, 0) }, "newton", "no-such"),
	} {
		for _, isTrue := range []bool{true, false} {
			s := &spy{TB: t}
			check(Draw(s, 20, 8, twoBoxes), isTrue)
			if s.hasFailed == isTrue {
				t.Errorf("the check that %s has failed: %v, on a claim that is %v", name, s.hasFailed, isTrue)
			}
		}
	}
}

func either[T any](check func(Frame, T), truth, falsehood T) func(Frame, bool) {
	return func(f Frame, isTrue bool) {
		if isTrue {
			check(f, truth)
		} else {
			check(f, falsehood)
		}
	}
}

func TestKeysAreNamedAsInBindings(t *testing.T) {
	for _, name := range []string{"a", "λ", "enter", "ctrl+c", "shift+tab", "alt+shift+left"} {
		Equal(t, "key", Key(name).String(), name)
	}
}

func TestALaggingDriverFinishesJobsOneByOne(t *testing.T) {
	h, done := NewHost(t), 0
	job := ui.Background(func() ui.Continuation { return ui.Finally(func() { done++ }) })
	h.Slowly().Run(tea.Batch(job, job, job, tea.SetClipboard("text"), tea.Quit))
	Equal(t, "at once", done, 0)
	h.Work(2)
	Equal(t, "after two", done, 2)
	h.Finish()
	Equal(t, "at the end", []any{done, h.Clipboard, h.Quit}, []any{3, "text", true})
}

func TestADriverThatKeepsTimeDeliversATickWhenItIsDue(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := NewHost(t)
		h.KeepTime().Run(tea.Tick(time.Minute, func(time.Time) tea.Msg { return tea.QuitMsg{} }))
		Equal(t, "early", h.Wait(59*time.Second).Quit, false)
		Equal(t, "late", h.Wait(2*time.Second).Quit, true)
	})
}

// usher is a part that shows how many messages it has seen.
type usher struct{ messages int }

func (u *usher) Banner() grid.Line { return grid.Say(figure.Plain, fmt.Sprint("seen ", u.messages)) }

func (*usher) WithKeys([]ui.Binding) []ui.Binding { return []ui.Binding{{Keys: "F", Hint: "follow"}} }

func (u *usher) AfterMessage() tea.Cmd {
	u.messages++
	return nil
}

func TestAHostHasAPartAndNotesRequests(t *testing.T) {
	h := NewHost(t)
	h.Part = &usher{}
	h.Resize(50, 20).Shows("seen 1", "F follow")
	Equal(t, "width", h.Display().Width, 50)
	h.Request(ui.Glossary{})
	h.Request(ui.Reveal(true))
	Equal(t, "the last request", Requested[ui.Reveal](h), true)
	Equal(t, "the problem's own method", Run(t, "pentagon", "").Config.String(), "short-step")
}
