package oracle

import (
	"math"
	"slices"
)

// sighting is an iterate at a value of the gap. Its size is in the solver's units.
type sighting struct {
	gap, size float64
	// x is kept only where the directions of recession can be searched.
	x []float64
}

// A receding iterate grows at least by the factor grown while the gap falls by the factor
// gapFall. One that converges has all but stopped by then.
const grown, gapFall = 1.1, 100

// recession reports whether the iterate seems to recede, and returns the entries that
// grew, with the others as zero. With a polyhedron the iterates always converge.
func (a *attempt) recession() (receding bool, growth []float64) {
	// An iterate of this size has left the range that the data suggest.
	const far = 10
	if a.problem.Cones == nil {
		return false, nil
	}
	inherited := a.restart == Zoomed && a.best.Receding
	last := a.seen[len(a.seen)-1]
	for _, earlier := range slices.Backward(a.seen) {
		if earlier.gap < gapFall*last.gap {
			continue
		}
		growth = slices.Clone(last.x)
		for j, x := range growth {
			if math.Abs(x) <= grown*math.Abs(earlier.x[j]) {
				growth[j] = 0
			}
		}
		hasGrown := last.size > grown*earlier.size && last.size > far
		return inherited || hasGrown, growth
	}
	return inherited, a.best.growth
}

// recedesAlong reports whether something that grew did so the way a direction goes.
func recedesAlong(direction, growth []float64) bool {
	for j, rate := range direction {
		if j < len(growth) && rate*growth[j] > 0 {
			return true
		}
	}
	return false
}
