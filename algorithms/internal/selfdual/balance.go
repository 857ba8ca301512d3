package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// tie makes the logarithm of a row's factor a weighted mean of those of two rows
// that are free to choose theirs. A free row is tied to itself.
type tie struct {
	first, second int
	// weight is that of first.
	weight float64
}

// ties lists, for each row, how its factor must follow from others if every cone
// is to be mapped to itself.
func ties(p *conic.Problem) []tie {
	all := make([]tie, len(p.B))
	for i := range all {
		all[i] = tie{i, i, 1}
	}
	for _, k := range p.Cones {
		part := all[k.First:k.End]
		switch k.Kind {
		case shape.SecondOrder, shape.Unknown:
			for i := range part {
				part[i] = part[0]
			}
		case shape.Rotated, shape.Power, shape.GeometricMean:
			for i := 2; i < len(part); i++ {
				part[i] = tie{k.First, k.First + 1, k.Alpha}
			}
		case shape.LogDet:
			part[0] = part[1]
			tieMatrix(part[2:], k.First+2, k.Order)
		case shape.Semidefinite:
			tieMatrix(part, k.First, k.Order)
		}
	}
	return all
}

// tieMatrix allows X → DXD for a diagonal D.
func tieMatrix(packed []tie, first, order int) {
	for i := range order {
		for j := range i {
			packed[linalg.PackedLength(i)+j] = tie{first + conic.Diagonal(i), first + conic.Diagonal(j), 0.5}
		}
	}
}

// factors turns the logarithms of the free rows' factors into all the factors.
func factors(all []tie, logarithms []float64) []float64 {
	row := make([]float64, len(all))
	for i, t := range all {
		row[i] = math.Exp(t.weight*logarithms[t.first] + (1-t.weight)*logarithms[t.second])
	}
	return row
}

// balancedFrame brings every nonzero datum as near to 1 as it can, by least squares
// on their logarithms (Curtis and Reid, 1972). The result is the same in whatever
// units the problem was written, and it balances the two sides of a cone.
func balancedFrame(p *conic.Problem) frame {
	// The unknowns are the logarithms for the rows, the columns and the objective.
	m := len(p.B)
	all := ties(p)
	objective := m + len(p.C)
	var equations sparse.Matrix
	var targets []float64
	finish := func(datum float64) {
		equations.EndRow()
		targets = append(targets, -math.Log(math.Abs(datum)))
	}
	for i, t := range all {
		addRow := func() {
			equations.Add(t.first, t.weight)
			equations.Add(t.second, 1-t.weight)
		}
		if p.B[i] != 0 {
			addRow()
			finish(p.B[i])
		}
		columns, values := p.A.Row(i)
		for k, j := range columns {
			addRow()
			equations.Add(m+j, 1)
			finish(values[k])
		}
	}
	for j, cost := range p.C {
		if cost != 0 {
			equations.Add(objective, 1)
			equations.Add(m+j, 1)
			finish(cost)
		}
		if curvature := p.P.At(j, j); curvature != 0 {
			equations.Add(objective, 1)
			equations.Add(m+j, 2)
			finish(curvature)
		}
	}
	logarithms := leastSquares(&equations, targets, objective+1)
	f := frame{
		row:    factors(all, logarithms),
		column: make([]float64, len(p.C)),
		cost:   math.Exp(-logarithms[objective]),
	}
	for j := range f.column {
		f.column[j] = math.Exp(logarithms[m+j])
	}
	return f
}

// leastSquares minimises ‖Mu − target‖ roughly, by conjugate gradients on the normal
// equations with their diagonal as preconditioner.
func leastSquares(m *sparse.Matrix, target []float64, unknowns int) []float64 {
	// The unknowns are logarithms of units, for which a few digits are plenty.
	const mostSteps, enough = 200, 1e-6
	u, diagonal := make([]float64, unknowns), make([]float64, unknowns)
	fill(diagonal, linalg.Epsilon)
	for k, j := range m.Column {
		diagonal[j] += m.Value[k] * m.Value[k]
	}
	residual := make([]float64, unknowns)
	m.AddTransposeTimes(residual, 1, target)
	direction := floats.DivTo(make([]float64, unknowns), residual, diagonal)
	preconditioned, image := make([]float64, unknowns), make([]float64, len(target))
	size := linalg.Dot(residual, direction)
	for step := 0; step < mostSteps && size > enough; step++ {
		clear(image)
		m.AddTimes(image, 1, direction)
		alpha := size / linalg.Dot(image, image)
		floats.AddScaled(u, alpha, direction)
		m.AddTransposeTimes(residual, -alpha, image)
		floats.DivTo(preconditioned, residual, diagonal)
		next := linalg.Dot(residual, preconditioned)
		floats.AddScaledTo(direction, preconditioned, next/size, direction)
		size = next
	}
	return u
}
