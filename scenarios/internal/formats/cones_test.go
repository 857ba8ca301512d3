package formats_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/formats"
)

func TestSlackIsZeroOnTheBoundaryAndPositiveInside(t *testing.T) {
	inCone := func(cone string) string { return cbf("OBJSENSE/MIN/POWCONES/1 2/2/1/3/VAR/3 1/" + cone + " 3") }
	// Each point is on the boundary, and raising its first coordinate leads inside.
	for _, c := range []struct {
		format formats.Format
		text   string
		point  []float64
	}{
		{formats.CBF, inCone("Q"), []float64{5, 3, -4}},
		{formats.CBF, inCone("QR"), []float64{1, 8, -4}},
		{formats.CBF, inCone("EXP"), []float64{2 * math.E, 2, 2}},
		{formats.CBF, inCone("@0:POW"), []float64{1, 16, -8}},
		{formats.CBF, cbf("OBJSENSE/MIN/PSDVAR/1/2"), []float64{1, 2, 4}},
		{formats.LP, "min t\nst\n - t + [ 2 x^2 + y^2 ] <= 1\nend", []float64{10, 1, 3}},
	} {
		file, err := formats.Read(c.format, expr.Source{Text: c.text}, false)
		if err != nil {
			t.Fatal(err)
		}
		slack := file.Problem.Constraints[0].Slack
		onBoundary := slack(c.point)
		c.point[0]++
		inside := slack(c.point)
		if !(math.Abs(onBoundary) < 1e-12 && inside > 0.1) {
			t.Errorf("%q has slacks %v and %v", c.text, onBoundary, inside)
		}
	}
}
