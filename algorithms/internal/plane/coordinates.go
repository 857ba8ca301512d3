package plane

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Coordinates map the u that a method works in to the problem's x, by
// x = Origin + Basis·u. With no Basis, u is x.
type Coordinates struct {
	// Variables is how many entries of x are the user's.
	Variables int
	Origin    []float64
	Basis     *mat.Dense
	// The Basis is orthonormal once its rows are divided by the Units. They are nil for
	// data that are used as they stand.
	Units []float64

	work linalg.Work
	// entries is nil, or holds those of the matrix entriesOf. It serves while that is the Basis.
	entries   *sparse.Matrix
	entriesOf *mat.Dense
}

// Work is for large computations in these coordinates. It ends with the problem's own.
func (c Coordinates) Work() linalg.Work { return c.work }

// Sparse returns the same coordinates, for a Basis that is mostly zeros.
func (c Coordinates) Sparse() Coordinates {
	c.entries, c.entriesOf = sparse.FromDense(c.Basis), c.Basis
	return c
}

// timesBasis needs a Basis.
func (c Coordinates) timesBasis(h []float64) []float64 {
	if c.entriesOf == c.Basis {
		return c.entries.Times(h)
	}
	return linalg.Times(c.Basis, h)
}

// MovesVariables reports, for each of n coordinates, whether the user's variables depend on it.
func (c Coordinates) MovesVariables(n int) []bool {
	moves := make([]bool, n)
	for i := range c.Variables {
		for j, entry := range c.Row(i, n) {
			if entry != 0 {
				moves[j] = true
			}
		}
	}
	return moves
}

// UnitsOrOnes returns the units of n coordinates.
func (c Coordinates) UnitsOrOnes(n int) []float64 {
	if c.Units == nil {
		return slices.Repeat([]float64{1}, n)
	}
	return c.Units
}

// InUnits divides a vector of the problem's coordinates by the units.
func (c Coordinates) InUnits(x []float64) []float64 {
	if c.Units == nil {
		return x
	}
	return floats.DivTo(make([]float64, len(x)), x, c.Units)
}

// Full returns all the problem's coordinates, auxiliaries included.
func (c Coordinates) Full(u []float64) []float64 {
	if c.Basis == nil {
		return u
	}
	return linalg.Along(c.Origin, 1, c.timesBasis(u))
}

// User returns the user's variables.
func (c Coordinates) User(u []float64) []float64 { return slices.Clip(c.Full(u)[:c.Variables]) }

// UserDirection returns how the user's variables move along h.
func (c Coordinates) UserDirection(h []float64) []float64 {
	if c.Basis != nil {
		h = c.timesBasis(h)
	}
	return h[:c.Variables]
}

// Row returns how variable i depends on the n entries of u.
func (c Coordinates) Row(i, n int) []float64 {
	if c.Basis == nil {
		return linalg.Basis(n, i)
	}
	return c.Basis.RawRowView(i)
}

// Pull turns a gradient in x into one in u.
func (c Coordinates) Pull(g []float64) []float64 {
	if c.Basis == nil {
		return g
	}
	if c.entriesOf == c.Basis {
		return c.entries.TransposeTimes(g, c.Basis.RawMatrix().Cols)
	}
	return linalg.TransposeTimes(c.Basis, g)
}

// PullRows does the same for each row of a matrix, which may be nil.
func (c Coordinates) PullRows(m *mat.Dense) *mat.Dense {
	if c.Basis == nil || m == nil {
		return m
	}
	return c.work.Product(m, c.Basis)
}

// Nearest returns the u whose point is nearest to x.
func (c Coordinates) Nearest(x []float64) []float64 {
	if c.Basis == nil {
		return x
	}
	// The inverse of the Basis is its transpose with the units divided out twice.
	return c.Pull(c.InUnits(c.InUnits(linalg.Sub(x, c.Origin))))
}

// Home returns the u of the Origin.
func (c Coordinates) Home() []float64 {
	if c.Basis == nil {
		return c.Origin
	}
	return make([]float64, c.Basis.RawMatrix().Cols)
}

// Restricted keeps only the directions that are the columns of span.
func (c Coordinates) Restricted(span *mat.Dense) Coordinates {
	if c.Basis != nil {
		span = c.work.Product(c.Basis, span)
	}
	c.Basis = span
	return c
}

// Padded adds coordinates on which x does not depend, after the n that there are.
func (c Coordinates) Padded(n, more int) Coordinates {
	if c.Basis == nil {
		c.Origin, c.Basis = make([]float64, n), linalg.Identity(n)
	}
	c.Basis = linalg.Beside(c.Basis, mat.NewDense(len(c.Origin), more, nil))
	return c
}

// Ellipsoid returns {centre + h : ‖h‖ ≤ 1} in the user's variables.
func (c Coordinates) Ellipsoid(centre []float64, metric linalg.Metric) facts.Ellipsoid {
	return facts.Ellipsoid{
		Centre: c.User(centre),
		Row:    func(i int) []float64 { return metric.Whiten(c.Row(i, len(centre))) },
	}
}

// RoundingOf estimates the dual norm of the rounding error in a gradient. With units it
// takes each coordinate at the metric's own scale, since the units only guess at that.
func (c Coordinates) RoundingOf(metric linalg.Metric, gradient []float64) float64 {
	if c.Units == nil {
		return metric.RoundingOf(gradient)
	}
	root := metric.Factor()
	size, independence := 0.0, 1.0
	for j, g := range gradient {
		length := root.ColumnLength(j)
		size = math.Hypot(size, g/length)
		independence = min(independence, root.Pivot(j)/length)
	}
	return linalg.Epsilon * size / independence
}
