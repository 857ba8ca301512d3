// Package barriers provides self-concordant barriers and the rules that
// combine them (Nesterov and Nemirovskii, §2.3 and chapter 5).
//
// F is a ϑ-self-concordant barrier for a convex set if it tends to infinity at
// the boundary and, at every interior point and for every direction h,
//
//	|D³F[h,h,h]| ≤ 2(hᵀF″h)^(3/2)    and    (F′ᵀh)² ≤ ϑ·hᵀF″h.
//
// Barriers are immutable and safe for concurrent use. As in gonum, arguments
// of the wrong shape are programming errors and panic.
package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Barrier is a self-concordant barrier F. Gradient, Root and Third are defined
// only where Value is finite.
type Barrier interface {
	// Dim is the number of coordinates of a point.
	Dim() int
	// Theta is the declared parameter ϑ.
	Theta() float64
	// Value returns F(x), which is +Inf outside the interior of the set.
	Value(x []float64) float64
	// Gradient returns F′(x).
	Gradient(x []float64) []float64
	// Root returns R·D for a factor R with RᵀR = F″(x) that depends on x
	// alone. Methods factorise R instead of F″, which keeps twice as many
	// digits near the boundary.
	Root(x []float64, directions *mat.Dense) *mat.Dense
	// Third returns D³F(x)[h,h,h].
	Third(x, h []float64) float64
}

// Cone is a logarithmically homogeneous barrier for a cone K:
// F(ts) = F(s) − ϑ ln t (§2.3.3).
type Cone interface {
	Barrier
	// Unit returns the point e with −F′(e) = e, which is interior to K and to
	// the dual cone.
	Unit() []float64
	// Shadow returns the interior point s with −F′(s) = z, and false unless z
	// is interior to the dual cone.
	Shadow(z []float64) ([]float64, bool)
	// Hessian returns F″(s)·h.
	Hessian(s, h []float64) []float64
}

// outside is the value of a barrier outside its set.
var outside = math.Inf(1)

// Inside reports whether x is interior to the set of f.
func Inside(f Barrier, x []float64) bool { return f.Value(x) < outside }

// LocalNorm returns ‖h‖ₓ = √(hᵀF″(x)h).
func LocalNorm(f Barrier, x, h []float64) float64 {
	return mat.Norm(f.Root(x, linalg.Column(h)), 2)
}

// DualValue returns the barrier of the dual cone,
// F⁺(z) = sup {−zᵀs − F(s)} = −ϑ − F(shadow of z) (Theorem 2.4.4),
// which is +Inf outside its interior.
func DualValue(k Cone, z []float64) float64 {
	shadow, ok := k.Shadow(z)
	if !ok || !Inside(k, shadow) {
		return outside
	}
	return -k.Theta() - k.Value(shadow)
}

func metricOf(f Barrier, x []float64) (linalg.Metric, bool) {
	return linalg.NewMetric(f.Root(x, linalg.Identity(len(x))))
}

// hessianTimes returns F″(s)·h from the root.
func hessianTimes(f Barrier, s, h []float64) []float64 {
	root := f.Root(s, linalg.Identity(len(s)))
	return linalg.TransposeTimes(root, linalg.Times(root, h))
}

// bilinear returns uᵀF″(x)v.
func bilinear(f Barrier, x, u, v []float64) float64 {
	root := f.Root(x, linalg.Beside(linalg.Column(u), linalg.Column(v)))
	return mat.Dot(root.ColView(0), root.ColView(1))
}

// undefined returns a matrix of NaN with the shape of another, for a point where there is no derivative.
func undefined(like *mat.Dense) *mat.Dense { return linalg.ScaledMatrix(math.NaN(), like) }

// minusLog returns −ln ψ, counting NaN and overflow as outside.
func minusLog(psi float64) float64 {
	if !(psi > 0 && psi < outside) {
		return outside
	}
	return -math.Log(psi)
}

// thirdOfMinusLog returns the third derivative of −ln ψ from aₖ = Dᵏψ[h,…,h]/ψ.
func thirdOfMinusLog(a1, a2, a3 float64) float64 { return -2*a1*a1*a1 + 3*a1*a2 - a3 }
