// Package ui is what the screens and the root model know of each other: a
// [Screen], its [Host], its key bindings, and work in the background.
package ui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
)

// Screen is one page of the program. Screens lie on a stack, and the top one gets the keys.
type Screen interface {
	// Draw gets the window without the line of keys.
	Draw(v grid.View)
	// Bindings lists the keys that work at this moment. Of two for one key, the first wins.
	Bindings() []Binding
}

// Dialog is a screen that is drawn over the one below it. Embedding [Floating] makes one.
type Dialog interface{ floats() }

// Floating makes a screen a [Dialog].
type Floating struct{}

func (Floating) floats() {}

// Docked is a dialog that takes a part of the window for itself, so that it covers nothing of what it changes.
type Docked interface {
	Dialog
	// Dock divides an area between the screens below and the dialog.
	Dock(area grid.View) (rest, own grid.View)
}

// Typist is a screen that takes the keys and pastes that no binding wants.
type Typist interface {
	Typed(msg tea.Msg) tea.Cmd
}

// Pointer is a screen that takes the mouse.
type Pointer interface {
	Pointed(msg tea.MouseMsg) tea.Cmd
}

// Closer is a screen that has work to stop when it is left.
type Closer interface {
	Close()
}

// Observer is a screen that looks at the outcome of every message, even from under another screen.
type Observer interface {
	Observe() tea.Cmd
}

// Preparer is a screen whose keys are held back while it computes what they act on.
type Preparer interface {
	IsPreparing() bool
}

// Concealer is a screen that, while it is shown, decides in place of the presentation whether ends are held back.
type Concealer interface {
	Conceals() bool
}
