package barriers

import (
	"math"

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
		x, found = minimise(f, s, interior, fineDecrement)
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
	return withName(conjugateEpigraph, withSecondFixed(Dual(hull), -1))
}
