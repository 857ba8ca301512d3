package explore

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/playback"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// OfState returns an explorer of a state's one finished run, for a lesson or a class to show.
// It casts a shadow of its own unless needsShadow is set and says no.
func OfState(ctx context.Context, host ui.Host, s *course.State, needsShadow func() bool) (*Explorer, tea.Cmd) {
	v := viewer.New(ctx, host, viewer.Options{Tolerance: s.Tolerance, NeedsShadow: needsShadow})
	v.LookAs(launch.View{Pair: s.Pair})
	e := &Explorer{host: host, viewer: v}
	shown := v.ShowFinished(s.Runs[0], s.At[0])
	return e, tea.Batch(shown, e.Arrange(s))
}

// Arrange goes to the step and the looks of a state that has the same run.
func (e *Explorer) Arrange(s *course.State) tea.Cmd {
	arranged := e.viewer.Arrange(s, 0)
	e.viewer.GoToLine(s.Line)
	return arranged
}

// State returns what is on show, or nil while the run is being computed.
func (e *Explorer) State() *course.State {
	s := viewer.StateOf(e.viewer)
	if s == nil {
		return nil
	}
	looks := e.viewer.Looks()
	s.View, s.Pane, s.Chart = looks.View, looks.Pane, looks.Chart
	s.Panel, s.Inner, s.Line = looks.Panel, looks.Inner, looks.Line
	s.Theorem = e.viewer.Focus()
	return s
}

// DrawBeside draws the panes alone, for the side of a lesson.
func (e *Explorer) DrawBeside(area grid.View) { e.viewer.DrawBeside(area) }

// Enlarge opens a copy on the whole screen.
func (e *Explorer) Enlarge() tea.Cmd {
	v := e.viewer
	v.Pause()
	looks := v.Looks()
	return e.host.Request(ui.Explore{
		Scenario: v.Scenario(), Config: v.Config(), Step: v.At(), Tolerance: v.Tolerance(),
		View: launch.View{View: picture.View{Turn: looks.Turn}, Inner: looks.Inner, Line: looks.Line, Pair: looks.Pair},
	})
}

// Paper returns the pane that is on show, for a file.
func (e *Explorer) Paper() export.Sheet {
	v := e.viewer
	sheet := export.Sheet{Heading: v.Scenario().Name + " · " + v.Config().String() + " · step " + words.Grouped(v.At())}
	v.AddToPaper(&sheet)
	return sheet
}

// Track is the run, as something to play.
func (e *Explorer) Track() playback.Track { return e.viewer }

// Shadow returns that of the feasible set, or nil if there is none yet.
func (e *Explorer) Shadow() *picture.Shadow {
	if e.viewer.Sheet() == nil {
		return nil
	}
	return e.viewer.Sheet().Shadow
}

// SetShadow supplies one that was cast elsewhere.
func (e *Explorer) SetShadow(shadow *picture.Shadow) { e.viewer.Sheet().Shadow = shadow }
