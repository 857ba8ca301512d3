package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// perspective is F(x/t) − 2ϑ ln t, which needs a factor to be self-concordant.
type perspective struct{ f Barrier }

// ConicHull returns 400·(F(x/t) − 2ϑ ln t) on points (x, t), a barrier with
// parameter 800ϑ for the cone over a set that holds no line (Prop. 5.1.4).
func ConicHull(f Barrier) Barrier {
	const factor = 400
	return withName(conicHull, multiple{perspective{f}, factor}, f)
}

// ProjectiveImage returns a barrier with parameter 800ϑ for the points x that
// x ↦ (y₁, …, yₙ)/yₙ₊₁, with y = Ax + b and yₙ₊₁ > 0, takes into the set
// (Corollary 5.1.1).
func ProjectiveImage(f Barrier, a *mat.Dense, b []float64) Barrier {
	return withName(projectiveImage, Substitute(ConicHull(f), a, b))
}

func (p perspective) Dim() int { return p.f.Dim() + 1 }

func (p perspective) Theta() float64 { return 2 * p.f.Theta() }

// split returns ξ = x/t, and t.
func (p perspective) split(x []float64) (xi []float64, t float64) {
	n := len(x) - 1
	return linalg.Scaled(1/x[n], x[:n]), x[n]
}

func (p perspective) Value(x []float64) float64 {
	xi, t := p.split(x)
	if !(t > 0) {
		return outside
	}
	return p.f.Value(xi) + p.Theta()*minusLog(t)
}

func (p perspective) Gradient(x []float64) []float64 {
	xi, t := p.split(x)
	g := p.f.Gradient(xi)
	return linalg.Scaled(1/t, slices.Concat(g, []float64{-linalg.Dot(g, xi) - p.Theta()}))
}

// Root completes the square: with σ = h_t/t and w the change in x/t, the second
// derivative is ‖w − σH⁻¹g‖² + (2ϑ − λ²)σ².
func (p perspective) Root(x []float64, directions *mat.Dense) *mat.Dense {
	xi, t := p.split(x)
	metric, regular := metricOf(p.f, xi)
	if !regular {
		return undefined(directions)
	}
	g := p.f.Gradient(xi)
	sigma := linalg.Scaled(1/t, directions.RawRowView(len(xi)))
	w := linalg.ScaledMatrix(1/t, linalg.Rows(directions, 0, len(xi)))
	for i, newton := range metric.Solve(g) {
		floats.AddScaled(w.RawRowView(i), -xi[i]-newton, sigma)
	}
	lambda := metric.DualNorm(g)
	lastRow := linalg.Scaled(math.Sqrt(p.Theta()-lambda*lambda), sigma)
	return linalg.Stack(p.f.Root(xi, w), linalg.FromRows(lastRow))
}

func (p perspective) Third(x, h []float64) float64 {
	xi, t := p.split(x)
	sigma := -h[len(xi)] / t
	w := linalg.Along(linalg.Scaled(1/t, h[:len(xi)]), sigma, xi)
	length := LocalNorm(p.f, xi, w)
	slope := linalg.Dot(p.f.Gradient(xi), w)
	return sigma*(2*p.Theta()*sigma*sigma+6*sigma*slope+6*length*length) + p.f.Third(xi, w)
}

func (p perspective) near(x []float64) Barrier {
	xi, _ := p.split(x)
	return perspective{Near(p.f, xi)}
}
