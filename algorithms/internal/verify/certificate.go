package verify

import "github.com/dikin/dikin/internal/math/linalg"

// Infeasible reports whether z proves that no point is feasible: it is in the dual
// cone, Aᵀz = 0 and bᵀz < 0.
func (v *Verifier) Infeasible(z []float64) bool {
	combined := newSums(len(v.C), func(j int, sum *linalg.Sum) { v.transposed.AddRowTo(sum, j, 1, z) })
	if !combined.vanish(len(v.C)) || !v.inDualCones(z) {
		return false
	}
	return outweighs(dot(v.B, z), v.contradictionError(z, combined.value))
}

// bend returns Pd.
func (v *Verifier) bend(d []float64) sums {
	return newSums(v.P.Rows(), func(j int, sum *linalg.Sum) { v.P.AddRowTo(sum, j, 1, d) })
}

// Recedes reports whether a feasible point stays feasible along d for ever, with
// an objective that never rises.
func (v *Verifier) Recedes(d []float64) bool {
	slope := dot(v.C, d)
	if !(slope.Value() <= Rounding*slope.Size) {
		return false
	}
	return v.bend(d).vanish(v.P.Rows()) && v.inCones(v.slacks(d, 0)) && v.hidesNothing(d)
}

// Improves reports whether a feasible point stays feasible along d for ever, with
// an objective that falls at a steady rate.
func (v *Verifier) Improves(d []float64) bool {
	growth, bend := v.slacks(d, 0), v.bend(d)
	if !bend.vanish(v.P.Rows()) || !v.inCones(growth) {
		return false
	}
	return outweighs(dot(v.C, d), v.directionError(growth, bend))
}

// Unbounded reports whether the objective has no lower bound, given a feasible
// point and a chain of directions.
//
// One direction is a ray along which the objective falls. But ln x and √x rise
// along no ray of their cones. Then each direction of the chain recedes in what
// the ones before have left of the constraints, and the last one improves. That
// shows that no dual point exists, which rules out a bound if x clears the cones.
func (v *Verifier) Unbounded(x []float64, chain [][]float64) bool {
	if len(chain) == 0 || !v.Feasible(x) {
		return false
	}
	// On a polyhedron, an objective without a bound always has a ray.
	if len(chain) > 1 && (v.Cones == nil || !v.ClearsCones(x)) {
		return false
	}
	last := len(chain) - 1
	for _, d := range chain[:last] {
		if !v.Recedes(d) {
			return false
		}
		v, _ = v.Beyond(d)
	}
	return v.Improves(chain[last])
}
