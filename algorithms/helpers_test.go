package algorithms_test

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

// tester is what testing.T and rapid.T have in common.
type tester interface {
	Helper()
	Fatal(args ...any)
	Errorf(format string, args ...any)
}

// problem opens a built-in scenario, or parses a text with spaces in it.
func problem(t tester, source string) *algorithms.Problem {
	t.Helper()
	open := func(name string) (*scenarios.Scenario, error) { return scenarios.Load(name) }
	if strings.Contains(source, " ") {
		open = func(text string) (*scenarios.Scenario, error) { return scenarios.Parse("test", text) }
	}
	s, err := open(source)
	if err != nil {
		t.Fatal(err)
	}
	return s.Problem
}

func newRun(t tester, p *algorithms.Problem, method string) *algorithms.Run {
	t.Helper()
	config, err := algorithms.ParseConfig(method)
	if err != nil {
		t.Fatal(err)
	}
	return &algorithms.Run{Problem: p, Config: config}
}

type history struct {
	steps []*algorithms.Step
	algorithms.Outcome
}

func record(run *algorithms.Run) history {
	steps := slices.Collect(run.Steps(context.Background()))
	return history{steps, run.Outcome()}
}

func run(t tester, source, method string) history {
	t.Helper()
	return record(newRun(t, problem(t, source), method))
}

func (h history) phase(name string) []*algorithms.Step {
	return slices.DeleteFunc(slices.Clone(h.steps), func(s *algorithms.Step) bool { return s.Stage.Phase != name })
}

func (h history) count(verdict algorithms.Verdict) int {
	count := 0
	for _, step := range h.steps {
		for _, check := range step.Checks {
			if check.Verdict == verdict {
				count++
			}
		}
	}
	return count
}

// sound reports the first check that fails or lacks a hypothesis that it should have.
func (h history) sound(t tester, what string) {
	t.Helper()
	for _, step := range h.steps {
		for _, check := range step.Checks {
			if check.Verdict == algorithms.Fails {
				t.Errorf("%s, step %d of %d: %s fails with %v > %v", what, step.Index, h.Steps, check.Text, check.LHS, check.RHS)
				return
			}
		}
	}
}

func near(t tester, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.10g, want %.10g", what, got, want)
	}
}

func nearPoint(t tester, what string, got []float64, want ...float64) {
	t.Helper()
	for i := range want {
		near(t, what, got[i], want[i], 1e-6)
	}
}

func equal[T comparable](t tester, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

// The tests take their methods from Methods(), so that a new one is held to all of them
// unless one of these says why it is not.

func takesOperators(m *algorithms.Method) bool { return strings.HasPrefix(m.Section, "§7") }

func keepsAnInverse(m *algorithms.Method) bool { return strings.HasPrefix(m.Section, "§8") }

func takesOnlyPolytopes(m *algorithms.Method) bool {
	return keepsAnInverse(m) || m.Name == "affine-scaling" || m.Name == "inscribed-ellipsoid"
}

// optimisers are the methods that head for the optimum of any convex problem, with the
// variants that take other steps.
var optimisers = func() []string {
	var names []string
	for _, m := range algorithms.Methods() {
		if !takesOperators(m) && !takesOnlyPolytopes(m) && m.Name != "newton" {
			names = append(names, m.Name)
		}
	}
	return append(names, "karmarkar:variant=gap", "projective:steps=large", "primal-dual:steps=large")
}()
