// Package selfdual is Mehrotra's predictor-corrector method on the homogeneous
// self-dual embedding, with Nesterov-Todd scaling. None of it is in the book.
// It works on sparse data and needs neither a start nor an interior point, so
// the book's methods also ask it why a problem defeats their set-up.
package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/sparse"
)

// Problem is: minimise ½xᵀPx + Cᵀx + Offset subject to Ax + s = B, where s is
// zero on the first Equalities rows, nonnegative on the next HalfSpaces rows,
// and in the Cones on the rest.
type Problem struct {
	P, A                   sparse.Matrix // P lists both triangles, or has no rows
	B, C                   []float64
	Offset                 float64
	Equalities, HalfSpaces int
	Cones                  []barriers.Cone
}

func (p *Problem) linearRows() int { return p.Equalities + p.HalfSpaces }

// eachCone visits the cones with the rows that they take.
func (p *Problem) eachCone(visit func(k barriers.Cone, first, end int)) {
	first := p.linearRows()
	for _, k := range p.Cones {
		visit(k, first, first+k.Dim())
		first += k.Dim()
	}
}

// WellScaled reports whether the data are of moderate size throughout, so that
// a start at the cones' unit points is reasonable.
func (p *Problem) WellScaled() bool {
	for _, v := range p.A.Value {
		if math.Abs(v) < 1e-3 {
			return false
		}
	}
	return max(linalg.MaxAbs(p.A.Value), linalg.MaxAbs(p.P.Value), linalg.MaxAbs(p.B), linalg.MaxAbs(p.C)) <= 100
}

// ClearsCones reports whether x leaves a slack inside every cone by more than a
// solve's errors could explain. Then there is no duality gap (Theorem 4.2.1).
func (p *Problem) ClearsCones(x []float64) bool {
	s, clears := slices.Clone(p.B), true
	p.A.AddTimes(s, -1, x)
	p.eachCone(func(k barriers.Cone, first, end int) {
		margin := 10 * feasible * linalg.MaxAbs(s[first:end])
		clears = clears && barriers.Inside(k, linalg.Along(s[first:end], -margin, k.Unit()))
	})
	return clears
}

// units relate a rescaled problem to the original: x = primal·column∘x̂,
// s = primal·ŝ/row and z = dual·row∘ẑ.
type units struct {
	row, column  []float64
	primal, dual float64
}

func plainUnits(p *Problem) units {
	one := []float64{1}
	return units{slices.Repeat(one, len(p.B)), slices.Repeat(one, len(p.C)), 1, 1}
}

// equilibrated returns a copy with rows and columns of like size (Ruiz's
// iteration) and with B and C of size about 1.
func equilibrated(original *Problem) (*Problem, units) {
	p, u := *original, plainUnits(original)
	p.A.Value, p.P.Value = slices.Clone(p.A.Value), slices.Clone(p.P.Value)
	row, column := make([]float64, len(p.B)), make([]float64, len(p.C))
	for range 8 {
		p.largestEntries(row, column)
		toFactors(row)
		toFactors(column)
		for i := range row {
			if columns, values := p.A.Row(i); i < p.linearRows() && len(columns) == 1 {
				row[i] = 1 / math.Abs(values[0]*column[columns[0]])
			}
		}
		rescale(&p.A, row, column)
		rescale(&p.P, column, column)
		floats.Mul(u.row, row)
		floats.Mul(u.column, column)
	}
	p.B, p.C = floats.MulTo(row, p.B, u.row), floats.MulTo(column, p.C, u.column)
	u.primal = typicalSize(p.B)
	u.dual = typicalSize(slices.Concat(p.C, linalg.Scaled(u.primal, p.P.Value)))
	floats.Scale(1/u.primal, p.B)
	floats.Scale(1/u.dual, p.C)
	floats.Scale(u.primal/u.dual, p.P.Value)
	return &p, u
}

// largestEntries ignores bounds when it sizes a column: a row with one entry
// can take any size. The rows of a cone must share one factor.
func (p *Problem) largestEntries(row, column []float64) {
	clear(column)
	for i := range row {
		columns, values := p.A.Row(i)
		row[i] = linalg.MaxAbs(values)
		if len(columns) > 1 || i >= p.linearRows() {
			for k, j := range columns {
				column[j] = max(column[j], math.Abs(values[k]))
			}
		}
	}
	p.eachCone(func(_ barriers.Cone, first, end int) {
		largest := linalg.MaxAbs(row[first:end])
		for i := first; i < end; i++ {
			row[i] = largest
		}
	})
}

func toFactors(sizes []float64) {
	for i, size := range sizes {
		if sizes[i] = 1; size > 0 {
			sizes[i] = 1 / math.Sqrt(size)
		}
	}
}

func rescale(m *sparse.Matrix, row, column []float64) {
	for i := range m.Rows() {
		columns, values := m.Row(i)
		for k, j := range columns {
			values[k] *= row[i] * column[j]
		}
	}
}

// typicalSize is the geometric mean of the mean and the median nonzero
// magnitude, so that one enormous bound does not shrink everything else away.
func typicalSize(v []float64) float64 {
	var sizes []float64
	for _, entry := range v {
		if entry != 0 {
			sizes = append(sizes, math.Abs(entry))
		}
	}
	if sizes == nil {
		return 1
	}
	slices.Sort(sizes)
	return math.Sqrt(sizes[len(sizes)/2]) * math.Sqrt(floats.Sum(sizes)/float64(len(sizes)))
}
