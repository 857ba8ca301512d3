package workshop

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// The barrier of square is side(x) + side(y), and that of interval side(x).
const (
	square   = "0 <= x <= 2; 0 <= y <= 2; start x = 0.5, y = 1"
	interval = "0 <= x <= 2; start x = 0.5"
	cube     = "0 <= x <= 2; 0 <= y <= 2; 0 <= z <= 2; z <= 2 + x; start x = 0.5, y = 1, z = 1"
)

// side returns the value and three derivatives of −ln x − ln(2 − x).
func side(x float64) (value, first, second, third float64) {
	u := 2 - x
	return -math.Log(x * u), 1/u - 1/x, 1/(x*x) + 1/(u*u), 2/(u*u*u) - 2/(x*x*x)
}

func concordanceOfSide(x float64) float64 {
	_, _, second, third := side(x)
	return math.Abs(third) / (2 * math.Pow(second, 1.5))
}

func isNear(got, want, within float64) bool { return math.Abs(got-want) <= within }

func allNear(got, want []float64, within float64) bool {
	return slices.EqualFunc(got, want, func(a, b float64) bool { return isNear(a, b, within) })
}

func rect(left, bottom, right, top float64) figure.Rect {
	return figure.Rect{Min: figure.Point{X: left, Y: bottom}, Max: figure.Point{X: right, Y: top}}
}

func isNearRect(got, want figure.Rect, within float64) bool {
	return got.Min.Minus(want.Min).Length() <= within && got.Max.Minus(want.Max).Length() <= within
}

func TestATypedSetIsLaidOutWithItsVariablesInOrder(t *testing.T) {
	const typed = "0 <= y <= 6; 0 <= x <= 2"
	b := open(t, " "+typed+" ", "")
	if !slices.Equal(b.Variables, []string{"x", "y"}) || b.Theta != 4 || !allNear(b.Centre, []float64{1, 3}, 1e-6) {
		t.Errorf("got %v with ϑ = %v and the centre %v", b.Variables, b.Theta, b.Centre)
	}
	if b.Source != typed || b.Title != typed || b.Text != typed || b.IsCandidate() || !b.Inside(b.Start) {
		t.Errorf("got %+v", b)
	}
}

func TestTheHomeWindowHoldsTheSetOrAPartOfIt(t *testing.T) {
	for source, want := range map[string]figure.Rect{
		// A fifth is added to the set, however far it reaches.
		square: rect(-0.2, -0.2, 2.2, 2.2),
		"0 <= x <= 100; 0 <= y <= 10; start x = 1, y = 1": rect(-10, -1, 110, 11),
		// An unbounded set is cut off 2.5 from the start, or 1.3 times as far as the start is from 0.
		"x >= 0; y >= 0; start x = 1, y = 1":   rect(-0.35, -0.35, 3.85, 3.85),
		"x >= 0; y >= 0; start x = 30, y = 40": rect(-9.5, -10.5, 104.5, 115.5),
	} {
		if got := open(t, source, "").home; !isNearRect(got, want, 0.002*want.Extent().Length()) {
			t.Errorf("%s: got %v, want %v", source, got, want)
		}
	}
}

func TestReachFindsTheBoundaryOrStopsAtItsLimit(t *testing.T) {
	b := open(t, square, "")
	for _, c := range []struct{ move, limit, want float64 }{
		{0.1, 100, 15}, {-2, 100, 0.25}, {0.1, 5, 5}, {1, 0.5, 0.5},
	} {
		if got := b.reach(b.Start, []float64{c.move, 0}, c.limit, 20); !isNear(got, c.want, 1e-4) || got > c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestANudgeIsAFiftiethOfTheWindowAndKeepsOffTheBoundary(t *testing.T) {
	b := open(t, square, "")
	step := 2.4 * math.Sqrt2 / 50
	for _, c := range []struct {
		from []float64
		way  figure.Point
		want []float64
	}{
		{[]float64{1, 1}, figure.Point{X: 1}, []float64{1 + step, 1}},
		{[]float64{1, 1}, figure.Point{Y: -1}, []float64{1, 1 - step}},
		{[]float64{1.1 * step, 1}, figure.Point{X: -1}, []float64{0.6 * step, 1}},
		{[]float64{1e-12, 1}, figure.Point{X: -1}, []float64{1e-12, 1}},
	} {
		if got := b.Nudged(c.from, c.way); !allNear(got, c.want, 1e-3) || !b.Inside(got) {
			t.Errorf("%+v: got %v", c, got)
		}
	}
	if got := open(t, interval, "").Nudged([]float64{1}, figure.Point{Y: 1}); !allNear(got, []float64{1.048}, 1e-3) {
		t.Errorf("with one variable, up should be right, and got %v", got)
	}
}

func TestAPointIsReadOverTheStartAndMustBeInside(t *testing.T) {
	b := open(t, square, "")
	if x, err := b.ParsePoint("y=0.25"); err != nil || !slices.Equal(x, []float64{0.5, 0.25}) {
		t.Errorf("got %v, %v", x, err)
	}
	for typed, want := range map[string]string{"x=2": "strictly inside", "w=1": "w"} {
		if _, err := b.ParsePoint(typed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", typed, err)
		}
	}
}

func TestACandidateClaimsAUnitForEachLogarithmUnlessItSays(t *testing.T) {
	for text, want := range map[string]float64{
		"1/x; x > 0": 1, "-log(y) - ln(x) - log(1 - x)": 3, "-log(x); theta = 7;": 7, "-log(x); ϑ = 2.5; x < 9": 2.5,
	} {
		b := open(t, "F = "+text, "")
		formula, _, _ := strings.Cut(text, ";")
		if b.Theta != want || !b.IsCandidate() || b.Variables[0] != "x" {
			t.Errorf("%s: got ϑ = %v for %v", text, b.Theta, b.Variables)
		}
		if b.Written() != formula || b.Title != "F = "+formula || b.Text != "F = "+text {
			t.Errorf("%s: got %q, %q and %q", text, b.Written(), b.Title, b.Text)
		}
	}
}

func TestACandidatesDomainIsWhereItIsFiniteAndItsConditionsHold(t *testing.T) {
	b := open(t, "F = -log(x) + 1/theta; 100 < theta < 300; 2 > x", "")
	for x, want := range map[[2]float64]bool{
		{200, 1}: true, {200, -1}: false, {200, 2}: false, {99, 1}: false, {301, 1}: false,
	} {
		if b.Inside(x[:]) != want {
			t.Errorf("%v: got %v", x, !want)
		}
	}
}

func TestABenchHandsItsSetToTheMethods(t *testing.T) {
	for _, c := range []struct {
		source, rules, name, method string
		constraints                 int
	}{
		{square, "", "workshop", "long-step", 4},
		{"pentagon", "", "pentagon", "short-step", 5},
		{"pentagon", "scale", "workshop", "long-step", 1},
		{"rotated", "", "workshop", "long-step", 1},
		{"F = -log(x) - log(y)", "", "workshop", "newton", 0},
	} {
		b := open(t, c.source, c.rules)
		x := b.Nudged(b.Start, figure.Point{X: 1})
		s, err := b.Scenario(x)
		if err != nil {
			t.Fatal(err)
		}
		p := s.Problem
		if s.Name != c.name || s.Method.String() != c.method {
			t.Errorf("%+v: got %s by %s", c, s.Name, s.Method)
		}
		if len(p.Constraints) != c.constraints || !slices.Equal(p.Start, x) {
			t.Errorf("%+v: got %d constraints, and the start %v", c, len(p.Constraints), p.Start)
		}
	}
}

func TestTheSlackOfABarrierFallsToZeroAtTheBoundary(t *testing.T) {
	slack := slackOf(open(t, "F = -log(x)", "").f, []float64{2})
	for x, want := range map[float64]float64{2: 1, 9: 1, 2 / math.E: 0.5, 2 * math.Exp(-99): 0.01, -1: -1} {
		if got := slack([]float64{x}); !isNear(got, want, 1e-12) {
			t.Errorf("at %v: got %v, want %v", x, got, want)
		}
	}
}
