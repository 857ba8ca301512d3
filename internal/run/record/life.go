package record

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/dikin/dikin/internal/math/lease"
)

// life says for how long work on a run goes on. The context that computes the run holds its lease
// at first. Once the run is at rest, its steps can be recalled until it is dropped.
type life struct {
	lease           *lease.Lease
	computing, kept context.Context
	stop, forget    context.CancelFunc
	// rested is closed when the computation is over, and the lease has passed on.
	rested   chan struct{}
	rest     func()
	isShared atomic.Bool
}

func newLife(ctx context.Context) *life {
	l := &life{rested: make(chan struct{})}
	l.computing, l.stop = context.WithCancel(ctx)
	l.kept, l.forget = context.WithCancel(context.Background())
	l.lease = lease.New(l.computing)
	l.rest = sync.OnceFunc(func() {
		l.lease.PassTo(l.kept)
		close(l.rested)
	})
	return l
}

func (l *life) isAtRest() bool {
	select {
	case <-l.rested:
		return true
	default:
		return false
	}
}

// drop ends all work on the run, unless others still look at it.
func (l *life) drop() {
	if !l.isShared.Load() {
		l.forget()
	}
	l.stop()
}

// Share keeps the steps good after the run is dropped, for others who may still show them.
func (r *Run) Share() {
	if r.life != nil {
		r.life.isShared.Store(true)
	}
}

// Recalling does work that recalls the run's steps, in the background. Stopping the run also cuts
// such work short, so it is then done again. Dropping the run cuts it short for good, and
// its result means nothing.
func (r *Run) Recalling(work func()) {
	l := r.life
	if l == nil {
		work()
		return
	}
	wasCutShort := l.attempt(work)
	if wasCutShort && l.kept.Err() == nil {
		<-l.rested
		l.attempt(work)
	}
}

// attempt does work on the run, and reports whether that may have been cut short. Such work goes
// on from results that mean nothing, so even a panic is then no reason to end the program.
func (l *life) attempt(work func()) (wasCutShort bool) {
	wasComputing := !l.isAtRest()
	defer func() {
		wasCutShort = wasComputing && l.computing.Err() != nil || l.kept.Err() != nil
		if wasCutShort {
			_ = recover()
		}
	}()
	work()
	return false
}
