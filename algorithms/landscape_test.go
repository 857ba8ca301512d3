package algorithms_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func TestAnInflectionIsOnlyAStationaryPoint(t *testing.T) {
	for _, text := range []string{"min x^3; start x = 0", "min x^3; start x = 1", "min x^2 + y^3", "max 1e6x^5; start x = -0.1"} {
		h := run(t, text, "newton")
		equal(t, text, h.Status, algorithms.Stalled)
		equal(t, h.Message, strings.Contains(h.Message, "stationary point"), true)
	}
}

// x³ − 3a²x has a local minimum at a, where its second derivative is 6a.
func TestAShallowLocalMinimumIsStillOne(t *testing.T) {
	h := run(t, "min x^3 - 3e-6x", "newton")
	equal(t, "status", h.Status, algorithms.Optimal)
	nearPoint(t, "minimiser", h.X, 1e-3)
}
