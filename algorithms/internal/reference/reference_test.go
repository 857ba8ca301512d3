package reference_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

func TestFollowTracesThePathOfASquareToItsCorner(t *testing.T) {
	found := reference.Follow(numtest.Form(t, numtest.Cube(3, -4), 0.5, 0.9))
	marks := found.Landmarks
	numtest.Vector(t, "centre", marks.Centre, 0, 0)
	numtest.Vector(t, "start of the path", marks.Path[0], 0, 0)
	numtest.Within(t, "optimum", 1e-12, marks.Optimum, -1, 1)
	numtest.Near(t, "error of the centre", found.Error([]float64{0, 0}), 7)
	numtest.AtMost(t, "true error", 7+found.Optimum.Form.Objective(marks.Optimum), found.Gap)
	numtest.AtMost(t, "gap", found.Gap, 1e-11)
	for _, x := range marks.Path[1:] {
		weight := -2 * x[0] / (1 - x[0]*x[0]) / 3
		numtest.Within(t, "point of the path", 1e-3, x[1:], numtest.OnPath(-4*weight))
	}
}

func TestThePathIsTracedFinelyOnlyWhereItBendsAndIsCheap(t *testing.T) {
	weights := func(dim int) []float64 {
		c := linalg.Scaled(3, linalg.Basis(dim, 0))
		var found []float64
		f := numtest.Form(t, numtest.Cube(c...), make([]float64, dim)...)
		for _, x := range reference.Follow(f).Landmarks.Path[1:] {
			found = append(found, -2*x[0]/(1-x[0]*x[0])/3)
		}
		return found
	}
	small, large := weights(1), weights(facts.CheapDim+1)
	numtest.Within(t, "first distance", 1e-3, []float64{small[0] * 3 / math.Sqrt2}, 0.05)
	strides := []float64{small[21] / small[20], small[41] / small[40], large[3] / large[2]}
	numtest.Within(t, "strides", 1e-2, strides, 1.3, 3, 10)
}

func TestAConstantObjectiveIsOptimalAtTheCentre(t *testing.T) {
	numtest.Vector(t, "optimum", reference.Follow(numtest.Form(t, numtest.Cube(0), 0.5)).Landmarks.Optimum, 0)
}

func TestAnUnboundedSetHasNoCentreButMayHaveAnOptimum(t *testing.T) {
	follow := func(c, start float64) *reference.Solution {
		return reference.Follow(numtest.Form(t, numtest.Problem([]float64{c}, numtest.Row(1, -2)), start))
	}
	bounded := follow(1, 5)
	numtest.Vector(t, "optimum", bounded.Landmarks.Optimum, 2)
	if bounded.Centre != nil || follow(-1, 5).Optimum != nil || follow(1, 0).Optimum != nil {
		t.Error("found a centre of a half-line, an optimum at infinity, or one from a start outside")
	}
}

func TestTheWitnessOverrulesOnlyBeyondTwiceTheUncertainty(t *testing.T) {
	f := numtest.Form(t, numtest.Cube(3), 0)
	f.Resolution = 0.02
	confirmed := func(answer oracle.Answer) *reference.Solution {
		return reference.Confirmed(f, func() *oracle.Answer { return &answer })
	}
	optimal := func(x ...float64) oracle.Answer {
		answer := oracle.Answer{Status: oracle.Optimal, X: x}
		answer.Gap = 0.01
		return answer
	}
	agreed := confirmed(optimal(-1.019))
	numtest.Vector(t, "within the uncertainty", append(agreed.Landmarks.Optimum, agreed.Excess), -1, 0)
	beaten := confirmed(optimal(-1.021, 7))
	numtest.Vector(t, "beyond it", append(beaten.Landmarks.Optimum, beaten.Excess), -1.021, 0.063)
	for _, answer := range []oracle.Answer{{Status: oracle.Unbounded}, {Status: oracle.Optimal, Receding: true}} {
		if found := confirmed(answer); found.Optimum != nil || found.Landmarks.Optimum != nil {
			t.Errorf("the optimum stands against %+v", answer)
		}
	}
}
