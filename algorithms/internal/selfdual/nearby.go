package selfdual

import (
	"iter"

	"gonum.org/v1/gonum/floats"
)

// These questions about the neighbourhood of the iterate are all answered with its factors.

// Correction returns the least change of x and z, in the iterate's own metric, that removes the
// residuals rx = Px + c + Aᵀz and rz = Ax + s − b. It reports false if the iterate
// has no metric.
func (s *Solver) Correction(rx, rz []float64) (Iterate, bool) {
	if err := s.prepare(); err != nil {
		return Iterate{}, false
	}
	floats.ScaleTo(s.p, -1, s.frame.costIn(rx))
	floats.ScaleTo(s.q, -1, s.frame.slackIn(s.original, rz))
	clear(s.w)
	s.solveRoughly(s.step.x, s.step.z, s.p, s.q, s.w)
	// A proof needs every digit, so no residual is harmless.
	s.refine(0, s.step.x, s.step.z, s.p, s.q, s.w)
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
			moved := s.stepTowardsFeasibility()
			if !moved || !yield(s.Iterate()) {
				break
			}
		}
		s.now = home
		s.moved()
	}
}

// stepTowardsFeasibility takes a Newton step with τ and μ held, and reports whether it could.
func (s *Solver) stepTowardsFeasibility() bool {
	if err := s.prepare(); err != nil {
		return false
	}
	s.aimProducts(s.Mu(), firstOrderTerms)
	s.aimResiduals(1)
	s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	s.step.tau, s.step.kappa = 0, 0
	s.completeSlacks(0)
	s.passDirectionToCones()
	alpha := s.moveUpTo(s.stepLength())
	return alpha > 0
}

// Remaining returns the predictor's estimate of the way from the iterate to the optimum.
func (s *Solver) Remaining() (Iterate, bool) {
	if err := s.prepare(); err != nil {
		return Iterate{}, false
	}
	s.solveAffineWithTauHeld()
	s.completeSlacks(0)
	return s.directionOut(1/s.now.tau, s.step), true
}
