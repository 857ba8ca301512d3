package tui

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// binding drives matching, the line of keys and the help screen.
type binding struct {
	keys []string
	// shown is how the keys are written. Without it the binding is not listed.
	shown string
	// hint is a word for the line of keys, and help a phrase for the help screen.
	hint, help string
	// do is told which of the keys was pressed.
	do func(which int) tea.Cmd
}

// on binds keys, separated by spaces, to one action.
func on(keys, shown, hint, help string, do func() tea.Cmd) binding {
	return binding{strings.Fields(keys), shown, hint, help, func(int) tea.Cmd { return do() }}
}

// onPair binds keys that alternate between the two directions of an action.
func onPair(keys, shown, hint, help string, do func(sign int) tea.Cmd) binding {
	return binding{strings.Fields(keys), shown, hint, help, func(which int) tea.Cmd { return do(2*(which%2) - 1) }}
}

// hintIf puts a key on the line of keys only when it is wanted.
func hintIf(wanted bool, hint string) string {
	if wanted {
		return hint
	}
	return ""
}

// bindings returns those of the top screen, then those that work everywhere.
// Where the user is typing, letters are left alone.
func (a *app) bindings() []binding {
	all := a.top().bindings()
	if len(a.stack) > 1 {
		hint := ""
		if !slices.ContainsFunc(all, func(b binding) bool { return b.hint == "step" || b.hint == "back" }) {
			hint = "back"
		}
		all = append(all, on("esc", "esc", hint, "go back", a.back))
	}
	quit := func() tea.Cmd { return tea.Quit }
	if a.lectern != nil {
		quit = a.lectern.quit
	}
	if _, is := a.top().(typist); is {
		if a.seat == nil {
			all = append(all, on("ctrl+x", "", "", "", a.askToExport))
		}
		return append(all, on("ctrl+c", "ctrl+c", "quit", "quit", quit))
	}
	if a.seat != nil && a.seat.student != nil {
		all = slices.Insert(all, 0, on("F", "F", hintIf(!a.seat.isFollowing(), "rejoin"), "follow the lecturer", a.seat.rejoin))
		all = append(all, on("K", "K", "", "show your personal code", a.seat.tellCode))
	} else if a.seat == nil {
		all = append(all, on("x", "x", "", "export this screen or its figure to a file", a.askToExport))
	}
	if a.lectern != nil {
		all = append(all, on("K", "K", "", "show how to join, and who is here", a.lectern.open))
	}
	if a.look.Present {
		all = slices.Insert(all, min(1, len(all)), on("R", "R", hintIf(a.hasEndToReveal(), "reveal"), "reveal or hide how the run ends", a.toggleRevealed))
	}
	return append(all,
		on("P", "P", "", "present on a projector, or stop", a.togglePresenting),
		on("C", "C", "", "show and copy the command that opens this screen", a.copyCommand),
		on("T", "T", "", "change the theme", a.nextTheme),
		on("?", "?", "help", "show the keys", func() tea.Cmd { return a.push(newHelp(a)) }),
		on("q ctrl+c", "q", "quit", "quit (also ctrl+c)", quit))
}

func (a *app) press(msg tea.KeyPressMsg) tea.Cmd {
	a.notice = nil
	name := msg.String()
	for _, b := range a.bindings() {
		if which := slices.Index(b.keys, name); which >= 0 {
			return b.do(which)
		}
	}
	s, typing := a.top().(typist)
	if typing {
		return s.typed(msg)
	} else if msg.Mod.Contains(tea.ModAlt) {
		// Esc followed at once by a key arrives as alt and that key.
		if msg.Mod &^= tea.ModAlt; msg.Mod == tea.ModShift {
			msg.Text = strings.ToUpper(string(msg.Code))
		}
		return tea.Batch(a.press(tea.KeyPressMsg{Code: tea.KeyEscape}), a.press(msg))
	}
	return nil
}

// drawKeys keeps the last two hints, and as many of the first as fit.
func drawKeys(v grid.View, bindings []binding) {
	var hints []grid.Line
	seen := map[string]bool{}
	for _, b := range bindings {
		if b.hint != "" && !seen[b.keys[0]] {
			hints = append(hints, grid.Line{{Text: " " + b.shown, Style: grid.Strong(figure.Accent)}, {Text: " " + b.hint + " ", Style: grid.In(figure.Quiet)}})
		}
		seen[b.keys[0]] = true
	}
	for len(hints) > 2 && v.LineWidth(slices.Concat(hints...)) > v.W+1 {
		hints = slices.Delete(hints, len(hints)-3, len(hints)-2)
	}
	v.PrintLine(0, 0, slices.Concat(hints...))
}
