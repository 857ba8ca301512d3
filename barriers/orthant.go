package barriers

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Orthant is the barrier −Σ ln sᵢ of the nonnegative orthant of that
// dimension, which is also its ϑ (Prop. 5.4.1).
type Orthant int

var _ Cone = Orthant(1)

// HalfSpaces returns the logarithmic barrier −Σ ln(bᵢ − aᵢᵀx) of Ax ≤ b.
func HalfSpaces(a *mat.Dense, b []float64) Barrier {
	return Substitute(Orthant(len(b)), linalg.ScaledMatrix(-1, a), b)
}

// Dim implements [Barrier].
func (k Orthant) Dim() int { return int(k) }

// Theta implements [Barrier].
func (k Orthant) Theta() float64 { return float64(k) }

// Value implements [Barrier].
func (Orthant) Value(s []float64) float64 {
	sum := 0.0
	for _, slack := range s {
		sum += minusLog(slack)
	}
	return sum
}

// Gradient implements [Barrier].
func (Orthant) Gradient(s []float64) []float64 {
	g := make([]float64, len(s))
	for i, slack := range s {
		g[i] = -1 / slack
	}
	return g
}

// Root implements [Barrier], with R = diag(1/s).
func (Orthant) Root(s []float64, directions *mat.Dense) *mat.Dense {
	root := linalg.Stack(directions)
	for i, slack := range s {
		floats.Scale(1/slack, root.RawRowView(i))
	}
	return root
}

// Third implements [Barrier].
func (Orthant) Third(s, h []float64) float64 {
	sum := 0.0
	for i, slack := range s {
		sum += thirdOfMinusLog(h[i]/slack, 0, 0)
	}
	return sum
}

// Unit implements [Cone].
func (k Orthant) Unit() []float64 { return slices.Repeat([]float64{1}, int(k)) }

// Shadow implements [Cone].
func (Orthant) Shadow(z []float64) ([]float64, bool) {
	s := make([]float64, len(z))
	for i := range z {
		s[i] = 1 / z[i]
		if !(s[i] > 0 && s[i] < outside) {
			return nil, false
		}
	}
	return s, true
}

// Hessian implements [Cone].
func (Orthant) Hessian(s, h []float64) []float64 {
	product := make([]float64, len(s))
	for i, slack := range s {
		product[i] = h[i] / slack / slack
	}
	return product
}
