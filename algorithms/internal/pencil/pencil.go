// Package pencil holds the problem of the projective method (§4.4), and the projections
// that its steps are made of.
package pencil

import (
	"math"
	"slices"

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

	ratios, rest       barriers.Cone
	top, bottom, fixed *mat.Dense
}

// Linear is the case of a linear objective, whose denominator is τ. Its levels leave out
// the objective's constant, beside which they would lose digits.
func Linear(f *dense.Form) *Pencil {
	p := &Pencil{
		ratios: barriers.Orthant(1),
		top:    linalg.FromRows(append(slices.Clone(f.C), 0)),
		bottom: scaleRow(f),
	}
	p.rest = barriers.ConeProduct(p.ratios, f.Cone)
	p.fixed = linalg.Stack(p.bottom, slackRows(f))
	p.Cone = barriers.ConeProduct(p.ratios, p.rest)
	return p
}

// Fractional is the case of ratios, in which τ ≥ 0 is a constraint of its own.
func Fractional(f *dense.Form, ratios barriers.Cone, tops, bottoms []model.Affine) *Pencil {
	p := &Pencil{ratios: ratios, top: homogeneous(f, tops), bottom: homogeneous(f, bottoms)}
	p.rest = barriers.ConeProduct(barriers.ConeProduct(ratios, f.Cone), barriers.Orthant(1))
	p.fixed = linalg.Stack(p.bottom, slackRows(f), scaleRow(f))
	p.Cone = barriers.ConeProduct(ratios, p.rest)
	return p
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
	return slices.Concat(linalg.Times(p.moving(level), v), linalg.Times(p.fixed, v))
}

// Noise estimates the error of R(ℓ)v in the local norm at y, for a multiple v of (u, 1)
// of the size that y asks for.
func (p *Pencil) Noise(y []float64, level float64, u []float64) float64 {
	k := p.ratios.Dim()
	v := append(slices.Clone(u), 1)
	scale := linalg.Norm(y[k:]) / linalg.Norm(linalg.Times(p.fixed, v))
	rows, noise := linalg.Stack(p.top, p.fixed), 0.0
	for i, weight := range p.Cone.Gradient(y) {
		for j, entry := range rows.RawRowView(i) {
			if i < k {
				entry = math.Abs(entry) + math.Abs(level*p.bottom.At(i, j))
			}
			noise += math.Abs(weight * entry * v[j])
		}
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
