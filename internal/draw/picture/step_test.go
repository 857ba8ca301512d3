package picture

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/explain"
)

func TestTheDikinEllipseOfABoxHasItsAxesFromTheSlacks(t *testing.T) {
	// At (2, 2.5) the Hessian is diagonal, with 1/1² + 1/3² and 1/0.5² + 1/1.5². The gradient
	// is (−1/1 + 1/3, −1/0.5 + 1/1.5), so the Newton step is (0.6, 0.3).
	p := drawn(At(solved(t, box+"method newton"), 0), View{})
	ellipse := inked(p.Figure, figure.Line, figure.Ellipse)
	ellipse.lieOn(t, tolerance, func(x, y float64) float64 { return (x-2)*(x-2)*10/9 + (y-2.5)*(y-2.5)*40/9 - 1 })
	expectNear(t, "its width", figure.Around(ellipse.points()...).Extent().X, 2*math.Sqrt(0.9), tolerance)
	named(p.Figure, "Newton step").pass(t, 2, 2.5, 2.6, 2.8)
}

func TestTheDikinEllipseOfADiscIsShortestTowardsItsRim(t *testing.T) {
	// For −ln(1 − ‖x‖²) at (0.3, 0.4), the Hessian is 2/0.75·I + 4/0.75²·xxᵀ.
	run := solved(t, "minimize x + y\nx^2 + y^2 <= 1\nstart x = 0.3, y = 0.4\nmethod newton")
	inked(drawn(At(run, 0), View{}).Figure, figure.Line, figure.Ellipse).lieOn(t, tolerance, func(x, y float64) float64 {
		u, v := x-0.3, y-0.4
		return (u*u+v*v)*2/0.75 + math.Pow(0.3*u+0.4*v, 2)*4/(0.75*0.75) - 1
	})
}

func TestAnEllipsoidIsProjectedOnThePair(t *testing.T) {
	// The first and last rows are 3 and 1 times two orthonormal vectors, turned by (0.6, 0.8).
	e := ellipsoid([]float64{7, 8, 9}, []float64{1.8, 0, -0.8}, []float64{0, 5, 0}, []float64{2.4, 0, 0.6})
	thin := ellipsoid([]float64{0, 0}, []float64{0.6, -0.8e-12}, []float64{0.8, 0.6e-12})
	upright := ellipsoid([]float64{0, 0}, []float64{0, 0}, []float64{3, 4})
	for name, c := range map[string]struct{ got, want []float64 }{
		"turned":       {HalfAxes(e, [2]int{0, 2}), []float64{3, 1}},
		"one variable": {HalfAxes(e, [2]int{1, 1}), []float64{5, 5}},
		"very thin":    {HalfAxes(thin, [2]int{0, 1}), []float64{1, 1e-12}},
		"a segment":    {HalfAxes(upright, [2]int{0, 1}), []float64{5, 0}},
	} {
		expectNear(t, name+", the long axis", c.got[0], c.want[0], 1e-6*c.want[0])
		expectNear(t, name+", the short axis", c.got[1], c.want[1], 1e-6*c.want[1])
	}
}

func TestFurtherEllipsesAreDashedAndLieUnderTheFirst(t *testing.T) {
	m := withEllipse(withEllipse(withEllipse(inBox(t), 0.1, 0.1), 0.2, 0.2), 0.3, 0.3)
	got := named(drawn(m, View{}).Figure, "ball: safe")
	for i, want := range []figure.Shape{
		{Kind: figure.Dashed, Ink: figure.Optimum}, {Kind: figure.Dashed, Ink: figure.Direction}, {Ink: figure.Ellipse},
	} {
		if got[i].Kind != want.Kind || got[i].Ink != want.Ink {
			t.Errorf("ellipse %d has kind %d and ink %d", i, got[i].Kind, got[i].Ink)
		}
		expectNear(t, "its length", got[i:i+1].length(), 2*math.Pi*0.1*float64(3-i), 1e-3)
	}
}

func TestTheTrailLeadsToTheMomentAndMarksLongSteps(t *testing.T) {
	m := inBox(t, 3, 3, 3.1, 3, 9, 3, 4, 3.5, 4.5, 3.5)
	m.Step = m.Run.Steps[4]
	p := drawn(m, View{})
	named(p.Figure, "trail").pass(t, 2, 2.5, 3, 3, 3.1, 3, 9, 3, 4, 3.5)
	inked(p.Figure, figure.Marker, figure.Trail).pass(t, 2, 2.5, 3.1, 3)
	named(p.Figure, "to come").pass(t, 4, 3.5, 4.5, 3.5)
}

func TestWhatCannotBeSeenIsNotInTheLegend(t *testing.T) {
	m := inBox(t, 2, 2.5, 2, 2.5)
	m.Scene.Direction = []float64{0.06, 0}
	m.Scene.Marks = []explain.Mark{{Label: "too near", X: []float64{2.08, 2.5}}, {Label: "outside", X: []float64{9, 9}}}
	m.Scene.Legs = []explain.Leg{{Label: "elsewhere", Points: [][]float64{{8, 8}, {9, 9}}}}
	p := drawn(m, View{})
	var entries []string
	for _, s := range p.Legend() {
		entries = append(entries, s.Legend)
	}
	expectText(t, strings.Join(entries, ", "), "iterate, optimum, centre")
}

func TestLegsAndTargetsAreToldApart(t *testing.T) {
	m := inBox(t)
	m.Scene.Legs = []explain.Leg{{Points: [][]float64{{2, 3}, {4, 3}}}, {Points: [][]float64{{4, 3}, {4, 4}, {3, 4}}}}
	m.Scene.Marks = []explain.Mark{{X: []float64{2.1, 2.5}}, {X: []float64{4, 3}}}
	p := drawn(m, View{})
	inked(p.Figure, figure.Arrow, figure.Optimum).pass(t, 2, 3, 4, 3)
	inked(p.Figure, figure.Dashed, figure.Accent).pass(t, 4, 3, 4, 4, 3, 4)
	targets := inked(p.Figure, figure.Marker, figure.Target)
	targets.pass(t, 2.1, 2.5, 4, 3)
	expectText(t, targets[0].Text+targets[1].Text, "◇△")
}

func TestTheGapLiesBetweenTwoLevelLines(t *testing.T) {
	for objective, c := range map[string]struct{ value, bound, level float64 }{
		"maximize x + y + 1": {7, 8.5, 8},
		"minimize 1 - x - y": {-5, -6.5, -6},
	} {
		run := staged(t, strings.Replace(box, "maximize x + y", objective, 1), []float64{3, 3})
		run.Landmarks.Optimum = []float64{5, 4}
		m := latest(run)
		m.Step.Objective, m.Step.Gap = number(t, c.value), number(t, 1.5)
		m.Scene.Levels = []explain.Level{{Name: "level", Value: c.level}}
		p := drawn(m, View{})
		named(p.Figure, "value now").haveCorners(t, 4.16, 1.84, 1.84, 4.16)
		named(p.Figure, "bound (gap 1.5)").haveCorners(t, 5.32, 2.18, 3.34, 4.16)
		named(p.Figure, "level").haveCorners(t, 5.16, 1.84, 2.84, 4.16)
		inked(p.Figure, figure.Area, figure.Band).haveCorners(t, 4, 2, 5, 2, 5, 2.5, 3.5, 4, 2, 4)
	}
}

func TestTheLevelLinesOfAQuadraticAreCircles(t *testing.T) {
	run := staged(t, strings.Replace(box, "maximize x + y", "minimize (x - 3)^2 + (y - 3)^2", 1), []float64{2, 3})
	run.Landmarks.Optimum = []float64{3, 3}
	m := latest(run)
	m.Step.Objective, m.Step.Gap = number(t, 1), number(t, 0.75)
	p := drawn(m, View{})
	value, bound := named(p.Figure, "value now"), named(p.Figure, "bound (gap 0.75)")
	value.lieOn(t, 0.005, func(x, y float64) float64 { return math.Hypot(x-3, y-3) - 1 })
	bound.lieOn(t, 0.005, func(x, y float64) float64 { return math.Hypot(x-3, y-3) - 0.5 })
	expectNear(t, "the length of the dotted circle", value.length(), 2*math.Pi, 0.03)
	expectNear(t, "the length of the dashed circle", bound.length(), math.Pi, 0.03)
	inked(p.Figure, figure.Area, figure.Band).pass(t)
}

func TestALevelLineNeedsAnObjectiveInTheVariablesShown(t *testing.T) {
	for objective, lines := range map[string]int{"x + y": 1, "x + y + z": 0, "x^2 + y^2": 0} {
		m := latest(staged(t, "minimize "+objective+"\nx + y + z <= 9", []float64{1, 1, 0}))
		m.Step.Objective, m.Step.Gap = number(t, 2), number(t, 1)
		if got := named(drawn(m, View{}).Figure, "value now"); len(got) != lines {
			t.Errorf("%s: %v", objective, got)
		}
	}
}

func TestLevelCurvesEncloseGrowingSharesOfThePicture(t *testing.T) {
	m := inBox(t)
	m.Scene.Function, m.Scene.FunctionName = func(x []float64) float64 { return x[0] }, "F"
	curves := named(drawn(m, View{}.With(Levels, true)).Figure, "levels of F")
	expectNear(t, "their length", curves.length(), 4*2.32, tolerance)
	curves.lieOn(t, 0.025, func(x, _ float64) float64 {
		share := (x - 0.68) / 4.64
		return min(math.Abs(share-0.04), math.Abs(share-0.16), math.Abs(share-0.36), math.Abs(share-0.62))
	})
}

func TestLevelCurvesAreInterpolatedBetweenSamples(t *testing.T) {
	// The grid has 10×10 nodes, from (1, 2) to (10, 20). Its values are 0 to 99 in order, which
	// is 10(y − 2)/2 + (x − 1), so the levels are 4, 16, 36 and 62.
	window := figure.Around(points(1, 2, 10, 20)...)
	values := make([]float64, 100)
	for i := range values {
		values[i] = float64(i)
	}
	curves := shapes(LevelCurves(window, 10, values, figure.Shape{}))
	curves.lieOn(t, 1e-9, func(x, y float64) float64 {
		v := 5*(y-2) + x - 1
		return min(math.Abs(v-4), math.Abs(v-16), math.Abs(v-36), math.Abs(v-62))
	})
	// The first level leaves by the bottom after 4 units across, and the others cross all 9.
	expectNear(t, "their length", curves.length(), (4+3*9)*math.Hypot(1, 0.2), tolerance)

	nearlyFlat, mostlyUndefined := make([]float64, 100), slices.Repeat([]float64{math.Inf(1)}, 100)
	for i := range values {
		nearlyFlat[i] = 1000 + 1e-13*values[i]
	}
	copy(mostlyUndefined, values[:29])
	shapes(LevelCurves(window, 10, nearlyFlat, figure.Shape{})).pass(t)
	shapes(LevelCurves(window, 10, mostlyUndefined, figure.Shape{})).pass(t)
}

func TestTheRayOfAnUnboundedProblemAppearsAtTheEnd(t *testing.T) {
	const legend = "ray: better for ever"
	m := inBox(t, 2, 3)
	m.Run.Outcome = &algorithms.Outcome{Steps: 1, X: []float64{2, 3}, Ray: []float64{400, 100}}
	// The arrow ends 90% of the way from the middle to the right edge, at x = 3 + 0.9·2.32.
	named(drawn(m, View{}).Figure, legend).pass(t, 2, 3, 5.088, 3.772)
	m.Step = m.Run.Steps[0]
	named(drawn(m, View{}).Figure, legend).pass(t)
}

func TestAnEmblemHasEllipsesAlongTheRunAndNoWords(t *testing.T) {
	run := solved(t, box+"method short-step")
	f := *NewSheet(run).Emblem(size)
	expectBox(t, f.Window, 0.912, 1.956, 5.088, 4.044)
	ellipses, iterates := inked(f, figure.Line, figure.Ellipse), inked(f, figure.Marker, figure.Iterate).points()
	if !f.Bare || f.Legend() != nil || len(ellipses) != 4 || len(iterates) != 4 {
		t.Fatalf("bare is %v, with the legend %v and %d ellipses", f.Bare, f.Legend(), len(ellipses))
	}
	halfWay := run.Steps[run.Last()/2].X
	shapes{{Points: []point{iterates[2], figure.Around(ellipses[2].Points...).Centre()}}}.haveCorners(t, halfWay...)
}
