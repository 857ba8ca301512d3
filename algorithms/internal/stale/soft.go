package stale

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/polygon"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Soft is T·φ + F with each −ln continued by its Taylor parabola outside the box
// Q ≤ s/Centre ≤ 1/Q (§8.3.1). Without a Centre it is T·φ + F itself.
type Soft struct {
	T, Q   float64
	Centre []float64
}

// clamp returns the slack in the box that is nearest to s.
func (p Soft) clamp(i int, s float64) float64 {
	if p.Centre == nil {
		return s
	}
	return max(p.Q*p.Centre[i], min(s, p.Centre[i]/p.Q))
}

// Rise returns p(y) − p(x).
func (p Soft) Rise(f *dense.Form, x, y []float64) float64 {
	sum, from := p.T*f.Rise(x, y), f.Slack(x)
	for i, s := range f.Slack(y) {
		z0, z := p.clamp(i, from[i]), p.clamp(i, s)
		e0, e := (from[i]-z0)/z0, (s-z)/z
		sum += math.Log(z0/z) + e0 - e + (e*e-e0*e0)/2
	}
	return sum
}

// Distortion is the factor by which Q/t differs from the inverse of p″ at u.
func (p Soft) Distortion(inv Inverse, t float64, u []float64) float64 {
	f := inv.path.Form
	weights := f.Slack(u)
	for i, s := range weights {
		weights[i] = 1 / (t * math.Pow(p.clamp(i, s), 2))
	}
	return inv.Distortion(f.WithObjective(f.C, linalg.ScaledMatrix(math.Sqrt(p.T/t), f.L)), weights)
}

// Box lists the corners of the box in the user's variables, for a form in the plane.
func (p Soft) Box(f *dense.Form) [][]float64 {
	a := linalg.Stack(f.A, linalg.ScaledMatrix(-1, f.A))
	inner, outer := linalg.Along(f.B, -p.Q, p.Centre), linalg.Sub(linalg.Scaled(1/p.Q, p.Centre), f.B)
	var corners [][]float64
	for _, corner := range polygon.Corners(a, append(inner, outer...)) {
		corners = append(corners, f.User([]float64{corner.X, corner.Y}))
	}
	return corners
}

// Spread is the least 1 + α for which u is in the box K_α about some slacks.
func Spread(f *dense.Form, centre, u []float64) float64 {
	widest := 1.0
	for i, s := range f.Slack(u) {
		if s <= 0 {
			return math.Inf(1)
		}
		widest = max(widest, s/centre[i], centre[i]/s)
	}
	return widest
}
