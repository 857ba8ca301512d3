package grid

import (
	"strings"
	"unicode"

	"charm.land/lipgloss/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// Line is a row of text.
type Line []Span

// Say returns a line in one ink.
func Say(ink figure.Ink, text string) Line { return Line{{text, In(ink)}} }

// Accents are the characters from firstAccent to lastAccent, which sit on the one before them.
const firstAccent, lastAccent = 0x300, 0x36f

// runeWidth is 0 for what must not reach a terminal, and for accents.
func runeWidth(r rune) int {
	const softHyphen = 0xad
	if r < firstAccent {
		isControl := r < ' ' || r >= 0x7f && r < noBreakSpace
		if isControl || r == softHyphen {
			return 0
		}
		return 1
	}
	if isCommonSymbol(r) {
		return 1
	}
	// Terminals disagree on the width of a flag, which is a pair of these letters.
	isFlagLetter := r >= 0x1f1e6 && r <= 0x1f1ff
	if isFlagLetter || !unicode.IsGraphic(r) || unicode.IsMark(r) {
		return 0
	}
	return min(2, lipgloss.Width(string(r)))
}

// isCommonSymbol picks out the narrow characters that fill the screens, to spare a slow look-up.
func isCommonSymbol(r rune) bool {
	isGreek := r >= 0x391 && r < 0x400
	isRaisedOrLowered := r >= 0x2070 && r < 0x20a0
	isArrowOrOperator := r >= 0x2190 && r < 0x2300
	isLineOrShape := r >= 0x2500 && r < 0x25fc
	return isGreek || isRaisedOrLowered || isArrowOrOperator || isLineOrShape
}

// spelled returns a text as the theme shows it.
func (v View) spelled(text string) string {
	if v.grid.theme.ASCII {
		return words.ASCII(text)
	}
	return text
}

// Width returns how many cells a text takes.
func (v View) Width(text string) int {
	width := 0
	for _, r := range v.spelled(text) {
		width += runeWidth(r)
	}
	return width
}

// LineWidth returns how many cells a line takes.
func (v View) LineWidth(line Line) int {
	width := 0
	for _, span := range line {
		width += v.Width(span.Text)
	}
	return width
}

// prefix returns as much of a spelled text as fits.
func prefix(text string, room int) string {
	for at, r := range text {
		room -= runeWidth(r)
		if room < 0 {
			return text[:at]
		}
	}
	return text
}

// Shorten cuts a text to a width, ending it with an ellipsis.
func (v View) Shorten(text string, width int) string {
	if v.Width(text) <= width {
		return text
	}
	return prefix(v.spelled(text), width-v.Width("…")) + "…"
}

// Print writes a text and returns the column after it.
func (v View) Print(x, y int, text string, style Style) int {
	for _, r := range v.spelled(text) {
		width := runeWidth(r)
		switch {
		case width == 1:
			v.Set(x, y, r, style)
		case width == 2:
			v.setWide(x, y, r, style)
		case r >= firstAccent && r <= lastAccent && v.cell(x-1, y) != nil:
			v.cell(x-1, y).accent = r
		}
		x += width
	}
	return x
}

// setWide puts a wide character, if both of its cells are in the view.
func (v View) setWide(x, y int, char rune, style Style) {
	if v.cell(x, y) == nil || v.cell(x+1, y) == nil {
		return
	}
	v.Set(x+1, y, ' ', style)
	v.Set(x, y, char, style)
	v.cell(x+1, y).char = covered
}

// PrintRight writes a text against the right edge and returns where it starts.
func (v View) PrintRight(y int, text string, style Style) int {
	x := v.W - v.Width(text)
	v.Print(x, y, text, style)
	return x
}

// PrintLine writes a line and returns the column after it.
func (v View) PrintLine(x, y int, line Line) int {
	for _, span := range line {
		x = v.Print(x, y, span.Text, span.Style)
	}
	return x
}

// PrintLines writes lines from the top.
func (v View) PrintLines(lines []Line) {
	for y, line := range lines[:min(len(lines), v.H)] {
		v.PrintLine(0, y, line)
	}
}

// Scroll writes lines from an offset, which it keeps in range, and marks the
// edges beyond which there are more.
func (v View) Scroll(lines []Line, offset *int) {
	// In fewer rows, the mark would take the place of half the text.
	const leastRows = 3
	if len(lines) <= v.H || v.H < leastRows {
		*offset = 0
		v.PrintLines(lines)
		return
	}
	body, foot := v.SplitTop(v.H - 1)
	*offset = max(0, min(*offset, len(lines)-body.H))
	body.PrintLines(lines[*offset:])
	rest := len(lines) - *offset - body.H
	if rest > 0 {
		foot.PrintRight(0, "↓ "+words.Count(rest, "more line"), In(figure.Accent))
	} else {
		foot.PrintRight(0, "↑ back up", In(figure.Quiet))
	}
}

// Bar returns a gauge filled to a share of its width.
func Bar(share float64, width int, ink figure.Ink) Line {
	width = max(width, 0)
	filled := 0
	if share > 0 {
		filled = int(min(share, 1)*float64(width) + 0.5)
	}
	return Line{
		{strings.Repeat("━", filled), Strong(ink)},
		{strings.Repeat("┄", width-filled), In(figure.Faint)},
	}
}
