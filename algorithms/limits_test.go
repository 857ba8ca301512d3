package algorithms_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func TestOnlyMehrotraTakesALargeSparseProblem(t *testing.T) {
	// Each variable costs 1 and is at least 2.
	const n = 2001
	p := &algorithms.Problem{}
	for j := range n {
		term := algorithms.Term{Index: j, Coefficient: 1}
		p.Variables = append(p.Variables, "x"+strconv.Itoa(j))
		p.Objective.Linear.Terms = append(p.Objective.Linear.Terms, term)
		p.Constraints = append(p.Constraints, algorithms.Constraint{Linear: &algorithms.Affine{Terms: []algorithms.Term{term}, Constant: -2}})
	}
	solve := func(method string) algorithms.Outcome {
		config, _ := algorithms.ParseConfig(method)
		return (&algorithms.Run{Problem: p, Config: config, Unchecked: true}).Solve(t.Context())
	}
	refused := solve("long-step")
	equal(t, "status", refused.Status, algorithms.NotApplicable)
	equal(t, "names the limit", strings.Contains(refused.Message, "2,000 variables"), true)
	solved := solve(refused.Alternative)
	near(t, "optimum", solved.Objective.Float(), 2*n, solved.Gap.Float())
}
