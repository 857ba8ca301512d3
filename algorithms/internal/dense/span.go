package dense

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/arrow"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// seenDirections returns orthonormal bases, as columns, of the directions that some constraint or
// quadratic term changes along, and of the others. With no others, the first may be left out.
func (f *Form) seenDirections() (seen, blind *mat.Dense) {
	rows := f.Work().Stack(f.A, f.L)
	if rows == nil {
		return nil, linalg.Identity(f.Dim())
	}
	if f.hasManyAuxiliaries() {
		if seen, blind, isSure := f.seenByBlocks(rows); isSure {
			return seen, blind
		}
	}
	space := f.Work().NewRowSpace(rows)
	return space.Span, space.Null
}

// seenByBlocks serves where only the user's variables have blind directions, which is the rule. It
// keeps the auxiliaries as coordinates, where a dense factorisation would mix them all.
func (f *Form) seenByBlocks(rows *mat.Dense) (seen, blind *mat.Dense, isSure bool) {
	n := f.Dim()
	entries, moves := sparse.FromDense(rows), f.MovesVariables(n)
	for i := range entries.Rows() {
		_, values := entries.Row(i)
		floats.Scale(1/linalg.Norm(values), values)
	}
	shape := arrow.Find(groupsOfRows(entries), moves)
	if shape == nil {
		return nil, nil, false
	}
	if f.seeAll(shape, entries, nil) {
		return nil, nil, true
	}
	variables, auxiliaries := placesOf(moves, true), placesOf(moves, false)
	if variables == nil {
		return nil, nil, false
	}
	space := f.Work().NewRowSpace(gathered(rows, variables))
	if space.Null == nil || space.Span == nil {
		return nil, nil, false
	}
	blind = spread(space.Null, variables, n, 0)
	seen = spread(space.Span, variables, n, len(auxiliaries))
	for k, j := range auxiliaries {
		seen.Set(j, space.Span.RawMatrix().Cols+k, 1)
	}
	return seen, blind, f.seeAll(shape, entries, sparse.FromDense(mat.DenseCopyOf(blind.T())))
}

// seeAll reports whether rows of unit length, with any further ones, clearly have full rank.
func (f *Form) seeAll(shape *arrow.Shape, rows, further *sparse.Matrix) bool {
	// The least singular value is then far above the level at which a direction counts as blind.
	const leastSingular = 1e-8
	metric, isRegular := shape.Factorise(f.Work(), rows, further)
	if !isRegular {
		return false
	}
	_, ofInverse := f.Work().Extremes(f.Dim(), metric.Solve)
	return ofInverse < 1/(leastSingular*leastSingular)
}

// spread puts the rows of A in the given places among n, and adds so many columns.
func spread(a *mat.Dense, places []int, n, more int) *mat.Dense {
	wide := mat.NewDense(n, a.RawMatrix().Cols+more, nil)
	for k, i := range places {
		copy(wide.RawRowView(i), a.RawRowView(k))
	}
	return wide
}
