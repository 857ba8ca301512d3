package scenarios_test

import (
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

func TestAwkwardProblemsGetTheRightAnswerOrNone(t *testing.T) {
	for _, c := range []struct {
		kind, text string
		status     algorithms.Status
		value      float64
		says       string
	}{
		{"dependent equalities", "min x + 2y; x + y = 2; 2x + 2y = 4; x, y >= 0", algorithms.Optimal, 2, ""},
		{"surplus equalities", "min x; x + y = 2; x - y = 0; x + 2y = 3", algorithms.Optimal, 1, ""},
		{"inconsistent equalities", "min x; x + y = 2; x + y = 3; x >= 0", algorithms.Infeasible, 0, "empty"},
		{"a fixed variable", "max x + y; 2 <= x <= 2; y <= x", algorithms.Optimal, 4, ""},
		{"an unseen direction", "min x + y; x + y >= 1", algorithms.Optimal, 1, ""},
		{"an unseen way down", "min x + z; x >= 1; norm(x, y) <= 3", algorithms.Unbounded, 0, "z"},
		{"no objective", "min 0; x + y <= 1; x >= 0", algorithms.Optimal, 0, ""},
		{"no interior", "max x; x + y <= 3; x + y >= 3; y >= 1", algorithms.Optimal, 2, ""},
		{"an unbounded optimal set", "min y; y >= 1; x >= y", algorithms.Optimal, 1, ""},
		{"twelve orders", "max 1e-6x + 1e6y; 1e-6x + 2e6y <= 8; 0 <= x <= 4e6; y >= 0", algorithms.Optimal, 6, ""},
		{"infeasible on both sides", "min -x - y; x - y >= 1; y - x >= 1; x, y >= 0", algorithms.Infeasible, 0, "empty"},
		{"not attained", "min x; [[x, 1], [1, y]] >= 0", algorithms.Optimal, 0, "not attained"},
		{"a duality gap", "min x; [[0, x], [x, y]] >= 0; x >= -1", algorithms.Inaccurate, 0, "no interior point"},
		{"unbounded along no ray", "min x; y >= x^2", algorithms.Unbounded, 0, "along a curve"},
		{"empty, but only just", "min x + y; exp(x) <= 0", algorithms.Inaccurate, 0, "no interior point"},
	} {
		s, err := scenarios.Parse(c.kind, c.text)
		if err != nil {
			t.Fatal(err)
		}
		end := solved(t, s)
		if end.Status != c.status || !strings.Contains(end.Message, c.says) || c.status == algorithms.Optimal && !(math.Abs(end.Objective.Float()-c.value) < 1e-6) {
			t.Errorf("%s: %s at %v: %s", c.kind, end.Status, end.Objective.Float(), end.Message)
		}
	}
}
