// Package chart shows a chart in a box, and keeps its layout from one frame to the next.
package chart

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// Box shows one chart. Drawing it takes the same time however long its series are, also while they grow.
type Box struct {
	chart   figure.Chart
	plotter charting.Plotter
	// laidOut is nil until the chart is drawn.
	laidOut *charting.Layout
	laidFor room
	// labelWidth is the room for the labels of the vertical axis, in columns.
	labelWidth int
	// inside and surface are where the last frame had the chart.
	inside  grid.Rect
	surface canvas.Canvas
}

// room holds all that a layout depends on, besides the chart.
type room struct {
	size  figure.Size
	ascii bool
}

// Show sets the chart. Its series must be those of the last one, or longer; other data need a new Box.
func (b *Box) Show(c figure.Chart) { b.chart, b.laidOut = c, nil }

// Draw draws the box and the chart, and returns the legend of what can be seen. The cursor may be nil.
func (b *Box) Draw(area grid.View, title string, cursor *charting.Cursor) Legend {
	inside := area.Inset(1, 1)
	b.lay(inside)
	b.inside, b.surface = inside.Rect, canvas.ForChart(inside, b.labelWidth)
	f := b.laidOut.Figure(cursor)
	area.Box(title, f.Note)
	return Legend{b.surface, b.surface.Draw(f), f.Note}
}

func (b *Box) lay(inside grid.View) {
	// This holds "1e-16". A margin that is seldom too narrow keeps the chart still.
	const usualLabelWidth = 5
	wanted := room{canvas.Bare(inside).Size(), inside.Theme().ASCII}
	if b.laidOut != nil && wanted == b.laidFor {
		return
	}
	b.laidFor = wanted
	b.layBeside(usualLabelWidth, inside)
	if widest := b.laidOut.WidestLabel(); widest > usualLabelWidth {
		b.layBeside(widest, inside)
	}
}

func (b *Box) layBeside(labelWidth int, inside grid.View) {
	c := b.chart
	if inside.Theme().ASCII {
		// The names need their room as they are spelled.
		c.Rules = slices.Clone(c.Rules)
		for i := range c.Rules {
			c.Rules[i].Label = words.ASCII(c.Rules[i].Label)
		}
	}
	surface := canvas.ForChart(inside, labelWidth)
	b.labelWidth = labelWidth
	b.laidOut = b.plotter.Lay(c, charting.Medium{Size: surface.Size(), Letter: surface.Letter()})
}

// CountAt returns the nearest whole number on a linear horizontal axis to a cell of the frame, if
// that is in the box. It may lie beyond the chart's ends.
func (b *Box) CountAt(x, y int) (count int, found bool) {
	if b.laidOut == nil || !b.inside.Contains(x, y) {
		return 0, false
	}
	at, _ := b.surface.PointAt(b.laidOut.Window(), x, y)
	return int(math.Round(at.X)), true
}

// Legend names what can be seen of a chart, topmost first.
type Legend struct {
	surface canvas.Canvas
	entries []figure.Shape
	// note may have gone to the right end of the box's lower edge.
	note string
}

// Without leaves out an entry that something else on the screen explains.
func (l Legend) Without(name string) Legend {
	l.entries = slices.DeleteFunc(slices.Clone(l.entries), func(s figure.Shape) bool { return s.Legend == name })
	return l
}

// DrawOnBorder writes the entries that fit on the lower edge of a box.
func (l Legend) DrawOnBorder(box grid.View) {
	const corners, spaces = 2, 2
	if l.note != "" {
		box = box.Sub(0, 0, box.W-box.Width(l.note)-spaces, box.H)
	}
	space := grid.Line{{Text: " "}}
	var line grid.Line
	for _, s := range l.entries {
		longer := slices.Concat(line, space, l.surface.Entry(s), space)
		if box.LineWidth(longer) <= box.W-corners {
			line = longer
		}
	}
	layout.OnBorder(box, line)
}
