package workshop

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

var paper = figure.Size{Width: 100, Height: 100}

// pointsOf gathers the points of the shapes with a legend, of which there must be some.
func pointsOf(t *testing.T, f *figure.Figure, legend string) []figure.Point {
	t.Helper()
	var points []figure.Point
	for _, shape := range f.Shapes {
		if shape.Legend == legend {
			points = append(points, shape.Points...)
		}
	}
	if points == nil {
		t.Fatalf("%s has no %q", f.Title, legend)
	}
	return points
}

// spans requires the shapes with a legend to fill a box.
func spans(t *testing.T, f *figure.Figure, legend string, want figure.Rect) {
	t.Helper()
	if got := figure.Around(pointsOf(t, f, legend)...); !isNearRect(got, want, 1e-6+0.003*want.Extent().Length()) {
		t.Errorf("%s spans %v, want %v", legend, got, want)
	}
}

func about(x, y, halfWidth, halfHeight float64) figure.Rect {
	return rect(x-halfWidth, y-halfHeight, x+halfWidth, y+halfHeight)
}

func has(f *figure.Figure, legend string) bool {
	return slices.ContainsFunc(f.Shapes, func(s figure.Shape) bool { return s.Legend == legend })
}

// followsLevels requires a function to be constant along each level curve, within the given box.
func followsLevels(t *testing.T, f *figure.Figure, ink figure.Ink, within figure.Rect, of func(figure.Point) float64) {
	t.Helper()
	checked := 0
	for _, shape := range f.Shapes {
		for i := 1; i < len(shape.Points) && shape.Ink == ink; i++ {
			from, to := shape.Points[i-1], shape.Points[i]
			if !within.Contains(from) || !within.Contains(to) {
				continue
			}
			checked++
			if !isNear(of(from), of(to), 0.01) {
				t.Fatalf("a level curve joins %v to %v, at the values %v and %v", from, to, of(from), of(to))
			}
		}
	}
	if checked < 10 {
		t.Errorf("only %d pieces of level curves were found", checked)
	}
}

func TestThePictureOfTheSquare(t *testing.T) {
	s, probe := surveyed(t, square, false)
	f := s.Draw(probe, Look{Pane: LevelsPane}, paper)
	halfWidth := math.Sqrt(9.0 / 40)
	spans(t, f, "probe", about(0.5, 1, 0, 0))
	spans(t, f, "centre", about(1, 1, 0, 0))
	spans(t, f, "Dikin r=1", about(0.5, 1, halfWidth, math.Sqrt(0.5)))
	if arrow := pointsOf(t, f, "worst direction"); !isNear(math.Abs(arrow[1].X-0.5), halfWidth, 1e-4) {
		t.Errorf("the worst direction is %v", arrow)
	}
	set := f.Shapes[0]
	if set.Kind != figure.Area || !isNearRect(figure.Around(set.Points...), rect(0, 0, 2, 2), 0.02) {
		t.Errorf("the lowest shape is %+v", set)
	}
	followsLevels(t, f, figure.Level, rect(0.2, 0.2, 1.8, 1.8), func(p figure.Point) float64 {
		return -math.Log(p.X * (2 - p.X) * p.Y * (2 - p.Y))
	})
	const outerLegend = "outer r=1+3ϑ: holds the set"
	if f.XLabel != "x" || f.YLabel != "y" || f.Note != "" || has(f, outerLegend) {
		t.Errorf("got the labels %q and %q, and the note %q", f.XLabel, f.YLabel, f.Note)
	}

	f = s.Draw(probe, Look{Pane: LevelsPane, Outer: true}, paper)
	radius := 13 * math.Sqrt(0.5)
	spans(t, f, outerLegend, about(1, 1, radius, radius))
	if !isNearRect(f.Window, about(1, 1, 1.05*radius, 1.05*radius), 0.05) {
		t.Errorf("the window is %v", f.Window)
	}
}

func TestASliceIsNamedAndAStripIsClosedFarAway(t *testing.T) {
	b := open(t, cube, "")
	f := b.NewSurvey(t.Context(), b.Start).Draw(b.Read(b.Start), Look{}, paper)
	if f.Note != "the slice z = 1" || has(f, "centre") {
		t.Errorf("the note is %q", f.Note)
	}
	b = open(t, "0 <= x <= 2; 0*y <= 1; start x = 1, y = 0", "")
	f = b.NewSurvey(t.Context(), b.Start).Draw(b.Read(b.Start), Look{}, paper)
	ellipse := figure.Around(pointsOf(t, f, "Dikin r=1")...).Extent()
	if !isNear(ellipse.X, math.Sqrt2, 0.01) || !isNear(ellipse.Y/b.home.Extent().Length(), 2000, 10) {
		t.Errorf("the strip's ellipse measures %v", ellipse)
	}
}

func TestAHeatMapPutsEachPointInTheBandOfItsRatio(t *testing.T) {
	bands := map[string][2]float64{
		"≤ ¼": {0, 0.25}, "≤ ½": {0.25, 0.5}, "≤ ¾": {0.5, 0.75}, "≤ 1": {0.75, 1.0001},
		"> 1": {1, 1.1}, "> 1.1": {1.1, 1.5}, "> 1.5": {1.5, math.Inf(1)},
	}
	// For x − ln x, λ² = (x − 1)².
	s, probe := surveyed(t, "F = x - log(x) + y - log(y)", false)
	f := s.Draw(probe, Look{Pane: SlopePane}, paper)
	cell := figure.Point{X: s.window.Extent().X / 71, Y: s.window.Extent().Y / 55}
	area, previous := 0.0, figure.Heat+6
	for _, shape := range f.Shapes {
		band, isHeat := bands[shape.Legend]
		if !isHeat {
			continue
		}
		box := figure.Around(shape.Points...)
		for _, p := range []figure.Point{box.Min.Plus(cell.Times(0.5)), box.Max.Minus(cell.Times(0.5))} {
			if ratio := (math.Pow(p.X-1, 2) + math.Pow(p.Y-1, 2)) / 2; ratio < band[0] || ratio > band[1] {
				t.Fatalf("%v has the ratio %v, and lies in %s", p, ratio, shape.Legend)
			}
		}
		if shape.Ink > previous || (shape.Ink == figure.Heat) != (shape.Legend == "≤ ¼") {
			t.Fatalf("%s has the ink %v, after %v", shape.Legend, shape.Ink, previous)
		}
		previous = shape.Ink
		area += box.Extent().X * box.Extent().Y
	}
	if want := s.window.Max.X * s.window.Max.Y; !isNear(area/want, 1, 0.05) || f.Title != "λ²/ϑ" {
		t.Errorf("%s covers %v of %v", f.Title, area, want)
	}
	// Its concordance is 1 everywhere.
	if f := s.Draw(probe, Look{Pane: ConcordancePane}, paper); !has(f, "≤ 1") || has(f, "> 1") || has(f, "levels of F") {
		t.Errorf("the concordance has the legend %v", f.Legend())
	}
}

func TestWhereAFunctionIsNotConvexItIsHottest(t *testing.T) {
	s, probe := surveyed(t, "F = log(x) + log(y)", false)
	if f := s.Draw(probe, Look{Pane: SlopePane}, paper); !has(f, "> 1.5") || has(f, "Dikin r=1") {
		t.Errorf("the legend is %v", f.Legend())
	}
}

// isGraphOf requires the points with a legend to lie on a function's graph.
func isGraphOf(t *testing.T, f *figure.Figure, legend string, of func(x float64) float64) {
	t.Helper()
	for _, p := range pointsOf(t, f, legend) {
		if !isNear(p.Y, of(p.X), 1e-6) {
			t.Fatalf("%s passes %v, want the height %v", legend, p, of(p.X))
		}
	}
}

func TestTheGraphOfOneVariable(t *testing.T) {
	s, probe := surveyed(t, interval, false)
	value := func(x float64) float64 { return -math.Log(x * (2 - x)) }
	f := s.Draw(probe, Look{Pane: LevelsPane}, paper)
	isGraphOf(t, f, "F", value)
	spans(t, f, "probe", about(0.5, value(0.5), 0, 0))
	// The highest 6% of the values lie within 0.06 of an end. They are left out, and 15% is added each way.
	top := value(0.06)
	if !isNearRect(f.Window, rect(-0.2, -0.15*top, 2.2, 1.15*top), 0.1) {
		t.Errorf("the window is %v", f.Window)
	}
	thickness := 0.03 * f.Window.Extent().Y
	spans(t, f, "Dikin r=1", about(0.5, f.Window.Min.Y+1.5*thickness, math.Sqrt(9.0/40), thickness))
	domain := figure.Around(f.Shapes[0].Points...)
	if !isNearRect(domain, rect(0, f.Window.Min.Y, 2, f.Window.Max.Y), 0.01) {
		t.Errorf("the domain is shaded over %v", domain)
	}

	f = s.Draw(probe, Look{Pane: ConjugatePane}, paper)
	isGraphOf(t, f, "slope s", func(x float64) float64 { return value(0.5) - 4.0/3*(x-0.5) })

	f = s.Draw(probe, Look{Pane: ConcordancePane}, paper)
	isGraphOf(t, f, "ratio", concordanceOfSide)
	spans(t, f, "the bound", rect(-0.2, 1, 2.2, 1))
	spans(t, s.Draw(probe, Look{Pane: SlopePane}, paper), "probe", about(0.5, 0.4/2, 0, 0))
}

func TestTheTransformOfOneVariable(t *testing.T) {
	s, probe := surveyed(t, "x >= 0; start x = 2", true)
	conjugate := func(slope float64) float64 { return -1 - math.Log(-slope) }
	f := s.DrawConjugate(probe, paper)
	isGraphOf(t, f, "F*", conjugate)
	spans(t, f, "s = F′(probe)", about(-0.5, conjugate(-0.5), 0, 0))
	isGraphOf(t, f, "slope x", func(slope float64) float64 { return conjugate(-0.5) + 2*(slope+0.5) })
}

func TestTheTransformOfTwoVariables(t *testing.T) {
	s, _ := surveyed(t, "x^2 + y^2 <= 1", true)
	// At (0.3, 0.4) the gradient is 2x/0.75, and the Hessian 2I/0.75 + 4xxᵀ/0.75².
	f := s.DrawConjugate(s.Read([]float64{0.3, 0.4}), paper)
	spans(t, f, "s = F′(probe)", about(0.8, 0.8/0.75, 0, 0))
	spans(t, f, "Dikin r=1 of F*", about(0.8, 0.8/0.75, math.Sqrt(2/0.75+0.64), math.Sqrt(2/0.75+0.64/0.5625)))
	// The transform of a disc's barrier depends only on the length of the slope.
	followsLevels(t, f, figure.Level, s.slopes, func(p figure.Point) float64 { return p.Length() / 4 })
	if levels := figure.Around(pointsOf(t, f, "levels of F*")...); levels.Centre().Length() > 0.3 {
		t.Errorf("the level curves span %v", levels)
	}
}
