package compare

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
)

// Progress is a step's gap, or for runs that have none its decrement.
func Progress(step *algorithms.Step, byGap bool) float64 {
	if byGap {
		return step.Gap.Float()
	}
	return step.Decrement.Float()
}

// HaveGaps reports whether any run ends with a gap. A run may be nil.
func HaveGaps(runs []*record.Run) bool {
	return slices.ContainsFunc(runs, func(r *record.Run) bool {
		return r != nil && r.Steps[r.Last()].Gap.Present() && (r.Outcome == nil || r.Outcome.Status != algorithms.Centered)
	})
}

// Chart plots progress against the cost. Each run has two series: its
// dashed lead-in, and the rest. The lead-in is the set-up, at the height where it
// ends, or else the estimates that come before a certified gap.
func Chart(runs []*record.Run, by Measure) figure.Chart {
	byGap := HaveGaps(runs)
	title := "Decrement λ"
	if byGap {
		title = "Gap"
	}
	chart := figure.Chart{Title: title, XLabel: by.Label(), Log: true, To: 1}
	for i, run := range runs {
		if run == nil {
			chart.Series = append(chart.Series, figure.Series{}, figure.Series{})
			continue
		}
		last := run.Steps[run.Last()].Work
		steps := run.Steps[AtWork(run, int(last.SetUp)):]
		height := math.NaN()
		if first := slices.IndexFunc(steps, func(s *algorithms.Step) bool { return Progress(s, byGap) > 0 }); first >= 0 && last.SetUp > 0 {
			height = Progress(steps[first], byGap)
		}
		ink := figure.FirstRun + figure.Ink(i)
		chart.To = max(chart.To, by.Of(last))
		leadIn := figure.Series{Ink: ink, Kind: figure.Dashed, Len: 2,
			At: func(k int) figure.Point { return figure.Point{X: float64(k) * by.Of(steps[0].Work), Y: height} }}
		if byGap && cmp.Or(steps[0].GapEstimate, steps[len(steps)-1].GapEstimate).Present() {
			leadIn.Len, leadIn.At = len(steps), func(k int) figure.Point {
				return figure.Point{X: by.Of(steps[k].Work), Y: cmp.Or(steps[k].GapEstimate, steps[k].Gap).Float()}
			}
		}
		chart.Series = append(chart.Series, leadIn,
			figure.Series{Name: run.Config.String(), Ink: ink, Glyph: figure.RunMarks[i], Len: len(steps), At: func(k int) figure.Point {
				return figure.Point{X: by.Of(steps[k].Work), Y: Progress(steps[k], byGap)}
			}})
	}
	return chart
}
