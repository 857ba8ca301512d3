// Package lease is what a run has of the machine: time until a context ends, and room for its records.
//
// The steps of a run outlive the context that computed them, and recalling one goes through the same
// long loops as taking it. So those loops ask a Lease, which passes from one context to the next.
package lease

import (
	"context"
	"sync/atomic"
	"time"
)

// Lease answers as the context that holds it. Unlike other contexts it can come back to life, so
// it is only for polling: no context should be derived from it.
type Lease struct {
	// Charge, if not nil, is told the size of each record. It returns why the run must end, or "".
	Charge func(bytes int) (refusal string)

	holder atomic.Pointer[context.Context]
}

// New returns a lease that a context holds.
func New(holder context.Context) *Lease {
	l := &Lease{}
	l.PassTo(holder)
	return l
}

// PassTo makes another context the holder. It may be called from any goroutine.
func (l *Lease) PassTo(holder context.Context) { l.holder.Store(&holder) }

func (l *Lease) current() context.Context { return *l.holder.Load() }

// Err implements [context.Context].
func (l *Lease) Err() error { return l.current().Err() } //nolint:wrapcheck // Callers compare it.

// Done implements [context.Context].
func (l *Lease) Done() <-chan struct{} { return l.current().Done() }

// Deadline implements [context.Context].
func (l *Lease) Deadline() (time.Time, bool) { return l.current().Deadline() }

// Value implements [context.Context].
func (l *Lease) Value(key any) any { return l.current().Value(key) }
