// Package drawing turns a problem's draw statements into a picture of the thing
// that its variables describe.
package drawing

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/internal/text/words"
)

const (
	// margin is how much larger than its contents an automatic window is.
	margin = 1.25
	// heaviest is the greatest weight of a line, so that one bar cannot cover the picture.
	heaviest = 12
	// lightest is the weight at which a bar counts as gone, because a thinner line hardly shows.
	lightest = 0.25
	// negligible is the size below which a caption shows 0. Such a value is zero to four decimals.
	negligible = 5e-5
)

// At draws a sketch at the point x. Without a window of its own, the picture also
// has room for how the sketch looks at the other points, so that it holds still.
func At(s *sketch.Sketch, x []float64, others ...[]float64) figure.Figure {
	f := figure.Figure{Title: s.Title, Bare: s.Axes == nil, Stretched: s.Axes != nil}
	if s.Axes != nil {
		f.XLabel, f.YLabel = s.Axes[0], s.Axes[1]
	}
	for i, ink := range inks(s.Items, len(x)) {
		f.Add(shapes(s.Items[i], x, ink)...)
	}
	f.Window = window(s, x, others)
	return f
}

// inks gives each item its ink. What stands still is a boundary, and what moves has the
// colour of its label. An item without a label takes the colour of the latest new label.
func inks(items []sketch.Item, variables int) []figure.Ink {
	chosen := make([]figure.Ink, len(items))
	var labels []string
	for i, item := range items {
		if !item.Moves(variables) {
			chosen[i] = figure.Boundary
			continue
		}
		if item.Label != "" && !slices.Contains(labels, item.Label) {
			labels = append(labels, item.Label)
		}
		colour := max(len(labels)-1, 0)
		if item.Label != "" {
			colour = slices.Index(labels, item.Label)
		}
		chosen[i] = figure.FirstRun + figure.Ink(colour%len(figure.RunMarks))
	}
	return chosen
}

func window(s *sketch.Sketch, x []float64, others [][]float64) figure.Rect {
	if s.Window != nil {
		return figure.Around(pointAt(s.Window[0], x), pointAt(s.Window[1], x))
	}
	var seen []figure.Point
	for _, at := range append(slices.Clip(others), x) {
		if at == nil {
			continue
		}
		for _, item := range s.Items {
			seen = append(seen, outline(item, at)...)
		}
	}
	return figure.Around(seen...).Grown(margin)
}

func pointAt(pair *expr.Node, x []float64) figure.Point {
	return figure.Point{X: pair.Args[0].At(x), Y: pair.Args[1].At(x)}
}

// outline returns the points that an item passes through.
func outline(item sketch.Item, x []float64) []figure.Point {
	var points []figure.Point
	switch item.Kind {
	case sketch.Curve:
		for i := range sketch.CurvePieces + 1 {
			parameter := item.From + (item.To-item.From)*float64(i)/sketch.CurvePieces
			points = append(points, pointAt(item.Points[0], append(slices.Clip(x), parameter)))
		}
	case sketch.Ellipse:
		entries := item.Points[1].Args
		firstColumn := figure.Point{X: entries[0].At(x), Y: entries[2].At(x)}
		secondColumn := figure.Point{X: entries[1].At(x), Y: entries[3].At(x)}
		points = figure.Oval(pointAt(item.Points[0], x), firstColumn, secondColumn)
	default:
		for _, pair := range item.Points {
			points = append(points, pointAt(pair, x))
		}
	}
	return points
}

// shapes returns an item's shapes: its filling, its line or marks, and its caption.
func shapes(item sketch.Item, x []float64, ink figure.Ink) []figure.Shape {
	points := outline(item, x)
	caption := figure.Shape{Kind: figure.Caption, Ink: ink, Points: middle(points), Text: captionText(item, x)}
	body := stroke(item, x, ink)
	body.Points = points

	var all []figure.Shape
	switch item.Kind {
	case sketch.Text:
		caption.Kind, caption.Points = figure.Text, points[:1]
		return []figure.Shape{caption}
	case sketch.Point:
		body.Kind, body.Text = figure.Marker, "●"
		caption.Points = points[:1]
	case sketch.Arrow:
		body.Kind = figure.Arrow
	case sketch.Polygon:
		all = append(all, figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: points})
		body.Points = figure.Closed(points)
	default:
	}
	all = append(all, body)
	if caption.Text != "" {
		all = append(all, caption)
	}
	return all
}

// middle returns the middle point of a list, or the one halfway between its middle two.
func middle(points []figure.Point) []figure.Point {
	before, after := points[(len(points)-1)/2], points[len(points)/2]
	return []figure.Point{before.Towards(after, 0.5)}
}

var strokeKinds = map[sketch.Style]figure.Kind{
	sketch.Solid:  figure.Line,
	sketch.Dashed: figure.Dashed,
	sketch.Dotted: figure.Dotted,
}

// stroke returns a shape, as yet without points, in the item's style and width.
func stroke(item sketch.Item, x []float64, ink figure.Ink) figure.Shape {
	shape := figure.Shape{Kind: strokeKinds[item.Style], Ink: ink, Legend: item.Label}
	if item.Width == nil {
		return shape
	}
	weight := min(item.Width.At(x), heaviest)
	if weight > lightest {
		shape.Weight = weight
		return shape
	}
	// A bar that has all but vanished, or whose width is undefined, is left as a ghost.
	shape.Kind, shape.Ink = figure.Dotted, figure.Faint
	return shape
}

func captionText(item sketch.Item, x []float64) string {
	if item.Value == nil {
		return item.Text
	}
	value := item.Value.At(x)
	if math.Abs(value) < negligible {
		value = 0
	}
	if item.Text == "" {
		return words.Number(value)
	}
	return item.Text + " = " + words.Number(value)
}
