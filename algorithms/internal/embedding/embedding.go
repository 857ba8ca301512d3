// Package embedding hands a problem to the self-dual solver, and turns that solver's
// prices into multipliers of the user's constraints.
package embedding

import (
	"context"
	"slices"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Embedding is a problem in the sparse conic form of the self-dual solver.
type Embedding struct {
	conic.Problem
	Source *model.Problem

	// bases are what the objective squares. Each has a variable after the source's.
	bases []model.Affine
	// A row's dual value, times its weight, goes to its owner's multiplier.
	owners  []int
	weights []float64
}

// New embeds a problem whose blocks all have cones.
func New(p *model.Problem) *Embedding {
	objective, bases := p.Objective.WithBases(p.Dim())
	pieces := p.Pieces(model.Cones)
	e := &Embedding{Source: p, bases: bases}
	e.reserve(pieces)

	for _, equality := range p.Equalities {
		e.addRow(equality.Row, -1, equality.Owner, 1)
	}
	for k, base := range bases {
		base.Terms = append(slices.Clip(base.Terms), model.Term{Index: p.Dim() + k, Coefficient: -1})
		e.addRow(base, 1, model.NoOwner, 0)
	}
	e.Equalities = len(p.Equalities) + len(bases)
	for _, piece := range pieces {
		e.addPiece(piece)
	}

	dim := p.Dim() + len(bases)
	e.C, e.Offset = objective.Linear.Coefficients(dim), objective.Linear.Constant
	if objective.Quadratic != nil {
		e.P = hessianOf(objective.Quadratic, dim)
	}
	return e
}

// reserve makes room for the equalities and the pieces at once.
func (e *Embedding) reserve(pieces []model.Piece) {
	rows, entries := len(e.Source.Equalities), 0
	for _, equality := range e.Source.Equalities {
		entries += len(equality.Row.Terms)
	}
	for _, piece := range pieces {
		rows += len(piece.Rows)
		for _, row := range piece.Rows {
			entries += len(row.Terms)
		}
	}
	e.A = sparse.Reserve(rows, entries)
	e.B = make([]float64, 0, rows)
	e.owners = make([]int, 0, rows)
	e.weights = make([]float64, 0, rows)
}

// addRow appends the slack sign·row, which the solver writes as b − Ax.
func (e *Embedding) addRow(row model.Affine, sign float64, owner int, weight float64) {
	for _, term := range row.Terms {
		e.A.Add(term.Index, -sign*term.Coefficient)
	}
	e.A.EndRow()
	e.B = append(e.B, sign*row.Constant)
	e.owners = append(e.owners, owner)
	e.weights = append(e.weights, weight)
}

func (e *Embedding) addPiece(piece model.Piece) {
	for i, row := range piece.Rows {
		e.addRow(row, 1, piece.Owners[i], row.Loosening)
	}
	switch cone := piece.Barrier.(type) {
	case barriers.Orthant:
		e.HalfSpaces = cone.Dim()
	case barriers.Cone:
		e.AddCone(cone)
	}
}

// hessianOf leaves it to the matrix to add up the entries that share a place.
func hessianOf(products []model.Product, dim int) sparse.Matrix {
	var hessian sparse.Matrix
	for _, derivative := range (model.Objective{Quadratic: products}).Derivatives(dim) {
		for _, term := range derivative.Terms {
			hessian.Add(term.Index, term.Coefficient)
		}
		hessian.EndRow()
	}
	return hessian
}

// Completed returns the problem's coordinates with the values of the bases after them.
func (e *Embedding) Completed(x []float64) []float64 {
	full := slices.Clone(x)
	for _, base := range e.bases {
		full = append(full, base.At(x))
	}
	return full
}

// setUpTolerance is the gap to which the set-up's questions are solved.
const setUpTolerance = 1e-8

// Solve says whether there is an optimum, and roughly where.
func (e *Embedding) Solve(ctx context.Context) oracle.Answer {
	return e.trimmed(oracle.Solve(ctx, &e.Problem, oracle.Options{Tolerance: setUpTolerance}))
}

// Feasibility solves with the objective left out, which ends near the middle of the
// feasible set.
func (e *Embedding) Feasibility(ctx context.Context) oracle.Answer {
	return e.trimmed(oracle.Feasibility(ctx, &e.Problem))
}

// trimmed leaves the values of the bases out of an optimum.
func (e *Embedding) trimmed(answer oracle.Answer) oracle.Answer {
	if answer.Status == oracle.Optimal {
		answer.X = slices.Clip(answer.X[:e.Source.Dim()])
	}
	return answer
}

// A Witness solves a problem apart from any method and its set-up, the first time it is asked.
type Witness func() *oracle.Answer

// NewWitness returns the witness of a problem whose blocks all have cones.
func NewWitness(ctx context.Context, p *model.Problem) Witness {
	// This is well below the gap that runs ask for.
	const tolerance = 1e-10
	return sync.OnceValue(func() *oracle.Answer {
		answer := oracle.Solve(ctx, &New(p).Problem, oracle.Options{Tolerance: tolerance, Spread: true})
		return &answer
	})
}
