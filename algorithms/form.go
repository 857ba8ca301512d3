package algorithms

import (
	"context"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

// form is a problem as the book's methods see it: dense, without equalities,
//
//	minimise offset + cᵀu + ½‖Lu‖²  subject to  s = b − Au inside the barrier's set.
type form struct {
	chart
	ctx   context.Context
	plane *plane

	factors []barriers.Barrier
	barrier barriers.Barrier
	// cone is the barrier again if all its factors are cones.
	cone  barriers.Cone
	theta float64
	a     *mat.Dense
	b     []float64
	// rows and owners trace the first rows of A back to the user's constraints.
	rows   []Affine
	owners []int

	offset float64
	c      []float64
	l      *mat.Dense
	// resolution is how much the objective is blurred when an iterate is written
	// in the user's variables. Every gap allows for it.
	resolution float64
	// blind holds the directions that were left out because nothing depends on them.
	blind lines

	// interior is a strictly feasible point, and lifted reports that its last
	// coordinate bounds a quadratic objective.
	interior  []float64
	lifted    bool
	ball      *scene.Ball
	reference func() *reference
	// witness is set if the form is meant to have the optimal value of the user's problem.
	witness witness

	// replaced reports a barrier of the whole set, whose slack is u itself and
	// says nothing of the multipliers.
	replaced bool
	standing barriers.Standing
}

func (f *form) dim() int { return len(f.c) }

// spansVariables reports whether the coordinates are the user's variables, up to
// their units and origin.
func (f *form) spansVariables() bool {
	plain := f.basis == nil || f.units != nil && len(f.origin) == f.variables && !f.lifted
	return plain && f.dim() == f.variables
}

func (f *form) isPolyhedral() bool {
	_, is := f.factors[0].(barriers.Orthant)
	return is && len(f.factors) == 1
}

// with returns the form with one more factor, on the slack b − Au.
func (f *form) with(factor barriers.Barrier, a *mat.Dense, b []float64) *form {
	g := *f
	g.factors, g.a, g.b = append(slices.Clip(f.factors), factor), linalg.Stack(f.a, a), slices.Concat(f.b, b)
	return g.sealed()
}

// sealed derives the rest from the factors.
func (f *form) sealed() *form {
	var cones []barriers.Cone
	for _, factor := range f.factors {
		if cone, is := factor.(barriers.Cone); is {
			cones = append(cones, cone)
		}
	}
	f.barrier, f.cone = barriers.Product(f.factors...), nil
	if len(cones) == len(f.factors) {
		f.cone = barriers.ConeProduct(cones...)
	}
	f.theta = f.barrier.Theta()
	f.reference = sync.OnceValue(f.survey)
	return f
}

// extended returns the form with one more coordinate, of the given cost and
// with the given column of A.
func (f *form) extended(cost float64, column []float64) *form {
	g := *f
	n := f.dim()
	if f.basis == nil {
		g.origin, g.basis = make([]float64, n), linalg.Identity(n)
	}
	g.basis = linalg.Beside(g.basis, linalg.Column(make([]float64, len(g.origin))))
	g.c = append(slices.Clip(f.c), cost)
	if f.a != nil {
		g.a = linalg.Beside(f.a, linalg.Column(column))
	}
	return &g
}

func (f *form) slack(u []float64) []float64 {
	if f.a == nil {
		return nil
	}
	return linalg.Sub(f.b, linalg.Times(f.a, u))
}

func (f *form) objective(u []float64) float64 {
	return f.offset + linalg.Dot(f.c, u) + f.curvature(u)
}

// curvature returns ½‖Lh‖².
func (f *form) curvature(h []float64) float64 {
	if f.l == nil {
		return 0
	}
	lh := linalg.Times(f.l, h)
	return linalg.Dot(lh, lh) / 2
}

// slope returns the objective's gradient.
func (f *form) slope(u []float64) []float64 {
	if f.l == nil {
		return f.c
	}
	return linalg.Along(f.c, 1, linalg.TransposeTimes(f.l, linalg.Times(f.l, u)))
}

// rise returns f(v) − f(u) without the cancellation of subtracting the two.
func (f *form) rise(u, v []float64) float64 {
	h := linalg.Sub(v, u)
	return linalg.Dot(f.slope(u), h) + f.curvature(h)
}

// multipliers turns a dual point into one number per constraint of the user's.
func (f *form) multipliers(u, z []float64) []float64 {
	if f.replaced {
		return nil
	}
	problem := f.plane.problem
	multipliers := make([]float64, len(problem.Constraints))
	gradient := problem.Objective.gradient(f.full(u))
	for i, row := range f.rows {
		row.addTo(gradient, -z[i])
		if f.owners[i] != noOwner {
			multipliers[f.owners[i]] += row.Loosening * z[i]
		}
	}
	f.plane.fillMultipliers(multipliers, gradient)
	return multipliers
}
