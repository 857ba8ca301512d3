package cli

import (
	"strings"
	"unicode/utf8"

	"charm.land/lipgloss/v2"
)

// columnGap is the least space between two columns.
const columnGap = 2

// table aligns rows in columns. It makes their cells plain in place.
func (c *console) table(rows [][]string) string {
	for _, row := range rows {
		for i, cell := range row {
			row[i] = c.plain(cell)
		}
	}
	widths := columnWidths(rows)
	var out strings.Builder
	for _, row := range rows {
		// Padding is written only before a cell, so that no line ends in spaces.
		padding := 0
		for i, cell := range row {
			if cell != "" {
				out.WriteString(strings.Repeat(" ", padding))
				out.WriteString(cell)
				padding = 0
			}
			padding += max(0, widths[i]+columnGap-width(cell))
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// columnWidths does not count the last cell of a row, which has nothing to push aside.
func columnWidths(rows [][]string) []int {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if i < len(row)-1 {
				widths[i] = max(widths[i], width(cell))
			}
		}
	}
	return widths
}

// width counts cells of the screen. Most texts are ASCII, for which that is quick.
func width(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return lipgloss.Width(text)
}
