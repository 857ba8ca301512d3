package charting

import (
	"math"
	"slices"
	"sort"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Cursor marks one place of a chart.
type Cursor struct {
	// X is where its line goes, or NaN for none.
	X float64
	// Points has one for each series, which is marked if it is finite.
	Points []figure.Point
	// Reveal shows what lies to the right of the line.
	Reveal bool
}

// The widths of marks, in dots.
const stepWidth, cursorWidth = 3, 4

// belowGlyph stands where a value is too low for the axis, since a mark at the edge would pass for a value.
const belowGlyph, belowLegend = "↓", "below the axis"

// Figure returns the chart's shapes. Without a cursor, a curve that has a glyph ends in it.
// The cost does not depend on the length of the series.
func (l *Layout) Figure(cursor *Cursor) *figure.Figure {
	f := l.frame
	f.Shapes = nil
	end := math.Inf(1)
	if cursor != nil && !math.IsNaN(cursor.X) {
		x := place(l.chart.Across, cursor.X)
		ends := []figure.Point{{X: x, Y: f.Window.Max.Y}, {X: x, Y: f.Window.Min.Y}}
		f.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Faint, Points: ends})
		if !cursor.Reveal {
			end = x
		}
	}
	f.Add(l.frame.Shapes...)
	// These come before the curves, to be the last in the legend.
	for i, s := range l.chart.Series {
		exits := upTo(l.curves[i].exits, end)
		f.Add(figure.Shape{Kind: figure.Marker, Ink: s.Ink, Points: exits, Text: belowGlyph, Legend: belowLegend})
	}

	var marks []figure.Shape
	for i, s := range l.chart.Series {
		here := l.marked(i, cursor)
		line, steps := l.curveShapes(i, end, here)
		f.Add(line)
		if s.Kind == figure.Marker {
			marks = append(marks, steps)
		} else {
			f.Add(steps)
		}
		if here.Finite() {
			marks = append(marks, l.cursorMark(s, here))
		}
	}
	// The marks of the first series are on top, and so lead the legend.
	slices.Reverse(marks)
	f.Add(marks...)
	return &f
}

// marked returns the place of the point that a series has marked, which is not finite if there is none.
func (l *Layout) marked(series int, cursor *Cursor) figure.Point {
	s, line := l.chart.Series[series], l.curves[series].line
	switch {
	case cursor != nil && series < len(cursor.Points):
		at := cursor.Points[series]
		return figure.Point{X: place(l.chart.Across, at.X), Y: place(l.chart.Up, at.Y)}
	case cursor == nil && s.Glyph != "" && s.Kind != figure.Marker && len(line) > 0:
		return line[len(line)-1]
	}
	return figure.Point{Y: math.NaN()}
}

func (l *Layout) cursorMark(s figure.Series, at figure.Point) figure.Shape {
	if at.Y < l.frame.Window.Min.Y {
		return figure.Mark(l.atFoot(at.X), belowGlyph, s.Ink, belowLegend)
	}
	mark := figure.Mark(at, "●", figure.Plain, "")
	if s.Glyph != "" {
		mark = figure.Mark(at, s.Glyph, s.Ink, s.Name)
	}
	mark.Weight = cursorWidth
	return mark
}

// curveShapes returns a series as far as an end, where the marked point may be.
func (l *Layout) curveShapes(series int, end float64, marked figure.Point) (line, steps figure.Shape) {
	s, c := l.chart.Series[series], l.curves[series]
	line = figure.Shape{Kind: s.Kind, Ink: s.Ink, Points: c.lineUpTo(end, marked), Legend: s.Name}
	steps = figure.Shape{Kind: figure.Marker, Ink: s.Ink, Points: upTo(c.steps, end), Text: "•", Weight: stepWidth}
	if s.Kind == figure.Marker {
		line.Kind = figure.Line
		steps.Text, steps.Weight = s.Glyph, cursorWidth
		// A glyph needs explaining only where it tells series apart.
		if len(l.chart.Series) > 1 {
			steps.Legend = s.Name
		}
	}
	return line, steps
}

// lineUpTo cuts the line at an end. The line has only some of its points, so it is finished
// by the marked one if that is there, or else by a part of the next stroke.
func (c curve) lineUpTo(end float64, marked figure.Point) []figure.Point {
	shown := upTo(c.line, end)
	if len(shown) == 0 || len(shown) == len(c.line) {
		return shown
	}
	if marked.Finite() && marked.X == end {
		return append(shown, marked)
	}
	from, to := c.line[len(shown)-1], c.line[len(shown)]
	return append(shown, from.Towards(to, (end-from.X)/(to.X-from.X)))
}

// upTo returns the points that are not to the right of an end. Appending to them changes no others.
func upTo(points []figure.Point, end float64) []figure.Point {
	count := sort.Search(len(points), func(i int) bool { return points[i].X > end })
	return slices.Clip(points[:count])
}
