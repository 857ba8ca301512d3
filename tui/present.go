package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/tui/internal/grid"
)

func (a *app) togglePresenting() tea.Cmd {
	a.look.Present, a.revealed = !a.look.Present, false
	a.applyLook()
	if a.look.Present {
		return a.tell(figure.Accent, "Presenting: PageDown and PageUp drive it, R reveals, and P ends it.")
	}
	return nil
}

func (a *app) toggleRevealed() tea.Cmd {
	a.revealed = !a.revealed
	return nil
}

// conceals reports that how a run ends is not to be given away.
func (a *app) conceals() bool {
	if f, following := a.top().(*follower); following {
		return f.stage.Concealed
	}
	return a.look.Present && !a.revealed
}

func (a *app) hasEndToReveal() bool {
	return a.conceals() && viewersOf(a.exhibitOnShow()) != nil && a.top() == screen(a.exhibitOnShow())
}

// visible returns a view without the steps to come, if they are concealed.
func (a *app) visible(view picture.View) picture.View {
	if a.conceals() {
		return view.With(picture.Ahead, false)
	}
	return view
}

// paneAfter counts on through panes. A presented overview is the picture, which need not come twice.
func (a *app) paneAfter(panes []string, at, sign int) int {
	if at = (at + sign + len(panes)) % len(panes); a.look.Present && panes[at] == "picture" {
		return a.paneAfter(panes, at, sign)
	}
	return at
}

// A presented page is shown in beats, each on the whole screen.
const (
	textBeat = iota
	pictureBeat
	answerBeat
	outcomeBeat
)

// beats counts those of the present page.
func (t *tutor) beats() int {
	switch x := t.exercise(); {
	case t.page() == nil:
		return 1
	case x == nil:
		return 2
	case x.Then == nil:
		return 3
	}
	return 4
}

// isAlternating reports a presentation with no room for text and picture together.
func (t *tutor) isAlternating() bool { return t.app.look.Present && t.app.width < 140 }

// withPictureShown makes a key of the picture bring it up, rather than act unseen.
func (t *tutor) withPictureShown(b binding) binding {
	if t.isAlternating() && t.beat&pictureBeat == 0 {
		b.do = func(int) tea.Cmd {
			t.beat |= pictureBeat
			return nil
		}
	}
	return b
}

// click is a presenter's key. Going back sets the page up afresh, which hides its answer again.
func (t *tutor) click(sign int) tea.Cmd {
	if !t.isAlternating() {
		t.beat, sign = t.beat&^pictureBeat, 2*sign
	}
	switch t.beat += sign; {
	case t.beat < 0:
		return t.turnTo(t.Page - 1)
	case t.beat >= t.beats():
		return t.onward()
	case t.beat == answerBeat && t.isOpen():
		return t.reveal()
	case t.beat <= pictureBeat && sign < 0 && t.result != "":
		t.attempt = attempt{}
		return t.show(t.staged.State)
	}
	return nil
}

func (t *tutor) drawPresented(v grid.View) {
	if t.textArea = (grid.Rect{}); t.beat%2 == pictureBeat && t.exhibit != nil {
		t.drawExhibit(v)
		return
	}
	t.textArea = v.Rect
	t.drawText(v)
}
