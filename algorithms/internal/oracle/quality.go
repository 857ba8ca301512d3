package oracle

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/linalg"
)

// These rules say how good a pair must be.

const (
	// feasible is the residual, relative to its own terms, that an attempt aims for in
	// every equation, and tolerable the one that an estimate may have. What the
	// residuals are worth is part of the gap.
	feasible, tolerable = 1e-8, 1e-5
	// coarsest is the relative gap beyond which no shortage of digits is an excuse.
	// Iterates that recede use up two or three digits for each one that they gain,
	// and the estimate of their gap is ten times too wide on purpose.
	coarsest, coarsestReceding = 1e-5, 3e-4
	// coarsestRounded is the limit for a proved gap that is all rounding of the data.
	coarsestRounded = 1e-2

	// margin is the factor by which an attempt aims inside what is accepted, so that it does not end on the edge.
	margin = 10
	// A gap within this multiple of the rounding of the data counts as all rounding.
	roundingMultiple = 4
	// objectiveRounding is the share of its terms that an objective loses in a few hundred operations.
	objectiveRounding = 1e-13
	// estimateHandicap is the factor by which an estimate must be better than a proof to be preferred.
	estimateHandicap = 10
)

func (s *search) hasObjective() bool {
	return linalg.MaxAbs(s.problem.C) > 0 || len(s.problem.P.Value) > 0
}

// goal is the gap at which an attempt stops.
func (s *search) goal(objective float64) float64 {
	return s.Tolerance * max(1, math.Abs(objective)/margin)
}

// unavoidable is the gap that the rounding of the data leaves no way round. A floor far
// above the objective's own rounding may only mean that the prices are needlessly large.
func unavoidable(r verify.Report) float64 {
	return min(roundingMultiple*r.Floor, objectiveRounding*r.Terms)
}

// isAtFloor reports whether more steps could not even halve a gap.
func isAtFloor(r verify.Report) bool { return r.Gap <= 2*r.Floor }

// meetsGoal reports whether nothing better needs to be looked for.
func (s *search) meetsGoal(r verify.Report) bool {
	return r.Violation <= tolerable/margin && r.Gap <= max(s.goal(r.Objective), unavoidable(r))
}

// shortfall is the factor by which a pair misses its tolerances.
func (s *search) shortfall(r verify.Report) float64 {
	allowed := max(s.Tolerance*(1+math.Abs(r.Objective)), unavoidable(r))
	factor := max(r.Violation/tolerable, r.Gap/allowed)
	if math.IsNaN(factor) {
		return math.Inf(1)
	}
	return factor
}

func (s *search) isAccepted() bool { return s.shortfall(s.best.Report) <= 1 }

// isNearlyGood reports whether a pair misses its tolerances by little enough to be
// offered, with that caveat, when rounding allows no better.
func (s *search) isNearlyGood(a Answer) bool {
	limit := coarsest
	if a.Receding && !a.Proved {
		limit = coarsestReceding
	}
	if a.Proved && a.Gap <= roundingMultiple*a.Floor {
		limit = coarsestRounded
	}
	allowed := max(s.Tolerance, limit) * (1 + math.Abs(a.Objective))
	return a.Violation <= tolerable && a.Gap <= max(allowed, unavoidable(a.Report))
}

// beats reports whether a pair is more convincing than the best so far. Within the
// tolerances, a proof beats any estimate.
func (s *search) beats(r verify.Report) bool {
	next, best := s.shortfall(r), s.shortfall(s.best.Report)
	if next <= 1 && best <= 1 && r.Proved != s.best.Proved {
		return r.Proved
	}
	return next*handicap(r) < best*handicap(s.best.Report) || s.best.X == nil
}

func handicap(r verify.Report) float64 {
	if r.Proved {
		return 1
	}
	return estimateHandicap
}
