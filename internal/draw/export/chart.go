package export

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// scale is how an axis of a chart places its values.
type scale struct{ log bool }

func (s scale) place(v float64) float64 {
	if s.log {
		return math.Log10(v)
	}
	return v
}

// ticks takes places, not values.
func (s scale) ticks(low, high float64) []tick {
	if s.log {
		return logTicks(low, high)
	}
	return linearTicks(low, high)
}

// chart turns a chart into shapes, and draws those like a picture.
func (p pen) chart(c figure.Chart) {
	p.title(c.Title, "")
	across, up := scale{c.LogX}, scale{c.Log}
	left, right := across.place(c.From), across.place(c.To)

	var shapes, legend []figure.Shape
	for _, rule := range c.Rules {
		shapes = append(shapes, ruleShapes(rule.Label, up.place(rule.Y), left, right)...)
	}
	for _, s := range c.Series {
		curve := seriesShape(s, across, up)
		if curve.Points == nil {
			continue
		}
		shapes = append(shapes, curve)
		entry := curve
		if s.Glyph != "" {
			// A series with a glyph is joined by a solid line, and ends in the glyph that names it.
			end := curve.Points[len(curve.Points)-1]
			entry = figure.Mark(end, s.Glyph, s.Ink, s.Name)
			shapes = append(shapes, figure.Shape{Ink: s.Ink, Points: curve.Points}, entry)
		}
		if s.Name != "" {
			legend = append(legend, entry)
		}
	}

	window := chartWindow(shapes, left, right, up)
	shown := plot{p.plotArea(), window}
	shown.shapes(shapes)
	shown.axes(across.ticks(window.Min.X, window.Max.X), up.ticks(window.Min.Y, window.Max.Y), c.XLabel, "")
	p.legend(legend)
}

// ruleShapes returns a line across a chart, and its label above it near the right end.
func ruleShapes(label string, y, left, right float64) []figure.Shape {
	const along = 0.9
	x := left + along*(right-left)
	return []figure.Shape{
		{Kind: figure.Dotted, Ink: figure.Warning, Points: []figure.Point{{X: left, Y: y}, {X: right, Y: y}}},
		{Kind: figure.Caption, Ink: figure.Warning, Points: []figure.Point{{X: x, Y: y}, {X: x, Y: y + 1}}, Text: label},
	}
}

// seriesShape leaves out the points that have no place on the scales.
func seriesShape(s figure.Series, across, up scale) figure.Shape {
	shape := figure.Shape{Kind: s.Kind, Ink: s.Ink, Text: s.Glyph, Legend: s.Name}
	for i := range s.Len {
		value := s.At(i)
		place := figure.Point{X: across.place(value.X), Y: up.place(value.Y)}
		if place.Finite() {
			shape.Points = append(shape.Points, place)
		}
	}
	return shape
}

// chartWindow spans the heights of the shapes from left to right, with a margin all round.
func chartWindow(shapes []figure.Shape, left, right float64, up scale) figure.Rect {
	const (
		// What lies more decades below the top than this is rounding.
		mostDecades = 16
		// The margins are these shares of the ranges.
		marginAcross, marginUp = 0.03, 0.06
		// A range counts as at least this share of its values, and never as zero, so that a
		// constant has room about it.
		leastShare, leastRange = 1e-3, 1e-9
	)
	var all []figure.Point
	for _, shape := range shapes {
		all = append(all, shape.Points...)
	}
	box := figure.Around(all...)
	box.Min.X, box.Max.X = left, right
	if up.log {
		box.Min.Y = max(box.Min.Y, box.Max.Y-mostDecades)
	}
	margin := figure.Point{
		X: marginAcross * max(box.Extent().X, leastRange),
		Y: marginUp * max(box.Extent().Y, leastShare*math.Abs(box.Max.Y), leastRange),
	}
	return figure.Rect{Min: box.Min.Minus(margin), Max: box.Max.Plus(margin)}
}
