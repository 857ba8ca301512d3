package selfdual

import (
	"iter"

	"gonum.org/v1/gonum/floats"
)

// Questions about the neighbourhood of the iterate, all answered with its factors.

// Correction returns the least change of x and z, in the iterate's own metric, that removes the
// residuals rx = Px + c + Aᵀz and rz = Ax + s − b. It reports false if the iterate
// has no metric.
func (s *Solver) Correction(rx, rz []float64) (Iterate, bool) {
	if !s.prepare() {
		return Iterate{}, false
	}
	floats.ScaleTo(s.p, -1, s.frame.costIn(rx))
	floats.ScaleTo(s.q, -1, s.frame.slackIn(s.original, rz))
	clear(s.w)
	s.harmless = 0
	s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	return Iterate{X: s.frame.directionOut(1, s.step.x), Z: s.frame.pricesOut(s.original, 1, s.step.z)}, true
}

// Restoring visits the present iterate, and then up to so many more that keep its μ
// but have ever smaller residuals. Afterwards the solver is where it was.
func (s *Solver) Restoring(steps int) iter.Seq[Iterate] {
	return func(yield func(Iterate) bool) {
		if !yield(s.Iterate()) {
			return
		}
		var home variables
		home.set(s.now)
		for range steps {
			if !s.restore() || !yield(s.Iterate()) {
				break
			}
		}
		s.now = home
		s.moved()
	}
}

// restore takes a Newton step towards feasibility, with τ and μ held.
func (s *Solver) restore() bool {
	if !s.prepare() {
		return false
	}
	s.aim(s.Mu(), false)
	floats.ScaleTo(s.p, -1, s.rx)
	floats.ScaleTo(s.q, -1, s.rz)
	s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	s.step.tau, s.step.kappa = 0, 0
	s.completeSlacks(0)
	return s.advance(s.stepLength()) > 0
}

// Remaining returns the predictor's estimate of the way from the iterate to the optimum.
func (s *Solver) Remaining() (Iterate, bool) {
	if !s.prepare() {
		return Iterate{}, false
	}
	s.aim(0, false)
	floats.ScaleTo(s.p, -1, s.rx)
	floats.ScaleTo(s.q, -1, s.rz)
	s.estimateStep()
	s.completeSlacks(0)
	return s.directionOut(1/s.now.tau, s.step), true
}
