package linalg

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/mat"
)

// triangle is the Factor of a dense metric, and is upper triangular.
type triangle struct{ r blas64.Triangular }

// newTriangle returns the R of the parts stacked, and false when that is singular or not finite.
func (w Work) newTriangle(parts []*mat.Dense) (triangle, bool) {
	if t, fits := w.gramTriangle(parts); fits {
		return t, true
	}
	stacked := w.Stack(parts...)
	if stacked == nil {
		return triangle{}, false
	}
	b := stacked.RawMatrix()
	n := b.Cols
	if b.Rows < n || w.GivesUp(qrCost(b)) || !w.qr(b) {
		return triangle{}, false
	}
	r := upperTriangle(n, n, slices.Clone(b.Data[:n*n]))
	for i := range n {
		clear(r.Data[i*n : i*n+i])
		if r.Data[i*n+i] == 0 {
			return triangle{}, false
		}
	}
	return triangle{r}, Finite(r.Data...)
}

// gramTriangle is a short cut for a large B whose columns are far from dependent,
// where Cholesky of BᵀB loses few digits and takes a quarter of the time.
func (w Work) gramTriangle(parts []*mat.Dense) (triangle, bool) {
	// From this many multiplications on, the saving is milliseconds.
	const large = 1e7
	// A column that keeps this share of its length beside the others costs Cholesky three digits.
	const independent = 0.03
	if len(parts) != 1 || parts[0] == nil {
		return triangle{}, false
	}
	rows, n := parts[0].Dims()
	if rows*n*n < large {
		return triangle{}, false
	}
	gram := w.Gram(parts[0])
	r, isDefinite := w.Cholesky(gram)
	if !isDefinite || w.GivesUp(rows*n*n) {
		return triangle{}, false
	}
	for i := range n {
		if !(r.At(i, i) > independent*math.Sqrt(gram.At(i, i))) {
			return triangle{}, false
		}
	}
	return triangle{upperTriangle(n, n, r.RawMatrix().Data)}, true
}

// These three show data to BLAS, without a copy.

func upperTriangle(order, stride int, data []float64) blas64.Triangular {
	return blas64.Triangular{Uplo: blas.Upper, Diag: blas.NonUnit, N: order, Stride: stride, Data: data}
}

func symmetric(m *mat.Dense) blas64.Symmetric {
	raw := m.RawMatrix()
	return blas64.Symmetric{Uplo: blas.Upper, N: raw.Rows, Stride: raw.Stride, Data: raw.Data}
}

func vector(v []float64) blas64.Vector { return blas64.Vector{N: len(v), Inc: 1, Data: v} }

func (t triangle) Order() int { return t.r.N }

func (t triangle) Multiply(v []float64) { blas64.Trmv(blas.NoTrans, t.r, vector(v)) }

func (t triangle) MultiplyTransposed(v []float64) { blas64.Trmv(blas.Trans, t.r, vector(v)) }

func (t triangle) Divide(v []float64) { blas64.Trsv(blas.NoTrans, t.r, vector(v)) }

func (t triangle) DivideTransposed(v []float64) { blas64.Trsv(blas.Trans, t.r, vector(v)) }

func (t triangle) Pivot(j int) float64 { return math.Abs(t.r.Data[j*t.r.N+j]) }

func (t triangle) ColumnLength(j int) float64 { return mat.Norm(t.dense().ColView(j), 2) }

func (t triangle) dense() *mat.Dense { return mat.NewDense(t.r.N, t.r.N, t.r.Data) }
