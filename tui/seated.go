package tui

import (
	"cmp"
	"context"
	"fmt"
	"io"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/screen/class"
	"github.com/dikin/dikin/tui/internal/window"
)

// Seated runs the screens on a student's connection, until they quit or the context
// ends. It touches none of the host's files, and keeps to a share of the machine.
func Seated(ctx context.Context, place *launch.Seat) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	a, student := newStudentApp(ctx, place)
	a.setProfile(colorprofile.Env(place.Environment))
	a.pacer = &window.Pacer{}
	model := &remote{app: a, terminal: place.Terminal}

	allowed := a.allowed
	first := windowWithin(allowed, place.Size)
	program := tea.NewProgram(model,
		tea.WithContext(ctx),
		tea.WithoutSignalHandler(),
		tea.WithoutRenderer(),
		tea.WithInput(place.Terminal),
		tea.WithOutput(place.Terminal),
		tea.WithEnvironment(place.Environment),
		tea.WithColorProfile(a.profile),
		tea.WithWindowSize(first.Width, first.Height),
	)
	go func() {
		for size := range place.Resized {
			program.Send(windowWithin(allowed, size))
		}
	}()
	_, _ = program.Run() // It fails when the line drops or the class ends.

	model.restore()
	if ctx.Err() != nil {
		fmt.Fprintln(place.Terminal, "The class has ended.")
	}
	if note := student.CodeNote(); note != "" {
		fmt.Fprintln(place.Terminal, note)
	}
}

func newStudentApp(ctx context.Context, place *launch.Seat) (*app, *class.Student) {
	options := launch.Options{ReasonForASCII: launch.ReasonForASCII(uv.Environ(place.Environment).Getenv)}
	a := newApp(ctx, options, limits.Student())
	student := class.NewStudent(ctx, a.program(), place)
	a.part = student
	a.first = student.Begin()
	return a, student
}

// windowWithin takes a terminal that tells no size for 80×24, and uses only a part of a huge one.
func windowWithin(allowed limits.Limits, size launch.Size) tea.WindowSizeMsg {
	return tea.WindowSizeMsg{
		Width:  min(cmp.Or(size.Width, 80), allowed.Width),
		Height: min(cmp.Or(size.Height, 24), allowed.Height),
	}
}

// remote is the program on a student's terminal. Bubble Tea's renderer would send
// fewer bytes, but takes twice the time and several times the memory for each student.
type remote struct {
	app      *app
	painter  window.Painter
	terminal io.Writer
	// written is the last frame that the terminal was sent.
	written *grid.Grid
}

// These set a terminal up for the screens, and put it back.
const (
	enterScreens = ansi.SetModeAltScreenSaveCursor + ansi.HideCursor + ansi.ResetModeAutoWrap +
		ansi.SetModeBracketedPaste + ansi.SetModeMouseButtonEvent + ansi.SetModeMouseExtSgr
	leaveScreens = ansi.ResetModeMouseExtSgr + ansi.ResetModeMouseButtonEvent + ansi.ResetModeBracketedPaste +
		ansi.SetModeAutoWrap + ansi.ShowCursor + ansi.ResetModeAltScreenSaveCursor
)

// Init implements [tea.Model].
func (r *remote) Init() tea.Cmd {
	_, _ = io.WriteString(r.terminal, enterScreens) // The first frame notices a dropped line.
	return r.app.Init()
}

func (r *remote) restore() { _, _ = io.WriteString(r.terminal, leaveScreens) }

// Update implements [tea.Model].
func (r *remote) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	_, cmd := r.app.Update(msg)
	frame := r.app.gallery.Frame()
	if frame == r.written {
		return r, cmd
	}
	r.written = frame
	changes := r.painter.Changes(frame)
	if changes == "" {
		return r, cmd
	}
	_, err := io.WriteString(r.terminal, ansi.SetModeSynchronizedOutput+changes+ansi.ResetModeSynchronizedOutput)
	if err != nil {
		return r, tea.Quit
	}
	return r, cmd
}

// View implements [tea.Model].
func (*remote) View() tea.View { return tea.View{} }
