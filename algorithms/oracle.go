package algorithms

import (
	"context"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/sparse"
	"github.com/dikin/dikin/internal/words"
)

// embedding is a problem in the sparse conic form of the self-dual solver.
type embedding struct {
	selfdual.Problem
	source *Problem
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
	for _, part := range pieces {
		for i, row := range part.rows {
			add(row, 1, part.owners[i], row.Loosening)
		}
		if orthant, is := part.barrier.(barriers.Orthant); is {
			e.HalfSpaces = int(orthant)
		} else if cone, is := part.barrier.(barriers.Cone); is {
			e.Cones = append(e.Cones, cone)
		}
	}
	e.C, e.Offset = p.Objective.Linear.addTo(make([]float64, p.dim()), 1), p.Objective.Linear.Constant
	if p.Objective.Quadratic != nil {
		hessian := make([][]Term, p.dim())
		for _, q := range p.Objective.Quadratic {
			// Entries that share a place add up.
			hessian[q.I] = append(hessian[q.I], Term{q.J, q.Coefficient})
			hessian[q.J] = append(hessian[q.J], Term{q.I, q.Coefficient})
		}
		for _, row := range hessian {
			for _, term := range row {
				e.P.Add(term.Index, term.Coefficient)
			}
			e.P.EndRow()
		}
	}
	return e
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

func (e *embedding) solve(ctx context.Context) selfdual.Result {
	return selfdual.Scaled(&e.Problem).Run(ctx, oracleTolerance, nil)
}

// feasibility solves with the objective left out, which ends near the middle
// of the feasible set.
func (e *embedding) feasibility(ctx context.Context) selfdual.Result {
	bare := selfdual.Problem{A: e.A, B: e.B, C: make([]float64, len(e.C)), Equalities: e.Equalities, HalfSpaces: e.HalfSpaces, Cones: e.Cones}
	return selfdual.Scaled(&bare).Run(ctx, oracleTolerance, nil)
}

// noOptimum turns a certificate into an outcome. It returns nil if the result
// holds none.
func (e *embedding) noOptimum(ctx context.Context, result selfdual.Result) *Outcome {
	switch result.Status {
	case selfdual.Infeasible:
		return e.infeasible(result.Z)
	case selfdual.Ray:
		// A ray proves nothing about an empty set.
		switch some := e.feasibility(ctx); some.Status {
		case selfdual.Infeasible:
			return e.infeasible(some.Z)
		case selfdual.Optimal:
			// Without an interior, a point can be almost feasible in an empty set.
			if e.ClearsCones(some.X) {
				return e.unbounded(some.X, result.X)
			}
		case selfdual.Ray, selfdual.Undecided:
		}
		return ending(Inaccurate, "could not close the gap: the objective improves along a ray that is feasible to within rounding, "+
			"but no interior point was found, and without one that proves nothing")
	case selfdual.Optimal, selfdual.Undecided:
	}
	return nil
}

// normalised scales v to a largest entry of 1 and clears what is rounding.
func normalised(v []float64) []float64 {
	if size := linalg.MaxAbs(v); size > 0 {
		v = linalg.Scaled(1/size, v)
	}
	for i, entry := range v {
		if entry < 1e-12 && entry > -1e-12 {
			v[i] = 0
		}
	}
	return v
}

// named lists the first few names whose entry matters.
func named(v []float64, name func(i int) string) string {
	var names []string
	for i, entry := range v {
		if entry > 1e-6 || entry < -1e-6 {
			names = append(names, name(i))
		}
	}
	if len(names) > 6 {
		names = append(names[:5], words.Count(len(names)-5, "other"))
	}
	return words.List(names, "and")
}

func (e *embedding) infeasible(z []float64) *Outcome {
	weights := normalised(e.multipliers(z))
	culprits := named(weights, func(i int) string { return e.source.Constraints[i].Label })
	if culprits == "" {
		culprits = "the domains of the functions"
	}
	end := ending(Infeasible, "the feasible set is empty: no point satisfies "+culprits+"; loosen or remove a constraint")
	end.Weights = weights
	return end
}

func (e *embedding) unbounded(x, ray []float64) *Outcome {
	n := len(e.source.Variables)
	ray = normalised(slices.Clone(ray[:n]))
	end := ending(Unbounded, "the objective improves without limit along a ray that moves "+
		named(ray, func(i int) string { return e.source.Variables[i] })+"; add a constraint that stops it, such as a bound at 0")
	end.X, end.Ray = x[:n], ray
	return end
}
