package ui

import (
	"cmp"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Binding ties keys to an action. It drives the matching, the line of keys and the help screen.
type Binding struct {
	// Keys has their names, with spaces between them.
	Keys string
	// Shown is how the keys are written for the user, if that differs from Keys.
	Shown string
	// Hint is a word for the line of keys, and Help a phrase for the help screen.
	// Where one is empty, the binding is left out of that place.
	Hint, Help string
	Role       Role
	Do         Action
}

// Role says what a binding is for, to the code that combines the keys of several screens.
type Role int

// The roles.
const (
	// Other is the role of most keys, which need no special place.
	Other Role = iota
	// Step moves through a run.
	Step
	// Probe moves the workshop's probe.
	Probe
	// UpDown moves through a list or a text with the vertical arrows.
	UpDown
	// PageBack returns to the previous page of a screen.
	PageBack
	// Retype replaces what a screen shows by something typed.
	Retype
	// Pause stops a run that is playing.
	Pause
)

// Label returns how the keys are written for the user.
func (b Binding) Label() string { return cmp.Or(b.Shown, b.Keys) }

// Match returns the place of a key among the binding's keys, if it is one of them.
func (b Binding) Match(key string) (which int, found bool) {
	for name := range strings.FieldsSeq(b.Keys) {
		if name == key {
			return which, true
		}
		which++
	}
	return 0, false
}

// HasRole reports whether any of the bindings has a role.
func HasRole(bindings []Binding, role Role) bool {
	return slices.ContainsFunc(bindings, func(b Binding) bool { return b.Role == role })
}

// HintIf puts a key on the line of keys only when it is wanted.
func HintIf(wanted bool, hint string) string {
	if wanted {
		return hint
	}
	return ""
}

// Action is what a binding does. It is told which of the keys was pressed, counting from 0.
type Action func(which int) tea.Cmd

// Command is an action that is the same for all its keys.
func Command(do func() tea.Cmd) Action {
	return func(int) tea.Cmd { return do() }
}

// Effect is an action that is the same for all its keys, and starts no further work.
func Effect(do func()) Action {
	return func(int) tea.Cmd {
		do()
		return nil
	}
}

// Signed is an action with two directions. Its keys come in pairs: the first of each gives −1, the second +1.
func Signed(do func(sign int) tea.Cmd) Action {
	return func(which int) tea.Cmd {
		if which%2 == 0 {
			return do(-1)
		}
		return do(1)
	}
}

// SignedEffect is like [Signed], and starts no further work.
func SignedEffect(do func(sign int)) Action {
	return Signed(func(sign int) tea.Cmd {
		do(sign)
		return nil
	})
}

// Requesting is an action that makes a request of the host.
func Requesting(host Host, r Request) Action {
	return func(int) tea.Cmd { return host.Request(r) }
}

// Way returns the direction of a key in a binding that lists keys in fours: up, left, down and right.
func Way(which int) figure.Point {
	ways := [...]figure.Point{{Y: 1}, {X: -1}, {Y: -1}, {X: 1}}
	return ways[which%len(ways)]
}

// WheelSign is −1 for a turn of the wheel upwards, +1 for one downwards, and 0 for any other event.
func WheelSign(mouse tea.Mouse) int {
	switch mouse.Button {
	case tea.MouseWheelUp:
		return -1
	case tea.MouseWheelDown:
		return 1
	default:
		return 0
	}
}
