package selfdual

import (
	"gonum.org/v1/gonum/floats"
)

// Gondzio's centrality correctors (1996). A step is cut short by a few products sᵢzᵢ
// that stray far from the rest. Each corrector pulls those back at a longer trial
// step, and costs one solve, which is little beside a large factorisation.

const (
	// A product strays if it is this factor below or above the target.
	stray = 5
	// The trial step is this much longer, and the corrector must win this share of that.
	ambition, leastWin = 0.3, 0.1
	// longStep is a length that is not worth improving on.
	longStep = 0.9
)

// mostCorrectors grows with what a factorisation costs beside a solve.
func (s *Solver) mostCorrectors() int {
	const dear = 50
	if s.ldl.Work() > dear*float64(len(s.ldl.Value)) {
		return 4
	}
	return 2
}

// isLargePolyhedron reports a problem without curved cones, and of a size at which
// correctors pay.
func (s *Solver) isLargePolyhedron() bool {
	const halfSpaces = 400
	return s.blocks == nil && s.HalfSpaces >= halfSpaces
}

// lengthen corrects s.step for as long as that lengthens it. It returns the new length,
// and how many correctors it kept.
func (s *Solver) lengthen(sigma, alpha float64) (float64, int) {
	if !s.isLargePolyhedron() {
		return alpha, 0
	}
	for kept := range s.mostCorrectors() {
		if alpha >= longStep {
			return alpha, kept
		}
		trial := min(1, alpha+ambition)
		s.correctStrays(sigma*s.Mu(), trial)
		longer := s.stepLength()
		if !(longer >= alpha+leastWin*(trial-alpha)) {
			s.step, s.next = s.next, s.step
			return alpha, kept
		}
		alpha = longer
	}
	return alpha, s.mostCorrectors()
}

// correctStrays adds a corrector to s.step, and leaves the step as it was in s.next.
func (s *Solver) correctStrays(target, trial float64) {
	s.step, s.next = s.next, s.step
	v, before := s.now, s.next
	pull := func(u, du, w, dw float64) float64 {
		product := (u + trial*du) * (w + trial*dw)
		if product < target/stray {
			return target/stray - product
		}
		if product > target*stray {
			return max(target*stray-product, -target*stray)
		}
		return 0
	}
	for i := s.Equalities; i < len(v.s); i++ {
		s.w[i] = pull(v.s[i], before.s[i], v.z[i], before.z[i]) / v.s[i]
	}
	s.solveStep(0, pull(v.tau, before.tau, v.kappa, before.kappa))
	floats.Add(s.step.x, before.x)
	floats.Add(s.step.s, before.s)
	floats.Add(s.step.z, before.z)
	s.step.tau += before.tau
	s.step.kappa += before.kappa
}
