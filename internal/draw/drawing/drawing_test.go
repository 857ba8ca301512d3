package drawing

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/scenarios"
)

// drawn returns the figure of some draw statements at x = 2, y = 3.
func drawn(t *testing.T, statements string, others ...[]float64) figure.Figure {
	t.Helper()
	scenario, err := scenarios.Parse("test", "minimize x + y\n"+statements)
	if err != nil {
		t.Fatal(err)
	}
	var s sketch.Sketch
	scenario.Illustrate(&s)
	return At(&s, []float64{2, 3}, others...)
}

func points(coordinates ...float64) []figure.Point {
	var list []figure.Point
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, figure.Point{X: pair[0], Y: pair[1]})
	}
	return list
}

func TestEachStatementBecomesItsShapes(t *testing.T) {
	const moving, fixed = figure.FirstRun, figure.Boundary
	for statement, want := range map[string][]figure.Shape{
		`point (x, y), (0, 1), text = "P"`: {
			{Kind: figure.Marker, Ink: moving, Points: points(2, 3, 0, 1), Text: "●"},
			{Kind: figure.Caption, Ink: moving, Points: points(2, 3), Text: "P"},
		},
		`line (0, 0), (1, 2), style = dashed, label = "wall"`: {
			{Kind: figure.Dashed, Ink: fixed, Points: points(0, 0, 1, 2), Legend: "wall"},
		},
		`line (0, 0), (1, 2), (5, 0), style = dotted, text = "bend"`: {
			{Kind: figure.Dotted, Ink: fixed, Points: points(0, 0, 1, 2, 5, 0)},
			{Kind: figure.Caption, Ink: fixed, Points: points(1, 2), Text: "bend"},
		},
		`arrow (0, 1), (x, y), value = x/y`: {
			{Kind: figure.Arrow, Ink: moving, Points: points(0, 1, 2, 3)},
			{Kind: figure.Caption, Ink: moving, Points: points(1, 2), Text: "0.6667"},
		},
		`polygon (0, 0), (x, 0), (0, y)`: {
			{Kind: figure.Area, Ink: figure.Region, Points: points(0, 0, 2, 0, 0, 3)},
			{Kind: figure.Line, Ink: moving, Points: points(0, 0, 2, 0, 0, 3, 0, 0)},
		},
		`text (1, 0), text = "area", value = -x*y`: {
			{Kind: figure.Text, Ink: moving, Points: points(1, 0), Text: "area = -6"},
		},
		`text (1, 0), value = x/100000`: {{Kind: figure.Text, Ink: moving, Points: points(1, 0), Text: "0"}},
	} {
		if got := drawn(t, "draw "+statement).Shapes; !reflect.DeepEqual(got, want) {
			t.Errorf("%s:\n got %v\nwant %v", statement, got, want)
		}
	}
}

func TestCurvesAndEllipsesPassThroughTheirQuarterPoints(t *testing.T) {
	for statement, quarters := range map[string][]figure.Point{
		"curve s in [1, 5]: (s, x*s^2)":    points(1, 2, 2, 8, 3, 18, 4, 32, 5, 50),
		"ellipse (x, y), [[4, 1], [0, 2]]": points(6, 3, 3, 5, -2, 3, 1, 1, 6, 3),
	} {
		curve := drawn(t, "draw "+statement).Shapes[0].Points
		for i, want := range quarters {
			if got := curve[i*(len(curve)-1)/4]; !(got.Minus(want).Length() < 1e-12) {
				t.Errorf("%s: after %d quarters at %v, want %v", statement, i, got, want)
			}
		}
	}
}

func TestAWidthIsCappedAndAVanishedBarIsAGhost(t *testing.T) {
	ghost := figure.Shape{Kind: figure.Dotted, Ink: figure.Faint}
	for width, want := range map[string]figure.Shape{
		"y":           {Ink: figure.FirstRun, Weight: 3},
		"100y":        {Ink: figure.FirstRun, Weight: 12},
		"x/10":        ghost,
		"sqrt(x - y)": ghost,
	} {
		want.Points = points(0, 0, 1, 1)
		if got := drawn(t, "draw line (0, 0), (1, 1), width = "+width).Shapes[0]; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v, want %v", width, got, want)
		}
	}
}

func TestWhatMovesIsColouredByItsLabel(t *testing.T) {
	labels := []string{"", "a", "b", "", "a", "c", "d", "e", "f", "g"}
	colours := []figure.Ink{0, 0, 1, 1, 0, 2, 3, 4, 5, 0}
	var text strings.Builder
	text.WriteString("draw point (0, 0), label = \"still\"\n")
	for _, label := range labels {
		fmt.Fprintf(&text, "draw point (x, y), label = %q\n", label)
	}
	shapes := drawn(t, text.String()).Shapes[1:]
	for i, colour := range colours {
		if shapes[i].Ink != figure.FirstRun+colour {
			t.Errorf("item %d has ink %d, want that of run %d", i, shapes[i].Ink, colour)
		}
	}
}

func TestTheWindowHoldsTheOtherPointsUnlessItIsGiven(t *testing.T) {
	const line = "draw line (0, -1), (x, y)\n"
	// With (8, 0), the box runs from (0, −1) to (8, 3). It grows by a quarter.
	for statements, want := range map[string][]figure.Point{
		line:                                 points(-1, -1.5, 9, 3.5),
		line + "draw window (x, 0), (-1, 7)": points(-1, 0, 2, 7),
	} {
		if got := drawn(t, statements, []float64{8, 0}, nil).Window; got.Min != want[0] || got.Max != want[1] {
			t.Errorf("%q: %v, want %v", statements, got, want)
		}
	}
}

func TestAxesAreShownAndMayDifferInScaleOnlyIfLabelled(t *testing.T) {
	if f := drawn(t, "draw point (x, y)"); !f.Bare || f.Stretched {
		t.Errorf("without axes: %+v", f)
	}
	f := drawn(t, "draw title \"Market\"\ndraw axes \"amount\", \"price\"")
	if f.Bare || !f.Stretched || f.Title != "Market" || f.XLabel != "amount" || f.YLabel != "price" {
		t.Errorf("with axes: %+v", f)
	}
}
