package dense

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/sparse"
)

// thinRoot returns how to get a sparse R with RᵀR = F″(s) for a factor that may span all the auxiliary
// variables, as an added ball does, or else nil. At most one row of R is wide.
func thinRoot(factor barriers.Barrier) func(s []float64) *sparse.Matrix {
	// So small a factor couples too little for this to matter.
	const small = 8
	switch k := factor.Dim(); {
	case factor == barriers.Barrier(barriers.Orthant(k)):
		return orthantRoot
	case k <= small:
		return nil
	case factor == barriers.Barrier(barriers.SecondOrder(k)):
		return secondOrderRoot
	case factor == barriers.Barrier(barriers.Rotated(k)):
		return rotatedRoot
	case factor == barriers.Paraboloid(k):
		return paraboloidRoot
	}
	return nil
}

func orthantRoot(s []float64) *sparse.Matrix {
	r := sparse.Reserve(len(s), len(s))
	for i, slack := range s {
		r.Add(i, 1/slack)
		r.EndRow()
	}
	return &r
}

// paraboloidRoot uses F″ = F′F′ᵀ + (2/ψ)·diag(0, I), where the first entry of F′ is −1/ψ.
func paraboloidRoot(s []float64) *sparse.Matrix {
	g := barriers.Paraboloid(len(s)).Gradient(s)
	r := sparse.Reserve(len(s), 2*len(s))
	addRow(&r, g)
	weight := math.Sqrt(-2 * g[0])
	for i := 1; i < len(s); i++ {
		r.Add(i, weight)
		r.EndRow()
	}
	return &r
}

// secondOrderRoot is roundRoot for s = (t, u) and σ = h₀/t.
func secondOrderRoot(s []float64) *sparse.Matrix {
	g := barriers.SecondOrder(len(s)).Gradient(s)
	return roundRoot(s, g, []float64{1 / s[0]}, math.Sqrt(-g[0]/s[0]))
}

// rotatedRoot is roundRoot for s = (t, y, u) and σ = (h₀/t + h₁/y)/2, with one more row for the
// direction that trades t against y.
func rotatedRoot(s []float64) *sparse.Matrix {
	g := barriers.Rotated(len(s)).Gradient(s)
	t, y := s[0], s[1]
	weight := math.Sqrt(-2 * g[0] / y)
	r := roundRoot(s, g, []float64{1 / t / 2, 1 / y / 2}, weight)
	stretch := math.Sqrt(y) / math.Sqrt(t)
	addRow(r, []float64{weight * stretch / 2, -weight / stretch / 2})
	return r
}

// roundRoot writes a direction h as σ·s and a rest across the axis of the cone ψ(s) > 0. Then
//
//	F″[h, h] = σ² + (F′ᵀh + σ)² + (2/ψ)·‖hᵤ − σu‖².
//
// The axis gives σ from the first entries of h, and the weight is √(2/ψ).
func roundRoot(s, gradient, axis []float64, weight float64) *sparse.Matrix {
	r := sparse.Reserve(len(s)+2, (2+len(axis))*len(s))
	addRow(&r, axis)
	for j, share := range axis {
		gradient[j] += share
	}
	addRow(&r, gradient)
	for i := len(axis); i < len(s); i++ {
		for j, share := range axis {
			r.Add(j, -weight*s[i]*share)
		}
		r.Add(i, weight)
		r.EndRow()
	}
	return &r
}

func addRow(m *sparse.Matrix, entries []float64) {
	for j, entry := range entries {
		m.Add(j, entry)
	}
	m.EndRow()
}
