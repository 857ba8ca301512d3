package compare_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/compare"
)

func sweep(t *testing.T, problem, method, spec string) (*compare.Sweep, error) {
	t.Helper()
	w, err := compare.NewSweep(load(t, problem), configs(t, method), 0, spec)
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
		"kappa":           "write a sweep",
		"kappa=nan..3":    "write a sweep",
		"kapa=2..9":       `did you mean "kappa"`,
		"kappa=0..9":      "kappa must be",
		"kappa=3..3":      "two different",
		"m=4..8":          "generated problems",
		"kappa=2..9/1000": "2 to 200",
		"kappa=2..9/1":    "2 to 200",
		"kappa=2..9/x":    "2 to 200",

		"kappa=" + strings.Repeat("2,", 200) + "3": "2 to 200",
	} {
		if _, err := sweep(t, "pentagon", "long-step", spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", spec, err, want)
		}
	}
}

func planned(t *testing.T, problem, methods, spec string) *compare.Sweep {
	t.Helper()
	w, err := compare.NewSweep(load(t, problem), configs(t, methods), 0, spec)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestTheValuesOfASweep(t *testing.T) {
	for spec, want := range map[string][]float64{
		"Kappa = 50, 2,50,7": {2, 7, 50},
		"kappa=2..5/4":       {2, 3, 4, 5},
		"kappa=16..2/4":      {2, 4, 8, 16},
		"kappa=2..200/5":     {2, 6.32, 20, 63.2, 200},
		"kappa=100..101/4":   {100, 100.333, 100.667, 101},
		"kappa=11..22":       {11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22},
		"m=4..128":           {4, 8, 16, 32, 64, 128},
		"m=4..6":             {4, 5, 6},
	} {
		if got := planned(t, "polygon", "long-step", spec).Values; !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", spec, got, want)
		}
	}
}

func TestTrialsGoByValueAndThenByMethod(t *testing.T) {
	w, _ := sweep(t, "pentagon", "long-step,mehrotra", "kappa=2,50")
	var order []string
	for _, trial := range w.Trials {
		order = append(order, fmt.Sprint(trial.Method, " ", trial.Value))
	}
	if got := strings.Join(order, ", "); got != "long-step 2, mehrotra 2, long-step 50, mehrotra 50" {
		t.Fatalf("the trials are %s", got)
	}
	if w.Trials[0].Newton <= w.Trials[2].Newton || w.Trials[1].Work != w.Trials[3].Work || w.Trials[0].Theta != 5 {
		t.Errorf("kappa should change long-step alone, whose ϑ is 5: %+v", w.Trials)
	}
	if got := w.Finding(1); got != "has no kappa" {
		t.Errorf("the finding for mehrotra is %q", got)
	}
}

// trial has ten steps of set-up before the given ones.
func TestEachTrialHasTheThetaOfItsOwnProblem(t *testing.T) {
	// Each side adds 1 to ϑ.
	w, err := sweep(t, "polygon", "long-step", "m=3,7")
	if err != nil {
		t.Fatal(err)
	}
	if w.Trials[0].Theta != 3 || w.Trials[1].Theta != 7 {
		t.Errorf("the trials are %+v", w.Trials)
	}
}

func trial(value float64, steps int32, operations, theta float64) compare.Trial {
	work := algorithms.Work{Newton: 10 + steps, SetUp: 10, Operations: operations}
	return compare.Trial{Work: work, Value: value, Theta: theta, Status: algorithms.Optimal}
}

func TestFindingsFitAPowerOrNameTheBestValue(t *testing.T) {
	// The steps are m, the operations m³, and ϑ is m.
	growing := []compare.Trial{trial(4, 4, 64, 4), trial(16, 16, 4096, 16)}
	falling := []compare.Trial{trial(4, 90, 5, 4), trial(16, 20, 7, 4)}
	stalled := compare.Trial{Value: 4, Status: algorithms.Stalled, Work: algorithms.Work{Newton: 1}}
	for _, c := range []struct {
		method, spec string
		by           compare.Measure
		trials       []compare.Trial
		want         string
	}{
		{"short-step", "m=4,16", "", growing, "steps grow like m^1.00; the theorem allows m^0.50"},
		{"mehrotra", "m=4,16", "", growing, "steps grow like m^1.00; the book has no bound"},
		{"short-step", "m=4,16", compare.Operations, growing, "operations grow like m^3.00"},
		{"long-step", "m=4,16", "", []compare.Trial{stalled, growing[1]}, "fewest steps, 26, at m = 16"},
		{"long-step", "seed=4,16", "", falling, "fewest steps, 30, at seed = 16"},
		{"long-step", "kappa=4,16", "", falling, "fewest steps, 30, at kappa = 16"},
		{"long-step", "kappa=4,16", compare.Operations, falling, "fewest operations, 5, at kappa = 4"},
		{"long-step", "kappa=4,16", "", []compare.Trial{stalled, trial(16, 0, 1, 1)}, "no answer"},
		{"long-step", "kappa=4,16", compare.Operations, []compare.Trial{trial(4, 5, 0, 1)}, "no answer"},
	} {
		w := planned(t, "random:m=4:n=2", c.method, c.spec)
		w.By, w.Trials = c.by, c.trials
		if got := w.Finding(0); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestASweepsTableHasARowForEachValueBegun(t *testing.T) {
	w := planned(t, "pentagon", "long-step,mehrotra", "kappa=2,3,4")
	w.Trials = []compare.Trial{trial(2, 1990, 0, 0), {Value: 2, Status: algorithms.Stalled}, trial(3, 5, 0, 0)}
	if got := fmt.Sprint(w.Table()); got != "[[kappa long-step mehrotra] [2 2,000 stalled] [3 15]]" {
		t.Errorf("got %s", got)
	}
}
