// Package tui is dikin's screens. It holds no mathematics, and is public only
// so that the command can start it; it has no interface for other programs.
package tui

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/pixels"
	"github.com/dikin/dikin/tui/internal/screen/class"
	"github.com/dikin/dikin/tui/internal/screen/home"
	"github.com/dikin/dikin/tui/internal/screen/tutor"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/window"
)

// app is the root model, and the [ui.Host] of every screen.
type app struct {
	*window.Window
	ctx     context.Context
	allowed limits.Limits
	journal *journal.Journal
	appearance
	// pacer is nil unless messages come from a terminal.
	pacer    *window.Pacer
	gallery  *pixels.Gallery
	terminal pixels.Terminal
	// insistsOnPixels says that the command line asked for them, and toldRefusal is the last reason given against.
	insistsOnPixels bool
	toldRefusal     error
	// revealed lifts what presenting holds back.
	revealed bool

	part part
	// audience is nil except for a lecturer.
	audience tutor.Audience
	// first is the work that the first screens need.
	first tea.Cmd
	// rescues lists the problems that may have to be printed at the end.
	rescues []ui.Rescue
}

// part is who the user is: alone, a lecturer or a student.
type part interface {
	// Banner is the first line of every screen, or nil.
	Banner() grid.Line
	// WithKeys adds the part's own keys to those of a screen.
	WithKeys([]ui.Binding) []ui.Binding
	// AfterMessage keeps the class in step with whatever a message has led to.
	AfterMessage() tea.Cmd
	Quit() tea.Cmd
}

// alone is the part of a user outside a class.
type alone struct{}

func (alone) Banner() grid.Line                      { return nil }
func (alone) WithKeys(all []ui.Binding) []ui.Binding { return all }
func (alone) AfterMessage() tea.Cmd                  { return nil }
func (alone) Quit() tea.Cmd                          { return tea.Quit }

// newApp opens the home screen, and over it those that the options ask for.
func newApp(ctx context.Context, options launch.Options, allowed limits.Limits) *app {
	a := &app{ctx: ctx, allowed: allowed, part: alone{}}
	a.Window = window.New(a.withCommonKeys)
	a.appearance = newAppearance(options.Look, options.LightTerminal)
	a.gallery = pixels.NewGallery(grid.New(0, 0, a.theme))
	a.insistsOnPixels = options.Graphics == launch.Pixels
	a.journal = journal.New(a, options.Progress)
	a.keepToASCII(options.ReasonForASCII)
	a.journal.Report(options.ProgressNews)
	home.Open(a, a.journal)
	if options.Class == nil {
		a.first = a.Request(firstRequest(options))
		return a
	}
	lecturer := class.NewLecturer(ctx, a.program(), options.Class)
	a.part, a.audience = lecturer, lecturer
	opened := a.Request(firstRequest(options))
	a.first = tea.Batch(opened, lecturer.Begin())
	return a
}

func (a *app) program() class.Program {
	return class.Program{Host: a, Window: a.Window, Journal: a.journal}
}

// Limits implements [ui.Host].
func (a *app) Limits() limits.Limits { return a.allowed }

// Display implements [ui.Host].
func (a *app) Display() ui.Display {
	concealing := a.look.Present && !a.revealed
	if s, is := a.Base().(ui.Concealer); is {
		concealing = s.Conceals()
	}
	return ui.Display{Presenting: a.look.Present, Concealing: concealing, Width: a.Width}
}

// Init implements [tea.Model].
func (a *app) Init() tea.Cmd { return tea.Batch(tea.RequestBackgroundColor, a.askForPixels(), a.first) }

// Update implements [tea.Model].
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case ui.Job:
		return a, a.inTurn(msg)
	case pixels.Continuation:
		return a, msg()
	}
	turn := a.pacer.Begin(msg)
	if turn.LayOutFirst {
		a.frame()
	}
	cmds := []tea.Cmd{a.act(msg)}
	if turn.Draw {
		cmds = append(cmds, a.draw())
	}
	cmds = append(cmds, a.pacer.End(msg, turn))
	return a, tea.Batch(cmds...)
}

// act does all that a message leads to, except for drawing.
func (a *app) act(msg tea.Msg) tea.Cmd {
	cmds := []tea.Cmd{a.handle(msg), a.NotifyObservers()}
	a.chooseMedium()
	a.KeepAtMost(a.allowed.Screens)
	cmds = append(cmds, a.part.AfterMessage())
	key, released := a.Release()
	if released {
		cmds = append(cmds, a.act(key))
	}
	return tea.Batch(cmds...)
}

func (a *app) handle(msg tea.Msg) tea.Cmd {
	question, isReply := a.terminal.Hear(msg)
	if isReply {
		return question
	}
	switch msg := msg.(type) {
	case ui.Job:
		return a.inTurn(msg)
	case tea.BackgroundColorMsg:
		a.setBackground(msg)
	case tea.ColorProfileMsg:
		a.setProfile(msg.Profile)
	case tea.KeyMsg, tea.MouseMsg, tea.PasteMsg, tea.WindowSizeMsg:
		a.allowed.PaceInput()
	}
	return a.Handle(msg)
}

// inTurn runs a job as soon as the user's limits allow.
func (a *app) inTurn(job ui.Job) tea.Cmd {
	ctx, allowed := a.ctx, a.allowed
	return func() tea.Msg {
		var result tea.Msg
		allowed.InTurn(ctx, func() { result = job() })
		return result
	}
}

// View implements [tea.Model].
func (a *app) View() tea.View {
	view := a.gallery.View()
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	// With these, ctrl+c comes with the place of its key, whatever the alphabet.
	view.KeyboardEnhancements.ReportAlternateKeys = true
	return view
}

// draw makes the frame that is shown, and starts the work that the screens asked for while they drew it.
func (a *app) draw() tea.Cmd {
	frame := a.frame()
	isPlaying := a.medium != pixels.Medium{} && ui.HasRole(a.Bindings(), ui.Pause)
	return tea.Batch(frame.StartWork(), a.gallery.Present(frame, a.pixelStyle(), isPlaying))
}

func (a *app) frame() *grid.Grid { return a.Render(a.theme, a.part.Banner()) }
