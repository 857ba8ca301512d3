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

// pursue makes an attempt from a start, and then more about the best iterate of each.
// It reports whether the search is over.
func (s *search) pursue(start selfdual.Start, restart Restart) bool {
	// A small problem gets a few zooms in any case, and more while they pay.
	const fewZooms, mostZooms = 3, 12
	for zooms := 0; ; zooms++ {
		solver, err := start(s.ctx, s.problem)
		if errors.Is(err, sparse.ErrTooDense) {
			s.final = &Answer{Finding: TooDense}
		}
		if err != nil {
			return true
		}
		before := s.shortfall(s.best.Report)
		s.attempt(solver, restart)
		if !s.over() {
			s.probe()
		}
		gained := s.shortfall(s.best.Report) < before/2
		if s.over() || before <= 1 && zooms > 0 && s.hasObjective() || s.isWorthSettling() {
			return true
		}
		stuck := zooms > 0 && !gained && s.hasObjective()
		if stuck && s.nearly(s.best) {
			return !isSmall(s.problem)
		}
		if stuck && s.isHopeless() {
			return true
		}
		if zooms == mostZooms || zooms >= fewZooms && !gained || zooms > 0 && !isSmall(s.problem) {
			return false
		}
		start, restart = selfdual.Near(solver.Iterate()), Zoomed
	}
}

func (s *search) over() bool { return s.final != nil || s.stopped || s.ctx.Err() != nil }

// isWorthSettling reports whether a large problem has an estimate that another attempt,
// at the full price, would hardly improve on.
func (s *search) isWorthSettling() bool {
	return !isSmall(s.problem) && s.hasObjective() && (s.accepted() || s.best.Receding && s.nearly(s.best))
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

// conclude decides what the search may claim.
func (s *search) conclude() Answer {
	answer := s.best
	if s.final != nil {
		answer = *s.final
	}
	if !s.over() {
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
	near := s.nearly(answer)
	// A small residual proves nothing about a point that runs off to infinity,
	// unless an interior point rules out a duality gap.
	doubtful := !near || !answer.Proved && (answer.Receding || isSmall(s.problem))
	if doubtful && s.hasObjective() && !s.clears(answer.X) {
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

func (s *search) clears(x []float64) bool {
	return x != nil && s.verifier.Feasible(x) && s.verifier.ClearsCones(x)
}
