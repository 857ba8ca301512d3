// Package tui is dikin's screens. It holds no mathematics, and is public only
// so that the command can start it; it has no interface for other programs.
package tui

import (
	"cmp"
	"context"
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// screen is one page of the program. Screens lie on a stack.
type screen interface {
	// draw gets the window without the line of keys.
	draw(v grid.View)
	bindings() []binding
}

// What a screen may do besides.
type (
	// dialog is drawn over the screen below it.
	dialog interface{ isDialog() }
	// typist takes the keys and pastes that no binding wants.
	typist interface{ typed(msg tea.Msg) tea.Cmd }
	// pointer takes the mouse.
	pointer interface {
		pointed(msg tea.MouseMsg) tea.Cmd
	}
	// closer has work to stop when it is left.
	closer interface{ close() }
	// observer looks at the outcome of every message, even under a dialog.
	observer interface{ observe() tea.Cmd }
	// preparer has its keys held back while it computes what they act on.
	preparer interface{ isPreparing() bool }
)

// continuation is the result of background work. It runs on the main loop,
// where it alone may touch the screens.
type continuation func() tea.Cmd

// job is background work.
type job func() continuation

// background has work run in a command. It goes by way of the main loop, which may ration it.
func background(work job) tea.Cmd { return func() tea.Msg { return work } }

// Below this size only a polite line is drawn.
const leastWidth, leastHeight = 40, 12

// app is the root model.
type app struct {
	ctx           context.Context
	look          launch.Look
	theme         *grid.Theme
	lightTerminal bool
	profile       colorprofile.Profile
	width, height int
	stack         []screen
	// notice replaces the line of keys until the next key.
	notice grid.Line
	first  tea.Cmd
	drafts []*draft
	// held are the keys that wait for a preparer.
	held []tea.KeyPressMsg
	// batchTime is how long a run computes before it shows what it has.
	batchTime time.Duration

	progress *progress.Store
	// progressNews is the last thing said about saving it.
	progressNews string
	// revealed lifts what presenting holds back.
	revealed bool
	// At most one of these is set, for a part in a class.
	lectern *lectern
	seat    *seat
}

func newApp(ctx context.Context, options launch.Options) *app {
	a := &app{ctx: ctx, look: options.Look, profile: colorprofile.TrueColor, lightTerminal: options.LightTerminal,
		progress: cmp.Or(options.Progress, &progress.Store{}), batchTime: 25 * time.Millisecond}
	a.tellOfProgress(options.ProgressNews)
	a.applyLook()
	a.push(newHome(a))
	if options.Explore != nil {
		a.first = a.explore(*options.Explore)
	} else if options.Compare != nil {
		a.first = a.compare(*options.Compare)
	} else if options.Workshop != nil {
		a.first = a.workshop(*options.Workshop)
	} else if open := options.Learn; open != nil && open.Lesson != nil && open.Page == 0 && !options.Present && options.Class == nil {
		a.first = a.resume(*open)
	} else if open != nil {
		a.first = a.learn(*open)
	}
	if options.Class != nil {
		a.lectern = &lectern{app: a, class: options.Class}
		a.first = tea.Batch(a.first, a.lectern.open(), a.lectern.listen())
	}
	return a
}

func (a *app) applyLook() {
	a.theme = &grid.Theme{Palette: &figure.Dark, ASCII: a.look.ASCII, Profile: a.profile, Opaque: a.look.Theme != "auto" && a.look.Theme != ""}
	if a.theme.Thick = a.look.Present || a.look.Theme == "projector"; a.look.Theme == "projector" || a.look.Present && !a.theme.Opaque {
		a.theme.Palette, a.theme.Opaque = &figure.Projector, true
	} else if a.look.Theme == "light" || !a.theme.Opaque && a.lightTerminal {
		a.theme.Palette = &figure.Light
	}
}

func (a *app) nextTheme() tea.Cmd {
	a.look.Theme = launch.Themes[(max(0, slices.Index(launch.Themes, a.look.Theme))+1)%len(launch.Themes)]
	a.applyLook()
	return a.tell(figure.Accent, "Theme: "+a.look.Theme)
}

func (a *app) top() screen { return a.stack[len(a.stack)-1] }

func (a *app) push(s screen) tea.Cmd {
	a.stack = append(a.stack, s)
	return nil
}

func (a *app) back() tea.Cmd {
	if len(a.stack) == 1 {
		return nil
	}
	if leaving, is := a.top().(closer); is {
		leaving.close()
	}
	a.stack = a.stack[:len(a.stack)-1]
	return nil
}

func (a *app) tell(ink figure.Ink, text string) tea.Cmd {
	a.notice = grid.Say(ink, text)
	return nil
}

func (a *app) complain(err error) tea.Cmd {
	return a.tell(figure.Warning, words.Capital(firstLine(err))+".")
}

// Init implements [tea.Model].
func (a *app) Init() tea.Cmd { return tea.Batch(tea.RequestBackgroundColor, a.first) }

// Update implements [tea.Model].
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	cmds := []tea.Cmd{a.handle(msg)}
	for _, s := range a.stack {
		if s, is := s.(observer); is {
			cmds = append(cmds, s.observe())
		}
	}
	if a.lectern != nil {
		a.lectern.publish()
	} else if a.seat != nil {
		cmds = append(cmds, a.seat.observe())
	}
	cmds = append(cmds, a.release())
	return a, tea.Batch(cmds...)
}

func (a *app) handle(msg tea.Msg) tea.Cmd {
	switch msg.(type) {
	case tea.KeyMsg, tea.MouseMsg, tea.PasteMsg, tea.WindowSizeMsg:
		if a.seat != nil {
			a.seat.rest()
		}
	}
	switch msg := msg.(type) {
	case job:
		if a.seat != nil {
			return a.seat.queue(a.ctx, msg)
		}
		return func() tea.Msg { return msg() }
	case continuation:
		return msg()
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		a.lightTerminal = !msg.IsDark()
		a.applyLook()
	case tea.ColorProfileMsg:
		a.profile = msg.Profile
		a.applyLook()
	case tea.KeyPressMsg:
		return a.pressOrHold(msg)
	case tea.PasteMsg:
		if s, is := a.top().(typist); is {
			return s.typed(msg)
		}
	case tea.MouseMsg:
		if s, is := a.top().(pointer); is {
			return s.pointed(msg)
		}
	}
	return nil
}

// View implements [tea.Model].
func (a *app) View() tea.View {
	view := tea.NewView(a.frame().String())
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	return view
}

func (a *app) frame() *grid.Grid {
	frame := grid.New(min(a.width, 1000), min(a.height, 400), a.theme)
	window := frame.View()
	if a.width < leastWidth || a.height < leastHeight {
		window.PrintLines(window.Wrap(grid.Say(figure.Quiet, "dikin needs 40×12 or more. Enlarge the window, or press ctrl+c to quit.")))
		return frame
	}
	body, foot := window.SplitTop(window.H - 1)
	if banner := a.banner(); banner != nil {
		body.PrintLine(0, 0, banner)
		_, body = body.SplitTop(1)
	}
	base := len(a.stack) - 1
	for ; base > 0; base-- {
		if _, is := a.stack[base].(dialog); !is {
			break
		}
	}
	for _, s := range a.stack[base:] {
		s.draw(body)
	}
	a.drawFoot(foot)
	return frame
}

// banner is the first line of every screen in a class.
func (a *app) banner() grid.Line {
	if a.seat != nil {
		return a.seat.banner()
	} else if a.lectern != nil && a.top() != a.lectern {
		return a.lectern.banner()
	}
	return nil
}

func (a *app) drawFoot(foot grid.View) {
	if a.notice == nil {
		drawKeys(foot, a.bindings())
		return
	}
	window := foot.Above()
	lines := window.Inset(1, 0).Wrap(a.notice)
	block := window.Sub(0, window.H-len(lines), window.W, len(lines))
	block.Clear()
	block.Inset(1, 0).PrintLines(lines)
}

// after runs a continuation once a channel is closed.
func (a *app) after(event <-chan struct{}, then continuation) tea.Cmd {
	return func() tea.Msg {
		select {
		case <-event:
			return then
		case <-a.ctx.Done():
			return nil
		}
	}
}
