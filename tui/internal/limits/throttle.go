package limits

import (
	"context"
	"runtime"
	"time"
)

// workers are shared by all students, so that their runs leave a core for the screens.
var workers = make(chan struct{}, max(1, runtime.NumCPU()-1))

// After a burst of inputBurst, a student's keys and clicks are taken one to each inputCost.
const (
	inputCost  = 10 * time.Millisecond
	inputBurst = time.Second
)

// throttle keeps a student to one job at a time, and to a share of a core for keys.
type throttle struct {
	turn chan struct{}
	// paidUpAt is when the student will have made up for the input that they have sent.
	paidUpAt time.Time
}

func newThrottle() *throttle { return &throttle{turn: make(chan struct{}, 1)} }

// InTurn does some work when it is the user's turn, or not at all if the context
// ends first. Waiting work is served in order.
func (l Limits) InTurn(ctx context.Context, work func()) {
	if l.throttle == nil {
		work()
		return
	}
	for _, gate := range []chan struct{}{l.throttle.turn, workers} {
		select {
		case gate <- struct{}{}:
			defer func() { <-gate }()
		case <-ctx.Done():
			return
		}
	}
	work()
}

// PaceInput is called for each event from the terminal, and sleeps to hold back a flood of them.
func (l Limits) PaceInput() {
	if l.throttle == nil {
		return
	}
	owed := max(0, time.Until(l.throttle.paidUpAt)) + inputCost
	l.throttle.paidUpAt = time.Now().Add(owed)
	time.Sleep(owed - inputBurst)
}
