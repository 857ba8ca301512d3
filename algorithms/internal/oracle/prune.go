package oracle

import "github.com/dikin/dikin/internal/math/sparse"

// An equation without a constant, whose terms all have one sign, holds only if each of
// them is zero. No correction lands on that exactly, so they are cleared.

// pruningPasses bounds how far clearing one equation's terms is followed to others.
const pruningPasses = 4

// pruneX clears the variables that a linear row forces to zero.
func (s *search) pruneX(x []float64) {
	p := s.problem
	for range pruningPasses {
		changed := false
		for i := range p.LinearRows() {
			positive, negative := signsOfTerms(&p.A, i, x)
			// A half-space is only violated by positive terms.
			isViolated := positive != negative && (positive || i < p.Equalities)
			if p.B[i] == 0 && isViolated {
				clearTerms(&p.A, i, x)
				changed = true
			}
		}
		if !changed {
			return
		}
	}
}

// pruneZ puts the prices in their cones, and clears those that a variable without a
// cost forces to zero.
func (s *search) pruneZ(z []float64) {
	p, columns := s.problem, s.columns()
	p.OntoDualFace(z)
	for range pruningPasses {
		changed := false
		for j, cost := range p.C {
			positive, negative := signsOfTerms(columns, j, z)
			if cost == 0 && positive != negative && p.P.At(j, j) == 0 {
				clearTerms(columns, j, z)
				changed = true
			}
		}
		if !changed {
			return
		}
		p.OntoDualFace(z)
	}
}

func signsOfTerms(m *sparse.Matrix, row int, v []float64) (positive, negative bool) {
	columns, values := m.Row(row)
	for k, j := range columns {
		term := values[k] * v[j]
		positive = positive || term > 0
		negative = negative || term < 0
	}
	return positive, negative
}

func clearTerms(m *sparse.Matrix, row int, v []float64) {
	columns, _ := m.Row(row)
	for _, j := range columns {
		v[j] = 0
	}
}
