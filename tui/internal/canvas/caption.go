package canvas

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// words writes a shape if it is a text or a caption whose point is in view.
func (c Canvas) words(s figure.Shape, d *dots) {
	switch {
	case s.Kind == figure.Caption && d.window.Contains(s.Points[0]):
		c.caption(s, d)
	case s.Kind == figure.Text && d.window.Contains(s.Points[0]):
		x, y := d.cellOf(s.Points[0])
		c.plot.Print(x, y, s.Text, grid.In(s.Ink))
	}
}

var (
	// anySide is right, up, down and left, in dots from the top left.
	anySide = []figure.Point{{X: 1}, {Y: -1}, {Y: 1}, {X: -1}}
	// A caption that belongs on one side may slide along it, by so many dots.
	slides  = []float64{0, 8, -8, 16, -16}
	noSlide = []float64{0}
)

// caption takes the nearest free place on the wanted side, or else on the other.
// If there is none, it is left out.
func (c Canvas) caption(s figure.Shape, d *dots) {
	const longest = 24
	text := grid.Span{Text: c.plot.Shorten(s.Text, min(longest, c.plot.W/2)), Style: grid.In(s.Ink)}
	at := d.at(s.Points[0])
	if len(s.Points) == 1 {
		c.printNear(text, at, anySide, noSlide)
		return
	}
	opposite := s.Points[0].Towards(s.Points[1], -1)
	for _, side := range []figure.Point{s.Points[1], opposite} {
		way := d.at(side).Minus(at)
		way = way.Times(1 / way.Length())
		printed := c.printNear(text, at, []figure.Point{way}, slides)
		if printed {
			return
		}
	}
}

// printNear tries ever farther places in some directions from a dot, and reports whether one was free.
func (c Canvas) printNear(text grid.Span, at figure.Point, ways []figure.Point, slides []float64) bool {
	// The gaps are in dots. Any farther away, the text would seem to name something else.
	const leastGap, gapStep, mostGap = 1.0, 1.5, 12
	width := c.plot.Width(text.Text)
	halfWidth, halfHeight := float64(width)*dotsAcross/2, float64(dotsDown)/2
	for gap := leastGap; gap < mostGap; gap += gapStep {
		for _, way := range ways {
			reach := gap + math.Abs(way.X)*halfWidth + math.Abs(way.Y)*halfHeight
			for _, slide := range slides {
				middle := at.Plus(way.Times(reach)).Plus(quarterTurn(way).Times(slide))
				x := int(math.Round((middle.X - halfWidth) / dotsAcross))
				y := int(math.Floor(middle.Y / dotsDown))
				if c.isFree(x, y, width, 1) {
					c.plot.Print(x, y, text.Text, text.Style)
					return true
				}
			}
		}
	}
	return false
}
