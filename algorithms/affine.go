package algorithms

import (
	"math"
	"slices"
)

// accurateSum adds products as if in twice the precision of float64, by
// carrying the rounding error of each operation.
type accurateSum struct{ sum, lost float64 }

func (s *accurateSum) add(a, b float64) {
	product := float64(a * b)
	total := s.sum + product
	absorbed := total - s.sum
	s.lost += math.FMA(a, b, -product) + (s.sum - (total - absorbed)) + (product - absorbed)
	s.sum = total
}

// accurateAt is At without cancellation, for a point far from the origin.
func (a Affine) accurateAt(x []float64) float64 {
	s := accurateSum{sum: a.Constant}
	for _, term := range a.Terms {
		s.add(term.Coefficient, x[term.Index])
	}
	return s.sum + s.lost
}

// accurateGradient is gradient without cancellation.
func (o Objective) accurateGradient(x []float64) []float64 {
	g := make([]float64, len(x))
	for j, derivative := range o.derivatives(len(x)) {
		g[j] = derivative.accurateAt(x)
	}
	return g
}

// valueAt is compiled, or the function as it was typed where that is the same
// function. A typed square keeps digits that its expansion has lost.
func (o Objective) valueAt(x []float64, variables int) float64 {
	if o.Value != nil && o.Blocks == nil && len(x) == variables {
		return o.Value(x)
	}
	return o.compiled(x)
}

// linearFunction returns the function with the given coefficients.
func linearFunction(coefficients []float64) Affine {
	var a Affine
	for j, coefficient := range coefficients {
		if coefficient != 0 {
			a.Terms = append(a.Terms, Term{j, coefficient})
		}
	}
	return a
}

// times returns the function multiplied by a factor.
func (a Affine) times(factor float64) Affine {
	scaled := Affine{Terms: slices.Clone(a.Terms), Constant: factor * a.Constant, Loosening: factor * a.Loosening}
	for i := range scaled.Terms {
		scaled.Terms[i].Coefficient *= factor
	}
	return scaled
}
