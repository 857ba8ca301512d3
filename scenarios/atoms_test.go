package scenarios_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

// closedForms has a problem for each atom, with its optimum worked out by hand.
var closedForms = map[string]float64{
	"min abs(x - 1) + abs(x + 1) + x/2":                      1.5,
	"min max(x, 1 - 2x)":                                     1.0 / 3,
	"max min(x, 1 - 2x)":                                     1.0 / 3,
	"min pos(1 - x) + x/2":                                   0.5,
	"max x + 2y; norminf(x, y) <= 1":                         3,
	"max x + 2y; norm1(x, y) <= 1":                           2,
	"max 3x + 4y; norm(x, y) <= 1":                           5,
	"max x + y; pnorm(3, x, y) <= 1":                         math.Pow(2, 2.0/3),
	"min x^4 - 4x":                                           -3,
	"min abs(x)^1.5 - 1.5x":                                  -0.5,
	"min norm(x, y)^3 - 3x":                                  -2,
	"min norm(x, y)^1.5 - 1.5y":                              -0.5,
	"min pos(x)^3 - 3x":                                      -2,
	"min x^3 - 3x; x >= 0":                                   -2,
	"min x^2.5 + x":                                          0,
	"max sqrt(x) - x":                                        0.25,
	"max x^(1/3) - x/3":                                      2.0 / 3,
	"min x + y; sqrt(x) >= y; y >= -3":                       -3,
	"min x + 1/x":                                            2,
	"min 3x + x^-3":                                          4,
	"min x + 2/sqrt(x)":                                      3,
	"max x + 1/x; x <= 0":                                    -2,
	"min exp(x) - 3x":                                        3 - 3*math.Log(3),
	"min 2^x - x*log(2)":                                     1,
	"min cosh(x)":                                            1,
	"max x - y; exp(x) + exp(-y) <= 2; y >= 0":               0,
	"max log(x) - x":                                         -1,
	"max log(x) + log(y); x + 2y <= 4":                       math.Ln2,
	"min x*log(x)":                                           -1 / math.E,
	"max -x*log(x) - y*log(y); x + y = 1":                    math.Ln2,
	"min x*log(x/y) + y; x >= 1":                             1,
	"min logsumexp(x, -x)":                                   math.Ln2,
	"min log(1 + exp(x)) - x/2":                              math.Ln2,
	"min x^2/y + y; x >= 1":                                  2,
	"min (x^2 + 1)/y + y":                                    2,
	"min x + 4y; sqrt(x*y) >= 1":                             4,
	"max sqrt(x*y); x + y <= 2":                              1,
	"max x^0.25 * y^0.75; x + y <= 4":                        math.Pow(3, 0.75),
	"max geomean(a, b, c, d); a + 2b + 4c + 8d <= 4":         1 / math.Sqrt(8),
	"min x + y + 1/(x*y)":                                    3,
	"min lambda_max([[x, 1, 0], [1, y, 1], [0, 1, -x - y]])": 4.0 / 3,
	"max lambda_min([[x, 1], [1, 2 - x]])":                   0,
	"min sigma_max([[4 - x, 3 + y], [5 - y, -2 - x]])":       5,
	"max logdet([[2, 1, x], [1, 2, 1], [x, 1, 2]])":          math.Log(4.5),
	"min matrix_frac([1, 2], diag(a, b)); a + b <= 1":        9,
	"min exp(x^2 + abs(y - 1))":                              1,
	"max log(4 - x^2) + sqrt(1 - abs(y))":                    math.Log(4) + 1,
	"min (abs(x) + 1)^2":                                     1,
}

func TestEveryAtomReachesItsOptimum(t *testing.T) {
	t.Parallel()
	// To save time the methods are dealt into teams, which take the problems in turn.
	var teams [3][]*algorithms.Method
	for i, method := range optimisers(t) {
		teams[i%len(teams)] = append(teams[i%len(teams)], method)
	}
	for i, text := range slices.Sorted(maps.Keys(closedForms)) {
		want := closedForms[text]
		for method, end := range answers(t, text, teams[i%len(teams)]) {
			got := end.Objective.Float()
			if end.Status != algorithms.Optimal || !(math.Abs(got-want) <= 1e-6) {
				t.Errorf("%s by %s: %s %v (%s), want %v", text, method, end.Status, got, end.Message, want)
			}
		}
	}
}
