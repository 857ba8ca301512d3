package barriers

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// logDet works on points (t, y, X), with X packed as for [Semidefinite].
type logDet struct {
	matrices Semidefinite
	unit     []float64
}

var exponential = sync.OnceValue(func() Cone { return LogDetCone(1) })

// Exponential returns the barrier −ln(y ln(z/y) − x) − ln y − ln z of the cone
// y·exp(x/y) ≤ z, with ϑ = 3. It is not in the book, but follows from Prop. 5.1.7.
func Exponential() Cone { return exponential() }

// LogDetCone returns the barrier −ln(y ln det(X/y) − t) − ln y − ln det X on
// points (t, y, X), with X of the given order packed as for [Semidefinite], and
// ϑ = order + 2. It is not in the book, and its constants are taken from later
// literature.
func LogDetCone(order int) Cone {
	k := logDet{matrices: Semidefinite(order)}
	// By symmetry, the X of the unit point is a multiple of the identity.
	span := mat.NewDense(k.Dim(), 3, nil)
	span.Set(0, 0, 1)
	span.Set(1, 1, 1)
	size := math.Sqrt(float64(order))
	span.SetCol(2, slices.Concat([]float64{0, 0}, linalg.Scaled(1/size, k.matrices.Unit())))
	k.unit = unitOf(k, span, []float64{-1, 1, size})
	return k
}

// UnderLogDet returns the barrier −ln(ln det X − t) − ln det X on points (t, X),
// with ϑ = order + 1. It is not in the book, but follows from Prop. 5.1.7.
func UnderLogDet(order int) Barrier {
	k := logDet{matrices: Semidefinite(order)}
	return withTheta(underLogDet, withSecondFixed(k, 1), order+1)
}

func (k logDet) Dim() int        { return 2 + k.matrices.Dim() }
func (k logDet) Theta() float64  { return 2 + k.matrices.Theta() }
func (k logDet) Unit() []float64 { return slices.Clone(k.unit) }

func (k logDet) Shape() shape.Shape {
	return shape.Shape{Kind: shape.LogDet, Order: int(k.matrices)}
}

// slack returns ψ = y·L − t and L = ln det(X/y).
func (k logDet) slack(s []float64) (psi, l float64) {
	l = -k.matrices.Value(linalg.Scaled(1/s[1], s[2:]))
	return s[1]*l - s[0], l
}

// slackGradient returns ψ′/ψ.
func (k logDet) slackGradient(s []float64) (g []float64, psi float64) {
	psi, l := k.slack(s)
	ofMatrix := linalg.Scaled(-s[1]/psi, k.matrices.Gradient(s[2:]))
	return slices.Concat([]float64{-1 / psi, (l - k.matrices.Theta()) / psi}, ofMatrix), psi
}

func (k logDet) Value(s []float64) float64 {
	psi, _ := k.slack(s)
	return minusLog(psi) + minusLog(s[1]) + k.matrices.Value(s[2:])
}

func (k logDet) Gradient(s []float64) []float64 {
	g, _ := k.slackGradient(s)
	return linalg.Sub(slices.Concat([]float64{0, -1 / s[1]}, k.matrices.Gradient(s[2:])), g)
}

// Root uses −ψ″[h,h] = y‖W − (h_y/y)I‖², where W is the direction of X in the
// coordinates that make X the identity.
func (k logDet) Root(s []float64, directions *mat.Dense) *mat.Dense {
	g, psi := k.slackGradient(s)
	relative := linalg.Scaled(1/s[1], directions.RawRowView(1))
	w := k.matrices.Root(s[2:], linalg.Rows(directions, 2, k.Dim()))
	bend := linalg.Stack(w)
	for i, e := range k.matrices.Unit() {
		floats.AddScaled(bend.RawRowView(i), -e, relative)
	}
	floats.Scale(math.Sqrt(s[1]/psi), bend.RawMatrix().Data)
	return linalg.Stack(linalg.FromRows(linalg.TransposeTimes(directions, g), relative), w, bend)
}

func (k logDet) Third(s, h []float64) float64 {
	g, psi := k.slackGradient(s)
	x, r := s[2:], h[1]/s[1]
	across := linalg.Along(h[2:], -r, x)
	square := math.Pow(LocalNorm(k.matrices, x, across), 2)
	third := s[1] * (3*r*square - k.matrices.Third(x, across))
	ofSlack := thirdOfMinusLog(linalg.Dot(g, h), -s[1]*square/psi, third/psi)
	return ofSlack + thirdOfMinusLog(r, 0, 0) + k.matrices.Third(x, h[2:])
}

func (k logDet) Hessian(s, h []float64) []float64 {
	g, psi := k.slackGradient(s)
	x, y := s[2:], s[1]
	bend := k.matrices.Hessian(x, linalg.Along(h[2:], -h[1]/y, x))
	ofY := h[1]/y/y - linalg.Dot(bend, x)/psi
	ofMatrix := linalg.Along(k.matrices.Hessian(x, h[2:]), y/psi, bend)
	product := slices.Concat([]float64{0, ofY}, ofMatrix)
	return linalg.Along(product, linalg.Dot(g, h), g)
}

// Shadow solves v + n ln(1+v) = q/a + n + ln det(Z/a) for z = (−a, q, Z).
func (k logDet) Shadow(z []float64) ([]float64, bool) {
	a, n := -z[0], k.matrices.Theta()
	depth := z[1]/a + n - k.matrices.Value(linalg.Scaled(1/a, z[2:]))
	inverse, ok := k.matrices.Shadow(z[2:])
	if !ok || !(a > 0 && depth > 0) {
		return nil, false
	}
	v := solveRising(depth, func(v float64) (float64, float64) { return v + n*math.Log1p(v), 1 + n/(1+v) })
	s := slices.Concat([]float64{0, 1 / a / v}, linalg.Scaled(1+1/v, inverse))
	top, _ := k.slack(s)
	s[0] = top - 1/a
	return s, Inside(k, s)
}
