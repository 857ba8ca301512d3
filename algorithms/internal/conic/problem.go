// Package conic holds a problem as sparse data and cones. It is the user's data
// as they were written: nothing is scaled, shifted or eliminated.
package conic

import (
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Problem is: minimise ½xᵀPx + Cᵀx + Offset subject to Ax + s = B, where s is
// zero on the first Equalities rows, nonnegative on the next HalfSpaces rows,
// and in the Cones on the rest.
type Problem struct {
	P, A                   sparse.Matrix // P lists both triangles, or has no rows
	B, C                   []float64
	Offset                 float64
	Equalities, HalfSpaces int
	Cones                  []Cone
}

// Cone is a curved cone with the rows that it takes, from First up to End.
type Cone struct {
	Barrier barriers.Cone
	shape.Shape
	First, End int
}

// LinearRows counts the equalities and the half-spaces.
func (p *Problem) LinearRows() int { return p.Equalities + p.HalfSpaces }

// AddCone gives a cone the rows that follow those of the cones before it.
func (p *Problem) AddCone(k barriers.Cone) {
	first := p.LinearRows()
	if len(p.Cones) > 0 {
		first = p.Cones[len(p.Cones)-1].End
	}
	p.Cones = append(p.Cones, Cone{k, shapeOf(k), first, first + k.Dim()})
}

func shapeOf(k barriers.Cone) shape.Shape {
	switch k := k.(type) {
	case barriers.SecondOrder:
		return shape.Shape{Kind: shape.SecondOrder}
	case barriers.Semidefinite:
		return shape.Shape{Kind: shape.Semidefinite, Order: int(k)}
	case interface{ Shape() shape.Shape }:
		return k.Shape()
	}
	return shape.Shape{}
}

// Part returns the cone's entries of a vector with one entry for each row.
func (k Cone) Part(v []float64) []float64 { return v[k.First:k.End] }

// Matrix returns the entries of a cone's own vector that make up its packed matrix.
func (k Cone) Matrix(part []float64) []float64 {
	return part[len(part)-linalg.PackedLength(k.Order):]
}

// Diagonal returns the place of entry (i, i) in a packed matrix.
func Diagonal(i int) int { return linalg.PackedLength(i+1) - 1 }

// Slacks returns b − Ax, each entry rounded once.
func (p *Problem) Slacks(x []float64) []float64 {
	s := make([]float64, len(p.B))
	for i, constant := range p.B {
		var sum linalg.Sum
		sum.Add(constant)
		p.A.AddRowTo(&sum, i, -1, x)
		s[i] = sum.Value()
	}
	return s
}

// DualResiduals returns Pw + c + Aᵀz, each entry rounded once.
func (p *Problem) DualResiduals(w, z []float64) []float64 {
	sums := make([]linalg.Sum, len(p.C))
	for i, price := range z {
		columns, values := p.A.Row(i)
		for k, j := range columns {
			sums[j].AddProduct(values[k], price)
		}
	}
	residuals := make([]float64, len(sums))
	for j := range sums {
		sums[j].Add(p.C[j])
		p.P.AddRowTo(&sums[j], j, 1, w)
		residuals[j] = sums[j].Value()
	}
	return residuals
}

// WithoutObjective returns the problem of finding any feasible point.
func (p *Problem) WithoutObjective() *Problem {
	bare := *p
	bare.P, bare.C, bare.Offset = sparse.Matrix{}, make([]float64, len(p.C)), 0
	return &bare
}

// Recession returns the problem whose feasible points are the directions that
// stay feasible for ever and never raise the objective: −Ad ∈ K, Pd = 0, Cᵀd ≤ 0.
func (p *Problem) Recession() *Problem {
	r := &Problem{
		C:          make([]float64, len(p.C)),
		Equalities: p.P.Rows() + p.Equalities,
		HalfSpaces: p.HalfSpaces + 1,
	}
	for i := range p.P.Rows() {
		r.A.AddRow(&p.P, i)
	}
	for i := range p.LinearRows() {
		r.A.AddRow(&p.A, i)
	}
	for j, cost := range p.C {
		r.A.Add(j, cost)
	}
	r.A.EndRow()
	for _, k := range p.Cones {
		r.AddCone(k.Barrier)
		for i := k.First; i < k.End; i++ {
			r.A.AddRow(&p.A, i)
		}
	}
	r.B = make([]float64, r.A.Rows())
	return r
}
