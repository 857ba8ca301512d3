package algorithms_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func TestOperatorPathCountsAndSolutions(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name, settings string
		tolerance      float64
		counts         [3]int
		solution       []float64
	}{
		{"game", "", 1e-4, [3]int{1168, 1040}, []float64{3.0 / 7, 2.0 / 7}},
		{"game", ":lambda=0.25", 1e-4, [3]int{54, 84}, nil},
		{"game", ":lambda=1", 1e-4, [3]int{8, 30}, nil},
		{"complementarity", "", 1e-4, [3]int{1098, 1174}, []float64{1, 0}},
		{"complementarity", ":lambda=0.25", 1e-4, [3]int{48, 97}, nil},
		{"duopoly", "", 1e-4, [3]int{1160, 1194}, []float64{2, 3.5}},
		{"duopoly", ":lambda=1", 1e-4, [3]int{8, 35}, nil},
		{"market", ":beta=33.9412", 1e-2, [3]int{57087, 33155}, nil},
		{"market", ":beta=1", 1e-4, [3]int{2278, 2119}, []float64{1, 2}},
		{"market", ":beta=1:lambda=0.25", 1e-4, [3]int{113, 163}, nil},
	} {
		h := within(t, c.name, "operator-path"+c.settings, c.tolerance)
		equal(t, c.name+c.settings, h.counts("preliminary", "main"), c.counts)
		equal(t, c.name+c.settings+" outside", h.steps[h.Steps].Stage.Outside, strings.Contains(c.settings, "lambda"))
		equal(t, c.name+c.settings+" has every hypothesis", h.count(algorithms.HypothesisUnmet) == 0, !strings.Contains(c.settings, "lambda"))
		for i, want := range c.solution {
			near(t, c.name, h.X[i], want, 1e-4)
		}
	}
	equal(t, "λ = 4", run(t, "game", "operator-path:lambda=4").Status, algorithms.LeftDomain)
}

func TestOperatorNewtonConvergesOnlyFromNearby(t *testing.T) {
	h := run(t, "root", "operator-newton")
	for i, want := range []float64{0.8, 0.717, 0.597, 0.425, 0.189, 0.00699} {
		near(t, "ν", h.steps[i].Decrement.Float(), want, want/200)
	}
	nearPoint(t, "root", h.X, 0.368129, 0.447691)
	h = run(t, "game", "operator-newton")
	near(t, "ν far away", h.steps[0].Decrement.Float(), 1.24, 0.005)
	equal(t, "status", h.Status, algorithms.Stalled)
}

func TestOperatorsOnOtherSets(t *testing.T) {
	t.Parallel()
	for text, want := range map[string][]float64{
		"operator x: x + 2y - 1, y: -2x + y + 3; x >= 0; y >= 0":             {1, 0},
		"operator x: x - 3 + y, y: y - 4 - x":                                {-0.5, 3.5},
		"operator x: x - 3, y: y - 4; norm(x, y) <= 1":                       {0.6, 0.8},
		"operator x: y - z, y: z - x, z: x - y; x + y + z = 1; x, y, z >= 0": {1.0 / 3, 1.0 / 3, 1.0 / 3},
		"operator x: exp(x) - 1; -1 <= x <= 2":                               {0},
	} {
		h := within(t, text, "operator-path:lambda=0.25", 1e-7)
		equal(t, text, h.Status, algorithms.Optimal)
		nearPoint(t, text, h.X, want...)
	}
}

func TestAnOperatorThatIsNotMonotoneIsRefusedWithAWitness(t *testing.T) {
	for _, operator := range []string{"x: 7y - 2, y: 7x - 3", "x: x - 3x^3, y: y"} {
		h := run(t, "operator "+operator+"; -1 <= x <= 1; -1 <= y <= 1; start x = 0, y = 0", "operator-path")
		if h.Status != algorithms.NotApplicable || !strings.Contains(h.Message, "< 0 for a = (") {
			t.Errorf("%s: %s: %s", operator, h.Status, h.Message)
		}
	}
}

func BenchmarkMarket(b *testing.B) {
	for b.Loop() {
		equal(b, "status", run(b, "market", "operator-path:beta=33.9412").Status, algorithms.Optimal)
	}
}
