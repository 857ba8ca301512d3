package compare

import (
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// progressChart is the chart of all runs. It is laid out again only when its place, the measure or a run has changed.
type progressChart struct {
	laidOut *chart.Layout
	place   grid.Rect
	by      compare.Measure
	// ends has the last step of each run, or nil.
	ends []*algorithms.Step
}

func (p *progressChart) refresh(place grid.Rect, runs []*record.Run, by compare.Measure) {
	ends := make([]*algorithms.Step, len(runs))
	for i, run := range runs {
		if run != nil {
			ends[i] = run.Steps[run.Last()]
		}
	}
	if place == p.place && by == p.by && slices.Equal(ends, p.ends) {
		return
	}
	laidOut := chart.New(standings.OfRuns(runs, by), place.W, place.H)
	*p = progressChart{laidOut: laidOut, place: place, by: by, ends: ends}
}

func (p *progressChart) stepUnder(mouse tea.Mouse) (step int, found bool) {
	if !p.place.Contains(mouse.X, mouse.Y) {
		return 0, false
	}
	return int(math.Round(p.laidOut.XAt(mouse.X - p.place.X))), true
}

// chartCountsPlaces reports that the chart's axis and the alignment both count Newton steps.
func (c *Comparison) chartCountsPlaces() bool { return !c.byGap && c.rank != compare.Operations }

func (c *Comparison) drawChart(box grid.View) {
	c.chart.refresh(box.Inset(1, 1).Rect, c.runs(), c.rank)
	laidOut := c.chart.laidOut
	laidOut.Draw(box.Box(laidOut.Title, "╌ not yet certified"), c.cursor())
	if c.isConcealed() {
		layout.OnBorder(box, laidOut.Legend())
	}
}

// cursor marks each run's step. It has a line only where one place on the axis serves for all.
func (c *Comparison) cursor() *chart.Cursor {
	cursor := &chart.Cursor{X: math.NaN(), Reveal: true}
	if c.chartCountsPlaces() {
		cursor.X, cursor.Reveal = float64(c.place()), !c.isConcealed()
	}
	nowhere := figure.Point{Y: math.NaN()}
	haveGaps := compare.HaveGaps(c.runs())
	for _, v := range c.viewers {
		here := nowhere
		if step := v.Moment().Step; step != nil {
			here = figure.Point{X: c.rank.Of(step.Work), Y: compare.Progress(step, haveGaps)}
		}
		// Each run has two series, and its lead-in gets no mark.
		cursor.Points = append(cursor.Points, nowhere, here)
	}
	return cursor
}
