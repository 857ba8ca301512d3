package raster

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// pen draws smooth lines that look like one shape. They reach the image when it is lifted.
type pen struct {
	*sheet
	like figure.Shape
	// width, and the lengths of a dash and of its period, are in pixels. A whole line has no period.
	width, dash, period float64
	// travelled carries the dashes from one segment to the next.
	travelled float64
	// touched has the indices of the pixels that have some cover.
	touched []int
}

// isBackground reports an ink that is drawn finely, even on a projector.
func isBackground(ink figure.Ink) bool { return ink == figure.Level || ink == figure.Faint }

func (s *sheet) penFor(like figure.Shape) *pen {
	// The usual width is a share of a cell's, and the others are multiples of that.
	const usual, background, thick = 0.18, 0.6, 1.9
	width := usual * float64(s.cell.X) * s.scale
	switch {
	case isBackground(like.Ink):
		width *= background
	case s.Thick:
		width *= thick
	}
	if like.Weight > 0 {
		width *= math.Sqrt(like.Weight)
	}
	p := &pen{sheet: s, like: like, width: max(width, 1)}
	// Round ends make each dash one width longer than this.
	unit := float64(s.cell.X) * s.scale
	switch like.Kind {
	case figure.Dashed:
		p.dash = 0.55 * unit
		p.period = p.dash + 0.35*unit + p.width
	case figure.Dotted:
		p.width *= 1.2
		p.period = 0.25*unit + 1.5*p.width
	}
	return p
}

// draws reports whether a shape looks like those of the pen.
func (p *pen) draws(s figure.Shape) bool {
	return s.Kind == p.like.Kind && s.Ink == p.like.Ink && s.Weight == p.like.Weight
}

// lift inks what has been drawn. A nil pen has drawn nothing.
func (p *pen) lift() {
	if p == nil {
		return
	}
	for _, at := range p.touched {
		p.blend(at, p.like.Ink, p.cover[at])
		p.cover[at] = 0
		p.taken[at] = p.taken[at] || p.like.Ink != figure.Level
	}
	p.touched = p.touched[:0]
}

// segment joins two places, in dashes if the pen has them.
func (p *pen) segment(a, b figure.Point) {
	// No screen has this many pixels, so a longer segment was spoilt by rounding.
	const longest = 1e5
	length := b.Minus(a).Length()
	switch {
	case !(length < longest):
	case p.period == 0:
		p.capsule(a, b)
	case length > 0:
		for start := -p.travelled; start < length; start += p.period {
			from, to := max(start, 0), min(start+p.dash, length)
			if from <= to {
				p.capsule(a.Towards(b, from/length), a.Towards(b, to/length))
			}
		}
		p.travelled = math.Mod(p.travelled+length, p.period)
	}
}

// capsule covers the pixels near a segment, each by how far its middle is inside the line's edge.
func (p *pen) capsule(a, b figure.Point) {
	reach := p.width/2 + 0.5
	way := b.Minus(a)
	squared := max(way.X*way.X+way.Y*way.Y, math.SmallestNonzeroFloat32)
	size := p.image.Rect.Max
	top, bottom := span(min(a.Y, b.Y)-reach, max(a.Y, b.Y)+reach, 0, size.Y)
	for y := top; y < bottom; y++ {
		down := float64(y) + 0.5 - a.Y
		from, to := beside(way, down, reach)
		left, right := span(a.X+from-reach, a.X+to+reach, 0, size.X)
		for x := left; x < right; x++ {
			across := float64(x) + 0.5 - a.X
			share := max(0, min((across*way.X+down*way.Y)/squared, 1))
			offX, offY := across-share*way.X, down-share*way.Y
			p.touch(x, y, coverOf(reach-math.Sqrt(offX*offX+offY*offY)))
		}
	}
}

// beside returns the least and greatest x of the part of a segment from the origin that is within reach of a height.
func beside(way figure.Point, height, reach float64) (from, to float64) {
	first, last := 0.0, 1.0
	if way.Y != 0 {
		first = max(0, min((height-reach)/way.Y, 1))
		last = max(0, min((height+reach)/way.Y, 1))
	}
	return min(first*way.X, last*way.X), max(first*way.X, last*way.X)
}

func (p *pen) touch(x, y int, cover uint8) {
	at := p.index(x, y)
	if cover <= p.cover[at] {
		return
	}
	if p.cover[at] == 0 {
		p.touched = append(p.touched, at)
	}
	p.cover[at] = cover
}

// arrow draws a shaft and a solid head, whose point is exactly at the tip.
func (p *pen) arrow(from, tip figure.Point) {
	// The head is so many widths long, but at most a share of a short shaft. Each barb stands off by a share of that.
	const headLength, mostOfShaft, spread = 5.5, 0.6, 0.42
	shaft := from.Minus(tip)
	if !(shaft.Length() > 0) {
		return
	}
	back := shaft.Times(min(mostOfShaft, headLength*p.width/shaft.Length()))
	base, side := tip.Plus(back), quarterTurn(back).Times(spread)
	p.segment(from, base)
	p.triangle([3]figure.Point{tip, base.Minus(side), base.Plus(side)})
}

// triangle covers the pixels of a small triangle whose corners go clockwise on the sheet.
func (p *pen) triangle(corners [3]figure.Point) {
	bounds, size := figure.Around(corners[:]...), p.image.Rect.Max
	top, bottom := span(bounds.Min.Y-1, bounds.Max.Y+1, 0, size.Y)
	left, right := span(bounds.Min.X-1, bounds.Max.X+1, 0, size.X)
	for y := top; y < bottom; y++ {
		for x := left; x < right; x++ {
			middle := figure.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}
			depth := math.Inf(1)
			for i, corner := range corners {
				edge := corners[(i+1)%len(corners)].Minus(corner)
				depth = min(depth, edge.Cross(middle.Minus(corner))/edge.Length())
			}
			p.touch(x, y, coverOf(depth+0.5))
		}
	}
}

func quarterTurn(p figure.Point) figure.Point { return figure.Point{X: -p.Y, Y: p.X} }
