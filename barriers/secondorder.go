package barriers

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// SecondOrder is the barrier −ln(t² − ‖u‖²) of the cone t ≥ ‖u‖, on points
// (t, u) of that dimension, with ϑ = 2 (Prop. 5.4.3).
type SecondOrder int

var _ Cone = SecondOrder(2)

// Dim implements [Barrier].
func (k SecondOrder) Dim() int { return int(k) }

// Theta implements [Barrier].
func (SecondOrder) Theta() float64 { return 2 }

// det returns t² − ‖u‖², and 0 outside the cone: the plain formula is positive
// on the opposite cone too.
func (SecondOrder) det(s []float64) float64 {
	radius := linalg.Norm(s[1:])
	if !(s[0] > radius) {
		return 0
	}
	return (s[0] - radius) * (s[0] + radius)
}

// lorentz returns aᵀJb for J = diag(1, −1, …, −1).
func lorentz(a, b []float64) float64 { return a[0]*b[0] - linalg.Dot(a[1:], b[1:]) }

// Value implements [Barrier].
func (k SecondOrder) Value(s []float64) float64 { return minusLog(k.det(s)) }

// Gradient implements [Barrier].
func (k SecondOrder) Gradient(s []float64) []float64 {
	g := linalg.Scaled(2/k.det(s), s)
	g[0] = -g[0]
	return g
}

// Root implements [Barrier]. With r = ‖u‖ and e = u/r its rows are
// (1, −e)/(t − r), (1, e)/(t + r) and √(2/det)·(0, I − eeᵀ).
func (k SecondOrder) Root(s []float64, directions *mat.Dense) *mat.Dense {
	radius := linalg.Norm(s[1:])
	e := make([]float64, k)
	if radius > 0 {
		floats.ScaleTo(e[1:], 1/radius, s[1:])
	}
	radial := linalg.TransposeTimes(directions, e)
	axial := directions.RawRowView(0)
	root := mat.NewDense(int(k)+1, len(axial), nil)
	root.SetRow(0, linalg.Scaled(1/(s[0]-radius), linalg.Sub(axial, radial)))
	root.SetRow(1, linalg.Scaled(1/(s[0]+radius), linalg.Along(axial, 1, radial)))
	weight := math.Sqrt(2 / k.det(s))
	for i := 1; i < int(k); i++ {
		row := floats.AddScaledTo(root.RawRowView(i+1), directions.RawRowView(i), -e[i], radial)
		floats.Scale(weight, row)
	}
	return root
}

// Third implements [Barrier].
func (k SecondOrder) Third(s, h []float64) float64 {
	det := k.det(s)
	return thirdOfMinusLog(2*lorentz(s, h)/det, 2*lorentz(h, h)/det, 0)
}

// Unit implements [Cone].
func (k SecondOrder) Unit() []float64 { return linalg.Scaled(math.Sqrt2, linalg.Basis(int(k), 0)) }

// Shadow implements [Cone].
func (k SecondOrder) Shadow(z []float64) ([]float64, bool) {
	if !Inside(k, z) {
		return nil, false
	}
	return linalg.Scaled(-1, k.Gradient(z)), true
}

// Hessian implements [Cone], by F″ = F′F′ᵀ − 2J/det.
func (k SecondOrder) Hessian(s, h []float64) []float64 {
	g := k.Gradient(s)
	product := linalg.Scaled(2/k.det(s), h)
	product[0] = -product[0]
	floats.AddScaled(product, linalg.Dot(g, h), g)
	return product
}
