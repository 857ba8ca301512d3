package barriers

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// MatrixFraction returns the barrier −ln(u − xᵀX⁻¹x) − ln det X of u ≥ xᵀX⁻¹x, on
// points (u, x, X) with X of the given order packed as for [Semidefinite], and
// ϑ = order + 1 (5.4.13).
func MatrixFraction(order int) Barrier {
	inner, whole := linalg.PackedLength(order), linalg.PackedLength(order+1)
	a := mat.NewDense(whole, whole, nil)
	a.Set(whole-1, 0, 1)
	for i := range order {
		place, factor := linalg.PackedIndex(order, i)
		a.Set(place, 1+i, factor)
	}
	for i := range inner {
		a.Set(i, 1+order+i, 1)
	}
	return declare(Substitute(Semidefinite(order+1), a, make([]float64, whole)), float64(order+1),
		entry("matrix fraction", "(5.4.13)", Proved, "−ln($0 − xᵀX⁻¹x) − ln det X, for (x, X) = ([1)"))
}

// Fractions returns the barrier −Σ ln(yᵢ − xᵢᵀXᵢ(t)⁻¹xᵢ) − Σ ln tⱼ on points
// (y, x₁, x₂, …, t), whose ϑ is the number of fractions plus that of the tⱼ
// (Prop. 5.4.7). Xᵢ(t) = m[i][0] + Σtⱼ·m[i][j] must be positive definite for t > 0.
func Fractions(m ...[]*mat.Dense) Barrier {
	order := 0
	for _, terms := range m {
		order += terms[0].RawMatrix().Rows
	}
	spread := func(block *mat.Dense, at int) *mat.Dense {
		whole := mat.NewDense(order, order, nil)
		for i := range block.RawMatrix().Rows {
			copy(whole.RawRowView(at + i)[at:], block.RawRowView(i))
		}
		return whole
	}
	var q []*mat.Dense
	a, at := make([]*mat.Dense, len(m[0])), 0
	for i, terms := range m {
		size := terms[0].RawMatrix().Rows
		for j, term := range terms {
			block := spread(term, at)
			if i > 0 {
				block.Add(block, a[j])
			}
			a[j] = block
		}
		q, at = append(q, spread(linalg.Identity(size), at)), at+size
	}
	return renamed(QuadraticFractional(Orthant(len(m)), Orthant(len(a)-1), q, a), "fractions with varying matrices", "Prop. 5.4.7")
}
