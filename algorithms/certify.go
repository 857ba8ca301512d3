package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimHonestGap = claim("lemma-4.2.1", "error ≤ certified gap").hindsight()
	// Without a cone there is no dual point, and the bound is from later literature.
	claimHonestBound = claim("lemma-4.2.1", "error ≤ certified gap").hindsight().derived()
)

// dual returns z = (−F′(s) + F″(s)Ae)/t for the Newton step e of F_t. It
// satisfies Aᵀz + f′(u + e) = 0, and is inside the dual cone if λ < 1 (§4.5.3).
func (p *local) dual(t float64, n direction) []float64 {
	f := p.form
	z := linalg.Scaled(1/t, linalg.Sub(f.curve(p.s, linalg.Times(f.a, n.e)), p.dF))
	if f.l != nil {
		return z
	}
	// F″ magnifies the rounding in Ae, so Aᵀz + c is refined. It is updated and not
	// recomputed, since fresh rounding would be magnified again.
	residual := linalg.Along(f.c, 1, linalg.TransposeTimes(f.a, z))
	for range 8 {
		change := f.curve(p.s, linalg.Times(f.a, p.metric.Solve(residual)))
		z, residual = linalg.Sub(z, change), linalg.Sub(residual, linalg.TransposeTimes(f.a, change))
		if !(linalg.Norm(residual) > linalg.Epsilon*linalg.Norm(f.c)) {
			break
		}
	}
	return z
}

// gap bounds f(u) − f* from the Newton step of F_t, or is +Inf if λ ≥ 1. For
// cones it is the duality gap of dual. Other barriers have no dual point, and
// get the bound (ϑ + (λ + √ϑ)λ/(1 − λ))/t, which is not in the book.
func (p *local) gap(t float64, n direction) float64 {
	if !(t > 0 && n.lambda+n.noise < 1) {
		return math.Inf(1)
	}
	theta := p.form.theta
	excess := linalg.Dot(p.g, n.e)
	if p.form.cone == nil {
		excess = (n.lambda + math.Sqrt(theta)) * n.lambda / (1 - n.lambda)
	}
	return (theta+excess+n.noise*math.Sqrt(theta))/t + p.form.curvature(n.e) + p.objectiveNoise()
}

// repaired moves z, as little as possible in its own norm, to where
// Aᵀz + slope = 0, and reports whether it is still inside the dual cone.
func (f *form) repaired(z, slope []float64) ([]float64, bool) {
	shadow, inside := f.cone.Shadow(z)
	if !inside {
		return nil, false
	}
	metric, regular := linalg.NewMetric(f.cone.Root(shadow, f.a))
	if !regular {
		return nil, false
	}
	residual := func() []float64 { return linalg.Along(slope, 1, linalg.TransposeTimes(f.a, z)) }
	for range 2 {
		z = linalg.Sub(z, f.cone.Hessian(shadow, linalg.Times(f.a, metric.Solve(residual()))))
	}
	_, inside = f.cone.Shadow(z)
	return z, inside && linalg.Norm(residual()) <= 1e-12*(linalg.Norm(slope)+linalg.Norm(z)*linalg.MaxAbs(f.a.RawMatrix().Data))
}

// floor is the best lower bound on the optimal value that a run has proved.
type floor struct {
	// The bound is kept as a gap at a point, which avoids cancellation.
	u   []float64
	gap float64
}

// offer takes a gap at p into account and returns the best gap there.
func (b *floor) offer(p *local, gap float64) Number {
	if b.u != nil {
		gap = min(gap, b.gap+p.form.rise(b.u, p.u))
	}
	if linalg.Finite(gap) {
		b.u, b.gap = p.u, gap
	}
	return some(gap)
}

// hindsight returns the accurate solution of the form, or nil if there is none
// or the run is not checked.
func (r *runner) hindsight(f *form) *reference {
	if r.Unchecked || f.reference().optimum == nil {
		return nil
	}
	return f.reference()
}

// checkError checks a bound on f(u) − f*.
func (r *runner) checkError(l ledger, c *Claim, p *local, bound float64) {
	if known := r.hindsight(p.form); known != nil && linalg.Finite(bound) {
		l.within(known.gap+p.objectiveNoise()).check(c, p.form.rise(known.optimum.u, p.u)+known.excess, bound)
	}
}

// certify gives a step its gap and checks it.
func (r *runner) certify(step *Step, p *local, gap Number) {
	gap = some(gap.Float() + p.form.resolution)
	step.Gap = gap
	honest := claimHonestGap
	if p.form.cone == nil {
		honest = claimHonestBound
	}
	r.checkError(step.ledger(0), honest, p, gap.Float())
}

// isNearResolution reports whether a step's gap is small beside the terms of the
// objective. They can be large although they cancel to an optimal value of zero.
func (s *Step) isNearResolution() bool {
	// This leaves eleven of the terms' sixteen digits.
	const mostLost = 1e5
	return s.Stage.form != nil && s.Gap.Float() <= mostLost*s.Stage.form.resolution
}
