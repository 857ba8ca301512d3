package record

import (
	"cmp"
	"context"
	"iter"
	"sync"
	"time"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/scenarios"
)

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

// These are roughly the bytes that a recorded step keeps: for itself, for each
// variable (in the user's coordinates and the method's), and for each check.
const (
	bytesPerStep     = 300
	bytesPerVariable = 16
	bytesPerCheck    = 32
)

// spend takes off what a step has used. Each inner iteration is a step of the same size.
func (a *Allowance) spend(step *algorithms.Step, took time.Duration) {
	size := bytesPerStep + bytesPerVariable*len(step.X) + bytesPerCheck*len(step.Checks)
	a.Bytes -= (1 + len(step.Inner)) * size
	a.Time -= took
}

func (a *Allowance) isSpent() bool { return a.Bytes <= 0 || a.Time <= 0 }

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
	return &Run{Scenario: s, Config: config, Landmarks: &facts.Landmarks{}}, feed
}

// Pull computes steps for about the given time, and at least one.
func (f *Feed) Pull(budget time.Duration) Batch {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	var batch Batch
	began := time.Now()
	for batch.outcome == nil && (batch.steps == nil || time.Since(began) < budget) {
		f.extend(&batch)
	}
	if batch.steps != nil {
		latest := batch.steps[len(batch.steps)-1]
		batch.landmarks = new(StageOf(latest).Landmarks())
	}
	return batch
}

// extend adds the next step to a batch, or the outcome if the run ends.
func (f *Feed) extend(batch *Batch) {
	asked := time.Now()
	step, more := f.next()
	if !more {
		outcome := f.run.Outcome()
		// A run that was stopped between two steps has no status of its own.
		outcome.Status = cmp.Or(outcome.Status, algorithms.Cancelled)
		batch.outcome = &outcome
		return
	}
	batch.steps = append(batch.steps, step)
	if f.Allowance == nil {
		return
	}
	f.Allowance.spend(step, time.Since(asked))
	if f.Allowance.isSpent() {
		const message = "a run in a class stops here; try a faster setting"
		batch.outcome = &algorithms.Outcome{Status: algorithms.StepLimit, Steps: step.Index, Message: message}
	}
}

// Whole computes a run to its end.
func Whole(ctx context.Context, s *scenarios.Scenario, config algorithms.Config, tolerance float64) *Run {
	run, feed := Start(ctx, s, config, tolerance)
	for run.Outcome == nil {
		run.Add(feed.Pull(time.Hour))
	}
	return run
}
