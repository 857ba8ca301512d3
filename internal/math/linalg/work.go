package linalg

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/mat"
)

// Costs are counted in multiplications.
const (
	// Noticeable is the cost from which work looks whether it is still wanted. Less is over at once.
	Noticeable = 200_000
	// slabCost is about the most that is done between two looks. It takes a few hundredths of a second.
	slabCost = 50_000_000
)

// Work does large computations in pieces, and gives up between two of them once its context has
// ended. A call to gonum cannot be interrupted, and at dikin's limits one would take many seconds.
// What is given up has the right shape and no meaning. The zero value never gives up.
type Work struct{ ctx context.Context }

// Until returns work that ends with a context.
func Until(ctx context.Context) Work { return Work{ctx} }

// GivesUp reports whether work of the given cost is to be left undone.
func (w Work) GivesUp(cost int) bool { return cost >= Noticeable && w.ctx != nil && w.ctx.Err() != nil }

// InSlabs deals with so many items of the given cost each, a range at a time. It reports false if it gave up.
func (w Work) InSlabs(count, each int, do func(first, end int)) bool {
	width := max(1, slabCost/max(1, each))
	for first := 0; first < count; first += width {
		if w.GivesUp(count * each) {
			return false
		}
		do(first, min(count, first+width))
	}
	return true
}

// Undefined returns a vector of NaN.
func Undefined(n int) []float64 { return slices.Repeat([]float64{math.NaN()}, n) }

// part returns a view of a block of A, from one corner up to but excluding the other.
func part(a blas64.General, top, left, bottom, right int) blas64.General {
	return blas64.General{Rows: bottom - top, Cols: right - left, Stride: a.Stride, Data: a.Data[top*a.Stride+left:]}
}

// Product returns AB.
func (w Work) Product(a, b *mat.Dense) *mat.Dense {
	left, right := a.RawMatrix(), b.RawMatrix()
	product := mat.NewDense(left.Rows, right.Cols, nil)
	w.InSlabs(left.Rows, right.Rows*right.Cols, func(first, end int) {
		into := part(product.RawMatrix(), first, 0, end, right.Cols)
		blas64.Gemm(blas.NoTrans, blas.NoTrans, 1, part(left, first, 0, end, left.Cols), right, 0, into)
	})
	return product
}

// Gram returns BᵀB.
func (w Work) Gram(b *mat.Dense) *mat.Dense {
	raw := b.RawMatrix()
	n := raw.Cols
	gram := mat.NewDense(n, n, nil)
	w.InSlabs(raw.Rows, n*n/2, func(first, end int) {
		blas64.Syrk(blas.Trans, 1, part(raw, first, 0, end, n), 1, symmetric(gram))
	})
	data := gram.RawMatrix().Data
	for i := range n {
		for j := range i {
			data[i*n+j] = data[j*n+i]
		}
	}
	return gram
}

// Stack is [Stack] for parts that may take long even to copy. It returns nil if it gives up.
func (w Work) Stack(parts ...*mat.Dense) *mat.Dense {
	rows, columns := 0, 0
	for _, p := range parts {
		if p != nil {
			rows, columns = rows+p.RawMatrix().Rows, p.RawMatrix().Cols
		}
	}
	if rows == 0 {
		return nil
	}
	data := make([]float64, 0, rows*columns)
	for _, p := range parts {
		for i := 0; p != nil && i < p.RawMatrix().Rows; i++ {
			if w.GivesUp(rows * columns) {
				return nil
			}
			data = append(data, p.RawRowView(i)...)
		}
	}
	return mat.NewDense(rows, columns, data)
}

// solveLeft replaces A by T⁻¹A or T⁻ᵀA.
func (w Work) solveLeft(transpose blas.Transpose, t blas64.Triangular, a blas64.General) {
	w.InSlabs(a.Cols, t.N*t.N/2, func(first, end int) {
		blas64.Trsm(blas.Left, transpose, 1, t, part(a, 0, first, a.Rows, end))
	})
}

// byRows has an operation of BLAS divide or multiply A by a triangle on its right.
func (w Work) byRows(
	operation func(blas.Side, blas.Transpose, float64, blas64.Triangular, blas64.General),
	t blas64.Triangular, a blas64.General,
) {
	w.InSlabs(a.Rows, t.N*t.N/2, func(first, end int) {
		operation(blas.Right, blas.NoTrans, 1, t, part(a, first, 0, end, a.Cols))
	})
}
