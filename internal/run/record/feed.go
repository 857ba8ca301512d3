package record

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"sync"
	"time"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/scenarios"
)

// Feed computes a run in batches. It is set up before the first of them, and may then be used
// from any goroutine.
type Feed struct {
	// Allowance, if not nil, is the most that the run may use.
	Allowance *Allowance

	life *life
	// account is nil for a run that shares no budget.
	account *account

	// mutex is held while the run computes, and guards the rest.
	mutex sync.Mutex
	run   *algorithms.Run
	next  func() (*algorithms.Step, bool)
	used  Allowance
	// asked is when the step under way was asked for.
	asked time.Time
	// unwatch lets go of the context, which would otherwise keep the run in memory.
	unwatch func() bool
}

// Start returns an empty run and its feed, which ends with the context. The steps that it
// has given stay good. A tolerance of zero is the default.
func Start(ctx context.Context, s *scenarios.Scenario, config algorithms.Config, tolerance float64) (*Run, *Feed) {
	life := newLife(ctx)
	feed := &Feed{life: life, run: &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: tolerance}}
	life.lease.Charge = feed.charge
	var stop func()
	feed.next, stop = iter.Pull(feed.run.Steps(life.lease))
	feed.unwatch = context.AfterFunc(life.computing, func() {
		feed.mutex.Lock()
		defer feed.mutex.Unlock()
		stop()
		life.rest()
	})
	return &Run{Scenario: s, Config: config, Landmarks: &facts.Landmarks{}, life: life}, feed
}

// DrawOn has the run's records count against a budget.
func (f *Feed) DrawOn(budget *Budget) { f.account = &account{budget: budget} }

// Release ends the computation, and gives the run's share of the budget to the one that replaces it.
// The steps stay good, so that they can be shown until the other has some.
func (f *Feed) Release() {
	f.life.stop()
	if f.account != nil {
		f.account.close()
	}
}

// Drop is Release for a run that is no longer shown. It also ends all work that recalls its steps.
func (f *Feed) Drop() {
	f.life.drop()
	f.Release()
}

// charge counts what a step has used. It returns why the run must end, or "".
func (f *Feed) charge(bytes int) string {
	f.used.Bytes += bytes
	f.used.Time += time.Since(f.asked)
	var ofAllowance, ofBudget string
	if f.Allowance != nil {
		ofAllowance = f.Allowance.refusal(f.used)
	}
	if f.account != nil {
		ofBudget = f.account.charge(bytes)
	}
	return cmp.Or(ofAllowance, ofBudget)
}

// Pull computes steps for about the given time, and at least one.
func (f *Feed) Pull(duration time.Duration) Batch {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	var batch Batch
	began := time.Now()
	for batch.outcome == nil && (batch.steps == nil || time.Since(began) < duration) {
		f.extend(&batch)
	}
	if batch.steps != nil {
		batch.landmarks = f.landmarksOf(batch.steps[len(batch.steps)-1])
	}
	if batch.outcome != nil {
		f.life.rest()
		f.unwatch()
	}
	return batch
}

// landmarksOf returns nil if the run is stopped before they are known.
func (f *Feed) landmarksOf(step *algorithms.Step) *facts.Landmarks {
	if f.life.computing.Err() != nil {
		return nil
	}
	var landmarks facts.Landmarks
	wasCutShort := f.life.attempt(func() { landmarks = StageOf(step).Landmarks() })
	if wasCutShort {
		return nil
	}
	return &landmarks
}

// extend adds the next step to a batch, or the outcome if the run ends.
func (f *Feed) extend(batch *Batch) {
	f.asked = time.Now()
	var step *algorithms.Step
	f.life.attempt(func() { step, _ = f.next() })
	if step != nil {
		batch.steps = append(batch.steps, step)
		return
	}
	outcome := f.run.Outcome()
	// A run that was stopped between two steps has no status of its own.
	outcome.Status = cmp.Or(outcome.Status, algorithms.Cancelled)
	batch.outcome = &outcome
}

// Complete computes the feed's run to its end.
func (f *Feed) Complete(run *Run) {
	for run.Outcome == nil {
		run.Add(f.Pull(time.Hour))
	}
}

// Whole computes a run to its end.
func Whole(ctx context.Context, s *scenarios.Scenario, config algorithms.Config, tolerance float64) *Run {
	run, feed := Start(ctx, s, config, tolerance)
	feed.Complete(run)
	return run
}

// LastOf is Whole for a score. It counts all verdicts but keeps only the last step, so it needs no budget.
func LastOf(ctx context.Context, s *scenarios.Scenario, config algorithms.Config, tolerance float64) *Run {
	// A batch of this time takes a few megabytes at most.
	const batchTime = 50 * time.Millisecond
	run, feed := Start(ctx, s, config, tolerance)
	for run.Outcome == nil {
		run.Add(feed.Pull(batchTime))
		run.Steps = slices.Clone(run.Steps[max(0, run.Last()):])
	}
	return run
}
