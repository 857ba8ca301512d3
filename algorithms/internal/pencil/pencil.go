// Package pencil holds the problem of the projective method (§4.4), and the projections
// that its steps are made of.
package pencil

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/search"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Pencil asks for the least level ℓ for which some v = (u, τ) has
//
//	R(ℓ)v = (ℓ·bottom·v − top·v, fixed·v)
//
// inside the Cone, which is ratios × rest. The rows of fixed start with those of bottom.
type Pencil struct {
	Cone barriers.Cone

	ratios      barriers.Cone
	top, bottom *mat.Dense
	fixed       dense.Map
	// pinned is fixed without the column of τ.
	pinned func() dense.Map
	work   linalg.Work
}

// Linear is the case of a linear objective, whose denominator is τ. Its levels leave out
// the objective's constant, beside which they would lose digits.
func Linear(f *dense.Form) *Pencil {
	p := &Pencil{
		ratios: barriers.Orthant(1),
		top:    linalg.FromRows(append(slices.Clone(f.C), 0)),
		bottom: scaleRow(f),
	}
	p.fix(f, linalg.Stack(p.bottom, slackRows(f)))
	return p
}

// Fractional is the case of ratios, in which τ ≥ 0 is a constraint of its own.
func Fractional(f *dense.Form, ratios barriers.Cone, tops, bottoms []model.Affine) *Pencil {
	p := &Pencil{ratios: ratios, top: homogeneous(f, tops), bottom: homogeneous(f, bottoms)}
	p.fix(f, linalg.Stack(p.bottom, slackRows(f), scaleRow(f)), barriers.Orthant(1))
	return p
}

// fix sets the fixed rows, which feed the cone of the ratios, the form's cone, and any further ones.
func (p *Pencil) fix(f *dense.Form, rows *mat.Dense, further ...barriers.Cone) {
	factors := slices.Concat([]barriers.Barrier{p.ratios}, f.Factors)
	p.work, p.ratios = f.Work(), f.ConeProduct(p.ratios)
	rest := barriers.ConeProduct(p.ratios, f.Cone)
	for _, cone := range further {
		factors = append(factors, cone)
		rest = barriers.ConeProduct(rest, cone)
	}
	p.Cone = barriers.ConeProduct(p.ratios, rest)
	p.fixed = f.MapOf(factors, rows)
	p.pinned = sync.OnceValue(func() dense.Map { return f.MapOf(factors, firstColumns(rows, f.Dim())) })
}

func firstColumns(a *mat.Dense, count int) *mat.Dense {
	return mat.DenseCopyOf(a.Slice(0, a.RawMatrix().Rows, 0, count))
}

// scaleRow picks τ out of (u, τ).
func scaleRow(f *dense.Form) *mat.Dense { return linalg.FromRows(linalg.Basis(f.Dim()+1, f.Dim())) }

// slackRows give τb − Au.
func slackRows(f *dense.Form) *mat.Dense {
	return linalg.Beside(linalg.ScaledMatrix(-1, f.A), linalg.Column(f.B))
}

// homogeneous writes affine functions as linear ones of (u, τ).
func homogeneous(f *dense.Form, functions []model.Affine) *mat.Dense {
	origin := f.Full(make([]float64, f.Dim()))
	rows := make([][]float64, len(functions))
	for i, a := range functions {
		rows[i] = append(f.Pull(a.Coefficients(len(origin))), a.AccurateAt(origin))
	}
	return linalg.FromRows(rows...)
}

// moving returns the rows of R(ℓ) that depend on the level.
func (p *Pencil) moving(level float64) *mat.Dense {
	rows := linalg.ScaledMatrix(level, p.bottom)
	rows.Sub(rows, p.top)
	return rows
}

// Image returns R(ℓ)v.
func (p *Pencil) Image(level float64, v []float64) []float64 {
	return slices.Concat(linalg.Times(p.moving(level), v), p.fixed.Times(v))
}

// Noise estimates the error of R(ℓ)v in the local norm at y, for a multiple v of (u, 1)
// of the size that y asks for.
func (p *Pencil) Noise(y []float64, level float64, u []float64) float64 {
	k := p.ratios.Dim()
	v := append(slices.Clone(u), 1)
	scale := linalg.Norm(y[k:]) / linalg.Norm(p.fixed.Times(v))
	gradient, noise := p.Cone.Gradient(y), 0.0
	for i, weight := range gradient[:k] {
		for j, entry := range p.top.RawRowView(i) {
			size := math.Abs(entry) + math.Abs(level*p.bottom.At(i, j))
			noise += math.Abs(weight * size * v[j])
		}
	}
	for i, weight := range gradient[k:] {
		noise = p.fixed.AddSizes(noise, i, weight, v)
	}
	return 16 * linalg.Epsilon * (noise*scale + float64(len(y)))
}

// Potential is the dual barrier F⁺(w).
func (p *Pencil) Potential(w []float64) float64 { return barriers.DualValue(p.Cone, w) }

// BestLength minimises F⁺(w − αζ), unless the basic length is better.
func (p *Pencil) BestLength(w, zeta []float64, basic float64) float64 {
	value := func(alpha float64) float64 { return p.Potential(linalg.Along(w, -alpha, zeta)) }
	slope := func(alpha float64) float64 {
		shadow, inside := p.Cone.Shadow(linalg.Along(w, -alpha, zeta))
		if !inside {
			return math.Inf(1)
		}
		return linalg.Dot(shadow, zeta)
	}
	alpha := search.Line(func(alpha float64) bool { return linalg.Finite(value(alpha)) }, slope)
	if value(alpha) < value(basic) {
		return alpha
	}
	return basic
}
