package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// rotated is the second-order cone on (√(ty), 0, x). The usual ((t+y)/2, (t−y)/2, x)
// would lose the lesser of t and y in the greater.
type rotated struct{ round SecondOrder }

// Rotated returns the barrier −ln(ty − ‖x‖²) of the cone ty ≥ ‖x‖² with t, y ≥ 0,
// on points (t, y, x) of dimension dim, with ϑ = 2 (Prop. 5.4.3).
func Rotated(dim int) Cone { return rotated{SecondOrder(dim)} }

func (k rotated) Dim() int         { return k.round.Dim() }
func (rotated) Theta() float64     { return 2 }
func (rotated) Shape() shape.Shape { return shape.Shape{Kind: shape.Rotated, Alpha: 0.5} }

func (k rotated) Unit() []float64 { return slices.Concat([]float64{1, 1}, make([]float64, k.Dim()-2)) }

// balanced returns the point (√(ty), 0, x), which has a NaN if t or y is negative.
func (rotated) balanced(s []float64) []float64 {
	point := slices.Clone(s)
	point[0], point[1] = math.Sqrt(s[0])*math.Sqrt(s[1]), 0
	return point
}

// turn maps the first two entries of a direction as balanced maps s.
func (rotated) turn(s []float64, ht, hy float64) (axial, across float64) {
	stretch := math.Sqrt(s[1]) / math.Sqrt(s[0])
	ht, hy = ht*stretch, hy/stretch
	return (ht + hy) / 2, (ht - hy) / 2
}

func (k rotated) Value(s []float64) float64 { return k.round.Value(k.balanced(s)) }

// Gradient uses ψ′ = D²ψ·s, since ψ is a quadratic form.
func (k rotated) Gradient(s []float64) []float64 { return k.bend(s, s) }

// bend returns −D²ψ·h/ψ for ψ = ty − ‖x‖².
func (k rotated) bend(s, h []float64) []float64 {
	det := k.round.det(k.balanced(s))
	v := linalg.Scaled(2/det, h)
	v[0], v[1] = -h[1]/det, -h[0]/det
	return v
}

func (k rotated) Root(s []float64, directions *mat.Dense) *mat.Dense {
	turned := linalg.Stack(directions)
	first, second := turned.RawRowView(0), turned.RawRowView(1)
	for j := range first {
		first[j], second[j] = k.turn(s, first[j], second[j])
	}
	return k.round.Root(k.balanced(s), turned)
}

func (k rotated) Third(s, h []float64) float64 {
	turned := slices.Clone(h)
	turned[0], turned[1] = k.turn(s, h[0], h[1])
	return k.round.Third(k.balanced(s), turned)
}

func (k rotated) Hessian(s, h []float64) []float64 {
	g, product := k.Gradient(s), k.bend(s, h)
	floats.AddScaled(product, linalg.Dot(g, h), g)
	return product
}

// Shadow has the factor 4 of the dual cone, 4·z_t·z_y ≥ ‖zₓ‖².
func (k rotated) Shadow(z []float64) ([]float64, bool) {
	depth := 4*z[0]*z[1] - linalg.Dot(z[2:], z[2:])
	s := slices.Concat([]float64{4 * z[1] / depth, 4 * z[0] / depth}, linalg.Scaled(-2/depth, z[2:]))
	return s, depth > 0 && Inside(k, s)
}
