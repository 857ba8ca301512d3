package scenarios_test

import (
	"iter"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

func parse(t *testing.T, text string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Parse("test.dikin", text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func newRun(t *testing.T, text, method string) *algorithms.Run {
	t.Helper()
	config, err := algorithms.ParseConfig(method)
	if err != nil {
		t.Fatal(err)
	}
	return &algorithms.Run{Problem: parse(t, text).Problem, Config: config, Tolerance: 1e-8}
}

// answer solves as the solve command does.
func answer(t *testing.T, text, method string) algorithms.Outcome {
	t.Helper()
	run := newRun(t, text, method)
	run.Unchecked = true
	return run.Solve(t.Context())
}

// optimisers lists the methods that look for an optimum, and not for a centre or an
// operator's root. They are those that solve a problem on an interval.
func optimisers(t *testing.T) []*algorithms.Method {
	t.Helper()
	var found []*algorithms.Method
	for _, method := range algorithms.Methods() {
		if answer(t, "max x; 0 <= x <= 1", method.Name).Status == algorithms.Optimal {
			found = append(found, method)
		}
	}
	if found == nil {
		t.Fatal("no method finds the end of an interval")
	}
	return found
}

// answers yields the name and the outcome of each method that takes a problem. One of them must.
func answers(t *testing.T, text string, methods []*algorithms.Method) iter.Seq2[string, algorithms.Outcome] {
	return func(yield func(string, algorithms.Outcome) bool) {
		isTaken := false
		for _, method := range methods {
			end := answer(t, text, method.Name)
			if end.Status == algorithms.NotApplicable {
				continue
			}
			isTaken = true
			if !yield(method.Name, end) {
				return
			}
		}
		if !isTaken {
			t.Errorf("no method takes %s", text)
		}
	}
}
