// Package record keeps the steps of a run, so that going back is an index.
package record

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/scenarios"
)

// Run holds what has been computed of one method on one scenario.
type Run struct {
	Scenario *scenarios.Scenario
	Config   algorithms.Config
	Steps    []*algorithms.Step
	Phases   []Phase
	// Landmarks are those of the latest step. It is never nil.
	Landmarks *facts.Landmarks
	// Outcome is nil until the run has ended.
	Outcome *algorithms.Outcome
	// Verdicts counts the checks by their verdict.
	Verdicts [algorithms.Fails + 1]int

	// life is nil for a run that was put together by hand.
	life *life
}

// Phase is a stretch of steps with one name.
type Phase struct {
	Name  facts.Phase
	First int
}

// StageOf returns what is known of a step's stage, beyond its public record.
func StageOf(step *algorithms.Step) facts.Stage {
	var stage facts.Stage
	step.Stage.Recall(&stage)
	return stage
}

// PhaseOf returns the part of its run that a step belongs to.
func PhaseOf(step *algorithms.Step) facts.Phase { return StageOf(step).Phase }

// Batch is the next part of a run.
type Batch struct {
	steps     []*algorithms.Step
	landmarks *facts.Landmarks
	outcome   *algorithms.Outcome
}

// Add appends a batch.
func (r *Run) Add(batch Batch) {
	for _, step := range batch.steps {
		if name := PhaseOf(step); r.Phases == nil || r.Phases[len(r.Phases)-1].Name != name {
			r.Phases = append(r.Phases, Phase{name, step.Index})
		}
		for _, check := range step.Checks {
			r.Verdicts[check.Verdict]++
		}
	}
	r.Steps = append(r.Steps, batch.steps...)
	r.Outcome = batch.outcome
	if batch.landmarks != nil {
		r.Landmarks = batch.landmarks
	}
}

// Last returns the index of the latest step.
func (r *Run) Last() int { return len(r.Steps) - 1 }

// Problem returns the scenario's problem.
func (r *Run) Problem() *algorithms.Problem { return r.Scenario.Problem }
