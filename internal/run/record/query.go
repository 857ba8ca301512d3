package record

import (
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/words"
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

// Size returns the rows and the variables of a problem in conic form.
func Size(p *algorithms.Problem) (rows, variables int) {
	blocks := slices.Clone(p.Objective.Blocks)
	for _, c := range p.Constraints {
		blocks = append(blocks, c.Blocks...)
	}
	for _, block := range blocks {
		rows += len(block.ConeRows)
	}
	for _, ratio := range p.Objective.Ratios {
		rows += len(ratio.Top)
	}
	return rows + len(p.Constraints), len(p.Variables) + len(p.Auxiliaries)
}

// IsLarge reports whether one step may take longer than a frame.
func (r *Run) IsLarge() bool {
	rows, n := Size(r.Problem())
	// A row of a cone takes about four times the work of a linear one.
	rows += 3 * (rows - len(r.Problem().Constraints))
	return max(rows, n)*n*(n+20) > 40_000
}

// Summary says in a line how a finished run ended.
func (r *Run) Summary() string {
	end := r.Outcome
	if end.Status == algorithms.Optimal && !end.Objective.Present() {
		return "optimal, after " + words.Count(end.Steps, "step")
	} else if end.Status == algorithms.Optimal {
		return "optimal: " + words.Digits(end.Objective.Float(), 6) + ", after " + words.Count(end.Steps, "step")
	}
	return string(end.Status) + ": " + end.Message
}

// Certificate says which of the book's assumptions a problem without an optimum
// breaks, and gives the proof. It is empty for any other run.
func (r *Run) Certificate() string {
	end, p := r.Outcome, r.Problem()
	leading := func(values []float64, write func(i int) string) []string {
		var parts []string
		for i, v := range values {
			if math.Abs(v) > 1e-6 {
				parts = append(parts, write(i))
			}
		}
		if len(parts) > 5 {
			return append(parts[:4], words.Count(len(parts)-4, "other"))
		}
		return parts
	}
	if terms := leading(end.Weights, func(i int) string { return words.Digits(end.Weights[i], 3) + "·(" + p.Constraints[i].Label + ")" }); terms != nil {
		return "The book assumes a feasible point. Certificate: " + strings.Join(terms, " + ") + " is a contradiction."
	} else if moves := leading(end.Ray, func(i int) string { return p.Variables[i] + " by " + words.Digits(end.Ray[i], 3) }); moves != nil {
		return "The book assumes a finite optimum. Certificate: moving " + words.List(moves, "and") + ", again and again, stays feasible."
	}
	return ""
}

// IsViolated reports whether a check's inequality is false, promised or not.
func IsViolated(c algorithms.Check) bool {
	return c.Verdict == algorithms.Fails || c.Verdict == algorithms.HypothesisUnmet && !c.Undecided() && c.LHS > c.RHS
}
