package workshop

import (
	"slices"
	"strings"
	"testing"
)

func TestEachRuleGivesTheSetThatItPromises(t *testing.T) {
	const above = "y >= 0; x >= -9; start x = 2, y = 0.1"
	for _, c := range []struct {
		source, rule    string
		inside, outside [][]float64
	}{
		{square, "shear", [][]float64{{3.8, 1.9}, {0.2, 0.1}}, [][]float64{{0.9, 1}, {3.1, 1}}},
		// The cut is half-way from the start to the boundary, or to half the window's width.
		{square, "cut", [][]float64{{1.09, 1}}, [][]float64{{1.11, 1}}},
		{"0 <= x <= 2; start x = 1.5", "cut", [][]float64{{1.74}}, [][]float64{{1.76}}},
		{square, "hull", [][]float64{{5.9, 5.9, 3}}, [][]float64{{6.1, 1, 3}, {-1, -1, -1}}},
		// The ends, at e = −0.5 and 1.5 from the start, go to 0.5 + e/(1 − ke), where k = 0.7/2.4.
		{interval, "tilt", [][]float64{{0.07}, {3.15}}, [][]float64{{0.06}, {3.18}}},
		{"x >= 0; y >= x; y <= 3", "shadow", [][]float64{{2.9}}, [][]float64{{3.1}}},
		// A tenth of the window's diagonal, 0.34, is rounded up to the radius 0.5.
		{square, "round", [][]float64{{2.45, 1}, {2.3, 2.3}}, [][]float64{{2.55, 1}, {2.4, 2.4}}},
		{above, "bend", [][]float64{{3, 9.1}, {-3, 9.1}}, [][]float64{{3, 8.9}}},
		{above, "fraction", [][]float64{{4, 0.26}}, [][]float64{{4, 0.24}, {-1, 5}}},
		{square, "volumetric,universal", [][]float64{{1.9, 0.1}}, [][]float64{{2.1, 1}}},
	} {
		b := open(t, c.source, c.rule)
		if slices.ContainsFunc(c.outside, b.Inside) {
			t.Errorf("%s holds one of %v", c.rule, c.outside)
		}
		for _, x := range c.inside {
			if !b.Inside(x) {
				t.Errorf("%s lacks %v", c.rule, x)
			}
		}
	}
}

func TestBendingHasTheDerivativesOfItsFormula(t *testing.T) {
	bent := open(t, "y >= 0; x >= 0", "bend")
	x := []float64{0.5, 3}
	got, want := bent.Read(x), open(t, "F = -log(y - x^2) - log(x)", "").Read(x)
	if !isNear(got.Slope, want.Slope, 1e-9) || !isNear(got.Concordance, want.Concordance, 1e-6) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if !strings.Contains(bent.Written(), "y − x²") {
		t.Errorf("it is written %s", bent.Written())
	}
}

func TestRulesAreListedAndLeaveTheOldBenchAlone(t *testing.T) {
	first := open(t, "0 <= t <= 1", "Scale")
	second, err := first.ApplyAll("hull, repeat")
	if err != nil {
		t.Fatal(err)
	}
	if strings.Join(second.Rules, " ") != "scale hull repeat" || strings.Join(second.Variables, " ") != "t tt" {
		t.Errorf("got %v in %v", second.Rules, second.Variables)
	}
	if len(first.Rules) != 1 || first.Theta != 8 || first.Text != "" {
		t.Errorf("the first bench has become %+v", first)
	}
	if preset := open(t, "universal", ""); preset.Rules != nil || preset.Title != "the universal barrier of a polygon" {
		t.Errorf("a preset has the rules %v and the title %q", preset.Rules, preset.Title)
	}
}

func TestRefusalsSayWhy(t *testing.T) {
	const (
		halfPlane = "x + y >= 0"
		ten       = "a + b + c + d + f + g + h + i + j + k"
	)
	for _, c := range [][3]string{
		{"x*y <= 1", "", "neither convex nor concave"},
		{"x <= 0; x >= 1", "", "empty"},
		{"x + y = 1; x >= 0", "", "equality"},
		{"log", "", "no constraints"},
		{"pentagn", "", `"pentagon"`},
		{ten + " + l >= 0", "", "up to 10 variables, 30 more"},
		{"polygon:m=301", "", "300 constraints"},
		{ten + " <= 99; norm(" + strings.ReplaceAll(ten, " +", ",") + ") <= 1", "hull", "up to 10 variables"},
		{"F = abs(x)", "", "abs(x) has a kink"},
		{"F = log(-x^2)", "", "no point"},
		{"F = 2x", "", "no curvature"},
		{"F = 1/x; x", "", "< or >"},
		{"F = 1/x; x = 1", "", "< or >"},
		{"F = 1/x)", "", ")"},
		{"F = 2", "", "from 1 to 10 variables"},
		{"F = " + ten + " + l", "", "from 1 to 10 variables"},
		{"F = -log(x); theta = 0.5", "", "theta below 1"},
		{"disc", "bend", "upwards"},
		{"disc", "fraction", "upwards"},
		{"y >= 0; x <= -1", "fraction", "a start with x > 0"},
		{"disc", "universal", "the universal barrier is computed for linear constraints"},
		{square, "scale,volumetric", "no other rule has changed"},
		{halfPlane, "volumetric", "linear constraints"},
		{halfPlane, "hull", "no whole line"},
		{halfPlane, "tilt", "no whole line"},
		{halfPlane, "round", "a bounded set"},
		{"x >= 0; y >= 0", "shadow", "needs y to be bounded"},
		{"x >= 0; y <= 0", "shadow", "needs y to be bounded"},
		{interval, "shear", "two variables"},
		{interval, "shadow", "two variables"},
		{interval, "bend", "two variables"},
		{interval, "round,round", "rounded already"},
		{interval, strings.Repeat("scale,", 7), "six rules"},
		{"no-half", "scale", "candidate"},
		{"disc", "sheer,scale", `did you mean "shear"`},
	} {
		b, err := Open(t.Context(), c[0])
		if err == nil {
			_, err = b.ApplyAll(c[1])
		}
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%v: got %v", c, err)
		}
	}
}
