package picture

import (
	"math"
	"testing"
)

func TestMagnificationIsTheMostThatALengthGrowsBetweenLenses(t *testing.T) {
	from := lens{origin: point{X: 3}, right: point{X: 2, Y: 1}, up: point{X: -0.5, Y: 4}}
	to := lens{origin: point{Y: -1}, right: point{X: 0.3, Y: -0.2}, up: point{X: 0.7, Y: 0.1}}
	most := 0.0
	for _, way := range (oval{major: point{X: 1}, minor: point{Y: 1}}).outline() {
		most = max(most, to.transferred(from, way).Minus(to.transferred(from, point{})).Length())
	}
	// The nearest of 96 directions is within π/96 of the best.
	expectNear(t, "the magnification", to.magnification(from), most, most*(1-math.Cos(math.Pi/96))*1.01)
	to.horizon = point{X: 1}
	if !math.IsInf(to.magnification(from), 1) || to.magnification(to) != 1 {
		t.Error("a projective lens has a bound only against itself")
	}
}
