package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// bent is (u, w) ↦ F(f(u), w) − ln u, for a concave f on u > 0 and a barrier F
// that falls as its first coordinate grows.
type bent struct {
	outer Barrier
	// curve returns f and its first three derivatives.
	curve func(u float64) [4]float64
	theta float64
	why   Derivation
}

// halfPlane is the barrier −ln(v − w) on points (v, w).
func halfPlane() Barrier {
	return Substitute(Orthant(1), linalg.FromRows([]float64{1, -1}), []float64{0})
}

func under(what, book, height string, curve func(float64) [4]float64) bent {
	return bent{halfPlane(), curve, 2, entry("under "+what, book, Proved, "−ln($0) − ln("+height+" − $1)")}
}

func (b bent) derivation() Derivation { return b.why }

func powerCurve(sign, q float64) func(float64) [4]float64 {
	return func(u float64) [4]float64 {
		f := sign * math.Pow(u, q)
		return [4]float64{f, q * f / u, q * (q - 1) * f / u / u, q * (q - 1) * (q - 2) * f / u / u / u}
	}
}

// UnderPower returns the barrier −ln u − ln(±uᵠ − w) of the points (u, w) below
// uᵠ for 0 < q ≤ 1, or below −uᵠ for −1 ≤ q < 0, with ϑ = 2 (Props. 5.3.1 and
// 5.3.2). Other powers come from exchanging the two coordinates.
func UnderPower(q float64) Barrier {
	if q < 0 {
		return under("a negative power", "Prop. 5.3.2", "−$0^"+words.Number(q), powerCurve(-1, q))
	}
	return under("a root", "Prop. 5.3.1", "$0^"+words.Number(q), powerCurve(1, q))
}

// UnderLog returns the barrier −ln u − ln(ln u − w) of w ≤ ln u, which is also
// the set u ≥ eʷ, with ϑ = 2 (Prop. 5.3.3).
func UnderLog() Barrier {
	return under("the logarithm", "Prop. 5.3.3", "ln($0)", func(u float64) [4]float64 { return [4]float64{math.Log(u), 1 / u, -1 / u / u, 2 / u / u / u} })
}

// UnderEntropy returns the barrier −ln u − ln(−u ln u − w) of w ≤ −u ln u, with
// ϑ = 2 (Prop. 5.3.2).
func UnderEntropy() Barrier {
	return under("the entropy", "Prop. 5.3.2", "−$0·ln($0)",
		func(u float64) [4]float64 { return [4]float64{-u * math.Log(u), -1 - math.Log(u), -1 / u, 1 / u / u} })
}

// NormPower returns the barrier −ln t − ln(t^(2/p) − ‖x‖²) of t ≥ ‖x‖ᵖ, p ≥ 1,
// on points (t, x) of dimension dim. It has ϑ = 2 for p ≥ 2, and otherwise 3
// (Prop. 5.4.4).
func NormPower(dim int, p float64) Barrier {
	f := bent{SecondOrder(dim), powerCurve(1, 1/p), 2, entry("power of a norm", "Prop. 5.4.4", Proved, "−ln($0) − ln($0^"+words.Number(2/p)+" − ‖[1‖²)")}
	if p < 2 {
		f.theta = 3
	}
	return f
}

func (b bent) Dim() int       { return b.outer.Dim() }
func (b bent) Theta() float64 { return b.theta }

func (b bent) image(x []float64) ([]float64, [4]float64) {
	y, f := slices.Clone(x), b.curve(x[0])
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
	return (b.outer.Gradient(y)[0]*f[3]*h[0]+3*mixed*f[2])*h[0]*h[0] + b.outer.Third(y, u) + thirdOfMinusLog(h[0]/x[0], 0, 0)
}
