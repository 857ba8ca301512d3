package linalg

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

// blockedFrom is the column count from which LAPACK's blocked QR pays for its
// workspace.
const blockedFrom = 48

// blockWidth is the number of columns that LAPACK takes at a time.
const blockWidth = 32

// Metric is a positive definite matrix H held as RᵀR with R upper triangular.
// Forming H itself would square its condition number, which is
// already near 1/gap² when a whole edge is optimal.
type Metric struct{ r blas64.Triangular }

// NewMetric factorises H = BᵀB by QR of B, the given parts stacked. It reports
// false when H is singular or not finite.
func NewMetric(parts ...*mat.Dense) (Metric, bool) {
	if m, fits := gramMetric(parts); fits {
		return m, true
	}
	stacked := Stack(parts...)
	if stacked == nil {
		return Metric{}, false
	}
	b := stacked.RawMatrix()
	n := b.Cols
	if b.Rows < n {
		return Metric{}, false
	}
	size := n
	if n >= blockedFrom {
		size *= blockWidth
	}
	work := make([]float64, n+size)
	lapack64.Geqrf(b, work[:n], work[n:], size)
	r := upperTriangle(n, n, slices.Clone(b.Data[:n*n]))
	for i := range n {
		clear(r.Data[i*n : i*n+i])
		if r.Data[i*n+i] == 0 {
			return Metric{}, false
		}
	}
	return Metric{r}, Finite(r.Data...)
}

// gramMetric is a short cut for a large B whose columns are far from dependent,
// where Cholesky of BᵀB loses few digits and takes a quarter of the time.
func gramMetric(parts []*mat.Dense) (Metric, bool) {
	// From this many multiplications on, the saving is milliseconds.
	const large = 1e7
	// A column that keeps this share of its length beside the others costs Cholesky three digits.
	const independent = 0.03
	if len(parts) != 1 || parts[0] == nil {
		return Metric{}, false
	}
	b := parts[0].RawMatrix()
	n := b.Cols
	if b.Rows*n*n < large {
		return Metric{}, false
	}
	gram := mat.NewDense(n, n, nil)
	blas64.Syrk(blas.Trans, 1, b, 0, symmetric(gram))
	r, isDefinite := Cholesky(gram)
	if !isDefinite {
		return Metric{}, false
	}
	for i := range n {
		if !(r.At(i, i) > independent*math.Sqrt(gram.At(i, i))) {
			return Metric{}, false
		}
	}
	return Metric{upperTriangle(n, n, r.RawMatrix().Data)}, true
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

// Whiten returns R⁻ᵀg, the gradient g in coordinates where H is the identity.
func (m Metric) Whiten(g []float64) []float64 {
	y := slices.Clone(g)
	blas64.Trsv(blas.Trans, m.r, vector(y))
	return y
}

// Unwhiten returns R⁻¹y, the direction that y stands for in those coordinates.
func (m Metric) Unwhiten(y []float64) []float64 {
	h := slices.Clone(y)
	blas64.Trsv(blas.NoTrans, m.r, vector(h))
	return h
}

// Solve returns H⁻¹g.
func (m Metric) Solve(g []float64) []float64 {
	h := m.Whiten(g)
	blas64.Trsv(blas.NoTrans, m.r, vector(h))
	return h
}

// Norm returns √(hᵀHh).
func (m Metric) Norm(h []float64) float64 {
	y := slices.Clone(h)
	blas64.Trmv(blas.NoTrans, m.r, vector(y))
	return Norm(y)
}

// DualNorm returns √(gᵀH⁻¹g).
func (m Metric) DualNorm(g []float64) float64 { return Norm(m.Whiten(g)) }

// Root returns R, which the caller must not change.
func (m Metric) Root() *mat.Dense { return mat.NewDense(m.r.N, m.r.N, m.r.Data) }

// WhitenForm replaces the matrix A of a bilinear form by R⁻ᵀAR⁻¹.
func (m Metric) WhitenForm(a *mat.Dense) {
	blas64.Trsm(blas.Left, blas.Trans, 1, m.r, a.RawMatrix())
	blas64.Trsm(blas.Right, blas.NoTrans, 1, m.r, a.RawMatrix())
}

// Within returns the metric RᵀSR, and false unless S is positive definite.
func (m Metric) Within(s *mat.Dense) (Metric, bool) {
	u, definite := Cholesky(s)
	if !definite {
		return Metric{}, false
	}
	blas64.Trmm(blas.Right, blas.NoTrans, 1, m.r, u.RawMatrix())
	m.r.Data = u.RawMatrix().Data
	return m, true
}

// Axes returns R⁻¹, which maps the unit ball onto {h : hᵀHh ≤ 1}.
func (m Metric) Axes() *mat.Dense {
	axes := Identity(m.r.N)
	blas64.Trsm(blas.Left, blas.NoTrans, 1, m.r, axes.RawMatrix())
	return axes
}

// RoundingOf estimates the dual norm of the rounding error in the gradient g.
func (m Metric) RoundingOf(g []float64) float64 {
	smallest := math.Inf(1)
	for i := range m.r.N {
		smallest = min(smallest, math.Abs(m.r.Data[i*m.r.N+i]))
	}
	return Epsilon * Norm(g) / smallest
}

// Stretch returns the least and greatest factor by which lengths in the other
// metric exceed lengths in this one: the square roots of the extreme
// eigenvalues of H⁻¹H′.
func (m Metric) Stretch(other Metric) (least, greatest float64) {
	ratio := mat.DenseCopyOf(other.Root())
	blas64.Trsm(blas.Right, blas.NoTrans, 1, m.r, ratio.RawMatrix())
	values := SingularValues(ratio)
	return values[len(values)-1], values[0]
}

// SingularValues returns those of A, largest first; all NaN if A is not finite.
func SingularValues(a *mat.Dense) []float64 {
	var svd mat.SVD
	converged := Finite(a.RawMatrix().Data...) && svd.Factorize(a, mat.SVDNone)
	if !converged {
		return slices.Repeat([]float64{math.NaN()}, min(a.Dims()))
	}
	return svd.Values(nil)
}
