package model

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Affine is a sparse affine function of the coordinates.
type Affine struct {
	Terms    []Term
	Constant float64
	// Loosening is how much the function grows when its constraint is loosened by one
	// unit. It defines the constraint's multiplier.
	Loosening float64
}

// Term is a multiple of one coordinate.
type Term struct {
	Index       int
	Coefficient float64
}

// Linear returns the function with the given coefficients.
func Linear(coefficients []float64) Affine {
	var a Affine
	for j, coefficient := range coefficients {
		if coefficient != 0 {
			a.Terms = append(a.Terms, Term{j, coefficient})
		}
	}
	return a
}

// At evaluates the function.
func (a Affine) At(x []float64) float64 {
	value := a.Constant
	for _, term := range a.Terms {
		value += term.Coefficient * x[term.Index]
	}
	return value
}

// AccurateAt is At without cancellation, for a point far from the origin.
func (a Affine) AccurateAt(x []float64) float64 {
	sum := a.sumAt(x)
	return sum.Value()
}

func (a Affine) sumAt(x []float64) linalg.Sum {
	var sum linalg.Sum
	sum.Add(a.Constant)
	for _, term := range a.Terms {
		sum.AddProduct(term.Coefficient, x[term.Index])
	}
	return sum
}

// Size is the sum of the magnitudes that At adds up.
func (a Affine) Size(x []float64) float64 {
	size := math.Abs(a.Constant)
	for _, term := range a.Terms {
		size += math.Abs(term.Coefficient * x[term.Index])
	}
	return size
}

// AddTo adds α times the coefficients to v.
func (a Affine) AddTo(v []float64, alpha float64) {
	for _, term := range a.Terms {
		v[term.Index] += alpha * term.Coefficient
	}
}

// Coefficients returns those of all n coordinates.
func (a Affine) Coefficients(n int) []float64 {
	coefficients := make([]float64, n)
	a.AddTo(coefficients, 1)
	return coefficients
}

// Times returns the function multiplied by a factor.
func (a Affine) Times(factor float64) Affine {
	scaled := Affine{Terms: slices.Clone(a.Terms), Constant: factor * a.Constant, Loosening: factor * a.Loosening}
	for i := range scaled.Terms {
		scaled.Terms[i].Coefficient *= factor
	}
	return scaled
}

// Minus returns a − b, for functions of n coordinates.
func (a Affine) Minus(b Affine, n int) Affine {
	coefficients := a.Coefficients(n)
	b.AddTo(coefficients, -1)
	difference := Linear(coefficients)
	difference.Constant = a.Constant - b.Constant
	return difference
}

// LargestIn returns the largest coefficient, with the coordinates in the given units.
func (a Affine) LargestIn(units []float64) float64 {
	largest := 0.0
	for _, term := range a.Terms {
		largest = max(largest, math.Abs(term.Coefficient)*units[term.Index])
	}
	return largest
}
