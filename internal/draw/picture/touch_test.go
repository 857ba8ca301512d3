package picture

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

const touchLegend = "only touches the set"

func boxWith(t *testing.T, constraints string, view View) Picture {
	t.Helper()
	run := staged(t, box+constraints, []float64{2, 2.5}, []float64{5 - 1e-10, 4 - 1e-10})
	run.Landmarks = inBox(t).Run.Landmarks
	return drawn(latest(run), view)
}

func TestAConstraintThroughACornerIsDrawnAndNamed(t *testing.T) {
	for text, edge := range map[string]func(x, y float64) float64{
		"extra: x + y <= 9":         func(x, y float64) float64 { return x + y - 9 },
		"extra: 0.1x + 0.7y <= 3.3": func(x, y float64) float64 { return 0.1*x + 0.7*y - 3.3 },
		"extra: x - y <= 3":         func(x, y float64) float64 { return x - y - 3 },
		"extra: x^2 + y^2 <= 41":    func(x, y float64) float64 { return math.Hypot(x, y) - math.Sqrt(41) },
	} {
		p := boxWith(t, text, View{})
		named(p.Figure, touchLegend).lieOn(t, 1e-3, edge)
		if names := captions(p.Figure, "extra"); len(names) != 1 {
			t.Errorf("%s is named by %v", text, names)
		}
		expectNear(t, text, inked(p.Figure, figure.Line, figure.Boundary).length(), 12, 0.02)
	}
}

func TestItIsStillDrawnDeepInTheCorner(t *testing.T) {
	// The axes then measure from the iterate.
	p := boxWith(t, "0.1x + 0.7y <= 3.3", View{Zoom: 28})
	named(p.Figure, touchLegend).lieOn(t, 1e-13, func(x, y float64) float64 { return 0.1*x + 0.7*y - 0.8e-10 })
}

func TestAConstraintThatMissesOrCutsTheCornerDoesNotTouch(t *testing.T) {
	for _, text := range []string{"x + y <= 9.001", "x + y <= 8.999", "x^2 + y^2 <= 42"} {
		named(boxWith(t, text, View{}).Figure, touchLegend).pass(t)
	}
}

func TestATangentTouchesADisc(t *testing.T) {
	run := staged(t, "minimize x\nx^2 + y^2 <= 1\n3x + 4y <= 5", []float64{0.5, 0})
	run.Landmarks.Optimum = []float64{-1, 0}
	named(drawn(latest(run), View{}).Figure, touchLegend).lieOn(t, tolerance, func(x, y float64) float64 {
		return 3*x + 4*y - 5
	})
}

func TestARepeatedEdgeIsCounted(t *testing.T) {
	p := boxWith(t, "x <= 5\n0.3x <= 1.5\ny >= 2", View{})
	named(p.Figure, touchLegend).pass(t)
	for _, label := range []string{"right (×3)", "bottom (×2)", "top", "left"} {
		if len(captions(p.Figure, label)) != 1 {
			t.Errorf("no edge is named %q: %v", label, inked(p.Figure, figure.Caption, figure.Quiet))
		}
	}
}

func TestATrueEdgeIsNeverSaidOnlyToTouchHoweverShortItLooks(t *testing.T) {
	for _, text := range []string{
		box + "x + y <= 8.99999999",
		"maximize 1e-6x + 1e6y\n0 <= x <= 4e6\n0 <= y <= 3e-6\nstart x = 2, y = 1e-6",
	} {
		run := solved(t, text)
		for _, zoom := range []int{0, LeastZoom} {
			named(drawn(At(run, 0), View{Zoom: zoom}).Figure, touchLegend).pass(t)
		}
	}
}
