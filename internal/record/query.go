package record

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/words"
)

// Tightness is how nearly a check's bound is attained, from 0 to 1.
func Tightness(c algorithms.Check) float64 {
	switch {
	case c.LHS >= c.RHS:
		return 1
	case c.LHS >= 0:
		return c.LHS / c.RHS
	case c.RHS < 0:
		return c.RHS / c.LHS
	}
	return 0
}

// Tightest returns the step at which a theorem comes nearest to equality, or
// else the first that it governs.
func (r *Run) Tightest(theorem string) int {
	best, tightest := 0, -2.0
	for i, step := range r.Steps {
		if step.Stage.Theorem == theorem && tightest < -1 {
			best, tightest = i, -1
		}
		for _, check := range step.Checks {
			if check.Theorem == theorem && check.Verdict == algorithms.Holds && Tightness(check) > tightest+1e-3 {
				best, tightest = i, Tightness(check)
			}
		}
	}
	return best
}

// IsLarge reports whether one step may take longer than a frame.
func (r *Run) IsLarge() bool {
	p := r.Problem()
	rows, n := len(p.Constraints), len(p.Variables)+len(p.Auxiliaries)
	for _, c := range p.Constraints {
		for _, block := range c.Blocks {
			rows += 4 * len(block.ConeRows)
		}
	}
	return max(rows, n)*n*(n+20) > 40_000
}

// Summary says in a line how a finished run ended.
func (r *Run) Summary() string {
	end := r.Outcome
	if end.Status == algorithms.Optimal {
		return "optimal: " + words.Digits(end.Objective.Float(), 6) + ", after " + words.Count(end.Steps, "step")
	}
	return string(end.Status) + ": " + end.Message
}

// IsViolated reports whether a check's inequality is false, promised or not.
func IsViolated(c algorithms.Check) bool {
	return c.Verdict == algorithms.Fails || c.Verdict == algorithms.HypothesisUnmet && c.LHS > c.RHS
}
