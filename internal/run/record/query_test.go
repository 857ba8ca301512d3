package record

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

func check(theorem string, lhs, rhs float64, verdict algorithms.Verdict) algorithms.Check {
	return algorithms.Check{Claim: &algorithms.Claim{Theorem: theorem}, LHS: lhs, RHS: rhs, Verdict: verdict}
}

func TestTightnessIsTheRatioOfTheSides(t *testing.T) {
	for _, c := range []struct{ lhs, rhs, want float64 }{
		{1, 4, 0.25}, {0, 4, 0}, {4, 4, 1}, {5, 4, 1}, {-4, -1, 0.25}, {-1, 4, 0}, {-1, 0, 0},
	} {
		if got := Tightness(algorithms.Check{LHS: c.lhs, RHS: c.rhs}); got != c.want {
			t.Errorf("%v ≤ %v: got %v, want %v", c.lhs, c.rhs, got, c.want)
		}
	}
}

func TestTheTightestStepOfATheorem(t *testing.T) {
	under := func(theorem string, checks ...algorithms.Check) *algorithms.Step {
		return &algorithms.Step{Stage: &algorithms.Stage{Theorem: theorem}, Checks: checks}
	}
	r := &Run{Steps: []*algorithms.Step{
		under("first"),
		under("a", check("a", 1, 10, algorithms.Holds)),
		under("a", check("a", 5, 10, algorithms.Holds), check("other", 1, 1, algorithms.Holds)),
		under("a", check("a", 5.001, 10, algorithms.Holds)),
		under("unchecked", check("a", 11, 10, algorithms.Fails)),
		under("unchecked", check("slack", -1, 1, algorithms.Holds)),
		under("slack"),
	}}
	for theorem, want := range map[string]int{"a": 2, "other": 2, "unchecked": 4, "slack": 5, "absent": 0} {
		if got := r.Tightest(theorem); got != want {
			t.Errorf("%s: got step %d, want %d", theorem, got, want)
		}
	}
}

func TestAViolationNeedsNoPromise(t *testing.T) {
	for _, c := range []struct {
		check algorithms.Check
		want  bool
	}{
		{check("", 2, 1, algorithms.Fails), true},
		{check("", 2, 1, algorithms.HypothesisUnmet), true},
		{check("", 1, 2, algorithms.HypothesisUnmet), false},
		{check("", 2, 1, algorithms.Rounding), false},
		{check("", 1, 2, algorithms.Holds), false},
	} {
		if got := IsViolated(c.check); got != c.want {
			t.Errorf("%+v: got %v", c.check, got)
		}
	}
}

// sized has a constraint for each linear row, and a cone in its objective.
func sized(variables, linearRows, coneRows int) *algorithms.Problem {
	p := &algorithms.Problem{
		Variables:   make([]string, variables),
		Constraints: make([]algorithms.Constraint, linearRows),
	}
	p.Objective.Blocks = []algorithms.Block{{ConeRows: make([]algorithms.Affine, coneRows)}}
	return p
}

func TestSizeCountsConesRatiosAndAuxiliaries(t *testing.T) {
	p := sized(2, 3, 4)
	p.Constraints[0].Blocks = []algorithms.Block{{ConeRows: make([]algorithms.Affine, 10)}}
	p.Auxiliaries = append(p.Auxiliaries, nil)
	if rows, variables := Size(p); rows != 17 || variables != 3 {
		t.Errorf("got %d rows and %d variables", rows, variables)
	}
	ratio := scenario(t, "minimize (x + 1)/(y + 1)\nx >= 0\ny >= 0\nx + y <= 1")
	if rows, _ := Size(ratio.Problem); rows != 4 {
		t.Errorf("a ratio and three constraints have %d rows", rows)
	}
}

func TestLargeRunsAreToldByRowsAndVariables(t *testing.T) {
	// With 20 variables the limit is 50 linear rows, and a cone's row counts as four.
	for _, c := range []struct {
		variables, linear, cone int
		want                    bool
	}{
		{20, 50, 0, false}, {20, 51, 0, true}, {20, 10, 10, false}, {20, 11, 10, true},
		{28, 1, 0, false}, {29, 1, 0, true},
	} {
		r := &Run{Scenario: &scenarios.Scenario{Problem: sized(c.variables, c.linear, c.cone)}}
		if r.IsLarge() != c.want {
			t.Errorf("%+v: got %v", c, !c.want)
		}
	}
}

func TestASummarySaysHowARunEnded(t *testing.T) {
	solved := Whole(t.Context(), scenario(t, square), method(t, "long-step"), 1e-9)
	for want, end := range map[string]*algorithms.Outcome{
		fmt.Sprintf("optimal: 6, after %d steps", solved.Last()): solved.Outcome,

		"optimal, after 1 step": {Status: algorithms.Optimal, Steps: 1},
		"stalled: no progress":  {Status: algorithms.Stalled, Message: "no progress"},
	} {
		if got := (&Run{Outcome: end}).Summary(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestACertificateNamesItsLeadingTerms(t *testing.T) {
	p := &algorithms.Problem{Variables: strings.Fields("u v w")}
	for label := range strings.FieldsSeq("a b c d e f") {
		p.Constraints = append(p.Constraints, algorithms.Constraint{Label: label})
	}
	const infeasible = "The book assumes a feasible point. Certificate: "
	for _, c := range []struct {
		weights, ray []float64
		want         string
	}{
		{nil, nil, ""},
		{[]float64{0.5, 1e-9, -2}, nil, infeasible + "0.5·(a) + -2·(c) is a contradiction."},
		{[]float64{1, 2, 3, 4, 5}, nil, infeasible + "1·(a) + 2·(b) + 3·(c) + 4·(d) + 5·(e) is a contradiction."},
		{[]float64{1, 2, 3, 4, 5, 6}, nil, infeasible + "1·(a) + 2·(b) + 3·(c) + 4·(d) + 2 others is a contradiction."},
		{nil, []float64{1, 0, 1.0 / 3}, "The book assumes a finite optimum. " +
			"Certificate: moving u by 1 and w by 0.333, again and again, stays feasible."},
	} {
		end := &algorithms.Outcome{Weights: c.weights, Ray: c.ray}
		r := &Run{Scenario: &scenarios.Scenario{Problem: p}, Outcome: end}
		if got := r.Certificate(); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
