package window

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/ui"
)

// Bindings returns the keys of the top screen, then the one that leaves it, with those that work everywhere.
func (w *Window) Bindings() []ui.Binding {
	all := w.Top().Bindings()
	if len(w.stack) > 1 {
		// Beside another key that goes back, the hint would mislead.
		hasOwnWayBack := ui.HasRole(all, ui.Step) || ui.HasRole(all, ui.PageBack)
		hint := ui.HintIf(!hasOwnWayBack, "back")
		all = append(all, ui.Binding{Keys: "esc", Hint: hint, Help: "go back", Do: ui.Effect(w.Back)})
	}
	return w.withCommonKeys(all)
}

func (w *Window) press(msg tea.KeyPressMsg) tea.Cmd {
	w.notice = nil
	typist, isTyping := w.Top().(ui.Typist)
	if !isTyping || msg.Text == "" {
		msg = inLatin(msg)
	}
	name := msg.String()
	for _, b := range w.Bindings() {
		if which, found := b.Match(name); found {
			return b.Do(which)
		}
	}
	if isTyping {
		return typist.Typed(msg)
	}
	if msg.Mod.Contains(tea.ModAlt) {
		// Esc followed at once by a key arrives as alt and that key.
		escaped := w.press(tea.KeyPressMsg{Code: tea.KeyEscape})
		return tea.Batch(escaped, w.press(withoutAlt(msg)))
	}
	return nil
}

func withoutAlt(msg tea.KeyPressMsg) tea.KeyPressMsg {
	msg.Mod &^= tea.ModAlt
	if msg.Mod == tea.ModShift {
		msg.Text = strings.ToUpper(string(msg.Code))
	}
	return msg
}

// isPreparing reports that the top screen does not know yet what its keys mean.
func (w *Window) isPreparing() bool {
	s, is := w.Top().(ui.Preparer)
	return is && s.IsPreparing()
}

// pressOrHold keeps a key for later if the screen is not ready for it.
func (w *Window) pressOrHold(msg tea.KeyPressMsg) tea.Cmd {
	if !w.isPreparing() {
		return w.press(msg)
	}
	if w.actsAtOnce(inLatin(msg).String()) {
		w.held = nil
		return w.press(msg)
	}
	w.held = append(w.held, msg)
	return nil
}

// actsAtOnce reports a key that leaves the page, and so need not wait for it.
func (w *Window) actsAtOnce(key string) bool {
	switch key {
	case "esc", "ctrl+c":
		return true
	case "q", "n", "b":
		// After other keys, a letter may be part of an answer.
		return len(w.held) == 0
	}
	return false
}

// Release gives up the first of the held keys once the screen is ready for it.
// The caller handles that like any message, and so asks for the next.
func (w *Window) Release() (key tea.KeyPressMsg, released bool) {
	if len(w.held) == 0 || w.isPreparing() {
		return key, false
	}
	key = w.held[0]
	w.held = w.held[1:]
	return key, true
}
