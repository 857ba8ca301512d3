package viewer

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
)

// Position picks a step of a run that may still grow, and reports whether that choice is final.
type Position func(*record.Run) (index int, final bool)

// AtStep is the step with an index, or the nearest that there is.
func AtStep(index int) Position {
	return func(r *record.Run) (int, bool) { return max(0, min(index, r.Last())), index <= r.Last() }
}

// AtEnd is the last step.
var AtEnd = AtStep(math.MaxInt)

// AtShare is the step at a share of the run's length.
func AtShare(share float64) Position {
	return func(r *record.Run) (int, bool) { return int(math.Ceil(share * float64(r.Last()))), false }
}

// AtFirst is the first step from an index on that passes a test, or else the last.
func AtFirst(from int, passes func(*algorithms.Step) bool) Position {
	return func(r *record.Run) (int, bool) {
		found := slices.IndexFunc(r.Steps[min(from, len(r.Steps)):], passes)
		if found < 0 {
			return r.Last(), false
		}
		return from + found, true
	}
}

// AtGap is the first step whose gap is within a level, or else the last.
func AtGap(level float64) Position {
	return AtFirst(0, func(s *algorithms.Step) bool { return s.Gap.Float() <= level })
}

// atNextPhase is where the first phase after a step starts, or else the last step.
func atNextPhase(from int) Position {
	return func(r *record.Run) (int, bool) {
		for _, phase := range r.Phases {
			if phase.First > from {
				return phase.First, true
			}
		}
		return r.Last(), false
	}
}

// atPreviousPhase is the nearest start of a phase before a step, or else the first step.
func atPreviousPhase(from int) Position {
	return func(r *record.Run) (int, bool) {
		for _, phase := range slices.Backward(r.Phases) {
			if phase.First < from {
				return phase.First, true
			}
		}
		return 0, true
	}
}

// atViolation is the first step from an index on at which an inequality is false.
func atViolation(from int) Position {
	return AtFirst(from, func(s *algorithms.Step) bool { return slices.ContainsFunc(s.Checks, record.IsViolated) })
}
