package picture

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

const (
	// At x = 3 the slope is 2/3 and the curvature 1/9, so the Newton step is −6 and the Dikin radius 3.
	logarithm = "minimize x - log(x)\nstart x = 3\nmethod newton"
	// The whole graph runs from 3 − 2.7 to 3 + 2.7.
	interval = "minimize x\n1 <= x <= 5\nstart x = 2\nmethod long-step"
)

func expectRange(t *testing.T, window figure.Rect, from, to float64) {
	t.Helper()
	expectNear(t, "the left end", window.Min.X, from, tolerance)
	expectNear(t, "the right end", window.Max.X, to, tolerance)
}

func TestAGraphShowsTheParabolaThatNewtonMinimises(t *testing.T) {
	p := drawn(At(solved(t, logarithm), 0), View{})
	value := 3 - math.Log(3)
	expectRange(t, p.Window, -4.05, 4.05)
	named(p.Figure, "iterate").pass(t, 3, value)
	named(p.Figure, "optimum").pass(t, 1, 1)
	named(p.Figure, "Newton step").pass(t, 3, value, -3, value-2)
	named(p.Figure, "quadratic model").lieOn(t, tolerance, func(x, y float64) float64 {
		return value + (x-3)*2/3 + (x-3)*(x-3)/18 - y
	})
	curve := inked(p.Figure, figure.Line, figure.Boundary)
	expectRange(t, figure.Rect{Min: curve[0].Points[0], Max: curve[0].Points[200]}, -4.05, 4.05)
	shapes{{Points: curve[0].Points[101:]}}.lieOn(t, tolerance, func(x, y float64) float64 { return x - math.Log(x) - y })
	if !p.Window.Contains(point{X: -3, Y: value - 2}) || p.Locate(point{X: 2, Y: 9}) != (point{X: 2, Y: 2}) {
		t.Errorf("the window is %v, and it locates %v", p.Window, p.Locate(point{X: 2, Y: 9}))
	}
}

func TestTheDikinIntervalLiesOnTheFloor(t *testing.T) {
	// When it is asked for, the range makes room for it: from −3 to 6, and 35% more.
	p := drawn(At(solved(t, logarithm), 0), View{}.With(Ellipse, true))
	expectRange(t, p.Window, 1.5-6.075, 1.5+6.075)
	bottom, height := p.Window.Min.Y, p.Window.Extent().Y
	bracket := inked(p.Figure, figure.Line, figure.Ellipse)
	expectBox(t, figure.Around(bracket.points()...), 0, bottom+0.012*height, 6, bottom+0.048*height)
	// It is one line, with ticks at the ends and at the iterate.
	bracket.lieOn(t, tolerance, func(x, _ float64) float64 { return x * (x - 3) * (x - 6) })
}

func TestAnIterateThatHasRunAwayDoesNotFlattenTheGraph(t *testing.T) {
	run := solved(t, "minimize sqrt(1 + x^2)\nstart x = 1.1\nmethod newton:rule=full")
	p := drawn(At(run, run.Last()), View{Camera: Whole})
	// Within |x| ≤ 2 the function lies between 1 and √5.
	if p.Window.Min.Y < 0.5 || p.Window.Max.Y > 2.5 || p.Window.Contains(diagonal(run.Steps[run.Last()].X[0])) {
		t.Errorf("the window is %v", p.Window)
	}
}

// onInterval returns a moment at x of the given step, with an empty scene.
func onInterval(t *testing.T, index int, x float64) Moment {
	t.Helper()
	run := solved(t, interval)
	run.Landmarks = &facts.Landmarks{Optimum: []float64{1}}
	return Moment{Run: run, Step: &algorithms.Step{Index: index, X: []float64{x}}}
}

func TestAGraphShadesTheFeasibleIntervalAndLeavesOutTheHighestValues(t *testing.T) {
	p := drawn(onInterval(t, 1, 1.5), View{})
	expectText(t, p.XLabel+" "+p.YLabel, "x objective")
	// The curve is y = x, and 93% of its 201 points reach 0.3 + 186·0.027.
	const span = 186 * 0.027
	bottom, top := 0.3-0.16*span, 0.3+1.12*span
	expectBox(t, p.Window, 0.3, bottom, 5.7, top)
	expectBox(t, figure.Around(inked(p.Figure, figure.Area, figure.Region).points()...), 1, bottom, 5, top)
	named(p.Figure, "end of the domain").pass(t, 1, bottom, 1, top, 5, bottom, 5, top)
	named(p.Figure, "trail").pass(t, 2, 2)
}

func TestAGraphShowsOnlyTheEndsThatAreInView(t *testing.T) {
	m := onInterval(t, 1, 1.1)
	if got := named(drawn(m, View{Zoom: 2}).Figure, "end of the domain"); len(got) != 1 {
		t.Errorf("near one end: %v", got)
	}
	m.Run.Landmarks = &facts.Landmarks{Optimum: []float64{3}}
	inked(drawn(m, View{Zoom: 2}).Figure, figure.Area, figure.Region).pass(t)
}

func TestLayersOfAGraphCanBeSwitchedOff(t *testing.T) {
	var view View
	if err := view.SwitchLayers("only"); err != nil {
		t.Fatal(err)
	}
	got := drawn(At(solved(t, logarithm), 1), view).Shapes
	if len(got) != 2 || got[0].Ink != figure.Boundary || got[1].Ink != figure.Iterate {
		t.Errorf("there are %d shapes, want the curve and the iterate", len(got))
	}
}

func TestAGraphFollowsTheDikinInterval(t *testing.T) {
	within := func(m Moment, radius float64) Moment {
		m.Scene.Ellipsoids = []explain.Ellipsoid{ellipsoid(m.Step.X, []float64{radius})}
		return m
	}
	// The whole range reaches 4.7 beyond the optimum at 1, and must keep 0.4 of that.
	late := within(onInterval(t, 1, 1.2), 0.2)
	for name, c := range map[string]struct {
		moment   Moment
		view     View
		from, to float64
		note     string
	}{
		"closing in":   {late, View{}, 1 - 0.7/8, 1 + 4.7/8, "zoom ×8"},
		"and by hand":  {late, View{Zoom: 1}, 1 - 0.7/16, 1 + 4.7/16, "zoom ×16"},
		"whole":        {late, View{Camera: Whole}, 0.3, 5.7, ""},
		"at the start": {within(onInterval(t, 0, 1.2), 0.2), View{}, 0.3, 5.7, ""},
		"a runaway":    {onInterval(t, 1, 7), View{}, 3 - 5.4, 3 + 5.4, "zoom ÷2"},
	} {
		t.Run(name, func(t *testing.T) {
			p := drawn(c.moment, c.view)
			expectRange(t, p.Window, c.from, c.to)
			expectText(t, p.Note, c.note)
		})
	}
}

func TestAFlatOrUndefinedGraphStillHasAWindowAndAnIterate(t *testing.T) {
	m := onInterval(t, 1, 2)
	m.Scene.Function = func([]float64) float64 { return 7 }
	expectBox(t, drawn(m, View{}).Window, 0.3, 6.84, 5.7, 7.12)

	m.Scene.Function = func(x []float64) float64 { return 7 + 1e-14*x[0] }
	expectNear(t, "the height of a graph of rounding", drawn(m, View{}).Window.Extent().Y, 0.28*7e-9, 1e-12)

	m.Scene.Function = func([]float64) float64 { return math.Inf(1) }
	named(drawn(m, View{}).Figure, "iterate").pass(t, 2, -0.16+0.03*0.28)
}

func TestAnOperatorOfOneVariableIsGraphedItself(t *testing.T) {
	p := drawn(At(solved(t, "operator x: 2x - 3\n1 <= x <= 5\nstart x = 2"), 0), View{})
	named(p.Figure, "S").lieOn(t, tolerance, func(x, y float64) float64 { return 2*x - 3 - y })
}
