package model

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Objective is the function to minimise. Linear and Quadratic together are its
// expanded form, which may involve auxiliary coordinates.
type Objective struct {
	Linear    Affine
	Quadratic []Product
	// Squares, if not nil, gives the expanded form again, as Rest plus the sum of the
	// squares of these functions. They are ignored unless they add up to the same.
	Squares []Affine
	Rest    Affine
	// Typed, if not nil, is the function as the user wrote it, of the user's variables.
	Typed func(x []float64) float64
	// HasBlocks reports that some coordinates of Linear stand for curved functions.
	HasBlocks bool
	// Maximize reports that the user's objective is minus this one.
	Maximize bool
}

// Product is a multiple of the product of two coordinates.
type Product struct {
	I, J        int
	Coefficient float64
}

// InUserSense turns a value to minimise into the user's, or the other way round.
func (o Objective) InUserSense(value float64) float64 {
	if o.Maximize {
		// Subtracting from zero avoids a negative zero.
		return 0 - value
	}
	return value
}

// At returns the objective at the user's variables, in the user's sense.
func (o Objective) At(x []float64) float64 {
	if o.Typed != nil {
		return o.InUserSense(o.Typed(x))
	}
	return o.InUserSense(o.Expanded(x))
}

// Expanded evaluates Linear and Quadratic, in a compensated sum.
func (o Objective) Expanded(x []float64) float64 {
	sum := o.Linear.sumAt(x)
	for _, p := range o.Quadratic {
		sum.AddTriple(p.Coefficient, x[p.I], x[p.J])
	}
	return sum.Value()
}

// AccurateValue is Expanded, or the typed function where that is the same function of
// so many variables. A typed square keeps digits that its expansion has lost.
func (o Objective) AccurateValue(x []float64, variables int) float64 {
	if o.Typed != nil && !o.HasBlocks && len(x) == variables {
		return o.Typed(x)
	}
	return o.Expanded(x)
}

// Gradient is that of Expanded.
func (o Objective) Gradient(x []float64) []float64 {
	g := o.Linear.Coefficients(len(x))
	for _, p := range o.Quadratic {
		g[p.I] += p.Coefficient * x[p.J]
		g[p.J] += p.Coefficient * x[p.I]
	}
	return g
}

// AccurateGradient is Gradient without cancellation.
func (o Objective) AccurateGradient(x []float64) []float64 {
	g := make([]float64, len(x))
	for j, derivative := range o.Derivatives(len(x)) {
		g[j] = derivative.AccurateAt(x)
	}
	return g
}

// Derivatives returns the n partial derivatives of Expanded. A coordinate may be named
// twice in one of them.
func (o Objective) Derivatives(n int) []Affine {
	rows := make([]Affine, n)
	for _, term := range o.Linear.Terms {
		rows[term.Index].Constant += term.Coefficient
	}
	for _, p := range o.Quadratic {
		rows[p.I].Terms = append(rows[p.I].Terms, Term{p.J, p.Coefficient})
		rows[p.J].Terms = append(rows[p.J].Terms, Term{p.I, p.Coefficient})
	}
	return rows
}

// hasSquares reports whether Squares and Rest are given, and add up to the expanded
// form. Two functions of degree two that differ do so at almost every point, so one
// irregular point decides.
func (o Objective) hasSquares(dim int) bool {
	// Rounding leaves far less than this share of the terms.
	const agreement = 1e-12
	if o.Squares == nil {
		return false
	}
	x := make([]float64, dim)
	for j := range x {
		x[j] = math.Cos(float64(j + 1))
	}
	value, size := o.Rest.At(x), o.Rest.Size(x)
	for _, base := range o.Squares {
		value += base.At(x) * base.At(x)
		size += base.Size(x) * base.Size(x)
	}
	return math.Abs(value-o.Expanded(x)) <= agreement*size
}

// WithBases returns the objective with a new coordinate for each base that is squared,
// numbered from dim on, and those bases. Multiplied out, (x − y)² + 1e-20·y² would be
// flat along a line, and a flat direction would be bent by rounding. Where each square
// has one variable nothing of the kind can happen, and the objective stays as it is.
func (o Objective) WithBases(dim int) (Objective, []Affine) {
	couples := func(base Affine) bool { return len(base.Terms) > 1 }
	if !slices.ContainsFunc(o.Squares, couples) || !o.hasSquares(dim) {
		return o, nil
	}
	lifted := Objective{Linear: o.Rest}
	for k := range o.Squares {
		lifted.Quadratic = append(lifted.Quadratic, Product{dim + k, dim + k, 1})
	}
	return lifted, o.Squares
}

// SensitivityAt returns how far the objective moves if each entry of x moves in its
// last two places. The rounding of the data moves the optimum about as far.
func (o Objective) SensitivityAt(x []float64) float64 {
	// So small a move would be lost in rounding, so a longer one is measured and scaled down.
	const magnified = 1000
	nudged, total := slices.Clone(x), 0.0
	for j := range x {
		nudged[j] *= 1 + magnified*4*linalg.Epsilon
		if change := math.Abs(o.At(nudged) - o.At(x)); linalg.Finite(change) {
			total += change / magnified
		}
		nudged[j] = x[j]
	}
	return total
}
