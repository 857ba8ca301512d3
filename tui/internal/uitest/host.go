package uitest

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/window"
)

// Nothing is what a [Host] shows while no screen is open.
const Nothing = "(no screen is open)"

// Host is a [ui.Host] with a real window. It has none of the program's common keys, and only notes requests.
type Host struct {
	*window.Window
	*Driver
	// Shown and Allowed are what Display and Limits return. The width is the window's.
	Shown   ui.Display
	Allowed limits.Limits
	// Requests lists those that have been made.
	Requests []ui.Request
	// Part, if set, is the user's part in a class.
	Part Part
}

// Part is what a lecturer or a student adds to every screen.
type Part interface {
	Banner() grid.Line
	WithKeys([]ui.Binding) []ui.Binding
	AfterMessage() tea.Cmd
}

// NewHost returns a host for a user at their own machine, with no screen open.
func NewHost(t testing.TB) *Host {
	h := &Host{Allowed: limits.Own()}
	h.Window = window.New(h.withKeys)
	h.Push(Drawing(func(v grid.View) { v.Print(0, 0, Nothing, grid.Style{}) }))
	h.Driver = Drive(t, Model{Update: h.update, Frame: h.draw})
	return h
}

// Slowly makes the host lag, and compute one step of a run in each job.
func (h *Host) Slowly() *Host {
	h.Allowed.BatchTime = 0
	h.Lag()
	return h
}

// Request implements [ui.Host].
func (h *Host) Request(r ui.Request) tea.Cmd {
	h.Requests = append(h.Requests, r)
	return nil
}

// Display implements [ui.Host].
func (h *Host) Display() ui.Display {
	shown := h.Shown
	shown.Width = h.Width
	return shown
}

// Limits implements [ui.Host].
func (h *Host) Limits() limits.Limits { return h.Allowed }

func (h *Host) withKeys(all []ui.Binding) []ui.Binding {
	if h.Part == nil {
		return all
	}
	return h.Part.WithKeys(all)
}

func (h *Host) update(msg tea.Msg) tea.Cmd {
	if job, is := msg.(ui.Job); is {
		return func() tea.Msg { return job() }
	}
	cmds := []tea.Cmd{h.Handle(msg), h.NotifyObservers()}
	if h.Part != nil {
		cmds = append(cmds, h.Part.AfterMessage())
	}
	key, released := h.Release()
	if released {
		cmds = append(cmds, h.update(key))
	}
	return tea.Batch(cmds...)
}

func (h *Host) draw() *grid.Grid {
	var banner grid.Line
	if h.Part != nil {
		banner = h.Part.Banner()
	}
	return h.Render(newTheme(), banner)
}

// Requested returns the last request of a host, which must be of the given type.
func Requested[R ui.Request](h *Host) R {
	h.t.Helper()
	var last ui.Request
	for _, r := range h.Requests {
		last = r
	}
	request, is := last.(R)
	if !is {
		h.t.Fatalf("the last request is a %T, want a %T", last, request)
	}
	return request
}

// Stub is a screen made of functions.
type Stub struct {
	Paint func(grid.View)
	Keys  func() []ui.Binding
}

// Drawing returns a screen without keys.
func Drawing(paint func(grid.View)) *Stub {
	return &Stub{Paint: paint, Keys: func() []ui.Binding { return nil }}
}

// Draw implements [ui.Screen].
func (s *Stub) Draw(v grid.View) { s.Paint(v) }

// Bindings implements [ui.Screen].
func (s *Stub) Bindings() []ui.Binding { return s.Keys() }
