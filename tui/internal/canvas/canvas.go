// Package canvas draws figures in a terminal, with braille dots or plain ASCII.
package canvas

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Canvas is a view divided into a plot, its axes and its legend. The division
// does not depend on the figure, so the picture holds still from step to step.
type Canvas struct {
	plot, left, below, legend grid.View
	// isChart gives ruled axes, and keeps all the dots of curves that share a cell.
	isChart bool
}

// New divides a view.
func New(v grid.View) Canvas {
	const (
		// A lower view needs all its rows for the plot.
		leastHeight = 10
		// A legend usually takes about this many cells.
		legendLength = 130
		// It gets up to three rows, and up to one in six.
		mostRows, rowsPerLegendRow = 3, 6
	)
	if v.H < leastHeight {
		return Unlabelled(v)
	}
	wanted := 1 + legendLength/max(v.W, 1)
	return divided(v, min(wanted, mostRows, v.H/rowsPerLegendRow))
}

// Unlabelled leaves no room for a legend.
func Unlabelled(v grid.View) Canvas { return divided(v, 0) }

func divided(v grid.View, legendRows int) Canvas {
	// This holds a tick and a label of five characters.
	const leftColumns = 6
	body, legend := v.SplitTop(v.H - legendRows)
	upper, lower := body.SplitTop(body.H - 1)
	left, plot := upper.SplitLeft(leftColumns)
	_, below := lower.SplitLeft(leftColumns)
	return Canvas{plot: plot, left: left, below: below, legend: legend.Inset(1, 0)}
}

// WithoutAxes gives their room to the plot.
func (c Canvas) WithoutAxes(v grid.View) Canvas {
	bare := Bare(v.Sub(0, 0, v.W, v.H-c.legend.H))
	bare.legend = c.legend
	return bare
}

// Bare uses a whole view for the plot.
func Bare(v grid.View) Canvas {
	none := v.Sub(0, 0, 0, 0)
	return Canvas{plot: v, left: none, below: none, legend: none}
}

// Size is the room for the figure, in dots, which are about square.
func (c Canvas) Size() figure.Size {
	return figure.Size{
		Width:        float64(dotsAcross * max(c.plot.W, 1)),
		Height:       c.plot.Theme().RowHeight() * float64(max(c.plot.H, 1)),
		PixelsPerDot: c.plot.Theme().PixelsPerDot,
	}
}

// PointAt returns what a window shows in a cell of the frame, and whether that
// cell is in the plot.
func (c Canvas) PointAt(window figure.Rect, x, y int) (figure.Point, bool) {
	extent := window.Extent()
	middle := figure.Point{
		X: window.Min.X + extent.X*(float64(x-c.plot.X)+0.5)/float64(c.plot.W),
		Y: window.Max.Y - extent.Y*(float64(y-c.plot.Y)+0.5)/float64(c.plot.H),
	}
	return middle, c.plot.Contains(x, y)
}

// Draw draws a figure, and returns the entries of its legend that can be seen. Words come last, so
// that they can find the places that are left free.
func (c Canvas) Draw(f *figure.Figure) (legend []figure.Shape) {
	if c.plot.W == 0 || c.plot.H == 0 || !f.Window.HasArea() {
		return nil
	}
	d := newDots(c.plot, f.Window)
	d.isChart = c.isChart
	if c.usesLines() {
		d.drawLines(f.Shapes)
	} else {
		d.draw(f.Shapes)
	}
	c.markers(f.Shapes, d)
	if c.isChart {
		c.ruledAxes(f, d)
	} else if !f.Bare {
		c.verticalAxis(f, d)
		c.horizontalAxis(f, d)
	}
	if f.Inset != nil {
		c.inset(*f.Inset)
	}
	for _, s := range f.Shapes {
		c.words(s, d)
	}
	legend = f.LegendOf(d.seen(len(f.Shapes)))
	c.drawLegend(legend)
	c.offer(f)
	return legend
}

// markers writes the glyphs. That of a spot stands beside it, and only if the legend explains it.
func (c Canvas) markers(shapes []figure.Shape, d *dots) {
	for i, s := range shapes {
		d.begin(i)
		switch {
		case s.Kind != figure.Marker:
		case s.Weight == 0 || c.usesLines():
			c.glyphs(s, d)
		case s.Legend != "":
			c.nameSpot(s, d)
		}
	}
}

func (c Canvas) glyphs(s figure.Shape, d *dots) {
	// A quiet marker is background, and leaves the curves whole.
	isQuiet := s.Ink == figure.Quiet && !c.isChart
	for _, p := range s.Points {
		if !d.window.Contains(p) {
			continue
		}
		x, y := d.cellOf(p)
		if !isQuiet || c.plot.IsBlank(x, y) {
			d.put(x, y, []rune(s.Text)[0], grid.Style{Ink: s.Ink, Bold: !isQuiet})
		}
	}
}

// nameSpot writes a marker's glyph in a free cell next to its last spot.
func (c Canvas) nameSpot(s figure.Shape, d *dots) {
	last := s.Points[len(s.Points)-1]
	if !d.window.Contains(last) {
		return
	}
	x, y := d.cellOf(last)
	for _, way := range [][2]int{{1, 0}, {2, 0}, {-1, 0}, {-2, 0}, {0, 1}, {0, -1}, {1, -1}, {1, 1}} {
		column, row := x+way[0], y+way[1]
		if c.plot.IsBlank(column, row) || c.plot.InkAt(column, row) == figure.Faint {
			d.put(column, row, []rune(s.Text)[0], grid.Strong(s.Ink))
			return
		}
	}
}

var axisName = grid.Style{Ink: figure.Quiet, Italic: true}

func (c Canvas) verticalAxis(f *figure.Figure, d *dots) {
	// Two ticks in five rows leave a blank row between labels.
	count := max(2, c.plot.H*2/5)
	edge := c.left.W - 1
	for _, tick := range figure.TicksOr(f.YTicks, f.Window.Min.Y, f.Window.Max.Y, count) {
		label := tick.Label
		if len(label) > c.left.W {
			continue
		}
		_, y := d.cellOf(figure.Point{X: f.Window.Min.X, Y: tick.At})
		c.left.Set(edge, y, '╴', grid.In(figure.Faint))
		c.left.Print(max(0, edge-len(label)), y, label, grid.In(figure.Quiet))
	}
	c.plot.Print(0, 0, c.plot.Shorten(f.YLabel, c.plot.W/2), axisName)
}

// horizontalAxis leaves out a label that would touch the one before it, or the axis's name.
func (c Canvas) horizontalAxis(f *figure.Figure, d *dots) {
	const columnsPerTick = 6
	end := c.below.PrintRight(0, c.plot.Shorten(f.XLabel, c.plot.W/2)+" ", axisName)
	free := 0
	for _, tick := range figure.TicksOr(f.XTicks, f.Window.Min.X, f.Window.Max.X, max(2, c.plot.W/columnsPerTick)) {
		label := tick.Label
		middle, _ := d.cellOf(figure.Point{X: tick.At, Y: f.Window.Min.Y})
		start := middle - (len(label)-1)/2
		if start >= free && start+len(label) < end {
			free = c.below.Print(start, 0, label, grid.In(figure.Quiet)) + 1
		}
	}
}

// inset goes in the first corner that is empty, if it leaves most of the plot in view.
func (c Canvas) inset(f figure.Figure) {
	const width, height = 14, 6
	if c.plot.W < 3*width || c.plot.H < 2*height {
		return
	}
	// At the top left, the first row belongs to the name of the axis.
	right, bottom := c.plot.W-width, c.plot.H-height
	for _, corner := range []struct{ x, y int }{{right, 0}, {right, bottom}, {0, bottom}, {0, 1}} {
		if c.isFree(corner.x, corner.y, width, height) {
			small := Bare(c.plot.Sub(corner.x, corner.y, width, height).Box("", ""))
			f.Window = f.Window.Fitted(small.Size())
			small.Draw(&f)
			return
		}
	}
}

// isFree reports whether a block is inside the plot, and has nothing in it but level curves.
func (c Canvas) isFree(left, top, width, height int) bool {
	for y := top; y < top+height; y++ {
		for x := left; x < left+width; x++ {
			if !c.plot.IsBlank(x, y) && c.plot.InkAt(x, y) != figure.Level {
				return false
			}
		}
	}
	return true
}
