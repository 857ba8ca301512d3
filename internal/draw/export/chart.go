package export

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// deepest is the most decades that a chart spans; what lies below is rounding.
const deepest = 16

func (p pen) chart(c figure.Chart) {
	p.title(c.Title, "")
	placed := func(point figure.Point) figure.Point {
		if c.LogX {
			point.X = math.Log10(point.X)
		}
		if c.Log {
			point.Y = math.Log10(point.Y)
		}
		return point
	}
	left, right := placed(figure.Point{X: c.From, Y: 1}).X, placed(figure.Point{X: c.To, Y: 1}).X
	var shapes, legend []figure.Shape
	for _, rule := range c.Rules {
		y := placed(figure.Point{X: 1, Y: rule.Y}).Y
		ends := []figure.Point{{X: left, Y: y}, {X: right, Y: y}}
		shapes = append(shapes, figure.Shape{Kind: figure.Dotted, Ink: figure.Warning, Points: ends},
			figure.Shape{Kind: figure.Caption, Ink: figure.Warning,
				Points: []figure.Point{{X: left + 0.9*(right-left), Y: y}, {X: left + 0.9*(right-left), Y: y + 1}}, Text: rule.Label})
	}
	for _, s := range c.Series {
		shape := figure.Shape{Kind: s.Kind, Ink: s.Ink, Text: s.Glyph, Legend: s.Name}
		for i := range s.Len {
			if point := placed(s.At(i)); point.Finite() {
				shape.Points = append(shape.Points, point)
			}
		}
		if shape.Points == nil {
			continue
		} else if shapes = append(shapes, shape); s.Glyph != "" {
			shapes = append(shapes, figure.Shape{Ink: s.Ink, Points: shape.Points}, figure.Mark(shape.Points[len(shape.Points)-1], s.Glyph, s.Ink, ""))
			shape.Kind = figure.Marker
		}
		if s.Name != "" {
			legend = append(legend, shape)
		}
	}
	var all []figure.Point
	for _, shape := range shapes {
		all = append(all, shape.Points...)
	}
	box := figure.Around(all...)
	if c.Log {
		box.Min.Y = max(box.Min.Y, box.Max.Y-deepest)
	}
	margin := figure.Point{X: 0.03 * max(right-left, 1e-9), Y: 0.06 * max(box.Extent().Y, 1e-3*math.Abs(box.Max.Y), 1e-9)}
	plot := frame{p.plotArea(), figure.Rect{Min: figure.Point{X: left, Y: box.Min.Y}.Minus(margin), Max: figure.Point{X: right, Y: box.Max.Y}.Plus(margin)}}
	ticks := func(log bool, low, high float64) []tick {
		if log {
			return logTicks(low, high)
		}
		return plainTicks(low, high)
	}
	plot.shapes(shapes)
	plot.axes(ticks(c.LogX, plot.window.Min.X, plot.window.Max.X), ticks(c.Log, plot.window.Min.Y, plot.window.Max.Y), c.XLabel, "")
	p.legend(legend)
}
