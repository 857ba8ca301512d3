package dense

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// WithBarrier replaces the barrier by one that is a function of u itself.
func (f *Form) WithBarrier(whole barriers.Barrier) *Form {
	g := *f
	g.Factors = []barriers.Barrier{whole}
	g.A = linalg.ScaledMatrix(-1, linalg.Identity(f.Dim()))
	g.B = make([]float64, f.Dim())
	g.Rows, g.Owners = nil, nil
	g.Replaced = true
	g.Standing = barriers.Derive(whole).Standing
	return g.sealed()
}

// The volumetric barrier of a matrix inequality costs n⁴ a step, which limits its size.
const largestOrder, mostVariables = 20, 10

// AsOneCone writes the set as Au + b in an orthant or a semidefinite cone, as the
// volumetric barrier needs it. The cone is nil if there is none, or it would be too large.
func (f *Form) AsOneCone() (cone barriers.Cone, a *mat.Dense, b []float64) {
	if f.A == nil {
		return nil, nil, nil
	}
	if f.IsPolyhedral() {
		return barriers.Orthant(len(f.B)), linalg.ScaledMatrix(-1, f.A), f.B
	}
	orders := f.diagonalBlocks()
	if orders == nil || f.Theta > largestOrder || f.Dim() > mostVariables {
		return nil, nil, nil
	}
	cone = barriers.Semidefinite(f.Theta)
	a = mat.NewDense(cone.Dim(), f.Dim(), nil)
	b = make([]float64, cone.Dim())
	row, corner := 0, 0
	for _, order := range orders {
		for i := range order {
			for j := range i + 1 {
				place, _ := linalg.PackedIndex(corner+i, corner+j)
				a.SetRow(place, linalg.Scaled(-1, f.A.RawRowView(row)))
				b[place] = f.B[row]
				row++
			}
		}
		corner += order
	}
	return cone, a, b
}

// diagonalBlocks returns the orders of the factors as blocks of one matrix, in which a
// half-space is a block of order 1. It returns nil if some factor is no such block.
func (f *Form) diagonalBlocks() []int {
	var orders []int
	for _, factor := range f.Factors {
		switch k := factor.(type) {
		case barriers.Orthant:
			orders = append(orders, slices.Repeat([]int{1}, int(k))...)
		case barriers.Semidefinite:
			orders = append(orders, int(k))
		default:
			return nil
		}
	}
	return orders
}
