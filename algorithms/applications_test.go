package algorithms_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

func TestApplicationsReachTheirKnownOptima(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name    string
		optimum float64
		at      []float64
		// theta and steps are those of the yardstick, or 0 where none is known.
		theta float64
		steps int
	}{
		{"nearest", 1.25, []float64{0, 1}, 3, 36},
		{"fermat", math.Sqrt(25 + 12*math.Sqrt(3)), []float64{0.695789, 0.751176}, 6, 38},
		{"truss", 4, []float64{0.5, 0}, 7, 47},
		{"can", 3, []float64{0, math.Ln2}, 7, 38},
		{"fit-1", 4, []float64{0, 1}, 0, 0},
		{"fit-1p5", 5.443965, []float64{-0.690198, 1.709475}, 0, 0},
		{"fit-2", 6.4, []float64{-0.8, 1.8}, 0, 0},
		{"fit-4", 13.311910, []float64{-1.071150, 1.894537}, 0, 0},
		{"matrix-norm", 5, []float64{1, 1}, 3, 29},
		{"eigenvalue", 4.0 / 3, []float64{1.0 / 3, -2.0 / 3}, 3, 11},
		{"eigenvalue-sum", 4.0 / 3, []float64{-1.0 / 3, 2.0 / 3}, 7, 43},
		{"determinant", math.Log(4.5), []float64{0.5}, 0, 0},
		{"lovasz", math.Sqrt(5), []float64{math.Sqrt(5), (math.Sqrt(5) - 3) / 2}, 5, 40},
		{"max-cut", -5 * math.Cos(math.Pi/5), nil, 6, 37},
		{"lyapunov", 1/math.Sqrt(5) - 1, []float64{3, 1}, 0, 0},
		{"enclosing", math.Log(144), nil, 0, 0},
		{"inscribed", math.Log(2 / math.Sqrt(3)), []float64{1.0 / 3, 0}, 0, 0},
		{"duopoly-program", 0, []float64{2, 3.5, 1.5, 0}, 0, 0},
	} {
		s, _ := scenarios.Load(c.name)
		h := record(&algorithms.Run{Problem: s.Problem, Config: s.Method})
		h.sound(t, c.name)
		near(t, c.name, h.Objective.Float(), c.optimum, 2e-6)
		for i, want := range c.at {
			near(t, c.name+" "+s.Problem.Variables[i], h.X[i], want, 2e-3)
		}
		if c.steps > 0 {
			steps, theta := algorithms.Yardstick(s.Problem)
			equal(t, c.name+" ϑ and steps", [2]float64{theta, float64(steps)}, [2]float64{c.theta, float64(c.steps)})
		}
	}
}

func TestTheRegularisedAnswerIsNearlyFeasibleAndOptimal(t *testing.T) {
	const eps, bound = 1e-3, 17
	r := newRun(t, problem(t, "regularised"), "short-step")
	r.Tolerance = eps * eps / (3 * bound)
	h := record(r)
	x, y := h.X[0], h.X[1]
	equal(t, "ϑ", h.steps[0].Stage.Constants[0].Value, 5)
	if excess := max((x-0.5)*(x-0.5)+(y-2)*(y-2)-1.25, (math.Abs(x)+1)*(math.Abs(x)+1)+y*y-2); excess > eps {
		t.Errorf("the answer misses by %v", excess)
	}
}

func (h history) counts(phases ...string) (counts [3]int) {
	for i, name := range phases {
		counts[i] = len(h.phase(name))
	}
	return counts
}

func within(t *testing.T, source, method string, tolerance float64) history {
	t.Helper()
	r := newRun(t, problem(t, source), method)
	r.Tolerance = tolerance
	h := record(r)
	h.sound(t, source+" by "+method)
	return h
}

func TestInscribedEllipses(t *testing.T) {
	t.Parallel()
	const pentagon = "min 0; x >= -1; y >= -1; x - y <= 4; x + 2y <= 6; -x + 2y <= 4; start x = 0, y = 0"
	for _, c := range []struct {
		source, settings string
		counts           [3]int
	}{
		{"steiner", ":shape=book", [3]int{1628, 177, 1289}},
		{"steiner", ":speed=5", [3]int{3, 37, 258}},
		{"steiner", ":speed=20", [3]int{3, 10, 65}},
		{pentagon, ":shape=book", [3]int{1492, 314, 1600}},
		{pentagon, ":speed=5", [3]int{2, 64, 320}},
		{pentagon, ":speed=20", [3]int{2, 17, 80}},
	} {
		h := within(t, c.source, "inscribed-ellipsoid"+c.settings, 1e-3)
		got := h.counts("shape", "preliminary", "main")
		// The run also takes the step for the first t that meets the tolerance.
		got[2]--
		equal(t, c.source+c.settings, got, c.counts)
	}
	for source, want := range map[string][3]float64{"steiner": {2 / math.Sqrt(3), 1.0 / 3, 0}, pentagon: {3.647533, 1.412844, 0.548165}} {
		h := within(t, source, "inscribed-ellipsoid", 1e-7)
		near(t, "volume", math.Exp(-h.steps[h.Steps].Potential.Float()), want[0], 1e-6)
		nearPoint(t, "centre", h.X, want[1:]...)
	}
}
