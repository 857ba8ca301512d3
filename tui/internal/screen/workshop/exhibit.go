package workshop

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/ui"
)

// OfState returns the screen of a state's bench, for a lesson or a class to show.
func OfState(ctx context.Context, host ui.Host, state *course.State) (*Screen, tea.Cmd) {
	s, cmd := newScreen(ctx, host, ui.Workshop{Bench: state.Bench, Probe: state.Probe.X, Look: lookOf(state)})
	s.showsDerivation = state.BenchPane == workshop.DerivationPane
	return s, cmd
}

func lookOf(state *course.State) workshop.Look {
	return workshop.Look{Pane: state.BenchPane, Outer: state.Outer}
}

// Arrange goes to the probe and the looks of a state that has the same bench.
func (s *Screen) Arrange(state *course.State) tea.Cmd {
	s.look = lookOf(state)
	return s.moveProbe(to(state.Probe.X))
}

// State returns what is on show.
func (s *Screen) State() *course.State {
	return &course.State{Bench: s.survey.Bench, Probe: s.probe, BenchPane: s.look.Pane, Outer: s.look.Outer}
}

// Enlarge opens a copy on the whole screen.
func (s *Screen) Enlarge() tea.Cmd {
	return s.host.Request(ui.Workshop{Bench: s.survey.Bench, Probe: s.probe.X, Look: s.look})
}

// Paper returns the pictures that are on show, for a file. They may be drawn on
// any goroutine, and complete a copy of the survey first.
func (s *Screen) Paper() export.Sheet {
	survey, probe, look := s.survey.Copy(), s.probe, s.look
	set := func(size figure.Size) *figure.Figure {
		survey.Complete(s.ctx)
		return survey.Draw(probe, look, size)
	}
	conjugate := func(size figure.Size) *figure.Figure {
		survey.Complete(s.ctx)
		return survey.DrawConjugate(probe, size)
	}
	sheet := export.Sheet{Heading: survey.Title + " · " + s.thetaText()}
	sheet.Pictures = append(sheet.Pictures, set)
	if s.showsConjugate() {
		sheet.Pictures = append(sheet.Pictures, conjugate)
	}
	return sheet
}
