package compare_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

func sweep(t *testing.T, problem, method, spec string) (*compare.Sweep, error) {
	t.Helper()
	s, err := scenarios.Load(problem)
	config, bad := algorithms.ParseConfig(method)
	if err != nil || bad != nil {
		t.Fatal(err, bad)
	}
	w, err := compare.NewSweep(s, []algorithms.Config{config}, 0, spec)
	for i := 0; err == nil && i < w.Total(); i++ {
		w.Trials = append(w.Trials, w.Try(t.Context(), i))
	}
	return w, err
}

func TestShortStepsGrowLikeTheRootOfTheSides(t *testing.T) {
	w, _ := sweep(t, "polygon", "short-step", "m=4,8,32,128")
	for i, want := range []int32{280, 393, 789, 1609} {
		if got := w.Trials[i].Newton; got != want {
			t.Errorf("m = %v takes %d steps, want %d", w.Values[i], got, want)
		}
	}
	if fitted, theory := w.Exponents(0); math.Abs(fitted-0.5) > 0.02 || math.Abs(theory-0.5) > 1e-9 {
		t.Errorf("exponents %v and %v, want 0.5", fitted, theory)
	}
}

func TestLongStepsFallSteeplyAndThenStayFlat(t *testing.T) {
	w, _ := sweep(t, "random:m=100:n=50", "long-step:search=backtracking", "kappa=2,50,150")
	small, middle, large := float64(w.Trials[0].Newton), float64(w.Trials[1].Newton), float64(w.Trials[2].Newton)
	if small < 1.5*middle || math.Abs(large-middle) > 0.3*middle {
		t.Errorf("steps %v, %v and %v", small, middle, large)
	}
}

func TestABadSweepIsRefused(t *testing.T) {
	for spec, want := range map[string]string{
		"kappa": "write a sweep", "kapa=2..9": `did you mean "kappa"`, "kappa=0..9": "kappa must be", "kappa=3..3": "two different",
		"m=4..8": "generated problems", "kappa=2..9/1000": "2 to 200", "kappa=nan..3": "write a sweep",
	} {
		if _, err := sweep(t, "pentagon", "long-step", spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", spec, err, want)
		}
	}
}

func TestEveryMethodHasRealRivals(t *testing.T) {
	s, err := scenarios.Load("pentagon")
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range algorithms.Methods() {
		first, _ := algorithms.ParseConfig(m.Name)
		var names []string
		for _, rival := range compare.Rivals(s, first) {
			if rival.Method == nil {
				t.Fatalf("a rival of %s is no method", m.Name)
			}
			names = append(names, rival.String())
		}
		absent := func(name string) bool { return !slices.Contains(names, name) }
		if len(names) < 2 || len(names) > compare.MostRuns || slices.ContainsFunc(m.Rivals, absent) {
			t.Errorf("%s is held against %v, and declares %v", m.Name, names, m.Rivals)
		}
	}
}

func TestOnlyTicksCountAsHeld(t *testing.T) {
	config, err := algorithms.ParseConfig("long-step")
	if err != nil {
		t.Fatal(err)
	}
	run := &record.Run{Config: config, Steps: []*algorithms.Step{{}}}
	run.Verdicts[algorithms.Holds] = 7
	run.Verdicts[algorithms.Rounding] = 2
	run.Verdicts[algorithms.HypothesisUnmet] = 1
	if cells := compare.ScoreOf(run).Cells(); !slices.Contains(cells, "7/10, 2 ≈") {
		t.Errorf("the score reads %q", cells)
	}
}
