// Package window holds the stack of screens. It hands each message to the
// right screen, and draws them above the line of keys.
package window

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Window is the stack of screens, with the notice under it. The first screen is never closed.
type Window struct {
	// Width and Height are in cells.
	Width, Height int

	stack []ui.Screen
	// withCommonKeys adds the keys that work on every screen to those of the top one.
	withCommonKeys func([]ui.Binding) []ui.Binding
	// notice replaces the line of keys until the next key.
	notice grid.Line
	// held are the keys that wait for a screen that is preparing.
	held []tea.KeyPressMsg
}

// New returns an empty window, which needs a first screen to be pushed.
func New(withCommonKeys func([]ui.Binding) []ui.Binding) *Window {
	return &Window{withCommonKeys: withCommonKeys}
}

// Screens returns the stack from the bottom up. The caller must not change it.
func (w *Window) Screens() []ui.Screen { return w.stack }

// Top returns the screen that gets the keys.
func (w *Window) Top() ui.Screen { return w.stack[len(w.stack)-1] }

// IsOnTop implements [ui.Host].
func (w *Window) IsOnTop(s ui.Screen) bool { return w.Top() == s }

// Base returns the topmost screen that is not a dialog.
func (w *Window) Base() ui.Screen { return w.visible()[0] }

// visible returns the topmost screen that is not a dialog, and the dialogs over it.
func (w *Window) visible() []ui.Screen {
	for i, s := range slices.Backward(w.stack) {
		if _, floats := s.(ui.Dialog); !floats {
			return w.stack[i:]
		}
	}
	return w.stack
}

// Push implements [ui.Host].
func (w *Window) Push(s ui.Screen) { w.stack = append(w.stack, s) }

// Back implements [ui.Host].
func (w *Window) Back() {
	if len(w.stack) > 1 {
		w.closeAt(len(w.stack) - 1)
	}
}

// BackToFirst closes every screen but the first.
func (w *Window) BackToFirst() {
	for len(w.stack) > 1 {
		w.Back()
	}
}

// KeepAtMost closes the oldest screens, but never the first, until so many are left. Zero keeps them all.
func (w *Window) KeepAtMost(count int) {
	for count > 0 && len(w.stack) > count {
		w.closeAt(1)
	}
}

func (w *Window) closeAt(index int) {
	if s, is := w.stack[index].(ui.Closer); is {
		s.Close()
	}
	w.stack = slices.Delete(w.stack, index, index+1)
}

// Remove takes a screen out of the stack, if it is there, without closing it.
func (w *Window) Remove(s ui.Screen) {
	w.stack = slices.DeleteFunc(w.stack, func(other ui.Screen) bool { return other == s })
}

// Tell implements [ui.Host].
func (w *Window) Tell(ink figure.Ink, text string) {
	if text == "" {
		w.notice = nil
		return
	}
	w.notice = grid.Say(ink, text)
}

// Handle acts on a size, a key, a paste, the mouse or a continuation. It ignores other messages.
func (w *Window) Handle(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case ui.Continuation:
		return msg()
	case tea.WindowSizeMsg:
		w.Width, w.Height = msg.Width, msg.Height
	case tea.KeyPressMsg:
		return w.pressOrHold(msg)
	case tea.PasteMsg:
		if s, is := w.Top().(ui.Typist); is {
			return s.Typed(msg)
		}
	case tea.MouseMsg:
		if s, is := w.Top().(ui.Pointer); is {
			return s.Pointed(msg)
		}
	}
	return nil
}

// NotifyObservers lets every observer in the stack look at the outcome of a message.
func (w *Window) NotifyObservers() tea.Cmd {
	var cmds []tea.Cmd
	for _, s := range w.stack {
		if s, is := s.(ui.Observer); is {
			cmds = append(cmds, s.Observe())
		}
	}
	return tea.Batch(cmds...)
}
