package algorithms

import "testing"

func TestRoundingHasACeiling(t *testing.T) {
	for _, c := range []struct {
		lhs, rhs, noise float64
		want            Verdict
		undecided       bool
	}{
		{1, 2, 0.5, Holds, false},
		{1.001, 1, 0.01, Rounding, false},
		{3e-10, 1e-18, 1e-9, Rounding, false},
		{3e13, 1.5e-7, 1e14, HypothesisUnmet, true},
		{1, 2, 5, HypothesisUnmet, true},
		{3e13, 1.5e-7, 1, Fails, false},
		{1.001, 1, 1e-6, Fails, false},
	} {
		var step Step
		step.ledger(c.noise).check(claimTheta, c.lhs, c.rhs)
		if got := step.Checks[0]; got.Verdict != c.want || got.Undecided() != c.undecided {
			t.Errorf("%v ≤ %v within %v is %v, undecided %v", c.lhs, c.rhs, c.noise, got.Verdict, got.Undecided())
		}
	}
}
