package workshop

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/ui"
)

// move says where the probe goes from where it is, or nil for nowhere. It may run on any goroutine.
type move func(*workshop.Survey, workshop.Reading) []float64

func to(x []float64) move {
	return func(*workshop.Survey, workshop.Reading) []float64 { return x }
}

// arrival is a probe with the survey that serves for it.
type arrival struct {
	survey *workshop.Survey
	probe  workshop.Reading
}

// arriveAt begins a survey of the slice through a point. It means nothing if the context has ended.
func arriveAt(ctx context.Context, bench *workshop.Bench, x []float64) arrival {
	return arrival{bench.NewSurvey(ctx, x), bench.Read(x)}
}

// moveProbe ignores a point outside the domain. It surveys afresh where the present survey
// does not serve. That is done in the background, and so is every move on a slow bench.
func (s *Screen) moveProbe(m move) tea.Cmd {
	if s.isMoving {
		s.nextMove = m
		return nil
	}
	survey, probe := s.survey, s.probe
	lacksTransform := s.showsConjugate() && !survey.Transforms
	if !survey.IsSlow() {
		x := m(survey, probe)
		if x == nil || !survey.Inside(x) {
			return nil
		}
		if survey.Covers(x) && !lacksTransform {
			s.probe = survey.Read(x)
			return nil
		}
		m = to(x)
	}
	s.isMoving = true
	ctx := s.surveying
	return ui.Background(func() ui.Continuation {
		arrived := arrival{survey, probe}
		switch x := m(survey, probe); {
		case x == nil || !survey.Inside(x):
		case survey.Covers(x) && !lacksTransform:
			arrived.probe = survey.Read(x)
		default:
			arrived = arriveAt(ctx, survey.Bench, x)
		}
		return func() tea.Cmd { return s.endMove(ctx, arrived) }
	})
}

// endMove takes in a move, unless its survey has been given up, and goes on with the one that waits.
func (s *Screen) endMove(ctx context.Context, arrived arrival) tea.Cmd {
	next := s.nextMove
	s.isMoving, s.nextMove = false, nil
	if ctx.Err() != nil {
		return nil
	}
	filling := s.arrive(arrived)
	if next == nil {
		return filling
	}
	return tea.Batch(filling, s.moveProbe(next))
}

// arrive shows a probe, and fills its survey in if that is a new one.
func (s *Screen) arrive(arrived arrival) tea.Cmd {
	s.probe = arrived.probe
	if s.survey == arrived.survey {
		return nil
	}
	if s.survey == nil || s.survey.Bench != arrived.survey.Bench {
		s.formula = arrived.survey.Written()
	}
	s.stopSurvey()
	s.surveying, s.stopSurvey = context.WithCancel(s.ctx)
	s.survey = arrived.survey
	s.survey.Transforms = s.showsConjugate()
	return fillIn(s.surveying, s.survey)
}

// fillIn computes the parts of a survey one after another.
func fillIn(ctx context.Context, survey *workshop.Survey) tea.Cmd {
	compute := survey.Next()
	if compute == nil || ctx.Err() != nil {
		return nil
	}
	return ui.Background(func() ui.Continuation {
		add := compute(ctx)
		return func() tea.Cmd {
			add()
			return fillIn(ctx, survey)
		}
	})
}
