// Package numtest builds small problems for the tests of the numerical packages, and
// compares their numbers.
package numtest

import (
	"context"
	"fmt"
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
)

// Row returns an affine function, given its coefficients and then its constant.
func Row(entries ...float64) model.Affine {
	last := len(entries) - 1
	row := model.Linear(entries[:last])
	row.Constant = entries[last]
	return row
}

// Problem minimises cᵀx where the rows are positive.
func Problem(c []float64, rows ...model.Affine) *model.Problem {
	p := &model.Problem{Objective: model.Objective{Linear: model.Linear(c)}}
	for j := range c {
		p.Variables = append(p.Variables, fmt.Sprint("x", j))
	}
	for _, row := range rows {
		p.Inequalities = append(p.Inequalities, model.Inequality{Row: row, Owner: newOwner(p)})
	}
	return p
}

// newOwner adds a label, which is c0 for the first constraint, and returns its place.
func newOwner(p *model.Problem) int {
	owner := len(p.Labels)
	p.Labels = append(p.Labels, fmt.Sprint("c", owner))
	return owner
}

// WithEquality adds the constraint that a row be zero.
func WithEquality(p *model.Problem, row model.Affine) *model.Problem {
	p.Equalities = append(p.Equalities, model.Equality{Row: row, Owner: newOwner(p)})
	return p
}

// WithCone adds the constraint that rows lie in a cone. Loosening it moves the first row.
func WithCone(p *model.Problem, cone barriers.Cone, rows ...model.Affine) *model.Problem {
	rows[0].Loosening = 1
	p.Blocks = append(p.Blocks, model.Block{Cone: cone, ConeRows: rows, Owner: newOwner(p)})
	return p
}

// WithSquares adds Σ weightⱼ·xⱼ² to the objective.
func WithSquares(p *model.Problem, weights ...float64) *model.Problem {
	for j, weight := range weights {
		p.Objective.Quadratic = append(p.Objective.Quadratic, model.Product{I: j, J: j, Coefficient: weight})
	}
	return p
}

// Cube minimises cᵀx subject to x₀ ≤ 1, x₀ ≥ −1, x₁ ≤ 1 and so on. Its barrier is
// −Σ ln(1 − xⱼ²).
func Cube(c ...float64) *model.Problem {
	var rows []model.Affine
	for j := range c {
		for _, sign := range []float64{-1, 1} {
			rows = append(rows, model.Affine{Terms: []model.Term{{Index: j, Coefficient: sign}}, Constant: 1})
		}
	}
	return Problem(c, rows...)
}

// OnPath minimises kx − ln(1 − x²). With k = t·cⱼ it is a coordinate of a cube's central
// path, and with k = t‖c‖ the place of a disc's along c.
func OnPath(k float64) float64 { return -k / (1 + math.Hypot(1, k)) }

// Disc minimises ax + by over the unit disc, whose barrier is −ln(1 − x² − y²).
func Disc(a, b float64) *model.Problem {
	return WithCone(Problem([]float64{a, b}), barriers.SecondOrder(3), Row(0, 0, 1), Row(1, 0, 0), Row(0, 1, 0))
}

// Pentagon minimises −x − 2y subject to x ≥ 0, y ≥ 0, x ≤ 3, y ≤ 2 and x + y ≤ 4. The
// optimal value is −6 at (2, 2), where the multipliers are (0, 0, 0, 1, 1).
func Pentagon() *model.Problem {
	return Problem([]float64{-1, -2}, Row(1, 0, 0), Row(0, 1, 0), Row(-1, 0, 3), Row(0, -1, 2), Row(-1, -1, 4))
}

// FormOn returns the form of a plane's problem, with x as its interior point.
func FormOn(t testing.TB, flat *plane.Plane, x ...float64) *dense.Form {
	t.Helper()
	f, obstacle := dense.Reduce(t.Context(), flat, x, flat.Pieces(model.Barriers), flat.Problem.Objective)
	if obstacle != dense.NoObstacle {
		t.Fatalf("the problem has no form: obstacle %d", obstacle)
	}
	f.Interior = f.Nearest(x)
	return f
}

// Form is FormOn without units.
func Form(t testing.TB, p *model.Problem, x ...float64) *dense.Form {
	t.Helper()
	return FormOn(t, plane.New(p), x...)
}

// Point expands the barrier of a problem at x.
func Point(t testing.TB, p *model.Problem, x ...float64) *dense.Point {
	t.Helper()
	f := Form(t, p, x...)
	point := f.At(f.Interior)
	if point == nil {
		t.Fatalf("the barrier has no expansion at %v", x)
	}
	return point
}

// Cancelled returns a context that has ended.
func Cancelled() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}
