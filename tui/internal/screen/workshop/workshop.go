// Package workshop is the screen that probes a barrier, or a function that claims to be one.
package workshop

import (
	"cmp"
	"context"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Screen shows a bench, with a probe in it.
type Screen struct {
	ctx    context.Context
	host   ui.Host
	survey *workshop.Survey
	probe  workshop.Reading
	look   workshop.Look
	// earlier holds the benches that have been replaced, for taking that back.
	earlier []*workshop.Bench
	// quarry is the result of the last hunt, or nil.
	quarry *workshop.Quarry
	// movesGradient makes the keys move the gradient instead of the point.
	movesGradient bool
	// showsDerivation is for a lesson that is about the derivation.
	showsDerivation bool

	stopSurvey, stopJob context.CancelFunc
	// job names the slow work that is under way, or is empty.
	job string

	// offset scrolls the derivation.
	offset int
	// set and conjugate are the two pictures as they were last drawn.
	set, conjugate drawnPicture
}

func newScreen(ctx context.Context, host ui.Host, request ui.Workshop) (*Screen, tea.Cmd) {
	s := &Screen{ctx: ctx, host: host, look: request.Look, stopSurvey: func() {}, stopJob: func() {}}
	if request.Probe == nil {
		request.Probe = request.Bench.Start
	}
	return s, s.startSurvey(request.Bench, request.Probe)
}

// Open puts the workshop on top.
func Open(ctx context.Context, host ui.Host, request ui.Workshop) tea.Cmd {
	if request.Bench == nil {
		first, err := workshop.Open(ctx, workshop.Presets[0].Name)
		if err != nil {
			host.Tell(figure.Bad, ui.FirstLine(err))
			return nil
		}
		request.Bench = first
	}
	s, cmd := newScreen(ctx, host, request)
	host.Push(s)
	return cmd
}

// Close implements [ui.Closer].
func (s *Screen) Close() {
	s.stopSurvey()
	s.abandonJob()
}

func (s *Screen) showsConjugate() bool {
	return s.look.Pane == workshop.ConjugatePane && s.survey.HasConjugate()
}

// startSurvey puts the probe at a point, and surveys the slice through it.
func (s *Screen) startSurvey(bench *workshop.Bench, x []float64) tea.Cmd {
	s.stopSurvey()
	ctx, cancel := context.WithCancel(s.ctx)
	s.stopSurvey = cancel
	s.survey = bench.NewSurvey(x)
	s.survey.Transforms = s.showsConjugate()
	s.probe = bench.Read(x)
	return fillIn(ctx, s.survey)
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

// moveTo ignores a point outside the domain, and surveys afresh where the present survey does not serve.
func (s *Screen) moveTo(x []float64) tea.Cmd {
	if x == nil || !s.survey.Inside(x) {
		return nil
	}
	lacksTransform := s.showsConjugate() && !s.survey.Transforms
	if lacksTransform || !s.survey.Covers(x) {
		return s.startSurvey(s.survey.Bench, x)
	}
	s.probe = s.survey.Read(x)
	return nil
}

// startJob runs slow work, in place of any other.
func (s *Screen) startJob(name string, work func(context.Context) ui.Continuation) tea.Cmd {
	s.stopJob()
	ctx, cancel := context.WithCancel(s.ctx)
	s.job, s.stopJob = name, cancel
	allowed := s.host.Limits()
	return ui.Background(func() ui.Continuation {
		bounded, done := allowed.ForJob(ctx)
		defer done()
		finish := work(bounded)
		return func() tea.Cmd {
			if ctx.Err() != nil {
				return nil
			}
			s.job = ""
			return finish()
		}
	})
}

func (s *Screen) abandonJob() {
	s.stopJob()
	s.job = ""
}

// replace builds another bench. If that fails, refused is told why.
func (s *Screen) replace(build func(context.Context) (*workshop.Bench, error), refused func(error)) tea.Cmd {
	return s.startJob("building", func(ctx context.Context) ui.Continuation {
		next, err := build(ctx)
		return func() tea.Cmd {
			if err != nil {
				refused(err)
				return nil
			}
			s.earlier = append(s.earlier, s.survey.Bench)
			return s.show(next)
		}
	})
}

func (s *Screen) takeBack() tea.Cmd {
	if len(s.earlier) == 0 {
		return nil
	}
	last := len(s.earlier) - 1
	previous := s.earlier[last]
	s.earlier = s.earlier[:last]
	return s.show(previous)
}

// show keeps the probe where it is if the next bench comes from the same source, and has that point.
func (s *Screen) show(next *workshop.Bench) tea.Cmd {
	s.quarry, s.offset = nil, 0
	x := s.probe.X
	isRelated := next.Source == s.survey.Source && len(x) == len(next.Start)
	if !isRelated || !next.Inside(x) {
		x = next.Start
	}
	return s.startSurvey(next, x)
}

func (s *Screen) hunt() tea.Cmd {
	bench := s.survey.Bench
	return s.startJob("hunting", func(ctx context.Context) ui.Continuation {
		quarry := bench.Hunt(ctx)
		return func() tea.Cmd {
			s.quarry = &quarry
			if quarry.Fault() == "" {
				return nil
			}
			return s.moveTo(quarry.X)
		}
	})
}

// Command implements [command.Source].
func (s *Screen) Command() command.Line {
	bench := s.survey.Bench
	arguments := []string{cmp.Or(bench.Source, bench.Text), "--probe=" + command.Point(bench.Variables, s.probe.X)}
	if bench.Rules != nil {
		arguments = append(arguments, "--rule="+strings.Join(bench.Rules, ","))
	}
	if s.look.Pane != "" {
		arguments = append(arguments, "--pane="+string(s.look.Pane))
	}
	return command.Line{Verb: "workshop", Arguments: arguments}
}
