package canvas

import (
	"math"
	"math/bits"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// dots is a bitmap of 2×4 dots per cell, with one ink per cell.
type dots struct {
	view   grid.View
	window figure.Rect
	cells  []dotCell
	// travelled carries a dash pattern from one segment to the next.
	travelled float64
}

type dotCell struct {
	bits uint8
	ink  figure.Ink
	kind figure.Kind
}

var brailleBits = [4][2]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

func newDots(view grid.View, window figure.Rect) *dots {
	return &dots{view: view, window: window, cells: make([]dotCell, view.W*view.H)}
}

// at returns a point in dots from the top left.
func (d *dots) at(p figure.Point) figure.Point {
	extent := d.window.Extent()
	return figure.Point{X: (p.X - d.window.Min.X) / extent.X * float64(2*d.view.W), Y: (d.window.Max.Y - p.Y) / extent.Y * float64(4*d.view.H)}
}

func (d *dots) cellOf(p figure.Point) (x, y int) {
	at := d.at(p)
	return min(int(at.X/2), d.view.W-1), min(int(at.Y/4), d.view.H-1)
}

// set keeps the dots of a crossing curve unless they are background, so that a
// cell's one colour misleads as little as possible.
func (d *dots) set(p figure.Point, s figure.Shape) {
	if !(p.X >= 0 && p.Y >= 0 && p.X < float64(2*d.view.W) && p.Y < float64(4*d.view.H)) {
		return
	}
	x, y := int(p.X), int(p.Y)
	c := &d.cells[y/4*d.view.W+x/2]
	if c.ink != s.Ink && (c.ink != figure.Boundary || d.view.Theme().ASCII) {
		c.bits = 0
	}
	c.bits, c.ink, c.kind = c.bits|brailleBits[y%4][x%2], s.Ink, s.Kind
}

func (d *dots) polyline(s figure.Shape) {
	d.travelled = 0
	for i := 1; i < len(s.Points); i++ {
		if a, b, seen := d.window.Clip(s.Points[i-1], s.Points[i]); seen {
			d.segment(d.at(a), d.at(b), s)
		}
	}
	if last := len(s.Points) - 1; s.Kind == figure.Arrow && last > 0 && d.window.Contains(s.Points[last]) {
		tip := d.at(s.Points[last])
		back := d.at(s.Points[last-1]).Minus(tip)
		back = back.Times(min(0.4, 3.5/back.Length()))
		for _, side := range []float64{0.6, -0.6} {
			d.segment(tip, tip.Plus(back).Plus(figure.Point{X: -back.Y, Y: back.X}.Times(side)), s)
		}
	}
}

func (d *dots) segment(a, b figure.Point, s figure.Shape) {
	way := b.Minus(a)
	length := max(math.Abs(way.X), math.Abs(way.Y))
	if !(length < 1e4) {
		return
	}
	thickness := max(1, int(s.Weight+0.5))
	if d.view.Theme().Thick && s.Ink != figure.Level && s.Ink != figure.Faint {
		thickness++
	}
	across := figure.Point{Y: 1}
	if math.Abs(way.Y) > math.Abs(way.X) {
		across = figure.Point{X: 1}
	}
	count := max(1, math.Ceil(length))
	for i := 0.0; i <= count; i++ {
		beat := int(d.travelled + i/count*length)
		if s.Kind == figure.Dashed && beat%7 >= 4 || s.Kind == figure.Dotted && beat%3 > 0 {
			continue
		}
		for k := range thickness {
			d.set(a.Towards(b, i/count).Plus(across.Times(float64(k-thickness/2))), s)
		}
	}
	d.travelled += length
}

func (d *dots) flush() {
	for i, c := range d.cells {
		if c.bits == 0 {
			continue
		}
		char := 0x2800 + rune(c.bits)
		if d.view.Theme().ASCII {
			char = c.plain()
		}
		d.view.Set(i%d.view.W, i/d.view.W, char, grid.In(c.ink))
	}
}

// plainMarks tell curves apart where there is no braille to draw them finely.
var plainMarks = map[figure.Ink]rune{figure.Ellipse: 'o', figure.Trail: ':', figure.Level: '`', figure.Faint: ',', figure.Direction: '>'}

func (c dotCell) plain() rune {
	const left, top, bottom = 0x47, 0x1b, 0xe4
	if mark, special := plainMarks[c.ink]; special && (c.ink != figure.Direction || c.kind == figure.Arrow) {
		return mark
	}
	switch upper, lower := c.bits&top, c.bits&bottom; {
	case c.kind == figure.Dotted:
		return '.'
	case c.kind == figure.Dashed:
		return '~'
	case upper == 0 && c.bits&0xc0 != 0:
		return '_'
	case upper == 0 || lower == 0 || bits.OnesCount8(c.bits) < 2:
		return '-'
	case c.bits&left == 0 || c.bits&left == c.bits:
		return '|'
	case bits.OnesCount8(upper&left)+bits.OnesCount8(lower&^left) > bits.OnesCount8(c.bits)/2:
		return '\\'
	}
	return '/'
}

// fill tints the cells whose middle is in a convex polygon.
func (d *dots) fill(s figure.Shape) {
	for y := range d.view.H {
		level, from, to := 4*float64(y)+2, math.Inf(1), math.Inf(-1)
		a := d.at(s.Points[len(s.Points)-1])
		for _, p := range s.Points {
			b := d.at(p)
			if (a.Y < level) != (b.Y < level) {
				x := a.X + (level-a.Y)/(b.Y-a.Y)*(b.X-a.X)
				from, to = min(from, x), max(to, x)
			}
			a = b
		}
		if from <= to {
			first, end := int(max(0, math.Round(from/2))), int(min(float64(d.view.W), math.Round(to/2)))
			row := d.view.Sub(first, y, end-first, 1)
			if row.Tint(s.Ink); s.Ink >= figure.Heat && d.view.Theme().IsFlat() {
				row.Fill(heatMarks[s.Ink-figure.Heat], grid.In(figure.Quiet))
			}
		}
	}
}

// heatMarks stand for the bands of a heat map where there are no tints.
var heatMarks = []rune(".,:=xX#")
