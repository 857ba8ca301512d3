// Package conictest builds small conic problems for tests.
package conictest

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/barriers"
)

type vector = []float64

// Problem minimises cᵀx. Each row is a slack, with its constant last: first so many
// equalities, then half-spaces, and the cones at the end.
func Problem(c []float64, equalities int, rows [][]float64, cones ...barriers.Cone) *conic.Problem {
	p := &conic.Problem{C: c, Equalities: equalities, HalfSpaces: len(rows) - equalities}
	for _, k := range cones {
		p.HalfSpaces -= k.Dim()
	}
	for _, k := range cones {
		p.AddCone(k)
	}
	for _, row := range rows {
		for j := range c {
			p.A.Add(j, -row[j])
		}
		p.A.EndRow()
		p.B = append(p.B, row[len(c)])
	}
	return p
}

// WithCurvature adds ½xᵀPx to the objective, given the rows of P.
func WithCurvature(p *conic.Problem, rows ...[]float64) *conic.Problem {
	for _, row := range rows {
		for j, entry := range row {
			p.P.Add(j, entry)
		}
		p.P.EndRow()
	}
	return p
}

// Solved is a problem with its only optimal point, its only prices and its value.
type Solved struct {
	*conic.Problem
	X, Z    []float64
	Optimum float64
}

// Examples returns a problem for each kind of cone. Their answers come from solving
// Px + c + Aᵀz = 0 and sᵀz = 0 by hand.
func Examples() map[string]Solved {
	const r = math.Sqrt2
	// The slacks of these rows are (x, 1, y).
	xOneY := []vector{{1, 0, 0}, {0, 0, 1}, {0, 1, 0}}
	logDetRows := []vector{{1, 0, 0, 0}, {0, 0, 0, 1}, {0, 1, 0, 0}, {0, 0, 0, 0}, {0, 0, 1, 0}}
	return map[string]Solved{
		"half-spaces": {Problem(vector{1, 3}, 1, []vector{{1, 1, -2}, {0, 1, -1}}), vector{1, 1}, vector{1, 2}, 4},
		"second-order": {
			Problem(vector{3, 4}, 0, []vector{{0, 0, 5}, {1, 0, 0}, {0, 1, 0}}, barriers.SecondOrder(3)),
			vector{-3, -4}, vector{5, 3, 4}, -25,
		},
		"rotated": {
			Problem(vector{1, 4}, 0, []vector{{1, 0, 0}, {0, 1, 0}, {0, 0, 2}}, barriers.Rotated(3)),
			vector{4, 1}, vector{1, 4, -4}, 8,
		},
		"power": {Problem(vector{1, -4}, 0, xOneY, barriers.Power(3, 0.25)), vector{1, 1}, vector{1, 3, -4}, -3},
		"geometric mean": {
			Problem(vector{1, -32}, 0, xOneY, barriers.GeometricMean(0.25)),
			vector{16, 2}, vector{1, 48, -32}, -48,
		},
		"exponential": {
			Problem(vector{-2, 1}, 0, xOneY, barriers.Exponential()),
			vector{math.Ln2, 2}, vector{-2, 2*math.Ln2 - 2, 1}, 2 - 2*math.Ln2,
		},
		"semidefinite": {
			Problem(vector{1, 4}, 0, []vector{{1, 0, 0}, {0, 0, r}, {0, 1, 0}}, barriers.Semidefinite(2)),
			vector{2, 0.5}, vector{1, -2 * r, 4}, 4,
		},
		"log det": {
			Problem(vector{-1, 1, 1}, 0, logDetRows, barriers.LogDetCone(2)),
			vector{0, 1, 1}, vector{-1, -2, 1, 0, 1}, 2,
		},
	}
}

// Quadratic returns min x² + xy + y² − 6x − 6y subject to x + y ≤ 2 and x ≥ −3.
func Quadratic() Solved {
	p := Problem(vector{-6, -6}, 0, []vector{{-1, -1, 2}, {1, 0, 3}})
	return Solved{WithCurvature(p, vector{2, 1}, vector{1, 2}), vector{1, 1}, vector{3, 0}, -9}
}
