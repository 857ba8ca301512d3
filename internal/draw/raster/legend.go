package raster

import (
	"image"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
)

// entry is a shape's place in the legend: where its sample starts, at the middle of its row.
type entry struct {
	figure.Shape
	at image.Point
}

// legend flows the entries into rows, giving up their explanations after a colon if there is no room for them.
func (s *sheet) legend(shapes []figure.Shape, area image.Rectangle) {
	entries := s.flow(shapes, area)
	if len(entries) < len(shapes) {
		for i := range shapes {
			shapes[i].Legend, _, _ = strings.Cut(shapes[i].Legend, ":")
		}
		entries = s.flow(shapes, area)
	}
	for _, e := range entries {
		s.sample(e)
		s.write(e.Legend, e.at.Add(image.Pt(s.sampleWidth(e.Shape)+s.cell.X/2, 0)), figure.Quiet)
	}
}

// flow puts each entry in the first row that has room for it.
func (s *sheet) flow(shapes []figure.Shape, area image.Rectangle) []entry {
	var entries []entry
	used := make([]int, area.Dy()/s.cell.Y)
	for _, shape := range shapes {
		width := s.sampleWidth(shape) + s.cell.X/2 + s.widthOf(shape.Legend)
		row := slices.IndexFunc(used, func(taken int) bool { return taken+width <= area.Dx() })
		if row >= 0 {
			entries = append(entries, entry{shape, area.Min.Add(image.Pt(used[row], row*s.cell.Y+s.cell.Y/2))})
			used[row] += width + 3*s.cell.X/2
		}
	}
	return entries
}

func (s *sheet) sampleWidth(shape figure.Shape) int {
	if shape.Kind.IsStroke() {
		return 2 * s.cell.X
	}
	return 3 * s.cell.X / 2
}

// sample draws a little of a shape, by the same means as in the plot.
func (s *sheet) sample(e entry) {
	width, halfHeight := s.sampleWidth(e.Shape), s.cell.Y/4
	start := figure.Point{X: float64(e.at.X), Y: float64(e.at.Y)}
	end := start.Plus(figure.Point{X: float64(width)})
	switch {
	case e.Kind == figure.Marker:
		s.marker(e.Shape, start.Towards(end, 0.5))
	case e.Kind == figure.Area:
		swatch := image.Rect(0, -halfHeight, width, halfHeight).Add(e.at)
		s.block(swatch, e.Ink, full)
		s.frame(swatch)
	case e.Kind.IsStroke():
		s.strokeSample(e.Shape, start, end)
	}
}

// strokeSample is an oval for a closed curve.
func (s *sheet) strokeSample(shape figure.Shape, start, end figure.Point) {
	p := s.penFor(shape)
	defer p.lift()
	switch {
	case shape.Kind == figure.Arrow:
		p.arrow(start, end)
	case figure.IsClosed(shape.Points):
		across := end.Minus(start).Times(0.42)
		oval := figure.Oval(start.Towards(end, 0.5), across, figure.Point{Y: float64(s.cell.Y) / 4})
		for i := 1; i < len(oval); i++ {
			p.segment(oval[i-1], oval[i])
		}
	default:
		p.segment(start, end)
	}
}
