package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/screen/help"
	"github.com/dikin/dikin/tui/internal/ui"
)

// withCommonKeys adds the keys that work on every screen. Where the user is typing, letters are left alone.
func (a *app) withCommonKeys(all []ui.Binding) []ui.Binding {
	export, quit := ui.Effect(a.askToExport), ui.Command(a.part.Quit)
	all = a.withSuspendKey(all)
	if _, isTyping := a.Top().(ui.Typist); isTyping {
		if a.allowed.Files {
			all = append(all, ui.Binding{Keys: "ctrl+x", Do: export})
		}
		return append(all, ui.Binding{Keys: "ctrl+c", Hint: "quit", Help: "quit", Do: quit})
	}
	if a.allowed.Files {
		all = append(all, ui.Binding{Keys: "x", Help: "export this screen or its figure to a file", Do: export})
	}
	all = a.part.WithKeys(all)
	if a.look.Present {
		all = slices.Insert(all, min(1, len(all)), a.revealKey())
	}
	return append(all,
		ui.Binding{Keys: "P", Help: "present on a projector, or stop", Do: ui.Effect(a.togglePresenting)},
		ui.Binding{Keys: "C", Help: "show and copy the command that opens this screen", Do: ui.Command(a.copyCommand)},
		ui.Binding{Keys: "T", Help: "change the theme", Do: ui.Effect(a.changeTheme)},
		ui.Binding{Keys: "D", Help: "draw with pixels, dots or lines", Do: ui.Command(a.changeGraphics)},
		ui.Binding{Keys: "?", Hint: "help", Help: "show the keys", Do: ui.Effect(a.openHelp)},
		ui.Binding{Keys: "q ctrl+c", Shown: "q", Hint: "quit", Help: "quit (also ctrl+c)", Do: quit},
	)
}

// withSuspendKey is only for a user who is alone. In a class the program is everybody's.
func (a *app) withSuspendKey(all []ui.Binding) []ui.Binding {
	if _, isAlone := a.part.(alone); !isAlone {
		return all
	}
	return append(all, ui.Binding{Keys: "ctrl+z", Help: "suspend, until the shell's fg", Do: ui.Command(a.suspend)})
}

func (a *app) suspend() tea.Cmd {
	if !hasJobControl() {
		a.Tell(figure.Warning, "There is no shell to bring dikin back, so it was not suspended.")
		return nil
	}
	return tea.Suspend
}

func (a *app) revealKey() ui.Binding {
	_, showsRuns := a.Top().(exhibit.OfRuns)
	return ui.Binding{
		Keys: "R", Hint: ui.HintIf(showsRuns && a.Display().Concealing, "reveal"),
		Help: "reveal or hide how the run ends",
		Do:   ui.Effect(func() { a.revealed = !a.revealed }),
	}
}

func (a *app) togglePresenting() {
	a.setPresenting(!a.look.Present)
	a.revealed = false
	if a.look.Present {
		a.Tell(figure.Accent, "Presenting: PageDown and PageUp drive it, R reveals, and P ends it.")
	}
}

func (a *app) changeTheme() {
	a.nextTheme()
	a.Tell(figure.Accent, "Theme: "+a.look.Theme)
}

func (a *app) openHelp() { help.Open(a, a.Bindings()) }

// copyCommand takes the command of the topmost screen that has one.
func (a *app) copyCommand() tea.Cmd {
	// A command that pipes a problem in may be far longer than the window.
	const mostShown = 1500
	var line command.Line
	for _, s := range a.Screens() {
		if source, is := s.(command.Source); is {
			line = source.Command()
		}
	}
	line = line.WithLook(a.look)
	allowed := a.allowed
	return ui.Background(func() ui.Continuation {
		text := line.Written(allowed)
		return func() tea.Cmd {
			a.Tell(figure.Accent, "Copied: "+text[:min(len(text), mostShown)])
			return tea.SetClipboard(text)
		}
	})
}
