package pencil_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/pencil"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// inside is a point of the pentagon, whose optimal value is −6.
var inside = []float64{0.5, 0.5}

func pentagon(t *testing.T) *pencil.Pencil {
	return pencil.Linear(numtest.Form(t, numtest.Pentagon(), inside...))
}

func TestTheImageListsTheLevelsSlackAndThenTheOthers(t *testing.T) {
	linear := pencil.Linear(numtest.Form(t, numtest.Cube(3), 0))
	numtest.Vector(t, "linear", linear.Image(5, []float64{1, 2}), 10-3, 2, 1, 3)
	// The ratio is (2x + 1)/(x + 3), and (u, τ) = (−1/2, 2) stands for x = 1/2 − 1/4.
	f := numtest.FormOn(t, plane.New(numtest.Cube(0)).Shiftable(), 0.5)
	p := pencil.Fractional(f, barriers.Orthant(1), []model.Affine{numtest.Row(2, 1)}, []model.Affine{numtest.Row(1, 3)})
	numtest.Vector(t, "fractional", p.Image(5, []float64{-0.5, 2}), 2*(5*3.25-1.5), 2*3.25, 2*0.75, 2*1.25, 2)
	numtest.Near(t, "ϑ", p.Cone.Theta(), 5)
}

func TestNoiseWeighsEachTermByItsRowsSlack(t *testing.T) {
	p := pencil.Linear(numtest.Form(t, numtest.Cube(3), 0))
	// This is twice the image of (1/2, 1) for the level 5.
	y := []float64{7, 2, 1, 3}
	numtest.Near(t, "in ε", p.Noise(y, 5, []float64{0.5})/linalg.Epsilon, 16*(6.5/3.5+1+1.5/0.5+1+4))
}

// The values were worked out by a separate program.
func TestTheFirstBasicStepOnThePentagon(t *testing.T) {
	p := pentagon(t)
	w := p.Cone.Unit()
	onto := p.Projector(w, -0.5, inside)
	n, bounded := onto.Lowered(onto.At(-0.5))
	fall := p.Potential(w) - p.Potential(linalg.Along(w, -1/(1+n.Rho), onto.Pull(n)))
	numtest.Within(t, "level, ρ and fall", 1e-6, []float64{n.Level, n.Rho, fall}, -4.130113, 0.995, 0.384226)
	numtest.Within(t, "point", 1e-6, n.U(), 1.655251, 1.503036)
	again, _ := onto.Lowered(onto.At(n.Level - 1))
	if !bounded || !n.Inside || again.Level != n.Level-1 {
		t.Errorf("bounded = %v, inside = %v, and a level that is far enough went to %v", bounded, n.Inside, again.Level)
	}
}

// leastSquares minimises ‖diag(w)·R(ℓ)v − 1‖ over the first entries of v = (x, y, τ).
func leastSquares(t *testing.T, p *pencil.Pencil, w []float64, level float64, columns int) (v []float64, rho float64) {
	a := mat.NewDense(len(w), columns, nil)
	for j := range columns {
		a.SetCol(j, floats.MulTo(make([]float64, len(w)), w, p.Image(level, linalg.Basis(3, j))))
	}
	ones := slices.Repeat([]float64{1}, len(w))
	var solution mat.Dense
	if err := solution.Solve(a, linalg.Column(ones)); err != nil {
		t.Fatal(err)
	}
	v = numtest.Entries(&solution)
	return v, floats.Distance(linalg.Times(a, v), ones, 2)
}

func TestOneProjectorServesEveryLevel(t *testing.T) {
	p, w := pentagon(t), []float64{2, 3, 0.5, 4, 1.5, 2.5, 0.7}
	onto := p.Projector(w, -2, inside)
	for _, level := range []float64{-2, 3, -5} {
		n := onto.At(level)
		v, rho := leastSquares(t, p, w, level, 3)
		numtest.Near(t, "ρ", n.Rho, rho)
		numtest.Vector(t, "point", n.U(), v[0]/v[2], v[1]/v[2])
		numtest.Near(t, "ζᵀy", linalg.Dot(onto.Pull(n), onto.Y), -rho*rho)
	}
}

func TestANegativeTauIsHeldAtZero(t *testing.T) {
	p, w := pentagon(t), []float64{1, 0.01, 0.02, 0.02, 0.01, 0.01, 0.01}
	free, _ := leastSquares(t, p, w, -1000, 3)
	_, rho := leastSquares(t, p, w, -1000, 2)
	n := p.Projector(w, -1000, inside).At(-1000)
	numtest.Near(t, "ρ", n.Rho, rho)
	if free[2] >= 0 || n.Inside {
		t.Errorf("the free τ is %v, and inside = %v", free[2], n.Inside)
	}
}

func TestThereIsNoProjectorOutsideTheConeOrBelowRounding(t *testing.T) {
	p := pentagon(t)
	if p.Projector([]float64{1, 1, 1, -1, 1, 1, 1}, 0, inside) != nil {
		t.Error("a point outside the cone has one")
	}
	if p.Projector([]float64{1e15, 1, 1, 1, 1, 1, 1}, -6, inside) != nil {
		t.Error("a slack of 1e-15 has one")
	}
}

func TestALevelWithoutABoundFallsForEver(t *testing.T) {
	p := pencil.Linear(numtest.Form(t, numtest.Problem([]float64{-1}, numtest.Row(1, 0)), 1))
	// The shadow stands for x = 1e15, which is beyond the reach of the search.
	onto := p.Projector([]float64{1, 1e15, 1}, 0, []float64{1e15})
	if n, bounded := onto.Lowered(onto.At(0)); bounded {
		t.Errorf("it stopped at %v", n.Level)
	}
}

func TestTheLargeStepGoesNineTenthsOfTheWayToTheEdge(t *testing.T) {
	p := pentagon(t)
	onto := p.Projector(p.Cone.Unit(), -0.5, inside)
	n, _ := onto.Lowered(onto.At(-0.5))
	edge := n.Level + (onto.Deepened(n).Level-n.Level)/0.9
	if !onto.At(edge+1e-9).Inside || onto.At(edge-1e-9).Inside {
		t.Errorf("%v is not where the projection leaves the cone", edge)
	}
}

func TestTheBestLengthMinimisesTheDualBarrier(t *testing.T) {
	p, w := pentagon(t), slices.Repeat([]float64{1}, 7)
	// −ln(1 − α/2) − ln(1 + 2α) is least at 3/4.
	numtest.Near(t, "length", p.BestLength(w, []float64{0.5, -2, 0, 0, 0, 0, 0}, 0.1), 0.75)
}

func TestOnlyLevelsBelowTheOptimumAreRefuted(t *testing.T) {
	p := pentagon(t)
	// This is ten times a dual point whose value is −6.8.
	w := []float64{10, 1, 1, 1, 1, 11, 10}
	onto := p.Projector(w, -5, inside)
	level := onto.HighestRefuted(-5, -100)
	if !(level > -7 && level < -6) || !onto.Refutes(level) || onto.Refutes(level+0.02*(-5-level)) {
		t.Errorf("%v is not just below the highest refuted level", level)
	}
	numtest.Near(t, "above a high floor", onto.HighestRefuted(-5, -5.5), -5.5)
	for level, want := range map[float64]bool{-6.01: true, -5.99: false} {
		if p.RefutesInTime(p.Cone.Unit(), level, inside) != want {
			t.Errorf("RefutesInTime(%v) is not %v", level, want)
		}
	}
}
