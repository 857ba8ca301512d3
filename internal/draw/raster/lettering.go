package raster

import (
	"fmt"
	"image"
	"image/draw"
	"math"
	"strings"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// typeface is read when the first image is drawn, which keeps it out of the program's start.
var typeface = sync.OnceValue(func() *opentype.Font {
	parsed, err := opentype.Parse(dejavusans.TTF)
	if err != nil {
		panic(fmt.Sprintf("the built-in font is broken: %v", err))
	}
	return parsed
})

// digitHeight is a share of the size of type.
const digitHeight = 0.73

// face is type of one size, in pixels. It remembers the letters that it has drawn.
type face struct {
	font.Face
	size    float64
	letters map[rune]letter
}

// letter has its mask about the point where it starts on the baseline.
type letter struct {
	mask    *image.Alpha
	advance fixed.Int26_6
}

// faces holds one for each size. A face cannot be shared between goroutines, so each sheet has its own.
type faces map[float64]*face

func (all faces) of(size float64) *face {
	if all[size] == nil {
		// At 72 to the inch a point is a pixel. Making a face cannot fail.
		made, _ := opentype.NewFace(typeface(), &opentype.FaceOptions{Size: size, DPI: 72})
		all[size] = &face{Face: made, size: size, letters: map[rune]letter{}}
	}
	return all[size]
}

func (f *face) letter(r rune) letter {
	known, isKnown := f.letters[r]
	if isKnown {
		return known
	}
	shown := r
	if _, exists := f.GlyphAdvance(r); !exists {
		shown = words.ASCIIRune(r)
	}
	f.letters[r] = f.drawn(shown, fixed.Point26_6{})
	return f.letters[r]
}

// drawn returns a glyph that starts at a point, which may be inside a pixel.
func (f *face) drawn(r rune, start fixed.Point26_6) letter {
	bounds, mask, corner, advance, _ := f.Glyph(start, r)
	kept := image.NewAlpha(bounds)
	if mask != nil {
		draw.Draw(kept, bounds, mask, corner, draw.Src)
	}
	return letter{kept, advance}
}

// text is the face whose digits are about as large as those of the cells.
func (s *sheet) text() *face {
	const ofHeight, ofWidth = 0.78, 1.5
	return s.faces.of(math.Round(min(ofHeight*float64(s.cell.Y), ofWidth*float64(s.cell.X))))
}

func (s *sheet) widthOf(text string) int {
	f, width := s.text(), 0
	for _, r := range words.Safe(text) {
		width += f.letter(r).advance.Round()
	}
	return width
}

// write starts a text at a place, which is level with the middle of its digits.
func (s *sheet) write(text string, at image.Point, ink figure.Ink) {
	f := s.text()
	at.Y += int(math.Round(digitHeight * f.size / 2))
	for _, r := range words.Safe(text) {
		l := f.letter(r)
		s.stamp(l.mask, at.Add(l.mask.Rect.Min), ink)
		at.X += l.advance.Round()
	}
}

// shortened cuts a text to its room, ending it with an ellipsis.
func (s *sheet) shortened(text string, room int) string {
	if s.widthOf(text) <= room {
		return text
	}
	var kept strings.Builder
	room -= s.widthOf("…")
	for _, r := range text {
		room -= s.widthOf(string(r))
		if room < 0 {
			break
		}
		kept.WriteRune(r)
	}
	return kept.String() + "…"
}

// markerSizes corrects the glyphs that would be too faint or too heavy beside the others.
var markerSizes = map[rune]float64{'★': 1.3, '+': 1.2, '×': 1.2, '●': 0.9, '■': 0.8}

// marker draws a shape's glyph with the middle of its ink at a place.
func (s *sheet) marker(shape figure.Shape, at figure.Point) {
	const thick = 1.3
	if shape.Text == "" {
		return
	}
	glyph := []rune(shape.Text)[0]
	size := s.text().size * s.scale
	if factor, has := markerSizes[glyph]; has {
		size *= factor
	}
	if s.Thick {
		size *= thick
	}
	f := s.faces.of(size)
	bounds, _, _ := f.GlyphBounds(glyph)
	middle := bounds.Min.Add(bounds.Max).Div(fixed.I(2))
	mask := f.drawn(glyph, toFixed(at).Sub(middle)).mask
	s.stamp(mask, mask.Rect.Min, shape.Ink)
}

func toFixed(p figure.Point) fixed.Point26_6 {
	const parts = 64
	return fixed.Point26_6{X: fixed.Int26_6(math.Round(parts * p.X)), Y: fixed.Int26_6(math.Round(parts * p.Y))}
}

// nearest returns the corner of pixels that is nearest to a place.
func nearest(p figure.Point) image.Point {
	return image.Pt(int(math.Round(p.X)), int(math.Round(p.Y)))
}
