// Package raster draws a figure in pixels, quickly enough for every step of a run.
package raster

import (
	"image"
	"image/color"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Layout divides an image, in pixels from its top left.
type Layout struct {
	Size image.Point
	// Cell is the size of a character in the text around the image, which sets that of type and lines.
	Cell image.Point
	// Plot shows the figure's window. Its axes take what is left of it, and a row of cells below it.
	Plot image.Rectangle
	// Legend is so many whole rows of cells, or empty.
	Legend image.Rectangle
}

// Look is the colours and the weight of an image.
type Look struct {
	Palette *figure.Palette
	// Behind is what the image will be shown on.
	Behind color.RGBA
	// Thick is for a projector.
	Thick bool
}

// Draw returns the image of a figure. Its colour 0 is clear and the others are opaque, since Sixel has nothing
// between. It may run on any goroutine.
func Draw(f *figure.Figure, layout Layout, look Look) *image.Paletted {
	s := newSheet(layout, look)
	if f.Window.HasArea() && !layout.Plot.Empty() {
		newPlot(s, layout.Plot, f).draw()
	}
	if !layout.Legend.Empty() {
		// In points, lines and markers are about as large as they are here.
		const pointsPerCell = 5.5
		point := float64(layout.Cell.X) / pointsPerCell
		size := figure.Size{Width: float64(layout.Plot.Dx()) / point, Height: float64(layout.Plot.Dy()) / point}
		s.legend(f.Visible(size), layout.Legend)
	}
	s.image.Palette = s.mixer.palette()
	return s.image
}

// plot is a block of a sheet, and the figure that it shows.
type plot struct {
	*sheet
	area   image.Rectangle
	figure *figure.Figure
}

// newPlot keeps a chart off the edges, where its marks and top label would be cut in half.
func newPlot(s *sheet, area image.Rectangle, f *figure.Figure) plot {
	if f.Stretched && !f.Bare {
		area.Min.Y += s.cell.Y / 3
		area.Max.X -= 2 * s.cell.X / 3
	}
	return plot{s, area, f}
}

// at returns where a point of the figure is on the sheet. The middle of a pixel is half a unit from its corner.
func (p plot) at(point figure.Point) figure.Point {
	window := p.figure.Window
	extent := window.Extent()
	return figure.Point{
		X: float64(p.area.Min.X) + (point.X-window.Min.X)/extent.X*float64(p.area.Dx()),
		Y: float64(p.area.Min.Y) + (window.Max.Y-point.Y)/extent.Y*float64(p.area.Dy()),
	}
}

// draw puts areas lowest, and words last so that they can find the places that are left free.
func (p plot) draw() {
	for _, s := range p.figure.Shapes {
		if s.Kind == figure.Area {
			p.fill(p.places(s.Points), s.Ink, p.area)
		}
	}
	if !p.figure.Bare {
		p.axes()
	}
	p.lines()
	for _, s := range p.figure.Shapes {
		if s.Kind == figure.Marker {
			p.markers(s)
		}
	}
	if !p.figure.Bare {
		p.nameVerticalAxis()
	}
	if p.figure.Inset != nil {
		p.inset(p.figure.Inset)
	}
	for _, s := range p.figure.Shapes {
		p.words(s)
	}
}

func (p plot) places(points []figure.Point) []figure.Point {
	places := make([]figure.Point, len(points))
	for i, point := range points {
		places[i] = p.at(point)
	}
	return places
}

// lines draws every stroke. Curves come in pieces, so one pen goes on for as long as the pieces look alike.
func (p plot) lines() {
	var current *pen
	for _, s := range p.figure.Shapes {
		if !s.Kind.IsStroke() {
			continue
		}
		if current == nil || !current.draws(s) {
			current.lift()
			current = p.penFor(s)
		}
		p.line(current, s)
	}
	current.lift()
}

func (p plot) line(with *pen, s figure.Shape) {
	window := p.figure.Window
	last := len(s.Points) - 1
	for i := 1; i <= last; i++ {
		a, b, seen := window.Clip(s.Points[i-1], s.Points[i])
		if !seen {
			continue
		}
		if s.Kind == figure.Arrow && i == last && window.Contains(s.Points[last]) {
			with.arrow(p.at(a), p.at(b))
		} else {
			with.segment(p.at(a), p.at(b))
		}
	}
}

func (p plot) markers(s figure.Shape) {
	for _, point := range s.Points {
		if p.figure.Window.Contains(point) {
			p.marker(s, p.at(point))
		}
	}
}

// inset goes in the first corner that is empty, if it leaves most of the plot in view.
func (p plot) inset(f *figure.Figure) {
	const columns, rows = 12, 5
	size := image.Pt(columns*p.cell.X, rows*p.cell.Y)
	if p.area.Dx() < 3*size.X || p.area.Dy() < 2*size.Y {
		return
	}
	margin := p.cell.X / 2
	within := p.area.Inset(margin)
	far := within.Max.Sub(size)
	belowName := within.Min.Add(image.Pt(0, p.cell.Y))
	for _, corner := range []image.Point{{far.X, within.Min.Y}, far, {within.Min.X, far.Y}, belowName} {
		box := image.Rectangle{corner, corner.Add(size)}
		if !p.isFree(box) {
			continue
		}
		p.erase(box)
		p.frame(box)
		inside := box.Inset(margin)
		small := f.Fitted(figure.Size{Width: float64(inside.Dx()), Height: float64(inside.Dy())})
		if small.Window.HasArea() {
			small.Bare = true
			plot{p.sheet.miniature(), inside, small}.draw()
		}
		p.occupy(box)
		return
	}
}
