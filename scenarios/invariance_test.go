package scenarios_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

// model is a problem whose answer is worked out by hand. Its variables are $x, $y and
// $z, and each constraint is a pair of sides, the lesser one first.
type model struct {
	name        string
	objective   string
	constraints []string
	status      algorithms.Status
	optimum     float64
}

var models = []model{
	{"vertex", "-$x - 2*$y", []string{"$x + $y <= 4", "$y <= 3", "0 <= $x", "0 <= $y"}, algorithms.Optimal, -7},
	{"optimal face", "$x + $y", []string{"2 <= $x + $y", "0 <= $x", "0 <= $y"}, algorithms.Optimal, 2},
	{"degenerate vertex", "-$x - $y", []string{"$x <= 1", "$y <= 1", "$x + $y <= 2"}, algorithms.Optimal, -2},
	{"dependent equalities", "$x + 2*$y + 4*$z", []string{"$x + $y = 2", "$y + $z = 3", "$x + 2*$y + $z = 5", "0 <= $x", "0 <= $y", "0 <= $z"}, algorithms.Optimal, 8},
	{"quadratic", "($x - 3)^2 + ($y - 1)^2", []string{"$x + $y <= 2"}, algorithms.Optimal, 2},
	{"singular quadratic", "3*($x - 3*$y - 2*$z)^2 + $x - $z", []string{"1 <= $x - $z"}, algorithms.Optimal, 1},
	{"second-order cone", "3*$x + 4*$y", []string{"norm($x, $y) <= 2"}, algorithms.Optimal, -10},
	{"paraboloid", "$y - 4*$x", []string{"($x)^2 <= $y"}, algorithms.Optimal, -4},
	{"reciprocal", "$x + 9/($x)", []string{"$x <= 100"}, algorithms.Optimal, 6},
	{"root", "$x", []string{"3 <= sqrt($x)"}, algorithms.Optimal, 9},
	{"exponential", "exp($x) - 2*$x", []string{"-5 <= $x"}, algorithms.Optimal, 2 - 2*math.Ln2},
	{"logarithms", "-log($x) - log($y)", []string{"$x + $y <= 4"}, algorithms.Optimal, -2 * math.Ln2},
	{"power cone", "($x)^4 - 4*$x", []string{"$x <= 10"}, algorithms.Optimal, -3},
	{"geometric mean", "$x - 3*($x)^(1/3)", []string{"$x <= 10"}, algorithms.Optimal, -2},
	{"matrix inequality", "$x + 4*$y", []string{"0 <= [[$x, 1], [1, $y]]"}, algorithms.Optimal, 4},
	{"determinant", "-logdet([[$x, 1], [1, $y]])", []string{"$x + $y <= 6"}, algorithms.Optimal, -3 * math.Ln2},
	{"entropy", "$x*log($x) - $x", []string{"$x <= 5"}, algorithms.Optimal, -1},
	{"mean of two", "$x + 4*$y", []string{"2 <= sqrt($x*$y)", "0 <= $x", "0 <= $y"}, algorithms.Optimal, 8},
	{"three-norm", "pnorm(3, $x - 1, $y - 1)", []string{"$x + $y <= 0"}, algorithms.Optimal, math.Cbrt(2)},
	{"no interior", "$x - $y", []string{"$x + $y <= 1", "1 <= $x + $y", "0 <= $x", "0 <= $y"}, algorithms.Optimal, -1},
	{"far solution", "$x", []string{"12000 <= sqrt($x)"}, algorithms.Optimal, 144e6},
	{"steep exponential", "exp($x)", []string{"30 <= $x"}, algorithms.Optimal, math.Exp(30)},

	{"empty strip", "$x", []string{"$x + $y <= 1", "2 <= $x + $y"}, algorithms.Infeasible, 0},
	{"disc beside a half-plane", "$x", []string{"norm($x, $y) <= 1", "2 <= $x + $y"}, algorithms.Infeasible, 0},
	{"exponential below a line", "$x", []string{"exp($x) <= $x"}, algorithms.Infeasible, 0},
	{"root above a line", "$x", []string{"$x + 1 <= sqrt($x)"}, algorithms.Infeasible, 0},
	{"matrix with a small trace", "$x", []string{"0 <= [[$x, 1], [1, $y]]", "$x + $y <= 1"}, algorithms.Infeasible, 0},

	{"ray", "$x - $y", []string{"0 <= $x", "$x <= $y"}, algorithms.Unbounded, 0},
	{"ray in a cone", "$y - $x", []string{"norm($y, 1) <= $x"}, algorithms.Unbounded, 0},
	{"flat direction of a quadratic", "($x)^2 - $y", []string{"0 <= $y"}, algorithms.Unbounded, 0},
	{"valley", "10*($x - 2*$y)^2 - $x", nil, algorithms.Unbounded, 0},
	{"growing logarithm", "-log($x)", []string{"1 <= $x"}, algorithms.Unbounded, 0},
	{"growing root", "$y - sqrt($x)", []string{"1 <= $y"}, algorithms.Unbounded, 0},
	{"along a parabola", "-$x", []string{"($x)^2 <= $y"}, algorithms.Unbounded, 0},
}

// disguised writes a model with each variable shifted and in other units, and with its
// rows and objective in other units. It returns the factor of the objective too.
func (m model) disguised(random *rand.Rand) (string, float64) {
	unit := func() float64 { return math.Pow10(random.IntN(13) - 6) }
	var replacements []string
	for _, name := range []string{"x", "y", "z"} {
		shift := float64(random.IntN(3)-1) * math.Pow10(random.IntN(7))
		replacements = append(replacements, "$"+name, fmt.Sprintf("(%g*%s + %g)", unit(), name, shift))
	}
	factor := unit()
	lines := []string{fmt.Sprintf("minimize %g*(%s)", factor, m.objective)}
	for _, constraint := range m.constraints {
		relation := " = "
		if strings.Contains(constraint, " <= ") {
			relation = " <= "
		}
		left, right, _ := strings.Cut(constraint, relation)
		if !strings.HasPrefix(right, "[") {
			row := unit()
			left, right = fmt.Sprintf("%g*(%s)", row, left), fmt.Sprintf("%g*(%s)", row, right)
		}
		lines = append(lines, left+relation+right)
	}
	return strings.NewReplacer(replacements...).Replace(strings.Join(lines, "\n")), factor
}

func TestShiftsAndUnitsChangeNoAnswer(t *testing.T) {
	methods := optimisers(t)
	for seed, m := range models {
		t.Run(m.name, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(uint64(seed), 12))
			check := func(method, text string, end algorithms.Outcome, factor float64) {
				if complaint := m.judge(end, factor); complaint != "" {
					t.Errorf("%s on\n%s\n%s", method, text, complaint)
				}
			}
			// The solver of the solve command is quick, so it gets many disguises.
			for range 20 {
				text, factor := m.disguised(random)
				check("mehrotra", text, answer(t, text, "mehrotra"), factor)
			}
			text, factor := m.disguised(random)
			for method, end := range answers(t, text, methods) {
				check(method, text, end, factor)
			}
		})
	}
}

// judge returns what is wrong with an outcome, or nothing.
func (m model) judge(end algorithms.Outcome, factor float64) string {
	if end.Status != m.status {
		return fmt.Sprintf("%s (%s), want %s", end.Status, end.Message, m.status)
	}
	if m.status != algorithms.Optimal {
		return ""
	}
	want, gap := factor*m.optimum, end.Gap.Float()
	if miss := math.Abs(end.Objective.Float() - want); !(miss <= gap) {
		return fmt.Sprintf("the error %g is above the gap %g", miss, gap)
	}
	// A shift of 1e6 leaves ten digits of the model's own numbers, and the large prices
	// of a set without an interior cost up to three more.
	if !(gap <= 1e-6*max(1, factor, math.Abs(want))) {
		return fmt.Sprintf("the gap %g is too wide", gap)
	}
	return ""
}
