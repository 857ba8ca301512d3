package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/linalg"
)

// chart maps the coordinates u that a method works in to the problem's, by
// x = origin + basis·u. With no basis, u is x.
type chart struct {
	variables int
	origin    []float64
	basis     *mat.Dense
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
	return c.pull(linalg.Sub(x, c.origin))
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
	return chart{c.variables, c.origin, span}
}

// plane is the solution set of a problem's equalities.
type plane struct {
	problem *Problem
	rows    []int
	space   linalg.RowSpace
}

func newPlane(p *Problem) *plane {
	flat := &plane{problem: p, rows: p.equalities()}
	if flat.rows != nil {
		g := mat.NewDense(len(flat.rows), p.dim(), nil)
		for k, i := range flat.rows {
			p.Constraints[i].Linear.addTo(g.RawRowView(k), 1)
		}
		flat.space = linalg.NewRowSpace(g)
	}
	return flat
}

// isPoint reports whether the equalities leave no freedom.
func (flat *plane) isPoint() bool { return flat.rows != nil && flat.space.Null == nil }

// project returns the nearest solution, and false if there is none.
func (flat *plane) project(x []float64) ([]float64, bool) {
	if flat.rows == nil {
		return x, true
	}
	for range 2 {
		residual := make([]float64, len(flat.rows))
		for k, i := range flat.rows {
			residual[k] = flat.problem.Constraints[i].Linear.At(x)
		}
		x = linalg.Sub(x, flat.space.Solve(residual))
	}
	everywhere := slices.Repeat([]float64{linalg.MaxAbs(x)}, len(x))
	return x, !slices.ContainsFunc(flat.rows, func(i int) bool {
		row := flat.problem.Constraints[i].Linear
		return math.Abs(row.At(x)) > 1e-9*row.size(x)+1e-13*row.size(everywhere)
	})
}

// chartAt returns coordinates for the plane, about a point of it.
func (flat *plane) chartAt(x []float64) chart {
	return chart{len(flat.problem.Variables), x, flat.space.Null}
}

// fillMultipliers sets those of the equalities, given the rest of the
// Lagrangian's gradient.
func (flat *plane) fillMultipliers(multipliers, gradient []float64) {
	if flat.rows != nil {
		for k, weight := range flat.space.Combination(gradient) {
			multipliers[flat.rows[k]] = -weight
		}
	}
}

// Project returns the point nearest to x that satisfies the equalities.
func (p *Problem) Project(x []float64) []float64 {
	projected, _ := newPlane(p).project(slices.Concat(x, make([]float64, len(p.Auxiliaries))))
	return projected[:len(x)]
}
