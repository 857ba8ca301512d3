package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Conjugate returns the Legendre transform F*(s) = max sᵀx − F(x) (§2.4), and the
// x that attains it, which is the gradient of F*. Outside its domain it returns
// +Inf and nil. A [Cone] and a [Ball] have closed forms; for other barriers it
// takes Newton steps from an interior point.
func Conjugate(f Barrier, s, interior []float64) (value float64, x []float64) {
	found := true
	switch f := f.(type) {
	case Cone:
		x, found = f.Shadow(linalg.Scaled(-1, s))
	case ball:
		x = linalg.Scaled(1/(1+math.Hypot(1, linalg.Norm(s))), s)
	default:
		x, found = minimise(f, s, interior, 1e-7)
	}
	if !found {
		return outside, nil
	}
	return linalg.Dot(s, x) - f.Value(x), x
}

// ConjugateEpigraph returns a barrier on points (σ, ξ) for σ ≥ f*(ξ), given one
// for the cone over the epigraph of f, on points (s, t, x) with s ≥ t·f(x/t).
// It keeps that barrier's ϑ (§5.2.3).
func ConjugateEpigraph(hull Cone) Barrier {
	dim := hull.Dim()
	place := mat.NewDense(dim, dim-1, nil)
	place.Set(0, 0, 1)
	for i := 2; i < dim; i++ {
		place.Set(i, i-1, -1)
	}
	return renamed(Substitute(Dual(hull), place, linalg.Basis(dim, 1)), "epigraph of the conjugate", "§5.2.3")
}

// minimise finds the minimiser of F(x) − sᵀx, where a nil s is zero. It takes one
// more step once the decrement is within the tolerance, or is only rounding.
func minimise(f Barrier, s, x []float64, tolerance float64) ([]float64, bool) {
	if s == nil {
		s = make([]float64, len(x))
	}
	horizon, previous := 1e12*(1+linalg.Norm(x)), math.Inf(1)
	for range 300 {
		f = Near(f, x)
		metric, regular := metricOf(f, x)
		if !regular || !(linalg.Norm(x) < horizon) {
			break
		}
		g := linalg.Sub(f.Gradient(x), s)
		step, lambda := linalg.Scaled(-1, metric.Solve(g)), metric.DualNorm(g)
		if lambda <= tolerance || lambda < 0.1 && lambda > previous/2 && previous < 0.1 {
			return linalg.Along(x, 1, step), true
		}
		sigma := 1.0
		if previous = lambda; lambda > 0.25 {
			sigma = searched(f, s, x, step, lambda)
		}
		if x = linalg.Along(x, sigma, step); !Inside(f, x) {
			break
		}
	}
	return x, false
}

// searched doubles the damped step for as long as that gains.
func searched(f Barrier, s, x, step []float64, lambda float64) float64 {
	height := func(sigma float64) float64 { return f.Value(linalg.Along(x, sigma, step)) - sigma*linalg.Dot(s, step) }
	sigma := 1 / (1 + lambda)
	for now := height(sigma); sigma < 16; sigma *= 2 {
		next := height(2 * sigma)
		if !(next < now) {
			break
		}
		now = next
	}
	return sigma
}
