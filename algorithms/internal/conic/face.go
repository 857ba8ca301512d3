package conic

import (
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// OntoFace mends slacks that are about to leave their cone through zero: they become
// zero, and so does whatever they bound.
func (p *Problem) OntoFace(s []float64) {
	clear(s[:p.Equalities])
	for i := p.Equalities; i < p.LinearRows(); i++ {
		s[i] = max(s[i], 0)
	}
	for _, k := range p.Cones {
		k.ontoFace(k.Part(s))
	}
}

func (k Cone) ontoFace(s []float64) {
	switch k.Kind {
	case shape.SecondOrder, shape.Rotated, shape.Power, shape.Semidefinite:
		// These have the same faces as their duals.
		k.ontoDualFace(s)
	case shape.GeometricMean:
		if s[0] <= 0 || s[1] <= 0 {
			s[2] = min(s[2], 0)
		}
	case shape.LogDet:
		if singular := k.clearZeroRows(k.Matrix(s)); singular || s[1] <= 0 {
			s[0], s[1] = min(s[0], 0), 0
		}
	case shape.Unknown:
	}
}

// OntoDualFace is [Problem.OntoFace] for prices.
func (p *Problem) OntoDualFace(z []float64) {
	for i := p.Equalities; i < p.LinearRows(); i++ {
		z[i] = max(z[i], 0)
	}
	for _, k := range p.Cones {
		k.ontoDualFace(k.Part(z))
	}
}

func (k Cone) ontoDualFace(z []float64) {
	switch k.Kind {
	case shape.SecondOrder:
		if z[0] <= 0 {
			clear(z)
		}
	case shape.Rotated, shape.Power, shape.GeometricMean:
		z[0], z[1] = max(z[0], 0), max(z[1], 0)
		if z[0] == 0 || z[1] == 0 || k.Kind == shape.GeometricMean && z[2] > 0 {
			clear(z[2:])
		}
	case shape.Semidefinite:
		k.clearZeroRows(z)
	case shape.LogDet:
		if singular := k.clearZeroRows(k.Matrix(z)); singular || z[0] >= 0 {
			z[0], z[1] = 0, max(z[1], 0)
		}
	case shape.Unknown:
	}
}

// clearZeroRows clears each row and column of a packed matrix whose diagonal entry
// is not positive, and reports whether there was one.
func (k Cone) clearZeroRows(packed []float64) bool {
	zero := make([]bool, k.Order)
	for i := range zero {
		zero[i] = packed[Diagonal(i)] <= 0
	}
	for i := range zero {
		for j := range i + 1 {
			if zero[i] || zero[j] {
				packed[linalg.PackedLength(i)+j] = 0
			}
		}
	}
	return slices.Contains(zero, true)
}
