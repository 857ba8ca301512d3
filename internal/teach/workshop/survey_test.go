package workshop

import (
	"context"
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// surveyed completes a survey through the start, and reads the probe there.
func surveyed(t *testing.T, source string, transforms bool) (*Survey, Reading) {
	t.Helper()
	b := open(t, source, "")
	s := b.NewSurvey(t.Context(), b.Start)
	s.Transforms = transforms
	s.Complete(t.Context())
	return s, b.Read(b.Start)
}

func TestASurveyMeasuresEachNodeInsideTheSet(t *testing.T) {
	s, _ := surveyed(t, square, false)
	first, last := s.node(s.window, 0), s.node(s.window, len(s.samples)-1)
	if !isNearRect(figure.Rect{Min: first, Max: last}, s.frame, 1e-12) {
		t.Errorf("the nodes go from %v to %v", first, last)
	}
	for i, got := range s.samples {
		p := s.node(s.window, i)
		if !rect(0, 0, 2, 2).Contains(p) {
			if !math.IsNaN(got.value) {
				t.Fatalf("%v is outside, and has %+v", p, got)
			}
			continue
		}
		f, fx, fxx, _ := side(p.X)
		g, gy, gyy, _ := side(p.Y)
		want := []float64{f + g, max(concordanceOfSide(p.X), concordanceOfSide(p.Y)), (fx*fx/fxx + gy*gy/gyy) / 4}
		if !allNear([]float64{got.value, got.concordance, got.slope}, want, 1e-5) || !math.IsNaN(got.conjugate) {
			t.Fatalf("at %v: got %+v, want %v", p, got, want)
		}
	}
}

func TestASurveyGrowsByPartsAndOnlyWhenTheyAreAdded(t *testing.T) {
	b := open(t, square, "")
	s := b.NewSurvey(t.Context(), b.Start)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	// The outline and the level curves are a part each, and 56 rows are 14 more.
	for part := range 16 {
		add := s.Next()(cancelled)
		if got := s.Progress(); got != float64(part)/16 {
			t.Fatalf("before part %d is added the progress is %v", part, got)
		}
		add()
	}
	if s.Next() != nil || slices.ContainsFunc(s.samples, func(at sample) bool { return !math.IsNaN(at.value) }) {
		t.Error("a cancelled survey should end, having measured nothing")
	}
}

func TestASurveyCoversItsWindowInItsSlice(t *testing.T) {
	b := open(t, cube, "")
	s := b.NewSurvey(t.Context(), []float64{1, 1, 0.5})
	for x, want := range map[[3]float64]bool{{0.1, 1.9, 0.5}: true, {1, 1, 1}: false, {3, 1, 0.5}: false} {
		if s.Covers(x[:]) != want {
			t.Errorf("%v: got %v", x, !want)
		}
	}
	for source, x := range map[string][]float64{"x >= 0; y >= 0": {500, 500}, "x >= 0": {500}} {
		if b := open(t, source, ""); b.NewSurvey(t.Context(), b.Start).Covers(x) || !b.NewSurvey(t.Context(), x).Covers(x) {
			t.Errorf("%s: only a survey about %v should cover it", source, x)
		}
	}
	// The slice of this cone at z is a disc of radius z.
	cone := open(t, "norm(x, y) <= z; start x = 0, y = 0, z = 2", "")
	if got := cone.NewSurvey(t.Context(), []float64{0, 0, 1}).frame; !isNearRect(got, rect(-1.2, -1.2, 1.2, 1.2), 0.01) {
		t.Errorf("the slice at z = 1 has the window %v", got)
	}
}

func TestAnUnboundedSetIsSurveyedBeyondItsHome(t *testing.T) {
	b := open(t, "x >= 0; y >= 0; start x = 1, y = 1", "")
	want := figure.Point{X: 1.3, Y: 1}.Times(1.4 * 4.2)
	if got := b.NewSurvey(t.Context(), b.Start).window.Extent(); got.Minus(want).Length() > 0.02 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheTransformNeedsOneOrTwoVariablesAndNoLine(t *testing.T) {
	for source, want := range map[string]bool{interval: true, square: true, cube: false, "x + y >= 0": false} {
		if open(t, source, "").HasConjugate() != want {
			t.Errorf("%s: got %v", source, !want)
		}
	}
	// The slopes reach four local norms from the gradient at the centre, where F″ = 2.
	b, reach := open(t, square, ""), 4*math.Sqrt2
	if got := b.NewSurvey(t.Context(), b.Start).slopes; !isNearRect(got, rect(-reach, -reach, reach, reach), 1e-4) {
		t.Errorf("the slopes are %v", got)
	}
}

func TestASlopeLeadsBackToItsPoint(t *testing.T) {
	// The gradient of −ln x is −1/x.
	b := open(t, "x >= 0; y >= 0; start x = 1, y = 1", "")
	s, from := b.NewSurvey(t.Context(), b.Start), b.Read(b.Start)
	if got := s.WithSlope(from, figure.Point{X: -4, Y: -0.5}); !allNear(got, []float64{0.25, 2}, 1e-6) {
		t.Errorf("got %v", got)
	}
	if got := s.WithSlope(from, figure.Point{X: 1, Y: -1}); got != nil {
		t.Errorf("a slope that F never has gives %v", got)
	}
	// A nudge is a fiftieth of the slopes' diagonal, and they reach 4 each way.
	if got := s.NudgedSlope(from, figure.Point{Y: -1}); !allNear(got, []float64{1, 1 / (1 + 8*math.Sqrt2/50)}, 1e-6) {
		t.Errorf("a nudge gives %v", got)
	}
	b = open(t, "x >= 0; start x = 1", "")
	got := b.NewSurvey(t.Context(), b.Start).NudgedSlope(b.Read(b.Start), figure.Point{Y: 1})
	if !allNear(got, []float64{1 / 0.84}, 1e-6) {
		t.Errorf("with one variable a nudge gives %v", got)
	}
}

func TestLayingABenchOutCanBeCancelled(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	next, err := open(t, square, "").Apply(cancelled, "shear")
	if next != nil || err == nil {
		t.Errorf("got %v and %v", next, err)
	}
}
