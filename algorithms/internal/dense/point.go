package dense

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/search"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Point is the barrier's expansion at an interior point of a form.
type Point struct {
	Form *Form
	// U is the point, and S its slack.
	U, S []float64
	// Value is F(s), DF is F′(s), and G = −AᵀF′(s).
	Value float64
	DF, G []float64
	// Root is R·A, and Metric its triangular form: H = RootᵀRoot. Root is nil where the
	// form is taken by blocks; see [Point.WeighedMap].
	Root   *mat.Dense
	Metric linalg.Metric
	// Noise estimates, in the local norm, how far rounding has moved the slack.
	Noise float64

	root Root
}

// At expands the barrier at u. It returns nil outside the set, where H is singular, and if it is cut short.
func (f *Form) At(u []float64) *Point {
	if f.IsCutShort() {
		return nil
	}
	p := &Point{Form: f, U: u, S: f.Slack(u)}
	p.Value = f.Barrier.Value(p.S)
	if f.A == nil || !linalg.Finite(p.Value) {
		return nil
	}
	p.DF = f.Barrier.Gradient(p.S)
	p.G = f.Map().TransposeTimes(p.DF)
	for j := range p.G {
		p.G[j] = -p.G[j]
	}
	p.root = f.Map().Root(p.S)
	p.Root = p.root.Dense
	metric, regular := p.root.Metric()
	if !regular {
		return nil
	}
	p.Metric = metric
	p.Noise = p.slackNoise()
	return p
}

// slackNoise weighs the rounding error of each slack by the barrier's slope in it.
func (p *Point) slackNoise() float64 {
	a, noise := p.Form.Map(), 0.0
	for i, weight := range p.DF {
		size := a.AddSizes(math.Abs(p.Form.B[i]), i, 1, p.U)
		noise += 4 * linalg.Epsilon * math.Abs(weight) * size
	}
	return noise
}

// Along returns u + αd, which need not be inside.
func (p *Point) Along(alpha float64, d []float64) []float64 { return linalg.Along(p.U, alpha, d) }

// Moved expands the barrier at u + αd. It returns nil outside the set.
func (p *Point) Moved(alpha float64, d []float64) *Point { return p.Form.At(p.Along(alpha, d)) }

// X returns the point in the user's variables.
func (p *Point) X() []float64 { return p.Form.User(p.U) }

// CentreDistance is λ(F, u), the decrement of the barrier alone.
func (p *Point) CentreDistance() float64 { return p.Metric.DualNorm(p.G) }

// Steepness is how much the objective changes over one unit of local length.
func (p *Point) Steepness() float64 { return p.Metric.DualNorm(p.Form.Slope(p.U)) }

// BalancedWeight is the t at which the objective and the barrier pull equally hard.
func (p *Point) BalancedWeight() float64 { return 1 / p.Steepness() }

// FirstWeight is the largest t that surely keeps λ(F_t, u) within lambda (3.2.26).
func (p *Point) FirstWeight(lambda float64) float64 {
	return (lambda - p.CentreDistance()) / p.Steepness()
}

// Distance returns the local length of the way from here to v.
func (p *Point) Distance(v []float64) float64 { return p.Metric.Norm(linalg.Sub(v, p.U)) }

// Downhill returns the point within a local distance at which a linear objective is least.
func (p *Point) Downhill(radius float64) []float64 {
	return p.Along(-radius/p.Metric.DualNorm(p.Form.C), p.Metric.Solve(p.Form.C))
}

// Gauge is the Minkowski function with its pole here: 0 at u, and 1 on the boundary.
func (p *Point) Gauge(v []float64) float64 {
	d := linalg.Sub(v, p.U)
	return search.Bisect(1, 0, func(share float64) bool {
		return barriers.Inside(p.Form.Barrier, p.Form.Slack(p.Along(1/share, d)))
	})
}

// DistanceToBoundary is the largest α with u + αd in a polyhedron.
func (p *Point) DistanceToBoundary(d []float64) float64 {
	longest := math.Inf(1)
	for i, rate := range p.Form.Map().Times(d) {
		if rate > 0 {
			longest = min(longest, p.S[i]/rate)
		}
	}
	return longest
}

// Fall returns F_t(u) − F_t(v).
func (p *Point) Fall(t float64, v []float64) float64 {
	return p.Value - p.Form.Barrier.Value(p.Form.Slack(v)) - t*p.Form.Rise(p.U, v)
}

// ValueNoise estimates the rounding error of Fall.
func (p *Point) ValueNoise(t float64) float64 {
	return 4*p.Noise + 16*linalg.Epsilon*math.Abs(p.Value) + t*p.ObjectiveNoise()
}

// ObjectiveNoise estimates the rounding error of the objective's value.
func (p *Point) ObjectiveNoise() float64 {
	size := math.Abs(p.Form.Offset) + 2*p.Form.Curvature(p.U)
	for j, c := range p.Form.C {
		size += math.Abs(c * p.U[j])
	}
	return 4 * linalg.Epsilon * size
}
