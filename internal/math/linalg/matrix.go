package linalg

import (
	"slices"

	"gonum.org/v1/gonum/mat"
)

// Identity returns the identity matrix of order n.
func Identity(n int) *mat.Dense {
	m := mat.NewDense(n, n, nil)
	for i := range n {
		m.Set(i, i, 1)
	}
	return m
}

// Column returns v as a matrix of one column, sharing its storage.
func Column(v []float64) *mat.Dense { return mat.NewDense(len(v), 1, v) }

// FromRows returns a matrix with copies of the given rows, or nil if there
// are none: gonum has no matrices without rows.
func FromRows(rows ...[]float64) *mat.Dense {
	if len(rows) == 0 {
		return nil
	}
	return mat.NewDense(len(rows), len(rows[0]), slices.Concat(rows...))
}

// Product returns AB.
func Product(a, b mat.Matrix) *mat.Dense {
	var p mat.Dense
	p.Mul(a, b)
	return &p
}

// ScaledMatrix returns αA, and nil for a nil A.
func ScaledMatrix(alpha float64, a *mat.Dense) *mat.Dense {
	if a == nil {
		return nil
	}
	var s mat.Dense
	s.Scale(alpha, a)
	return &s
}

// Rows returns a view of the rows from first up to but excluding end.
func Rows(a *mat.Dense, first, end int) *mat.Dense {
	raw := a.RawMatrix()
	raw.Rows, raw.Data = end-first, raw.Data[first*raw.Stride:]
	var view mat.Dense
	view.SetRawMatrix(raw)
	return &view
}

// Stack returns a new matrix with the parts one below the other. Nil parts
// are skipped, and nothing but nil parts gives nil.
func Stack(parts ...*mat.Dense) *mat.Dense { return Work{}.Stack(parts...) }

// Beside returns [A B].
func Beside(a, b mat.Matrix) *mat.Dense {
	var m mat.Dense
	m.Augment(a, b)
	return &m
}
