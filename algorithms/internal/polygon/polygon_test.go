package polygon_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/polygon"
)

func TestCornersRunAnticlockwise(t *testing.T) {
	for name, c := range map[string]struct{ a, b, want []float64 }{
		"triangle":   {[]float64{-1, 0, 0, -1, 3, 4}, []float64{1, 1, 5}, []float64{-1, -1, 3, -1, -1, 2}},
		"far box":    {[]float64{1, 0, -1, 0, 0, 2, 0, -1}, []float64{9, -7, 12, -5}, []float64{7, 5, 9, 5, 9, 6, 7, 6}},
		"spare side": {[]float64{-1, 0, 0, -1, 1, 1, 1, 0}, []float64{0, 0, 1, 5}, []float64{0, 0, 1, 0, 0, 1}},
		"empty set":  {[]float64{-1, 0, 0, -1, 1, 1}, []float64{0, 0, -1}, nil},
	} {
		var got []float64
		for _, corner := range polygon.Corners(mat.NewDense(len(c.b), 2, c.a), c.b) {
			got = append(got, corner.X, corner.Y)
		}
		numtest.Vector(t, name, got, c.want...)
	}
}

// regular returns the corners of a regular polygon about a circle of the given radius.
func regular(sides int, radius float64) []r2.Vec {
	a := mat.NewDense(sides, 2, nil)
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(sides))
		a.SetRow(i, []float64{cos, sin})
	}
	return polygon.Corners(a, slices.Repeat([]float64{radius}, sides))
}

func TestRoundingLosesNoCornerAtAnyScale(t *testing.T) {
	for _, radius := range []float64{1e-9, 1, 1e9} {
		corners := regular(17, radius)
		if len(corners) != 17 {
			t.Fatalf("radius %v: %d corners, want 17", radius, len(corners))
		}
		for _, corner := range corners {
			numtest.Near(t, "distance from the centre", r2.Norm(corner)/radius, 1/math.Cos(math.Pi/17))
		}
	}
}

func TestAHundredSidesAreTheMost(t *testing.T) {
	if most, beyond := regular(100, 1), regular(101, 1); len(most) != 100 || beyond != nil {
		t.Errorf("got %d and %d corners, want 100 and none", len(most), len(beyond))
	}
}

func TestIsFiniteLooksAtBothCoordinates(t *testing.T) {
	cases := map[r2.Vec]bool{{X: 1e300, Y: -1e300}: true, {X: math.NaN()}: false, {Y: math.Inf(-1)}: false}
	for v, want := range cases {
		if polygon.IsFinite(v) != want {
			t.Errorf("IsFinite(%v) is not %v", v, want)
		}
	}
}

func TestAVeryThinPolygonKeepsItsCorners(t *testing.T) {
	sides := mat.NewDense(4, 2, []float64{1, 0, -1, 0, 0, 1, 0, -1})
	if corners := polygon.Corners(sides, []float64{1e12, 0, 1, 0}); len(corners) != 4 {
		t.Errorf("the corners are %v", corners)
	}
}
