package exhibit

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

const cube = "minimize x + y + z; 0 <= x <= 1; 0 <= y <= 2; 0 <= z <= 3"

func ofRuns(at int, runs ...*record.Run) *course.State {
	return &course.State{Runs: runs, At: slices.Repeat([]int{at}, len(runs))}
}

func ofBench(t *testing.T, typed string) *course.State {
	b, err := workshop.Open(t.Context(), typed)
	if err != nil {
		t.Fatal(err)
	}
	return &course.State{Bench: b, Probe: b.Read(b.Start)}
}

func ofSweep(t *testing.T) *course.State {
	w, err := compare.NewSweep(uitest.Scenario(t, "pentagon"), uitest.Configs(t, "long-step"), 0, "kappa=2,10")
	if err != nil {
		t.Fatal(err)
	}
	return &course.State{Sweep: w}
}

func TestEachKindOfStateGetsItsScreen(t *testing.T) {
	run := uitest.Run(t, "pentagon", "mehrotra")
	for want, state := range map[string]*course.State{
		"step 2 of 6  paused": ofRuns(2, run),
		"Newton step 3 of 6":  ofRuns(3, run, run),
		"workshop · ":         ofBench(t, "x >= 0"),
		"2 of 2 runs":         ofSweep(t),
	} {
		h := uitest.NewHost(t)
		shown, cmd := New(t.Context(), h, state)
		h.Push(shown)
		h.Run(cmd).Shows(want)
	}
}

type holder struct {
	uitest.Stub
	held Exhibit
}

func (h *holder) Exhibit() Exhibit { return h.held }

func TestTheTopmostExhibitIsFoundUnderOtherScreens(t *testing.T) {
	h := uitest.NewHost(t)
	lower, _ := New(t.Context(), h, ofSweep(t))
	upper, _ := New(t.Context(), h, ofSweep(t))
	other := &uitest.Stub{}
	for i, c := range []struct {
		stack []ui.Screen
		want  Exhibit
	}{
		{[]ui.Screen{other}, nil},
		{[]ui.Screen{lower, upper, other}, upper},
		{[]ui.Screen{lower, &holder{held: upper}}, upper},
		{[]ui.Screen{lower, &holder{}}, nil},
	} {
		if Topmost(c.stack) != c.want {
			t.Errorf("stack %d has the wrong exhibit", i)
		}
	}
}

func TestAMirrorKeepsItsExhibitOnlyForTheSameSubject(t *testing.T) {
	h, m := uitest.NewHost(t), Mirror{}
	run, other := uitest.Run(t, "pentagon", "mehrotra"), uitest.Run(t, "pentagon", "long-step")
	bench, swept := ofBench(t, "x >= 0"), ofSweep(t)
	moved := &course.State{Bench: bench.Bench, Probe: bench.Bench.Read([]float64{1.5})}
	for i, c := range []struct {
		state  *course.State
		isKept bool
	}{
		{nil, true}, {ofRuns(1, run), false}, {ofRuns(2, run), true}, {ofRuns(2, other), false},
		{ofRuns(2, other, run), false}, {ofRuns(3, other, run), true},
		{bench, false}, {moved, true}, {ofBench(t, "x >= 1"), false}, {swept, false}, {swept, true}, {ofSweep(t), false},
	} {
		before := m.Exhibit
		h.Run(m.Show(t.Context(), h, c.state, nil))
		uitest.Equal(t, fmt.Sprint("kept for state ", i), m.Exhibit == before, c.isKept)
		if c.state != nil {
			got := m.Exhibit.State()
			uitest.Equal(t, fmt.Sprint("place ", i), []any{got.At, got.Probe.X}, []any{c.state.At, c.state.Probe.X})
		}
	}
}

func TestAMirrorTakesItsShadowAndCastsNone(t *testing.T) {
	h, m := uitest.NewHost(t), Mirror{}
	run := uitest.Run(t, cube, "mehrotra")
	own, cmd := New(t.Context(), h, ofRuns(1, run))
	h.Run(cmd).Run(m.Show(t.Context(), h, ofRuns(1, run), nil))
	shadow := own.(OfRuns).Shadow()
	if shadow == nil || m.Exhibit.(OfRuns).Shadow() != nil {
		t.Fatal("an exhibit casts no shadow, or a mirror does")
	}
	h.Run(m.Show(t.Context(), h, ofRuns(2, run), shadow))
	uitest.Equal(t, "supplied", m.Exhibit.(OfRuns).Shadow() == shadow, true)
}
