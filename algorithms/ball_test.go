package algorithms_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func (h history) hasBall() bool {
	return slices.ContainsFunc(h.steps[h.Steps].Stage.Hypotheses, func(needed algorithms.Hypothesis) bool {
		return strings.Contains(needed.Text, "a ball")
	})
}

func TestTheBallGrowsToHoldAnOperatorsSolution(t *testing.T) {
	t.Parallel()
	for text, want := range map[string][]float64{
		"operator x: x - 100; x >= 0":            {100},
		"operator x: x - 1e6; x >= 0":            {1e6},
		"operator x: x + y - 3000, y: y - x - 4": {1498, 1502},
	} {
		h := run(t, text, "operator-path:lambda=0.25")
		equal(t, text+": "+h.Message, h.Status, algorithms.Optimal)
		nearPoint(t, text, h.X, want...)
	}
}

func TestWhatTheBallHoldsIsNoAnswer(t *testing.T) {
	t.Parallel()
	for text, method := range map[string]string{
		"operator x: -1e-9; x >= 0":     "operator-path:lambda=0.25",
		"min x - 1e-9y; x >= 0; y >= 0": "long-step",
	} {
		if h := run(t, text, method); h.Status == algorithms.Optimal {
			t.Errorf("%s has no solution, but ended optimal at %v", text, h.X)
		}
	}
}

func TestABoundedSetGetsNoBall(t *testing.T) {
	for text, method := range map[string]string{
		"min x + y; x^2 + y^2 <= 1; y >= 0; start x = 0.9, y = 0.4": "newton:t=2e4",
		"min (x - 3)^2; 0 <= x <= 1":                                "primal-trajectories",
	} {
		h := run(t, text, method)
		equal(t, text+" has a ball", h.hasBall(), false)
		equal(t, text+" is answered", h.Status.Definite(), true)
	}
}

func TestACentreThatDependsOnTheBallSaysSo(t *testing.T) {
	h := run(t, "min x; x >= 1", "newton")
	equal(t, "has a ball", h.hasBall(), true)
	equal(t, h.Message, strings.Contains(h.Message, "inside the added ball"), true)
}
