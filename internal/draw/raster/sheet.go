package raster

import (
	"image"
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// sheet is an image that is being drawn.
type sheet struct {
	Look
	image *image.Paletted
	mixer *mixer
	cell  image.Point
	// scale shrinks lines and markers in an inset.
	scale float64
	// taken marks the pixels that words and insets must keep off.
	taken []bool
	// cover is a pen's trace until it is lifted, so that no pixel is inked twice where its segments meet.
	cover []uint8
	faces faces
}

func newSheet(layout Layout, look Look) *sheet {
	pixels := layout.Size.X * layout.Size.Y
	return &sheet{
		Look:  look,
		image: image.NewPaletted(image.Rectangle{Max: layout.Size}, nil),
		mixer: newMixer(look),
		cell:  layout.Cell,
		scale: 1,
		taken: make([]bool, pixels),
		cover: make([]uint8, pixels),
		faces: faces{},
	}
}

// miniature returns the same sheet with finer lines and smaller markers.
func (s *sheet) miniature() *sheet {
	small := *s
	small.scale *= 0.7
	return &small
}

func (s *sheet) index(x, y int) int { return y*s.image.Rect.Max.X + x }

// blend lays an ink on the pixel of an index, with a cover from 1 to full.
func (s *sheet) blend(at int, ink figure.Ink, cover uint8) {
	s.image.Pix[at] = s.mixer.mixed(s.image.Pix[at], ink, cover)
}

// block inks whole pixels, which keeps upright and level lines sharp.
func (s *sheet) block(r image.Rectangle, ink figure.Ink, cover uint8) {
	r = r.Intersect(s.image.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			s.blend(s.index(x, y), ink, cover)
		}
	}
}

// hair is the width of the finest line, in whole pixels.
func (s *sheet) hair() int { return 1 + s.cell.X/14 }

// frame draws a line just inside a block.
func (s *sheet) frame(r image.Rectangle) {
	inner := r.Inset(s.hair())
	s.block(image.Rect(r.Min.X, r.Min.Y, r.Max.X, inner.Min.Y), figure.Faint, full)
	s.block(image.Rect(r.Min.X, inner.Max.Y, r.Max.X, r.Max.Y), figure.Faint, full)
	s.block(image.Rect(r.Min.X, r.Min.Y, inner.Min.X, r.Max.Y), figure.Faint, full)
	s.block(image.Rect(inner.Max.X, r.Min.Y, r.Max.X, r.Max.Y), figure.Faint, full)
}

func (s *sheet) erase(r image.Rectangle) {
	for y := r.Min.Y; y < r.Max.Y; y++ {
		clear(s.image.Pix[s.index(r.Min.X, y):s.index(r.Max.X, y)])
	}
}

// fill tints the pixels of a block whose middle is in a convex polygon. Its edge is not smoothed, so that
// the cells of a heat map meet without seams.
func (s *sheet) fill(corners []figure.Point, ink figure.Ink, within image.Rectangle) {
	bounds := figure.Around(corners...)
	top, bottom := span(bounds.Min.Y, bounds.Max.Y, within.Min.Y, within.Max.Y)
	for y := top; y < bottom; y++ {
		from, to := figure.Crossings(corners, float64(y)+0.5)
		left, right := span(from, to, within.Min.X, within.Max.X)
		row := s.image.Pix[s.index(left, y):s.index(right, y)]
		for x := range row {
			row[x] = pure(ink)
		}
	}
}

// span returns the first of the pixels from least up to limit whose middle is between two places,
// and the one after the last. They are equal if there is none.
func span(from, to float64, least, limit int) (first, end int) {
	from, to = max(from, float64(least)), min(to, float64(limit))
	if !(from < to) {
		return least, least
	}
	return int(from + 0.5), int(to + 0.5)
}

// stamp inks the sheet through a mask, whose top left goes at a place.
func (s *sheet) stamp(mask *image.Alpha, at image.Point, ink figure.Ink) {
	shift := at.Sub(mask.Rect.Min)
	r := mask.Rect.Add(shift).Intersect(s.image.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			cover := coverOf(float64(mask.AlphaAt(x-shift.X, y-shift.Y).A) / math.MaxUint8)
			if cover > 0 {
				s.blend(s.index(x, y), ink, cover)
				s.taken[s.index(x, y)] = true
			}
		}
	}
}

// coverOf rounds a share of a pixel, which may be out of range.
func coverOf(share float64) uint8 {
	switch {
	case share >= 1:
		return full
	case share > 0:
		return uint8(share*full + 0.5)
	}
	return 0
}

// isFree reports whether a block of the sheet has nothing in it but tints and level curves.
func (s *sheet) isFree(r image.Rectangle) bool {
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for _, isTaken := range s.taken[s.index(r.Min.X, y):s.index(r.Max.X, y)] {
			if isTaken {
				return false
			}
		}
	}
	return true
}

func (s *sheet) occupy(r image.Rectangle) {
	r = r.Intersect(s.image.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			s.taken[s.index(x, y)] = true
		}
	}
}
