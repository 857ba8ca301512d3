package dense_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// At t = 0.2 the Newton step is e = −0.435, and zᵢ = (1 + aᵢe/sᵢ)/(t·sᵢ).
func TestTheDualPointOfAnIntervalAndItsGap(t *testing.T) {
	p := linear(t)
	n := p.Newton(0.2)
	z := p.Dual(0.2, n)
	numtest.Vector(t, "dual point", z, 1.3, 4.3)
	numtest.Near(t, "gap", p.Gap(0.2, n), 0.5*1.3+1.5*4.3)
	numtest.Vector(t, "multipliers", dense.PathPair{Form: p.Form, U: p.U, T: 0.2}.Multipliers(), 1.3, 4.3)
	n.Noise = 0.05
	numtest.Near(t, "gap with noise", p.Gap(0.2, n), 7.1+0.05*math.Sqrt2/0.2)
	n.Noise = 0.1
	numtest.Near(t, "gap where noise may take λ to 1", p.Gap(0.2, n), math.Inf(1))
	numtest.Near(t, "gap without a weight", p.Gap(0, p.Newton(0)), math.Inf(1))
}

func TestThereAreNoMultipliersFarFromThePath(t *testing.T) {
	p := linear(t)
	for name, pair := range map[string]dense.PathPair{
		"λ > 1":     {Form: p.Form, U: p.U, T: 2},
		"no weight": {Form: p.Form, U: p.U},
		"outside":   {Form: p.Form, U: []float64{2}, T: 0.2},
		"replaced":  {Form: p.Form.WithBarrier(barriers.Ball(1)), U: p.U, T: 0.2},
	} {
		if got := pair.Multipliers(); got != nil {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestTheGapOfAQuadraticIsThatOfItsLagrangian(t *testing.T) {
	p := quadratic(t)
	n := p.Newton(0.1)
	z := p.Dual(0.1, n)
	// 3x + 2x² − z₀(1 − x) − z₁(1 + x) has this slope at 0, and the curvature 4.
	slope := 3 + z[0] - z[1]
	numtest.Near(t, "minimiser", -slope/4, 0.5+n.E[0])
	numtest.Near(t, "gap", p.Gap(0.1, n), 2-(-z[0]-z[1]-slope*slope/8))
}

func TestABarrierWithoutAConeHasAGapFromItsDecrement(t *testing.T) {
	p := linear(t).Form.WithBarrier(barriers.Scale(barriers.Ball(1), 4)).At([]float64{0})
	// The Hessian is 8, so λ = 3t/√8 is 1/4 at this weight.
	weight := math.Sqrt(8) / 12
	numtest.Near(t, "gap", p.Gap(weight, p.Newton(weight)), (4+2.25/3)/weight)
}

func TestTheDualPointStaysFeasibleNearAnOptimalEdge(t *testing.T) {
	lp := numtest.Pentagon()
	lp.Objective.Linear = numtest.Row(-1, -1, 0)
	p := numtest.Point(t, lp, 1, 1)
	for weight := 1.0; weight < 2e11; weight *= 10 {
		p = p.Centred(weight, 0.1)
		numtest.Within(t, "Aᵀz + c", 1e-14, p.Form.DualResidual(p.Dual(weight, p.Newton(weight))), 0, 0)
	}
}

func TestRepairMovesEachEntryByItsSquare(t *testing.T) {
	f := linear(t).Form
	halfLine := numtest.Form(t, numtest.Problem([]float64{3}, numtest.Row(2, 1)), 0)
	numtest.Near(t, "size", halfLine.DualSize([]float64{5}), 13)
	// The residual 2 is shared in the ratio 1 : 4.
	z, feasible := f.Repaired([]float64{1, 2})
	numtest.Vector(t, "repaired point", z, 0.6, 3.6)
	if !feasible {
		t.Error("the repaired point is refused")
	}
	for _, z := range [][]float64{{-1, 2}, {1, 1}} {
		if got, feasible := f.Repaired(z); feasible {
			t.Errorf("%v became %v, which passes for feasible", z, got)
		}
	}
}

func TestMultipliersCoverEqualitiesAndCones(t *testing.T) {
	// On x = 0.6 the optimum is (0.6, −0.8), where (3, 4) + 5·(0.6, −0.8) − 6·(1, 0) = 0.
	problem := numtest.WithEquality(numtest.Disc(3, 4), numtest.Row(1, 0, -0.6))
	problem.Blocks[0].ConeRows[0].Loosening = 2
	f := numtest.Form(t, problem, 0.6, -0.8)
	numtest.Vector(t, "multipliers", dense.Pair{Form: f, U: f.Home(), Z: []float64{5, -3, 4}}.Multipliers(), 2*5, -6)
}

func TestALowerBoundKeepsTheBestOffer(t *testing.T) {
	var bound dense.LowerBound
	p := linear(t)
	q := p.Form.At([]float64{-0.5})
	numtest.Near(t, "no bound", bound.Offer(q, math.Inf(1)), math.Inf(1))
	numtest.Near(t, "first bound", bound.Offer(p, 7), 7)
	numtest.Near(t, "worse offer", bound.Offer(q, 5), 4)
	numtest.Near(t, "better offer", bound.Offer(q, 2), 2)
	numtest.Near(t, "no offer", bound.Offer(p, math.Inf(1)), 5)
}

func TestFindDualTakesDampedStepsToADualPoint(t *testing.T) {
	p := numtest.Point(t, numtest.Pentagon(), 0.5, 0.5)
	found := dense.FindDual(p, p.BalancedWeight(), 100)
	// The value was worked out by a separate program.
	numtest.Within(t, "dual point", 1e-6, found.Z, 0.678127, 0.740045, 0.706290, 1.768208, 0.971837)
	if !found.Found || found.Steps == 0 || len(found.Trail) != int(found.Steps)+1 {
		t.Errorf("got %+v", found)
	}
}

func TestFindDualLowersAWeightThatIsTooHeavy(t *testing.T) {
	// At a fixed weight, damped steps would creep round the disc for thousands of steps.
	found := dense.FindDual(numtest.Point(t, numtest.Disc(3, 4), 0.99999, 0), 1e6, 400)
	if !found.Found {
		t.Fatalf("no dual point after %d steps", found.Steps)
	}
	numtest.Vector(t, "dual point", found.Z[1:], 3, 4)
}

func TestFindDualFailsWhereThereIsNone(t *testing.T) {
	unbounded := numtest.Point(t, numtest.Problem([]float64{-1}, numtest.Row(1, 0)), 1)
	if found := dense.FindDual(unbounded, 1, 30); found.Found || found.Steps != 30 {
		t.Errorf("unbounded: found = %v after %d steps", found.Found, found.Steps)
	}
	if found := dense.FindDual(nil, 1, 30); found.Found || found.Steps != 0 {
		t.Errorf("no start: got %+v", found)
	}
}

func TestTheJointProblemKeepsItsDualFeasibleAndMinimisesTheGap(t *testing.T) {
	for name, flat := range map[string]*plane.Plane{
		"plain":   plane.New(numtest.Cube(3)),
		"shifted": plane.New(numtest.Cube(3)).Shiftable(),
	} {
		f := numtest.FormOn(t, flat, 0.5)
		joint := f.At(f.Interior).Joined([]float64{1, 4}, 1e-6)
		numtest.Vector(t, name+" slack", joint.S, 0.5, 1.5, 1, 4)
		moved := joint.Moved(1, []float64{-0.2, 0.3})
		s, z := moved.S[:2], moved.S[2:]
		numtest.Vector(t, name+" variables", moved.X(), 0.3)
		numtest.Vector(t, name+" residual", f.DualResidual(z), 0)
		numtest.Near(t, name+" change of the gap", joint.Form.Rise(joint.U, moved.U), linalg.Dot(s, z)-6.5)
		if f.Units != nil {
			numtest.Within(t, "dual origin", 1e-5, joint.Form.B[2:], 0, 3)
		}
	}
}

func TestTheJointProblemOfASingleDualPointHasNoMoreCoordinates(t *testing.T) {
	joint := numtest.Point(t, numtest.Problem([]float64{3}, numtest.Row(1, 0)), 2).Joined([]float64{3}, 1e-6)
	numtest.Vector(t, "slack", joint.Moved(1, []float64{5}).S, 7, 3)
}

func TestTheCertifyingWeightIsNearlyTheLargestThatGivesADualPoint(t *testing.T) {
	twoBounds := func(c float64) *dense.Point {
		return numtest.Point(t, numtest.Problem([]float64{c}, numtest.Row(1, 0), numtest.Row(1, 1)), 1)
	}
	// The step is 0.3 − 0.675t, and z₀ vanishes when that is −1.5.
	numtest.Near(t, "interval", numtest.Point(t, numtest.Cube(3), -0.5).CertifyingWeight(), 8.0/3/1.01)
	numtest.Near(t, "any heavy weight will do", twoBounds(1).CertifyingWeight(), 1000*math.Sqrt(1.25)/1.01)
	numtest.Near(t, "unbounded", twoBounds(-1).CertifyingWeight(), 0)
}
