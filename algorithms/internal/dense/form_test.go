package dense_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

func TestReduceNamesWhatStandsInItsWay(t *testing.T) {
	onDiagonal := func(row model.Affine) *model.Problem {
		p := numtest.Problem([]float64{1, 1}, numtest.Row(1, 0, 1), row)
		return numtest.WithEquality(p, numtest.Row(0.1, -0.1, 0))
	}
	fixed := func(p *model.Problem) *model.Problem {
		return numtest.WithEquality(numtest.WithEquality(p, numtest.Row(1, 0, -2)), numtest.Row(0, 1, -2))
	}
	for name, c := range map[string]struct {
		p    *model.Problem
		want dense.Obstacle
	}{
		"decided and true":     {onDiagonal(numtest.Row(3, -3, 1)), dense.NoObstacle},
		"decided and tight":    {onDiagonal(numtest.Row(3, -3, -1e-15)), dense.NoObstacle},
		"decided and false":    {onDiagonal(numtest.Row(3, -3, -1)), dense.Contradiction},
		"all but decided":      {onDiagonal(numtest.Row(3, -3+1e-8, -1)), dense.NoObstacle},
		"a point outside":      {fixed(numtest.Disc(1, 1)), dense.Contradiction},
		"a point inside":       {fixed(numtest.Problem([]float64{1, 1}, numtest.Row(1, 0, 0))), dense.NothingToMove},
		"nothing at all":       {numtest.Problem([]float64{0, 0}), dense.NothingToMove},
		"a slope along a wall": {numtest.Problem([]float64{1, 1e-30}, numtest.Row(1, 0, 0)), dense.FreeFall},
		"a bowl":               {numtest.WithSquares(numtest.Problem([]float64{1, 1}), 1, 1), dense.NoObstacle},
	} {
		_, got := dense.Reduce(t.Context(), plane.New(c.p), []float64{2, 2}, c.p.Pieces(model.Cones), c.p.Objective)
		if got != c.want {
			t.Errorf("%s: obstacle %d, want %d", name, got, c.want)
		}
	}
}

func TestAFormAgreesWithItsProblemAtEveryPoint(t *testing.T) {
	// Nothing depends on the third variable.
	problem := func() *model.Problem {
		p := numtest.Problem([]float64{3, -1, 0}, numtest.Row(2, 1, 0, 5), numtest.Row(-1, 0, 0, 7))
		p.Objective.Linear.Constant = 11
		p.Objective.Quadratic = []model.Product{{I: 0, J: 1, Coefficient: 1}}
		return numtest.WithSquares(p, 2, 3)
	}
	onLine := numtest.WithEquality(problem(), numtest.Row(1, 1, 0, -3))
	for name, c := range map[string]struct {
		flat *plane.Plane
		dim  int
	}{
		"plain":     {plane.New(problem()), 2},
		"shifted":   {plane.New(problem()).Shiftable(), 2},
		"on a line": {plane.New(onLine), 1},
	} {
		f := numtest.FormOn(t, c.flat, 1, 2, 9)
		u := []float64{0.7, -0.4}[:c.dim]
		if f.Dim() != c.dim || f.Theta != 2 || !f.Blind.Change(numtest.Row(0, 0, 1, 0)) {
			t.Fatalf("%s: %d coordinates, ϑ = %v", name, f.Dim(), f.Theta)
		}
		x, y := f.User(u)[0], f.User(u)[1]
		numtest.Vector(t, name+" slack", f.Slack(u), 2*x+y+5, 7-x)
		numtest.Near(t, name+" objective", f.Objective(u), 11+3*x-y+x*y+2*x*x+3*y*y)
		numtest.Near(t, name+" unused variable", f.User(u)[2], 9)
	}
}

func TestAShiftedFormTakesItsConstantFromTheTypedFunction(t *testing.T) {
	p := numtest.Cube(3)
	p.Objective.Typed = func([]float64) float64 { return 7 }
	numtest.Near(t, "plain", numtest.Form(t, p, 0.5).Offset, 0)
	numtest.Near(t, "shifted", numtest.FormOn(t, plane.New(p).Shiftable(), 0.5).Offset, 7)
}

func TestReduceSetLeavesOutTheObjective(t *testing.T) {
	f, _ := dense.ReduceSet(t.Context(), plane.New(numtest.Disc(3, 4)), []float64{0, 0})
	numtest.Vector(t, "cost", f.C, 0, 0)
	numtest.Vector(t, "slack", f.Slack([]float64{0.1, 0.2}), 1, 0.1, 0.2)
}

func TestAFurtherFactorLeavesTheFirstFormAlone(t *testing.T) {
	f := linear(t).Form
	g := f.With(barriers.Ball(1), linalg.Column([]float64{-1}), []float64{0})
	if !f.IsPolyhedral() || f.Cone == nil || g.IsPolyhedral() || g.Cone != nil || g.Theta != 3 {
		t.Errorf("got the forms %+v and %+v", f, g)
	}
	numtest.Vector(t, "Hessian", g.BarrierHessian(g.Slack([]float64{0.5}), []float64{1, 9, 2}), 4, 4, 2*hessian)
	numtest.Near(t, "price of a linear gradient", f.Prices().Gradient, 8)
	numtest.Near(t, "price of a quadratic one", quadratic(t).Form.Prices().Gradient, 10)
}

func TestAnAddedCoordinateIsHiddenFromTheUser(t *testing.T) {
	f, u := linear(t).Form.Extended(5, []float64{2, 0}), []float64{0.5, 0.1}
	numtest.Vector(t, "slack", f.Slack(u), 0.3, 1.5)
	numtest.Near(t, "objective", f.Objective(u), 2)
	numtest.Vector(t, "variables", f.User(u), 0.5)
}

func TestTheEpigraphLiesBetweenTheParaboloidAndItsCap(t *testing.T) {
	p := numtest.WithSquares(numtest.Problem([]float64{3}, numtest.Row(1, 10)), 2)
	f := numtest.Form(t, p, 0)
	f.Interior = []float64{2}
	// At 2 the square is 8 and the objective 14. So τ starts at 8 + 14, and is capped 14 higher.
	g := f.CappedEpigraph()
	numtest.Vector(t, "start", g.Interior, 2, 22)
	numtest.Near(t, "objective", g.Objective(g.Interior), 6+22)
	for tau, want := range map[float64]bool{7.99: false, 8.01: true, 35.99: true, 36.01: false} {
		if inside := g.At([]float64{2, tau}) != nil; inside != want {
			t.Errorf("τ = %v: inside = %v", tau, inside)
		}
	}
}

func TestABallIsRoundWhateverTheUnits(t *testing.T) {
	p := numtest.Problem([]float64{1, 1}, numtest.Row(1, 0, 1e6), numtest.Row(0, 1, 100))
	for name, flat := range map[string]*plane.Plane{"plain": plane.New(p), "scaled": plane.Scaled(p)} {
		f := numtest.FormOn(t, flat, 1, 2).WithBall(5)
		numtest.Vector(t, name+" ball", append(f.Ball.Centre, f.Ball.Radius), 1, 2, 5)
		if f.At(f.Nearest([]float64{3.99, 6})) == nil || f.At(f.Nearest([]float64{4.01, 6})) != nil {
			t.Errorf("%s: the surface misses (4, 6)", name)
		}
		// With ϑ = 4 a point presses within 0.5% of the radius.
		if f.At(f.Nearest([]float64{5.97, 2})).PressesOnBall() || !f.At(f.Nearest([]float64{5.98, 2})).PressesOnBall() {
			t.Errorf("%s: pressing does not begin at 4.975", name)
		}
	}
}

func TestOneConeHasTheSameBarrierAsItsFactors(t *testing.T) {
	matrix := numtest.WithCone(numtest.Cube(1, 1), barriers.Semidefinite(2),
		numtest.Row(1, 0, 2), numtest.Row(0, 1, 0), numtest.Row(-1, 1, 3))
	for name, problem := range map[string]*model.Problem{"square": numtest.Cube(1, 1), "with a matrix": matrix} {
		p := numtest.Point(t, problem, 0.5, 0.2)
		cone, a, b := p.Form.AsOneCone()
		numtest.Near(t, name, cone.Value(linalg.Along(b, 1, linalg.Times(a, p.U))), p.Value)
	}
}

func TestSomeSetsAreNotOneCone(t *testing.T) {
	withMatrix := func(p *model.Problem) *model.Problem {
		return numtest.WithCone(p, barriers.Semidefinite(1), numtest.Row(1, 2))
	}
	for name, p := range map[string]*model.Problem{
		"a disc":         numtest.Disc(1, 1),
		"no constraints": numtest.WithSquares(numtest.Problem([]float64{1}), 1),
		"order 21":       withMatrix(numtest.Cube(make([]float64, 10)...)),
	} {
		if cone, _, _ := numtest.Form(t, p, make([]float64, p.Dim())...).AsOneCone(); cone != nil {
			t.Errorf("%s: got %v", name, cone)
		}
	}
}
