package algorithms_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

// sumOf adds so many terms, which a format makes from the cosine and sine of equally spaced angles.
func sumOf(count int, format string) string {
	terms := make([]string, count)
	for i := range terms {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.3) / float64(count))
		terms[i] = fmt.Sprintf(format, cos, sin)
	}
	return "(" + strings.Join(terms, " + ") + ")"
}

const (
	distance  = "norm(x - (%.15f), y - (%.15f))"
	logarithm = "log(1 + (%.15f)*x + (%.15f)*y)"
	inBox     = "; -2 <= x <= 3; -3 <= y <= 2"
)

// manyTerms is a problem with an auxiliary variable for each of any even number of terms. By
// symmetry their sum is best at the origin, so the optimal value is known.
type manyTerms struct {
	name string
	// text has a place for the sum, and one for the number of its terms.
	text, term string
	// The optimal value is perTerm times that number, and fixed.
	perTerm, fixed float64
}

var withManyTerms = []manyTerms{
	{"norms", "min %[1]s" + inBox, distance, 1, 0},
	{"logs", "max %[1]s" + inBox, logarithm, 0, 0},
	{"free", "min %[1]s", distance, 1, 0},
	{"constraint", "min z; %[1]s <= %[2]d*z; z <= 9" + inBox, distance, 0, 1},
	{"equality", "min %[1]s + z; x + y + z = 1; x + y = 0" + inBox, distance, 1, 1},
	{"quadratic", "min %[1]s + x^2 + y^2" + inBox, distance, 1, 0},
	{"blind", "min %[1]s; z - w <= 1; w - z <= 1" + inBox, distance, 1, 0},
	{"scaled", "min %[1]s + z/1e6; 1e6 <= z <= 3e6" + inBox, distance, 1, 1},
	{"absolute", "min %[1]s" + inBox, "abs(1 + (%.15f)*x + (%.15f)*y)", 1, 0},
	{"squares", "min %[1]s" + inBox, "max(0, 1 + (%.15f)*x + (%.15f)*y)^2", 1, 0},
}

func (m manyTerms) problem(t tester, count int) *algorithms.Problem {
	return problem(t, fmt.Sprintf(m.text, sumOf(count, m.term), count))
}

var takingCurvedSets = []string{
	"newton:t=1", "short-step", "long-step", "centers", "dual-trajectories", "primal-trajectories",
	"karmarkar", "projective", "primal-dual", "primal-dual:steps=large", "mehrotra",
}

func TestEveryMethodSolvesAProblemWithManyTerms(t *testing.T) {
	// This is just enough for the form to be taken by blocks.
	const count = 24
	solve := func(m manyTerms, method string) {
		h := record(newRun(t, m.problem(t, count), method))
		what := m.name + " by " + method
		h.sound(t, what)
		if !strings.HasPrefix(method, "newton") {
			equal(t, what, h.Status, algorithms.Optimal)
			near(t, what, h.Objective.Float(), m.perTerm*count+m.fixed, 2e-6)
		}
	}
	for _, m := range withManyTerms {
		solve(m, "long-step")
	}
	for i, method := range takingCurvedSets {
		// The methods take turns at a ball, and at a sum in a constraint.
		solve(withManyTerms[2+i%2], method)
	}
}

// BenchmarkTerms times checked steps of any phase after the set-up, by the number of terms.
func BenchmarkTerms(b *testing.B) {
	for _, m := range withManyTerms {
		for _, method := range takingCurvedSets {
			for _, count := range []int{15, 150, 1500} {
				b.Run(fmt.Sprintf("%s/%s/%d", m.name, method, count), func(b *testing.B) {
					timeSteps(b, newRun(b, m.problem(b, count), method))
				})
			}
		}
	}
}

// timeSteps starts the run again as often as it takes to have enough steps.
func timeSteps(b *testing.B, run *algorithms.Run) {
	// The separate solve has been made by then.
	const warm = 2
	b.StopTimer()
	for left := b.N; left > 0; {
		seen := 0
		for step := range run.Steps(b.Context()) {
			b.StopTimer()
			if step.Stage.Phase != "set-up" {
				seen++
			}
			if seen > warm {
				left--
			}
			if left == 0 {
				break
			}
			if seen >= warm {
				b.StartTimer()
			}
		}
		b.StopTimer()
		if seen <= warm {
			b.Skip(run.Outcome().Message)
		}
	}
}
