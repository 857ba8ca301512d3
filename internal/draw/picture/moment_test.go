package picture

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
)

func TestALongPastIsThinnedButCompleteNearTheMoment(t *testing.T) {
	past := latest(staged(t, box, make([][]float64, 4001)...)).Past()
	if len(past) > 560 || past[0].Index != 0 {
		t.Fatalf("%d steps from %d", len(past), past[0].Index)
	}
	for i := 1; i < len(past); i++ {
		stride := past[i].Index - past[i-1].Index
		if stride < 1 || stride > 11 || stride > 1 && past[i].Index > 3850 {
			t.Errorf("step %d follows step %d", past[i].Index, past[i-1].Index)
		}
	}
	if last := past[len(past)-1].Index; last != 4000 {
		t.Errorf("it ends at step %d", last)
	}
}

func TestThePastOfAnInnerIterationEndsInsideItsStep(t *testing.T) {
	m := inBox(t, 3, 3)
	inner := []*algorithms.Step{{Index: 1}, {Index: 1}, {Index: 1}}
	m.Step.Inner = inner
	m.Step = inner[1]
	if got := m.Past(); !slices.Equal(got, []*algorithms.Step{m.Run.Steps[0], inner[0], inner[1]}) {
		t.Errorf("got %v", got)
	}
}

func TestThePastOfACopyOfAStepEndsAtTheCopy(t *testing.T) {
	m := inBox(t, 3, 3)
	partWay := *m.Step
	partWay.X = []float64{2, 2}
	m.Step = &partWay
	if got := m.Past(); !slices.Equal(got, []*algorithms.Step{m.Run.Steps[0], &partWay}) {
		t.Errorf("got %v", got)
	}
}

func TestAProblemsOwnPanelComesFirstAndHoldsTheWholeRun(t *testing.T) {
	run := staged(t, box+"draw point (2x, y)", []float64{1, 2}, []float64{2, 3})
	run.Landmarks.Optimum = []float64{5, 4}
	m := latest(run)
	m.Scene.Frame = &facts.Frame{}
	panels := m.Panels()
	if len(panels) != 2 || panels[1].Title != "In the frame Λ" {
		t.Fatalf("got %v", panels)
	}
	shapes(panels[0].Shapes).pass(t, 4, 3)
	expectBox(t, panels[0].Window, 1, 1.75, 11, 4.25)
	if got := len(inBox(t).Panels()) + len(Moment{}.Panels()); got != 0 {
		t.Errorf("%d panels without draw statements", got)
	}
}

func TestTheBoundLiesBeyondTheValueByTheGap(t *testing.T) {
	for text, want := range map[string]float64{"maximize x": 9, "minimize x": 5} {
		m := latest(staged(t, text, nil))
		m.Step.Objective = number(t, 7)
		if !math.IsNaN(Bound(m)) {
			t.Errorf("without a gap the bound is %v", Bound(m))
		}
		m.Step.Gap = number(t, 2)
		expectNear(t, text, Bound(m), want, 0)
	}
}

func TestBalancesPutTheTightestFirstOnlyIfRoomIsShort(t *testing.T) {
	m := latest(staged(t, "minimize x\nx >= 1\nx + y = 7\ntop: y <= 4", []float64{4, 3}))
	if got := Balances(m, 2)[0].Multiplier; !math.IsNaN(got) {
		t.Errorf("without a dual point the multiplier is %v", got)
	}
	m.Scene.Multipliers = []float64{10, 20, 30}
	loose, tight := Balance{"x≥1", 3, 10}, Balance{"top", 1, 30}
	for room, want := range map[int][]Balance{2: {loose, tight}, 1: {tight, loose}} {
		if got := Balances(m, room); !slices.Equal(got, want) {
			t.Errorf("room for %d: %v, want %v", room, got, want)
		}
	}
}
