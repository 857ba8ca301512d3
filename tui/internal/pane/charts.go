package pane

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// Charts is the pane of a run's charts. It lays them out again only when the run,
// the stage or the size has changed, so that a key costs the same however long the run is.
type Charts struct {
	// Only, if not empty, names the one chart to show.
	Only picture.ChartName

	plots   []picture.Plot
	madeFor chartsKey
	// boxes holds one for each chart that has been shown of the run.
	boxes map[picture.ChartName]*chart.Box
	// shown counts the plots that the last frame had room for.
	shown int
}

// chartsKey holds all that the plots depend on.
type chartsKey struct {
	run   *record.Run
	last  int
	stage *algorithms.Stage
	only  picture.ChartName
}

// Plots returns the charts that are to be shown of a moment.
func (c *Charts) Plots(moment picture.Moment) []picture.Plot {
	all := picture.Charts(moment.Run, moment.Step.Stage)
	if c.Only != "" {
		return slices.DeleteFunc(all, func(p picture.Plot) bool { return c.Only != p.Name })
	}
	// Charts that stand together cover the same steps, so that they can be read against each other.
	for i := range all {
		all[i].From = 0
	}
	return all
}

func chartNames(moment picture.Moment) []picture.ChartName {
	var names []picture.ChartName
	for _, plot := range picture.Charts(moment.Run, moment.Step.Stage) {
		names = append(names, plot.Name)
	}
	return names
}

// lack says why no chart is shown.
func (c *Charts) lack(moment picture.Moment) string {
	var others []string
	for _, name := range chartNames(moment) {
		others = append(others, string(name))
	}
	if others == nil {
		return "This run has nothing to chart."
	}
	return "This run has no " + string(c.Only) + " chart. It has " + words.List(others, "and") + "."
}

// ShowNext shows each chart alone in turn, and then all.
func (c *Charts) ShowNext(moment picture.Moment) {
	names := chartNames(moment)
	next := slices.Index(names, c.Only) + 1
	c.Only = append(names, "")[next]
}

// Arrangement is how charts share an area.
type Arrangement int

// The arrangements.
const (
	SideBySide Arrangement = iota
	Stacked
)

// A chart that is smaller than this cannot be read, and is left out.
const leastChartWidth, leastChartHeight = 38, 7

// Draw shows as many charts as fit, with the cursor at a step. Unless revealed, they end there.
func (c *Charts) Draw(area grid.View, arranged Arrangement, moment picture.Moment, at int, reveal bool) {
	c.refresh(moment)
	room := area.W / leastChartWidth
	if arranged == Stacked {
		room = area.H / leastChartHeight
	}
	c.shown = min(len(c.plots), max(1, room))
	if c.shown == 0 {
		layout.Write(area.Box("Charts", "").Inset(1, 0), figure.Quiet, c.lack(moment))
	}
	for i := range c.shown {
		c.drawPlot(arranged.box(area, i, c.shown), c.plots[i], moment, at, reveal)
	}
}

func (a Arrangement) box(area grid.View, index, count int) grid.View {
	// In a chart that is lower than this and wide, a slope is hard to see. Two of three then share a row.
	const comfortableHeight, crowd = 9, 3
	if a == Stacked && count == crowd && area.H < crowd*comfortableHeight && area.W >= 2*leastChartWidth {
		upper, lower := area.SplitTop(area.H / 2)
		if index == 0 {
			return upper
		}
		return SideBySide.box(lower, index-1, count-1)
	}
	if a == Stacked {
		y, height := layout.Share(area.H, index, count)
		return area.Sub(0, y, area.W, height)
	}
	x, width := layout.Share(area.W, index, count)
	return area.Sub(x, 0, width, area.H)
}

func (c *Charts) refresh(moment picture.Moment) {
	key := chartsKey{moment.Run, moment.Run.Last(), moment.Step.Stage, c.Only}
	if key == c.madeFor {
		return
	}
	if key.run != c.madeFor.run {
		c.boxes = map[picture.ChartName]*chart.Box{}
	}
	c.plots, c.madeFor = c.Plots(moment), key
	for _, plot := range c.plots {
		if c.boxes[plot.Name] == nil {
			c.boxes[plot.Name] = new(chart.Box)
		}
		c.boxes[plot.Name].Show(plot.Chart)
	}
}

func (c *Charts) drawPlot(area grid.View, plot picture.Plot, moment picture.Moment, at int, reveal bool) {
	value, title := plot.Of(moment.Step), plot.Title
	if value.Present() {
		title += " = " + words.Digits(value.Float(), 3)
	}
	if plot.Name == picture.PotentialChart && at > 0 {
		title += change(plot.Of(moment.Run.Steps[at-1]), value)
	}
	// Only the last series, which is the plot's own quantity, gets a mark.
	marks := slices.Repeat([]figure.Point{{Y: math.NaN()}}, len(plot.Series))
	marks[len(marks)-1] = figure.Point{X: float64(at), Y: value.Float()}
	legend := c.boxes[plot.Name].Draw(area, title, &charting.Cursor{X: float64(at), Points: marks, Reveal: reveal})
	if len(plot.Series) == 1 {
		legend = legend.Without(plot.Series[0].Name)
	}
	legend.DrawOnBorder(area)
}

// change says how far a step moved a value, since that can be less than a dot.
func change(before, after algorithms.Number) string {
	switch difference := after.Float() - before.Float(); {
	case difference < 0:
		return ", down " + words.Digits(-difference, 2)
	case difference > 0:
		return ", up " + words.Digits(difference, 2)
	}
	return ""
}

// Hide notes that the frame has no charts, unless they are drawn after this.
func (c *Charts) Hide() { c.shown = 0 }

// StepAt returns the step under a cell, if the cell is in a chart. It may lie beyond the run's end.
func (c *Charts) StepAt(x, y int) (step int, found bool) {
	for _, plot := range c.plots[:c.shown] {
		if step, found := c.boxes[plot.Name].CountAt(x, y); found {
			return step, true
		}
	}
	return 0, false
}
