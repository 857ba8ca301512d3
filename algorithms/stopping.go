package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/message"
)

const (
	// finestGap is the least gap worth asking for, relative to the objective.
	finestGap = 1e-12
	// finestBound is the same for a theorem's bound, which is a few times the gap.
	finestBound = 4 * finestGap
	// mostNoise is the rounding error of a decrement at which a path is lost. The
	// methods keep λ to 0.1 or 0.2, so with more error they could not tell where it is.
	mostNoise = 0.1
	// mostPairedNoise is the same where two such errors add up in one step.
	mostPairedNoise = mostNoise / 2
	// solvedLambda leaves a function within rounding of its minimum, which is λ²/2 lower.
	solvedLambda = 1e-9
)

// hasGap reports whether the last step's certified gap meets the tolerance.
func (r *runner) hasGap() bool {
	last := r.past.last
	return last.Gap.Float() <= max(r.tolerance, finestGap*last.size())
}

// isSmall reports whether a theorem's bound on the error meets the tolerance.
func (r *runner) isSmall(bound float64) bool { return isSmallAt(r.past.last, bound, r.tolerance) }

// isSmallAt is isSmall at any step.
func isSmallAt(step *Step, bound, tolerance float64) bool {
	return bound <= max(tolerance, finestBound*step.size())
}

// hasConverged reports whether both the theorem's bound and the certified gap meet the tolerance.
func (r *runner) hasConverged(bound float64) bool { return r.isSmall(bound) && r.hasGap() }

// size is the magnitude of the objective, or 0 for a step that has none.
func (s *Step) size() float64 {
	if !s.Objective.Present() {
		return 0
	}
	return math.Abs(s.Objective.Float())
}

// isUnsolved reports whether Newton's method should take another step. It stops at
// solvedLambda, or at the decrement's own noise if that is larger and still small.
func isUnsolved(n dense.Newton) bool {
	const mostExcused = 1e-3
	return n.Lambda > max(solvedLambda, min(n.Noise, mostExcused))
}

// optimal ends the run at its best step.
func (r *runner) optimal() *Outcome {
	if r.unsettled != "" {
		return ending(Inaccurate, r.unsettled)
	}
	return ending(Optimal, "")
}

// atRest ends a run whose objective has no slope at p.
func (r *runner) atRest(p *dense.Point) *Outcome {
	end := r.optimal()
	end.X = p.X()
	end.Objective, end.Gap = some(r.model.ObjectiveAt(end.X)), some(0)
	end.Multipliers = p.Form.Multipliers(p.U, make([]float64, len(p.S)))
	return end
}

// exhausted ends a run that rounding has brought to a halt.
func (r *runner) exhausted() *Outcome {
	best := r.past.best
	if best == nil {
		return ending(Stalled, message.NoBoundYet)
	}
	gap := best.Gap.Float()
	if gap <= r.tolerance*(1+best.size()) || best.isNearResolution() {
		return r.optimal()
	}
	return ending(Inaccurate, message.OutOfDigits(gap, r.tolerance))
}

// isNearResolution reports whether a step's gap is small beside the terms of the
// objective. They can be large although they cancel to an optimal value of zero.
func (s *Step) isNearResolution() bool {
	// This leaves eleven of the terms' sixteen digits.
	const mostLost = 1e5
	return s.Stage.form != nil && s.Gap.Float() <= mostLost*s.Stage.form.Resolution
}
