package model_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/internal/math/linalg"
)

// square is (2x − y + 1)² + 3y, both multiplied out and as it stands.
func square() model.Objective {
	return model.Objective{
		Linear: numtest.Row(4, 1, 1),
		Quadratic: []model.Product{
			{I: 0, J: 0, Coefficient: 4},
			{I: 0, J: 1, Coefficient: -4},
			{I: 1, J: 1, Coefficient: 1},
		},
		Squares: []model.Affine{numtest.Row(2, -1, 1)},
		Rest:    numtest.Row(0, 3, 0),
	}
}

func TestAQuadraticAndItsGradient(t *testing.T) {
	o, x := square(), []float64{3, 2}
	numtest.Near(t, "value", o.At(x), 25+6)
	numtest.Vector(t, "gradient", o.Gradient(x), 20, -10+3)
	numtest.Vector(t, "accurate gradient", o.AccurateGradient(x), 20, -10+3)
	numtest.Vector(t, "accurate gradient far out", o.AccurateGradient([]float64{1e20, 2e20}), 4, 1)
}

func TestAMaximumIsReportedWithTheUsersSign(t *testing.T) {
	p := &model.Problem{Objective: square()}
	x, best := []float64{3, 2}, []float64{0, 0, 99}
	numtest.Near(t, "excess of a minimum", p.Excess(x, best), 30)
	p.Objective.Maximize = true
	numtest.Near(t, "value", p.ObjectiveAt(x), -31)
	numtest.Near(t, "excess of a maximum", p.Excess(x, best), 30)
	if math.Signbit(p.Objective.InUserSense(0)) {
		t.Error("zero became negative")
	}
	p.HasOperator = true
	if !math.IsNaN(p.ObjectiveAt(x)) {
		t.Error("an operator's problem has an objective")
	}
}

func TestTheTypedFunctionServesOnlyWhereItIsTheSameFunction(t *testing.T) {
	o, x := square(), []float64{3, 2}
	numtest.Near(t, "none typed", o.AccurateValue(x, 2), 31)
	o.Typed = func([]float64) float64 { return 7 }
	numtest.Near(t, "user's value", o.At(x), 7)
	numtest.Near(t, "typed", o.AccurateValue(x, 2), 7)
	numtest.Near(t, "with an auxiliary", o.AccurateValue(x, 1), 31)
	o.HasBlocks = true
	numtest.Near(t, "with blocks", o.AccurateValue(x, 2), 31)
}

func TestASquareOfSeveralVariablesGetsACoordinate(t *testing.T) {
	o := square()
	o.Squares = append(o.Squares, numtest.Row(0, 0, 2))
	o.Linear.Constant += 4
	lifted, bases := o.WithBases(2)
	if len(bases) != 2 {
		t.Fatalf("got %d bases, want 2", len(bases))
	}
	numtest.Near(t, "lifted value", lifted.Expanded([]float64{100, 2, 5, 7}), 6+25+49)
}

func TestOtherObjectivesGetNoCoordinates(t *testing.T) {
	wrong := square()
	wrong.Rest.Constant = 1e-9
	separate := numtest.WithSquares(numtest.Problem([]float64{0, 0}), 4).Objective
	separate.Squares = []model.Affine{numtest.Row(2, 0, 0)}
	for name, o := range map[string]model.Objective{"squares that differ": wrong, "one variable each": separate} {
		same, bases := o.WithBases(2)
		if bases != nil || !slices.Equal(same.Quadratic, o.Quadratic) {
			t.Errorf("%s: got %v with the bases %v", name, same, bases)
		}
	}
}

func TestSensitivityAddsUpEachVariablesShare(t *testing.T) {
	o, x := model.Objective{Linear: numtest.Row(2, -3, 0)}, []float64{5, 4}
	numtest.Within(t, "in ε", 1e-2, []float64{o.SensitivityAt(x) / linalg.Epsilon}, 4*(10+12))
	o.Typed = func(x []float64) float64 { return math.Sqrt(5-x[0]) + x[1] }
	numtest.Within(t, "at the edge of the domain", 1e-2, []float64{o.SensitivityAt(x) / linalg.Epsilon}, 4*4)
}

func TestBlurCountsTheTermsOfTheFormThatWasTyped(t *testing.T) {
	p, x := numtest.Problem([]float64{0, 0}), []float64{3, 2}
	p.Objective = square()
	// The base is 5, from terms of size 9.
	numtest.Near(t, "as a square", p.BlurAt(x)/linalg.Epsilon, 31+6+2*9*5)
	p.Objective.Squares = nil
	numtest.Near(t, "multiplied out", p.BlurAt(x)/linalg.Epsilon, 31+15+36+24+4)
	numtest.Near(t, "widened gap", p.Widened(10*linalg.Epsilon, x)/linalg.Epsilon, 120)
	numtest.Near(t, "gap at infinity", p.Widened(2, []float64{math.Inf(1), 0}), 2)
}

func TestASquareThatVanishesIsBlurredToSecondOrder(t *testing.T) {
	p := numtest.WithSquares(numtest.Problem([]float64{-6}), 1)
	p.Objective.Linear.Constant = 9
	p.Objective.Squares = []model.Affine{numtest.Row(1, -3)}
	numtest.Near(t, "in ε²", p.BlurAt([]float64{3})/linalg.Epsilon/linalg.Epsilon, 2*6*6)
}
