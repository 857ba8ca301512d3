package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// local is the barrier's expansion at an interior point of a form.
type local struct {
	form *form
	u, s []float64
	// value is F(s), dF is F′(s), and g = −AᵀF′(s).
	value float64
	dF, g []float64
	// root is R·A, and metric its triangular form: H = rootᵀroot.
	root   *mat.Dense
	metric linalg.Metric
	// noise estimates, in the local norm, how far rounding has moved the slack.
	noise float64
}

// at expands the barrier at u. It returns nil outside the set, and where H is
// singular.
func (f *form) at(u []float64) *local {
	p := &local{form: f, u: u, s: f.slack(u)}
	if p.value = f.barrier.Value(p.s); f.a == nil || !linalg.Finite(p.value) {
		return nil
	}
	p.dF = f.barrier.Gradient(p.s)
	p.g = linalg.TransposeTimes(f.a, p.dF)
	for j := range p.g {
		p.g[j] = -p.g[j]
	}
	p.root = f.barrier.Root(p.s, f.a)
	var regular bool
	if p.metric, regular = linalg.NewMetric(p.root); !regular {
		return nil
	}
	for i, weight := range p.dF {
		size := math.Abs(f.b[i])
		for j, a := range f.a.RawRowView(i) {
			size += math.Abs(a * u[j])
		}
		p.noise += 4 * linalg.Epsilon * math.Abs(weight) * size
	}
	return p
}

// direction is a full Newton step e, with the decrement and metric behind it.
type direction struct {
	e      []float64
	lambda float64
	metric linalg.Metric
	// noise estimates the rounding error of lambda.
	noise float64
}

func newtonDirection(metric linalg.Metric, gradient []float64) direction {
	y := metric.Whiten(gradient)
	for i := range y {
		y[i] = -y[i]
	}
	return direction{e: metric.Unwhiten(y), lambda: linalg.Norm(y), metric: metric}
}

// newtonFor is the Newton step of t·vᵀu + F.
func (p *local) newtonFor(t float64, v []float64) direction {
	return p.newtonIn(p.metric, linalg.Scaled(t, v))
}

func (p *local) newtonIn(metric linalg.Metric, pull []float64) direction {
	n := newtonDirection(metric, linalg.Along(p.g, 1, pull))
	n.noise = p.noise*(1+n.lambda) + 4*p.form.roundingOf(metric, pull)
	return n
}

// roundingOf estimates the dual norm of the rounding error in a gradient. In a
// chart with units it takes each coordinate at the metric's own scale, since the
// units are only a guess at that.
func (c chart) roundingOf(metric linalg.Metric, gradient []float64) float64 {
	if c.units == nil {
		return metric.RoundingOf(gradient)
	}
	root := metric.Root()
	size, independence := 0.0, 1.0
	for j, g := range gradient {
		length := mat.Norm(root.ColView(j), 2)
		size = math.Hypot(size, g/length)
		independence = min(independence, math.Abs(root.At(j, j))/length)
	}
	return linalg.Epsilon * size / independence
}

// newton is the Newton step of F_t = t·f + F.
func (p *local) newton(t float64) direction {
	metric := p.metric
	if p.form.l != nil {
		metric, _ = linalg.NewMetric(p.metric.Root(), linalg.ScaledMatrix(math.Sqrt(t), p.form.l))
	}
	n := p.newtonIn(metric, linalg.Scaled(t, p.form.slope(p.u)))
	if p.form.l != nil {
		n.noise += 4 * t * p.form.roundingOf(metric, p.form.c)
	}
	return n
}

// centreDistance is λ(F, u), the decrement of the barrier alone.
func (p *local) centreDistance() float64 { return p.metric.DualNorm(p.g) }

// damped returns the end of the damped step, u + e/(1+λ).
func (p *local) damped(n direction) []float64 { return linalg.Along(p.u, 1/(1+n.lambda), n.e) }

// fall returns F_t(p) − F_t(v).
func (p *local) fall(t float64, v []float64) float64 {
	return p.value - p.form.barrier.Value(p.form.slack(v)) - t*p.form.rise(p.u, v)
}

// valueNoise estimates the rounding error of fall.
func (p *local) valueNoise(t float64) float64 {
	return 4*p.noise + 16*linalg.Epsilon*math.Abs(p.value) + t*p.objectiveNoise()
}

// objectiveNoise estimates the rounding error of the objective's value.
func (p *local) objectiveNoise() float64 {
	size := math.Abs(p.form.offset) + 2*p.form.curvature(p.u)
	for j, c := range p.form.c {
		size += math.Abs(c * p.u[j])
	}
	return 4 * linalg.Epsilon * size
}

// backtrack shrinks a full step until F_t falls by 1% of what its slope
// promises, but never settles for less than the damped step achieves.
func (p *local) backtrack(t float64, n direction, shrink float64) float64 {
	damped := 1 / (1 + n.lambda)
	enough := p.fall(t, p.damped(n))
	for sigma := 1.0; sigma > damped; sigma *= shrink {
		if p.fall(t, linalg.Along(p.u, sigma, n.e)) >= max(enough, 0.01*sigma*n.lambda*n.lambda) {
			return sigma
		}
	}
	return damped
}

// runaway is how far, relative to its start, a search goes before it gives up.
const runaway = 1e8

// centred minimises F_t until λ is below the tolerance or its own noise. It
// returns nil if there seems to be no minimiser. No method's iterates come from
// here, so it takes whatever steps are fastest.
func (p *local) centred(t, tolerance float64) *local {
	limit := runaway * (1 + linalg.Norm(p.u) + linalg.MaxAbs(p.form.b))
	for range 500 {
		n := p.newton(t)
		if n.lambda <= max(tolerance, min(n.noise, 0.1)) {
			return p
		}
		sigma := 1.0
		if n.lambda > lambdaStar {
			sigma = p.backtrack(t, n, 0.5)
			for k := 0; k < 3 && sigma >= 1 && p.fall(t, linalg.Along(p.u, 2*sigma, n.e)) > p.fall(t, linalg.Along(p.u, sigma, n.e)); k++ {
				sigma *= 2
			}
		}
		if p = p.form.at(linalg.Along(p.u, sigma, n.e)); p == nil || linalg.Norm(p.u) > limit || p.form.ctx.Err() != nil {
			return nil
		}
	}
	return nil
}

// curve returns F″(s)·ds.
func (f *form) curve(s, ds []float64) []float64 {
	var product []float64
	for _, factor := range f.factors {
		k := factor.Dim()
		if cone, is := factor.(barriers.Cone); is {
			product = append(product, cone.Hessian(s[:k], ds[:k])...)
		} else {
			root := factor.Root(s[:k], linalg.Identity(k))
			product = append(product, linalg.TransposeTimes(root, linalg.Times(root, ds[:k]))...)
		}
		s, ds = s[k:], ds[k:]
	}
	return slices.Clip(product)
}
