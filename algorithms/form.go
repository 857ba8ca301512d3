package algorithms

import (
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/scene"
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

	// interior is a strictly feasible point, and lifted reports that its last
	// coordinate bounds a quadratic objective.
	interior  []float64
	lifted    bool
	ball      *scene.Ball
	reference func() *reference

	// replaced reports a barrier of the whole set, whose slack is u itself and
	// says nothing of the multipliers.
	replaced bool
	standing barriers.Standing
}

func (f *form) dim() int { return len(f.c) }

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

// epigraph moves a quadratic objective into a cone, by a new coordinate
// τ ≥ ½‖Lu‖², and completes the interior point u.
func (f *form) epigraph(u []float64) (*form, []float64) {
	// About a distant origin, τ at the optimum is as large as the quadratic term is here.
	curved := Objective{Quadratic: f.plane.problem.Objective.Quadratic}
	n, size := f.dim(), math.Sqrt(max(1, 2*f.curvature(u), 2*curved.compiled(f.full(u))))
	rank, _ := f.l.Dims()
	// ‖(τ/ρ − ρ/2, Lu)‖ ≤ τ/ρ + ρ/2, with ρ chosen to balance the two parts.
	a := mat.NewDense(rank+2, n+1, nil)
	a.Set(0, n, -1/size)
	a.Set(1, n, -1/size)
	linalg.Rows(a, 2, rank+2).Copy(f.l)
	b := slices.Concat([]float64{size / 2, -size / 2}, make([]float64, rank))
	g := f.extended(1, make([]float64, len(f.b)))
	g.l, g.lifted = nil, true
	return g.with(barriers.SecondOrder(rank+2), a, b), append(slices.Clip(u), size*size)
}

// withBall bounds the set by a ball about u.
func (f *form) withBall(u []float64, radius float64) *form {
	n := f.dim()
	g := f.with(barriers.SecondOrder(n+1), linalg.Stack(mat.NewDense(1, n, nil), linalg.Identity(n)), slices.Concat([]float64{radius}, u))
	g.ball = &scene.Ball{Centre: f.user(u), Radius: radius}
	return g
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
