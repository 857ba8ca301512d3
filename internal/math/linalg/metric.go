package linalg

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/mat"
)

// Factor is a square matrix R that is quick to multiply and to divide by. It changes vectors in place.
type Factor interface {
	Order() int
	Multiply(v []float64)
	MultiplyTransposed(v []float64)
	Divide(v []float64)
	DivideTransposed(v []float64)
	// ColumnLength is the length of a column, and Pivot what was left of that when the
	// columns that were eliminated before it had been taken out.
	ColumnLength(j int) float64
	Pivot(j int) float64
}

// Metric is a positive definite matrix H held as RᵀR.
// Forming H itself would square its condition number, which is
// already near 1/gap² when a whole edge is optimal.
type Metric struct {
	r Factor
	// work is for the methods that take more than a few products with R.
	work Work
}

// NewMetric factorises H = BᵀB by QR of B, the given parts stacked, so that R is upper triangular.
// It reports false when H is singular or not finite. The metric then gives NaN for everything.
func NewMetric(parts ...*mat.Dense) (Metric, bool) { return Work{}.NewMetric(parts...) }

// NewMetric is [NewMetric], and also reports false if it gives up.
func (w Work) NewMetric(parts ...*mat.Dense) (Metric, bool) {
	if r, isRegular := w.newTriangle(parts); isRegular {
		return w.MetricOf(r), true
	}
	for _, b := range parts {
		if b != nil {
			return UndefinedMetric(b.RawMatrix().Cols), false
		}
	}
	return Metric{}, false
}

// MetricOf returns RᵀR.
func (w Work) MetricOf(r Factor) Metric { return Metric{r, w} }

// Factor returns R.
func (m Metric) Factor() Factor { return m.r }

// Whiten returns R⁻ᵀg, the gradient g in coordinates where H is the identity.
func (m Metric) Whiten(g []float64) []float64 {
	y := slices.Clone(g)
	m.r.DivideTransposed(y)
	return y
}

// Unwhiten returns R⁻¹y, the direction that y stands for in those coordinates.
func (m Metric) Unwhiten(y []float64) []float64 {
	h := slices.Clone(y)
	m.r.Divide(h)
	return h
}

// Solve returns H⁻¹g.
func (m Metric) Solve(g []float64) []float64 {
	h := m.Whiten(g)
	m.r.Divide(h)
	return h
}

// Norm returns √(hᵀHh).
func (m Metric) Norm(h []float64) float64 {
	y := slices.Clone(h)
	m.r.Multiply(y)
	return Norm(y)
}

// DualNorm returns √(gᵀH⁻¹g).
func (m Metric) DualNorm(g []float64) float64 { return Norm(m.Whiten(g)) }

// Root returns R as a dense matrix, which the caller must not change.
func (m Metric) Root() *mat.Dense {
	if t, is := m.r.(triangle); is {
		return t.dense()
	}
	root := Identity(m.r.Order())
	m.eachRow(root, m.r.MultiplyTransposed)
	return root
}

// eachRow has an operation change the rows of A.
func (m Metric) eachRow(a *mat.Dense, operation func([]float64)) {
	n := m.r.Order()
	for i := 0; i < n && !m.work.GivesUp(n*n); i++ {
		operation(a.RawRowView(i))
	}
}

// Axes returns R⁻¹, which maps the unit ball onto {h : hᵀHh ≤ 1}.
func (m Metric) Axes() *mat.Dense {
	axes := Identity(m.r.Order())
	if t, is := m.r.(triangle); is {
		m.work.solveLeft(blas.NoTrans, t.r, axes.RawMatrix())
	} else {
		m.eachRow(axes, m.r.DivideTransposed)
	}
	return axes
}

// WhitenForm replaces the matrix A of a bilinear form by R⁻ᵀAR⁻¹. The metric must come from NewMetric.
func (m Metric) WhitenForm(a *mat.Dense) {
	if t, is := m.r.(triangle); is {
		m.work.solveLeft(blas.Trans, t.r, a.RawMatrix())
		m.work.byRows(blas64.Trsm, t.r, a.RawMatrix())
		return
	}
	copy(a.RawMatrix().Data, Undefined(len(a.RawMatrix().Data)))
}

// Within returns the metric RᵀSR, and false unless S is positive definite and the metric comes from NewMetric.
func (m Metric) Within(s *mat.Dense) (Metric, bool) {
	t, isDense := m.r.(triangle)
	u, isDefinite := m.work.Cholesky(s)
	if !isDense || !isDefinite {
		return UndefinedMetric(m.r.Order()), false
	}
	m.work.byRows(blas64.Trmm, t.r, u.RawMatrix())
	t.r.Data = u.RawMatrix().Data
	return m.work.MetricOf(t), true
}

// RoundingOf estimates the dual norm of the rounding error in the gradient g.
func (m Metric) RoundingOf(g []float64) float64 {
	smallest := math.Inf(1)
	for j := range m.r.Order() {
		smallest = min(smallest, m.r.Pivot(j))
	}
	return Epsilon * Norm(g) / smallest
}

// Stretch returns the least and greatest factor by which lengths in the other
// metric exceed lengths in this one: the square roots of the extreme
// eigenvalues of H⁻¹H′. Unless the metric is small and dense, they are as [Work.Extremes] finds them.
func (m Metric) Stretch(other Metric) (least, greatest float64) {
	t, isDense := m.r.(triangle)
	if !isDense || t.r.N > DecomposedUpTo {
		return 1 / other.greatestStretch(m), m.greatestStretch(other)
	}
	ratio := mat.DenseCopyOf(other.Root())
	blas64.Trsm(blas.Right, blas.NoTrans, 1, t.r, ratio.RawMatrix())
	values := SingularValues(ratio)
	return values[len(values)-1], values[0]
}

func (m Metric) greatestStretch(other Metric) float64 {
	_, square := m.work.Extremes(m.r.Order(), func(y []float64) []float64 {
		h := m.Unwhiten(y)
		other.r.Multiply(h)
		other.r.MultiplyTransposed(h)
		return m.Whiten(h)
	})
	return math.Sqrt(square)
}

// Condition returns the condition number of H, from the greatest eigenvalues of H and of its inverse.
func (m Metric) Condition() float64 {
	n := m.r.Order()
	_, ofInverse := m.work.Extremes(n, m.Solve)
	_, greatest := m.work.Extremes(n, func(v []float64) []float64 {
		h := slices.Clone(v)
		m.r.Multiply(h)
		m.r.MultiplyTransposed(h)
		return h
	})
	return greatest * ofInverse
}

// UndefinedMetric stands in for a metric of order n that could not be had.
func UndefinedMetric(n int) Metric { return Metric{r: undefined(n)} }

// undefined is a Factor of that order, whose entries are all NaN.
type undefined int

func (u undefined) Order() int                     { return int(u) }
func (undefined) Multiply(v []float64)             { copy(v, Undefined(len(v))) }
func (u undefined) MultiplyTransposed(v []float64) { u.Multiply(v) }
func (u undefined) Divide(v []float64)             { u.Multiply(v) }
func (u undefined) DivideTransposed(v []float64)   { u.Multiply(v) }
func (undefined) ColumnLength(int) float64         { return math.NaN() }
func (undefined) Pivot(int) float64                { return math.NaN() }
