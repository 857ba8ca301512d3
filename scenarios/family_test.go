package scenarios_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/scenarios"
)

func TestAPolygonHasItsSidesAroundTheUnitCircle(t *testing.T) {
	s := load(t, "polygon:m=9:m=6", scenarios.BuiltinOnly)
	// The normals are 60° apart, so the point (1, √3) has the inner products 1, 2, 1, −1, −2 and −1 with them.
	var slacks []float64
	var labels []string
	for _, c := range s.Problem.Constraints {
		slacks = append(slacks, math.Round(1e9*c.SlackAt([]float64{1, math.Sqrt(3)}))/1e9)
		labels = append(labels, c.Label)
	}
	if !slices.Equal(slacks, []float64{0, -1, 0, 2, 3, 2}) || labels[0] != "s1" || labels[5] != "s6" {
		t.Errorf("the sides %v have the slacks %v", labels, slacks)
	}
	if s.Title != "A regular polygon with 6 sides" || !slices.Equal(s.Problem.Start, []float64{0, 0}) {
		t.Errorf("%q starts at %v", s.Title, s.Problem.Start)
	}
}

func TestARandomProblemStartsAtItsCentre(t *testing.T) {
	for name, want := range map[string]struct{ m, n int }{
		"random": {100, 50}, "random:n=3": {6, 3}, "random:m=9": {9, 4}, "random:m=7:n=2:seed=5": {7, 2},
	} {
		p := load(t, name).Problem
		if len(p.Constraints) != want.m || len(p.Variables) != want.n {
			t.Fatalf("%s has %d rows and %d variables", name, len(p.Constraints), len(p.Variables))
		}
		if p.Variables[0] != "x1" || p.Constraints[0].Label != "r1" {
			t.Errorf("%s begins with %s and %s", name, p.Variables[0], p.Constraints[0].Label)
		}
		// With equal slacks the barrier's gradient is the sum of the rows, each rounded to four decimals.
		gradient := make([]float64, want.n)
		largest := 0.0
		for _, c := range p.Constraints {
			if c.SlackAt(p.Start) != 1 {
				t.Errorf("%s: the slack of %s is %v", name, c.Label, c.SlackAt(p.Start))
			}
			for _, term := range c.Linear.Terms {
				gradient[term.Index] += term.Coefficient
				largest = max(largest, term.Coefficient)
			}
		}
		if size := max(slices.Max(gradient), -slices.Min(gradient)); size > 0.5e-4*float64(want.m) || largest < 0.1 {
			t.Errorf("%s: the gradient is %v, and the largest coefficient %v", name, gradient, largest)
		}
	}
}

func TestTheSeedDecidesARandomProblem(t *testing.T) {
	firstRow := func(name string) float64 { return load(t, name).Problem.Constraints[0].SlackAt([]float64{1, 1}) }
	byDefault := firstRow("random:n=2")
	if byDefault != firstRow("random:n=2:seed=1") || byDefault == firstRow("random:n=2:seed=2") {
		t.Error("the default seed must be 1, and another must give other rows")
	}
}

func TestAFamilyNamesTheSettingThatItRefuses(t *testing.T) {
	for name, want := range map[string]string{
		"polygon:n=3":         `polygon has no setting "n"; it has m`,
		"random:k=3":          "it has m, n and seed",
		"polygon:m=many":      `m must be a whole number from 1 up, not "many"`,
		"polygon:m=0":         "from 1 up",
		"polygon:m=2":         "from 3 to 5,000 sides, not 2",
		"polygon:m=5001":      "not 5001",
		"random:m=5001:n=5":   "may have 5,000 rows, and fewer variables; this has m = 5001 and n = 5",
		"random:m=1000:n=500": "m·n up to 130,000",
		"random:m=5:n=5":      "more rows",
		"random:m=1":          "needs a variable",
	} {
		_, err := scenarios.Load(name)
		checkError(t, name, err, want)
	}
}
