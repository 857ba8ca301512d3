package potential

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/search"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Searcher takes the large step of the primal-dual method. The book minimises the
// potential over the span of four directions (§4.5.5) and gives no algorithm; this makes
// one line search along each.
type Searcher struct {
	weight, tolerance float64
	// columns factorises AᵀA.
	columns linalg.Metric
}

// NewSearcher returns one for the potential of the given weight, which stops searching
// once the gap meets the tolerance. It returns nil if the columns of A are dependent.
func NewSearcher(f *dense.Form, weight, tolerance float64) *Searcher {
	columns, regular := f.Map().Columns()
	if !regular {
		return nil
	}
	return &Searcher{weight: weight, tolerance: tolerance, columns: columns}
}

// Directions are those to search along, for each of the two points.
type Directions struct {
	primal, dual [][]float64
}

// Directions returns those at a pair, whose Newton step for the weight t is n. The first
// of each kind comes from the primal barrier, and the second from the dual one.
func (w *Searcher) Directions(p Pair, t float64, n dense.Newton) Directions {
	f := p.X.Form
	primal := [][]float64{n.E}
	dual := [][]float64{w.feasible(f, linalg.Sub(p.X.Dual(t, n), p.Z))}
	y, _ := f.Cone.Shadow(p.Z)
	if metric, regular := f.Map().Root(y).Metric(); regular {
		target := linalg.Along(y, -t, p.X.S)
		q := metric.Solve(f.Map().TransposeTimes(f.Cone.Hessian(y, target)))
		primal = append(primal, linalg.Scaled(-1/t, q))
		dual = append(dual, w.feasible(f, f.Cone.Hessian(y, linalg.Sub(target, f.Map().Times(q)))))
	}
	return Directions{primal, dual}
}

// feasible projects a dual direction onto the kernel of Aᵀ.
func (w *Searcher) feasible(f *dense.Form, dz []float64) []float64 {
	// The second pass removes the rounding error of the first.
	for range 2 {
		dz = linalg.Sub(dz, f.Map().Times(w.columns.Solve(f.Map().TransposeTimes(dz))))
	}
	return dz
}

// Improved searches from a pair along each direction in turn. It returns the pair itself
// unless that has lowered the potential.
func (w *Searcher) Improved(p Pair, along Directions) Pair {
	f := p.X.Form
	u, s := p.X.U, p.X.S
	for _, du := range along.primal {
		alpha := w.bestLength(f.Cone, s, linalg.Scaled(-1, f.Map().Times(du)), p.Z)
		if next := linalg.Along(u, alpha, du); barriers.Inside(f.Cone, f.Slack(next)) {
			u, s = next, f.Slack(next)
		}
	}
	z, dualCone := p.Z, f.ConeProduct(f.DualFactors()...)
	for _, dz := range along.dual {
		z = linalg.Along(z, w.bestLength(dualCone, z, dz, s), dz)
	}
	better := Pair{f.At(u), withoutDrift(f, z)}
	if better.X != nil && better.Potential(w.weight) <= p.Potential(w.weight) {
		return better
	}
	return p
}

// withoutDrift removes the rounding errors that long moves leave in Aᵀz + c, where they
// would add up.
func withoutDrift(f *dense.Form, z []float64) []float64 {
	// A few hundred roundings may gather before a repair is worth its factorisation.
	const tolerated = 1e-13
	if !(linalg.Norm(f.DualResidual(z)) > tolerated*linalg.Norm(f.C)) {
		return z
	}
	if repaired, feasible := f.Repaired(z); feasible {
		return repaired
	}
	return z
}

// bestLength minimises the potential as v moves along ±d in its cone and the other point stays.
func (w *Searcher) bestLength(cone barriers.Cone, v, d, other []float64) float64 {
	// A direction that is shorter or flatter than this, in the local norm, is mostly rounding.
	const shortest, flattest = 1e-7, 1e-6
	gap, rate := linalg.Dot(v, other), linalg.Dot(d, other)
	slope := func(alpha float64) float64 {
		return linalg.Dot(cone.Gradient(linalg.Along(v, alpha, d)), d) + w.weight*rate/(gap+alpha*rate)
	}
	length, first := barriers.LocalNorm(cone, v, d), slope(0)
	if gap <= w.tolerance || !(length >= shortest && math.Abs(first) >= flattest*length) {
		return 0
	}
	sign := -math.Copysign(1, first)
	return sign * search.Line(
		func(alpha float64) bool { return barriers.Inside(cone, linalg.Along(v, sign*alpha, d)) },
		func(alpha float64) float64 { return sign * slope(sign*alpha) })
}
