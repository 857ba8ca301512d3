package ray_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/algorithms/internal/ray"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// a is the matrix of the equations, whose right side is τ·(2, 1).
var a = mat.NewDense(2, 4, []float64{1, 0, 1, 1, 0, 1, 1, -1})

// box maximises 2τ subject to A(x − 3) = (τ − 5)·(2, 1) and |xⱼ − 3| ≤ 2. The optimum is
// τ = 5 + 8/3.
func box() *model.Problem {
	var rows []model.Affine
	for j := range 4 {
		rows = append(rows,
			model.Affine{Terms: []model.Term{{Index: j, Coefficient: -3}}, Constant: 15},
			model.Affine{Terms: []model.Term{{Index: j, Coefficient: 2}}, Constant: -2})
	}
	p := numtest.Problem([]float64{0, 0, 0, 0, -2}, rows...)
	numtest.WithEquality(p, numtest.Row(1, 0, 1, 1, -2, 1))
	return numtest.WithEquality(p, numtest.Row(0, 1, 1, -1, -1, 2))
}

func recognised(t *testing.T, p *model.Problem) *ray.Problem {
	start, _ := plane.New(p).Project([]float64{4, 3.5, 3, 3, 5.5})
	return ray.Recognised(numtest.Point(t, p, start...))
}

// maximiser is the x that makes φᵀAx − F(x) greatest in the box.
func maximiser(phi ...float64) []float64 {
	var x []float64
	for _, s := range linalg.TransposeTimes(a, phi) {
		x = append(x, 3+2*numtest.OnPath(-2*s))
	}
	return x
}

func TestAProblemOfTheFormIsRecognised(t *testing.T) {
	p := recognised(t, box())
	numtest.Vector(t, "b, ϑ and worth", append(p.B, p.Theta, p.Worth), 2, 1, 4, 2)
	numtest.Vector(t, "centre", p.X(p.Base, 0.5), 3, 3, 3, 3, 5.5)

	least := box()
	least.Objective.Linear = numtest.Row(0, 0, 0, 0, 3, 0)
	p = recognised(t, least)
	numtest.Vector(t, "b of a minimum", p.B, -2, -1)
	numtest.Vector(t, "centre of a minimum", p.X(p.Base, 0.5), 3, 3, 3, 3, 4.5)
}

func withRows(rows ...model.Affine) *model.Problem {
	p := box()
	for _, row := range rows {
		p.Inequalities = append(p.Inequalities, model.Inequality{Row: row, Owner: model.NoOwner})
	}
	return p
}

func TestOtherProblemsAreNotRecognised(t *testing.T) {
	changed := func(change func(*model.Problem)) *model.Problem {
		p := box()
		change(p)
		return p
	}
	for name, p := range map[string]*model.Problem{
		"two variables in the objective": changed(func(p *model.Problem) { p.Objective.Linear = numtest.Row(1, 1, 0) }),
		"the centre is off the ray":      changed(func(p *model.Problem) { p.Equalities[0].Row.Constant += 1e-6 }),
		"a variable has no bounds":       changed(func(p *model.Problem) { p.Inequalities = p.Inequalities[2:] }),
		"a quadratic objective":          numtest.WithSquares(box(), 1),
		"an equation twice":              numtest.WithEquality(box(), numtest.Row(1, 0, 1, 1, -2, 1)),
		"a bound on τ":                   withRows(numtest.Row(0, 0, 0, 0, 1, 0), numtest.Row(0, 0, 0, 0, -1, 10)),
	} {
		if recognised(t, p) != nil {
			t.Errorf("%s: recognised", name)
		}
	}
}

func TestAFormThatTheSetUpHasChangedIsNotRecognised(t *testing.T) {
	x := []float64{3, 3, 3, 3, 5}
	plain := numtest.Form(t, box(), x...)
	for name, f := range map[string]*dense.Form{
		"in a ball":       plain.WithBall(100),
		"another barrier": plain.WithBarrier(barriers.Ball(plain.Dim())),
		"shifted":         numtest.FormOn(t, plane.New(box()).Shiftable(), x...),
	} {
		if ray.Recognised(f.At(f.Interior)) != nil {
			t.Errorf("%s: recognised", name)
		}
	}
}

func TestOnlyABoxHasItsThetaHalved(t *testing.T) {
	slanted := withRows(numtest.Row(1, -1, 0, 0, 0, 9), numtest.Row(-1, 1, 0, 0, 0, 9))
	doubled := withRows(numtest.Row(1, 0, 0, 0, 0, 0), numtest.Row(-1, 0, 0, 0, 0, 6))
	numtest.Vector(t, "ϑ", []float64{recognised(t, slanted).Theta, recognised(t, doubled).Theta}, 10, 10)
}

func TestTheTransformOfABoxNeedsNoSteps(t *testing.T) {
	p, phi := recognised(t, box()), []float64{0.7, -0.2}
	got := p.Transform(phi, nil)
	gradient := func(phi ...float64) []float64 {
		return linalg.Times(a, linalg.Sub(maximiser(phi...), []float64{3, 3, 3, 3}))
	}
	numtest.Vector(t, "maximiser", got.At.X()[:4], maximiser(phi...)...)
	numtest.Vector(t, "gradient", got.Gradient, gradient(phi...)...)
	numtest.Near(t, "steps", float64(got.Steps), 0)

	// The step keeps bᵀφ by moving along (1, −2), where differences give the curvature.
	slope := func(h float64) float64 { return linalg.Dot(gradient(phi[0]+h, phi[1]-2*h), []float64{1, -2}) }
	length := -slope(0) / ((slope(1e-5) - slope(-1e-5)) / 2e-5)
	numtest.Within(t, "Newton step", 1e-7, got.Newton.E, length, -2*length)
	if noise := got.Newton.Noise; !(noise > got.At.Noise && noise < 1e-13) {
		t.Errorf("the noise is %v", noise)
	}
}

func TestTheTransformOfADiscTakesAFewSteps(t *testing.T) {
	p := ray.Converted(numtest.Point(t, numtest.Disc(3, 4), 0, 0))
	got, along := p.Transform([]float64{2}, p.Centre), numtest.OnPath(10)
	numtest.Within(t, "maximiser", 1e-12, p.X(got.At.U, 99), 0.6*along, 0.8*along)
	numtest.Vector(t, "gradient", got.Gradient, -5*along)
	if got.Steps < 2 || got.Steps > 15 || p.Transform([]float64{2}, nil) != nil {
		t.Errorf("took %d steps, or found a transform without a start", got.Steps)
	}
	numtest.Within(t, "multipliers", 1e-6, ray.Iterate{Problem: p, Phi: []float64{1e7}, U: got.At.U}.Multipliers(), 5)
}

func TestAShiftedFormMeasuresTauFromItsOrigin(t *testing.T) {
	f := numtest.FormOn(t, plane.New(numtest.Cube(3)).Shiftable(), -0.9)
	p := ray.Converted(f.At(f.Nearest([]float64{0})))
	numtest.Vector(t, "gradient", p.Transform([]float64{0}, p.Centre).Gradient, -3*0.9)
}

func TestTheRecoveredPointIsWhereTheRayLeavesTheDikinEllipsoid(t *testing.T) {
	source := box()
	p := recognised(t, source)
	transform := p.Transform([]float64{0.7, 0.1}, nil)
	u, tau := p.Recovered(transform)
	for _, equality := range source.Equalities {
		numtest.Near(t, "equation", equality.Row.At(p.X(u, tau)), 0)
	}
	distance := transform.At.Distance(u)
	numtest.Near(t, "distance", distance, 1)
	numtest.AtMost(t, "clearance", distance, 1-1e-12)
	// Of the two crossings this is the one ahead of the maximiser.
	numtest.AtMost(t, "advance", linalg.Dot(transform.Gradient, p.B)/5, tau)
	numtest.AtMost(t, "τ", tau, 8.0/3)
}

func TestMultipliersTendToThoseOfTheOptimum(t *testing.T) {
	// With φ along (1, 1) the last variable is free, and the others are at their upper bounds.
	p, phi := recognised(t, box()), []float64{1e6, 1e6}
	got := ray.Iterate{Problem: p, Phi: phi, U: p.Transform(phi, nil).At.U}.Multipliers()
	numtest.Within(t, "multipliers", 1e-5, got, 2.0/9, 0, 2.0/9, 0, 4.0/9, 0, 0, 0, -2.0/3, -2.0/3)
}

func TestTheOutlineLiesJustInsideTheImageOfTheBox(t *testing.T) {
	outline := recognised(t, box()).Outline()
	if len(outline) != 120 {
		t.Fatalf("got %d points, want 120", len(outline))
	}
	area := 0.0
	for i, y := range outline {
		// The image is the octagon |y₀|, |y₁| ≤ 6 and |y₀| + |y₁| ≤ 8.
		gauge := max(math.Abs(y.X)/6, math.Abs(y.Y)/6, (math.Abs(y.X)+math.Abs(y.Y))/8)
		numtest.Within(t, "gauge", 1e-3, []float64{gauge}, 1)
		area += r2.Cross(y, outline[(i+1)%len(outline)]) / 2
	}
	numtest.Within(t, "area", 1e-2, []float64{math.Abs(area)}, 144-4*8)
}
