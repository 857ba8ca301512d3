package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// chart maps the coordinates u that a method works in to the problem's, by
// x = origin + basis·u. With no basis, u is x.
type chart struct {
	variables int
	origin    []float64
	basis     *mat.Dense
	// The basis is orthonormal once its rows are divided by the units. They are
	// nil for data that are used as they stand.
	units []float64
}

func (c chart) unitsOrOnes(n int) []float64 {
	if c.units == nil {
		return slices.Repeat([]float64{1}, n)
	}
	return c.units
}

// inUnits divides a vector of the problem's coordinates by the units.
func (c chart) inUnits(x []float64) []float64 {
	return floats.DivTo(make([]float64, len(x)), x, c.unitsOrOnes(len(x)))
}

// full returns all the problem's coordinates, auxiliaries included.
func (c chart) full(u []float64) []float64 {
	if c.basis == nil {
		return u
	}
	return linalg.Along(c.origin, 1, linalg.Times(c.basis, u))
}

// user returns the user's variables.
func (c chart) user(u []float64) []float64 { return slices.Clip(c.full(u)[:c.variables]) }

func (c chart) userDirection(h []float64) []float64 {
	if c.basis != nil {
		h = linalg.Times(c.basis, h)
	}
	return h[:c.variables]
}

// row returns how variable i depends on the n coordinates.
func (c chart) row(i, n int) []float64 {
	if c.basis == nil {
		return linalg.Basis(n, i)
	}
	return c.basis.RawRowView(i)
}

// pull turns a gradient in x into one in u.
func (c chart) pull(g []float64) []float64 {
	if c.basis == nil {
		return g
	}
	return linalg.TransposeTimes(c.basis, g)
}

// pullRows does the same for each row of a matrix, which may be nil.
func (c chart) pullRows(m *mat.Dense) *mat.Dense {
	if c.basis == nil || m == nil {
		return m
	}
	return linalg.Product(m, c.basis)
}

// coordinates returns those of the point of the chart that is nearest to x.
func (c chart) coordinates(x []float64) []float64 {
	if c.basis == nil {
		return x
	}
	return c.pull(c.inUnits(c.inUnits(linalg.Sub(x, c.origin))))
}

// home returns the coordinates of the origin.
func (c chart) home() []float64 {
	if c.basis == nil {
		return c.origin
	}
	return make([]float64, c.basis.RawMatrix().Cols)
}

// restricted keeps only the directions that are the columns of span.
func (c chart) restricted(span *mat.Dense) chart {
	if c.basis != nil {
		span = linalg.Product(c.basis, span)
	}
	return chart{c.variables, c.origin, span, c.units}
}
