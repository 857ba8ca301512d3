package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
)

// Cold starts at x = 0, s = z = e, τ = κ = 1.
func Cold(p *Problem) *Solver { return newSolver(p, p, plainUnits(p)).atUnit() }

func (s *Solver) atUnit() *Solver {
	for i := s.Equalities; i < s.linearRows(); i++ {
		s.now.s[i] = 1
	}
	for _, b := range s.blocks {
		copy(b.part(s.now.s), b.cone.Unit())
	}
	copy(s.now.z, s.now.s)
	s.now.tau, s.now.kappa = 1, 1
	s.updateResiduals()
	return s
}

// From starts at a strictly feasible x with z = −F′(s). Then x/τ stays feasible.
func From(p *Problem, x []float64) *Solver {
	s := Cold(p)
	copy(s.now.x, x)
	copy(s.now.s, p.B)
	p.A.AddTimes(s.now.s, -1, x)
	clear(s.now.s[:p.Equalities])
	for i := p.Equalities; i < p.linearRows(); i++ {
		s.now.z[i] = 1 / s.now.s[i]
	}
	for _, b := range s.blocks {
		floats.ScaleTo(b.part(s.now.z), -1, b.cone.Gradient(b.part(s.now.s)))
	}
	s.updateResiduals()
	return s
}

// Scaled equilibrates the data and, where the cones allow it, starts from the
// least-squares solutions of the two sets of equations, pushed into the cones.
func Scaled(p *Problem) *Solver {
	scaled, u := equilibrated(p)
	s := newSolver(p, scaled, u).atUnit()
	if !s.Symmetric() || s.theta == 0 || !s.factorize(s.now.s, s.now.z, 1) {
		return s
	}
	unit, v := s.now.s, s.next
	s.solve(v.x, v.s, make([]float64, len(v.x)), s.B, s.zero)
	floats.Scale(-1, v.s)
	clear(v.s[:s.Equalities])
	s.solve(s.step.x, v.z, linalg.Scaled(-1, s.C), s.zero, s.zero)
	for _, part := range [][]float64{v.s, v.z} {
		floats.AddScaled(part, 1+max(0, -1.5*s.depth(part)), unit)
	}
	v.tau = 1
	if v.kappa = linalg.Dot(v.s, v.z) / s.theta; linalg.Finite(v.kappa, linalg.MaxAbs(v.x)) {
		s.now, s.next = v, s.now
		s.updateResiduals()
	}
	return s
}

// depth returns the largest α for which v − αe is in the symmetric cones.
func (s *Solver) depth(v []float64) float64 {
	depth := math.Inf(1)
	for _, entry := range v[s.Equalities:s.linearRows()] {
		depth = min(depth, entry)
	}
	for _, b := range s.blocks {
		part := b.part(v)
		if _, is := b.cone.(barriers.Semidefinite); is {
			depth = min(depth, linalg.Eigenvalues(linalg.Unpack(part))[0])
		} else {
			depth = min(depth, (part[0]-linalg.Norm(part[1:]))/math.Sqrt2)
		}
	}
	return depth
}
