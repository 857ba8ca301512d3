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
	ASCII   bool
	Thick   bool

	escapes map[Style]string
}

// IsFlat reports that the terminal has too few colours for tints.
func (t *Theme) IsFlat() bool { return t.Profile < colorprofile.ANSI256 }

func (t *Theme) colour(ink figure.Ink) ansi.Color {
	v := t.Palette[ink]
	exact := ansi.RGBColor{R: uint8(v >> 16), G: uint8(v >> 8), B: uint8(v)}
	if t.Profile == colorprofile.ANSI256 && ink >= figure.Paper && ink < figure.Heat {
		// The usual conversion keeps the hue, and so turns a faint tint into a glaring one.
		var shades color.Palette
		for index := 16; index < 256; index++ {
			shades = append(shades, ansi.IndexedColor(index))
		}
		return shades.Convert(exact)
	}
	return exact
}

func (t *Theme) escape(s Style) string {
	if known, is := t.escapes[s]; is {
		return known
	}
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
	if t.escapes == nil {
		t.escapes = map[Style]string{}
	}
	var shown strings.Builder
	fitted := colorprofile.Writer{Forward: &shown, Profile: t.Profile}
	_, _ = fitted.WriteString(style.String()) // a builder cannot fail
	t.escapes[s] = shown.String()
	return t.escapes[s]
}
