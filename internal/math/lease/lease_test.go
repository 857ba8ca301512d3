package lease

import (
	"context"
	"errors"
	"testing"
	"time"
)

func TestALeaseAnswersAsItsHolder(t *testing.T) {
	type key struct{}
	past := time.Unix(1, 0)
	ended, cancel := context.WithDeadline(context.WithValue(t.Context(), key{}, 7), past)
	defer cancel()

	l := New(ended)
	deadline, _ := l.Deadline()
	hasEnded := errors.Is(l.Err(), context.DeadlineExceeded)
	if !hasEnded || l.Done() != ended.Done() || deadline != past || l.Value(key{}) != 7 {
		t.Errorf("held by a context that has ended: %v at %v, with the value %v", l.Err(), deadline, l.Value(key{}))
	}
	l.PassTo(context.Background())
	if l.Err() != nil || l.Done() != nil {
		t.Errorf("passed on to one that never ends: %v", l.Err())
	}
}
