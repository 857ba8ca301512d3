package picture

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

const shadowLegend = "shadow of the set"

// inSpace returns a sheet of a problem in x, y and z, whose key points are 1 apart.
func inSpace(t *testing.T, constraints string) *Sheet {
	t.Helper()
	run := staged(t, "minimize x + y + z\n"+constraints, []float64{2, 3, 0.5})
	run.Landmarks.Optimum = []float64{1, 2, 0}
	sheet := NewSheet(run)
	sheet.Solid = false
	return sheet
}

func shadowOn(t *testing.T, sheet *Sheet, view View) shapes {
	t.Helper()
	if cast := sheet.Caster(); cast != nil {
		sheet.Shadow = cast(t.Context())
	}
	return named(sheet.Draw(latest(sheet.Run), view, size).Figure, shadowLegend)
}

const tetrahedron = "x >= 1\ny >= 2\nz >= 0\nx + 2y + 4z <= 9"

func TestTheShadowOfATetrahedronIsATriangle(t *testing.T) {
	sheet := inSpace(t, tetrahedron)
	named(sheet.Draw(latest(sheet.Run), View{}, size).Figure, shadowLegend).pass(t)
	edges := shadowOn(t, sheet, View{})
	edges.haveCorners(t, 1, 2, 5, 2, 1, 4)
	expectNear(t, "its length", edges.length(), 6+math.Sqrt(20), tolerance)
	if sheet.Caster() != nil || len(sheet.Run.Problem().Constraints) != 4 {
		t.Errorf("%d constraints afterwards", len(sheet.Run.Problem().Constraints))
	}

	side := inSpace(t, tetrahedron)
	side.Pair = [2]int{0, 2}
	shadowOn(t, side, View{}).haveCorners(t, 1, 0, 5, 0, 1, 1)
}

func TestAnUnboundedShadowHasNoEdgeWhereItWasCutOff(t *testing.T) {
	edges := shadowOn(t, inSpace(t, "x >= 1\ny >= 2\n0 <= z <= 1"), View{Zoom: -4})
	edges.lieOn(t, tolerance, func(x, y float64) float64 { return min(x-1, y-2) })
	edges.midpoints().lieOn(t, tolerance, func(x, y float64) float64 { return min(x-1, y-2) })
	if box := figure.Around(edges.points()...); box.Max.X < 5 || box.Max.Y < 5 {
		t.Errorf("the edges span only %v", box)
	}
}

func TestTheShadowOfABallIsADiscUntilItIsTooCoarse(t *testing.T) {
	sheet := inSpace(t, "(x - 2)^2 + (y - 3)^2 + z^2 <= 2")
	rim := shadowOn(t, sheet, View{})
	rim.lieOn(t, 1e-4, func(x, y float64) float64 { return math.Hypot(x-2, y-3) - math.Sqrt2 })
	expectNear(t, "its length", rim.length(), 2*math.Pi*math.Sqrt2, 0.02)
	area := inked(sheet.Draw(latest(sheet.Run), View{Zoom: 8}, size).Figure, figure.Area, figure.Region)
	area.pass(t)
}

func TestAnEmptySetCastsNoShadowAndAPlaneNeedsNone(t *testing.T) {
	shadowOn(t, inSpace(t, "x + z >= 1\nx + z <= 0"), View{}).pass(t)
	if NewSheet(inBox(t).Run).Caster() != nil {
		t.Error("a plane problem casts a shadow")
	}
}

func TestAmongManyVariablesThoseThatMoveFurthestAreShown(t *testing.T) {
	for count, want := range map[int][2]int{12: {0, 1}, 13: {4, 9}} {
		names := make([]string, count)
		for i := range names {
			names[i] = fmt.Sprint("x", i)
		}
		start, end := make([]float64, count), make([]float64, count)
		start[2], end[2], end[4], end[9] = 50, 51, 2, -3
		run := staged(t, "minimize "+strings.Join(names, " + "), start)
		run.Landmarks.Optimum = end
		if got := NewSheet(run).Pair; got != want {
			t.Errorf("of %d variables: %v, want %v", count, got, want)
		}
	}
}
