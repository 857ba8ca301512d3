package picture

import (
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/drawing"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/panel"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/record"
)

// Moment is one step of a run, with its scene.
type Moment struct {
	Run   *record.Run
	Step  *algorithms.Step
	Scene explain.Scene
	// CloseUp, if not nil, holds the points of one step, which the following camera then fills the picture with.
	CloseUp [][]float64

	// balances is nil unless the moment comes from [Described].
	balances *balanceSheet
}

// At returns a moment, which costs about as much as its step did.
func At(run *record.Run, index int) Moment {
	step := run.Steps[index]
	return Moment{Run: run, Step: step, Scene: explain.Of(step)}
}

// Described returns the moment of a step, with all else that is slow to work out for a large problem.
// It is for the background, and reads nothing of the run that changes as it grows.
func Described(run *record.Run, step *algorithms.Step) Moment {
	m := Moment{Run: run, Step: step}
	run.Recalling(func() { m.Scene = explain.Of(step) })
	m.balances = newBalanceSheet(m)
	return m
}

// Past returns the way to the moment, which may be inside a step: at one of its
// inner iterations, or at a copy of the step that has got only part of the way.
func (m Moment) Past() []*algorithms.Step {
	past := sampled(m.Run, 0, m.Step.Index)
	earlier, outer := past[:len(past)-1], past[len(past)-1]
	reached := slices.Index(outer.Inner, m.Step)
	if reached < 0 {
		return append(earlier, m.Step)
	}
	return append(earlier, outer.Inner[:reached+1]...)
}

// Panels returns the pictures beside the usual one: the problem's own, then the method's.
func (m Moment) Panels() []figure.Figure {
	var own sketch.Sketch
	if m.Run == nil || !m.Run.Scenario.Illustrate(&own) {
		return panel.Of(m.Scene)
	}
	illustration := drawing.At(&own, m.Step.X, m.Run.Steps[0].X, goal(m.Run))
	return append([]figure.Figure{illustration}, panel.Of(m.Scene)...)
}

// goal is where the run is heading, or nil.
func goal(run *record.Run) []float64 {
	if run.Landmarks.Goal != nil {
		return run.Landmarks.Goal
	}
	return run.Landmarks.Optimum
}

// sampled returns the steps from first to last, thinned to a constant number
// but complete near the last.
func sampled(run *record.Run, first, last int) []*algorithms.Step {
	// About coarse steps stand for the whole way, and the last fine ones are all there.
	const coarse, fine = 400, 150
	stride := 1 + (last-first)/coarse
	var steps []*algorithms.Step
	for i := first; i <= last; i++ {
		steps = append(steps, run.Steps[i])
		if i+stride < last-fine {
			i += stride - 1
		}
	}
	return steps
}

// Bound returns the proved bound on the optimal value, or NaN.
func Bound(m Moment) float64 {
	if m.Run.Problem().Objective.Maximize {
		return m.Step.Objective.Float() + m.Step.Gap.Float()
	}
	return m.Step.Objective.Float() - m.Step.Gap.Float()
}
