package monotone_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/monotone"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/linalg"
)

// affine is the operator Jx + q of the plane, given the rows of J.
func affine(f *dense.Form, j, q []float64) monotone.Field {
	jacobian := mat.NewDense(2, 2, j)
	along := func(x, h []float64) (value, rate []float64) {
		return linalg.Along(q, 1, linalg.Times(jacobian, x)), linalg.Times(jacobian, h)
	}
	return monotone.Field{Form: f, Along: along, Affine: true}
}

func unitSquare() *model.Problem {
	rows := []model.Affine{numtest.Row(1, 0, 0), numtest.Row(-1, 0, 1), numtest.Row(0, 1, 0), numtest.Row(0, -1, 1)}
	return numtest.Problem([]float64{0, 0}, rows...)
}

// game is (7y − 2, 3 − 7x) on the unit square, whose solution is (3/7, 2/7).
func game(t *testing.T) monotone.Field {
	return affine(numtest.Form(t, unitSquare(), 0.9, 0.8), []float64{0, 7, -7, 0}, []float64{-2, 3})
}

// atCentre samples S = (2x + 4y + 1, y + 2) in the middle of the unit square, where
// S = (4, 2.5), F′ = 0 and F″ = 8I.
func atCentre(t *testing.T, flat *plane.Plane) (monotone.Field, *monotone.Sample) {
	g := affine(numtest.FormOn(t, flat, 0.5, 0.5), []float64{2, 4, 0, 1}, []float64{1, 2})
	return g, g.At(g.Form.Interior)
}

func TestTheStepUsesTheJacobianAndTheDecrementItsSymmetricPart(t *testing.T) {
	g, s := atCentre(t, plane.New(unitSquare()))
	n := s.Newton(2)
	// The system is [12 8; 0 10]·e = −(8, 5), and its symmetric part is [12 4; 4 10].
	numtest.Vector(t, "step", n.E, -1.0/3, -0.5)
	numtest.Near(t, "decrement", n.Lambda, math.Sqrt((10*64-8*40+12*25)/104.0))
	next := monotone.Iterate{Field: g, U: s.Point.U, T: 2}.Next()
	numtest.Vector(t, "next step", next.Direction, -1.0/3, -0.5)
	numtest.Vector(t, "its ellipsoid", numtest.Shape(next.Ellipsoid), 10.0/104, -4.0/104, -4.0/104, 12.0/104)
	numtest.Near(t, "noise", n.Noise/linalg.Epsilon, (s.Point.Noise*(1+n.Lambda)+16*s.Noise(n.Metric))/linalg.Epsilon)
}

func TestNoiseCountsTheTermsThatCancel(t *testing.T) {
	_, s := atCentre(t, plane.New(unitSquare()))
	numtest.Near(t, "plain", s.Noise(s.Point.Metric)/linalg.Epsilon, (math.Hypot(4, 2.5)+4*math.Sqrt(0.5))/math.Sqrt(8))
	flat := plane.New(unitSquare())
	flat.Units = []float64{4, 0.5}
	_, s = atCentre(t, flat)
	numtest.Near(t, "in units", s.Noise(s.Point.Metric)/linalg.Epsilon, math.Hypot(4+3, 2.5+0.5)/math.Sqrt(8))
}

func TestTheGapAndMultipliersAreThoseOfTheFrozenOperator(t *testing.T) {
	g, s := atCentre(t, plane.New(unitSquare()))
	// At the centre the dual point is 2/t ± S/2, and the gap is ϑ/t.
	numtest.Near(t, "gap", s.Gap(0.5), 8)
	numtest.Vector(t, "multipliers", monotone.Iterate{Field: g, U: s.Point.U, T: 0.5}.Multipliers(), 6, 2, 5.25, 2.75)
	numtest.Near(t, "gap far from the path", s.Gap(5), math.Inf(1))
}

func TestTheOperatorVanishesOnlyAtTheSolution(t *testing.T) {
	g := game(t)
	if !g.At([]float64{3.0/7 + 1e-16, 2.0 / 7}).Vanishes() || g.At([]float64{3.0/7 + 1e-12, 2.0 / 7}).Vanishes() {
		t.Error("rounding is not told from a small value")
	}
}

func TestThereIsNoSampleWithoutAValueAndADerivative(t *testing.T) {
	g := game(t)
	if g.At([]float64{2, 0.5}) != nil {
		t.Error("there is one outside the set")
	}
	for _, c := range [][2]float64{{math.NaN(), 1}, {1, math.Inf(1)}} {
		g.Along = func(_, _ []float64) (value, rate []float64) { return []float64{0, c[0]}, []float64{0, c[1]} }
		if g.At([]float64{0.5, 0.5}) != nil {
			t.Errorf("there is one for the value and rate %v", c)
		}
	}
}

func TestThePathOfTheGameCurlsInToItsSolution(t *testing.T) {
	g := game(t)
	// The root was worked out by a separate program.
	numtest.Within(t, "root for t = 1", 1e-6, g.Root(g.At([]float64{0.55, 0.55}), 1).Point.U, 0.368129, 0.447691)
	marks := g.Landmarks()
	numtest.Vector(t, "centre", marks.Centre, 0.5, 0.5)
	numtest.Vector(t, "solution", marks.Optimum, 3.0/7, 2.0/7)
	numtest.Within(t, "first distance", 1e-3, []float64{g.At(marks.Centre).Point.Distance(marks.Path[1])}, 0.05)
}

func TestABallThatHoldsThePathBackLeavesNoSolution(t *testing.T) {
	quadrant := numtest.Problem([]float64{0, 0}, numtest.Row(1, 0, 0), numtest.Row(0, 1, 0))
	f, identity := numtest.Form(t, quadrant, 1, 1).WithBall(5), []float64{1, 0, 0, 1}
	near, far := affine(f, identity, []float64{-2, 1}), affine(f, identity, []float64{-20, 1})
	numtest.Within(t, "solution in the ball", 1e-7, near.Landmarks().Optimum, 2, 0)
	if near.IsHeldByBall() || !far.IsHeldByBall() || far.Landmarks().Optimum != nil {
		t.Error("the ball should hold back the path to (20, 0), and only that")
	}
}

func TestAnOperatorThatIsNotMonotoneHasNoStepForAHeavyWeight(t *testing.T) {
	g := affine(numtest.Form(t, unitSquare(), 0.5, 0.5), []float64{1, 0, 0, -2}, []float64{0, 0})
	it := monotone.Iterate{Field: g, U: g.Form.Interior, T: 5}
	if s := g.At(it.U); !math.IsNaN(s.Newton(5).Lambda) || it.Next() != nil || g.Root(s, 5) != nil {
		t.Error("8 − 2t is negative, and yet there is a step")
	}
	found := g.Hunt(g.At(it.U))
	// The second point is half of the Dikin radius 1/√8 away.
	numtest.Near(t, "product", found.Product, -2.0/32)
	offset := []float64{found.A[0] - found.B[0], math.Abs(found.A[1] - found.B[1])}
	numtest.Vector(t, "offset", offset, 0, math.Sqrt(1.0/32))
}

func TestTheHuntWandersToWhereMonotonicityFails(t *testing.T) {
	// x − k·x³ falls beyond 1/√(3k).
	hunt := func(k float64) *monotone.Counterexample {
		g := monotone.Field{Form: numtest.Form(t, numtest.Cube(0), 0)}
		g.Along = func(x, h []float64) (value, rate []float64) {
			return []float64{x[0] - k*math.Pow(x[0], 3)}, []float64{(1 - 3*k*x[0]*x[0]) * h[0]}
		}
		return g.Hunt(g.At([]float64{0}))
	}
	if g := game(t); hunt(0.3) != nil || g.Hunt(g.At(g.Form.Interior)) != nil {
		t.Error("a monotone operator has a counterexample")
	}
	found := hunt(0.4)
	if found == nil {
		t.Fatal("x − 0.4x³ has no counterexample")
	}
	a, b := found.A[0], found.B[0]
	numtest.Near(t, "product", found.Product, (a-b-0.4*(a*a*a-b*b*b))*(a-b))
	numtest.AtMost(t, "product", found.Product, 0)
}

func TestTheHuntLooksAtItsStartInAnyDimension(t *testing.T) {
	const n = 70
	origin := make([]float64, n)
	reversed := func(x, h []float64) (value, rate []float64) { return linalg.Scaled(-1, x), linalg.Scaled(-1, h) }
	g := monotone.Field{Form: numtest.Form(t, numtest.Cube(origin...), origin...), Along: reversed, Affine: true}
	if g.Hunt(g.At(origin)) == nil {
		t.Error("S = −x passes as monotone")
	}
}
