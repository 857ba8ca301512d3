package workshop

import (
	"context"
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func TestAReadingOfTheSquare(t *testing.T) {
	r := open(t, square, "").Read([]float64{0.5, 1})
	value, first, second, _ := side(0.5)
	got := []float64{r.Value, r.Gradient[0], r.Slope, r.Concordance, math.Abs(r.Worst[0]), r.Conjugate()}
	radius := 1 / math.Sqrt(second)
	want := []float64{value, first, first * first / second, concordanceOfSide(0.5), radius, first/2 - value}
	if !allNear(got, want, 1e-6) || !allNear(r.HalfAxes(), []float64{math.Sqrt(0.5), radius}, 1e-9) {
		t.Errorf("got %v and the half-axes %v, want %v", got, r.HalfAxes(), want)
	}
}

func TestAFaultSaysWhichBoundIsBroken(t *testing.T) {
	for _, c := range []struct {
		formula string
		x       []float64
		want    string
	}{
		{"-log(x)", []float64{3}, ""},
		{"log(x)", []float64{3}, "F is not convex here"},
		{"-log(x)/4", []float64{3}, "the third derivative is 2 times what self-concordance allows"},
		{"-3log(x); theta = 2", []float64{3}, "λ² = 3 exceeds ϑ = 2"},
		{"-2.0001log(x); theta = 2", []float64{3}, ""},
		{"-log(x) + y", []float64{3, 0}, "λ² = +∞ exceeds ϑ = 1"},
		{"-log(x); x > 2", []float64{3}, "the Dikin ellipsoid leaves the domain"},
		{"-log(x); x < 5", []float64{3}, "the Dikin ellipsoid leaves the domain"},
		{"-log(x) - 4log(y); y < 1.4; theta = 5", []float64{1, 1}, "the Dikin ellipsoid leaves the domain"},
		{"-log(x) - 4log(y); y < 1.6; theta = 5", []float64{1, 1}, ""},
	} {
		if got := open(t, "F = "+c.formula, "").Read(c.x).Fault(); got != c.want {
			t.Errorf("%s: got %q, want %q", c.formula, got, c.want)
		}
	}
	if r := open(t, "F = log(x)", "").Read([]float64{3}); !math.IsNaN(r.Slope) || !math.IsNaN(r.HalfAxes()[0]) {
		t.Errorf("a concave function has λ² = %v and the half-axes %v", r.Slope, r.HalfAxes())
	}
}

func TestACubicFormGivesBackItsTensor(t *testing.T) {
	c := fitCubic(3, func(u []float64) float64 { return 5*u[0]*u[0]*u[0] + 6*u[0]*u[1]*u[1] + 18*u[0]*u[1]*u[2] })
	// A term's coefficient is shared among the orders of its indices.
	want := []float64{
		5, 0, 0, 0, 2, 3, 0, 3, 0,
		0, 2, 3, 2, 0, 0, 3, 0, 0,
		0, 3, 0, 3, 0, 0, 0, 0, 0,
	}
	if !allNear(c.entries, want, 1e-12) {
		t.Errorf("got %v", c.entries)
	}
}

func TestTheSteepestDirectionOfACubicForm(t *testing.T) {
	for _, c := range []struct {
		n    int
		form func(u []float64) float64
		want float64
	}{
		{2, func(u []float64) float64 { return u[0] * u[1] * u[1] }, 2 / math.Sqrt(27)},
		{2, func(u []float64) float64 { return math.Pow(u[0], 3) - 1.1*math.Pow(u[1], 3) }, 1.1},
		{3, func(u []float64) float64 { return 1e6 * u[0] * u[1] * u[2] }, 1e6 / math.Sqrt(27)},
		{4, func(u []float64) float64 { return math.Pow(u[1]+2*u[2]-2*u[3], 3) }, 27},
	} {
		if got := math.Abs(c.form(fitCubic(c.n, c.form).steepest())); !isNear(got/c.want, 1, 1e-6) {
			t.Errorf("got %v, want %v", got, c.want)
		}
	}
}

func TestAHuntEndsAtAPlainViolationOrItsLimitOrWhenCancelled(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		ctx     context.Context
		formula string
		tried   int
	}{
		{t.Context(), "-log(x)/4", 1},
		{t.Context(), "-3log(x); theta = 2", 1},
		{t.Context(), "-2.2log(x); theta = 2", 1500},
		{cancelled, "-log(x)", 1},
	} {
		if got := open(t, "F = "+c.formula, "").Hunt(c.ctx).Tried; got != c.tried {
			t.Errorf("%s: %d points were tried, want %d", c.formula, got, c.tried)
		}
	}
}

func TestAHuntInVainKeepsTheNearestMiss(t *testing.T) {
	// The interval's ratio tends to 1 at its ends, and is 0.82 at the start.
	if q := open(t, interval, "").Hunt(t.Context()); q.Fault() != "" || q.Concordance < 0.9999 {
		t.Errorf("got %q, and the ratio %v at %v", q.Fault(), q.Concordance, q.X)
	}
}

func TestOnlyReadingsClearOfRoundingAreTrusted(t *testing.T) {
	axes := func(long, short float64) *mat.Dense { return mat.NewDense(2, 2, []float64{long, 0, 0, short}) }
	origin, far := []float64{0, 0}, []float64{1000, 0}
	for i, c := range []struct {
		reading Reading
		want    bool
	}{
		{Reading{X: origin, axes: axes(10, 1e-4)}, true},
		{Reading{X: origin, axes: axes(10, 1e-6)}, false},
		{Reading{X: far, axes: axes(10, 1e-4)}, false},
		{Reading{X: origin, axes: axes(1, 1), Concordance: math.NaN()}, false},
		{Reading{X: origin, Gradient: far}, true},
		{Reading{X: far, Gradient: far}, false},
		{Reading{X: origin, Gradient: far, convex: true}, false},
	} {
		if c.reading.isTrustworthy() != c.want {
			t.Errorf("reading %d: got %v", i, !c.want)
		}
	}
}

func TestBoldnessSetsHowNearTheBoundaryAMoveEnds(t *testing.T) {
	b := open(t, interval, "")
	centre, random := b.Read([]float64{1}), newRandom()
	for _, boldness := range []float64{1, 3} {
		nearest := 1.0
		for range 500 {
			x := b.wander(centre, boldness, random)[0]
			nearest = min(nearest, x, 2-x)
		}
		if least := math.Pow(10, -boldness); nearest < least || nearest > 3*least {
			t.Errorf("with boldness %v a move ends %v from the boundary", boldness, nearest)
		}
	}
}
