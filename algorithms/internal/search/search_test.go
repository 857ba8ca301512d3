package search_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/search"
)

func TestBisectEndsOnTheTrueSideInEitherDirection(t *testing.T) {
	below := search.Bisect(0, 3, func(x float64) bool { return x*x < 2 })
	above := search.Bisect(3, 0, func(x float64) bool { return x*x > 2 })
	numtest.Within(t, "roots", 1e-14, []float64{below, above}, math.Sqrt2, math.Sqrt2)
	if below*below >= 2 || above*above <= 2 {
		t.Errorf("%v and %v do not bracket the root", below, above)
	}
}

func TestInverseFindsSmallAndLargeRoots(t *testing.T) {
	cube := func(x float64) float64 { return x * x * x }
	for _, x := range []float64{0, 0.3, 5, 1e80} {
		numtest.Near(t, "cube root", search.Inverse(cube, cube(x)), x)
	}
}

func TestInverseStaysFiniteForAValueThatIsNeverReached(t *testing.T) {
	if x := search.Inverse(math.Tanh, 2); math.IsInf(x, 0) || !(x > 1e300) {
		t.Errorf("got %v, want a huge finite number", x)
	}
}

func TestLineMinimisesAParabolaOverMostOfItsRay(t *testing.T) {
	for name, c := range map[string]struct{ end, vertex, want float64 }{
		"short ray":         {0.5, 0.2, 0.2},
		"long ray":          {100, 37, 37},
		"vertex beyond it":  {10, 20, 9.9},
		"uphill from start": {10, -1, 0},
		"endless ray":       {math.Inf(1), math.Inf(1), 0.99 * (1 << 40)},
	} {
		defined := func(alpha float64) bool { return alpha < c.end }
		slope := func(alpha float64) float64 { return alpha - c.vertex }
		numtest.Near(t, name, search.Line(defined, slope), c.want)
	}
}
