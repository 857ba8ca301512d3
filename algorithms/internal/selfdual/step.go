package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// stepFraction is how much of the way to the boundary a step goes.
	stepFraction = 0.99
	// shortestStep is the least α that counts as progress. A shorter one changes μ in its last digits only.
	shortestStep = 1e-8
	// poorStep is the α below which an iterate is taken to have strayed from the central path.
	poorStep = 0.1
)

// Move describes one step.
type Move struct {
	// Predicted is the step length that the predictor alone would allow.
	Predicted float64
	// Sigma is the share of μ that the corrector aims at, and Alpha its length.
	Sigma, Alpha float64
	// Correctors counts the further corrections that lengthened the step. With any,
	// μ no longer falls by exactly what Sigma and Alpha say.
	Correctors int
	// Centred reports that the corrector was given up for a step that only centres.
	Centred bool
	// Aim is where the predictor alone would have led.
	Aim []float64
	// ResidualError and GapError estimate what rounding adds to the residual and to μ.
	ResidualError, GapError float64
}

// Step takes one predictor-corrector step, and reports false if rounding has
// made that impossible. Each find method leaves its direction in s.step.
func (s *Solver) Step() (Move, bool) {
	var m Move
	mu, tau := s.Mu(), s.now.tau

	s.findResiduals()
	if err := s.scale(); err != nil {
		return m, false
	}
	if err := s.factorize(); err != nil {
		return m, false
	}

	s.findAffineDirection()
	m.Predicted = min(1, s.lengthToBoundary())
	m.Aim = s.pointAlong(stepFraction * m.Predicted)
	m.Sigma = centringParameter(m.Predicted)

	s.findCombinedDirection(m.Sigma, mu)
	m.Correctors = s.addCorrectors(m.Sigma * mu)
	m.Alpha = s.stepLength()
	if m.Alpha < poorStep && !s.Symmetric() {
		// Cones without Nesterov-Todd scaling need to be near the path, so this step only centres.
		m.Sigma, m.Centred = 1, true
		s.findCentringDirection(mu)
		m.Alpha = s.stepLength()
	}

	m.Alpha = s.moveUpTo(m.Alpha)
	if m.Alpha == 0 {
		return m, false
	}
	m.ResidualError, m.GapError = s.roundingErrors(mu, tau)
	return m, true
}

// centringParameter is Mehrotra's σ: the further the affine direction can go, the less centring is needed.
func centringParameter(affineLength float64) float64 { return math.Pow(1-affineLength, 3) }

// lengthToBoundary returns the longest step along s.step that stays in the cones.
func (s *Solver) lengthToBoundary() float64 {
	v, d := s.now, s.step
	rate := min(d.tau/v.tau, d.kappa/v.kappa)
	for i := s.Equalities; i < s.LinearRows(); i++ {
		if d.s[i] < rate*v.s[i] {
			rate = d.s[i] / v.s[i]
		}
		if d.z[i] < rate*v.z[i] {
			rate = d.z[i] / v.z[i]
		}
	}
	longest := stepTo(rate)
	for _, b := range s.blocks {
		longest = min(longest, b.lengthToBoundary())
	}
	return longest
}

// stepLength goes most of the way to the boundary, but no further than keeps every
// cone without Nesterov-Todd scaling near the central path.
func (s *Solver) stepLength() float64 {
	// Shortening by this factor gives away at most a fifth of the step.
	const backtrack = 0.8
	alpha := min(1, stepFraction*s.lengthToBoundary())
	if s.Symmetric() {
		return alpha
	}
	for alpha > shortestStep && !s.isNearPathAt(alpha) {
		alpha *= backtrack
	}
	return alpha
}

func (s *Solver) isNearPathAt(alpha float64) bool {
	s.scratch.setAlong(s.now, alpha, s.step)
	mu := s.muOf(s.scratch)
	for _, b := range s.blocks {
		cone, isNonsymmetric := b.scaling.(*nonsymmetric)
		if isNonsymmetric && !cone.isNearPath(b.Part(s.scratch.s), b.Part(s.scratch.z), mu) {
			return false
		}
	}
	return true
}

// pointAlong returns x/τ after a step of length α, in the user's units.
func (s *Solver) pointAlong(alpha float64) []float64 {
	x := floats.AddScaledTo(s.scratch.x, s.now.x, alpha, s.step.x)
	return s.frame.pointOut(1/(s.now.tau+alpha*s.step.tau), x)
}

// moveUpTo moves by α along s.step, or by less if rounding would put that outside a
// cone. It returns how far it went, which is zero if it could make no progress.
func (s *Solver) moveUpTo(alpha float64) float64 {
	// If a quarter of the step is still outside, the iterate is on the boundary but for rounding.
	const tries = 3
	for range tries {
		s.scratch.setAlong(s.now, alpha, s.step)
		if !(alpha > shortestStep) || !linalg.Finite(s.muOf(s.scratch), length(s.scratch.x)) {
			return 0
		}
		s.swapWithScratch()
		// Scaling is the test for an interior point, and the next step needs it anyway.
		if err := s.scale(); err == nil {
			return alpha
		}
		s.swapWithScratch()
		alpha /= 2
	}
	return 0
}

// roundingErrors estimates what the step just taken has added to the residual and to μ.
// It takes μ and τ as they were before the step.
func (s *Solver) roundingErrors(mu, tau float64) (residual, gap float64) {
	// Errors in n entries add up like √n, and this factor covers the few operations on each.
	const operations = 4
	size := 1 + length(s.now.x) + length(s.now.z) + length(s.now.s)
	residual = s.unsolved*(1+math.Abs(s.step.tau/tau)) + linalg.Epsilon*size*s.largest
	residual *= operations * math.Sqrt(float64(len(s.B)+len(s.C)))
	gap = residual * size / (s.theta + 1)
	if s.blocks != nil {
		// A cone's H⁻¹ has entries of size 1/μ, which cancel in H⁻¹Δs.
		gap += linalg.Epsilon * size * length(s.step.s) / mu / (s.theta + 1)
	}
	return residual, gap
}
