package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

// centre finds the analytic centre to full accuracy by the three stages of
// Newton's method, for the methods that must start exactly there.
func (r *runner) centre(p *local) (*local, *Outcome) {
	f, rule := p.form, newStepRule("book", 0.5)
	stage := newStage(f, "preliminary", "thm-2.2.3")
	stage.Thresholds = []Constant{{"λ*", lambdaStar}}
	if end := r.record(r.startOfPath(stage.asStart(), p, newtonTolerance)); end != nil {
		return nil, end
	}
	for n := p.newton(0); n.lambda > max(newtonTolerance, min(n.noise, 1e-3)); {
		from, before := p, n
		_, sigma := rule(n.lambda)
		if p = r.move(p, linalg.Along(p.u, sigma, n.e)); p == nil {
			return nil, r.exhausted()
		}
		r.spend(stage, 1)
		n = p.newton(0)
		step, was, is, length := r.step(stage, p), before.lambda, n.lambda, sigma*before.lambda
		step.Decrement, step.Length = some(is), some(sigma)
		step.ledger(n.noise+8*before.noise*(1+was)*(1+was)*(1+was)).check(claimAnyDecrement, is, was*(1-sigma-length+2*sigma*length)/(1-length)/(1-length))
		step.ledger(from.valueNoise(0)+p.valueNoise(0)+before.noise).check(claimAnyFall, length*(1+was)+math.Log1p(-length), from.fall(0, p.u))
		step.describe = func(s *scenery, p *local) {
			s.say("This method starts from the exact centre. A Newton step on the barrier took λ from %s to %s.", was, is)
			s.aimAt(p, 0)
		}
		if end := r.record(step); end != nil {
			return nil, end
		}
	}
	return p, nil
}

// restricted is the Newton step of a function with the given gradient among the
// directions orthogonal to normal. along is the multiple of normal that is
// nearest to the gradient.
func restricted(metric linalg.Metric, gradient, normal []float64) (n direction, along float64) {
	y, c := metric.Whiten(gradient), metric.Whiten(normal)
	along = linalg.Dot(y, c) / linalg.Dot(c, c)
	rest := linalg.Along(linalg.Scaled(-1, y), along, c)
	return direction{e: metric.Unwhiten(rest), lambda: linalg.Norm(rest), metric: metric}, along
}

// firstRadius is the root below 1 of ρ/(1−ρ)² = λ: a move of that local length
// from a minimiser leaves a decrement of at most λ.
func firstRadius(lambda float64) float64 { return 2 * lambda / (1 + 2*lambda + math.Sqrt(1+4*lambda)) }
