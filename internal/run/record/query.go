package record

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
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

// noticeablyTighter keeps the earlier of two steps whose tightness looks the same.
const noticeablyTighter = 1e-3

// Tightest returns the step at which a theorem comes nearest to equality, or
// else the first that it governs.
func (r *Run) Tightest(theorem string) int {
	governed := slices.IndexFunc(r.Steps, func(step *algorithms.Step) bool { return step.Stage.Theorem == theorem })
	best, tightest := max(0, governed), math.Inf(-1)
	for i, step := range r.Steps {
		for _, check := range step.Checks {
			holds := check.Theorem == theorem && check.Verdict == algorithms.Holds
			if holds && Tightness(check) > tightest+noticeablyTighter {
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

const (
	// coneRowWork is about how many linear rows take the work of one row of a cone.
	coneRowWork = 4
	// entryOverhead is the fixed work on an entry of a row, counted in variables.
	entryOverhead = 20
	// frameWork is about as much of that work as fits between two frames.
	frameWork = 40_000
)

// IsLarge reports whether one step may take longer than a frame.
func (r *Run) IsLarge() bool {
	rows, n := Size(r.Problem())
	linearRows := len(r.Problem().Constraints)
	weighted := linearRows + coneRowWork*(rows-linearRows)
	return max(weighted, n)*n*(n+entryOverhead) > frameWork
}

// IsViolated reports whether a check's inequality is false, promised or not.
func IsViolated(c algorithms.Check) bool {
	if c.Verdict == algorithms.HypothesisUnmet {
		return !c.Undecided() && c.LHS > c.RHS
	}
	return c.Verdict == algorithms.Fails
}
