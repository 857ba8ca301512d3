package plane

import (
	"context"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Nearest returns the solution of a problem's equalities that is nearest to x. It answers a key, so
// for a large problem it does without coordinates for the plane, which take seconds to find.
func Nearest(p *model.Problem, x []float64) []float64 {
	// Up to this many multiplications, they take about a frame.
	const quick = 2e7
	if len(p.Equalities)*len(x)*len(x) > quick {
		if nearest, found := nearestBySparseData(p.Equalities, x); found {
			return nearest
		}
	}
	nearest, _ := New(p).Project(x)
	return nearest
}

func nearestBySparseData(equalities []model.Equality, x []float64) ([]float64, bool) {
	// The ridge lets rows depend on each other, and the later passes remove the error that it makes.
	const ridge, passes = 1e-13, 4
	var m sparse.Matrix
	var rows []model.Affine
	for _, equality := range equalities {
		length := linalg.Norm(equality.Row.Coefficients(len(x)))
		if length == 0 {
			continue
		}
		row := equality.Row.Times(1 / length)
		for _, term := range row.Terms {
			m.Add(term.Index, term.Coefficient)
		}
		m.EndRow()
		rows = append(rows, row)
	}
	gram, err := sparse.NewGram(context.Background(), &m, len(x))
	if err != nil {
		return nil, false
	}
	gram.Factorize(context.Background(), &m, ridge)
	misses := make([]float64, len(rows))
	for range passes {
		for i, row := range rows {
			misses[i] = row.AccurateAt(x)
		}
		_, change := gram.Solve(misses)
		x = linalg.Sub(x, change)
	}
	return x, linalg.Finite(x...)
}
