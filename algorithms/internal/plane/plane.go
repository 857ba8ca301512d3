// Package plane solves a problem's equalities, and chooses coordinates and units for
// the plane of their solutions.
package plane

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Plane is the solution set of a problem's equalities.
type Plane struct {
	Problem *model.Problem
	// Units are those in which distances are measured. Without them, coordinates for
	// the plane are the problem's own wherever they can be.
	Units []float64

	equalities []model.Equality
	space      linalg.RowSpace
}

// New measures distances in the problem's own coordinates.
func New(p *model.Problem) *Plane { return inUnits(p, nil) }

// Scaled chooses units if the problem's data are badly scaled.
func Scaled(p *model.Problem) *Plane {
	rows := dataRows(p)
	units := naturalUnits(p.Work, rows, p.Dim())
	if isWellScaled(rows, units) {
		return New(p)
	}
	return inUnits(p, units)
}

// Whole ignores the problem's equalities.
func Whole(p *model.Problem) *Plane { return &Plane{Problem: p} }

func inUnits(p *model.Problem, units []float64) *Plane {
	flat := &Plane{Problem: p, Units: units, equalities: p.Equalities}
	if !flat.HasEqualities() {
		return flat
	}
	rows := mat.NewDense(len(p.Equalities), p.Dim(), nil)
	for k, equality := range p.Equalities {
		rows.SetRow(k, flat.TimesUnits(equality.Row.Coefficients(p.Dim())))
	}
	flat.space = p.Work.NewRowSpace(rows)
	return flat
}

// HasEqualities reports whether the plane is cut out by any.
func (flat *Plane) HasEqualities() bool { return len(flat.equalities) > 0 }

// IsPoint reports whether the equalities leave no freedom.
func (flat *Plane) IsPoint() bool { return flat.HasEqualities() && flat.space.Null == nil }

// Shiftable returns the plane with units, so that its coordinates have their origin at
// the point that they are asked for.
func (flat *Plane) Shiftable() *Plane {
	shiftable := *flat
	shiftable.Units = Coordinates{Units: flat.Units}.UnitsOrOnes(flat.Problem.Dim())
	return &shiftable
}

// SuitedTo returns a plane whose coordinates keep their digits near x.
func (flat *Plane) SuitedTo(x []float64) *Plane {
	if linalg.MaxAbs(x) > Ordinary {
		return flat.Shiftable()
	}
	return flat
}

// TimesUnits multiplies each entry by its unit.
func (flat *Plane) TimesUnits(v []float64) []float64 {
	if flat.Units == nil {
		return v
	}
	return floats.MulTo(make([]float64, len(v)), v, flat.Units)
}

// Project returns the nearest solution, and false if there is none.
func (flat *Plane) Project(x []float64) ([]float64, bool) {
	if !flat.HasEqualities() {
		return x, true
	}
	// The second pass removes the rounding error of the first.
	for range 2 {
		residual := make([]float64, len(flat.equalities))
		for k, equality := range flat.equalities {
			residual[k] = equality.Row.At(x)
		}
		x = linalg.Sub(x, flat.TimesUnits(flat.space.Solve(residual)))
	}
	isMissed := func(e model.Equality) bool { return math.Abs(e.Row.At(x)) > flat.NoiseOf(e.Row, x) }
	return x, !slices.ContainsFunc(flat.equalities, isMissed)
}

// NoiseOf bounds the rounding error of a row at a point that Project returned.
func (flat *Plane) NoiseOf(row model.Affine, x []float64) float64 {
	c := Coordinates{Units: flat.Units}
	spread := linalg.MaxAbs(c.InUnits(x)) * row.LargestIn(c.UnitsOrOnes(len(x)))
	return sumNoise*row.Size(x) + directionNoise*spread
}

// CoordinatesAt returns coordinates for the plane, about a point of it.
func (flat *Plane) CoordinatesAt(x []float64) Coordinates {
	c := Coordinates{Variables: len(flat.Problem.Variables), Origin: x, Basis: flat.space.Null, Units: flat.Units}
	c.work = flat.Problem.Work
	if flat.Units == nil || flat.IsPoint() {
		return c
	}
	if flat.HasEqualities() {
		c.Basis = mat.DenseCopyOf(flat.space.Null)
	} else {
		c.Basis = linalg.Identity(len(x))
	}
	for j, unit := range flat.Units {
		floats.Scale(unit, c.Basis.RawRowView(j))
	}
	return c
}

// FillMultipliers sets those of the equalities, given the rest of the Lagrangian's gradient.
func (flat *Plane) FillMultipliers(multipliers, gradient []float64) {
	if !flat.HasEqualities() {
		return
	}
	for k, weight := range flat.space.Combination(flat.TimesUnits(gradient)) {
		multipliers[flat.equalities[k].Owner] = -weight
	}
}
