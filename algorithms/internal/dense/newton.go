package dense

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Newton is a full Newton step E, with the decrement and the metric behind it.
type Newton struct {
	E      []float64
	Lambda float64
	Metric linalg.Metric
	// Noise estimates the rounding error of Lambda.
	Noise float64
}

// NewtonIn returns −H⁻¹·gradient for the H of a metric. It leaves the Noise to the caller.
func NewtonIn(metric linalg.Metric, gradient []float64) Newton {
	y := metric.Whiten(gradient)
	for i := range y {
		y[i] = -y[i]
	}
	return Newton{E: metric.Unwhiten(y), Lambda: linalg.Norm(y), Metric: metric}
}

// NewtonAcross is NewtonIn among the directions orthogonal to normal. It also returns
// the multiple of normal that is nearest to the gradient.
func NewtonAcross(metric linalg.Metric, gradient, normal []float64) (n Newton, along float64) {
	y, c := metric.Whiten(gradient), metric.Whiten(normal)
	along = linalg.Dot(y, c) / linalg.Dot(c, c)
	rest := linalg.Along(linalg.Scaled(-1, y), along, c)
	return Newton{E: metric.Unwhiten(rest), Lambda: linalg.Norm(rest), Metric: metric}, along
}

// newtonWith is the Newton step of F plus a function whose gradient is pull, in the
// metric of their sum.
func (p *Point) newtonWith(metric linalg.Metric, pull []float64) Newton {
	n := NewtonIn(metric, linalg.Along(p.G, 1, pull))
	n.Noise = p.Noise*(1+n.Lambda) + 4*p.Form.RoundingOf(metric, pull)
	return n
}

// Newton is the Newton step of F_t.
func (p *Point) Newton(t float64) Newton {
	f := p.Form
	if f.L == nil {
		return p.NewtonFor(t, f.C)
	}
	metric := p.metricWith(nil, t)
	n := p.newtonWith(metric, linalg.Scaled(t, f.Slope(p.U)))
	n.Noise += 4 * t * f.RoundingOf(metric, f.C)
	return n
}

// NewtonFor is the Newton step of t·vᵀu + F.
func (p *Point) NewtonFor(t float64, v []float64) Newton {
	return p.newtonWith(p.Metric, linalg.Scaled(t, v))
}

// NewtonOnLevel is the Newton step of F that keeps a linear objective as it is. On the
// central path, slope is the weight t.
func (p *Point) NewtonOnLevel() (n Newton, slope float64) {
	n, along := NewtonAcross(p.Metric, p.G, p.Form.C)
	n.Noise = p.Noise*(1+n.Lambda) + 4*p.Form.RoundingOf(p.Metric, p.G)
	return n, -along
}

// NewtonBelowLevel is the Newton step of F − z·ln(level − f), where the level lies room
// above the objective here.
func (p *Point) NewtonBelowLevel(z, room float64) Newton {
	slope, pull := p.Form.Slope(p.U), z/room
	metric := p.metricWith(linalg.Scaled(math.Sqrt(z)/room, slope), pull)
	n := p.newtonWith(metric, linalg.Scaled(pull, slope))
	n.Noise += pull * p.ObjectiveNoise()
	return n
}
