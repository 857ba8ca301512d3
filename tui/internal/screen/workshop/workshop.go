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

	// isMoving is set while the probe moves in the background. Of later moves, only the last waits its turn.
	isMoving bool
	nextMove move

	// surveying ends when the survey is given up.
	surveying           context.Context
	stopSurvey, stopJob context.CancelFunc
	// job names the slow work that is under way, or is empty.
	job string

	// formula is that of the barrier, and offset scrolls its derivation.
	formula string
	offset  int
	// set and conjugate are the two pictures as they were last drawn.
	set, conjugate drawnPicture
}

func newScreen(ctx context.Context, host ui.Host, request ui.Workshop) (*Screen, tea.Cmd) {
	s := &Screen{ctx: ctx, host: host, look: request.Look, stopSurvey: func() {}, stopJob: func() {}}
	if request.Probe == nil {
		request.Probe = request.Bench.Start
	}
	return s, s.arrive(arriveAt(ctx, request.Bench, request.Probe))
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
	from := arrival{s.survey, s.probe}
	return s.startJob("building", func(ctx context.Context) ui.Continuation {
		next, err := build(ctx)
		if err != nil {
			return ui.Finally(func() { refused(err) })
		}
		arrived := from.carriedTo(ctx, next)
		return func() tea.Cmd {
			s.earlier = append(s.earlier, s.survey.Bench)
			return s.show(arrived)
		}
	})
}

func (s *Screen) takeBack() tea.Cmd {
	if len(s.earlier) == 0 {
		return nil
	}
	last := len(s.earlier) - 1
	from, previous := arrival{s.survey, s.probe}, s.earlier[last]
	return s.startJob("building", func(ctx context.Context) ui.Continuation {
		arrived := from.carriedTo(ctx, previous)
		return func() tea.Cmd {
			s.earlier = s.earlier[:last]
			return s.show(arrived)
		}
	})
}

// carriedTo keeps the probe where it is if the next bench comes from the same source, and has that point.
// If the time for that runs out, the probe goes to the bench's start.
func (a arrival) carriedTo(ctx context.Context, next *workshop.Bench) arrival {
	x := a.probe.X
	isRelated := next.Source == a.survey.Source && len(x) == len(next.Start)
	if isRelated && next.Inside(x) {
		kept := arriveAt(ctx, next, x)
		if ctx.Err() == nil {
			return kept
		}
	}
	return arriveAt(ctx, next, next.Start)
}

func (s *Screen) show(arrived arrival) tea.Cmd {
	s.quarry, s.offset = nil, 0
	return s.arrive(arrived)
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
			return s.moveProbe(to(quarry.X))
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
