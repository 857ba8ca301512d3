package dense

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Map is a matrix A whose rows feed a barrier. Where it has many auxiliary variables, all that it
// does takes time in proportion to their number.
type Map struct {
	a       *mat.Dense
	barrier barriers.Barrier
	work    linalg.Work
	// blocks is nil for a matrix that is used as it stands.
	blocks *blocks
}

// Map returns the form's own A.
func (f *Form) Map() Map { return Map{f.A, f.Barrier, f.Work(), f.blocks} }

// MapOf returns another matrix, whose columns are the form's coordinates and perhaps a few more.
func (f *Form) MapOf(factors []barriers.Barrier, a *mat.Dense) Map {
	m := Map{a: a, barrier: f.patientProduct(factors), work: f.Work()}
	if f.blocks != nil {
		m.blocks = newBlocks(factors, a, nil, f.MovesVariables(a.RawMatrix().Cols))
	}
	return m
}

// Times returns Ah.
func (m Map) Times(h []float64) []float64 {
	if m.blocks != nil {
		return m.blocks.a.Times(h)
	}
	if rows, columns := m.a.Dims(); m.work.GivesUp(rows * columns) {
		return linalg.Undefined(rows)
	}
	return linalg.Times(m.a, h)
}

// TransposeTimes returns Aᵀz.
func (m Map) TransposeTimes(z []float64) []float64 {
	if m.blocks != nil {
		return m.blocks.a.TransposeTimes(z, m.blocks.columns)
	}
	if rows, columns := m.a.Dims(); m.work.GivesUp(rows * columns) {
		return linalg.Undefined(columns)
	}
	return linalg.TransposeTimes(m.a, z)
}

// AddSizes adds |weight·Aᵢⱼ·hⱼ| for all of row i to a sum.
func (m Map) AddSizes(sum float64, i int, weight float64, h []float64) float64 {
	if m.blocks == nil {
		for j, entry := range m.a.RawRowView(i) {
			sum += math.Abs(weight * entry * h[j])
		}
		return sum
	}
	columns, entries := m.blocks.a.Row(i)
	for k, j := range columns {
		sum += math.Abs(weight * entries[k] * h[j])
	}
	return sum
}

// Columns factorises AᵀA, and reports false if that is singular.
func (m Map) Columns() (linalg.Metric, bool) {
	if m.blocks != nil {
		return m.blocks.shape.Factorise(m.work, m.blocks.a)
	}
	return m.work.NewMetric(m.a)
}

// Root is RA, for a factor R of the barrier's Hessian at one slack: RᵀR = F″(s).
type Root struct {
	// Dense is nil if the map is taken by blocks, and entries is nil if it is not.
	Dense   *mat.Dense
	entries *sparse.Matrix

	of Map
	s  []float64
}

// Root returns RA at the slack s.
func (m Map) Root(s []float64) Root {
	if m.blocks != nil {
		return Root{entries: m.blocks.root(m.work, s), of: m, s: s}
	}
	return Root{Dense: m.barrier.Root(s, m.a), of: m, s: s}
}

// Weigh returns R·ds, for a change of the slack.
func (r Root) Weigh(ds []float64) []float64 {
	if r.Dense == nil {
		return r.of.blocks.weigh(r.s, ds)
	}
	return r.of.barrier.Root(r.s, linalg.Column(ds)).RawMatrix().Data
}

// Times returns RAh.
func (r Root) Times(h []float64) []float64 {
	if r.Dense == nil {
		return r.entries.Times(h)
	}
	return linalg.Times(r.Dense, h)
}

// TransposeTimes returns (RA)ᵀy.
func (r Root) TransposeTimes(y []float64) []float64 {
	if r.Dense == nil {
		return r.entries.TransposeTimes(y, r.of.blocks.columns)
	}
	return linalg.TransposeTimes(r.Dense, y)
}

// Metric factorises H = (RA)ᵀRA, and reports false if that is singular.
func (r Root) Metric() (linalg.Metric, bool) {
	if r.Dense == nil {
		return r.of.blocks.shape.Factorise(r.of.work, r.entries)
	}
	return r.of.work.NewMetric(r.Dense)
}

// Fit returns the v for which RAv is nearest to y, given the root's metric, and their distance.
func (r Root) Fit(metric linalg.Metric, y []float64) (v []float64, distance float64) {
	// One pass solves the normal equations, and two more remove their rounding error.
	const passes = 3
	v = make([]float64, metric.Factor().Order())
	for range passes {
		residual := linalg.Sub(y, r.Times(v))
		v = linalg.Along(v, 1, metric.Solve(r.TransposeTimes(residual)))
		distance = linalg.Norm(residual)
	}
	return v, distance
}

// metricWith factorises H + vvᵀ + weight·LᵀL. There need be no v, and no L.
func (p *Point) metricWith(v []float64, weight float64) linalg.Metric {
	f := p.Form
	var row *mat.Dense
	if v != nil {
		row = linalg.FromRows(v)
	}
	if f.blocks == nil {
		metric, _ := f.Work().NewMetric(p.Metric.Root(), row, linalg.ScaledMatrix(math.Sqrt(weight), f.L))
		return metric
	}
	var curved *sparse.Matrix
	if l := f.sparseL; l != nil {
		curved = &sparse.Matrix{Start: l.Start, Column: l.Column, Value: linalg.Scaled(math.Sqrt(weight), l.Value)}
	}
	metric, _ := f.blocks.shape.Factorise(f.Work(), p.root.entries, sparse.FromDense(row), curved)
	return metric
}

// WeighedMap returns RA at the point.
func (p *Point) WeighedMap() Root { return p.root }

// Dense returns A, which the caller must not change.
func (m Map) Dense() *mat.Dense { return m.a }
