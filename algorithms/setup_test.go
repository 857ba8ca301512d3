package algorithms_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/scenarios"
)

func TestSetUpReachesTheOptimum(t *testing.T) {
	for text, want := range map[string]float64{
		"min x + 2y + 3z; x + y + z = 1; x, y, z >= 0":                            1,
		"min x + y; x + y + z = 1; 2x + 2y + 2z = 2; 0 <= z <= 0.5; |x - y| <= 1": 0.5,
		"min x + y; x >= 100; y >= 200; x + 2y >= 600":                            350,
		"min x; x >= 1; y >= 0":                                                   1,
		"min x + y; x + y >= 2":                                                   2,
		"min (x - 3)^2 + (y + 1)^2; y >= 0":                                       1,
		"min x^2 + x*y + y^2 - 3x":                                                -3,
		"min x^2 + y^2; x + y = 2":                                                2,
		"min 0; x + y >= 1; x <= 3":                                               0,
		"max 2x + y; x = 1; y = 2":                                                4,
		"min norm(x - 3, y - 4); x <= 0; y <= 0":                                  5,
	} {
		for _, method := range optimisers {
			h := run(t, text, method)
			h.sound(t, method+" on "+text)
			equal(t, method+" on "+text+" "+h.Message, h.Status, algorithms.Optimal)
			near(t, method+" on "+text, h.Objective.Float(), want, 2e-6)
		}
	}
}

func TestProblemsWithoutAnOptimum(t *testing.T) {
	for text, want := range map[string]algorithms.Status{
		"min x; x >= 2; x <= 1":                           algorithms.Infeasible,
		"min x; x + y = 1; x + y = 2":                     algorithms.Infeasible,
		"min x; x^2 + y^2 <= 1; x + y >= 3":               algorithms.Infeasible,
		"max x + y; x - y >= 1; x - y <= 0; x >= 0":       algorithms.Infeasible,
		"max x + y; x >= 0; y >= 0; x - y <= 1":           algorithms.Unbounded,
		"min x + y; x >= 0":                               algorithms.Unbounded,
		"min x^2 - y; x >= 0; y >= 0; start x = 1, y = 1": algorithms.Unbounded,
	} {
		for _, method := range optimisers {
			h := run(t, text, method)
			equal(t, method+" on "+text, h.Status, want)
			equal(t, "certificate for "+text, h.Weights != nil || h.Ray != nil, true)
		}
	}
}

func TestMultipliersAreShadowPrices(t *testing.T) {
	const text = "min x^2 + (y - 4)^2 - z; x + y = A; y^2 + z^2 <= B; norm(x, z) <= C"
	optimum := func(a, b, c string) history {
		r := newRun(t, problem(t, strings.NewReplacer("A", a, "B", b, "C", c).Replace(text)), "long-step")
		r.Tolerance = 1e-9
		return record(r)
	}
	base := optimum("1", "4", "1")
	for i, loosened := range []history{optimum("1.0001", "4", "1"), optimum("1", "4.0001", "1"), optimum("1", "4", "1.0001")} {
		near(t, "multiplier", base.Multipliers[i], (base.Objective.Float()-loosened.Objective.Float())/1e-4, 2e-3)
	}
}

func TestEveryScenarioUnderEveryMethod(t *testing.T) {
	for _, entry := range scenarios.Builtin() {
		t.Run(entry.Name, func(t *testing.T) {
			t.Parallel()
			s := entry.Open()
			own := record(&algorithms.Run{Problem: s.Problem, Config: s.Method})
			own.sound(t, s.Method.String())
			for _, step := range []*algorithms.Step{own.steps[0], own.steps[own.Steps/2], own.steps[own.Steps]} {
				if sentence := explain.Of(step).Sentence; sentence == "" && step.Decrement.Present() || strings.Contains(sentence, "%!") {
					t.Errorf("step %d says %q", step.Index, sentence)
				}
			}
			if slices.Contains([]string{"flat", "unattained", "duality-gap"}, entry.Name) {
				return // Only mehrotra copes with these.
			}
			reference := record(newRun(t, s.Problem, "long-step:search=backtracking"))
			if reference.Status == algorithms.NotApplicable {
				reference = own
			}
			for _, method := range append(slices.Clip(optimisers), "affine-scaling") {
				h := record(newRun(t, s.Problem, method))
				h.sound(t, method)
				if h.Status != algorithms.NotApplicable {
					equal(t, method+" "+h.Message, h.Status, reference.Status)
				}
				if h.Status == algorithms.Optimal {
					near(t, method, h.Objective.Float(), reference.Objective.Float(), 2e-6)
				}
			}
		})
	}
}

func TestCancellingEndsARun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	r := newRun(t, problem(t, "pentagon"), "short-step")
	for step := range r.Steps(ctx) {
		if step.Index == 5 {
			cancel()
		}
	}
	equal(t, "status", r.Outcome().Status, algorithms.Cancelled)
	equal(t, "steps", r.Outcome().Steps, 5)
}

func TestBadSettingsNameTheWayOut(t *testing.T) {
	for text, want := range map[string]string{
		"long-stpe": `did you mean "long-step"?`, "long-step:kapa=3": `did you mean "kappa"?`, "long-step:kappa=0.5": "between 1 and",
		"newton:rule=fulll": `did you mean "full"?`, "newton:t": "needs a value", "newton:t=nan": "at least 0",
		"centers:weight=1e7": "at least 1 and below 1e6",
	} {
		if _, err := algorithms.ParseConfig(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

// From a start this near the circle, the first weight's target lies along the boundary.
func TestTheDualStartAdaptsToASlowStart(t *testing.T) {
	for _, method := range []string{"primal-dual", "karmarkar"} {
		solves(t, "min x; x^2 + y^2 <= 1; start x = 0, y = 0.9999999", method, -1, 1e-6)
	}
}
