package picture

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// brick has its middle at the origin and its corners 3 from there. Its variables are introduced as z, y, x.
const brick = "minimize z + 2y + 3x\n-1 <= z <= 1\n-2 <= y <= 2\n-2 <= x <= 2\n"

// From the front x points right and z up, and from above x points right and y up.
var fromFront, fromAbove = View{Turn: solid.TurnOf(0, 0)}, View{Turn: solid.TurnOf(0, 90)}

// xyz lists a point in the order of the brick's variables.
func xyz(x, y, z float64) []float64 { return []float64{z, y, x} }

// withBody returns the sheet of a run, with its body built.
func withBody(t testing.TB, run *record.Run) *Sheet {
	t.Helper()
	sheet := NewSheet(run)
	sheet.Shadow = sheet.Caster()(t.Context())
	return sheet
}

// inBrick stages the last moment of a run from (1, 1, ½) through some more iterates.
func inBrick(t *testing.T, iterates ...[]float64) (*Sheet, Moment) {
	t.Helper()
	run := staged(t, brick, append([][]float64{xyz(1, 1, 0.5)}, iterates...)...)
	run.Landmarks = &facts.Landmarks{Centre: xyz(0, 0, 0), Optimum: xyz(-2, -2, -1)}
	return withBody(t, run), latest(run)
}

// withEllipsoid gives a moment an upright one about its iterate.
func withEllipsoid(m Moment, x, y, z float64) Moment {
	m.Scene.Ellipsoids = append(m.Scene.Ellipsoids, ellipsoid(m.Step.X, xyz(0, 0, z), xyz(0, y, 0), xyz(x, 0, 0)))
	return m
}

func legendsOf(f figure.Figure) []string {
	var names []string
	for _, s := range f.Shapes {
		if s.Legend != "" {
			names = append(names, s.Legend)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestASolidShowsTheSetAndTheSceneWithZUp(t *testing.T) {
	sheet, m := inBrick(t, xyz(0.5, 1, -0.5))
	m.Scene.Direction = xyz(-1, 0.5, 0.25)
	m.Scene.Marks = []explain.Mark{{Label: "target", X: xyz(-1.5, 0, 0.75)}}
	m.Scene.Legs = []explain.Leg{{Label: "leg", Points: [][]float64{xyz(1, 0, 0), xyz(1.5, 0, -0.5)}}}
	sheet.Run.Landmarks.Path = [][]float64{xyz(0, 0, 0), xyz(-2, -2, -1)}
	view := fromFront
	view.Camera = Whole
	f := sheet.Draw(withEllipsoid(withEllipsoid(m, 1, 0.1, 0.5), 0.25, 2, 0.25), view, size).Figure

	inked(f, figure.Line, figure.Boundary).haveCorners(t, -2, -1, 2, -1, 2, 1, -2, 1)
	inked(f, figure.Area, figure.Region).haveCorners(t, -2, -1, 2, -1, 2, 1, -2, 1)
	named(f, "trail").pass(t, 1, 0.5, 0.5, -0.5)
	named(f, "iterate").pass(t, 0.5, -0.5)
	named(f, "optimum").pass(t, -2, -1)
	named(f, "central path").pass(t, 0, 0, -2, -1)
	named(f, "Newton step").pass(t, 0.5, -0.5, -0.5, -0.25)
	named(f, "target").pass(t, -1.5, 0.75)
	named(f, "leg").pass(t, 1, 0, 1.5, -0.5)
	own := inked(f, figure.Line, figure.Ellipse)
	own.lieOn(t, 1e-9, func(x, z float64) float64 { return math.Hypot(x-0.5, 2*z+1) - 1 })
	other := inked(f, figure.Dashed, figure.Direction)
	other.lieOn(t, 1e-9, func(x, z float64) float64 { return math.Hypot(x-0.5, z+0.5) - 0.25 })
	if !f.Bare || f.Inset != nil || f.Note != "" {
		t.Errorf("bare: %v, inset %v, note %q", f.Bare, f.Inset, f.Note)
	}
}

func TestTheTriadNamesTheAxesThatAreNotEndOn(t *testing.T) {
	sheet, m := inBrick(t)
	f := sheet.Draw(m, fromAbove, size).Figure
	axes, names := inked(f, figure.Line, figure.Quiet), inked(f, figure.Text, figure.Quiet)
	if len(axes) != 2 || len(names) != 2 || names[0].Text != "x" || names[1].Text != "y" {
		t.Fatalf("axes %v, names %v", axes, names)
	}
	// An axis is a tenth of the picture, which is 2·3·1.03 high.
	for i, want := range points(0.618, 0, 0, 0.618) {
		way := axes[i].Points[1].Minus(axes[i].Points[0])
		if !near(way, want) || inner(names[i].Points[0].Minus(axes[i].Points[1]), want) <= 0 {
			t.Errorf("%s goes along %v, and is named at %v", names[i].Text, way, names[i].Points)
		}
	}

	tall := withBody(t, staged(t, "minimize t\n0 <= t <= 9\n0 <= a <= 1\n0 <= b <= 1", []float64{9, 0, 0}))
	f = tall.Draw(latest(tall.Run), fromFront, size).Figure
	expectText(t, inked(f, figure.Text, figure.Quiet)[1].Text, "t/8")
	silhouette := figure.Around(inked(f, figure.Area, figure.Region).points()...)
	expectNear(t, "the squeezed height", silhouette.Extent().Y, 9.0/8, 1e-9)
}

func TestEachLayerOfASolidCanBeShownAlone(t *testing.T) {
	sheet, m := inBrick(t, xyz(0, 1, 0), xyz(-1, -1, 0))
	sheet.Run.Landmarks.Path = [][]float64{xyz(0, 0, 0), xyz(-2, -2, -1)}
	m.Step = sheet.Run.Steps[1]
	m.Step.Objective, m.Step.Gap = number(t, 2), number(t, 20)
	m = withEllipsoid(m, 1, 1, 1)
	m.Scene.Direction = xyz(-1, -1, 0)
	for layer, legend := range map[string]string{
		"set": "hidden edge", "path": "central path", "centre": "centre", "optimum": "optimum", "trail": "trail",
		"direction": "Newton step", "ellipse": "ball: safe", "gap": "value now (gap 20)", "ahead": "to come",
	} {
		var view View
		if err := view.SwitchLayers("only," + layer); err != nil {
			t.Fatal(err)
		}
		want := slices.Sorted(slices.Values([]string{"iterate", legend}))
		if got := legendsOf(sheet.Draw(m, view, size).Figure); !slices.Equal(got, want) {
			t.Errorf("only %s shows %q", layer, got)
		}
	}
}

func TestTheObjectivesLevelIsASectionOfTheSolid(t *testing.T) {
	for _, objective := range []string{"minimize x + z + 5", "maximize 5 - x - z"} {
		run := staged(t, objective+"\n-2 <= x <= 2\n-1 <= z <= 1\n-2 <= y <= 2", []float64{-1, 0, 0})
		run.Landmarks.Optimum = []float64{-2, -1, 0}
		m := latest(run)
		m.Step.Objective, m.Step.Gap = number(t, run.Problem().Objective.At(m.Step.X)), number(t, 3)
		f := withBody(t, run).Draw(m, fromFront, size).Figure
		named(f, "value now (gap 3)").haveCorners(t, -2, 1, 0, -1)
		inked(f, figure.Area, figure.Band).haveCorners(t, -2, 1, 0, -1, -2, -1)
	}
}

func TestASolidKeepsItsSizeAndStaysInViewAsItTurns(t *testing.T) {
	sheet, m := inBrick(t, xyz(-1.999, -1.998, -0.999))
	m = withEllipsoid(m, 0.001, 0.002, 0.001)
	for _, view := range []View{{}, {Camera: Solid}, {Camera: Whole}, {Camera: Frame}, {Camera: Projective, Zoom: 1}} {
		first := sheet.Draw(m, view, size)
		for range 12 {
			view.Turn = view.Turn.By(47, 11)
			f := sheet.Draw(m, view, size).Figure
			if f.Window != first.Window || f.Note != first.Note || len(named(f, "iterate")) != 1 {
				t.Fatalf("%+v: the window is %v, and was %v, or the iterate is out of it", view, f.Window, first.Window)
			}
		}
	}
}

func TestTheCameraFollowsASolidsRunToItsOptimum(t *testing.T) {
	for _, distance := range []float64{1e-2, 1e-5, 1e-8} {
		sheet, m := inBrick(t, xyz(distance-2, distance-2, distance-1))
		f := sheet.Draw(withEllipsoid(m, distance, distance, distance), View{}, size).Figure
		ball := figure.Around(named(f, "ball: safe").points()...)
		share := ball.Extent().Y / f.Window.Extent().Y
		if share < 0.25 || !f.Window.Contains(ball.Min) || !f.Window.Contains(ball.Max) || len(named(f, "optimum")) != 1 {
			t.Errorf("at %v the ellipsoid takes %v of the window, or something is out of it", distance, share)
		}
		if f.Inset == nil || len(inked(*f.Inset, figure.Line, figure.Quiet)) != 9 {
			t.Errorf("at %v the inset lacks the nine edges in sight", distance)
		}
	}
}

func TestTheCamerasOfASolid(t *testing.T) {
	sheet, m := inBrick(t, xyz(-1.9, -1.9, -0.9))
	round, needle := withEllipsoid(m, 0.1, 0.1, 0.1), withEllipsoid(m, 1, 1e-5, 1e-5)
	needle.Step.Gap = number(t, 1)
	_, runaway := inBrick(t, xyz(10, 0, 0))
	closeUp := round
	closeUp.CloseUp = [][]float64{xyz(-1.9, -1.9, -0.9), xyz(-1.88, -1.9, -0.9)}
	for _, c := range []struct {
		m      Moment
		view   View
		note   string
		radius float64
	}{
		{round, View{Camera: Whole}, "", 3},
		{round, View{Camera: Whole, Zoom: 2}, "zoom ×4", 0.75},
		{round, View{Camera: Whole, Zoom: -1}, "zoom ÷2", 6},
		{round, View{Camera: Frame, Zoom: 1}, "own frame: 0.2 by 0.2 by 0.2", 1.3},
		{needle, View{}, "own frame: 2 by 2e-5 by 2e-5", 2.6},
		{withEllipsoid(m, 0.9, 0.9, 0.9), View{}, "", 3},
		{runaway, View{}, "zoom ÷4", 12},
		{closeUp, View{}, "zoom ×128", 3.0 / 128},
	} {
		f := sheet.Draw(c.m, c.view, size)
		expectNear(t, c.note+": half the height", f.Window.Max.Y, 1.03*c.radius, 1e-9)
		expectText(t, f.Note, c.note)
	}
}

func TestANoteSaysHowASolidDiffersFromTheSet(t *testing.T) {
	for constraints, want := range map[string]string{
		"":                                   "",
		"x^2 + y^2 + z^2 <= 0":               "no interior found",
		"x >= 0\ny >= 0\nz >= 0":             "set cut off",
		"x + y + z >= 3\nnorm(x, y, z) <= 1": "each constraint alone",
	} {
		run := staged(t, "minimize x + y + z\n"+constraints, []float64{0.1, 0.1, 0.1})
		expectText(t, NewSheet(run).Draw(latest(run), View{}, size).Note, "finding the set…")
		f := withBody(t, run).Draw(latest(run), View{}, size).Figure
		expectText(t, f.Note, want)
		hasCut, labels := len(named(f, "cut off here")) > 0, len(inked(f, figure.Caption, figure.Quiet))
		if hasCut != (want == "set cut off") || (labels == 2) != (want == "each constraint alone") {
			t.Errorf("%q: cut %v, %d labels", constraints, hasCut, labels)
		}
	}
}

func TestPixelsGetARounderOutlineThanDots(t *testing.T) {
	run := staged(t, "minimize x + y + z\nnorm(x, y, z) <= 1", []float64{0, 0, 0})
	sheet := withBody(t, run)
	m := withEllipsoid(latest(run), 0.9, 0.9, 0.9)
	for _, pixels := range []float64{1, 8} {
		f := sheet.Draw(m, View{}, figure.Size{Width: 400, Height: 240, PixelsPerDot: pixels}).Figure
		pixel := f.Window.Extent().Y / 240 / pixels
		for _, ink := range []figure.Ink{figure.Boundary, figure.Ellipse} {
			line := inked(f, figure.Line, ink)[0].Points
			for i := 2; i < len(line); i++ {
				chord := line[i].Minus(line[i-2])
				if height := math.Abs(chord.Cross(line[i-1].Minus(line[i-2]))) / chord.Length(); height > pixel {
					t.Fatalf("at %v to the dot, a corner stands %v pixels above its neighbours", pixels, height/pixel)
				}
			}
		}
	}
}

func TestASumOfLogarithmsIsDrawnInItsDomain(t *testing.T) {
	run := staged(t, "minimize -log(x) - log(y) - log(z) - log(2 - x - y - z)", []float64{0.1, 0.1, 0.1})
	run.Landmarks.Optimum = []float64{0.5, 0.5, 0.5}
	f := withBody(t, run).Draw(latest(run), fromFront, size).Figure
	box := figure.Around(inked(f, figure.Line, figure.Boundary).points()...)
	expectNear(t, "the tetrahedron's width", box.Extent().X, 2, 1e-4)
	expectNear(t, "its height", box.Extent().Y, 2, 1e-4)
}

func TestABodyIsBuiltAgainOnlyIfItNoLongerSuits(t *testing.T) {
	for constraints, want := range map[string][2]bool{
		"-2 <= x <= 2\n-2 <= y <= 2\n-2 <= z <= 2": {false, false},
		"norm(x, y, z) <= 1":                       {true, false},
		"x >= -1\ny >= -1\nz >= -1":                {false, true},
	} {
		run := staged(t, "minimize x + y + z\n"+constraints, []float64{0.5, 0.5, 0.5})
		run.Landmarks.Optimum = []float64{-1, 0, 0}
		sheet := withBody(t, run)
		if sheet.Caster() != nil {
			t.Errorf("%q is built twice", constraints)
		}
		run.Landmarks.Optimum = []float64{0, -0.5, 0}
		forOptimum := sheet.Caster() != nil
		run.Landmarks.Optimum, run.Steps[0].X = []float64{-1, 0, 0}, []float64{50, 0, 0}
		if got := [2]bool{forOptimum, sheet.Caster() != nil}; got != want {
			t.Errorf("%q, for another optimum and a far start: %v", constraints, got)
		}
	}
}

func TestRunsAreOverlaidOnOneSolid(t *testing.T) {
	sheet, first := inBrick(t, xyz(-1.99, -1.99, -0.99))
	_, second := inBrick(t, xyz(-1.9, -1.95, -0.9))
	moments := []Moment{withEllipsoid(first, 0.01, 0.01, 0.01), second}
	view := fromFront
	view.Camera = Whole
	f := *sheet.Overlay(moments, -1, view, size)
	inked(f, figure.Line, figure.FirstRun).pass(t, 1, 0.5, -1.99, -0.99)
	inked(f, figure.Line, figure.FirstRun+1).pass(t, 1, 0.5, -1.9, -0.9)
	inked(f, figure.Dotted, figure.FirstRun).pass(t)

	alone := *sheet.Overlay(moments, 0, fromFront, size)
	expectText(t, alone.Note, "zoom ×8")
	inked(alone, figure.Line, figure.FirstRun+1).pass(t)
	width := figure.Around(inked(alone, figure.Dotted, figure.FirstRun).points()...).Extent().X
	expectNear(t, "the ellipsoid's width", width, 0.02, 1e-3)
}

func TestTheHandleOfASolidWorksAcrossTheScreen(t *testing.T) {
	sheet, m := inBrick(t)
	p := sheet.Run.Problem()
	expectValues := func(what string, got []float64, want ...float64) {
		t.Helper()
		if !slices.Equal(got, xyz(want[0], want[1], want[2])) {
			t.Errorf("%s: z, y, x = %v, want x, y, z = %v", what, got, want)
		}
	}
	front, above := sheet.Handle(fromFront), sheet.Handle(fromAbove)
	expectValues("nudged up", front.Nudged(p, point{Y: 1}), 1, 1, 0.62)
	expectValues("nudged up, from above", above.Nudged(p, point{Y: 1}), 1, 1.12, 0.5)

	// Magnified about the start, the picture has that where it was, and is half as wide.
	zoomed := sheet.Draw(m, View{Turn: fromFront.Turn, Zoom: 1}, size)
	start := named(zoomed.Figure, "iterate").points()[0]
	expectValues("placed", front.Placed(p, zoomed.Locate(start.Plus(point{X: -1.5, Y: 0.25}))), -0.5, 1, 0.75)
	if at := sheet.StartInSolid(fromFront.Turn); !near(at, zoomed.Locate(start)) {
		t.Errorf("the start is at %v", at)
	}

	// The costs of x and z have the length √10, and that of y is along the line of sight.
	costs, _ := front.Facing(p, point{Y: 1})
	expectValues("improving upwards", costs, 0, 2, -3.162)
	costs, _ = front.Turned(p, math.Pi/2)
	expectValues("turned from the left to straight down", costs, 0, 2, 3.162)

	upright := withBody(t, staged(t, "maximize z\nnorm(y, x) <= 1 - z^2", xyz(0, 0, 0)))
	if costs, err := upright.Handle(fromAbove).Turned(upright.Run.Problem(), 0.1); err == nil {
		t.Errorf("an objective along the line of sight is turned to %v", costs)
	}
	costs, _ = upright.Handle(fromFront).Facing(upright.Run.Problem(), point{X: 2})
	expectValues("a maximum to the right", costs, 1, 0, 0)
}

func BenchmarkSolid(b *testing.B) {
	for _, name := range []string{"klee-minty", "ice-cream", "elliptope", "random:m=5000:n=3"} {
		s, err := scenarios.Load(name)
		if err != nil {
			b.Fatal(err)
		}
		run := record.Whole(b.Context(), s, s.Method, 0)
		sheet := withBody(b, run)
		for stage, m := range map[string]Moment{"early": At(run, 2), "late": At(run, run.Last())} {
			b.Run(name+"/"+stage, func(b *testing.B) {
				var view View
				for b.Loop() {
					view.Turn = view.Turn.By(10, 0)
					sheet.Draw(m, view, figure.Size{Width: 140, Height: 80})
				}
			})
		}
	}
}
