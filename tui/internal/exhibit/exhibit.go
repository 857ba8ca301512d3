// Package exhibit turns a [course.State] into the screen that shows it: an explorer,
// a comparison, a sweep or the workshop. Lessons, classes and exports work through it.
package exhibit

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/playback"
	comparescreen "github.com/dikin/dikin/tui/internal/screen/compare"
	"github.com/dikin/dikin/tui/internal/screen/explore"
	"github.com/dikin/dikin/tui/internal/screen/sweep"
	workshopscreen "github.com/dikin/dikin/tui/internal/screen/workshop"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Exhibit is a screen that can stand beside a lesson's text, be followed by a class, and be put on paper.
type Exhibit interface {
	ui.Screen
	ui.Closer
	// DrawBeside draws the panes without the screen's title.
	DrawBeside(area grid.View)
	// State returns what is on show, or nil while a run is being computed.
	State() *course.State
	// Enlarge opens a copy on the whole screen.
	Enlarge() tea.Cmd
	// Paper returns the panes that are on show, for a file.
	Paper() export.Sheet
}

// OfRuns is an exhibit of one run or several.
type OfRuns interface {
	Exhibit
	// Track is the runs, as something to play.
	Track() playback.Track
	// Shadow returns that of the feasible set, or nil if there is none yet.
	Shadow() *picture.Shadow
	// SetShadow supplies one that was cast elsewhere.
	SetShadow(*picture.Shadow)
}

// arranger is an exhibit that can move to another state of the same runs or bench.
type arranger interface {
	Arrange(*course.State) tea.Cmd
}

var (
	_ OfRuns   = (*explore.Explorer)(nil)
	_ OfRuns   = (*comparescreen.Comparison)(nil)
	_ arranger = (*explore.Explorer)(nil)
	_ arranger = (*comparescreen.Comparison)(nil)
	_ arranger = (*workshopscreen.Screen)(nil)
)

// Holder is a screen that shows an exhibit as a part of itself.
type Holder interface {
	// Exhibit returns nil while there is none.
	Exhibit() Exhibit
}

// Topmost returns the exhibit of the highest screen in a stack that is one or holds one, or nil.
func Topmost(stack []ui.Screen) Exhibit {
	for _, s := range slices.Backward(stack) {
		switch s := s.(type) {
		case Exhibit:
			return s
		case Holder:
			return s.Exhibit()
		}
	}
	return nil
}

// New sets a state up afresh.
func New(ctx context.Context, host ui.Host, s *course.State) (Exhibit, tea.Cmd) {
	return build(ctx, host, s, nil)
}

func build(ctx context.Context, host ui.Host, s *course.State, needsShadow func() bool) (Exhibit, tea.Cmd) {
	switch {
	case s.Sweep != nil:
		return sweep.New(ctx, host, s.Sweep)
	case s.Bench != nil:
		return workshopscreen.OfState(ctx, host, s)
	case len(s.Runs) == 1:
		return explore.OfState(ctx, host, s, needsShadow)
	}
	return comparescreen.OfState(ctx, host, s, needsShadow)
}

// Mirror shows what another program shows, and computes neither its runs nor their shadow.
type Mirror struct {
	// Exhibit is nil until there has been a state to show.
	Exhibit Exhibit
	state   *course.State
}

// Show takes over a state, keeping the exhibit if only the place or the looks have changed.
func (m *Mirror) Show(ctx context.Context, host ui.Host, s *course.State, shadow *picture.Shadow) tea.Cmd {
	if s == nil || s == m.state {
		return nil
	}
	var cmd tea.Cmd
	if kept, can := m.Exhibit.(arranger); can && haveOneSubject(m.state, s) {
		cmd = kept.Arrange(s)
	} else {
		if m.Exhibit != nil {
			m.Exhibit.Close()
		}
		m.Exhibit, cmd = build(ctx, host, s, func() bool { return false })
	}
	m.state = s
	if runs, is := m.Exhibit.(OfRuns); is {
		runs.SetShadow(shadow)
	}
	return cmd
}

func haveOneSubject(a, b *course.State) bool {
	return a.Bench == b.Bench && slices.Equal(a.Runs, b.Runs)
}
