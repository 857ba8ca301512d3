package selfdual

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/sparse"
)

const (
	// regularisation keeps pivots off zero when rows are dependent or a
	// direction is seen by no constraint. Refinement removes its effect. Other
	// pivots get none: near the optimum it would outweigh them.
	regularisation = 1e-10
	// stiffening raises the diagonal by its rounding error, so that a block which
	// should be definite stays so.
	stiffening  = 8 * linalg.Epsilon
	refinements = 12
)

// system solves
//
//	PΔx + AᵀΔz = p,    Δz = w + H⁻¹(AΔx − q),
//
// where equality rows read AΔx = q instead. Bounds and cones are folded into
// the block of Δx. Other linear rows keep their own unknown, which preserves
// sparsity.
type system struct {
	*Problem
	blocks []block
	ldl    *sparse.LDL
	// ratio is H on the linear rows: s/z, and 0 for equalities.
	ratio []float64
	// unknown gives the unknown of each linear row, or −1 for a bound.
	unknown  []int
	diagonal []int
	fixed    []float64
	gram     [][]int

	// unsolved is the worst residual that a solve has left since the last factorisation.
	unsolved float64
	// harmless is a residual that is not worth removing.
	harmless float64

	rhs, none []float64
	// tried holds the corrections of the present solve, and kept its result before the last.
	tried []correction
	kept  correction
}

func newSystem(p *Problem) *system {
	n, m := len(p.C), len(p.B)
	k := &system{Problem: p, ratio: make([]float64, p.linearRows()), unknown: make([]int, p.linearRows())}
	p.eachCone(func(cone barriers.Cone, first, end int) {
		k.blocks = append(k.blocks, newBlock(&p.A, cone, first, end))
	})
	size := n
	for i := range k.unknown {
		if columns, _ := p.A.Row(i); i >= p.Equalities && len(columns) == 1 {
			k.unknown[i] = -1
		} else {
			k.unknown[i], size = size, size+1
		}
	}
	pattern := sparse.NewPattern(size)
	k.eachFixedEntry(func(i, j int, _ float64) { pattern.Join(i, j) })
	for _, b := range k.blocks {
		eachPair(b.columns, pattern.Join)
	}
	weak := k.weakPivots(size)
	k.ldl = sparse.NewLDL(pattern, n, weak)
	k.fixed = make([]float64, len(k.ldl.Value))
	k.eachFixedEntry(func(i, j int, v float64) { k.fixed[k.ldl.Place(i, j)] += v })
	for i := range size {
		k.diagonal = append(k.diagonal, k.ldl.Place(i, i))
		if weak[i] {
			k.fixed[k.diagonal[i]] += math.Copysign(regularisation, float64(n-1-i))
		}
	}
	k.gram = make([][]int, len(k.blocks))
	for at, b := range k.blocks {
		eachPair(b.columns, func(i, j int) { k.gram[at] = append(k.gram[at], k.ldl.Place(i, j)) })
	}
	k.kept = correction{dx: make([]float64, n), dz: make([]float64, m)}
	k.rhs, k.none = make([]float64, size), make([]float64, max(n, m))
	return k
}

func eachPair(indices []int, visit func(i, j int)) {
	for at, i := range indices {
		for _, j := range indices[:at+1] {
			visit(i, j)
		}
	}
}

// eachFixedEntry visits one triangle of the entries that no iterate changes.
func (k *system) eachFixedEntry(visit func(i, j int, value float64)) {
	for i := range k.P.Rows() {
		columns, values := k.P.Row(i)
		for at, j := range columns {
			if j <= i {
				visit(i, j, values[at])
			}
		}
	}
	for i, unknown := range k.unknown {
		columns, values := k.A.Row(i)
		for at := 0; unknown >= 0 && at < len(columns); at++ {
			visit(unknown, columns[at], values[at])
		}
	}
}

// weakPivots marks equalities and the variables that are in no bound, cone or
// quadratic term.
func (k *system) weakPivots(size int) []bool {
	weak := make([]bool, size)
	for i := range len(k.C) + k.Equalities {
		weak[i] = i >= k.P.Rows() || k.P.Start[i] == k.P.Start[i+1]
	}
	for i := range k.B {
		if columns, _ := k.A.Row(i); i >= len(k.unknown) || k.unknown[i] < 0 {
			for _, j := range columns {
				weak[j] = false
			}
		}
	}
	return weak
}

// factorize reports false if (s, z) is not interior.
func (k *system) factorize(s, z []float64, mu float64) bool {
	value := k.ldl.Value
	copy(value, k.fixed)
	for i := k.Equalities; i < k.linearRows(); i++ {
		k.ratio[i] = s[i] / z[i]
		if columns, values := k.A.Row(i); k.unknown[i] < 0 {
			value[k.diagonal[columns[0]]] += values[0] * values[0] / k.ratio[i]
		} else {
			value[k.diagonal[k.unknown[i]]] -= k.ratio[i]
		}
	}
	for at, b := range k.blocks {
		if !b.update(b.part(s), b.part(z), mu) {
			return false
		}
		places := k.gram[at]
		b.gram(func(v float64) {
			value[places[0]] += v
			places = places[1:]
		})
	}
	for _, at := range k.diagonal {
		value[at] *= 1 + stiffening
	}
	k.ldl.Factorize()
	k.unsolved = 0
	return true
}

// weighFolded overwrites v with H⁻¹v on the folded rows and zero on the others.
func (k *system) weighFolded(v []float64) {
	for i, unknown := range k.unknown {
		if unknown < 0 {
			v[i] /= k.ratio[i]
		} else {
			v[i] = 0
		}
	}
	for _, b := range k.blocks {
		b.weigh(b.part(v))
	}
}
