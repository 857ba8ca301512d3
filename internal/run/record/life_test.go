package record

import (
	"context"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
)

// canRecall has a step search for a point of the path, which is long work that polls.
func canRecall(step *algorithms.Step) bool {
	var known facts.Step
	step.Recall(&known)
	return known.Here != nil && known.Here.PathPoint(100, 1e-6) != nil
}

func TestStepsCanBeRecalledUntilTheirRunIsDropped(t *testing.T) {
	for _, c := range []struct {
		name       string
		isFinished bool
		then       func(*Run, *Feed)
		want       bool
	}{
		{"finished", true, func(*Run, *Feed) {}, true},
		{"stopped", false, func(*Run, *Feed) {}, true},
		{"replaced", false, func(_ *Run, f *Feed) { f.Release() }, true},
		{"dropped", false, func(_ *Run, f *Feed) { f.Drop() }, false},
		{"finished and dropped", true, func(_ *Run, f *Feed) { f.Drop() }, false},
		{"shared and dropped", true, func(r *Run, f *Feed) { r.Share(); f.Drop() }, true},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		run, feed := Start(ctx, scenario(t, square), method(t, "long-step"), 0)
		run.Add(feed.Pull(0))
		if c.isFinished {
			feed.Complete(run)
		}
		c.then(run, feed)
		cancel()
		var got bool
		run.Recalling(func() { got = canRecall(run.Steps[0]) })
		if got != c.want {
			t.Errorf("%s: recalling works: %t", c.name, got)
		}
	}
}

func TestWorkThatAStopCutsShortIsDoneAgain(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	run, feed := Start(ctx, scenario(t, square), method(t, "long-step"), 0)
	run.Add(feed.Pull(0))
	var tries []bool
	run.Recalling(func() {
		// The lock stands for a step that is under way, and has yet to notice the stop.
		feed.mutex.Lock()
		defer feed.mutex.Unlock()
		cancel()
		tries = append(tries, canRecall(run.Steps[0]))
	})
	if len(tries) != 2 || tries[0] || !tries[1] {
		t.Errorf("the tries came out as %v", tries)
	}
}

func TestStepsOutliveTheContextOfAProgram(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	run := algorithms.Run{Problem: scenario(t, square).Problem, Config: method(t, "long-step")}
	var first *algorithms.Step
	for step := range run.Steps(ctx) {
		first = step
		cancel()
	}
	if run.Outcome().Status != algorithms.Cancelled || !canRecall(first) || StageOf(first).Landmarks().Optimum == nil {
		t.Errorf("the run ended as %s, and its step or its landmarks are lost", run.Outcome().Status)
	}
}

func TestOnlyWorkThatWasCutShortMayPanicUnheard(t *testing.T) {
	run, feed := Start(t.Context(), scenario(t, square), method(t, "long-step"), 0)
	feed.Complete(run)
	isHeard := func() (heard bool) {
		defer func() { heard = recover() != nil }()
		run.Recalling(func() { panic("no point") })
		return false
	}
	whileKept := isHeard()
	feed.Drop()
	if onceDropped := isHeard(); !whileKept || onceDropped {
		t.Errorf("heard while the run is kept: %t, and once it is dropped: %t", whileKept, onceDropped)
	}
}
