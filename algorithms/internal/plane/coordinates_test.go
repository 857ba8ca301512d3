package plane_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/linalg"
)

// line is (1, 2, 3) + u·(1.2, 0, 3.2), which has length 1 in the units (2, 1, 4).
func line() plane.Coordinates {
	basis := linalg.Column([]float64{1.2, 0, 3.2})
	return plane.Coordinates{Variables: 2, Origin: []float64{1, 2, 3}, Basis: basis, Units: []float64{2, 1, 4}}
}

func TestCoordinatesOfALine(t *testing.T) {
	c, u := line(), []float64{5}
	numtest.Vector(t, "full", c.Full(u), 7, 2, 19)
	numtest.Vector(t, "user", c.User(u), 7, 2)
	numtest.Vector(t, "direction", c.UserDirection(u), 6, 0)
	numtest.Vector(t, "row", c.Row(2, 1), 3.2)
	numtest.Vector(t, "gradient", c.Pull([]float64{5, 9, 10}), 38)
	numtest.Vector(t, "gradients", numtest.Entries(c.PullRows(linalg.FromRows([]float64{5, 9, 10}))), 38)
	numtest.Vector(t, "home", c.Home(), 0)
	// In the units, (1.6, 7, −2.4) is normal to the line.
	numtest.Vector(t, "nearest", c.Nearest([]float64{7 + 1.6, 2 + 7, 19 - 2.4}), 5)
	if c.PullRows(nil) != nil {
		t.Error("no rows became some")
	}
}

func TestWithoutABasisTheCoordinatesAreTheProblems(t *testing.T) {
	c, u := plane.Coordinates{Variables: 1, Origin: []float64{8, 9}}, []float64{3, 4}
	numtest.Vector(t, "user", c.User(u), 3)
	numtest.Vector(t, "direction", c.UserDirection(u), 3)
	numtest.Vector(t, "row", c.Row(1, 2), 0, 1)
	numtest.Vector(t, "gradient", c.Pull(u), 3, 4)
	numtest.Vector(t, "gradients", numtest.Entries(c.PullRows(linalg.FromRows(u))), 3, 4)
	numtest.Vector(t, "nearest", c.Nearest(u), 3, 4)
	numtest.Vector(t, "home", c.Home(), 8, 9)
	numtest.Vector(t, "restricted", c.Restricted(linalg.Column([]float64{0, 1})).Full([]float64{2}), 8, 11)
	numtest.Vector(t, "padded", c.Padded(2, 1).Full([]float64{3, 4, 100}), 3, 4)
}

func TestRestrictingAndPaddingKeepTheOrigin(t *testing.T) {
	numtest.Vector(t, "restricted", line().Restricted(linalg.Column([]float64{-1})).Full([]float64{-5}), 7, 2, 19)
	numtest.Vector(t, "padded", line().Padded(1, 2).Full([]float64{5, 100, 100}), 7, 2, 19)
}

func TestAnEllipsoidIsMappedToTheUsersVariables(t *testing.T) {
	metric, _ := linalg.NewMetric(linalg.Column([]float64{2}))
	e := line().Ellipsoid([]float64{5}, metric)
	numtest.Vector(t, "centre", e.Centre, 7, 2)
	numtest.Vector(t, "shape", numtest.Shape(e), 0.36, 0, 0, 0)
}

func TestWithUnitsRoundingIsTakenAtEachCoordinatesScale(t *testing.T) {
	// The columns have the lengths 2 and 5, and the sine of their angle is 0.8.
	metric, _ := linalg.NewMetric(mat.NewDense(2, 2, []float64{2, 3, 0, 4}))
	g := []float64{6, 20}
	numtest.Near(t, "plain", plane.Coordinates{}.RoundingOf(metric, g)/linalg.Epsilon, math.Hypot(6, 20)/2)
	numtest.Near(t, "with units", plane.Coordinates{Units: []float64{1, 1}}.RoundingOf(metric, g)/linalg.Epsilon, 5/0.8)
}

func TestLinesTellAFaintTermFromRounding(t *testing.T) {
	// The columns span (1, 1, 0) and (0, 0, 1) in the units, turned so as to mix them.
	const s = math.Sqrt2 / 2
	units := []float64{1e6, 4e6, 1, 1}
	basis := mat.NewDense(4, 3, []float64{
		1e6 * 0.6 * s, 1e6 * 0.8 * s, 0,
		4e6 * 0.6 * s, 4e6 * 0.8 * s, 0,
		-0.8, 0.6, 0,
		0, 0, 0,
	})
	lines := plane.NewLines(plane.Coordinates{Basis: basis, Units: units})
	for name, c := range map[string]struct {
		row  model.Affine
		want bool
	}{
		"a constant":             {numtest.Row(0, 0, 0, 0, 5), false},
		"a fixed coordinate":     {numtest.Row(0, 0, 0, 1, 0), false},
		"terms that cancel":      {numtest.Row(4, -1, 0, 0, 0), false},
		"all but rounding":       {numtest.Row(4+1e-11, -1, 0, 0, 0), false},
		"a small imbalance":      {numtest.Row(4+1e-8, -1, 0, 0, 0), true},
		"a faint term by itself": {numtest.Row(0, 0, 1e-30, 0, 0), true},
		"a faint term beside":    {numtest.Row(4, -1, 1e-8, 0, 0), true},
	} {
		if lines.Change(c.row) != c.want {
			t.Errorf("%s: Change is not %v", name, c.want)
		}
	}
}
