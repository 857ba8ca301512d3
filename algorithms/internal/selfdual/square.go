package selfdual

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/lapack64"

	"github.com/dikin/dikin/internal/math/linalg"
)

// square is a matrix that is overwritten in place, so that a step allocates nothing.
type square blas64.General

func newSquare(order int) square {
	return square{Rows: order, Cols: order, Stride: order, Data: make([]float64, order*order)}
}

func (m square) row(i int) []float64 { return m.Data[i*m.Rows:][:m.Rows] }

func (m square) upper() blas64.Triangular {
	return blas64.Triangular{Uplo: blas.Upper, Diag: blas.NonUnit, N: m.Rows, Stride: m.Rows, Data: m.Data}
}

func (m square) symmetric() blas64.Symmetric {
	return blas64.Symmetric{Uplo: blas.Upper, N: m.Rows, Stride: m.Rows, Data: m.Data}
}

// setProduct sets M = ABᵀ, the form that reads both factors by rows.
func (m square) setProduct(a, b square) {
	linalg.RowProducts(m.Data, a.Data, b.Data, m.Rows)
}

// congruence overwrites a symmetric M with BMBᵀ.
func (m square) congruence(b, scratch square) {
	scratch.setProduct(b, m)
	m.setProduct(scratch, b)
}

func (m square) setTranspose(a square) {
	for i := range m.Rows {
		for j, v := range a.row(i) {
			m.Data[j*m.Rows+i] = v
		}
	}
}

// eigen fills values in rising order. It destroys M, or with vectors leaves them
// as its columns.
func (m square) eigen(job lapack.EVJob, values, work []float64) {
	converged := linalg.Finite(m.Data...) && lapack64.Syev(job, m.symmetric(), values, work, len(work))
	if !converged {
		fill(values, math.NaN())
	}
}
