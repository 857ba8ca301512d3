package scenarios_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func TestFarAndFaintOptimaAreProved(t *testing.T) {
	for text, optimum := range map[string]float64{
		"min x; sqrt(x) >= 12000":                        144e6,
		"min x + 1e9/x; x <= 1e6":                        2 * math.Sqrt(1e9),
		"min exp(x); x >= 30; start x = 31":              math.Exp(30),
		"min y - 3e4x; x^2 <= y":                         -225e6,
		"min x; 1/x <= 1e-5":                             1e5,
		"min (x - 1e8)^2; 100000001 <= x <= 100000003":   1,
		"min x^2 - 2000000.2x + 1000000200000.01":        0,
		"min y; y >= 1e6*abs(x - 1e6)":                   0,
		"max log(x) - 1e-9x; w >= 0":                     9*math.Ln10 - 1,
		"min y; 1/(-y) <= 4y + 5":                        -1,
		"min y; 1/(-2y) <= 2y + 2.5":                     -1,
		"min 1e12(x - y)^2 + 1e-6y^2 - y":                -250000,
		"min (x - y)^2 + 1e-14y^2 - y":                   -2.5e13,
		"min 3(x - 3y - 2z - 1e6)^2 + x - z; x - z >= 0": 0,
		"min 0.1x + 0.2x - 0.3x":                         0,
		"min x; x^2 <= 0":                                0,
		"min x + y; (x - 1)^2 + (y - 3)^2 <= 0":          4,
		"min x; x - y = 1; 2x - 2y = 2; x >= 1000000":    1e6,
		"min (x + 2y + 1)/(2x + 3); 0 <= x <= 4; y = 1":  7.0 / 11,
	} {
		method := "mehrotra"
		if strings.Contains(text, ")/(") {
			method = "projective"
		}
		end := answer(t, text, method)
		miss := math.Abs(end.Objective.Float() - optimum)
		if end.Status != algorithms.Optimal || !end.Proved || !(miss <= end.Gap.Float()) || strings.Contains(end.Message, "not attained") {
			t.Errorf("%s: %s, proved %v, error %g, gap %g: %s", text, end.Status, end.Proved, miss, end.Gap.Float(), end.Message)
		}
		if wide := end.Gap.Float() > 1e-8*(1+math.Abs(optimum)); wide != (end.Message != "") {
			t.Errorf("%s: the gap %g comes with the message %q", text, end.Gap.Float(), end.Message)
		}
	}
}

func TestSlowGrowthIsUnboundedUnderEveryMethod(t *testing.T) {
	t.Parallel()
	methods := optimisers(t)
	for text, ray := range map[string][]float64{
		"max log(x)":                      {1},
		"max sqrt(x); x >= 1":             {1},
		"max log(log(x))":                 {1},
		"max x + 1e-9*log(y); x <= 1":     {0, 1},
		"max log(x) + log(y); x - y = 3":  {1, 1},
		"max logdet([[x,1],[1,y]]); x<=5": {0, 1},
		"max x; [[1, x], [x, y]] >= 0":    nil,
	} {
		for method, end := range answers(t, text, methods) {
			alike := func(a, b float64) bool { return math.Abs(a-b) < 1e-12 }
			if end.Status != algorithms.Unbounded || !slices.EqualFunc(end.Ray, ray, alike) {
				t.Errorf("%s on %s: %s with the ray %v, want %v", method, text, end.Status, end.Ray, ray)
			}
		}
	}
}

// Each falls along a line on which its squares are constant.
func TestAFlatDirectionOfAQuadraticIsFound(t *testing.T) {
	for _, text := range []string{
		"min (0.5x - 2y - 1)^2 - 10x",
		"min (0.1x - 0.3y)^2 - x",
		"min (x + y - 1e6)^2 + 1e-6x",
		"min 50(x - y - 1e6)^2 - 2x; x, y >= 0",
		"min 10x^2 - 40x*y + 40y^2 - x",
		"min 100x^2 - 200x*y + 100y^2 - 100x",
	} {
		if end := answer(t, text, "mehrotra"); end.Status != algorithms.Unbounded || end.Ray == nil {
			t.Errorf("%s: %s at %v", text, end.Status, end.Objective.Float())
		}
	}
}

func TestAnObjectiveThatWasChangedIsNotSolvedByItsOldSquares(t *testing.T) {
	run := newRun(t, "min (x - y)^2 + (x - 3)^2", "mehrotra")
	// In place of −6x + 9 this puts −2x, so the optimum is x = y = 1.
	run.Problem.Objective.Linear = algorithms.Affine{Terms: []algorithms.Term{{Index: 0, Coefficient: -2}}}
	run.Problem.Objective.Value = nil
	if end := run.Solve(t.Context()); !(math.Abs(end.Objective.Float()+1) <= end.Gap.Float()) {
		t.Errorf("%s at %v, want −1", end.Status, end.Objective.Float())
	}
}

func TestTheAddedBallHoldsAnOptimumThatShowsOnlyLate(t *testing.T) {
	// The optimum is 2, at x = 0.001 and y = 1e6.
	for step := range newRun(t, "min (1000x)^4 + (1e-6y)^4; 1000x + 1e-6y >= 2", "long-step").Steps(t.Context()) {
		if miss := step.Objective.Float() - 2; miss > step.Gap.Float() {
			t.Fatalf("step %d: the error %g is above the gap %g", step.Index, miss, step.Gap.Float())
		}
	}
}

func TestThinContradictionsAreFound(t *testing.T) {
	for _, text := range []string{
		"min x; x >= 1000000.001; x <= 1000000",
		"min x; x >= 1e-12; x <= 0",
		"min x; x^2 + y^2 <= 1; y >= 1.0000001",
	} {
		if end := answer(t, text, "mehrotra"); end.Status != algorithms.Infeasible {
			t.Errorf("%s: %s", text, end.Status)
		}
	}
}

// Each is feasible or empty only at infinity, or within the last digits.
func TestWhatCannotBeVerifiedIsNotClaimed(t *testing.T) {
	for text, truth := range map[string]algorithms.Status{
		"min x; x >= norm(x, 1)":                 algorithms.Infeasible,
		"min x; [[x, 1], [1, 0]] >= 0":           algorithms.Infeasible,
		"min y; norm(x, y) <= x + 1e-9; y >= 1":  algorithms.Optimal,
		"min exp(x); x >= 600; start x = 601":    algorithms.Optimal,
		"min x + y; [[x + z, z], [z, y + z]]>=0": algorithms.Optimal,
	} {
		if end := answer(t, text, "mehrotra"); end.Status.Definite() && end.Status != truth {
			t.Errorf("%s: %s, but it is %s", text, end.Status, truth)
		}
	}
}

func TestEveryGapOfATraceCoversItsError(t *testing.T) {
	for _, c := range []struct{ text, method string }{
		// The dual value is −1, so no gap below 1 can be proved.
		{"min x; [[0, x], [x, y]] >= 0; x >= -1", "mehrotra"},
		// The added ball holds the objective far above its infimum.
		{"min x^(-0.1); x >= 1", "long-step"},
		{"min x^(-0.1); x >= 1", "mehrotra"},
	} {
		run, estimates := newRun(t, c.text, c.method), 0
		for step := range run.Steps(t.Context()) {
			if step.GapEstimate.Present() {
				estimates++
			}
			if miss := math.Abs(step.Objective.Float()); miss > step.Gap.Float() {
				t.Fatalf("%s on %s, step %d: the error %g is above the gap %g", c.method, c.text, step.Index, miss, step.Gap.Float())
			}
			for _, check := range step.Checks {
				if c.method == "long-step" && check.Text == "error ≤ certified gap" {
					t.Fatalf("%s: step %d is checked against an optimum that does not exist", c.text, step.Index)
				}
			}
		}
		end := run.Outcome()
		if estimates == 0 || math.Abs(end.Objective.Float()) > end.Gap.Float() {
			t.Errorf("%s on %s: %d estimates, and a gap of %g at %g", c.method, c.text, estimates, end.Gap.Float(), end.Objective.Float())
		}
	}
}

func TestMultipliersThatAreNotUniqueSaySo(t *testing.T) {
	t.Parallel()
	methods := optimisers(t)
	const yes, no = true, false
	for text, want := range map[string][]bool{
		"max x + y; x <= 1; y <= 1; x >= 0":                     {no, no, no},
		"max x + y; x <= 1; y <= 1; x + y <= 2; x >= 0":         {yes, yes, yes, no},
		"max x + y; x + 2y <= 3; 2x + y <= 3; 1e6x + 1e6y<=2e6": {yes, yes, yes},
		"min x + 2y; x + y = 2; 2x + 2y = 4; x >= 0; y >= 0":    {yes, yes, no, no},
		"min x + y; x + y >= 2; x >= 0; y >= 0":                 {no, no, no},
		"max x; x^2 + y^2 <= 1; x <= 1":                         {yes, yes},
		"min y; abs(x) <= y - 1; x = 0":                         {no, yes},
		"min t; norm(x, y) <= t":                                {no},
		"min t; norm(x, y) <= t; x = 0":                         {no, yes},
		"min x^2; x >= 0":                                       {no},
	} {
		for method, end := range answers(t, text, methods) {
			if !slices.Equal(end.NotUnique, want) {
				t.Errorf("%s on %s: %v, want %v", method, text, end.NotUnique, want)
			}
		}
	}
}

// The optimum is (2, ½). The dual matrix has the costs on its diagonal, and is
// orthogonal to the slack.
func TestAMatrixInequalityGetsItsDualMatrix(t *testing.T) {
	for method, end := range answers(t, "min x + 4y; x <= 9; [[x, 1], [1, y]] >= 0", optimisers(t)) {
		if len(end.DualMatrices) != 2 || end.DualMatrices[0] != nil {
			t.Fatalf("%s: %v", method, end.DualMatrices)
		}
		within := func(a, b float64) bool { return math.Abs(a-b) <= end.MatrixErrors[1] }
		if got := slices.Concat(end.DualMatrices[1]...); !slices.EqualFunc(got, []float64{1, -2, -2, 4}, within) || end.MatrixErrors[1] > 1e-3 {
			t.Errorf("%s: %v, to within %g", method, got, end.MatrixErrors[1])
		}
	}
}

func TestTheErrorsOfAPointCoverIt(t *testing.T) {
	t.Parallel()
	methods := optimisers(t)
	for _, c := range []struct {
		text           string
		x, multipliers []float64
	}{
		{"min 3x + 4y; x^2 + 2y^2 <= 17; start x = 1, y = 2", []float64{-3, -2}, []float64{0.5}},
		{"max log(x) + 2log(y); x + y <= 3", []float64{1, 2}, []float64{1}},
		{"max 1e-6sqrt(x*y); 0.002x + 0.001y <= 0.004", []float64{1, 2}, []float64{1e-3 / math.Sqrt(8)}},
		{"min x^2 + y; x >= 0; y >= 1", []float64{0, 1}, []float64{0, 1}},
		{"min x^4 + y; y >= 2", []float64{0, 2}, []float64{1}},
	} {
		for method, end := range answers(t, c.text, methods) {
			got, doubts := slices.Concat(end.X, end.Multipliers), slices.Concat(end.XErrors, end.MultiplierErrors)
			for i, want := range slices.Concat(c.x, c.multipliers) {
				if miss := math.Abs(got[i] - want); !(miss <= doubts[i] && doubts[i] < 0.1) {
					t.Errorf("%s on %s: entry %d is off by %g, and said to be by %g", method, c.text, i, miss, doubts[i])
				}
			}
		}
	}
}
