// Package layout arranges text and boxes in a view. It holds no state.
package layout

import (
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Span returns a text in one ink.
func Span(ink figure.Ink, text string) grid.Span { return grid.Span{Text: text, Style: grid.In(ink)} }

// Bold returns a bold text in one ink.
func Bold(ink figure.Ink, text string) grid.Span {
	return grid.Span{Text: text, Style: grid.Strong(ink)}
}

// Aside returns a text in quiet italics.
func Aside(text string) grid.Span {
	return grid.Span{Text: text, Style: grid.Style{Ink: figure.Quiet, Italic: true}}
}

// Paragraph wraps a text in one ink to the width of a view.
func Paragraph(v grid.View, ink figure.Ink, text string) []grid.Line {
	return v.Wrap(grid.Say(ink, text))
}

// Write fills a view with a paragraph.
func Write(v grid.View, ink figure.Ink, text string) { v.PrintLines(Paragraph(v, ink, text)) }

// Pad fills a text with spaces to a width, or shortens it to leave one.
func Pad(v grid.View, text string, width int) string {
	text = v.Shorten(text, width-1)
	return text + spaces(width-v.Width(text))
}

func spaces(count int) string { return strings.Repeat(" ", max(0, count)) }

// Spaced joins blocks with a blank line between them, and skips those that are empty.
func Spaced(blocks ...[]grid.Line) []grid.Line {
	var lines []grid.Line
	for _, block := range blocks {
		if isEmpty(block) {
			continue
		}
		if lines != nil {
			lines = append(lines, nil)
		}
		lines = append(lines, block...)
	}
	return lines
}

// isEmpty also knows the one bare line that wrapping makes of no text.
func isEmpty(block []grid.Line) bool {
	return len(block) == 0 || len(block) == 1 && len(block[0]) == 0
}

// Heading is a title with a rule that runs on to the edge.
func Heading(v grid.View, ink figure.Ink, title string) grid.Line {
	rule := strings.Repeat("─", max(0, v.W-v.Width(title)-1))
	return grid.Line{Bold(ink, title+" "), Span(figure.Faint, rule)}
}

// Title writes a screen's first line: a name and what is shown of it, and on the right a status that is never cut.
func Title(v grid.View, name, what string, status grid.Line) {
	const longestName = 30
	v = v.Inset(1, 0)
	statusAt := v.W - v.LineWidth(status)
	v.PrintLine(statusAt, 0, status)
	title := grid.Line{Bold(figure.Ellipse, v.Shorten(name, longestName)), Bold(figure.Plain, " · "+what)}
	v.Sub(0, 0, statusAt-1, 1).PrintLine(0, 0, title)
}

// OnBorder writes a line at the right of a box's lower border.
func OnBorder(box grid.View, line grid.Line) {
	border := box.Sub(1, box.H-1, box.W-2, 1)
	border.PrintLine(max(0, border.W-border.LineWidth(line)), 0, line)
}
