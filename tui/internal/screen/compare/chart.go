package compare

import (
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
)

// progressChart is the chart of all runs. It is made again only when the measure or a run has changed.
type progressChart struct {
	box   chart.Box
	title string
	by    compare.Measure
	runs  []*record.Run
	// ends has the last step of each run, or nil.
	ends []*algorithms.Step
}

func (p *progressChart) refresh(runs []*record.Run, by compare.Measure) {
	ends := make([]*algorithms.Step, len(runs))
	for i, run := range runs {
		if run != nil {
			ends[i] = run.Steps[run.Last()]
		}
	}
	if by != p.by || !slices.Equal(runs, p.runs) {
		*p = progressChart{by: by, runs: runs}
	}
	if slices.Equal(ends, p.ends) {
		return
	}
	plot := standings.OfRuns(runs, by)
	p.box.Show(plot)
	p.title, p.ends = plot.Title, ends
}

func (p *progressChart) stepUnder(mouse tea.Mouse) (step int, found bool) {
	return p.box.CountAt(mouse.X, mouse.Y)
}

// chartCountsPlaces reports that the chart's axis and the alignment both count Newton steps.
func (c *Comparison) chartCountsPlaces() bool { return !c.byGap && c.rank != compare.Operations }

func (c *Comparison) drawChart(box grid.View) {
	c.chart.refresh(c.runs(), c.rank)
	legend := c.chart.box.Draw(box, c.chart.title, c.cursor())
	if !c.isConcealed() {
		// The scoreboard names the runs.
		for _, config := range c.configs() {
			legend = legend.Without(config.String())
		}
	}
	legend.DrawOnBorder(box)
}

// cursor marks each run's step. It has a line only where one place on the axis serves for all.
func (c *Comparison) cursor() *charting.Cursor {
	cursor := &charting.Cursor{X: math.NaN(), Reveal: true}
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
