// Package grid is a screen of character cells. Everything is drawn through a
// clipped View, so that no frame can outgrow its window.
package grid

import (
	"strings"
	"unicode/utf8"

	tea "charm.land/bubbletea/v2"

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

// showsOnBlanks reports whether the style makes a mark even on a space.
func (s Style) showsOnBlanks() bool { return s.Reverse || s.Line }

// noBreakSpace holds words together while a text is wrapped.
const noBreakSpace = '\u00a0'

// covered fills the second cell of a wide character.
const covered = -1

// cell is one place on the screen. A char of zero means that nothing was drawn there.
type cell struct {
	char, accent rune
	style        Style
}

// Grid is one frame.
type Grid struct {
	width, height int
	cells         []cell
	theme         *Theme
	// starts begin the work that was asked for while drawing.
	starts []func() tea.Cmd
	offers []offered
}

// New returns a blank frame.
func New(width, height int, theme *Theme) *Grid {
	return &Grid{width: width, height: height, cells: make([]cell, width*height), theme: theme}
}

// View returns the whole frame.
func (g *Grid) View() View { return View{g, Rect{0, 0, g.width, g.height}} }

// String returns the frame with its colours.
func (g *Grid) String() string { return g.render(g.writeStyled) }

// Text returns the frame without colours.
func (g *Grid) Text() string { return g.render(writePlain) }

func (g *Grid) render(writeRow func(*strings.Builder, []cell)) string {
	var out strings.Builder
	out.Grow(utf8.UTFMax * len(g.cells))
	for y := range g.height {
		if y > 0 {
			out.WriteByte('\n')
		}
		writeRow(&out, g.cells[y*g.width:][:g.width])
	}
	return out.String()
}

func writePlain(out *strings.Builder, row []cell) {
	for len(row) > 0 && row[len(row)-1].isBlank() {
		row = row[:len(row)-1]
	}
	for _, c := range row {
		c.write(out)
	}
}

// writeStyled writes an escape sequence wherever the look changes, and resets it at the end.
func (g *Grid) writeStyled(out *strings.Builder, row []cell) {
	for len(row) > 0 && !g.theme.Opaque && row[len(row)-1].isBlankIn(Style{}) {
		row = row[:len(row)-1]
	}
	if len(row) == 0 {
		return
	}
	current := row[0].style
	out.WriteString(g.theme.escape(current))
	for x, c := range row {
		if c.style != current && !c.isBlankIn(current) {
			current = c.style
			out.WriteString(g.theme.escape(current))
		}
		if x == g.width-1 && c.isBlank() && !g.theme.ASCII {
			// Blanks that end a line are erased, which loses their colour in a multiplexer.
			c.char = noBreakSpace
		}
		c.write(out)
	}
	out.WriteString("\x1b[m")
}

// isBlankIn reports whether the cell is a blank that would look the same in another style.
func (c cell) isBlankIn(other Style) bool {
	return c.isBlank() && c.style.Paper == other.Paper && !other.showsOnBlanks()
}

func (c cell) isBlank() bool { return (c.char == 0 || c.char == ' ') && !c.style.showsOnBlanks() }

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
