package algorithms_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/explain"
)

// bookMethods are those of the book that head for the optimum of any convex problem.
var bookMethods = slices.DeleteFunc(slices.Clone(optimisers), func(name string) bool { return name == "mehrotra" })

// solves demands an optimum whose gap is within the limit and covers the error,
// with no failed check, and with a message exactly if the gap is above the tolerance.
func solves(t *testing.T, text, method string, optimum, limit float64) history {
	t.Helper()
	what := method + " on " + text
	h := run(t, text, method)
	h.sound(t, what)
	gap := h.Gap.Float()
	if h.Status != algorithms.Optimal || !(gap <= limit) {
		t.Errorf("%s ended %s with gap %v: %s", what, h.Status, gap, h.Message)
		return h
	}
	near(t, what, h.Objective.Float(), optimum, gap)
	equal(t, what+" has a caveat", h.Message != "", gap > algorithms.DefaultTolerance)
	return h
}

// restatement writes a problem in X and Y with X = xUnit·x − xShift, and likewise
// Y. It multiplies the objective, and the rows by the two factors in turn.
type restatement struct {
	xUnit, xShift, yUnit, yShift float64
	objective                    float64
	rows                         [2]float64
}

// write takes rows that end in a relation and a zero.
func (s restatement) write(objective string, rows []string) string {
	text := fmt.Sprintf("minimize %g*(%s)", s.objective, objective)
	for i, row := range rows {
		parts := strings.Fields(row)
		last := len(parts) - 2
		text += fmt.Sprintf("; %g*(%s) %s 0", s.rows[i%2], strings.Join(parts[:last], " "), parts[last])
	}
	x := fmt.Sprintf("(%g*x - %g)", s.xUnit, s.xShift)
	y := fmt.Sprintf("(%g*y - %g)", s.yUnit, s.yShift)
	return strings.NewReplacer("X", x, "Y", y).Replace(text)
}

func TestShiftsAndUnitsChangeNoAnswer(t *testing.T) {
	restatements := map[string]restatement{
		"shifted":   {1, 1e6, 1, -1e6, 1, [2]float64{1, 1}},
		"variables": {1e6, 0, 1e-6, 0, 1, [2]float64{1, 1}},
		"rows":      {1, 0, 1, 0, 1e-6, [2]float64{1e6, 1e-6}},
		"objective": {1, 0, 1, 0, 1e6, [2]float64{1e-6, 1e6}},
	}
	for _, model := range []struct {
		objective string
		rows      []string
		optimum   float64
	}{
		{"-X - 2Y", []string{"X + Y - 4 <= 0", "X >= 0", "Y >= 0", "Y - X - 2 <= 0"}, -7},               // at (1, 3)
		{"X + 2Y + 3z", []string{"X + Y + z - 1 = 0", "X >= 0", "Y >= 0", "z >= 0"}, 1},                 // at (1, 0, 0)
		{"X + Y", []string{"X + Y - 2 >= 0", "X + Y - 5 <= 0"}, 2},                                      // on a line
		{"3X + 4Y", []string{"X^2 + Y^2 - 1 <= 0"}, -5},                                                 // at −(3, 4)/5
		{"((X - 1)^2 + (Y - 3)^2)/100", []string{"X >= 0", "X - 3 <= 0", "Y >= 0", "Y - 2 <= 0"}, 0.01}, // at (1, 2)
	} {
		for name, s := range restatements {
			t.Run(name+" "+model.objective, func(t *testing.T) {
				t.Parallel()
				optimum := s.objective * model.optimum
				for _, method := range bookMethods {
					// A large objective is resolved to about twelve digits.
					solves(t, s.write(model.objective, model.rows), method, optimum, max(1e-6, 1e-11*math.Abs(optimum)))
				}
			})
		}
	}
}

func TestFaintTermsAreNotDropped(t *testing.T) {
	for text, optimum := range map[string]float64{
		"min 1e6x + 1e-6y; x = 1; 0 <= y <= 1e7":                   1e6,
		"max 1e6x + 1e6y + 1e-6z; x + y = 1; 0 <= z <= 1e7":        1e6 + 10,
		"max y; x = 1; 1e6x + 1e-6y <= 1000001; 0 <= y <= 1e7":     1e6,
		"max 1e-6y; 1e6x + 1e-6y <= 1; 1e6x + 2e-6y >= -1; x >= 0": 1,
		"min (x + y)^2 + z; x + y = 3; 0 <= z <= 1":                9,
	} {
		solves(t, text, "long-step", optimum, 1e-8*optimum+1e-6)
	}
}

func TestAFaintSlopeAlongAFreeLineIsUnbounded(t *testing.T) {
	for _, method := range bookMethods {
		h := run(t, "min 1e5x + 1e-5y; 0 <= x <= 1", method)
		equal(t, method, h.Status, algorithms.Unbounded)
		if h.Ray != nil {
			nearPoint(t, "ray", h.Ray, 0, -1)
		}
	}
}

func TestAFaintViolationIsNotPassedOver(t *testing.T) {
	for _, text := range []string{"min y; x = 1e6; x <= 999999.9995; 0 <= y <= 1", "min y; x = 1e6; 2x = 2000000.001; 0 <= y <= 1"} {
		if h := run(t, text, "long-step"); h.Status == algorithms.Optimal {
			t.Errorf("%s has no feasible point, but ended optimal at %v", text, h.X)
		}
	}
}

// u² + 2au is least at u = −a, where it is −a².
func TestShiftedParabolas(t *testing.T) {
	for _, method := range bookMethods {
		t.Run(method, func(t *testing.T) {
			t.Parallel()
			solves(t, "min u^2 + 1000u", method, -500*500, 1e-6)
			solves(t, "min u^2 + 10000u", method, -5000*5000, 1e-4)
			solves(t, "min (x - 3000)^2; 2999 <= x <= 3002", method, 0, 1e-6)
			solves(t, "min (x - 1000000.1)^2; 999999 <= x <= 1000002", method, 0, 1e-6)
			// Multiplied out, the value itself has only four decimals.
			solves(t, "min x^2 - 2e6x + 1e12 + 0.3; 999999 <= x <= 1000002", method, 0.3, 1e-2)
		})
	}
}

func TestMultipliersAreInTheUsersUnits(t *testing.T) {
	// The optimum is x = b/1e6 and y = 1e6·c, for the right sides b = 2 and c = 3.
	for _, method := range []string{"long-step", "primal-dual"} {
		h := solves(t, "min 5e6x + 7e-6y; 1e6x >= 2; 1e-6y = 3; x <= 1", method, 31, 1e-6)
		near(t, method+" inequality", h.Multipliers[0], 5, 1e-4)
		near(t, method+" equality", h.Multipliers[1], -7, 1e-4)
	}
}

func TestAGivenOptimumIsReachedFromAfar(t *testing.T) {
	solves(t, "min x; 1 <= x <= 1e12; start x = 5e11", "karmarkar:optimum=1", 1, 1e-6)
}

func TestARescaledProblemKeepsItsSurface(t *testing.T) {
	h := run(t, "min x + y; 1e6 <= x <= 1000002; 0 <= y <= 2; start x = 1000001, y = 1", "long-step")
	barrier := explain.Of(h.steps[0]).Function
	// The slacks of x go from 1 and 1 to 1/2 and 3/2.
	rise := barrier([]float64{1000000.5, 1}) - barrier([]float64{1000001, 1})
	near(t, "rise of the barrier", rise, -math.Log(0.75), 1e-9)
}

// (X + 2Y + 1)/(X + Y + 1) is 1 on the whole side Y = 0, and more elsewhere.
func TestARatioWithAnOptimalFaceIsSolved(t *testing.T) {
	solves(t, "min (x + 2y + 1)/(x + y + 1); 0 <= x <= 2; 0 <= y <= 3", "projective", 1, 1e-6)
	solves(t, "min (x + 2y + 1 - 3e6)/(x + y + 1 - 2e6); 1e6 <= x <= 1000002; 1e6 <= y <= 1000003", "projective", 1, 1e-6)
}

func TestProjectiveProvesWhatItHasReached(t *testing.T) {
	solves(t, "min 1e-6x; 1e-6x >= 1; y >= 0", "projective", 1, 1e-6)
	solves(t, "min 3x + 4y; (x - 1e6)^2 + (y - 1e6)^2 <= 1", "projective", 7e6-5, 1e-5)
}

// The optimum is at (1, 1), where both logarithms vanish.
func TestALargeObjectiveMayCancelToZero(t *testing.T) {
	solves(t, "min -1e6log(x) - 1e6log(y); x + y <= 2", "karmarkar", 0, 1e-4)
}
