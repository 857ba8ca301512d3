package picture

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
)

// onEqualities returns the point nearest to x that satisfies a problem's equalities. For a heavy problem
// dense algebra could take minutes, so conjugate gradients find the least e with A(x + e) + b = 0 (Craig's method).
func (s *Sheet) onEqualities(p *algorithms.Problem, x []float64) []float64 {
	// A start may miss an equality by far more than this share of its coordinates.
	const accuracy, mostRounds = 1e-13, 5000
	if !s.IsHeavy() {
		return p.Project(x)
	}
	rows := unitEqualities(p)
	residual := make([]float64, len(rows))
	for i, row := range rows {
		residual[i] = -row.At(x)
	}
	negligible, way := accuracy*linalg.MaxAbs(x), make([]float64, len(x))
	for round := 0; round < mostRounds && linalg.Norm(residual) > negligible && !s.isStopped(); round++ {
		for i, row := range rows {
			for _, term := range row.Terms {
				way[term.Index] += term.Coefficient * residual[i]
			}
		}
		before := linalg.Dot(residual, residual)
		length := before / linalg.Dot(way, way)
		if !linalg.Finite(length) {
			break
		}
		floats.AddScaled(x, length, way)
		for i, row := range rows {
			residual[i] -= length * algorithms.Affine{Terms: row.Terms}.At(way)
		}
		floats.Scale(linalg.Dot(residual, residual)/before, way)
	}
	return x
}

// unitEqualities returns a problem's equalities, each scaled to a normal of length 1.
func unitEqualities(p *algorithms.Problem) []algorithms.Affine {
	var rows []algorithms.Affine
	for _, c := range p.Constraints {
		if !c.Equality {
			continue
		}
		length := 0.0
		for _, term := range c.Linear.Terms {
			length = math.Hypot(length, term.Coefficient)
		}
		if length == 0 {
			continue
		}
		row := algorithms.Affine{Constant: c.Linear.Constant / length}
		for _, term := range c.Linear.Terms {
			row.Terms = append(row.Terms, algorithms.Term{Index: term.Index, Coefficient: term.Coefficient / length})
		}
		rows = append(rows, row)
	}
	return rows
}
