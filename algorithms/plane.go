package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// plane is the solution set of a problem's equalities.
type plane struct {
	problem *Problem
	rows    []int
	// units are those of its charts, in which space is computed. Without them a
	// chart has the problem's own coordinates wherever it can.
	units []float64
	space linalg.RowSpace
}

// newPlane measures distances in the problem's own coordinates.
func newPlane(p *Problem) *plane { return newPlaneIn(p, nil) }

// newScaledPlane chooses units if the problem's data are badly scaled.
func newScaledPlane(p *Problem) *plane {
	rows := p.dataRows()
	units := naturalUnits(rows, p.dim())
	if isWellScaled(rows, units) {
		return newPlane(p)
	}
	return newPlaneIn(p, units)
}

func newPlaneIn(p *Problem, units []float64) *plane {
	flat := &plane{problem: p, rows: p.equalities(), units: units}
	if flat.rows != nil {
		g := mat.NewDense(len(flat.rows), p.dim(), nil)
		for k, i := range flat.rows {
			g.SetRow(k, flat.timesUnits(p.Constraints[i].Linear.addTo(make([]float64, p.dim()), 1)))
		}
		flat.space = linalg.NewRowSpace(g)
	}
	return flat
}

// shiftable returns the plane with units, so that its charts have their origin
// at the point that they are asked for.
func (flat *plane) shiftable() *plane {
	shiftable := *flat
	shiftable.units = chart{units: flat.units}.unitsOrOnes(flat.problem.dim())
	return &shiftable
}

// suitedTo returns a plane whose charts keep their digits near x.
func (flat *plane) suitedTo(x []float64) *plane {
	if linalg.MaxAbs(x) > ordinary {
		return flat.shiftable()
	}
	return flat
}

func (flat *plane) timesUnits(v []float64) []float64 {
	if flat.units == nil {
		return v
	}
	return floats.MulTo(make([]float64, len(v)), v, flat.units)
}

// isPoint reports whether the equalities leave no freedom.
func (flat *plane) isPoint() bool { return flat.rows != nil && flat.space.Null == nil }

// project returns the nearest solution, and false if there is none.
func (flat *plane) project(x []float64) ([]float64, bool) {
	if flat.rows == nil {
		return x, true
	}
	for range 2 {
		residual := make([]float64, len(flat.rows))
		for k, i := range flat.rows {
			residual[k] = flat.problem.Constraints[i].Linear.At(x)
		}
		x = linalg.Sub(x, flat.timesUnits(flat.space.Solve(residual)))
	}
	return x, !slices.ContainsFunc(flat.rows, func(i int) bool {
		row := *flat.problem.Constraints[i].Linear
		return math.Abs(row.At(x)) > flat.noiseOf(row, x)
	})
}

// noiseOf bounds the rounding error of a row at a point that project returned.
func (flat *plane) noiseOf(row Affine, x []float64) float64 {
	c := chart{units: flat.units}
	spread := linalg.MaxAbs(c.inUnits(x)) * row.largestIn(c.unitsOrOnes(len(x)))
	return negligible*row.size(x) + factorised*spread
}

// chartAt returns coordinates for the plane, about a point of it.
func (flat *plane) chartAt(x []float64) chart {
	c := chart{len(flat.problem.Variables), x, flat.space.Null, flat.units}
	if flat.units == nil || flat.isPoint() {
		return c
	}
	c.basis = linalg.Stack(flat.space.Null)
	if c.basis == nil {
		c.basis = linalg.Identity(len(x))
	}
	for j, unit := range flat.units {
		floats.Scale(unit, c.basis.RawRowView(j))
	}
	return c
}

// fillMultipliers sets those of the equalities, given the rest of the
// Lagrangian's gradient.
func (flat *plane) fillMultipliers(multipliers, gradient []float64) {
	if flat.rows != nil {
		for k, weight := range flat.space.Combination(flat.timesUnits(gradient)) {
			multipliers[flat.rows[k]] = -weight
		}
	}
}

// Project returns the point nearest to x that satisfies the equalities.
func (p *Problem) Project(x []float64) []float64 {
	projected, _ := newPlane(p).project(slices.Concat(x, make([]float64, len(p.Auxiliaries))))
	return projected[:len(x)]
}
