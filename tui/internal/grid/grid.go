// Package grid is a screen of character cells. Everything is drawn through a
// clipped View, so that no frame can outgrow its window.
package grid

import (
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Style is how a cell looks. A Paper of zero keeps the background that is there.
type Style struct {
	Ink, Paper    figure.Ink
	Bold, Italic  bool
	Reverse, Line bool // Line underlines
}

// In returns the plain style of an ink.
func In(ink figure.Ink) Style { return Style{Ink: ink} }

// Strong returns the bold style of an ink.
func Strong(ink figure.Ink) Style { return Style{Ink: ink, Bold: true} }

// covered fills the second cell of a wide character.
const covered = -1

type cell struct {
	char, accent rune
	style        Style
}

// Grid is one frame.
type Grid struct {
	width, height int
	cells         []cell
	theme         *Theme
}

// New returns a blank frame.
func New(width, height int, theme *Theme) *Grid {
	return &Grid{width, height, make([]cell, width*height), theme}
}

// View returns the whole frame.
func (g *Grid) View() View { return View{g, Rect{0, 0, g.width, g.height}} }

// String returns the frame with its colours.
func (g *Grid) String() string { return g.render(true) }

// Text returns the frame without colours.
func (g *Grid) Text() string { return g.render(false) }

func (g *Grid) render(styled bool) string {
	var out strings.Builder
	out.Grow(4 * len(g.cells))
	for y := range g.height {
		row := g.cells[y*g.width:][:g.width]
		for len(row) > 0 && row[len(row)-1].isBlank() && (!styled || !g.theme.Opaque && row[len(row)-1].style.Paper == 0) {
			row = row[:len(row)-1]
		}
		if y > 0 {
			out.WriteByte('\n')
		}
		var current Style
		for x, c := range row {
			if styled && (x == 0 || c.style != current && !(c.isBlank() && c.style.Paper == current.Paper && !current.Reverse && !current.Line)) {
				current = c.style
				out.WriteString(g.theme.escape(current))
			}
			if styled && x == g.width-1 && c.isBlank() && !g.theme.ASCII {
				// Blanks that end a line are erased, which loses their colour in a multiplexer.
				c.char = '\u00a0'
			}
			c.write(&out)
		}
		if styled && len(row) > 0 {
			out.WriteString("\x1b[m")
		}
	}
	return out.String()
}

func (c cell) isBlank() bool {
	return (c.char == 0 || c.char == ' ') && !c.style.Reverse && !c.style.Line
}

func (c cell) write(out *strings.Builder) {
	switch c.char {
	case covered:
	case 0:
		out.WriteByte(' ')
	default:
		out.WriteRune(c.char)
		if c.accent != 0 {
			out.WriteRune(c.accent)
		}
	}
}
