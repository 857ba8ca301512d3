// Package standings charts how the runs of a comparison, or the methods of a
// sweep, stand against each other.
package standings

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
)

// OfRuns plots progress against the cost. Each run has two series: its dashed
// lead-in, and the rest. A run may be nil, and its series are then empty.
func OfRuns(runs []*record.Run, by compare.Measure) figure.Chart {
	axes := runAxes{by: by, byGap: compare.HaveGaps(runs)}
	chart := figure.Chart{Title: "Decrement λ", XLabel: by.Label(), Up: figure.Logarithmic, To: 1, Counted: true}
	if axes.byGap {
		chart.Title = "Gap"
	}
	for i, run := range runs {
		if run == nil {
			chart.Series = append(chart.Series, figure.Series{}, figure.Series{})
			continue
		}
		spent := run.Steps[run.Last()].Work
		chart.To = max(chart.To, by.Of(spent))
		steps := run.Steps[compare.AtWork(run, int(spent.SetUp)):]

		leadIn := axes.leadIn(steps)
		leadIn.Name, leadIn.Ink = axes.leadInName(), inkOf(i)
		rest := figure.Series{Name: run.Config.String(), Ink: inkOf(i), Glyph: figure.RunMarks[i], Len: len(steps)}
		rest.At = func(k int) figure.Point {
			return figure.Point{X: axes.cost(steps[k]), Y: axes.progress(steps[k])}
		}
		chart.Series = append(chart.Series, leadIn, rest)
	}
	return chart
}

func inkOf(run int) figure.Ink { return figure.FirstRun + figure.Ink(run) }

// runAxes says what a chart of runs measures across and upwards.
type runAxes struct {
	by    compare.Measure
	byGap bool
}

func (a runAxes) cost(step *algorithms.Step) float64 { return a.by.Of(step.Work) }

func (a runAxes) progress(step *algorithms.Step) float64 { return compare.Progress(step, a.byGap) }

func (a runAxes) leadInName() string {
	if a.byGap {
		return "not yet certified"
	}
	return "set-up"
}

// leadIn is given the steps from the end of the set-up on. It traces the estimates
// that come before a certified gap, or else is a level line as long as the set-up.
func (a runAxes) leadIn(steps []*algorithms.Step) figure.Series {
	first, last := steps[0], steps[len(steps)-1]
	if a.byGap && cmp.Or(first.GapEstimate, last.GapEstimate).Present() {
		return figure.Series{Kind: figure.Dashed, Len: len(steps), At: func(k int) figure.Point {
			return figure.Point{X: a.cost(steps[k]), Y: cmp.Or(steps[k].GapEstimate, steps[k].Gap).Float()}
		}}
	}
	height := math.NaN()
	measured := slices.IndexFunc(steps, func(s *algorithms.Step) bool { return a.progress(s) > 0 })
	if measured >= 0 && last.Work.SetUp > 0 {
		height = a.progress(steps[measured])
	}
	ends := []figure.Point{{X: 0, Y: height}, {X: a.cost(first), Y: height}}
	return figure.Series{Kind: figure.Dashed, Len: len(ends), At: func(k int) figure.Point { return ends[k] }}
}

// OfSweep plots the total cost of each trial that gave an answer. Against a size
// the axes are logarithmic, so that a power is a straight line. Geometric values are evenly spaced too.
func OfSweep(w *compare.Sweep) figure.Chart {
	chart := figure.Chart{
		Title:   words.Capital(w.By.Label()) + " against " + w.Name,
		XLabel:  w.Name,
		From:    w.Values[0],
		To:      w.Values[len(w.Values)-1],
		Counted: w.OfSize,
	}
	if w.GrowsTheProblem() {
		chart.Up = figure.Logarithmic
	}
	if w.IsWide() && (w.GrowsTheProblem() || isGeometric(w.Values)) {
		chart.Across = figure.Logarithmic
	}
	for i, config := range w.Configs {
		trials := w.Finished(i)
		chart.Series = append(chart.Series, figure.Series{
			Name:  config.String(),
			Ink:   inkOf(i),
			Kind:  figure.Marker,
			Glyph: figure.RunMarks[i],
			Len:   len(trials),
			At:    func(k int) figure.Point { return figure.Point{X: trials[k].Value, Y: w.By.Of(trials[k].Work)} },
		})
	}
	return chart
}

// isGeometric reports whether rising positive values are spread more evenly by their logarithms than as they are.
func isGeometric(values []float64) bool {
	first, last := values[0], values[len(values)-1]
	var widest, widestInLogarithms float64
	for i := 1; i < len(values); i++ {
		widest = max(widest, (values[i]-values[i-1])/(last-first))
		widestInLogarithms = max(widestInLogarithms, math.Log(values[i]/values[i-1])/math.Log(last/first))
	}
	return widestInLogarithms < widest
}
