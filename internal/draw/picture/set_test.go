package picture

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
)

func TestABoxIsDrawnWithItsCentrePathAndOptimum(t *testing.T) {
	p := drawn(At(solved(t, box+"method long-step"), 0), View{})
	expectBox(t, p.Window, 0.68, 1.84, 5.32, 4.16)
	expectText(t, p.XLabel+" "+p.YLabel+" "+p.Note, "x y ")
	inked(p.Figure, figure.Area, figure.Region).haveCorners(t, 1, 2, 5, 2, 5, 4, 1, 4)
	expectNear(t, "the boundary's length", inked(p.Figure, figure.Line, figure.Boundary).length(), 12, tolerance)
	named(p.Figure, "iterate").pass(t, 2, 2.5)
	named(p.Figure, "centre").pass(t, 3, 3)
	named(p.Figure, "optimum").pass(t, 5, 4)

	// On the path, 1/(r − u) − 1/(r + u) = t for each coordinate u from the centre, with r = 2 and 1.
	// So t = 2u/(4 − u²) for x, and y − 3 = t/(1 + √(1 + t²)).
	path := named(p.Figure, "central path")
	path.lieOn(t, 1e-3, func(x, y float64) float64 {
		top, bottom := 2*(x-3), 4-(x-3)*(x-3)
		return y - 3 - top/(bottom+math.Hypot(top, bottom))
	})
	expectNear(t, "the path's width", figure.Around(path.points()...).Extent().X, 2, 0.02)
}

func TestAConstraintIsNamedOutsideTheMiddleOfItsEdge(t *testing.T) {
	const dot = 0.0232
	p := drawn(inBox(t), View{})
	for label, want := range map[string][]float64{
		"left":   {1, 3, 1 - dot, 3},
		"right":  {5, 3, 5 + dot, 3},
		"bottom": {3, 2, 3, 2 - dot},
		"top":    {3, 4, 3, 4 + dot},
	} {
		captions(p.Figure, label).pass(t, want...)
	}
}

func captions(f figure.Figure, text string) shapes {
	return where(f.Shapes, func(s figure.Shape) bool { return s.Kind == figure.Caption && s.Text == text })
}

func TestAShortEdgeHasNoName(t *testing.T) {
	// A name needs 14 dots, or 0.325. The cuts are 0.2√2 and 0.3√2 long.
	m := latest(staged(t, box+"short: x + y >= 3.2\nlong: x + y <= 8.7", []float64{2, 3}, []float64{2, 3}))
	m.Run.Landmarks.Centre = []float64{3, 3}
	p := drawn(m, View{})
	if short, long := len(captions(p.Figure, "short")), len(captions(p.Figure, "long")); short != 0 || long != 1 {
		t.Errorf("the short edge has %d names, and the long one %d", short, long)
	}
}

func TestACurvedSetIsTracedToAThirdOfADot(t *testing.T) {
	run := staged(t, "minimize x\narc: (x - 3)^2 + (y - 1)^2 <= 4\ny >= 1", []float64{2, 2})
	run.Landmarks.Centre = []float64{3, 2}
	p := drawn(latest(run), View{})
	const third = 0.0232 / 3
	boundary := inked(p.Figure, figure.Line, figure.Boundary)
	expectNear(t, "the boundary's length", boundary.length(), 2*math.Pi+4, 0.02)
	for _, middle := range boundary.midpoints().points() {
		if middle.Y > 1+tolerance {
			expectNear(t, "the radius", math.Hypot(middle.X-3, middle.Y-1), 2, third)
		}
	}
	names := captions(p.Figure, "arc")
	if len(names) != 1 || names[0].Points[0].Minus(point{X: 3, Y: 3}).Length() > 2*third {
		t.Errorf("the arc is named by %v", names)
	}
}

func TestAnUnboundedSetIsShownAboutItsKeyPoints(t *testing.T) {
	run := staged(t, "minimize x + y\nx >= 1\ny >= 2", []float64{3, 3})
	run.Landmarks.Optimum = []float64{1, 2}
	// The key points make a square of side 2 about (2, 2.5), which grows by 1.9.
	p := drawn(latest(run), View{})
	expectBox(t, p.Window, -1.8, 0.6, 5.8, 4.4)
	inked(p.Figure, figure.Line, figure.Boundary).haveCorners(t, 1, 4.4, 1, 2, 5.8, 2)

	run.Landmarks = &facts.Landmarks{Optimum: []float64{1, 2}, Ball: &facts.Ball{Centre: []float64{3, 4}, Radius: 2}}
	p = drawn(latest(run), View{})
	expectBox(t, p.Window, -1.8, 1.1, 5.8, 4.9)
	named(p.Figure, "added ball").lieOn(t, tolerance, func(x, y float64) float64 { return math.Hypot(x-3, y-4) - 2 })
}

func TestKeyPointsThatCoincideGiveNoScale(t *testing.T) {
	run := staged(t, "minimize x^2 + y^2", []float64{3, 4})
	run.Landmarks.Optimum = []float64{3 + 3e-6, 4}
	p := drawn(latest(run), View{})
	expectNear(t, "the window's height", p.Window.Extent().Y, 1.9*10, 1e-3)
	inked(p.Figure, figure.Area, figure.Region).pass(t)
}

func TestTheWholePictureFollowsNewLandmarks(t *testing.T) {
	run := staged(t, "minimize x + y\nx >= 1\ny >= 2", []float64{3, 3})
	sheet := NewSheet(run)
	sheet.Draw(latest(run), View{}, size)
	run.Landmarks = &facts.Landmarks{Optimum: []float64{1, 2}}
	expectBox(t, sheet.Draw(latest(run), View{}, size).Window, -1.8, 0.6, 5.8, 4.4)
}

func TestTheDomainOfTheObjectiveIsASetToo(t *testing.T) {
	run := staged(t, "minimize x - log(x - 1) + y^2", []float64{4, 1})
	run.Landmarks.Optimum = []float64{2, 0}
	p := drawn(latest(run), View{})
	inked(p.Figure, figure.Line, figure.Boundary).lieOn(t, 0.01, func(x, _ float64) float64 { return x - 1 })
	area := figure.Around(inked(p.Figure, figure.Area, figure.Region).points()...)
	if math.Abs(area.Min.X-1) > 0.01 || !near(area.Max, p.Window.Max) {
		t.Errorf("the set covers %v", area)
	}
}

func TestAnEqualityIsALineAcrossTheSet(t *testing.T) {
	run := staged(t, box+"level: y = 2.5", []float64{2, 2.5})
	run.Landmarks.Centre = []float64{3, 2.5}
	p := drawn(latest(run), View{})
	inked(p.Figure, figure.Area, figure.Region).haveCorners(t, 1, 2, 5, 2, 5, 4, 1, 4)
	inked(p.Figure, figure.Line, figure.Boundary)[4:].haveCorners(t, 0.68, 2.5, 5.32, 2.5)
	if got := captions(p.Figure, "level"); len(got) != 1 || !near(got[0].Points[0], point{X: 3, Y: 2.5}) {
		t.Errorf("it is named by %v", got)
	}
}

func TestAnEmptySetShowsTheConstraintsThatContradictEachOther(t *testing.T) {
	run := staged(t, "minimize x\nx^2 + y^2 <= 1\nwall: 2x >= 8\ny <= 2", []float64{0, 0})
	run.Outcome = &algorithms.Outcome{Weights: []float64{0.5, 0.5, 1e-9}}
	// With the feet (4, 0) and (0, 2), the key points make a square of side 4 about (2, 1).
	p := drawn(latest(run), View{})
	expectBox(t, p.Window, -5.6, -2.8, 9.6, 4.8)
	guilty := named(p.Figure, "cannot all hold")
	expectNear(t, "what is red", inked(p.Figure, figure.Line, figure.Bad).length(), guilty.length(), 0)
	expectNear(t, "the length of the circle and the wall", guilty.length(), 2*math.Pi+7.6, 0.05)
	inked(p.Figure, figure.Line, figure.Boundary).haveCorners(t, -5.6, 2, 9.6, 2)
	captions(p.Figure, "wall").pass(t, 4, 1, 4.076, 1)
}

func TestTheTitleSaysWhatIsSoughtAndWhichWay(t *testing.T) {
	for text, want := range map[string]string{
		"maximize x + y":         "maximize x + y ↗",
		"minimize x + y":         "minimize x + y ↙",
		"minimize 9x + y":        "minimize 9x + y ←",
		"minimize 2x - 3y":       "minimize 2x - 3y ↖",
		"maximize x - 9y":        "maximize x - 9y ↓",
		"minimize x^2 + y":       "minimize x^2 + y",
		"minimize x + y + z":     "minimize x + y + z",
		"minimize 0\nx + y <= 9": "minimize 0",
	} {
		expectText(t, drawn(latest(staged(t, text, []float64{1, 1, 1})), View{}).Title, want)
	}
	m := inBox(t)
	m.Step.Stage.Aim = "the centre"
	expectText(t, drawn(m, View{}).Title, "the centre")
}

func TestOnlyASearchForAnEllipseShowsASetThatDwarfsItsKeyPoints(t *testing.T) {
	const large = "minimize (x - 100)^2 + (y - 50)^2\n0 <= x <= 200\n0 <= y <= 100\nstart x = 99, y = 49\nmethod "
	for method, window := range map[string][]float64{
		"inscribed-ellipsoid": {-16, -8, 216, 108},
		"long-step":           {97.6, 48.55, 101.4, 50.45},
	} {
		expectBox(t, drawn(At(solved(t, large+method), 0), View{Camera: Whole}).Window, window...)
	}
}

func TestAnOutlineFollowsASetToTheEdgeOfItsWindow(t *testing.T) {
	window := figure.Around(points(1, -4, 9, 4)...)
	// The slack is undefined outside a disc of radius 2, of which the window holds 240°.
	slack := func(p point) float64 { return math.Sqrt(4 - (p.X-2)*(p.X-2) - p.Y*p.Y) }
	got := shapes(Outline(slack, window, point{X: 2}))
	if got[0].Kind != figure.Area || math.Abs(figure.Around(got[0].Points...).Min.X-1) > tolerance {
		t.Errorf("the first shape is %v", got[0])
	}
	got[1:].lieOn(t, 1e-3, func(x, y float64) float64 { return math.Hypot(x-2, y) - 2 })
	expectNear(t, "the arc's length", got[1:].length(), 8*math.Pi/3, 0.03)
}

func TestAnOutlineFindsASetThatItsHintMisses(t *testing.T) {
	window := figure.Around(points(1, -4, 9, 4)...)
	disc := func(p point) float64 { return 0.4 - math.Hypot(p.X-8.5, p.Y-1.5) }
	got := shapes(Outline(disc, window, point{X: 2}))
	got.lieOn(t, 1e-3, func(x, y float64) float64 { return disc(point{X: x, Y: y}) })
	if none := Outline(func(point) float64 { return -1 }, window, point{X: 2}); none != nil {
		t.Errorf("an empty set has the shapes %v", none)
	}
}
