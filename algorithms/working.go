package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/facts"
)

// arrivalAt holds a decrement, which may be NaN, against the one that a method wants.
func arrivalAt(lambda, wanted float64) facts.Arrival {
	return facts.Arrival{Lambda: lambda, Near: lambda <= min(wanted, estimate.NearPath)}
}

// RecallMove fills in only what the step did, which takes no time. It is for dikin's own screens.
func (s *Step) RecallMove(into *facts.Move) { *into = s.move }
