package canvas

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// A cell has 2×4 dots.
const dotsAcross, dotsDown = 2, 4

// dots is a bitmap over a view, with one ink per cell.
type dots struct {
	view   grid.View
	window figure.Rect
	cells  []dotCell
	// travelled carries a dash pattern from one segment to the next.
	travelled float64
	isChart   bool
	// current is the shape that is being drawn.
	current owner
}

// owner counts the shapes of a figure from 1. Zero stands for none.
type owner int32

// begin notes which of the figure's shapes is drawn next.
func (d *dots) begin(shape int) { d.current = owner(shape + 1) }

// draw draws all that is not a character.
func (d *dots) draw(shapes []figure.Shape) {
	for i, s := range shapes {
		d.begin(i)
		switch {
		case s.Kind == figure.Area:
			d.fill(s)
		case s.Kind.IsStroke() && d.isChart:
			d.curve(s)
		case s.Kind.IsStroke():
			d.stroke(s)
		case s.Kind == figure.Marker && s.Weight > 0:
			d.spots(s)
		}
	}
	d.flush()
}

// put writes a character over whatever a cell has.
func (d *dots) put(x, y int, char rune, style grid.Style) {
	d.view.Set(x, y, char, style)
	d.cells[y*d.view.W+x].owners = [dotsAcross * dotsDown]owner{d.current}
}

// seen reports, for each of so many shapes, whether anything of it is left.
func (d *dots) seen(shapes int) []bool {
	isLeft := make([]bool, shapes+1)
	for i := range d.cells {
		c := &d.cells[i]
		isLeft[c.tintOwner] = true
		for _, shape := range &c.owners {
			isLeft[shape] = true
		}
	}
	return isLeft[1:]
}

func newDots(view grid.View, window figure.Rect) *dots {
	return &dots{view: view, window: window, cells: make([]dotCell, view.W*view.H)}
}

func (d *dots) width() float64  { return float64(dotsAcross * d.view.W) }
func (d *dots) height() float64 { return float64(dotsDown * d.view.H) }

// at returns a point of the figure in dots from the top left.
func (d *dots) at(p figure.Point) figure.Point {
	extent := d.window.Extent()
	return figure.Point{
		X: (p.X - d.window.Min.X) / extent.X * d.width(),
		Y: (d.window.Max.Y - p.Y) / extent.Y * d.height(),
	}
}

// cellOf returns the cell of a point in the window. The far edges belong to the last cells.
func (d *dots) cellOf(p figure.Point) (x, y int) {
	at := d.at(p)
	return min(int(at.X/dotsAcross), d.view.W-1), min(int(at.Y/dotsDown), d.view.H-1)
}

// set adds a dot of a shape. A cell has one ink, so the dots of another ink are removed rather
// than shown in the wrong colour, unless they are to be kept.
func (d *dots) set(p figure.Point, s *figure.Shape) {
	inside := p.X >= 0 && p.Y >= 0 && p.X < d.width() && p.Y < d.height()
	if !inside {
		return
	}
	x, y := int(p.X), int(p.Y)
	c := &d.cells[y/dotsDown*d.view.W+x/dotsAcross]
	if c.ink != s.Ink && !d.keeps(c.ink) {
		*c = dotCell{tintOwner: c.tintOwner}
	}
	if d.isChart && s.Kind == figure.Line {
		c.clearDashesNear(y % dotsDown)
	}
	c.add(x%dotsAcross, y%dotsDown, s.Kind, d.current)
	c.ink, c.kind = s.Ink, s.Kind
}

// keeps reports whether dots stay when another ink enters their cell. A boundary's do, so that the
// set has no holes, and so do a chart's curves, whose shape says more than their colour.
func (d *dots) keeps(ink figure.Ink) bool {
	// In ASCII, the dots of two curves would make the slope of neither.
	if d.view.Theme().ASCII {
		return false
	}
	return ink == figure.Boundary || d.isChart && ink != figure.Faint
}

// stroke draws a line or an arrow.
func (d *dots) stroke(s figure.Shape) {
	d.travelled = 0
	for i := 1; i < len(s.Points); i++ {
		a, b, seen := d.window.Clip(s.Points[i-1], s.Points[i])
		if seen {
			d.segment(d.at(a), d.at(b), &s)
		}
	}
	last := len(s.Points) - 1
	if s.Kind == figure.Arrow && last > 0 && d.window.Contains(s.Points[last]) {
		d.arrowhead(d.at(s.Points[last-1]), d.at(s.Points[last]), &s)
	}
}

func (d *dots) arrowhead(from, tip figure.Point, s *figure.Shape) {
	// The head is so many dots long, but at most a share of a short shaft. Each
	// barb stands off to the side by a share of that length.
	const length, mostOfShaft, spread = 3.5, 0.4, 0.6
	shaft := from.Minus(tip)
	back := shaft.Times(min(mostOfShaft, length/shaft.Length()))
	for _, side := range []float64{spread, -spread} {
		d.segment(tip, tip.Plus(back).Plus(quarterTurn(back).Times(side)), s)
	}
}

func quarterTurn(p figure.Point) figure.Point { return figure.Point{X: -p.Y, Y: p.X} }

// No screen has this many dots, so a longer segment was spoilt by rounding.
const longestSegment = 1e4

// segment joins two places, given in dots, with a dot for each step along the longer axis.
func (d *dots) segment(a, b figure.Point, s *figure.Shape) {
	way := b.Minus(a)
	length := max(math.Abs(way.X), math.Abs(way.Y))
	if !(length < longestSegment) {
		return
	}
	across := figure.Point{Y: 1}
	if math.Abs(way.Y) > math.Abs(way.X) {
		across = figure.Point{X: 1}
	}
	thickness := d.thickness(s)
	steps := max(1, math.Ceil(length))
	for i := 0.0; i <= steps; i++ {
		share := i / steps
		if isGap(s.Kind, int(d.travelled+share*length)) {
			continue
		}
		middle := a.Towards(b, share)
		for k := range thickness {
			d.set(middle.Plus(across.Times(float64(k-thickness/2))), s)
		}
	}
	d.travelled += length
}

// thickness is in dots. A thick theme leaves the curves of the background thin.
func (d *dots) thickness(s *figure.Shape) int {
	thickness := max(1, int(s.Weight+0.5))
	isThreshold := s.Kind == figure.Dotted && s.Ink == figure.Warning
	if d.view.Theme().Thick && s.Ink != figure.Level && s.Ink != figure.Faint && !isThreshold {
		thickness++
	}
	return thickness
}

// isGap reports whether a line's pattern leaves out the dot that is so far along it.
// Dashes take four dots in seven, and a dotted line one in three.
func isGap(kind figure.Kind, travelled int) bool {
	return kind == figure.Dashed && travelled%7 >= 4 || kind == figure.Dotted && travelled%3 > 0
}

// flush writes the dots to the view.
func (d *dots) flush() {
	for i := range d.cells {
		c := &d.cells[i]
		if c.bits == 0 {
			continue
		}
		char := c.braille()
		if d.view.Theme().ASCII {
			char = c.ascii()
		}
		d.view.Set(i%d.view.W, i/d.view.W, char, grid.In(c.ink))
	}
}

// fill tints the cells whose middle is in a convex polygon.
func (d *dots) fill(s figure.Shape) {
	corners := make([]figure.Point, len(s.Points))
	for i, p := range s.Points {
		corners[i] = d.at(p)
	}
	for y := range d.view.H {
		from, to := figure.Crossings(corners, dotsDown*float64(y)+dotsDown/2)
		if !(from <= to) {
			continue
		}
		first := int(max(0, math.Round(from/dotsAcross)))
		end := int(min(float64(d.view.W), math.Round(to/dotsAcross)))
		row := d.view.Sub(first, y, end-first, 1)
		row.Tint(s.Ink)
		for x := first; x < end; x++ {
			d.cells[y*d.view.W+x].tintOwner = d.current
		}
		if needsHeatMark(s.Ink, d.view.Theme()) {
			row.Fill(heatMark(s.Ink), grid.In(figure.Quiet))
		}
	}
}
