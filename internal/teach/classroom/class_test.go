package classroom

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
)

func opened(t *testing.T, folder string) *Class {
	t.Helper()
	c, err := Open(folder)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func joined(t *testing.T, c *Class, name, code string) *Student {
	t.Helper()
	s, err := c.Join(name, code)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func isClosed(signal <-chan struct{}) bool {
	select {
	case <-signal:
		return true
	default:
		return false
	}
}

func TestShowingWakesEveryWatcherOnce(t *testing.T) {
	c := opened(t, t.TempDir())
	_, _, first := c.Watch()
	_, _, second := c.Watch()
	want := Stage{State: &course.State{}, Concealed: true}
	c.Show(want)
	stage, poll, next := c.Watch()
	if !isClosed(first) || !isClosed(second) || isClosed(next) {
		t.Error("those who waited should be woken, and nobody else")
	}
	if stage != want || poll != nil {
		t.Errorf("got %+v and %v", stage, poll)
	}
}

func TestAStudentIsPresentWhileAnyConnectionLasts(t *testing.T) {
	c := opened(t, t.TempDir())
	ada, bo := joined(t, c, "Ada", ""), joined(t, c, "Bo", "")
	both := []Attendee{{"Ada", false}, {"Bo", true}}
	for i, step := range []struct {
		act   func()
		stirs bool
		want  []Attendee
	}{
		{func() { c.Follow(bo, true) }, true, both},
		{func() { c.Follow(bo, true) }, false, both},
		{func() { joined(t, c, "Ada", ada.Code) }, true, both},
		{func() { c.Leave(ada) }, true, both},
		{func() { c.Leave(ada) }, true, both[1:]},
		{func() { joined(t, c, "Ada", ada.Code) }, true, both},
	} {
		stirred := c.Stirred()
		step.act()
		if got := c.Present(); !slices.Equal(got, step.want) || isClosed(stirred) != step.stirs {
			t.Errorf("after step %d: %v are present, and stirred is %v", i, got, isClosed(stirred))
		}
	}
}
