package dense

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/arrow"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// manyAuxiliaries is the count from which a form is taken by blocks. Below it a dense step is as quick.
const manyAuxiliaries = 24

// blocks is a matrix in which each factor of the barrier touches only a few auxiliary variables.
// Those of one norm or logarithm make a leaf of an arrow, and the variables that all share make its head.
type blocks struct {
	a       *sparse.Matrix
	columns int
	parts   []block
	shape   *arrow.Shape
	// rows and entries are about how many a root has.
	rows, entries int
}

// block is one factor with its rows of the matrix.
type block struct {
	factor     barriers.Barrier
	first, end int
	// thin gives a sparse R. If it is nil, the factor's own is applied to the rows, which
	// are kept without the columns that they do not touch.
	thin    func(s []float64) *sparse.Matrix
	rows    *mat.Dense
	columns []int
}

// hasManyAuxiliaries leaves out operators, whose Jacobians are dense anyway.
func (f *Form) hasManyAuxiliaries() bool {
	return f.Plane != nil && len(f.Problem().Auxiliaries) >= manyAuxiliaries && !f.Problem().HasOperator
}

// newBlocks returns nil unless blocks save work. Further rows that will be factorised with A may be
// given in also. The suspects are the columns that are likely to be shared.
func newBlocks(factors []barriers.Barrier, a *mat.Dense, also *sparse.Matrix, suspects []bool) *blocks {
	b := &blocks{a: sparse.FromDense(a), columns: len(suspects)}
	groups, first := groupsOfRows(also), 0
	for _, factor := range factors {
		part := block{factor: factor, first: first, end: first + factor.Dim(), thin: thinRoot(factor)}
		if part.thin == nil {
			part.columns = b.touchedBy(part)
			groups = append(groups, arrow.Group{Rows: factor.Dim(), Columns: part.columns})
		} else {
			// At a slack of NaN, no entry is zero by chance.
			var pattern sparse.Matrix
			pattern.AddProduct(part.thin(linalg.Undefined(factor.Dim())), b.a, first, b.columns)
			groups = append(groups, groupsOfRows(&pattern)...)
		}
		b.parts = append(b.parts, part)
		first = part.end
	}
	b.shape = arrow.Find(groups, suspects)
	if b.shape == nil {
		return nil
	}
	for _, g := range groups {
		// A factor's root may have a row or two more than the factor.
		b.rows += g.Rows + 2
		b.entries += (g.Rows + 2) * len(g.Columns)
	}
	for i, part := range b.parts {
		if part.thin == nil {
			b.parts[i].rows = gathered(linalg.Rows(a, part.first, part.end), part.columns)
		}
	}
	return b
}

func groupsOfRows(m *sparse.Matrix) []arrow.Group {
	var groups []arrow.Group
	for i := 0; m != nil && i < m.Rows(); i++ {
		columns, _ := m.Row(i)
		groups = append(groups, arrow.Group{Rows: 1, Columns: columns})
	}
	return groups
}

// touchedBy lists the columns in which a block has entries. It lists one at least, as gonum has no empty matrices.
func (b *blocks) touchedBy(part block) []int {
	isTouched := make([]bool, b.columns)
	for _, j := range b.a.Column[b.a.Start[part.first]:b.a.Start[part.end]] {
		isTouched[j] = true
	}
	if !slices.Contains(isTouched, true) {
		return []int{0}
	}
	return placesOf(isTouched, true)
}

// placesOf lists where the marks have a value.
func placesOf(marks []bool, value bool) []int {
	var places []int
	for j, mark := range marks {
		if mark == value {
			places = append(places, j)
		}
	}
	return places
}

// gathered returns some columns of A.
func gathered(a *mat.Dense, columns []int) *mat.Dense {
	rows, _ := a.Dims()
	part := mat.NewDense(rows, len(columns), nil)
	for i := range rows {
		for k, j := range columns {
			part.Set(i, k, a.At(i, j))
		}
	}
	return part
}

// root returns RA.
func (b *blocks) root(work linalg.Work, s []float64) *sparse.Matrix {
	root := sparse.Reserve(b.rows, b.entries)
	for _, part := range b.parts {
		slack := s[part.first:part.end]
		if part.thin != nil {
			root.AddProduct(part.thin(slack), b.a, part.first, b.columns)
			continue
		}
		weighed := rootInSlabs(work, part.factor, valueCost(part.factor), slack, part.rows)
		for i := range weighed.RawMatrix().Rows {
			for k, entry := range weighed.RawRowView(i) {
				root.Add(part.columns[k], entry)
			}
			root.EndRow()
		}
	}
	return &root
}

// weigh returns R·ds for the same R.
func (b *blocks) weigh(s, ds []float64) []float64 {
	weighed := make([]float64, 0, b.rows)
	for _, part := range b.parts {
		slack, change := s[part.first:part.end], ds[part.first:part.end]
		if part.thin != nil {
			weighed = append(weighed, part.thin(slack).Times(change)...)
		} else {
			weighed = append(weighed, part.factor.Root(slack, linalg.Column(change)).RawMatrix().Data...)
		}
	}
	return weighed
}
