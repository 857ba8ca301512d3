// Package figure describes pictures and charts as plain shapes, for any medium
// to draw.
package figure

import "slices"

// Figure is a picture in the plane.
type Figure struct {
	Title string
	// Note says how the picture is magnified or transformed.
	Note           string
	Window         Rect
	XLabel, YLabel string
	// XTicks and YTicks, if not nil, take the place of the round numbers along an axis.
	XTicks, YTicks []Tick
	// Bare leaves out the axes.
	Bare bool
	// Stretched lets the two axes have different scales.
	Stretched bool
	// Shapes are drawn in order, later ones on top.
	Shapes []Shape
	// Inset, if not nil, shows where a magnified window lies.
	Inset *Figure
}

// Tick is a labelled place on an axis, in the coordinates of the window.
type Tick struct {
	At    float64
	Label string
}

// Kind is how a shape's points are drawn.
type Kind uint8

// The kinds. An Area is convex. A Caption puts its Text near its first point, on
// the side that its second point is on, if it has one. A Text starts exactly at
// its point.
const (
	Line Kind = iota
	Dashed
	Dotted
	Arrow
	Area
	Marker
	Caption
	Text
)

// IsStroke reports whether the kind joins its points by a line.
func (k Kind) IsStroke() bool { return k == Line || k == Dashed || k == Dotted || k == Arrow }

// Shape is one element of a figure.
type Shape struct {
	Kind   Kind
	Ink    Ink
	Points []Point
	// Text is the glyph of a Marker, or the words of a Caption.
	Text string
	// Legend is the shape's entry in the legend, if it has one.
	Legend string
	// Weight, if not zero, is the thickness of a line relative to the usual. A Marker
	// with a weight must be true to a dot, so a terminal draws it as a spot that is so many dots wide.
	Weight float64
}

// Add appends shapes, skipping those without points.
func (f *Figure) Add(shapes ...Shape) {
	for _, s := range shapes {
		if len(s.Points) > 0 {
			f.Shapes = append(f.Shapes, s)
		}
	}
}

// Fitted returns the figure with its window grown to the shape of a size.
func (f *Figure) Fitted(size Size) *Figure {
	fitted := *f
	if !f.Stretched {
		fitted.Window = f.Window.Fitted(size)
	}
	return &fitted
}

// Legend returns one shape for each entry that the legend may have, topmost first.
func (f *Figure) Legend() []Shape { return f.LegendOf(slices.Repeat([]bool{true}, len(f.Shapes))) }

// LegendOf returns one shape for each entry of the legend, topmost first, given which shapes can be seen.
func (f *Figure) LegendOf(seen []bool) []Shape {
	var entries []Shape
	listed := map[string]bool{"": true}
	for i, s := range slices.Backward(f.Shapes) {
		if seen[i] && !listed[s.Legend] {
			listed[s.Legend] = true
			entries = append(entries, s)
		}
	}
	return entries
}

// Mark returns a marker at one point.
func Mark(at Point, glyph string, ink Ink, legend string) Shape {
	return Shape{Kind: Marker, Ink: ink, Points: []Point{at}, Text: glyph, Legend: legend}
}

// Size is the room for a picture, in dots: those of braille in a terminal, and points on paper.
type Size struct {
	Width, Height float64
	// PixelsPerDot, if above 1, says that the medium shows finer detail than a dot.
	PixelsPerDot float64
}

// Finest is the smallest length that the medium can show, in dots.
func (s Size) Finest() float64 { return 1 / max(1, s.PixelsPerDot) }
