package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// stepFraction is how much of the way to the boundary a step goes.
	stepFraction = 0.99
	// shortestStep is the least α that counts as progress.
	shortestStep = 1e-8
	// poorStep is the α below which cones without scaling are centred instead.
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
	// Aim is where the predictor alone would have led.
	Aim []float64
	// ResidualError and GapError estimate what rounding adds to the residual and to μ.
	ResidualError, GapError float64
}

// Step takes one predictor-corrector step, and reports false if rounding has
// made that impossible.
func (s *Solver) Step() (Move, bool) {
	if !s.prepare() {
		return Move{}, false
	}
	s.predict()
	for s.brokeDown() && s.stiffen() {
		s.predict()
	}
	move := Move{Predicted: min(1, s.reach())}
	move.Aim = s.pointAlong(stepFraction * move.Predicted)

	move.Sigma = math.Pow(1-move.Predicted, 3)
	s.direction(move.Sigma, true)
	move.Alpha = s.stepLength()
	if move.Alpha < poorStep && !s.Symmetric() {
		move.Sigma = 1
		s.direction(1, false)
		move.Alpha = s.stepLength()
	}
	move.Alpha, move.Correctors = s.lengthen(move.Sigma, move.Alpha)
	unsolved := s.unsolved
	if move.Alpha = s.advance(move.Alpha); move.Alpha == 0 {
		return move, false
	}
	move.ResidualError, move.GapError = s.roundingErrors(unsolved)
	return move, true
}

// predict sets s.perTau, and s.step to the direction towards μ = 0.
func (s *Solver) predict() {
	s.aim(0, false)
	floats.ScaleTo(s.p, -1, s.rx)
	floats.ScaleTo(s.q, -1, s.rz)
	s.estimateStep()
	s.solvePerTau()
	s.completeStep(1, -s.now.tau*s.now.kappa)
}

// estimateStep solves for a Δx and Δz that no step is taken along, and so saves their
// refinement where that takes time.
func (s *Solver) estimateStep() {
	if s.isLargePolyhedron() {
		s.solveRoughly(s.step.x, s.step.z, s.p, s.q, s.w)
	} else {
		s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	}
}

// solvePerTau finds how x and z change with τ, beyond growing in proportion. Solving
// for the whole change, with −c and b on the right, would cancel terms of size 1/μ.
// It has the predictor's p and q.
func (s *Solver) solvePerTau() {
	// The right side is w = −z − H⁻¹s, and Nesterov-Todd scaling has H⁻¹s = z.
	// No Δs is needed here, so its storage serves for w.
	w := floats.ScaleTo(s.perTau.s, -2, s.now.z)
	for _, b := range s.blocks {
		if cone, is := b.scaling.(*nonsymmetric); is {
			cone.aim(b.Part(w), -cone.mu, false)
		}
	}
	s.solve(s.perTau.x, s.perTau.z, s.p, s.q, w)
}

// brokeDown reports whether rounding made the matrix indefinite, to the point where
// the solves leave more than the residual that they are to remove.
func (s *Solver) brokeDown() bool { return s.indefinite && !(s.unsolved <= s.Residual()) }

// stiffen factorises again with larger pivots, and keeps them for later steps. It
// reports false if they would be too far from the truth.
func (s *Solver) stiffen() bool {
	const growth, stiffest = 4, 1e-12
	if s.ldl.Stiffening > stiffest {
		return false
	}
	s.ldl.Stiffening *= growth
	s.prepared = false
	return s.prepare()
}

// pointAlong returns x/τ after a step of length α, in the user's units.
func (s *Solver) pointAlong(alpha float64) []float64 {
	floats.AddScaledTo(s.next.x, s.now.x, alpha, s.step.x)
	return s.frame.pointOut(1/(s.now.tau+alpha*s.step.tau), s.next.x)
}

// advance moves by α along s.step, or by less if rounding would put that outside a
// cone. It returns how far it went, which is zero if it could make no progress.
func (s *Solver) advance(alpha float64) float64 {
	const retreats = 3
	for range retreats {
		s.next.moveFrom(s.now, alpha, s.step)
		if !(alpha > shortestStep) || !linalg.Finite(s.muOf(s.next), length(s.next.x)) {
			break
		}
		s.now, s.next = s.next, s.now
		s.moved()
		if s.blocks == nil || s.prepare() {
			return alpha
		}
		s.now, s.next = s.next, s.now
		s.moved()
		alpha /= 2
	}
	return 0
}

// roundingErrors estimates what the step just taken has added to the residual and to μ.
func (s *Solver) roundingErrors(unsolved float64) (residual, gap float64) {
	size := 1 + length(s.now.x) + length(s.now.z) + length(s.now.s)
	residual = unsolved*(1+math.Abs(s.step.tau/s.next.tau)) + linalg.Epsilon*size*s.largest
	residual *= 4 * math.Sqrt(float64(len(s.B)+len(s.C)))
	gap = residual * size / (s.theta + 1)
	if s.blocks != nil {
		// A cone's H⁻¹ has entries of size 1/μ, which cancel in H⁻¹Δs.
		gap += linalg.Epsilon * size * length(s.step.s) / s.muOf(s.next) / (s.theta + 1)
	}
	return residual, gap
}

// aim sets s.w, so that the products of slacks and prices head for the target. With
// correct it adds the second-order terms of the direction that s.step holds.
func (s *Solver) aim(target float64, correct bool) {
	v, d := s.now, s.step
	for i := s.Equalities; i < s.LinearRows(); i++ {
		excess := target - v.s[i]*v.z[i]
		if correct {
			excess -= d.s[i] * d.z[i]
		}
		s.w[i] = excess / v.s[i]
	}
	for _, b := range s.blocks {
		b.aim(b.Part(s.w), target, correct)
	}
}

// direction sets s.step to the Newton direction towards σμ.
func (s *Solver) direction(sigma float64, correct bool) {
	v, d, target := s.now, &s.step, sigma*s.Mu()
	s.aim(target, correct)
	excess := target - v.tau*v.kappa
	if correct {
		excess -= d.tau * d.kappa
	}
	s.solveStep(1-sigma, excess)
}

// solveStep sets s.step to the direction that removes a share of the residuals, has
// s.w for the products of slacks and prices, and adds excess to τκ.
func (s *Solver) solveStep(share, excess float64) {
	floats.ScaleTo(s.p, -share, s.rx)
	floats.ScaleTo(s.q, -share, s.rz)
	s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	s.completeStep(share, excess)
}

// completeStep adds Δτ, Δκ and Δs to the Δx and Δz that were solved for with τ held.
func (s *Solver) completeStep(share, excess float64) {
	v, d := s.now, &s.step
	slope := func(d variables) float64 {
		return linalg.Dot(s.C, d.x) + linalg.Dot(s.B, d.z) + 2*linalg.Dot(s.px, d.x)/v.tau
	}
	growth := (share*s.rtau + excess/v.tau + slope(*d)) / (2*v.kappa - s.rtau - slope(s.perTau))
	d.tau, d.kappa = growth*v.tau, excess/v.tau-growth*v.kappa
	floats.AddScaled(d.x, growth, s.perTau.x)
	floats.AddScaled(d.z, growth, s.perTau.z)
	floats.AddScaled(d.z, growth, v.z)
	floats.AddScaled(s.q, -growth, s.rz)
	s.completeSlacks(growth)
	floats.AddScaled(d.x, growth, v.x)
}

// completeSlacks sets Δs from the rest of s.step, in which x does not yet grow with τ.
func (s *Solver) completeSlacks(growth float64) {
	d := s.step
	clear(d.s[:s.Equalities])
	for i := s.Equalities; i < len(d.s); i++ {
		if i < len(s.ratio) && s.ratio[i] < 1 {
			// A tiny slack would drown in the rounding error of AΔx.
			d.s[i] = s.ratio[i] * (s.w[i] - d.z[i])
		} else {
			d.s[i] = s.q[i] - s.A.RowTimes(i, d.x) + growth*s.now.s[i]
		}
	}
}

// reach returns the longest step along s.step that stays in the cones.
func (s *Solver) reach() float64 {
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
		longest = min(longest, b.reach(b.Part(d.s), b.Part(d.z)))
	}
	return longest
}

// stepLength goes most of the way to the boundary, but no further than keeps every
// cone without Nesterov-Todd scaling near the central path.
func (s *Solver) stepLength() float64 {
	const backtrack = 0.8
	alpha := min(1, stepFraction*s.reach())
	if s.Symmetric() {
		return alpha
	}
	for alpha > shortestStep && !s.nearPathAt(alpha) {
		alpha *= backtrack
	}
	return alpha
}

func (s *Solver) nearPathAt(alpha float64) bool {
	s.next.moveFrom(s.now, alpha, s.step)
	mu := s.muOf(s.next)
	for _, b := range s.blocks {
		if cone, is := b.scaling.(*nonsymmetric); is && !cone.nearPath(b.Part(s.next.s), b.Part(s.next.z), mu) {
			return false
		}
	}
	return true
}
