package dense

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Runaway is how far, relative to its start, a search goes before it gives up. Half of
// the start's digits are lost by then.
const Runaway = 1e8

// Backtrack shrinks a full step of F_t until the function falls by enough, and returns
// its length. It never settles for less than the damped step achieves.
func (p *Point) Backtrack(t float64, n Newton, shrink float64) float64 {
	// This is Armijo's rule: the share of what the slope promises that a step must gain.
	const sufficient = 0.01
	damped := estimate.DampedLength(n.Lambda)
	dampedFall := p.Fall(t, p.Along(damped, n.E))
	for sigma := 1.0; sigma > damped; sigma *= shrink {
		if p.Fall(t, p.Along(sigma, n.E)) >= max(dampedFall, sufficient*sigma*n.Lambda*n.Lambda) {
			return sigma
		}
	}
	return damped
}

// Centred minimises F_t until λ is below the tolerance or its own noise. It returns nil
// if there seems to be no minimiser, or if the minimiser lies far round a curved boundary,
// along which steps creep. No method's iterates come from here, so it takes whatever steps
// are fastest.
func (p *Point) Centred(t, tolerance float64) *Point {
	const (
		// Where there is a minimiser, a few dozen steps find it as a rule.
		mostSteps = 500
		// Noise excuses no larger decrement, since the point must be near the path.
		mostNoise = 0.1
	)
	limit := Runaway * (1 + linalg.Norm(p.U) + linalg.MaxAbs(p.Form.B))
	for range mostSteps {
		n := p.Newton(t)
		if n.Lambda <= max(tolerance, min(n.Noise, mostNoise)) {
			return p
		}
		p = p.Moved(p.fastestLength(t, n), n.E)
		if p == nil || linalg.Norm(p.U) > limit || p.Form.Context.Err() != nil {
			return nil
		}
	}
	return nil
}

// fastestLength shortens a step that is too long, and stretches one that is too short,
// as Newton's is when it leads away from a near boundary.
func (p *Point) fastestLength(t float64, n Newton) float64 {
	// A longer step could land hard against the opposite boundary.
	const longest = 8
	if !(n.Lambda > estimate.LambdaStar) {
		return 1
	}
	sigma := p.Backtrack(t, n, 0.5)
	for sigma >= 1 && sigma < longest && p.Fall(t, p.Along(2*sigma, n.E)) > p.Fall(t, p.Along(sigma, n.E)) {
		sigma *= 2
	}
	return sigma
}

// HasMinimiser reports whether F_t was seen to have one. A point with λ < 1 proves that
// (Theorem 2.2.2).
func (p *Point) HasMinimiser(t float64) bool {
	// This leaves a margin below 1 for rounding.
	const proof = 0.9
	return p.Centred(t, proof) != nil
}
