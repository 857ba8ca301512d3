package algorithms

import (
	"context"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/sparse"
)

// embedding is a problem in the sparse conic form of the self-dual solver.
type embedding struct {
	conic.Problem
	source *Problem
	// bases are what the objective squares. Each has a variable after the source's.
	bases []Affine
	// A row's dual value, times its weight, goes to its owner's multiplier.
	owners  []int
	weights []float64
}

func embed(p *Problem) *embedding {
	e, pieces, equalities := &embedding{source: p}, p.pieces(true), p.equalities()
	rows, entries := len(equalities), 0
	for _, i := range equalities {
		entries += len(p.Constraints[i].Linear.Terms)
	}
	for _, part := range pieces {
		for _, row := range part.rows {
			rows, entries = rows+1, entries+len(row.Terms)
		}
	}
	e.A, e.B, e.owners, e.weights = sparse.Reserve(rows, entries), make([]float64, 0, rows), make([]int, 0, rows), make([]float64, 0, rows)
	add := func(row Affine, sign float64, owner int, weight float64) {
		for _, term := range row.Terms {
			e.A.Add(term.Index, -sign*term.Coefficient)
		}
		e.A.EndRow()
		e.B, e.owners, e.weights = append(e.B, sign*row.Constant), append(e.owners, owner), append(e.weights, weight)
	}
	for _, i := range equalities {
		add(*p.Constraints[i].Linear, -1, i, 1)
		e.Equalities++
	}
	var objective Objective
	objective, e.bases = p.Objective.withBases(p.dim())
	dim := p.dim() + len(e.bases)
	for at, base := range e.bases {
		base.Terms = append(slices.Clip(base.Terms), Term{p.dim() + at, -1})
		add(base, 1, noOwner, 0)
		e.Equalities++
	}
	for _, part := range pieces {
		for i, row := range part.rows {
			add(row, 1, part.owners[i], row.Loosening)
		}
		if orthant, is := part.barrier.(barriers.Orthant); is {
			e.HalfSpaces = int(orthant)
		} else if cone, is := part.barrier.(barriers.Cone); is {
			e.AddCone(cone)
		}
	}
	e.C, e.Offset = objective.Linear.addTo(make([]float64, dim), 1), objective.Linear.Constant
	if objective.Quadratic != nil {
		e.P = hessianOf(objective.Quadratic, dim)
	}
	return e
}

func hessianOf(products []Product, dim int) sparse.Matrix {
	rows := make([][]Term, dim)
	for _, q := range products {
		// Entries that share a place add up.
		rows[q.I] = append(rows[q.I], Term{q.J, q.Coefficient})
		rows[q.J] = append(rows[q.J], Term{q.I, q.Coefficient})
	}
	var hessian sparse.Matrix
	for _, row := range rows {
		for _, term := range row {
			hessian.Add(term.Index, term.Coefficient)
		}
		hessian.EndRow()
	}
	return hessian
}

// completed returns the problem's coordinates with the values of the bases after them.
func (e *embedding) completed(x []float64) []float64 {
	full := slices.Clone(x)
	for _, base := range e.bases {
		full = append(full, base.At(x))
	}
	return full
}

// trimmed leaves the values of the bases out of an optimum.
func (e *embedding) trimmed(answer oracle.Answer) oracle.Answer {
	if answer.Status == oracle.Optimal {
		answer.X = slices.Clip(answer.X[:e.source.dim()])
	}
	return answer
}

func (e *embedding) multipliers(z []float64) []float64 {
	multipliers := make([]float64, len(e.source.Constraints))
	for i, owner := range e.owners {
		if owner != noOwner {
			multipliers[owner] += e.weights[i] * z[i]
		}
	}
	return multipliers
}

// oracleTolerance is the gap to which the set-up's questions are solved.
const oracleTolerance = 1e-8

func (e *embedding) solve(ctx context.Context) oracle.Answer {
	return e.trimmed(oracle.Solve(ctx, &e.Problem, oracle.Options{Tolerance: oracleTolerance}))
}

// feasibility solves with the objective left out, which ends near the middle
// of the feasible set.
func (e *embedding) feasibility(ctx context.Context) oracle.Answer {
	return e.trimmed(oracle.Feasibility(ctx, &e.Problem))
}
