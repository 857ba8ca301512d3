package oracle

import (
	"context"
	"errors"
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/sparse"
)

// search is the state of one call of Solve.
type search struct {
	Options
	ctx      context.Context
	problem  *conic.Problem
	verifier *verify.Verifier
	// columns is Aᵀ, and somePoint the answer without the objective.
	columns   func() *sparse.Matrix
	somePoint func() Answer

	// best is the most convincing point so far, and final an answer beyond doubt.
	best  Answer
	final *Answer
	steps int32
	// stopped reports that the watcher has had enough.
	stopped bool
	// probed reports that the directions of recession were searched, and widest is
	// the first that was found.
	probed bool
	widest []float64
}

func newSearch(ctx context.Context, p *conic.Problem, options Options) *search {
	s := &search{Options: options, ctx: ctx, problem: p, verifier: verify.New(p)}
	s.best.Gap, s.best.Violation = math.Inf(1), math.Inf(1)
	s.somePoint = sync.OnceValue(func() Answer { return Feasibility(ctx, p) })
	s.columns = sync.OnceValue(func() *sparse.Matrix {
		transposed := p.A.Transposed(len(p.C))
		return &transposed
	})
	return s
}

// pursue makes an attempt from a start, and then zooms in on the best iterate of each.
func (s *search) pursue(start selfdual.Start, restart Restart) verdict {
	for zooms := 0; ; zooms++ {
		solver, err := start(s.ctx, s.problem)
		if errors.Is(err, sparse.ErrTooDense) {
			s.final = &Answer{Finding: TooDense}
		}
		if err != nil {
			return finish
		}
		before := s.shortfall(s.best.Report)
		s.attempt(solver, restart)
		if !s.isOver() {
			s.probe()
		}
		if next := s.judgeAttempt(zooms, before); next != zoomIn {
			return next
		}
		start, restart = selfdual.Near(solver.Iterate()), Zoomed
	}
}

// verdict is what to do after an attempt.
type verdict int

const (
	finish verdict = iota
	zoomIn
	startElsewhere
)

// judgeAttempt takes the zooms so far, and the shortfall of the best pair before this attempt.
func (s *search) judgeAttempt(zooms int, before float64) verdict {
	// A small problem gets a few zooms in any case, and more while they pay. A large one gets one.
	const fewZooms, mostZooms = 3, 12
	hasZoomedOnObjective := zooms > 0 && s.hasObjective()
	wasAccepted := before <= 1
	if s.isOver() || wasAccepted && hasZoomedOnObjective || s.isWorthSettling() {
		return finish
	}
	hasGained := s.shortfall(s.best.Report) < before/2
	isStuck := hasZoomedOnObjective && !hasGained
	switch {
	case isStuck && s.isNearlyGood(s.best) && isSmall(s.problem):
		return startElsewhere
	case isStuck && (s.isNearlyGood(s.best) || s.isHopeless()):
		return finish
	case zooms == mostZooms, zooms >= fewZooms && !hasGained, zooms > 0 && !isSmall(s.problem):
		return startElsewhere
	}
	return zoomIn
}

func (s *search) isOver() bool { return s.final != nil || s.stopped || s.ctx.Err() != nil }

// isWorthSettling reports whether a large problem has an estimate that another attempt,
// at the full price, would hardly improve on.
func (s *search) isWorthSettling() bool {
	return !isSmall(s.problem) && s.hasObjective() && (s.isAccepted() || s.best.Receding && s.isNearlyGood(s.best))
}

// isHopeless reports whether the feasible set is empty or flat. No change of units helps then.
func (s *search) isHopeless() bool {
	return s.somePoint().Status == Infeasible || s.isFlat()
}

// isFlat reports whether the search for a point inside the curved cones fails.
func (s *search) isFlat() bool {
	if s.problem.Cones == nil {
		return false
	}
	some := s.somePoint()
	return some.X == nil || !s.verifier.ClearsCones(some.X)
}

// conclude decides what the search may claim, and completes that answer.
func (s *search) conclude() Answer {
	answer := s.best
	if s.final != nil {
		answer = *s.final
	}
	if !s.isOver() {
		answer = s.settleFor(answer)
	}
	if answer.Status != Optimal {
		answer.Spread = nil
		return answer
	}
	if answer.Receding {
		s.final = &answer
		s.probe()
		// Iterates also grow on their way to an optimum that is merely far off.
		answer.Receding = !s.probed || recedesAlong(s.widest, answer.growth)
	}
	if answer.Spread != nil {
		answer.Spread.findFreedom(s.ctx, s.problem, answer.Z)
	}
	return answer
}

// settleFor judges the best point of a search that has found nothing beyond doubt.
func (s *search) settleFor(answer Answer) Answer {
	near := s.isNearlyGood(answer)
	// A small residual proves nothing about a point that runs off to infinity,
	// unless an interior point rules out a duality gap.
	isSuspect := !near || !answer.Proved && (answer.Receding || isSmall(s.problem))
	if isSuspect && s.hasObjective() && !s.clears(answer.X) {
		if some := s.somePoint(); some.Status == Infeasible {
			return some
		}
		if s.isFlat() && (!near || answer.Receding) {
			answer.Finding = NoInterior
			return answer
		}
	}
	if near {
		answer.Status = Optimal
	}
	return answer
}

// clears reports whether x is feasible, and inside the curved cones.
func (s *search) clears(x []float64) bool {
	return x != nil && s.verifier.Feasible(x) && s.verifier.ClearsCones(x)
}
