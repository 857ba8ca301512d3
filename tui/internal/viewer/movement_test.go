package viewer

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestMovingThroughARun(t *testing.T) {
	w := watching(t, "pentagon", "", 0)
	for _, move := range [][2]string{
		{"left", "step 0 of 400"}, {"right l pgdown", "step 3 of"}, {"]", "step 49 of"}, {"]", "step 400 of"},
		{"[ [", "step 1 of"}, {"L h", "step 10 of"}, {"g 1 1 1 enter", "0.05749 ≤ 0.193"},
		{"g 1 e - 3 enter", "step 264 of"}, {"g 0 enter", "step 0 of"}, {"g 1 , 0 0 0 enter", "step 400 of"},
		{"g x enter", "neither a step"}, {"esc g - 1 enter", "neither a step"},
		{"esc end right", "400 of 400  optimal"}, {"home [", "step 0 of"}, {"n", "No inequality is violated"},
	} {
		w.Keys(move[0]).Shows(move[1])
	}
}

func TestAShareOfARunIsRoundedUp(t *testing.T) {
	index, final := AtShare(0.25)(&record.Run{Steps: make([]*algorithms.Step, 11)})
	uitest.Equal(t, "a quarter of ten steps", []any{index, final}, []any{3, false})
}

func TestTheNextViolationIsFoundGoingRound(t *testing.T) {
	w := watching(t, "pentagon", "short-step:kappa=1.3", 0)
	var violating []int
	for i, step := range w.v.Run().Steps {
		if slices.ContainsFunc(step.Checks, record.IsViolated) {
			violating = append(violating, i)
		}
	}
	for _, want := range append(violating, violating[0]) {
		w.Keys("n")
		uitest.Equal(t, "step", w.v.At(), want)
	}
}

func TestTheSearchForAViolationWaitsOnlyAsLongAsItMust(t *testing.T) {
	w := watchingSlowly(t, "pentagon", "", 0)
	w.Work(3).Keys("n").Hides("No inequality is violated").Finish().Shows("No inequality is violated")

	w = watchingSlowly(t, "pentagon", "short-step:kappa=1.3", 0)
	w.Keys("n").Work(60).Shows("computing", "no promise")
	first := w.v.At()
	w.Keys("n").Work(3)
	uitest.Equal(t, "moved twice while it grows", first > 0 && w.v.At() > first, true)
}

func TestSteppingIntoAndOverInnerIterations(t *testing.T) {
	w := watching(t, "inner", "", 16)
	count, last := len(w.v.Run().Steps[17].Inner), w.v.Length()
	for _, c := range []struct {
		keys        string
		step, inner int
	}{
		{"z z z", 17, 3}, {"Z", 17, 2}, {"Z Z", 16, 0}, {"z z right", 17, 0}, {"Z", 17, count}, {"z", 17, 0},
		{"Z left", 16, 0}, {"z L", 26, 0}, {"home Z", 0, 0}, {"z", 1, 1}, {"Z", 0, 0}, {"end z", last, 0},
	} {
		w.Keys(c.keys)
		uitest.Equal(t, c.keys, [2]int{w.v.At(), w.v.Looks().Inner}, [2]int{c.step, c.inner})
	}
	w.Keys("Z").Hides("The end").Keys("g 1 6 enter z z").Shows(fmt.Sprint("inner 2 of ", count), "Inner iteration 2")

	growing := watchingSlowly(t, "inner", "", 16)
	growing.Keys("z").Work(20).Shows("step 17 of 19  inner 1 of")
}

// endsAlike requires keys to lead to one screen, however far the work lags behind them.
func endsAlike(t *testing.T, source, method string, step int, allKeys ...string) {
	t.Helper()
	for _, keys := range allKeys {
		want := watching(t, source, method, step).Keys(keys).Screen()
		// A pace is how many jobs are finished before the first key, and after each.
		for _, pace := range [][2]int{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {7, 3}} {
			w := watchingSlowly(t, source, method, step)
			w.Work(pace[0])
			for key := range strings.FieldsSeq(keys) {
				w.Keys(key).Work(pace[1])
			}
			if got := w.Finish().Screen(); got != want {
				t.Fatalf("at the pace %v, %q leads to\n%s\nand on a finished run to\n%s", pace, keys, got, want)
			}
		}
	}
}

func TestNoMoveIsLostWhileARunComputes(t *testing.T) {
	endsAlike(t, "pentagon", "long-step", 0,
		"L L", "L l l", "L L h", "h h l", "end h", "end l H", "L L home l", "] ]", "] ] [ l", "L L L L L L [",
		"g 5 0 enter l", "g 1 e - 3 enter h", "L z l", "f + l")
	endsAlike(t, "klee-minty", "centers", 0, "L l l tab f +")
	endsAlike(t, "pentagon", "", 30, "l", "H", "]")
	endsAlike(t, "inner", "", 16, "z z", "z z l", "l Z", "z Z Z", "end z", "end Z")
	endsAlike(t, "pentagon", "short-step:kappa=1.3", 0, "n", "n n", "n h", "end n")
}

func TestPlayingOutlastsTheComputingAndKeepsThePlaceThatWasAskedFor(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		w := watchingSlowly(t, "pentagon", "long-step", 30)
		w.KeepTime().Keys("space space").Finish().Wait(time.Minute).Shows("step 30 of 74  paused")
		w.Keys("space").Shows("step 31 of 74  ▶ 8/s").Keys("left").Wait(time.Minute).Shows("step 30 of 74  paused")

		w = watchingSlowly(t, "pentagon", "long-step", 0)
		w.KeepTime().Work(3).Keys("space").Finish().Wait(time.Minute).Shows("step 74 of 74  optimal")
	})
}

func TestTheMouseStepsScrollsZoomsAndScrubs(t *testing.T) {
	w := watching(t, "pentagon", "", 10)
	w.panes(103, 30)
	w.Wheel(90, 5, tea.MouseWheelDown).Shows("step 11 of").Wheel(20, 8, tea.MouseWheelUp).Shows("step 11 of")
	uitest.Equal(t, "zoom", w.v.Looks().Zoom, 1)
	w.Click(26, 31).Shows("step 100 of").Click(90, 5).Shows("step 100 of")
	w.Click(49, 25).Shows("step 400 of")
	w.Keys("home tab").Click(49, 25).Shows("step 0 of")

	w.Keys("tab").Resize(80, 12).Shows("more lines").Wheel(20, 4, tea.MouseWheelDown).Shows("step 0 of")
	uitest.Equal(t, "scroll", w.v.scroll, 1)

	early := watchingSlowly(t, "pentagon", "", 0)
	early.Keys("tab tab").Click(40, 22).Wheel(5, 5, tea.MouseWheelDown).Finish().Shows("step 1 of")
}

func TestThePlaneUnderTheMouseLocatesTheProblemsPoints(t *testing.T) {
	w := watching(t, "pentagon", "", 0)
	w.Keys("tab f")
	x, y := w.panes(160, 50).Find("★")
	plane, found := w.v.PlaneUnder(tea.Mouse{X: x, Y: y})
	isNear := func(p figure.Point, x, y float64) bool { return math.Hypot(p.X-x, p.Y-y) < 0.1 }
	if !found || !isNear(plane.PointUnder(tea.Mouse{X: x, Y: y}), 4, 2) || !isNear(plane.Centre(), 2, 1.5) {
		t.Errorf("the optimum is at %v, and the middle at %v", plane.PointUnder(tea.Mouse{X: x, Y: y}), plane.Centre())
	}
	w.Keys("tab")
	_, found = w.v.PlaneUnder(tea.Mouse{X: x, Y: y})
	uitest.Equal(t, "under another pane", found, false)
}
