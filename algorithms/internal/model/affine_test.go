package model_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms/internal/numtest"
)

func TestAnAffineFunctionByHand(t *testing.T) {
	a, x := numtest.Row(2, 0, -3, -5), []float64{4, 100, 7}
	if len(a.Terms) != 2 {
		t.Errorf("the zero is stored: %v", a.Terms)
	}
	numtest.Near(t, "value", a.At(x), 8-21-5)
	numtest.Near(t, "size", a.Size(x), 8+21+5)
	numtest.Near(t, "largest coefficient", a.LargestIn([]float64{2, 100, 4}), 12)
	numtest.Vector(t, "coefficients", a.Coefficients(4), 2, 0, -3, 0)
	a.AddTo(x, 2)
	numtest.Vector(t, "x + 2a", x, 8, 100, 1)
}

func TestAccurateAtSurvivesCancellation(t *testing.T) {
	numtest.Near(t, "value", numtest.Row(1, -1, 3).AccurateAt([]float64{1e20, 1e20}), 3)
}

func TestArithmeticLeavesItsOperandsAlone(t *testing.T) {
	a := numtest.Row(2, -3, 5)
	a.Loosening = 3
	scaled, difference := a.Times(-2), a.Minus(numtest.Row(2, 1, 1), 2)
	numtest.Vector(t, "−2a", append(scaled.Coefficients(2), scaled.Constant, scaled.Loosening), -4, 6, -10, -6)
	numtest.Vector(t, "a − b", append(difference.Coefficients(2), difference.Constant), 0, -4, 4)
	numtest.Vector(t, "a", a.Coefficients(2), 2, -3)
}
