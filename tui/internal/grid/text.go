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

// runeWidth is 0 for what must not reach a terminal, and for accents.
func runeWidth(r rune) int {
	switch {
	case r < 0x300:
		if r < ' ' || r >= 0x7f && r < 0xa0 || r == 0xad {
			return 0
		}
		return 1
	case r >= 0x391 && r < 0x400, r >= 0x2070 && r < 0x20a0, r >= 0x2190 && r < 0x2300, r >= 0x2500 && r < 0x25fc:
		return 1
	case !unicode.IsGraphic(r) || unicode.IsMark(r) || r >= 0x1f1e6 && r <= 0x1f1ff:
		return 0
	}
	return min(2, lipgloss.Width(string(r)))
}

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
		if room -= runeWidth(r); room < 0 {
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
		switch width := runeWidth(r); {
		case width == 1:
			v.Set(x, y, r, style)
			x++
		case width == 2:
			if v.cell(x, y) != nil && v.cell(x+1, y) != nil {
				v.Set(x+1, y, ' ', style)
				v.Set(x, y, r, style)
				v.cell(x+1, y).char = covered
			}
			x += 2
		case r >= 0x300 && r < 0x370 && v.cell(x-1, y) != nil:
			v.cell(x-1, y).accent = r
		}
	}
	return x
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
	if len(lines) <= v.H || v.H < 3 {
		*offset = 0
		v.PrintLines(lines)
		return
	}
	body, foot := v.SplitTop(v.H - 1)
	*offset = max(0, min(*offset, len(lines)-body.H))
	body.PrintLines(lines[*offset:])
	if rest := len(lines) - *offset - body.H; rest > 0 {
		foot.PrintRight(0, "↓ "+words.Count(rest, "more line"), In(figure.Accent))
	} else {
		foot.PrintRight(0, "↑ back up", In(figure.Quiet))
	}
}

// Wrap breaks text at spaces to the view's width.
func (v View) Wrap(text Line) []Line { return v.Hang(nil, text) }

// Hang wraps text beside a lead, such as a bullet, that only the first line has.
func (v View) Hang(lead, text Line) []Line {
	indent := v.LineWidth(lead)
	room := max(2, v.W-indent)
	lines, used := []Line{append(Line{}, lead...)}, 0
	add := func(span Span) {
		lines[len(lines)-1] = append(lines[len(lines)-1], span)
		used += v.Width(span.Text)
	}
	newLine := func() { lines, used = append(lines, Line{{Text: strings.Repeat(" ", indent)}}), 0 }
	for _, word := range v.split(text) {
		if word == nil {
			newLine()
			continue
		}
		if used > 0 && used+1+v.LineWidth(word) > room {
			newLine()
		} else if used > 0 {
			add(Span{Text: " "})
		}
		for _, span := range word {
			for head := prefix(span.Text, room-used); head != span.Text; head = prefix(span.Text, room) {
				add(Span{head, span.Style})
				newLine()
				span.Text = span.Text[len(head):]
			}
			add(span)
		}
	}
	return lines
}

// split returns the words of a text, with nil for a line break.
func (v View) split(text Line) []Line {
	var found []Line
	open := false
	for _, span := range text {
		for rest := v.spelled(span.Text); rest != ""; {
			end := strings.IndexAny(rest, " \n")
			switch {
			case end == 0:
				if rest[0] == '\n' {
					found = append(found, nil)
				}
				rest, open = rest[1:], false
				continue
			case end < 0:
				end = len(rest)
			}
			if !open {
				found = append(found, nil)
			}
			found[len(found)-1] = append(found[len(found)-1], Span{rest[:end], span.Style})
			rest, open = rest[end:], true
		}
	}
	return found
}

// Bar returns a gauge filled to a share of its width.
func Bar(share float64, width int, ink figure.Ink) Line {
	filled := 0
	if width = max(width, 0); share > 0 {
		filled = int(min(share, 1)*float64(width) + 0.5)
	}
	return Line{{strings.Repeat("━", filled), Strong(ink)}, {strings.Repeat("┄", width-filled), In(figure.Faint)}}
}
