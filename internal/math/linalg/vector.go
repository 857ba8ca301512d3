// Package linalg holds the few vector operations and factorisations that the
// rest of dikin shares. Vectors are plain slices and results are always fresh,
// so that a stored iterate is never changed.
package linalg

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Epsilon is the spacing of float64 numbers at 1.
const Epsilon = 0x1p-52

// Dot returns xᵀy.
func Dot(x, y []float64) float64 { return floats.Dot(x, y) }

// Norm returns the Euclidean length of x.
func Norm(x []float64) float64 { return floats.Norm(x, 2) }

// MaxAbs returns the largest magnitude in x, or NaN if x holds one.
func MaxAbs(x []float64) float64 {
	largest := 0.0
	for _, v := range x {
		largest = max(largest, math.Abs(v))
	}
	return largest
}

// Finite reports whether x is free of NaN and infinity.
func Finite(x ...float64) bool { return MaxAbs(x) <= math.MaxFloat64 }

// Along returns x + αd.
func Along(x []float64, alpha float64, d []float64) []float64 {
	return floats.AddScaledTo(make([]float64, len(x)), x, alpha, d)
}

// Sub returns x − y.
func Sub(x, y []float64) []float64 { return Along(x, -1, y) }

// Scaled returns αx.
func Scaled(alpha float64, x []float64) []float64 {
	return floats.ScaleTo(make([]float64, len(x)), alpha, x)
}

// Basis returns the i-th unit vector of length n.
func Basis(n, i int) []float64 {
	e := make([]float64, n)
	e[i] = 1
	return e
}

// Times returns Ax.
func Times(a *mat.Dense, x []float64) []float64 {
	rows, _ := a.Dims()
	y := make([]float64, rows)
	for i := range y {
		y[i] = floats.Dot(a.RawRowView(i), x)
	}
	return y
}

// TransposeTimes returns Aᵀy.
func TransposeTimes(a *mat.Dense, y []float64) []float64 {
	_, cols := a.Dims()
	x := make([]float64, cols)
	for i, weight := range y {
		if weight != 0 {
			floats.AddScaled(x, weight, a.RawRowView(i))
		}
	}
	return x
}
