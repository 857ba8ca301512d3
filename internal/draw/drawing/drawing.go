// Package drawing turns a problem's draw statements into a picture of the thing
// that its variables describe.
package drawing

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// Drawing is all that a problem's text asks to have drawn.
type Drawing struct {
	Title string
	// Axes, if not nil, labels the two axes, which may then differ in scale.
	Axes []string
	// Window holds two opposite corners, or is nil.
	Window []*expr.Node
	Items  []Item
}

// Item is one statement.
type Item struct {
	// Kind is one of Kinds.
	Kind string
	// Points are pairs. An ellipse has its centre and then a 2×2 matrix. A curve has
	// one pair, in which the index after the last variable is its parameter.
	Points   []*expr.Node
	From, To float64

	Label, Text, Style string
	Value, Width       *expr.Node
}

// Kinds and Styles list what an Item may be.
var (
	Kinds  = []string{"point", "line", "arrow", "polygon", "curve", "ellipse", "text"}
	Styles = []string{"solid", "dashed", "dotted"}
)

func place(pair *expr.Node, x []float64) figure.Point {
	return figure.Point{X: pair.Args[0].At(x), Y: pair.Args[1].At(x)}
}

func (item Item) outline(x []float64) []figure.Point {
	var points []figure.Point
	switch item.Kind {
	case "curve":
		const pieces = 120
		for i := range pieces + 1 {
			points = append(points, place(item.Points[0], append(slices.Clip(x), item.From+(item.To-item.From)*float64(i)/pieces)))
		}
	case "ellipse":
		m := item.Points[1].Args
		return figure.Oval(place(item.Points[0], x), figure.Point{X: m[0].At(x), Y: m[2].At(x)}, figure.Point{X: m[1].At(x), Y: m[3].At(x)})
	default:
		for _, pair := range item.Points {
			points = append(points, place(pair, x))
		}
	}
	return points
}

// moves reports whether the item depends on one of n variables.
func (item Item) moves(n int) bool {
	return slices.ContainsFunc(append([]*expr.Node{item.Width, item.Value}, item.Points...), func(node *expr.Node) bool { return node != nil && node.Uses(n) })
}

func (item Item) shapes(x []float64, ink figure.Ink) []figure.Shape {
	points := item.outline(x)
	main := figure.Shape{Kind: figure.Kind(max(0, slices.Index(Styles, item.Style))), Ink: ink, Points: points, Legend: item.Label}
	if item.Width != nil {
		// A bar that has all but vanished is left as a ghost.
		if main.Weight = min(item.Width.At(x), 12); !(main.Weight > 0.25) {
			main.Kind, main.Ink, main.Weight = figure.Dotted, figure.Faint, 0
		}
	}
	caption := figure.Shape{Kind: figure.Caption, Ink: ink, Points: points[:1], Text: item.Text}
	if item.Value != nil {
		value := item.Value.At(x)
		if math.Abs(value) < 5e-5 {
			value = 0
		}
		if item.Text != "" {
			caption.Text += " = "
		}
		caption.Text += words.Number(value)
	}
	var shapes []figure.Shape
	switch item.Kind {
	case "text":
		caption.Kind = figure.Text
		return []figure.Shape{caption}
	case "point":
		main.Kind, main.Text = figure.Marker, "●"
	case "arrow":
		main.Kind = figure.Arrow
	case "polygon":
		shapes, main.Points = append(shapes, figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: points}), figure.Closed(points)
	}
	if item.Kind != "point" {
		caption.Points = []figure.Point{points[(len(points)-1)/2].Towards(points[len(points)/2], 0.5)}
	}
	if shapes = append(shapes, main); caption.Text != "" {
		shapes = append(shapes, caption)
	}
	return shapes
}

// At draws the thing at a point. Without a window of its own, the picture also
// has room for how it looks at the other points, so that it holds still.
func (d *Drawing) At(x []float64, others ...[]float64) figure.Figure {
	f := figure.Figure{Title: d.Title, Bare: d.Axes == nil, Stretched: d.Axes != nil}
	if d.Axes != nil {
		f.XLabel, f.YLabel = d.Axes[0], d.Axes[1]
	}
	var labels []string
	var seen []figure.Point
	for _, item := range d.Items {
		ink := figure.Boundary
		if item.moves(len(x)) {
			if item.Label != "" && !slices.Contains(labels, item.Label) {
				labels = append(labels, item.Label)
			}
			// An item without a label takes the colour of the one before it.
			at := len(labels) - 1
			if item.Label != "" {
				at = slices.Index(labels, item.Label)
			}
			ink = figure.FirstRun + figure.Ink(max(at, 0)%len(figure.RunMarks))
		}
		f.Add(item.shapes(x, ink)...)
		for _, at := range append(others, x) {
			if at != nil && d.Window == nil {
				seen = append(seen, item.outline(at)...)
			}
		}
	}
	if d.Window != nil {
		f.Window = figure.Around(place(d.Window[0], x), place(d.Window[1], x))
	} else {
		box := figure.Around(seen...)
		f.Window = box.Scaled(box.Centre(), 1.25)
	}
	return f
}
