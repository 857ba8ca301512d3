package raster

import (
	"image"
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// words writes a shape if it is a text or a caption whose point is in view.
func (p plot) words(s figure.Shape) {
	isWords := s.Kind == figure.Caption || s.Kind == figure.Text
	if !isWords || !p.figure.Window.Contains(s.Points[0]) {
		return
	}
	if s.Kind == figure.Caption {
		p.caption(s)
		return
	}
	// A text at an edge moves in, rather than be cut.
	at := nearest(p.at(s.Points[0]))
	halfRow := p.cell.Y / 2
	at.X = max(p.area.Min.X, min(at.X, p.image.Rect.Max.X-p.widthOf(s.Text)))
	at.Y = max(halfRow, min(at.Y, p.area.Max.Y-halfRow))
	p.write(s.Text, at, s.Ink)
}

var (
	// anySide is right, up, down and left.
	anySide = []figure.Point{{X: 1}, {Y: -1}, {Y: 1}, {X: -1}}
	// A caption that belongs on one side may slide along it, by so many widths of a cell.
	slides  = []float64{0, 3, -3, 6, -6, 9, -9}
	noSlide = []float64{0}
)

// caption takes the nearest free place on the wanted side, or else on the other. If there is none, it is left out.
func (p plot) caption(s figure.Shape) {
	const mostColumns = 24
	s.Text = p.shortened(s.Text, min(mostColumns*p.cell.X, p.area.Dx()/2))
	if len(s.Points) == 1 {
		p.writeNear(s, anySide, noSlide)
		return
	}
	way := p.at(s.Points[1]).Minus(p.at(s.Points[0]))
	way = way.Times(1 / way.Length())
	if !way.Finite() {
		return
	}
	written := p.writeNear(s, []figure.Point{way}, slides)
	if !written {
		p.writeNear(s, []figure.Point{way.Times(-1)}, slides)
	}
}

// writeNear tries ever farther places in some directions from a caption's point, and reports whether one was free.
func (p plot) writeNear(s figure.Shape, ways []figure.Point, slides []float64) bool {
	// The gaps are in widths of a cell. Any farther away, the text would seem to name something else.
	const leastGap, gapStep, mostGap = 0.5, 0.5, 5
	unit := float64(p.cell.X)
	at := p.at(s.Points[0])
	size := image.Pt(p.widthOf(s.Text), int(p.text().size))
	half := figure.Point{X: float64(size.X) / 2, Y: float64(size.Y) / 2}
	for gap := leastGap; gap < mostGap; gap += gapStep {
		for _, way := range ways {
			reach := gap*unit + math.Abs(way.X)*half.X + math.Abs(way.Y)*half.Y
			for _, slide := range slides {
				middle := at.Plus(way.Times(reach)).Plus(quarterTurn(way).Times(slide * unit))
				corner := nearest(middle.Minus(half))
				box := image.Rectangle{corner, corner.Add(size)}
				if box.In(p.area) && p.isFree(box) {
					p.write(s.Text, corner.Add(image.Pt(0, size.Y/2)), s.Ink)
					p.occupy(box.Inset(-p.cell.X / 4))
					return true
				}
			}
		}
	}
	return false
}
