// Package model holds a problem as the methods read it: sparse, and with its
// inequalities gathered into the factors of one barrier.
package model

import (
	"math"
	"slices"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Problem is a convex program. Its coordinates are the user's variables, and after them
// the auxiliaries.
type Problem struct {
	// Variables and Labels name the user's variables and constraints.
	Variables, Labels []string
	// Each auxiliary gives its own value from the coordinates before it, about margin
	// inside its tightest value.
	Auxiliaries []func(x []float64, margin float64) float64
	Objective   Objective
	// HasOperator reports that an operator takes the objective's place.
	HasOperator bool
	Equalities  []Equality
	// Inequalities are the linear ones, and Blocks make up all other constraints.
	Inequalities []Inequality
	Blocks       []Block
	// Work is for large computations on the problem, and ends with the run that reads it.
	Work linalg.Work
}

// Equality asks that its Row be zero. Owner is its place among the user's constraints.
type Equality struct {
	Row   Affine
	Owner int
}

// Inequality asks that its Row be positive.
type Inequality struct {
	Row   Affine
	Owner int
}

// Block asks that affine functions lie in a convex set, which is described by a cone,
// a barrier, or both.
type Block struct {
	Cone        barriers.Cone
	ConeRows    []Affine
	Barrier     barriers.Barrier
	BarrierRows []Affine
	Owner       int
}

// NoOwner marks rows that belong to no constraint of the user's.
const NoOwner = -1

// Dim is the number of coordinates.
func (p *Problem) Dim() int { return len(p.Variables) + len(p.Auxiliaries) }

// ObjectiveAt is the objective in the user's sense, and NaN for an operator's problem.
func (p *Problem) ObjectiveAt(x []float64) float64 {
	if p.HasOperator {
		return math.NaN()
	}
	return p.Objective.At(x)
}

// IsConic reports whether every block comes with a cone.
func (p *Problem) IsConic() bool {
	return !slices.ContainsFunc(p.Blocks, func(b Block) bool { return b.Cone == nil })
}

// IsPolyhedral reports whether all inequalities are half-spaces, once their functions
// are written out.
func (p *Problem) IsPolyhedral() bool {
	return !slices.ContainsFunc(p.Blocks, func(b Block) bool { return !isOrthant(b.Cone) })
}

// IsLinearProgram reports whether the set is a polyhedron and the objective linear.
func (p *Problem) IsLinearProgram() bool { return p.Objective.Quadratic == nil && p.IsPolyhedral() }

// Lifted completes x with auxiliary values that put it inside every block. It reports
// false if x is too near the boundary for that.
func (p *Problem) Lifted(x []float64) ([]float64, bool) {
	// A smaller margin would vanish beside values of about 1.
	const leastMargin = 1e-15
	pieces := p.Pieces(Barriers)
	if p.Auxiliaries != nil && p.IsConic() {
		pieces = append(pieces, p.Pieces(Cones)...)
	}
	for margin := 0.5; margin > leastMargin; margin /= 2 {
		full := slices.Clone(x)
		for _, auxiliary := range p.Auxiliaries {
			full = append(full, auxiliary(full, margin))
		}
		excludes := func(piece Piece) bool { return piece.hasBlock && !piece.contains(full) }
		if !slices.ContainsFunc(pieces, excludes) {
			return full, true
		}
	}
	return nil, false
}

// BlurAt bounds how far the rounding of the objective's own numbers moves it at a point
// of the user's variables. Where its terms cancel, that is part of any gap.
func (p *Problem) BlurAt(variables []float64) float64 {
	o := p.Objective
	// What stands for a function is left at zero; the cones allow for its rounding.
	x := make([]float64, p.Dim())
	copy(x, variables)
	size := math.Abs(o.At(variables))
	if o.hasSquares(len(x)) {
		size += o.Rest.Size(x)
		for _, base := range o.Squares {
			size += 2 * base.Size(x) * (math.Abs(base.AccurateAt(x)) + linalg.Epsilon*base.Size(x))
		}
		return linalg.Epsilon * size
	}
	size += o.Linear.Size(x)
	for _, q := range o.Quadratic {
		size += math.Abs(q.Coefficient * x[q.I] * x[q.J])
	}
	return linalg.Epsilon * size
}

// Widened adds the blur at x to a gap.
func (p *Problem) Widened(gap float64, x []float64) float64 {
	if blur := p.BlurAt(x); linalg.Finite(blur) {
		return gap + blur
	}
	return gap
}

// Excess returns how much worse the objective is at x than at best, which may have
// further coordinates.
func (p *Problem) Excess(x, best []float64) float64 {
	o := p.Objective
	return o.InUserSense(o.At(x) - o.At(best[:len(x)]))
}
