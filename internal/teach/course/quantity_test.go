package course

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
)

// hasQuantities compares to six digits.
func hasQuantities(t *testing.T, state *State, wanted map[string]float64) {
	t.Helper()
	for name, want := range wanted {
		got, err := state.Quantity(name)
		if err != nil || math.Abs(got-want) > 1e-6*max(1, math.Abs(want)) {
			t.Errorf("%s: got %v, %v, want %v", name, got, err, want)
		}
	}
}

func lacksQuantities(t *testing.T, state *State, names string) {
	t.Helper()
	for name := range strings.FieldsSeq(names) {
		if got, err := state.Quantity(name); !errors.Is(err, errAbsent) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func quantityOf(t *testing.T, state *State, name string) float64 {
	t.Helper()
	value, err := state.Quantity(name)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func stateOf(t *testing.T, keys string) *State {
	t.Helper()
	return lastPage(t, showing(keys)).State
}

func TestQuantitiesOfAStep(t *testing.T) {
	state := stateOf(t, "problem: square\nmethod: newton")
	lambda := math.Sqrt(0.4)
	hasQuantities(t, state, map[string]float64{
		"x": 0.5, "y": 1, "step": 0, "lambda": lambda, "objective": 2, "optimum": 6, "error": 4, "theta": 4,
		"slack1": 0.5, "slack2": 1.5, "slack4": 1, "major": math.Sqrt(0.5), "minor": math.Sqrt(9.0 / 40),
		"centre_x": 1, "best_y": 2, "newton_x": 0.3, "newton_y": 0, "broken": 0, "outside": 0, "iterations": 0,
		"next_length": 1 / (1 + lambda), "next_x": 0.5 + 0.3/(1+lambda), "next_step": 1, "last_x": 1,
		"set_threshold": 0.5, "method_newton": 1, "method_long_step": 0, "ends_centered": 1, "ends_optimal": 0,
		"in_start": 1, "in_main": 0, "steps_start": 1, "steps_main": 0, "runs": 1, "inner": 0,
	})
	lacksQuantities(t, state, "gap previous_x at999_x run2_x slack0 slack5 centre_w weight_1")
}

func TestPrefixesMoveToAnotherStepOrRun(t *testing.T) {
	state := stateOf(t, "problem: square\ncompare: newton, short-step\nstep: 2")
	hasQuantities(t, state, map[string]float64{
		"step": 2, "previous_step": 1, "next_step": 3, "first_step": 0, "at1_step": 1, "runs": 2,
		"last_step": float64(state.Runs[0].Last()), "run2_last_step": float64(state.Runs[1].Last()),
		"run1_method_newton": 1, "run2_method_short_step": 1,
	})
}

func TestAVariableWinsOverANameThatItResembles(t *testing.T) {
	const problem = "~~~problem own\nmaximize next_x + gap\n0 <= next_x <= 1\n0 <= gap <= 1\n" +
		"start next_x = 0.25, gap = 0.75\n~~~\n## Own\n~~~show\nproblem: own\n~~~\n"
	hasQuantities(t, lastPage(t, saying(problem)).State, map[string]float64{"next_x": 0.25, "gap": 0.75})
}

func TestQuantitiesOfAWholeRun(t *testing.T) {
	state := stateOf(t, "problem: square\nmethod: short-step\ntol: 1e-8\nstep: end")
	setUp, steps := quantityOf(t, state, "setup"), quantityOf(t, state, "steps")
	if setUp <= 0 || steps <= setUp {
		t.Errorf("%v of %v steps are set-up", setUp, steps)
	}
	// At the optimum the upper bounds on x and y carry the costs 2 and 1.
	hasQuantities(t, state, map[string]float64{
		"main": steps - setUp, "z1": 0, "z2": 2, "z4": 1, "gap": 0, "in_main": 1,
	})
}

func TestAProofOfInfeasibilityHasWeights(t *testing.T) {
	const problem = "~~~problem none\nminimize x\nx >= 1\n2x <= 0\n~~~\n## None\n" +
		"~~~show\nproblem: none\nmethod: mehrotra\n~~~\n"
	state := lastPage(t, saying(problem)).State
	first, second := quantityOf(t, state, "weight_1"), quantityOf(t, state, "weight_2")
	if math.Abs(first/second-2) > 1e-3 {
		t.Errorf("x cancels at weights in the ratio 2, and they are %v and %v", first, second)
	}
	lacksQuantities(t, state, "weight_0 weight_3 optimum")
}

func TestABoldSettingBreaksInequalities(t *testing.T) {
	state := stateOf(t, "problem: square\nmethod: short-step:kappa=1.5\nstep: main+2")
	hasQuantities(t, state, map[string]float64{"outside": 1, "kappa": 1.5})
	if quantityOf(t, state, "broken") < 1 {
		t.Error("kappa = 1.5 should violate the theorem")
	}
}

func TestQuantitiesOfTheView(t *testing.T) {
	state := stateOf(t, "problem: square\nmethod: newton\ncamera: frame\npane: dual\nlayers: levels no-path\ninner: 3")
	hasQuantities(t, state, map[string]float64{
		"camera_frame": 1, "camera_whole": 0, "pane_dual": 1, "pane_picture": 0,
		"layer_levels": 1, "layer_path": 0, "layer_ahead": 0, "inner": 3,
	})
}

func TestQuantitiesOfASweep(t *testing.T) {
	state := stateOf(t, "problem: polygon\nmethod: short-step\ntol: 0.1\nsweep: m=4,8,16")
	first, last := float64(state.Sweep.Trials[0].Newton), float64(state.Sweep.Trials[2].Newton)
	hasQuantities(t, state, map[string]float64{
		"theory": 0.5, "best": 4, "first_value": 4, "last_value": 16,
		"fewest": first, "first_steps": first, "last_steps": last, "layer_path": 0,
	})
	lacksQuantities(t, state, "run2_best")
}

func TestQuantitiesOfTheWorkshop(t *testing.T) {
	// Four times the square's barrier has twice its λ, and half its half-axes.
	state := stateOf(t, "workshop: 0 <= x <= 2; 0 <= y <= 2\nrules: scale\nprobe: x=0.5, y=1\npane: slope")
	value := -4 * math.Log(0.75)
	hasQuantities(t, state, map[string]float64{
		"x": 0.5, "y": 1, "theta": 16, "lambda": 2 * math.Sqrt(0.4), "value": value, "conjugate": -8.0/3 - value,
		"gradient_x": -16.0 / 3, "centre_y": 1, "major": math.Sqrt(0.125), "minor": math.Sqrt(9.0 / 160),
		"refuted": 0, "candidate": 0, "rule_scale": 1, "rule_shear": 0, "pane_slope": 1, "pane_levels": 0,
	})
	lacksQuantities(t, state, "gradient_w")
	candidate := stateOf(t, "workshop: F = -log(x)/4")
	hasQuantities(t, candidate, map[string]float64{"ratio": 2, "refuted": 1, "candidate": 1})
}

func TestAnUnknownNameIsToldApartFromAnAbsentValue(t *testing.T) {
	const run = "problem: square\nmethod: newton"
	for _, c := range []struct{ keys, name, want string }{
		{run, "lamda", `there is no quantity "lamda"; did you mean "lambda"?`},
		{run, "thetta", `there is no quantity "thetta"; did you mean "theta"?`},
		{run, "method_simplex", "docs/lessons.md lists them"},
		{run, "set_nothing", "there is no quantity"},
		{run, "camera_obscura", "there is no quantity"},
		{run, "pane_glass", "there is no quantity"},
		{run, "layer_cake", "there is no quantity"},
		{"workshop: disc", "gap", `the workshop has no quantity "gap"; it has candidate, conjugate,`},
		{"problem: square\nmethod: long-step\nsweep: kappa=5,9", "gap", `a sweep has no quantity "gap"; it has best,`},
	} {
		if _, err := stateOf(t, c.keys).Quantity(c.name); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.name, err, c.want)
		}
	}
}

func TestWatchedNamesAreLabelled(t *testing.T) {
	got := watching("lambda, theta kappa1,lambda=ν set_kappa centre_x")
	want := []Watched{
		{"lambda", "λ"}, {"theta", "ϑ"}, {"kappa1", "κ₁"},
		{"lambda", "ν"}, {"set_kappa", "kappa"}, {"centre_x", "centre x"},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
