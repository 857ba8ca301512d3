package window_test

import (
	"fmt"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
	"github.com/dikin/dikin/tui/internal/window"
)

// page is a screen that notes what happens to it.
type page struct {
	name        string
	keys        []ui.Binding
	events      []string
	isPreparing bool
	area        grid.Rect
}

func (p *page) Draw(v grid.View) {
	p.area = v.Rect
	v.Print(0, len(p.name), p.name, grid.Style{})
}

func (p *page) Bindings() []ui.Binding { return p.keys }
func (p *page) Close()                 { p.note("closed") }
func (p *page) IsPreparing() bool      { return p.isPreparing }

func (p *page) note(event string) tea.Cmd {
	p.events = append(p.events, event)
	return nil
}

// noting binds keys that only note themselves.
func (p *page) noting(keys string) *page {
	p.keys = append(p.keys, ui.Binding{Keys: keys, Do: func(which int) tea.Cmd {
		return p.note(strings.Fields(keys)[which])
	}})
	return p
}

type dialog struct {
	ui.Floating
	page
}

type form struct{ page }

func (f *form) Typed(msg tea.Msg) tea.Cmd        { return f.note(fmt.Sprint("typed ", msg)) }
func (f *form) Pointed(msg tea.MouseMsg) tea.Cmd { return f.note(fmt.Sprint("at ", msg.Mouse().X)) }

type watcher struct{ page }

func (w *watcher) Observe() tea.Cmd { return w.note("observed") }

func hostWith(t *testing.T, screens ...ui.Screen) *uitest.Host {
	h := uitest.NewHost(t)
	for _, s := range screens {
		h.Push(s)
	}
	return h
}

func TestEscClosesScreensButNotTheFirst(t *testing.T) {
	under, over := &page{name: "under"}, &page{name: "over"}
	h := hostWith(t, under, over)
	uitest.Equal(t, "on top", []bool{h.IsOnTop(under), h.IsOnTop(over)}, []bool{false, true})
	h.Shows("over", "esc back").Hides("under").Keys("esc").Shows("under")
	uitest.Equal(t, "closed", [][]string{under.events, over.events}, [][]string{nil, {"closed"}})
	h.Keys("esc esc").Shows(uitest.Nothing).Hides("esc")
	h.Back()
	h.Shows(uitest.Nothing)
}

func TestDialogsAreDrawnOverTheScreenBelow(t *testing.T) {
	base := &page{name: "base"}
	h := hostWith(t, &page{name: "hidden"}, base, &dialog{page: page{name: "first"}}, &dialog{page: page{name: "two"}})
	h.Shows("base", "first", "two").Hides("hidden")
	if h.Base() != base {
		t.Error("the base is not the screen under the dialogs")
	}
}

func TestTheOldestScreensAreClosedBeyondALimit(t *testing.T) {
	a, b, c := &page{}, &page{}, &page{}
	h := hostWith(t, a, b, c)
	h.KeepAtMost(0)
	h.KeepAtMost(4)
	uitest.Equal(t, "within the limit", len(h.Screens()), 4)
	h.KeepAtMost(3)
	uitest.Equal(t, "closed", [][]string{a.events, b.events}, [][]string{{"closed"}, nil})
	h.Remove(b)
	if screens := h.Screens(); len(screens) != 2 || screens[1] != c || b.events != nil {
		t.Errorf("after a removal there are %v", screens)
	}
	h.Push(b)
	h.BackToFirst()
	h.Shows(uitest.Nothing)
	uitest.Equal(t, "the last", c.events, []string{"closed"})
}

func TestTheFirstBindingOfAKeyWins(t *testing.T) {
	p := (&page{}).noting("a esc").noting("b a")
	hostWith(t, p).Keys("a b c esc").Paste("x").Click(1, 1)
	uitest.Equal(t, "events", p.events, []string{"a", "b", "esc"})
}

func TestAFormGetsWhatNoBindingWants(t *testing.T) {
	f := &form{}
	f.noting("a")
	hostWith(t, f).Keys("a b alt+a").Paste("text").Click(7, 1)
	uitest.Equal(t, "events", f.events, []string{"a", "typed b", "typed alt+a", "typed text", "at 7"})
}

func TestAltIsReadAsEscBeforeTheKey(t *testing.T) {
	p := (&page{}).noting("esc l L")
	hostWith(t, p).Keys("alt+l alt+shift+l")
	uitest.Equal(t, "events", p.events, []string{"esc", "l", "esc", "L"})
}

func TestAnObserverLooksEvenFromUnderAnotherScreen(t *testing.T) {
	w := &watcher{}
	hostWith(t, w, &page{}).Lag().Keys("a b")
	uitest.Equal(t, "events", w.events, []string{"observed", "observed"})
}

func TestKeysWaitForAScreenThatIsPreparing(t *testing.T) {
	for _, c := range []struct {
		keys          string
		atOnce, later []string
	}{
		{"x y", nil, []string{"x", "y"}},
		{"n x", []string{"n"}, []string{"x"}},
		{"x n", nil, []string{"x", "n"}},
		{"x esc y", []string{"esc"}, []string{"y"}},
		{"x ctrl+c", []string{"ctrl+c"}, nil},
	} {
		p := (&page{isPreparing: true}).noting("x y n esc ctrl+c")
		h := hostWith(t, p)
		h.Keys(c.keys)
		uitest.Equal(t, c.keys+" at once", p.events, c.atOnce)
		p.events, p.isPreparing = nil, false
		h.Send(nil)
		uitest.Equal(t, c.keys+" later", p.events, c.later)
	}
}

func TestTheWayBackIsNotHintedBesideAnother(t *testing.T) {
	for role, isHinted := range map[ui.Role]bool{ui.Other: true, ui.Step: false, ui.PageBack: false} {
		h := hostWith(t, &page{keys: []ui.Binding{{Keys: "b", Role: role}}})
		uitest.Equal(t, fmt.Sprint("role ", role), strings.Contains(h.Screen(), "esc back"), isHinted)
	}
}

func TestTheLineOfKeysKeepsItsLastTwoHints(t *testing.T) {
	p := &page{keys: []ui.Binding{
		{Keys: "a", Hint: "the first hint"},
		{Keys: "a z", Hint: "shadowed"},
		{Keys: "b c", Shown: "B", Hint: "the second hint"},
		{Keys: "silent"},
		{Keys: "d", Hint: "third"},
		{Keys: "?", Hint: "help"},
	}}
	h := hostWith(t, p)
	for width, want := range map[int]string{
		63: " a the first hint  B the second hint  d third  ? help  esc back",
		62: " a the first hint  B the second hint  ? help  esc back",
		53: " a the first hint  ? help  esc back",
	} {
		uitest.Equal(t, "keys", h.Resize(width, 12).Frame().Rows()[11], want)
	}
}

func TestANoticeCoversTheLastLinesUntilAKey(t *testing.T) {
	h := hostWith(t, &page{})
	h.Resize(40, 12)
	h.Tell(figure.Bad, strings.Repeat("word ", 7)+"over")
	h.Hides("esc back").Frame().ShowsAt("word", 1, 10).ShowsAt("over", 1, 11).ShowsIn("over", figure.Bad)
	h.Keys("x").Hides("word").Shows("esc back")
}

func TestABannerTakesTheFirstLine(t *testing.T) {
	p := &page{}
	h := hostWith(t, p)
	theme := &grid.Theme{Palette: &figure.Dark}
	h.Render(theme, nil)
	uitest.Equal(t, "without", p.area, grid.Rect{W: 80, H: 23})
	text := h.Render(theme, grid.Say(figure.Plain, "news")).Text()
	uitest.Equal(t, "with", p.area, grid.Rect{Y: 1, W: 80, H: 22})
	uitest.Equal(t, "the banner", text[:5], "news\n")
}

func TestATinyWindowOnlyAsksForRoom(t *testing.T) {
	h := uitest.NewHost(t)
	h.Resize(39, 12).Shows("needs 40×12").Resize(40, 11).Shows("needs 40×12").Resize(40, 12).Shows(uitest.Nothing)
}

func TestThePainterRewritesOnlyTheRowsThatChange(t *testing.T) {
	frame := func(width int, rows ...string) *grid.Grid {
		g := grid.New(width, len(rows), &grid.Theme{Palette: &figure.Dark})
		for y, row := range rows {
			g.View().Print(0, y, row, grid.Style{})
		}
		return g
	}
	var p window.Painter
	for _, c := range []struct {
		frame  *grid.Grid
		erases bool
		text   string
	}{
		{frame(5, "a", "b"), true, "ab"},
		{frame(5, "a", "b"), false, ""},
		{frame(6, "a", "b"), true, "ab"},
		{frame(6, "a", "b", "c"), true, "abc"},
	} {
		changes := p.Changes(c.frame)
		uitest.Equal(t, "erasing", strings.Contains(changes, "\x1b[2J"), c.erases)
		uitest.Equal(t, "text", ansi.Strip(changes), c.text)
	}
	changes := p.Changes(frame(6, "a", "x", "c"))
	if !strings.HasPrefix(changes, "\x1b[2;1H\x1b[2K") || ansi.Strip(changes) != "x" {
		t.Errorf("a change of the second row is sent as %q", changes)
	}
}
