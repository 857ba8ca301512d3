package algorithms_test

import (
	"cmp"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

// A judge sees only the facts of a step, so it can be handed iterates that its method did not make.
func TestEachJudgeTellsRightStepsFromShortOnes(t *testing.T) {
	t.Parallel()
	// Right steps would soon use up the digits. Wrong ones get longer, since too short a
	// stretch of dual-trajectories shows only in the rate at which the error falls.
	mostSteps := map[bool]int{false: 20, true: 150}
	scenarioOf := map[string]string{"operator-path": "game", "operator-newton": "root"}
	for _, method := range algorithms.Methods() {
		for share, isWrong := range map[float64]bool{1: false, 0.02: true} {
			p := problem(t, cmp.Or(scenarioOf[method.Name], "pentagon"))
			next := algorithms.ForeignLoop(newRun(t, p, method.Name))
			if next == nil {
				t.Fatalf("%s has no foreign loop", method.Name)
			}
			var h history
			for len(h.steps) < mostSteps[isWrong] && h.count(algorithms.Fails) == 0 {
				h.steps = append(h.steps, next(share))
			}
			if failed := h.count(algorithms.Fails) > 0; failed != isWrong || len(h.steps[0].Checks) == 0 {
				t.Errorf("%s, with steps of %v times their length: a check fails: %v", method.Name, share, failed)
			}
			if !isWrong {
				h.sound(t, method.Name)
			}
		}
	}
}

func TestNoPhaseTakesMoreStepsThanItIsGuaranteed(t *testing.T) {
	t.Parallel()
	guarantees := 0
	for _, method := range algorithms.Methods() {
		source := "pentagon"
		if takesOperators(method) {
			source = "game"
		}
		taken := map[*algorithms.Stage]float64{}
		for _, step := range run(t, source, method.Name).steps {
			taken[step.Stage]++
		}
		for stage, steps := range taken {
			if !stage.Guaranteed.Present() {
				continue
			}
			guarantees++
			if steps > stage.Guaranteed.Float() {
				t.Errorf("%s takes %v steps in its %s phase, of %v", method.Name, steps, stage.Phase, stage.Guaranteed)
			}
		}
	}
	equal(t, "there are guarantees", guarantees > 0, true)
}

// A claim that no run reaches would be a check that cannot fail.
func TestEveryClaimIsCheckedOnSomeSmallProblem(t *testing.T) {
	t.Parallel()
	seen := map[algorithms.Claim]bool{}
	for _, method := range algorithms.Methods() {
		for _, setting := range legalSettings(method) {
			for _, source := range []string{"pentagon", "lens", "diet", "game", "root"} {
				r := newRun(t, problem(t, source), setting)
				r.Tolerance = 1e-2
				for _, step := range record(r).steps {
					for _, check := range step.Checks {
						seen[*check.Claim] = true
					}
				}
			}
		}
	}
	for _, claim := range algorithms.Claims() {
		if !seen[*claim] {
			t.Errorf("%s, %s is never checked", claim.Theorem, claim.Text)
		}
	}
}
