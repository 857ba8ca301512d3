package grid

import (
	"image/color"
	"strings"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Theme turns styles into escape sequences.
type Theme struct {
	Palette *figure.Palette
	// Opaque paints the background instead of leaving the terminal's own.
	Opaque  bool
	Profile colorprofile.Profile
	// ASCII spells out every other character, and Thick draws lines one dot wider.
	ASCII bool
	Thick bool
	// Lines draws charts with box characters instead of dots.
	Lines bool
	// PixelsPerDot and PixelsPerRow are a dot's width and a cell's height. They are 0 unless figures are shown as pixels.
	PixelsPerDot, PixelsPerRow float64

	// escapes remembers the sequence of each style that has been used.
	escapes map[Style]string
}

// RowHeight returns the height of a cell in widths of a dot. Dots count as square unless their pixels are known.
func (t *Theme) RowHeight() float64 {
	const dotsDown = 4
	if t.PixelsPerDot == 0 || t.PixelsPerRow == 0 {
		return dotsDown
	}
	return t.PixelsPerRow / t.PixelsPerDot
}

// IsFlat reports that the terminal has too few colours for tints.
func (t *Theme) IsFlat() bool { return t.Profile < colorprofile.ANSI256 }

func (t *Theme) colour(ink figure.Ink) ansi.Color {
	if t.Profile == colorprofile.ANSI && ink <= figure.Paper {
		return sixteenFor(t.Palette)[ink]
	}
	red, green, blue := t.Palette.RGB(ink)
	exact := ansi.RGBColor{R: red, G: green, B: blue}
	isTint := ink >= figure.Paper && ink < figure.Heat
	if isTint && t.Profile == colorprofile.ANSI256 {
		// The usual conversion keeps the hue, and so turns a faint tint into a glaring one.
		return nearestIndexed(exact)
	}
	return exact
}

// nearestIndexed leaves out the first 16 of the 256 colours, which differ between terminals.
func nearestIndexed(exact color.Color) color.Color {
	var shades color.Palette
	for index := 16; index < 256; index++ {
		shades = append(shades, ansi.IndexedColor(index))
	}
	return shades.Convert(exact)
}

// escape returns the sequence that switches to a style, within the terminal's colours.
func (t *Theme) escape(s Style) string {
	if known, is := t.escapes[s]; is {
		return known
	}
	var sequence strings.Builder
	fitted := colorprofile.Writer{Forward: &sequence, Profile: t.Profile}
	_, _ = fitted.WriteString(t.attributes(s).String()) // A builder cannot fail.
	if t.escapes == nil {
		t.escapes = map[Style]string{}
	}
	t.escapes[s] = sequence.String()
	return t.escapes[s]
}

func (t *Theme) attributes(s Style) ansi.Style {
	style := ansi.Style{}.Reset()
	if s.Ink != figure.Plain || t.Opaque {
		style = style.ForegroundColor(t.colour(s.Ink))
	}
	if s.Paper != 0 && !t.IsFlat() {
		style = style.BackgroundColor(t.colour(s.Paper))
	} else if t.Opaque {
		style = style.BackgroundColor(t.colour(figure.Paper))
	}
	if s.Bold {
		style = style.Bold()
	}
	if s.Italic {
		style = style.Italic(true)
	}
	if s.Reverse {
		style = style.Reverse(true)
	}
	if s.Line {
		style = style.Underline(true)
	}
	return style
}
