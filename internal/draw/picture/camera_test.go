package picture

import (
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
)

func TestACameraChoosesItsWindow(t *testing.T) {
	nearTheEnd := withEllipse(inBox(t, 4.9, 3.9), 0.05, 0.05)
	whole := []float64{0.68, 1.84, 5.32, 4.16}
	for name, c := range map[string]struct {
		moment Moment
		view   View
		window []float64
		note   string
	}{
		// The window reaches 2.16 below the optimum, and must keep 0.15 of that.
		"following closes in on the optimum": {nearTheEnd, View{}, []float64{4.46, 3.73, 5.04, 4.02}, "zoom ×8"},
		"but not at the start":               {withEllipse(inBox(t), 0.05, 0.05), View{}, whole, ""},
		"or without an ellipse":              {inBox(t, 4.9, 3.9), View{}, whole, ""},
		"or past a large one":                {withEllipse(inBox(t, 4.9, 3.9), 9, 9), View{}, whole, ""},
		"it steps back from a runaway":       {inBox(t, 9, 3), View{}, []float64{-6.28, -1.64, 12.28, 7.64}, "zoom ÷4"},
		"but not from an undefined iterate":  {inBox(t, math.NaN(), 3), View{}, whole, ""},
		"by hand it closes in on the iterate": {
			nearTheEnd, View{Zoom: 1}, []float64{4.68, 3.815, 4.97, 3.96}, "zoom ×16",
		},
		"and steps back from the optimum": {nearTheEnd, View{Zoom: -1}, []float64{3.92, 3.46, 5.08, 4.04}, "zoom ×4"},
		"the whole set":                   {nearTheEnd, View{Camera: Whole}, whole, ""},
		"however far the iterate is":      {inBox(t, 1e20, 3), View{Camera: Whole}, whole, ""},
		"the whole set, magnified": {
			inBox(t, 2, 3), View{Camera: Whole, Zoom: 1}, []float64{1.34, 2.42, 3.66, 3.58}, "zoom ×2",
		},
		"no frame without an ellipse": {inBox(t), View{Camera: Frame}, whole, ""},
		"no frame for a flat ellipse": {withEllipse(inBox(t), 1, 2e-15), View{Camera: Frame}, whole, ""},
	} {
		t.Run(name, func(t *testing.T) {
			p := drawn(c.moment, c.view)
			expectBox(t, p.Window, c.window...)
			expectText(t, p.Note, c.note)
			if hasInset := p.Inset != nil; hasInset != strings.Contains(c.note, "×") {
				t.Errorf("having an inset is %v", hasInset)
			}
		})
	}
}

func TestTheInsetShowsTheIterateInTheWholeSet(t *testing.T) {
	inset := *drawn(withEllipse(inBox(t, 4.9, 3.9), 0.05, 0.05), View{}).Inset
	expectBox(t, inset.Window, 0.68, 1.84, 5.32, 4.16)
	inked(inset, figure.Line, figure.Quiet).haveCorners(t, 1, 2, 5, 2, 5, 4, 1, 4)
	inked(inset, figure.Marker, figure.Iterate).pass(t, 4.9, 3.9)
}

func TestADeepZoomMeasuresFromTheOptimum(t *testing.T) {
	p := drawn(withEllipse(inBox(t, 4.999, 3.999), 5e-4, 5e-4), View{})
	expectBox(t, p.Window, -4.32/1024, -2.16/1024, 0.32/1024, 0.16/1024)
	expectText(t, p.Note+", "+p.XLabel+", "+p.YLabel, "zoom ×1024, x − 5, y − 4")
	named(p.Figure, "iterate").pass(t, -0.001, -0.001)
	if got := p.Locate(point{X: -0.002}); !near(got, point{X: 4.998, Y: 4}) {
		t.Errorf("located %v", got)
	}
}

func TestAnOffsetHasTheDigitsThatTheWindowResolves(t *testing.T) {
	// The window is 2.32/1024 high, so a hundredth of it is 2.3e-5.
	p := drawn(inBox(t, -1.23456789, 1e-6), View{Camera: Whole, Zoom: 10})
	expectText(t, p.XLabel+", "+p.YLabel, "x + 1.2346, y")
}

func TestZoomingEndsWhereFloatsDo(t *testing.T) {
	m := withEllipse(inBox(t, 5, 4), 0, 0)
	// These are 2⁴⁰ and 2⁴⁴.
	expectText(t, drawn(m, View{}).Note, "zoom ×1.1e12")
	expectText(t, drawn(m, View{Zoom: 99}).Note, "zoom ×1.8e13")
}

func TestInItsOwnFrameTheEllipseIsTheUnitCircle(t *testing.T) {
	m := withEllipse(inBox(t), 1, 0.25)
	p := drawn(m, View{Camera: Frame})
	expectBox(t, p.Window, -5.2, -2.6, 5.2, 2.6)
	expectText(t, p.Note, "own frame: 2 by 0.5")
	inked(p.Figure, figure.Area, figure.Region).haveCorners(t, -1, -2, 3, -2, 3, 2.6, -1, 2.6)
	expectBox(t, drawn(m, View{Camera: Frame, Zoom: 1}).Window, -2.6, -1.3, 2.6, 1.3)

	// These semi-axes are 0.5 along (0.6, 0.8) and 0.1 across it. The frame keeps those directions.
	m.Scene.Ellipsoids[0] = ellipsoid(m.Step.X, []float64{0.3, -0.08}, []float64{0.4, 0.06})
	p = drawn(m, View{Camera: Frame})
	expectText(t, p.Note, "own frame: 1 by 0.2")
	named(p.Figure, "ball: safe").lieOn(t, tolerance, func(x, y float64) float64 { return math.Hypot(x, y) - 1 })
	located := shapes{{Points: []point{p.Locate(point{X: 0.6, Y: 0.8}), p.Locate(point{X: -0.8, Y: 0.6})}}}
	located.pass(t, 2.3, 2.9, 1.92, 2.56)
}

func TestFollowingTurnsToTheFrameOfAnEllipseThatIsTooThin(t *testing.T) {
	gap := number(t, 1)
	// Far from the optimum the zoom is 16, and a dot 0.00145. Near it the long axis allows no zoom.
	far := func(width float64) Moment { return withEllipse(inBox(t, 4.9, 3.9), 0.05, width) }
	closeBy := func(width float64) Moment { return withEllipse(inBox(t, 4.99, 3.99), 0.3, width) }
	for name, c := range map[string]struct {
		moment Moment
		gap    algorithms.Number
		zoom   int
		framed bool
	}{
		"narrow and far":    {far(1e-3), gap, 0, false},
		"a hairline":        {far(1e-4), gap, 0, true},
		"narrow and near":   {closeBy(0.05), gap, 0, true},
		"wide and near":     {closeBy(0.07), gap, 0, false},
		"without a gap":     {far(1e-4), algorithms.Number{}, 0, false},
		"zoomed by hand":    {far(1e-4), gap, 1, false},
		"without any width": {far(0), gap, 0, false},
	} {
		c.moment.Step.Gap = c.gap
		note := drawn(c.moment, View{Zoom: c.zoom}).Note
		if strings.HasPrefix(note, "own frame") != c.framed {
			t.Errorf("%s: %q", name, note)
		}
	}
}

func TestTheProjectiveCameraDividesByTheGap(t *testing.T) {
	// A point is shown at (x − 2, y − 2.5)/(9 − x − y).
	m := inBox(t, 3, 3, 4, 3)
	p := drawn(m, View{Camera: Projective})
	named(p.Figure, "trail").pass(t, 0, 0, 1.0/3, 1.0/6, 1, 0.25)
	named(p.Figure, "optimum").pass(t)
	expectBox(t, p.Window, 2.0/3-0.6, 5.0/24-0.3, 2.0/3+0.6, 5.0/24+0.3)
	if got := p.Locate(point{X: 1, Y: 0.25}); !near(got, point{X: 4, Y: 3}) {
		t.Errorf("located %v", got)
	}

	wide := drawn(m, View{Camera: Projective, Zoom: -3})
	inked(wide.Figure, figure.Line, figure.Boundary).lieOn(t, tolerance, func(u, v float64) float64 {
		x, y := 2+4.5*u/(1+u+v), 2.5+4.5*v/(1+u+v)
		return min(x-1, 5-x, y-2, 4-y)
	})
	withLarge := drawn(withEllipse(m, 0.9, 0.9), View{Camera: Projective})
	for _, at := range named(withLarge.Figure, "ball: safe").points() {
		if !withLarge.Window.Contains(at) {
			t.Fatalf("the ellipse leaves the window at %v", at)
		}
	}
}

func TestOnlyAPlaneLinearProblemWithAWayToGoHasAHorizon(t *testing.T) {
	for name, c := range map[string]struct {
		text    string
		optimum []float64
		want    bool
	}{
		"a linear program": {"minimize x + y", []float64{0, 0}, true},
		"no optimum":       {"minimize x + y", nil, false},
		"already optimal":  {"minimize x + y", []float64{2, 0}, false},
		"a quadratic":      {"minimize x + y^2", []float64{0, 0}, false},
		"three variables":  {"minimize x + y + z", []float64{0, 0, 0}, false},
	} {
		run := staged(t, c.text, []float64{1, 1, 1})
		run.Landmarks.Optimum = c.optimum
		note := drawn(latest(run), View{Camera: Projective}).Note
		if NewSheet(run).HasHorizon() != c.want || (note == "optimum at infinity") != c.want {
			t.Errorf("%s: having a horizon is %v, with the note %q", name, NewSheet(run).HasHorizon(), note)
		}
	}
}
