package picture

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/listing"
)

// workedInBox is a step from (3, 3) to (3.04, 3.03), by way of a point in between.
func workedInBox(t *testing.T, radius float64) []Moment {
	t.Helper()
	from, via, to := []float64{3, 3}, []float64{3.01, 3.02}, []float64{3.04, 3.03}
	run := inBox(t, to...).Run
	before := &algorithms.Step{X: from, Objective: number(t, 6)}
	step := *run.Steps[run.Last()]
	step.Objective = number(t, 6.07)
	ball := []explain.Ellipsoid{ellipsoid(from, []float64{radius, 0}, []float64{0, radius})}
	return Within(run, before, &step, []listing.Line{
		{Ran: true, X: from, Scene: explain.Scene{Ellipsoids: ball}},
		{Ran: true, X: via},
		{X: via, Scene: explain.Scene{Direction: []float64{9, 9}}},
		{Ran: true, X: to},
	})
}

func TestEachLineHasItsOwnPointWithOnlyThatPointsObjective(t *testing.T) {
	moments := workedInBox(t, 1)
	if !slices.Equal(moments[1].Step.X, []float64{3.01, 3.02}) || moments[1].Step.Objective.Present() {
		t.Errorf("half way, the step is %+v", moments[1].Step)
	}
	expectNear(t, "the objective before", moments[0].Step.Objective.Float(), 6, 0)
	expectNear(t, "the objective after", moments[3].Step.Objective.Float(), 6.07, 0)
}

func TestTheCameraHoldsStillOnAShortStep(t *testing.T) {
	// The whole picture is 4.64 by 2.32. The step is 0.05 long and needs 0.12, which a sixteenth has and a 32nd has not.
	for _, m := range workedInBox(t, 1) {
		p := drawn(m, View{})
		expectBox(t, p.Window, 3.02-0.145, 3.015-0.0725, 3.02+0.145, 3.015+0.0725)
		expectText(t, p.Note, "zoom ×16")
	}
	m := workedInBox(t, 1)[1]
	expectText(t, drawn(m, View{Zoom: -1}).Note, "zoom ×8")
	expectText(t, drawn(m, View{Camera: Whole}).Note, "")
	m.CloseUp = [][]float64{{1, 2}, {4, 4}}
	expectText(t, drawn(m, View{}).Note, "")
}

func TestTheCloseUpHoldsWhatTheStepAimsAt(t *testing.T) {
	step := &algorithms.Step{X: []float64{0}}
	scene := explain.Scene{
		Direction: []float64{2},
		Marks:     []explain.Mark{{X: []float64{4}}},
		Legs:      []explain.Leg{{Points: [][]float64{{5}, {6}}}},
	}
	m := Within(nil, nil, step, []listing.Line{{Ran: true, X: []float64{1}, Scene: scene}})[0]
	if got := slices.Concat(m.CloseUp...); !slices.Equal(got, []float64{0, 1, 3, 4, 5, 6}) {
		t.Errorf("the close-up holds %v", got)
	}
}

func TestAnEllipseThatWouldMissTheCloseUpIsShrunkAndSaysSo(t *testing.T) {
	shrunk := workedInBox(t, 1)[0].Scene.Ellipsoids[0]
	expectNear(t, "the radius", shrunk.Row(0)[0], 0.02, tolerance)
	expectText(t, shrunk.Label[len(shrunk.Label)-len("×0.02"):]+", "+shrunk.Promise, "×0.02, shrunk to fit")
	expectNear(t, "a radius that fits", workedInBox(t, 0.1)[0].Scene.Ellipsoids[0].Row(0)[0], 0.1, 0)
}
