package canvas

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// ForChart divides a view for a chart whose vertical axis has labels of some width. It leaves no room for a legend.
func ForChart(v grid.View, labelWidth int) Canvas {
	// A lower chart cannot spare a row for the line of its horizontal axis.
	const leastForLine = 13
	footRows := 1
	if v.H >= leastForLine {
		footRows++
	}
	left, right := v.SplitLeft(labelWidth + 1)
	plot, below := right.SplitTop(v.H - footRows)
	return Canvas{plot: plot, left: left, below: below, legend: v.Sub(0, 0, 0, 0), isChart: true}
}

// Letter is the room that a character takes, in dots.
func (c Canvas) Letter() figure.Point {
	return figure.Point{X: dotsAcross, Y: c.plot.Theme().RowHeight()}
}

var (
	axisLine  = grid.In(figure.Faint)
	tickLabel = grid.In(figure.Quiet)
)

// ruledAxes draws the axes of a chart, whose ticks lie in the middles of rows and columns.
func (c Canvas) ruledAxes(f *figure.Figure, d *dots) {
	edge := c.left.W - 1
	c.left.Sub(edge, 0, 1, c.plot.H).Fill('│', axisLine)
	for _, tick := range f.YTicks {
		_, y := d.cellOf(figure.Point{X: f.Window.Min.X, Y: tick.At})
		c.left.Set(edge, y, '┤', axisLine)
		if c.left.Width(tick.Label) <= edge {
			c.left.Sub(0, y, edge, 1).PrintRight(0, tick.Label, tickLabel)
		}
	}
	line, labels := c.below.SplitTop(c.below.H - 1)
	line.Fill('─', axisLine)
	if line.H > 0 {
		c.left.Set(edge, c.plot.H, '╰', axisLine)
	}
	free, end := 0, c.nameHorizontalAxis(f.XLabel, labels)
	for _, tick := range f.XTicks {
		at := d.at(figure.Point{X: tick.At}).X / dotsAcross
		line.Set(int(at), 0, '┬', axisLine)
		width := labels.Width(tick.Label)
		start := int(math.Round(at - float64(width)/2))
		if start >= free && start+width <= end {
			free = labels.Print(start, 0, tick.Label, tickLabel) + 1
		}
	}
}

// nameHorizontalAxis writes a short name in the corner, and a long one at the right. It returns
// the column at which the labels must end.
func (c Canvas) nameHorizontalAxis(name string, labels grid.View) int {
	corner := c.left.Sub(0, c.left.H-1, c.left.W-1, 1)
	if corner.Width(name) <= corner.W {
		corner.PrintRight(0, name, axisName)
		return labels.W
	}
	return labels.PrintRight(0, labels.Shorten(name, labels.W/2), axisName) - 1
}
