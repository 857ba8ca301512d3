package panel_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/panel"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// vectors pairs up coordinates.
func vectors(xy ...float64) []r2.Vec {
	var all []r2.Vec
	for pair := range slices.Chunk(xy, 2) {
		all = append(all, r2.Vec{X: pair[0], Y: pair[1]})
	}
	return all
}

func figuresOf(t *testing.T, scene explain.Scene, count int) []figure.Figure {
	t.Helper()
	figures := panel.Of(scene)
	if len(figures) != count {
		t.Fatalf("there are %d figures, want %d", len(figures), count)
	}
	return figures
}

// drawn returns the shapes of a kind and an ink, and insists on their number.
func drawn(t *testing.T, f figure.Figure, kind figure.Kind, ink figure.Ink, count int) []figure.Shape {
	t.Helper()
	isOther := func(s figure.Shape) bool { return s.Kind != kind || s.Ink != ink }
	shapes := slices.DeleteFunc(slices.Clone(f.Shapes), isOther)
	if len(shapes) != count {
		t.Fatalf("there are %d shapes of kind %d in ink %d, want %d: %v", len(shapes), kind, ink, count, shapes)
	}
	return shapes
}

func only(t *testing.T, f figure.Figure, kind figure.Kind, ink figure.Ink) figure.Shape {
	t.Helper()
	return drawn(t, f, kind, ink, 1)[0]
}

const rounding = 1e-9

func expectPoints(t *testing.T, got []figure.Point, xy ...float64) {
	t.Helper()
	isNear := func(p figure.Point, q r2.Vec) bool { return math.Hypot(p.X-q.X, p.Y-q.Y) < rounding }
	if want := vectors(xy...); !slices.EqualFunc(got, want, isNear) {
		t.Errorf("got the points %v, want %v", got, want)
	}
}

func expectWindow(t *testing.T, f figure.Figure, left, bottom, right, top float64) {
	t.Helper()
	expectPoints(t, []figure.Point{f.Window.Min, f.Window.Max}, left, bottom, right, top)
}

func expectText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// expectCurve checks that a closed curve keeps to the set where a quadratic form is 1.
func expectCurve(t *testing.T, curve []figure.Point, form func(x, y float64) float64) {
	t.Helper()
	expectPoints(t, curve[len(curve)-1:], curve[0].X, curve[0].Y)
	for _, p := range curve {
		if math.Abs(form(p.X, p.Y)-1) > rounding {
			t.Fatalf("%v is off the curve", p)
		}
	}
}

func TestAnOrdinarySceneHasNoPanel(t *testing.T) {
	if figures := panel.Of(explain.Scene{Sentence: "A step."}); figures != nil {
		t.Errorf("got %v", figures)
	}
}

func TestTheFrameShowsThePolygonAboutTheUnitCircle(t *testing.T) {
	frame := facts.Frame{Corners: vectors(-1, -1, 3, -1, -1, 2)}
	f := figuresOf(t, explain.Scene{Frame: &frame}, 1)[0]
	expectText(t, f.Title, "In the frame Λ")
	expectPoints(t, only(t, f, figure.Area, figure.Region).Points, -1, -1, 3, -1, -1, 2)
	expectPoints(t, only(t, f, figure.Line, figure.Boundary).Points, -1, -1, 3, -1, -1, 2, -1, -1)
	expectCurve(t, only(t, f, figure.Line, figure.Ellipse).Points, func(x, y float64) float64 { return x*x + y*y })
	// The triangle's box is 4 by 3, and grows by a twentieth of that on each side.
	expectWindow(t, f, -1.2, -1.15, 3.2, 2.15)
	if f.Shapes[0].Kind != figure.Area {
		t.Error("the area covers what was drawn before it")
	}
}

func TestAFrameWithoutCornersStillHoldsTheCircle(t *testing.T) {
	f := figuresOf(t, explain.Scene{Frame: &facts.Frame{}}, 1)[0]
	drawn(t, f, figure.Area, figure.Region, 0)
	expectWindow(t, f, -1.1, -1.1, 1.1, 1.1)
}
