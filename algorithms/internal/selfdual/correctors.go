package selfdual

import "gonum.org/v1/gonum/floats"

// These are Gondzio's centrality correctors (1996). A step is cut short by a few products
// sᵢzᵢ that stray far from the rest. Each corrector pulls those back at a longer trial
// step, and costs one solve, which is little beside a large factorisation.

const (
	// A product strays if it is this factor below or above the target.
	strayFactor = 5
	// The trial step is longer by trialGain, and a corrector is kept if it wins leastWin of that.
	trialGain, leastWin = 0.3, 0.1
	// longStep is a length that is not worth another solve.
	longStep = 0.9
)

// mostCorrectors grows with what a factorisation costs beside a solve.
func (s *Solver) mostCorrectors() int {
	// A solve passes over each entry of the factor, and a dear factorisation takes this many times as long.
	const dear = 50
	if s.ldl.Work() > dear*float64(len(s.ldl.Value)) {
		return 4
	}
	return 2
}

// isLargePolyhedron reports a problem without curved cones, and of a size at which correctors pay.
func (s *Solver) isLargePolyhedron() bool {
	// With fewer half-spaces the steps are few and cheap as it is.
	const fewestHalfSpaces = 400
	return s.blocks == nil && s.HalfSpaces >= fewestHalfSpaces
}

// addCorrectors adds correctors to s.step for as long as they lengthen it, and counts them.
func (s *Solver) addCorrectors(target float64) (added int) {
	if !s.isLargePolyhedron() {
		return 0
	}
	alpha := s.stepLength()
	for added < s.mostCorrectors() && !(alpha >= longStep) {
		trial := min(1, alpha+trialGain)
		// The scratch keeps the direction as it is, in case the corrector fails.
		s.step, s.scratch = s.scratch, s.step
		s.findCorrectedDirection(s.scratch, target, trial)
		longer := s.stepLength()
		if !(longer >= alpha+leastWin*(trial-alpha)) {
			s.step, s.scratch = s.scratch, s.step
			break
		}
		alpha = longer
		added++
	}
	return added
}

// findCorrectedDirection sets s.step to d plus a corrector for the products that stray at a trial step along d.
func (s *Solver) findCorrectedDirection(d variables, target, trial float64) {
	v := s.now
	for i := s.Equalities; i < len(v.s); i++ {
		product := (v.s[i] + trial*d.s[i]) * (v.z[i] + trial*d.z[i])
		s.w[i] = pullOn(product, target) / v.s[i]
	}
	tauKappa := (v.tau + trial*d.tau) * (v.kappa + trial*d.kappa)
	s.solveStep(0, pullOn(tauKappa, target))
	floats.Add(s.step.x, d.x)
	floats.Add(s.step.s, d.s)
	floats.Add(s.step.z, d.z)
	s.step.tau += d.tau
	s.step.kappa += d.kappa
}

// pullOn returns the change that brings a product back among the others. A huge
// product does not block the step, so the pull on it is limited.
func pullOn(product, target float64) float64 {
	low, high := target/strayFactor, target*strayFactor
	switch {
	case product < low:
		return low - product
	case product > high:
		return max(high-product, -high)
	}
	return 0
}
