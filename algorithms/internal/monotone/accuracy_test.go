package monotone_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/monotone"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// greatest searches a grid of the pentagon that holds all of its corners.
func greatest(perUnit int, f func(y []float64) float64) float64 {
	found := math.Inf(-1)
	for i := range 3*perUnit + 1 {
		for j := range min(2*perUnit, 4*perUnit-i) + 1 {
			found = max(found, f([]float64{float64(i) / float64(perUnit), float64(j) / float64(perUnit)}))
		}
	}
	return found
}

func TestTheMeasuresAgreeWithAGridSearch(t *testing.T) {
	x := []float64{1.2, 0.7}
	// A disc that cuts nothing off makes the meter solve for its answers.
	inDisc := numtest.WithCone(numtest.Pentagon(), barriers.SecondOrder(3),
		numtest.Row(0, 0, 9), numtest.Row(1, 0, 0), numtest.Row(0, 1, 0))
	exact, solving := numtest.Form(t, numtest.Pentagon(), x...), numtest.Form(t, inDisc, x...)
	if !monotone.NewMeter(exact).IsExact() || monotone.NewMeter(solving).IsExact() {
		t.Fatal("only the meter of a polygon is exact")
	}
	for name, c := range map[string]struct{ j, q []float64 }{
		"peak inside":        {[]float64{3, 2, -0.5, 2}, []float64{-6, -2}},
		"peak beyond a side": {[]float64{3, 2, -0.5, 2}, []float64{-16, -9}},
		"peak below":         {[]float64{2, 0.5, 0.5, 3}, []float64{-3.5, 5}},
		"a trough":           {[]float64{1, 2, 2, 4}, []float64{-3, -7}},
		"a rotation":         {[]float64{0, 7, -7, 0}, []float64{-2, 3}},
	} {
		for _, measure := range []monotone.Measure{monotone.Strong, monotone.Star, monotone.Weak} {
			s := affine(exact, c.j, c.q).At(x)
			want := greatest(40, func(y []float64) float64 {
				d := linalg.Sub(y, x)
				return -linalg.Dot(s.Value, d) - float64(measure)*linalg.Dot(d, linalg.Times(s.Jacobian, d))
			})
			onPolygon, noise := monotone.NewMeter(exact).Read(s, measure)
			solved, gap := monotone.NewMeter(solving).Read(s, measure)
			numtest.Within(t, name, 2e-3, []float64{onPolygon}, want)
			numtest.AtMost(t, name+", the two meters", math.Abs(onPolygon-solved), noise+gap)
			numtest.AtMost(t, name+", their errors", noise+gap, 1e-9)
		}
	}
}

func TestAMeterWithoutAnAnswerReadsNaN(t *testing.T) {
	g := affine(numtest.Form(t, numtest.Disc(0, 0), 0, 0), []float64{1, 0, 0, 1}, []float64{1, 1})
	g.Form.Context = numtest.Cancelled()
	if value, _ := monotone.NewMeter(g.Form).Read(g.At([]float64{0, 0}), monotone.Star); !math.IsNaN(value) {
		t.Errorf("got %v", value)
	}
}

func TestSteepnessAndVariationOnThePentagon(t *testing.T) {
	g := affine(numtest.Form(t, numtest.Pentagon(), 1, 1), []float64{3, 4, -4, 3}, []float64{-6, 2})
	meter, s := monotone.NewMeter(g.Form), g.At([]float64{1.2, 0.7})
	// J stretches by 5, and the longest diagonal runs from (3, 0) to (0, 2).
	numtest.Near(t, "Ω", meter.Steepness(s), 5*13)
	want := greatest(40, func(x []float64) float64 {
		value, _ := g.Along(x, x)
		return greatest(1, func(y []float64) float64 { return linalg.Dot(value, linalg.Sub(y, x)) })
	})
	numtest.Within(t, "‖S‖", 1e-3, []float64{meter.Variation(s)}, want)
}

// The third side passes through the box's corner. For S = x − (1, 0.3) at (0.5, 0.5) the gain
// 0.5d₁ − 0.2d₂ − ½‖d‖² peaks inside the box, at d = (0.5, −0.2), where it is 0.29/2.
func TestThreeSidesThroughOneCornerDoNotHideThePeak(t *testing.T) {
	x := []float64{0.5, 0.5}
	box := numtest.Problem([]float64{0, 0},
		numtest.Row(1, 0, 0), numtest.Row(-1, 0, 1.8), numtest.Row(0, 1, 0), numtest.Row(0, -1, 2.6),
		numtest.Row(-0.9, -0.2, 2.14))
	f := numtest.Form(t, box, x...)
	got, _ := monotone.NewMeter(f).Read(affine(f, []float64{1, 0, 0, 1}, []float64{-1, -0.3}).At(x), monotone.Star)
	numtest.Near(t, "ε*", got, 0.145)
}
