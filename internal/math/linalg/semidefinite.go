package linalg

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// roundingPerRow is the share of the largest eigenvalue that each row may add to the others, by its rounding.
const roundingPerRow = 1e-13

// SemidefiniteRoot returns B with BᵀB = S and as few rows as the rank of S
// (nil for rank 0). It reports false if S has a clearly negative eigenvalue.
func SemidefiniteRoot(s *mat.Dense) (*mat.Dense, bool) { return balancedRoot(s, rootByEigenvalues) }

// SemidefiniteRoot is [SemidefiniteRoot] by a quicker way for a large S. It also reports false if it gives up.
func (w Work) SemidefiniteRoot(s *mat.Dense) (*mat.Dense, bool) {
	if s.RawMatrix().Rows <= DecomposedUpTo {
		return SemidefiniteRoot(s)
	}
	return balancedRoot(s, w.rootByElimination)
}

// balancedRoot gives S a unit diagonal first, which makes its rank independent of the variables' units.
func balancedRoot(s *mat.Dense, root func(*mat.Dense) ([][]float64, bool)) (*mat.Dense, bool) {
	n, _ := s.Dims()
	unit := make([]float64, n)
	for i := range unit {
		unit[i] = math.Sqrt(math.Abs(s.At(i, i)))
		if unit[i] == 0 {
			if MaxAbs(s.RawRowView(i)) != 0 {
				return nil, false
			}
			unit[i] = 1
		}
	}
	var balanced mat.Dense
	balanced.Apply(func(i, j int, v float64) float64 { return v / unit[i] / unit[j] }, s)
	rows, isSemidefinite := root(&balanced)
	for _, row := range rows {
		floats.Mul(row, unit)
	}
	return FromRows(rows...), isSemidefinite
}

func rootByEigenvalues(s *mat.Dense) (rows [][]float64, isSemidefinite bool) {
	values, vectors := Eigen(s)
	noise := roundingPerRow * float64(len(values)) * MaxAbs(values)
	for k, value := range slices.Backward(values) {
		if value > noise {
			rows = append(rows, Scaled(math.Sqrt(value), mat.Col(nil, k, vectors)))
		}
	}
	return rows, values[0] >= -noise
}

// rootByElimination is Cholesky's method with the largest pivot first. It overwrites S with what the rows leave of it.
func (w Work) rootByElimination(s *mat.Dense) (rows [][]float64, isSemidefinite bool) {
	n, _ := s.Dims()
	noise := roundingPerRow * float64(n)
	for !w.GivesUp(n * n * n) {
		pivot := 0
		for i := range n {
			if s.At(i, i) > s.At(pivot, pivot) {
				pivot = i
			}
		}
		if !(s.At(pivot, pivot) > noise) {
			// No entry of a semidefinite matrix exceeds its diagonal, but for rounding of the same size.
			return rows, MaxAbs(s.RawMatrix().Data) <= 2*noise
		}
		row := Scaled(1/math.Sqrt(s.At(pivot, pivot)), s.RawRowView(pivot))
		for i, entry := range row {
			if entry != 0 {
				floats.AddScaled(s.RawRowView(i), -entry, row)
				s.Set(i, pivot, 0)
			}
		}
		clear(s.RawRowView(pivot))
		rows = append(rows, row)
	}
	return nil, false
}
