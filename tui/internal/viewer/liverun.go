package viewer

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/ui"
)

// liveRun is a run that may still be computed in the background. A nil one is neither running nor stoppable.
type liveRun struct {
	*record.Run
	isLarge bool
	cancel  context.CancelFunc
	// feed computes the run, for batchTime at a go. It is nil for a run that came finished.
	feed      *record.Feed
	batchTime time.Duration
}

// compute adds batch after batch until the run or the context ends, and calls grown after each.
func (r *liveRun) compute(ctx context.Context, grown func() tea.Cmd) tea.Cmd {
	return ui.Background(func() ui.Continuation {
		batch := r.feed.Pull(r.batchTime)
		return func() tea.Cmd {
			if ctx.Err() != nil {
				return nil
			}
			r.Add(batch)
			if r.Outcome != nil {
				return grown()
			}
			return tea.Batch(grown(), r.compute(ctx, grown))
		}
	})
}

func (r *liveRun) isRunning() bool { return r != nil && r.Outcome == nil }

// stop ends the computation and keeps what there is.
func (r *liveRun) stop() {
	if r == nil {
		return
	}
	r.cancel()
	if r.Outcome == nil {
		const message = "the run was stopped before its end"
		r.Outcome = &algorithms.Outcome{Status: algorithms.Cancelled, Message: message, Steps: r.Last()}
	}
}

// release stops the run, and gives its share of memory to the one that replaces it.
func (r *liveRun) release() {
	r.stop()
	if r != nil && r.feed != nil {
		r.feed.Release()
	}
}

// drop stops the run, and ends all work on its steps.
func (r *liveRun) drop() {
	r.stop()
	if r != nil && r.feed != nil {
		r.feed.Drop()
	}
}
