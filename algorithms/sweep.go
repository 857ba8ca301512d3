package algorithms

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// sweep is the large step of the primal-dual method. The book minimises V over
// the span of four directions (§4.5.5) and gives no algorithm; this makes one
// line search along each.
type sweep struct {
	// order is N, and columns factorises AᵀA.
	order     float64
	columns   linalg.Metric
	tolerance float64
}

// directions returns the two primal and the two dual directions at a pair.
func (w sweep) directions(p pair, t float64, n direction) (primal, dual [][]float64) {
	f := p.form
	primal, dual = [][]float64{n.e}, [][]float64{linalg.Sub(p.dual(t, n), p.z)}
	y, _ := f.cone.Shadow(p.z)
	if metric, regular := linalg.NewMetric(f.cone.Root(y, f.a)); regular {
		target := linalg.Along(y, -t, p.s)
		q := metric.Solve(linalg.TransposeTimes(f.a, f.cone.Hessian(y, target)))
		primal = append(primal, linalg.Scaled(-1/t, q))
		dual = append(dual, f.cone.Hessian(y, linalg.Sub(target, linalg.Times(f.a, q))))
	}
	for i := range 2 * len(dual) {
		dz := dual[i/2]
		dual[i/2] = linalg.Sub(dz, linalg.Times(f.a, w.columns.Solve(linalg.TransposeTimes(f.a, dz))))
	}
	return primal, dual
}

// improved searches from a pair along each direction in turn.
func (w sweep) improved(p pair, primal, dual [][]float64) pair {
	f, dualCone := p.form, p.form.dualCone()
	u, s := p.u, p.s
	for _, du := range primal {
		alpha := w.along(f.cone, s, linalg.Scaled(-1, linalg.Times(f.a, du)), p.z)
		if next := linalg.Along(u, alpha, du); barriers.Inside(f.cone, f.slack(next)) {
			u, s = next, f.slack(next)
		}
	}
	z := p.z
	for _, dz := range dual {
		z = linalg.Along(z, w.along(dualCone, z, dz, s), dz)
	}
	// Long moves leave their rounding errors in Aᵀz + c, where they would add up.
	if residual := linalg.Along(f.c, 1, linalg.TransposeTimes(f.a, z)); linalg.Norm(residual) > 1e-13*linalg.Norm(f.c) {
		if repaired, inside := f.repaired(z, f.c); inside {
			z = repaired
		}
	}
	if better := (pair{f.at(u), z}); better.local != nil && better.potential(w.order) <= p.potential(w.order) {
		return better
	}
	return p
}

// along minimises V as v moves along ±d in its cone and the other point stays.
func (w sweep) along(cone barriers.Cone, v, d, other []float64) float64 {
	gap, rate := linalg.Dot(v, other), linalg.Dot(d, other)
	slope := func(alpha float64) float64 {
		return linalg.Dot(cone.Gradient(linalg.Along(v, alpha, d)), d) + w.order*rate/(gap+alpha*rate)
	}
	length, first := barriers.LocalNorm(cone, v, d), slope(0)
	if gap <= w.tolerance || !(length >= 1e-7 && math.Abs(first) >= 1e-6*length) {
		return 0
	}
	sign := -math.Copysign(1, first)
	return sign * lineSearch(
		func(alpha float64) bool { return barriers.Inside(cone, linalg.Along(v, sign*alpha, d)) },
		func(alpha float64) float64 { return sign * slope(sign*alpha) })
}

// dualFactors lists the duals of a conic form's factors.
func (f *form) dualFactors() []barriers.Cone {
	var duals []barriers.Cone
	for _, factor := range f.factors {
		if cone, is := factor.(barriers.Cone); is {
			duals = append(duals, barriers.Dual(cone))
		}
	}
	return duals
}

func (f *form) dualCone() barriers.Cone { return barriers.ConeProduct(f.dualFactors()...) }
