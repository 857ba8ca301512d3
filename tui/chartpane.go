package tui

import (
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
)

type placedChart struct {
	grid.Rect
	layout *chart.Layout
}

type laidChart struct {
	picture.Plot
	layout *chart.Layout
	w, h   int
}

type chartsKey struct {
	run    *live
	length int
	stage  *algorithms.Stage
}

func (v *viewer) showChart(name string) {
	if name != v.chart {
		v.chart, v.chartsFor = name, chartsKey{}
	}
}

// nextChart shows each chart alone in turn, and then all.
func (v *viewer) nextChart() tea.Cmd {
	var names []string
	for _, plot := range picture.Charts(v.run.Run, v.moment.Step.Stage) {
		names = append(names, plot.Name)
	}
	v.showChart(append(names, "")[slices.Index(names, v.chart)+1])
	return nil
}

// drawCharts lays the charts out only when the run, stage or size has changed.
func (v *viewer) drawCharts(area grid.View, stacked bool) {
	if key := (chartsKey{v.run, v.run.Last(), v.moment.Step.Stage}); key != v.chartsFor {
		v.charts, v.chartsFor = nil, key
		for _, plot := range picture.Charts(v.run.Run, key.stage) {
			if v.chart == "" || v.chart == plot.Name {
				v.charts = append(v.charts, laidChart{Plot: plot})
			}
		}
	}
	count := min(len(v.charts), max(1, area.W/38))
	if stacked {
		count = min(len(v.charts), max(1, area.H/7))
	}
	if count == 0 {
		area.Box("Charts", "").Print(1, 0, "This run has nothing to chart.", grid.In(figure.Quiet))
	}
	for i := range count {
		box := area.Sub(i*area.W/count, 0, (i+1)*area.W/count-i*area.W/count, area.H)
		if stacked {
			box = area.Sub(0, i*area.H/count, area.W, (i+1)*area.H/count-i*area.H/count)
		}
		v.drawChart(box, &v.charts[i])
	}
}

func (v *viewer) drawChart(box grid.View, c *laidChart) {
	value, title := c.Of(v.moment.Step), c.Title
	if value.Present() {
		title += " = " + words.Digits(value.Float(), 3)
	}
	inside := box.Box(title, "")
	if c.layout == nil || c.w != inside.W || c.h != inside.H {
		c.layout, c.w, c.h = chart.New(c.Chart, inside.W, inside.H), inside.W, inside.H
	}
	points := slices.Repeat([]figure.Point{{Y: math.NaN()}}, len(c.Series))
	points[len(points)-1] = figure.Point{X: float64(v.at), Y: value.Float()}
	c.layout.Draw(inside, &chart.Cursor{X: float64(v.at), Points: points, Reveal: v.app.visible(v.view).Shows(picture.Ahead, v.run.Run)})
	drawOnBorder(box, c.layout.Legend())
	v.placed = append(v.placed, placedChart{inside.Rect, c.layout})
}

// drawOnBorder writes a line at the right of a box's lower border.
func drawOnBorder(box grid.View, line grid.Line) {
	border := box.Sub(1, box.H-1, box.W-2, 1)
	border.PrintLine(max(0, border.W-border.LineWidth(line)), 0, line)
}
