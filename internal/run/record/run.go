// Package record keeps the steps of a run, so that going back is an index.
package record

import (
	"context"
	"iter"
	"sync"
	"time"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/scenarios"
)

// Run holds what has been computed of one method on one scenario.
type Run struct {
	Scenario *scenarios.Scenario
	Config   algorithms.Config
	Steps    []*algorithms.Step
	Phases   []Phase
	// Landmarks are those of the latest step. It is never nil.
	Landmarks *scene.Landmarks
	// Outcome is nil until the run has ended.
	Outcome *algorithms.Outcome
	// Verdicts counts the checks by their verdict.
	Verdicts [algorithms.Fails + 1]int
}

// Phase is a stretch of steps with one name.
type Phase struct {
	Name  string
	First int
}

// Batch is the next part of a run.
type Batch struct {
	steps     []*algorithms.Step
	landmarks *scene.Landmarks
	outcome   *algorithms.Outcome
}

// Add appends a batch.
func (r *Run) Add(batch Batch) {
	for _, step := range batch.steps {
		if name := step.Stage.Phase; r.Phases == nil || r.Phases[len(r.Phases)-1].Name != name {
			r.Phases = append(r.Phases, Phase{name, step.Index})
		}
		for _, check := range step.Checks {
			r.Verdicts[check.Verdict]++
		}
	}
	r.Steps, r.Outcome = append(r.Steps, batch.steps...), batch.outcome
	if batch.landmarks != nil {
		r.Landmarks = batch.landmarks
	}
}

// Last returns the index of the latest step.
func (r *Run) Last() int { return len(r.Steps) - 1 }

// Problem returns the scenario's problem.
func (r *Run) Problem() *algorithms.Problem { return r.Scenario.Problem }

// Feed computes a run in batches. It may be used from any goroutine.
type Feed struct {
	mutex sync.Mutex
	run   *algorithms.Run
	next  func() (*algorithms.Step, bool)
	// Allowance, if not nil, is what the run may still use.
	Allowance *Allowance
}

// Allowance ends a run early, on a machine that is shared.
type Allowance struct {
	Bytes int
	Time  time.Duration
}

// spend reports whether there is anything left.
func (a *Allowance) spend(step *algorithms.Step, took time.Duration) bool {
	a.Bytes -= (1 + len(step.Inner)) * (300 + 16*len(step.X) + 32*len(step.Checks))
	a.Time -= took
	return a.Bytes > 0 && a.Time > 0
}

// Start returns an empty run and its feed, which ends with the context. A
// tolerance of zero is the default.
func Start(ctx context.Context, s *scenarios.Scenario, config algorithms.Config, tolerance float64) (*Run, *Feed) {
	feed := &Feed{run: &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: tolerance}}
	var stop func()
	feed.next, stop = iter.Pull(feed.run.Steps(ctx))
	context.AfterFunc(ctx, func() {
		feed.mutex.Lock()
		defer feed.mutex.Unlock()
		stop()
	})
	return &Run{Scenario: s, Config: config, Landmarks: &scene.Landmarks{}}, feed
}

// Pull computes steps for about the given time, and at least one.
func (f *Feed) Pull(budget time.Duration) Batch {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	var batch Batch
	for began := time.Now(); batch.steps == nil || time.Since(began) < budget; {
		asked := time.Now()
		step, more := f.next()
		if !more {
			outcome := f.run.Outcome()
			if outcome.Status == "" {
				outcome.Status = algorithms.Cancelled
			}
			batch.outcome = &outcome
			break
		}
		if batch.steps = append(batch.steps, step); f.Allowance != nil && !f.Allowance.spend(step, time.Since(asked)) {
			batch.outcome = &algorithms.Outcome{Status: algorithms.StepLimit, Steps: step.Index, Message: "a run in a class stops here; try a faster setting"}
			break
		}
	}
	if batch.steps != nil {
		batch.landmarks = &scene.Landmarks{}
		batch.steps[len(batch.steps)-1].Stage.Locate(batch.landmarks)
	}
	return batch
}

// Whole computes a run to its end.
func Whole(ctx context.Context, s *scenarios.Scenario, config algorithms.Config, tolerance float64) *Run {
	run, feed := Start(ctx, s, config, tolerance)
	for run.Outcome == nil {
		run.Add(feed.Pull(time.Hour))
	}
	return run
}
