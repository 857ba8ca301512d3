package algorithms

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// pencil is the problem of §4.4: the least level ℓ for which some v = (u, τ) has
//
//	R(ℓ)v = (ℓ·bottom·v − top·v, fixed·v)
//
// inside ratios × rest. The rows of fixed start with those of bottom.
type pencil struct {
	ratios, rest, cone barriers.Cone
	top, bottom, fixed *mat.Dense
}

func newPencil(f *form, ratios barriers.Cone, top, bottom *mat.Dense, withScale bool) *pencil {
	n := f.dim()
	p := &pencil{ratios: ratios, rest: barriers.ConeProduct(ratios, f.cone), top: top, bottom: bottom}
	p.fixed = linalg.Stack(bottom, linalg.Beside(linalg.ScaledMatrix(-1, f.a), linalg.Column(f.b)))
	if withScale {
		p.rest, p.fixed = barriers.ConeProduct(p.rest, barriers.Orthant(1)), linalg.Stack(p.fixed, linalg.FromRows(linalg.Basis(n+1, n)))
	}
	p.cone = barriers.ConeProduct(ratios, p.rest)
	return p
}

// linearPencil is the case of a linear objective, whose denominator is τ. Its
// levels leave out the objective's constant, beside which they would lose digits.
func linearPencil(f *form) *pencil {
	top := linalg.FromRows(append(slices.Clone(f.c), 0))
	return newPencil(f, barriers.Orthant(1), top, linalg.FromRows(linalg.Basis(f.dim()+1, f.dim())), false)
}

func (p *pencil) moving(level float64) *mat.Dense {
	rows := linalg.ScaledMatrix(level, p.bottom)
	rows.Sub(rows, p.top)
	return rows
}

// image returns R(ℓ)v.
func (p *pencil) image(level float64, v []float64) []float64 {
	return slices.Concat(linalg.Times(p.moving(level), v), linalg.Times(p.fixed, v))
}

// nearest is the point Y = R(ℓ)v that is nearest to y in the norm of F″(y).
type nearest struct {
	level, rho float64
	v, y       []float64
}

// projector finds the nearest point for many levels. Only the first rows depend
// on the level, so each try costs a correction of low rank.
type projector struct {
	*pencil
	y []float64
	// free leaves τ free, and pinned holds it at 0.
	free   *fit
	pinned func() *fit
}

// fit is the least-squares solution without the first rows, which it keeps in
// whitened coordinates about a level.
type fit struct {
	metric      linalg.Metric
	v           []float64
	residual    float64
	level       float64
	rows, slope *mat.Dense
	miss, drift []float64
}

func (p *pencil) projector(y []float64, level float64) *projector {
	_, columns := p.top.Dims()
	return &projector{p, y, p.fit(y, level, columns), sync.OnceValue(func() *fit { return p.fit(y, level, columns-1) })}
}

// fit uses the first columns only. It returns nil if they are dependent.
func (p *pencil) fit(y []float64, level float64, columns int) *fit {
	k := p.ratios.Dim()
	weighed := func(cone barriers.Cone, y []float64, rows *mat.Dense) *mat.Dense {
		count, _ := rows.Dims()
		return cone.Root(y, mat.DenseCopyOf(rows.Slice(0, count, 0, columns)))
	}
	root, target := weighed(p.rest, y[k:], p.fixed), p.rest.Root(y[k:], linalg.Column(y[k:])).RawMatrix().Data
	metric, regular := linalg.NewMetric(root)
	if !regular {
		return nil
	}
	t := &fit{metric: metric, v: make([]float64, columns), level: level,
		rows: weighed(p.ratios, y[:k], p.moving(level)), slope: weighed(p.ratios, y[:k], p.bottom)}
	for range 3 {
		residual := linalg.Sub(target, linalg.Times(root, t.v))
		t.v, t.residual = linalg.Along(t.v, 1, metric.Solve(linalg.TransposeTimes(root, residual))), linalg.Norm(residual)
	}
	t.miss, t.drift = linalg.Sub(linalg.Times(t.rows, t.v), p.ratios.Root(y[:k], linalg.Column(y[:k])).RawMatrix().Data), linalg.Times(t.slope, t.v)
	for i := range t.miss {
		t.rows.SetRow(i, metric.Whiten(t.rows.RawRowView(i)))
		t.slope.SetRow(i, metric.Whiten(t.slope.RawRowView(i)))
	}
	return t
}

// at minimises ‖q‖² + ‖Eq + miss‖², by q = −Eᵀ(I + EEᵀ)⁻¹miss.
func (t *fit) at(level float64) (v []float64, rho float64) {
	rows := linalg.ScaledMatrix(level-t.level, t.slope)
	rows.Add(rows, t.rows)
	miss := linalg.Along(t.miss, level-t.level, t.drift)
	small, regular := linalg.NewMetric(linalg.Identity(len(miss)), mat.DenseCopyOf(rows.T()))
	if !regular {
		return t.v, math.NaN()
	}
	return linalg.Sub(t.v, t.metric.Unwhiten(linalg.TransposeTimes(rows, small.Solve(miss)))), math.Hypot(t.residual, small.DualNorm(miss))
}

func (p *projector) at(level float64) nearest {
	v, rho := p.free.at(level)
	if v[len(v)-1] < 0 && p.pinned() != nil {
		v, rho = p.pinned().at(level)
		v = append(slices.Clip(v), 0)
	}
	return nearest{level, rho, v, p.image(level, v)}
}

func (p *projector) isInside(n nearest) bool { return barriers.Inside(p.cone, n.y) }

// pull is ζ = F″(y)(Y − y), which R(ℓ)ᵀ takes to zero.
func (p *projector) pull(n nearest) []float64 { return p.cone.Hessian(p.y, linalg.Sub(n.y, p.y)) }

// lowest returns the level below the given one at which a test first fails, and
// false if it seems never to.
func (p *projector) lowest(level float64, passes func(nearest) bool) (float64, bool) {
	high, width := level, 1e-12*(1+math.Abs(level))
	for ; passes(p.at(level - width)); width *= 4 {
		if high = level - width; width > 1e12*(1+math.Abs(level)) {
			return level, false
		}
	}
	return bisect(high, level-width, func(l float64) bool { return passes(p.at(l)) }), true
}

// refutes reports whether −ζ proves that no feasible point reaches a level.
func (p *projector) refutes(n nearest) bool {
	_, inside := p.cone.Shadow(linalg.Scaled(-1, p.pull(n)))
	return inside
}
