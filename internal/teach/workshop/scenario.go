package workshop

import (
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios"
)

// Scenario returns a problem on the set, which starts at x.
func (b *Bench) Scenario(x []float64) (*scenarios.Scenario, error) {
	if b.IsCandidate() {
		return b.candidateScenario(x)
	}
	s := b.writtenScenario()
	if s == nil || len(s.Problem.Variables) != len(x) {
		s = b.barrierScenario()
	}
	if s.Name == "" {
		s.Name = "workshop"
	}
	return s.StartingAt(x)
}

// candidateScenario lets Newton's method loose on the function.
func (b *Bench) candidateScenario(x []float64) (*scenarios.Scenario, error) {
	// The first line only fixes the order of the variables.
	text := "let zero = 0*(" + strings.Join(b.Variables, " + ") + ")\nminimize " + b.Written() + "\nmethod newton\n"
	s, err := scenarios.Parse("workshop", text)
	if err != nil {
		return nil, err
	}
	return s.StartingAt(x)
}

// writtenScenario returns the set as it was typed or loaded, or nil if no text describes it.
func (b *Bench) writtenScenario() *scenarios.Scenario {
	if b.Text != "" {
		typed, _ := parseSet(b.Text) // It was read when the bench was opened.
		return typed
	}
	if b.Rules == nil {
		return b.origin
	}
	return nil
}

// barrierScenario hands the barrier itself to the methods, which then know no cone for it.
// They maximise the sum of the variables.
func (b *Bench) barrierScenario() *scenarios.Scenario {
	block := algorithms.Block{Barrier: b.f}
	objective := algorithms.Objective{Text: strings.Join(b.Variables, " + "), Maximize: true}
	for i := range b.Variables {
		variable := algorithms.Affine{Terms: []algorithms.Term{{Index: i, Coefficient: 1}}}
		block.BarrierRows = append(block.BarrierRows, variable)
		objective.Linear.Terms = append(objective.Linear.Terms, algorithms.Term{Index: i, Coefficient: -1})
	}
	set := algorithms.Constraint{Label: "the set", Blocks: []algorithms.Block{block}, Slack: slackOf(b.f, b.Start)}
	problem := &algorithms.Problem{Variables: b.Variables, Objective: objective}
	problem.Constraints = []algorithms.Constraint{set}
	method, _ := algorithms.ParseConfig("long-step")
	return &scenarios.Scenario{Method: method, Problem: problem}
}

// slackOf returns a function that is positive inside, and falls to zero at the boundary.
func slackOf(f barriers.Barrier, inside []float64) func([]float64) float64 {
	base := f.Value(inside)
	return func(x []float64) float64 {
		if value := f.Value(x); linalg.Finite(value) {
			return 1 / (1 + max(0, value-base))
		}
		return -1
	}
}
