package pencil

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/linalg"
)

// fit is the least-squares solution of R(ℓ)v = y without the rows that depend on the
// level. It keeps those in whitened coordinates about one level, so that the solution
// for any level costs only a correction of low rank.
type fit struct {
	work     linalg.Work
	metric   linalg.Metric
	v        []float64
	residual float64

	// At the level, v misses the moving rows by miss. As the level rises, those rows
	// change by slope, and miss by missRate.
	level          float64
	rows, slope    *mat.Dense
	miss, missRate []float64
}

// newFit uses only the columns that the fixed rows have. It returns nil if they are dependent.
func (p *Pencil) newFit(fixed dense.Map, y []float64, level float64) *fit {
	yMoving, yFixed := y[:p.ratios.Dim()], y[p.ratios.Dim():]
	root := fixed.Root(yFixed)
	metric, regular := root.Metric()
	if !regular {
		return nil
	}
	t := &fit{work: p.work, metric: metric, level: level}
	t.v, t.residual = root.Fit(metric, root.Weigh(yFixed))

	t.rows = p.ratios.Root(yMoving, firstColumns(p.moving(level), len(t.v)))
	t.slope = p.ratios.Root(yMoving, firstColumns(p.bottom, len(t.v)))
	t.miss = linalg.Sub(linalg.Times(t.rows, t.v), p.ratios.Root(yMoving, linalg.Column(yMoving)).RawMatrix().Data)
	t.missRate = linalg.Times(t.slope, t.v)
	for i := range t.miss {
		if p.work.GivesUp(len(t.miss) * len(t.v) * len(t.v)) {
			return nil
		}
		t.rows.SetRow(i, metric.Whiten(t.rows.RawRowView(i)))
		t.slope.SetRow(i, metric.Whiten(t.slope.RawRowView(i)))
	}
	return t
}

// at returns the solution for a level, and its distance. With E for the moving rows, it
// minimises ‖q‖² + ‖Eq + miss‖² by q = −Eᵀ(I + EEᵀ)⁻¹miss.
func (t *fit) at(level float64) (v []float64, rho float64) {
	// The rows of a matrix's ratio can run to thousands, with only a few unknowns.
	const manyRows = 100
	if t.work.GivesUp(len(t.miss) * len(t.v) * min(len(t.miss), len(t.v))) {
		return t.v, math.NaN()
	}
	rows := linalg.ScaledMatrix(level-t.level, t.slope)
	rows.Add(rows, t.rows)
	miss := linalg.Along(t.miss, level-t.level, t.missRate)
	if len(miss) > max(manyRows, len(t.v)) {
		return t.byColumns(rows, miss)
	}
	small, regular := t.work.NewMetric(linalg.Identity(len(miss)), mat.DenseCopyOf(rows.T()))
	if !regular {
		return t.v, math.NaN()
	}
	correction := t.metric.Unwhiten(linalg.TransposeTimes(rows, small.Solve(miss)))
	return linalg.Sub(t.v, correction), math.Hypot(t.residual, small.DualNorm(miss))
}

// byColumns solves the same by QR of [I 0; E miss]. The last column of R⁻¹ is (q, 1) over the least distance.
func (t *fit) byColumns(rows *mat.Dense, miss []float64) (v []float64, rho float64) {
	n := len(t.v)
	whole, regular := t.work.NewMetric(linalg.Rows(linalg.Identity(n+1), 0, n), linalg.Beside(rows, linalg.Column(miss)))
	if !regular {
		return t.v, math.NaN()
	}
	last := whole.Unwhiten(linalg.Basis(n+1, n))
	return linalg.Along(t.v, 1/last[n], t.metric.Unwhiten(last[:n])), math.Hypot(t.residual, 1/last[n])
}
