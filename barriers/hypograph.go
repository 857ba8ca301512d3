package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// bent is (u, w) ↦ F(f(u), w) − ln u, for a concave f on u > 0 and a barrier F
// that falls as its first coordinate grows.
type bent struct {
	outer Barrier
	curve curve
	theta float64
}

// curve is a concave function on u > 0.
type curve interface {
	// at returns its value and its first three derivatives.
	at(u float64) [4]float64
}

// powerCurve is uᵠ for a positive q, and −uᵠ for a negative one.
type powerCurve struct{ q float64 }

func (c powerCurve) at(u float64) [4]float64 {
	q := c.q
	f := math.Pow(u, q)
	if q < 0 {
		f = -f
	}
	return [4]float64{f, q * f / u, q * (q - 1) * f / u / u, q * (q - 1) * (q - 2) * f / u / u / u}
}

// normRoot is u^(1/p), the largest norm whose p-th power is at most u.
type normRoot struct{ p float64 }

func (c normRoot) at(u float64) [4]float64 { return powerCurve{1 / c.p}.at(u) }

type logCurve struct{}

func (logCurve) at(u float64) [4]float64 {
	return [4]float64{math.Log(u), 1 / u, -1 / u / u, 2 / u / u / u}
}

type entropyCurve struct{}

func (entropyCurve) at(u float64) [4]float64 {
	return [4]float64{-u * math.Log(u), -1 - math.Log(u), -1 / u, 1 / u / u}
}

// halfPlane is the barrier −ln(v − w) on points (v, w).
func halfPlane() Barrier {
	return Substitute(Orthant(1), linalg.FromRows([]float64{1, -1}), []float64{0})
}

// under returns the barrier of the points (u, w) below a curve.
func under(c curve) Barrier { return bent{outer: halfPlane(), curve: c, theta: 2} }

// UnderPower returns the barrier −ln u − ln(±uᵠ − w) of the points (u, w) below
// uᵠ for 0 < q ≤ 1, or below −uᵠ for −1 ≤ q < 0, with ϑ = 2 (Props. 5.3.1 and
// 5.3.2). Other powers come from exchanging the two coordinates.
func UnderPower(q float64) Barrier { return under(powerCurve{q}) }

// UnderLog returns the barrier −ln u − ln(ln u − w) of w ≤ ln u, which is also
// the set u ≥ eʷ, with ϑ = 2 (Prop. 5.3.3).
func UnderLog() Barrier { return under(logCurve{}) }

// UnderEntropy returns the barrier −ln u − ln(−u ln u − w) of w ≤ −u ln u, with
// ϑ = 2 (Prop. 5.3.2).
func UnderEntropy() Barrier { return under(entropyCurve{}) }

// NormPower returns the barrier −ln t − ln(t^(2/p) − ‖x‖²) of t ≥ ‖x‖ᵖ, p ≥ 1,
// on points (t, x) of dimension dim. It has ϑ = 2 for p ≥ 2, and otherwise 3
// (Prop. 5.4.4).
func NormPower(dim int, p float64) Barrier {
	f := bent{outer: SecondOrder(dim), curve: normRoot{p}, theta: 2}
	if p < 2 {
		f.theta = 3
	}
	return f
}

func (b bent) Dim() int       { return b.outer.Dim() }
func (b bent) Theta() float64 { return b.theta }

// image returns (f(u), w), and f with its derivatives.
func (b bent) image(x []float64) ([]float64, [4]float64) {
	f := b.curve.at(x[0])
	y := slices.Clone(x)
	y[0] = f[0]
	return y, f
}

func (b bent) Value(x []float64) float64 {
	y, _ := b.image(x)
	return minusLog(x[0]) + b.outer.Value(y)
}

func (b bent) Gradient(x []float64) []float64 {
	y, f := b.image(x)
	g := b.outer.Gradient(y)
	g[0] = g[0]*f[1] - 1/x[0]
	return g
}

func (b bent) Root(x []float64, directions *mat.Dense) *mat.Dense {
	y, f := b.image(x)
	mapped := linalg.Stack(directions)
	floats.Scale(f[1], mapped.RawRowView(0))
	weight := math.Sqrt(b.outer.Gradient(y)[0]*f[2] + 1/x[0]/x[0])
	return linalg.Stack(b.outer.Root(y, mapped), linalg.FromRows(linalg.Scaled(weight, directions.RawRowView(0))))
}

func (b bent) Third(x, h []float64) float64 {
	y, f := b.image(x)
	u := slices.Clone(h)
	u[0] *= f[1]
	mixed := bilinear(b.outer, y, u, linalg.Basis(len(h), 0))
	ofCurve := (b.outer.Gradient(y)[0]*f[3]*h[0] + 3*mixed*f[2]) * h[0] * h[0]
	return ofCurve + b.outer.Third(y, u) + thirdOfMinusLog(h[0]/x[0], 0, 0)
}
