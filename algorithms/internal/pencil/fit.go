package pencil

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// fit is the least-squares solution of R(ℓ)v = y without the rows that depend on the
// level. It keeps those in whitened coordinates about one level, so that the solution
// for any level costs only a correction of low rank.
type fit struct {
	metric   linalg.Metric
	v        []float64
	residual float64

	// At the level, v misses the moving rows by miss. As the level rises, those rows
	// change by slope, and miss by missRate.
	level          float64
	rows, slope    *mat.Dense
	miss, missRate []float64
}

// newFit uses the first columns only. It returns nil if they are dependent.
func (p *Pencil) newFit(y []float64, level float64, columns int) *fit {
	// One pass solves the normal equations, and two more remove their rounding error.
	const passes = 3
	weighed := func(cone barriers.Cone, y []float64, rows *mat.Dense) *mat.Dense {
		count, _ := rows.Dims()
		return cone.Root(y, mat.DenseCopyOf(rows.Slice(0, count, 0, columns)))
	}
	yMoving, yFixed := y[:p.ratios.Dim()], y[p.ratios.Dim():]
	root := weighed(p.rest, yFixed, p.fixed)
	metric, regular := linalg.NewMetric(root)
	if !regular {
		return nil
	}
	t := &fit{metric: metric, v: make([]float64, columns), level: level}
	target := p.rest.Root(yFixed, linalg.Column(yFixed)).RawMatrix().Data
	for range passes {
		residual := linalg.Sub(target, linalg.Times(root, t.v))
		t.v = linalg.Along(t.v, 1, metric.Solve(linalg.TransposeTimes(root, residual)))
		t.residual = linalg.Norm(residual)
	}

	t.rows = weighed(p.ratios, yMoving, p.moving(level))
	t.slope = weighed(p.ratios, yMoving, p.bottom)
	t.miss = linalg.Sub(linalg.Times(t.rows, t.v), p.ratios.Root(yMoving, linalg.Column(yMoving)).RawMatrix().Data)
	t.missRate = linalg.Times(t.slope, t.v)
	for i := range t.miss {
		t.rows.SetRow(i, metric.Whiten(t.rows.RawRowView(i)))
		t.slope.SetRow(i, metric.Whiten(t.slope.RawRowView(i)))
	}
	return t
}

// at returns the solution for a level, and its distance. With E for the moving rows, it
// minimises ‖q‖² + ‖Eq + miss‖² by q = −Eᵀ(I + EEᵀ)⁻¹miss.
func (t *fit) at(level float64) (v []float64, rho float64) {
	rows := linalg.ScaledMatrix(level-t.level, t.slope)
	rows.Add(rows, t.rows)
	miss := linalg.Along(t.miss, level-t.level, t.missRate)
	small, regular := linalg.NewMetric(linalg.Identity(len(miss)), mat.DenseCopyOf(rows.T()))
	if !regular {
		return t.v, math.NaN()
	}
	correction := t.metric.Unwhiten(linalg.TransposeTimes(rows, small.Solve(miss)))
	return linalg.Sub(t.v, correction), math.Hypot(t.residual, small.DualNorm(miss))
}
