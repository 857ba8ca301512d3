package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// What the cones without closed forms for their unit point and shadow share.

// unitOf minimises F(s) + ½‖s‖² over the span of orthonormal columns, by damped
// Newton steps from the given coordinates.
func unitOf(f Barrier, span *mat.Dense, u []float64) []float64 {
	for lambda, step := 1.0, 0; lambda > 1e-14 && step < 200; step++ {
		s := linalg.Times(span, u)
		metric, _ := linalg.NewMetric(f.Root(s, span), linalg.Identity(len(u)))
		g := linalg.Along(u, 1, linalg.TransposeTimes(span, f.Gradient(s)))
		lambda = metric.DualNorm(g)
		u = linalg.Along(u, -1/(1+lambda), metric.Solve(g))
	}
	return linalg.Times(span, u)
}

// solveRising solves f(v) = target for a rising, concave f with f(0) = 0 and
// f′(0) ≥ 1 that grows at least like a logarithm. It is Newton's method in ln v.
func solveRising(target float64, f func(v float64) (value, slope float64)) float64 {
	v := target
	for range 100 {
		value, slope := f(v)
		step := (target - value) / (v * slope)
		if v *= math.Exp(max(-30, min(step, 30))); math.Abs(step) < 1e-9 {
			break
		}
	}
	return v
}

// hessianTimes returns F″(s)·h from the root.
func hessianTimes(f Barrier, s, h []float64) []float64 {
	root := f.Root(s, linalg.Identity(len(s)))
	return linalg.TransposeTimes(root, linalg.Times(root, h))
}
