package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// hasSquares reports whether Squares and Rest are given, and still add up to Linear and
// Quadratic. Two functions of degree two that differ do so at almost every point.
func (o Objective) hasSquares(dim int) bool {
	const agree = 1e-12
	if o.Squares == nil {
		return false
	}
	x := make([]float64, dim)
	for j := range x {
		x[j] = math.Cos(float64(j + 1))
	}
	value, size := o.Rest.At(x), o.Rest.size(x)
	for _, base := range o.Squares {
		value += base.At(x) * base.At(x)
		size += base.size(x) * base.size(x)
	}
	return math.Abs(value-o.compiled(x)) <= agree*size
}

// withBases returns the objective with a new variable for each base that is squared,
// numbered from dim on, and those bases. Multiplied out, (x − y)² + 1e-20·y² would be
// flat along a line, and a flat direction would be bent by rounding. Where each square
// has one variable nothing of the kind can happen, and the objective stays as it is.
func (o Objective) withBases(dim int) (Objective, []Affine) {
	couples := func(base Affine) bool { return len(base.Terms) > 1 }
	if !slices.ContainsFunc(o.Squares, couples) || !o.hasSquares(dim) {
		return o, nil
	}
	lifted := Objective{Linear: o.Rest}
	for at := range o.Squares {
		lifted.Quadratic = append(lifted.Quadratic, Product{dim + at, dim + at, 1})
	}
	return lifted, o.Squares
}

// blurAt bounds how far the rounding of the objective's own numbers moves it at a point
// of the user's variables. Where its terms cancel, that is part of any gap.
func (p *Problem) blurAt(variables []float64) float64 {
	o := p.Objective
	// What stands for a function is left at zero; the cones allow for its rounding.
	x := make([]float64, p.dim())
	copy(x, variables)
	size := math.Abs(o.At(variables))
	if o.hasSquares(len(x)) {
		size += o.Rest.size(x)
		for _, base := range o.Squares {
			size += 2 * base.size(x) * (math.Abs(base.accurateAt(x)) + linalg.Epsilon*base.size(x))
		}
		return linalg.Epsilon * size
	}
	size += o.Linear.size(x)
	for _, q := range o.Quadratic {
		size += math.Abs(q.Coefficient * x[q.I] * x[q.J])
	}
	return linalg.Epsilon * size
}
