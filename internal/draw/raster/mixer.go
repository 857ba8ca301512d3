package raster

import (
	"image/color"
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// full is the cover of a pixel that is wholly in an ink. So few steps still give smooth edges.
const full = 8

// mostColours is what fits in a byte, and in Sixel.
const mostColours = 256

// mixer keeps the colours of an image: first the clear one, then the inks, then the mixtures that edges have needed.
type mixer struct {
	colours []color.RGBA
	behind  color.RGBA
	// known has the result of each mixing that has been done, and 0 for the others.
	known [mostColours][figure.InkCount][full]uint8
}

func newMixer(look Look) *mixer {
	m := &mixer{colours: make([]color.RGBA, 1, mostColours), behind: look.Behind}
	for ink := range figure.InkCount {
		red, green, blue := look.Palette.RGB(ink)
		m.colours = append(m.colours, color.RGBA{R: red, G: green, B: blue, A: math.MaxUint8})
	}
	return m
}

// pure returns the number of an ink's own colour.
func pure(ink figure.Ink) uint8 { return 1 + uint8(ink) }

// mixed returns the number of the colour that an ink gives over another, with a cover from 1 to full.
func (m *mixer) mixed(under uint8, ink figure.Ink, cover uint8) uint8 {
	if cover == full {
		return pure(ink)
	}
	known := &m.known[under][ink][cover]
	if *known == 0 {
		*known = m.numberOf(m.mixture(under, ink, cover))
	}
	return *known
}

func (m *mixer) mixture(under uint8, ink figure.Ink, cover uint8) color.RGBA {
	old, added := m.colours[under], m.colours[pure(ink)]
	if under == 0 {
		old = m.behind
	}
	between := func(from, to uint8) uint8 { return uint8((int(from)*int(full-cover) + int(to)*int(cover)) / full) }
	return color.RGBA{R: between(old.R, added.R), G: between(old.G, added.G), B: between(old.B, added.B), A: added.A}
}

// numberOf adds a colour, unless one that looks the same is there or no number is left. Then it takes the nearest.
func (m *mixer) numberOf(wanted color.RGBA) uint8 {
	const unnoticed = 3
	nearest, least := 0, math.MaxInt
	for number := 1; number < len(m.colours); number++ {
		c := m.colours[number]
		distance := max(apart(c.R, wanted.R), apart(c.G, wanted.G), apart(c.B, wanted.B))
		if distance < least {
			nearest, least = number, distance
		}
	}
	if least <= unnoticed || len(m.colours) == mostColours {
		return uint8(nearest)
	}
	m.colours = append(m.colours, wanted)
	return uint8(len(m.colours) - 1)
}

func apart(a, b uint8) int { return int(max(a, b) - min(a, b)) }

func (m *mixer) palette() color.Palette {
	palette := make(color.Palette, len(m.colours))
	for number, c := range m.colours {
		palette[number] = c
	}
	return palette
}
