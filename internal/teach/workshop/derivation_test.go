package workshop

import (
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
)

func TestOnlyTheLastStepMakesASubstitution(t *testing.T) {
	quadrant := barriers.Orthant(2)
	interval := barriers.Substitute(quadrant, mat.NewDense(2, 1, []float64{1, -1}), []float64{0, 1})
	for name, c := range map[string]struct {
		barrier barriers.Barrier
		want    bool
	}{
		"an entry of the catalogue": {quadrant, false},
		"a substitution":            {interval, true},
		"a labelled substitution":   {barriers.Labelled(interval, "c"), true},
		"a sum of substitutions":    {barriers.Sum(interval, interval), false},
	} {
		if got := IsSubstitution(barriers.Derive(c.barrier)); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
