package linalg

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/mat"
)

// rankTolerance is the pivot size, for rows of unit length, below which a row
// counts as a combination of the others.
const rankTolerance = 1e-11

// RowSpace splits Rⁿ into the span of a matrix's rows and its null space, by
// QR with pivoting of the transpose.
type RowSpace struct {
	// Span and Null hold orthonormal bases as columns; an empty one is nil.
	Span, Null *mat.Dense

	r      blas64.Triangular
	pivots []int
	length []float64
}

// NewRowSpace factorises G, which may have dependent or zero rows.
func NewRowSpace(g *mat.Dense) RowSpace { return Work{}.NewRowSpace(g) }

// NewRowSpace is [NewRowSpace]. If it gives up, it answers as for a G of zeros.
func (w Work) NewRowSpace(g *mat.Dense) RowSpace {
	m, n := g.Dims()
	givenUp := func() RowSpace { return RowSpace{Null: Identity(n), pivots: make([]int, m)} }
	s := RowSpace{length: make([]float64, m)}
	transposed := mat.NewDense(n, m, nil)
	for i := range m {
		if w.GivesUp(m * n * n) {
			return givenUp()
		}
		s.length[i] = Norm(g.RawRowView(i))
		if s.length[i] > 0 {
			transposed.SetCol(i, Scaled(1/s.length[i], g.RawRowView(i)))
		}
	}
	q, pivots, done := w.pivotedQR(transposed)
	if !done {
		return givenUp()
	}
	rank := 0
	for rank < min(m, n) && math.Abs(transposed.At(rank, rank)) > rankTolerance {
		rank++
	}
	s.pivots = pivots
	s.r = upperTriangle(rank, m, transposed.RawMatrix().Data)
	if rank > 0 {
		s.Span = mat.DenseCopyOf(q.Slice(0, n, 0, rank))
	}
	if rank < n {
		s.Null = mat.DenseCopyOf(q.Slice(0, n, rank, n))
	}
	return s
}

// Solve returns the shortest x that satisfies the independent rows of Gx = h.
// The caller checks the others.
func (s RowSpace) Solve(h []float64) []float64 {
	if s.Span == nil {
		return make([]float64, s.Null.RawMatrix().Rows)
	}
	y := make([]float64, s.r.N)
	for k := range y {
		y[k] = h[s.pivots[k]] / s.length[s.pivots[k]]
	}
	blas64.Trsv(blas.Trans, s.r, vector(y))
	return Times(s.Span, y)
}

// Combination returns weights y for which Gᵀy is nearest to v.
func (s RowSpace) Combination(v []float64) []float64 {
	weights := make([]float64, len(s.pivots))
	if s.Span == nil {
		return weights
	}
	y := TransposeTimes(s.Span, v)
	blas64.Trsv(blas.NoTrans, s.r, vector(y))
	for k, w := range y {
		weights[s.pivots[k]] = w / s.length[s.pivots[k]]
	}
	return weights
}
