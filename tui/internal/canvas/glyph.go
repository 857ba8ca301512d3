package canvas

import (
	"math/bits"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// dotCell is the dots of one cell, with the ink and kind of the last shape that set one.
type dotCell struct {
	// dashes are those of the bits that belong to a dashed line.
	bits, dashes uint8
	ink          figure.Ink
	kind         figure.Kind
	// owners says whose each dot is, and tintOwner whose the background is.
	owners    [dotsAcross * dotsDown]owner
	tintOwner owner
}

// brailleBits gives Unicode's bit for each dot, by row and column.
var brailleBits = [dotsDown][dotsAcross]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// Parts of a cell, as sets of those bits.
const (
	leftColumn = 0x47
	upperHalf  = 0x1b
	secondRow  = 0x12
	bottomRow  = 0xc0
)

func (c *dotCell) add(column, row int, kind figure.Kind, shape owner) {
	bit := brailleBits[row][column]
	c.bits |= bit
	c.dashes &^= bit
	if kind == figure.Dashed {
		c.dashes |= bit
	}
	c.owners[row*dotsAcross+column] = shape
}

// clearDashesNear removes the dashes in and next to a row. In the ink of a solid line there, they
// would look like lumps on it.
func (c *dotCell) clearDashesNear(row int) {
	for y := max(row-1, 0); c.dashes != 0 && y <= min(row+1, dotsDown-1); y++ {
		for x, bit := range brailleBits[y] {
			if c.dashes&bit != 0 {
				c.bits &^= bit
				c.dashes &^= bit
				c.owners[y*dotsAcross+x] = 0
			}
		}
	}
}

func (c *dotCell) braille() rune {
	const emptyPattern = 0x2800
	return emptyPattern + rune(c.bits)
}

// asciiMarks tell curves apart where there is no braille to draw them finely.
var asciiMarks = map[figure.Ink]rune{figure.Ellipse: 'o', figure.Trail: ':', figure.Level: '`', figure.Faint: ','}

// ascii returns a character for what the curve is, or else for its slope.
func (c *dotCell) ascii() rune {
	mark, hasMark := asciiMarks[c.ink]
	switch {
	case hasMark:
		return mark
	case c.kind == figure.Arrow && c.ink == figure.Direction:
		return '>'
	case c.kind == figure.Dotted:
		return '.'
	case c.kind == figure.Dashed:
		return '~'
	}
	return c.slope()
}

func (c *dotCell) slope() rune {
	upper, lower := c.bits&upperHalf, c.bits&^upperHalf
	left, right := c.bits&leftColumn, c.bits&^leftColumn
	falling := upper&left | lower&right
	switch {
	case upper == 0 && c.bits&bottomRow != 0:
		return '_'
	case upper == 0 || lower == 0:
		return '-'
	case left == 0 || right == 0:
		return '|'
	case bits.OnesCount8(falling) > bits.OnesCount8(c.bits)/2:
		return '\\'
	}
	return '/'
}

// needsHeatMark reports whether an ink is a band of a heat map that the terminal cannot tint.
func needsHeatMark(ink figure.Ink, theme *grid.Theme) bool {
	return ink >= figure.Heat && theme.IsFlat()
}

// heatMark returns a character that is the denser the warmer its band is.
func heatMark(ink figure.Ink) rune { return rune(".,:=xX#"[ink-figure.Heat]) }
