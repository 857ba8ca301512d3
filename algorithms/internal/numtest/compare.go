package numtest

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/facts"
)

// closely is the tolerance of a result that only rounding has touched.
const closely = 1e-9

// Near fails the test unless two numbers agree but for rounding.
func Near(t testing.TB, name string, got, want float64) {
	t.Helper()
	Within(t, name, closely, []float64{got}, want)
}

// Vector is Near for each entry.
func Vector(t testing.TB, name string, got []float64, want ...float64) {
	t.Helper()
	Within(t, name, closely, got, want...)
}

// Within fails the test unless each entry is within an absolute or relative tolerance.
func Within(t testing.TB, name string, tolerance float64, got []float64, want ...float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, tolerance) {
		t.Errorf("%s = %v, want %v", name, got, want)
	}
}

// AtMost fails the test unless the first number is at most the second.
func AtMost(t testing.TB, name string, got, bound float64) {
	t.Helper()
	if !(got <= bound) {
		t.Errorf("%s: %v is not at most %v", name, got, bound)
	}
}

// Entries lists those of a matrix, row by row.
func Entries(m mat.Matrix) []float64 { return mat.DenseCopyOf(m).RawMatrix().Data }

// Shape lists the matrix P for which an ellipsoid is {centre + h : hᵀP⁻¹h ≤ 1}.
func Shape(e facts.Ellipsoid) []float64 {
	var entries []float64
	for i := range e.Centre {
		for j := range e.Centre {
			entries = append(entries, floats.Dot(e.Row(i), e.Row(j)))
		}
	}
	return entries
}

// Least returns the least value of f on a grid of a few thousand points from low to high.
// Values that are NaN are passed over.
func Least(f func(float64) float64, low, high float64) float64 {
	least := math.Inf(1)
	for _, x := range floats.Span(make([]float64, 4001), low, high) {
		if value := f(x); value < least {
			least = value
		}
	}
	return least
}
