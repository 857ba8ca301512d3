package algorithms

import (
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// accurateAt is At without cancellation, for a point far from the origin.
func (a Affine) accurateAt(x []float64) float64 {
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

// minus returns a − b, for functions of so many coordinates.
func (a Affine) minus(b Affine, dim int) Affine {
	difference := linearFunction(b.addTo(a.addTo(make([]float64, dim), 1), -1))
	difference.Constant = a.Constant - b.Constant
	return difference
}
