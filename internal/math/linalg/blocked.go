package linalg

import (
	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/gonum"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

// Each factorisation here is one call to LAPACK for a small matrix. A large one is taken a panel
// of columns at a time, with the same result but for rounding. All report false if they give up.

// panels has LAPACK's routines for one panel.
var panels gonum.Implementation

const (
	// blockWidth is the number of columns that LAPACK takes at a time.
	blockWidth = 32
	// blockedFrom is the column count from which LAPACK's blocked QR pays for its workspace.
	blockedFrom = 48
)

// qrCost is the order of the work of factorising A by reflections.
func qrCost(a blas64.General) int { return a.Rows * a.Cols * min(a.Rows, a.Cols) }

// qr leaves the R of A = QR in the upper triangle of A, which must not be wider than it is tall.
func (w Work) qr(a blas64.General) bool {
	m, n := a.Rows, a.Cols
	size := n
	if n >= blockedFrom {
		size *= blockWidth
	}
	space := make([]float64, n+size)
	tau, work := space[:n], space[n:]
	if qrCost(a) <= slabCost {
		lapack64.Geqrf(a, tau, work, size)
		return true
	}
	for j := 0; j < n; j += blockWidth {
		end := min(n, j+blockWidth)
		panel := part(a, j, j, m, end)
		panels.Dgeqr2(panel.Rows, panel.Cols, panel.Data, panel.Stride, tau[j:end], work)
		if end < n && !w.reflect(blas.Trans, panel, tau[j:end], part(a, j, end, m, n)) {
			return false
		}
	}
	return true
}

// reflect multiplies C by the product of a panel's reflections, or by its transpose.
func (w Work) reflect(transpose blas.Transpose, panel blas64.General, tau []float64, c blas64.General) bool {
	k := len(tau)
	t, work := make([]float64, k*k), make([]float64, c.Cols*k)
	panels.Dlarft(lapack.Forward, lapack.ColumnWise, panel.Rows, k, panel.Data, panel.Stride, tau, t, k)
	return w.InSlabs(c.Cols, 2*c.Rows*k, func(first, end int) {
		panels.Dlarfb(blas.Left, transpose, lapack.Forward, lapack.ColumnWise, c.Rows, end-first, k,
			panel.Data, panel.Stride, t, k, c.Data[first:], c.Stride, work, k)
	})
}

// pivotedQR factorises AP = QR in place. It returns Q, with the order of the columns.
func (w Work) pivotedQR(a *mat.Dense) (q *mat.Dense, pivots []int, done bool) {
	raw := a.RawMatrix()
	m, n := raw.Rows, raw.Cols
	tau, pivots := make([]float64, min(m, n)), make([]int, n)
	if max(qrCost(raw), m*m*len(tau)) > slabCost {
		if !w.pivotPanels(raw, pivots, tau) {
			return nil, nil, false
		}
		q, done = w.reflections(raw, tau)
		return q, pivots, done
	}
	// This is room enough for both routines to work in blocks.
	const perColumn, unfixed = 2*blockWidth + 2, -1
	work := make([]float64, perColumn*(m+n+perColumn))
	for j := range pivots {
		pivots[j] = unfixed
	}
	lapack64.Geqp3(raw, pivots, tau, work, len(work))
	q = mat.NewDense(m, m, nil)
	q.Copy(a)
	lapack64.Orgqr(q.RawMatrix(), tau, work, len(work))
	return q, pivots, true
}

func (w Work) pivotPanels(a blas64.General, pivots []int, tau []float64) bool {
	m, n := a.Rows, a.Cols
	// The lengths of the columns are updated from panel to panel, and now and then computed afresh.
	lengths, computed := make([]float64, n), make([]float64, n)
	for j := range n {
		if w.GivesUp(qrCost(a)) {
			return false
		}
		pivots[j] = j
		lengths[j] = blas64.Nrm2(blas64.Vector{N: m, Inc: a.Stride, Data: a.Data[j:]})
	}
	copy(computed, lengths)
	spare, update := make([]float64, blockWidth), make([]float64, n*blockWidth)
	for j := 0; j < len(tau); {
		if w.GivesUp(qrCost(a)) {
			return false
		}
		// Each column of a panel goes through all that is left of the matrix, twice.
		width := min(blockWidth, len(tau)-j, 1+slabCost/(2*(m-j)*(n-j)))
		j += panels.Dlaqps(m, n-j, j, width, a.Data[j:], a.Stride, pivots[j:], tau[j:],
			lengths[j:], computed[j:], spare, update, width)
	}
	return true
}

// reflections multiplies out those that a factorisation has left below the diagonal of A.
func (w Work) reflections(a blas64.General, tau []float64) (*mat.Dense, bool) {
	m := a.Rows
	q := Identity(m)
	for end := len(tau); end > 0; end -= blockWidth {
		j := max(0, end-blockWidth)
		if !w.reflect(blas.NoTrans, part(a, j, j, m, end), tau[j:end], part(q.RawMatrix(), j, j, m, m)) {
			return nil, false
		}
	}
	return q, true
}

// cholesky leaves the U of S = UᵀU in the upper triangle of S. It also reports false unless S is definite.
func (w Work) cholesky(s blas64.General) bool {
	const width = 2 * blockWidth
	n := s.Rows
	upper := func(a blas64.General) blas64.Symmetric {
		return blas64.Symmetric{Uplo: blas.Upper, N: a.Rows, Stride: a.Stride, Data: a.Data}
	}
	if n*n*n <= 3*slabCost {
		_, isDefinite := lapack64.Potrf(upper(s))
		return isDefinite
	}
	for j := 0; j < n; j += width {
		end := min(n, j+width)
		corner, above := upper(part(s, j, j, end, end)), part(s, 0, j, j, end)
		blas64.Syrk(blas.Trans, -1, above, 1, corner)
		u, isDefinite := lapack64.Potrf(corner)
		if !isDefinite || w.GivesUp(n*n) {
			return false
		}
		if end < n {
			beside := part(s, j, end, end, n)
			blas64.Gemm(blas.Trans, blas.NoTrans, -1, above, part(s, 0, end, j, n), 1, beside)
			blas64.Trsm(blas.Left, blas.Trans, 1, u, beside)
		}
	}
	return true
}

// Solve returns A⁻¹b by elimination, and overwrites A. It also reports false if A is singular.
func (w Work) Solve(a *mat.Dense, b []float64) ([]float64, bool) {
	raw, pivots := a.RawMatrix(), make([]int, len(b))
	if !w.lu(raw, pivots) {
		return nil, false
	}
	x := Stack(Column(b)).RawMatrix()
	lapack64.Getrs(blas.NoTrans, raw, x, pivots)
	return x.Data, true
}

func (w Work) lu(a blas64.General, pivots []int) bool {
	n := a.Rows
	if n*n*n <= 3*slabCost {
		return lapack64.Getrf(a, pivots)
	}
	for j := 0; j < n; j += blockWidth {
		end := min(n, j+blockWidth)
		if w.GivesUp(n*n) || !lapack64.Getrf(part(a, j, j, n, end), pivots[j:end]) {
			return false
		}
		for i := j; i < end; i++ {
			pivots[i] += j
		}
		// The panel's exchanges of rows are made on either side of it too.
		panels.Dlaswp(j, a.Data, a.Stride, j, end-1, pivots[:end], 1)
		if end == n {
			break
		}
		panels.Dlaswp(n-end, a.Data[end:], a.Stride, j, end-1, pivots[:end], 1)
		corner, beside := part(a, j, j, end, end), part(a, j, end, end, n)
		lower := blas64.Triangular{Uplo: blas.Lower, Diag: blas.Unit, N: end - j, Stride: a.Stride, Data: corner.Data}
		blas64.Trsm(blas.Left, blas.NoTrans, 1, lower, beside)
		blas64.Gemm(blas.NoTrans, blas.NoTrans, -1, part(a, end, j, n, end), beside, 1, part(a, end, end, n, n))
	}
	return true
}
