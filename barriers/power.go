package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// power is (x, y, z) ↦ F(M, z) − a ln x − b ln y, for M = x^α y^(1−α).
type power struct {
	alpha float64
	outer Barrier
	a, b  float64
	unit  []float64
}

// Power returns the barrier of the cone x^α y^(1−α) ≥ ‖z‖, for 0 < α < 1, on
// points (x, y, z) of dimension dim: −ln(x^2α y^(2−2α) − ‖z‖²) − (1−α) ln x −
// α ln y, with ϑ = 3. It is not in the book, and its constants are taken from
// later literature.
func Power(dim int, alpha float64) Cone {
	unit := make([]float64, dim)
	unit[0], unit[1] = math.Sqrt(1+alpha), math.Sqrt(2-alpha)
	return power{alpha: alpha, outer: SecondOrder(dim - 1), a: 1 - alpha, b: alpha, unit: unit}
}

// GeometricMean returns the barrier of the cone x^α y^(1−α) ≥ z, for 0 < α < 1:
// −ln(x^α y^(1−α) − z) − ln x − ln y, with ϑ = 3. It is not in the book, but
// follows from Prop. 5.1.7.
func GeometricMean(alpha float64) Cone {
	k := power{alpha: alpha, outer: halfPlane(), a: 1, b: 1}
	k.unit = unitOf(k, linalg.Identity(3), []float64{1, 1, 0})
	return k
}

func (k power) Dim() int        { return k.outer.Dim() + 1 }
func (power) Theta() float64    { return 3 }
func (k power) Unit() []float64 { return slices.Clone(k.unit) }

// boundsNorm tells the cone M ≥ ‖z‖ from the cone M ≥ z.
func (k power) boundsNorm() bool {
	_, isRound := k.outer.(SecondOrder)
	return isRound
}

func (k power) Shape() shape.Shape {
	if k.boundsNorm() {
		return shape.Shape{Kind: shape.Power, Alpha: k.alpha}
	}
	return shape.Shape{Kind: shape.GeometricMean, Alpha: k.alpha}
}

// image returns (M, z).
func (k power) image(s []float64) []float64 {
	y := slices.Clone(s[1:])
	y[0] = math.Pow(s[0], k.alpha) * math.Pow(s[1], 1-k.alpha)
	return y
}

func (k power) Value(s []float64) float64 {
	return k.a*minusLog(s[0]) + k.b*minusLog(s[1]) + k.outer.Value(k.image(s))
}

func (k power) Gradient(s []float64) []float64 {
	y := k.image(s)
	g := k.outer.Gradient(y)
	pull := g[0] * y[0]
	return append([]float64{(k.alpha*pull - k.a) / s[0], ((1-k.alpha)*pull - k.b) / s[1]}, g[1:]...)
}

// Root uses M″[h,h] = −α(1−α)M·(p − q)², for p = hₓ/x and q = h_y/y.
func (k power) Root(s []float64, directions *mat.Dense) *mat.Dense {
	y := k.image(s)
	p := linalg.Scaled(1/s[0], directions.RawRowView(0))
	q := linalg.Scaled(1/s[1], directions.RawRowView(1))
	mapped := linalg.Stack(linalg.Rows(directions, 1, len(s)))
	mapped.SetRow(0, linalg.Along(linalg.Scaled(k.alpha*y[0], p), (1-k.alpha)*y[0], q))
	bend := math.Sqrt(-k.outer.Gradient(y)[0] * k.alpha * (1 - k.alpha) * y[0])
	ofLogarithms := linalg.FromRows(linalg.Scaled(math.Sqrt(k.a), p), linalg.Scaled(math.Sqrt(k.b), q))
	ofMean := linalg.FromRows(linalg.Scaled(bend, linalg.Sub(p, q)))
	return linalg.Stack(k.outer.Root(y, mapped), ofLogarithms, ofMean)
}

func (k power) Third(s, h []float64) float64 {
	y := k.image(s)
	p, q := h[0]/s[0], h[1]/s[1]
	// u is the first derivative of the image, and second and third are those of M.
	u := slices.Clone(h[1:])
	u[0] = y[0] * (k.alpha*p + (1-k.alpha)*q)
	second := -k.alpha * (1 - k.alpha) * y[0] * (p - q) * (p - q)
	third := -second * ((2-k.alpha)*p + (1+k.alpha)*q)
	mixed := bilinear(k.outer, y, u, linalg.Basis(len(y), 0))
	ofOuter := k.outer.Third(y, u) + 3*second*mixed + third*k.outer.Gradient(y)[0]
	return ofOuter + k.a*thirdOfMinusLog(p, 0, 0) + k.b*thirdOfMinusLog(q, 0, 0)
}

func (k power) Hessian(s, h []float64) []float64 { return hessianTimes(k, s, h) }

// Shadow reduces −F′(s) = z to one equation, whose right side is how deep z lies in the dual cone:
//
//	α ln(1 + c₁v) + (1 − α) ln(1 + c₂v) − c₃ ln(1 + v) = depth.
func (k power) Shadow(z []float64) ([]float64, bool) {
	// On the axis the depth is infinite. From this one on, 1/v is lost in rounding anyway.
	const deepest = 150
	alpha, beta := k.alpha, 1-k.alpha
	size := -z[2]
	c1, c2, c3 := 1/alpha, 1/beta, 0.0
	if k.boundsNorm() {
		size = linalg.Norm(z[2:])
		c1, c2, c3 = (1+alpha)/2/alpha, (1+beta)/2/beta, 0.5
	}
	depth := alpha*math.Log(z[0]/alpha) + beta*math.Log(z[1]/beta) - math.Log(size)
	if !(depth > 0) || !linalg.Finite(z...) {
		return nil, false
	}
	v := solveRising(min(depth, deepest), func(v float64) (value, slope float64) {
		value = alpha*math.Log1p(c1*v) + beta*math.Log1p(c2*v) - c3*math.Log1p(v)
		slope = alpha*c1/(1+c1*v) + beta*c2/(1+c2*v) - c3/(1+v)
		return value, slope
	})
	theta := k.outer.Theta()
	s := []float64{theta * alpha * (c1 + 1/v) / z[0], theta * beta * (c2 + 1/v) / z[1]}
	mean := k.image(s)[0]
	if k.boundsNorm() {
		s = append(s, linalg.Scaled(-mean*mean/(2+2/v), z[2:])...)
	} else {
		s = append(s, mean-1/size)
	}
	return s, Inside(k, s)
}
