package tui

import (
	"strings"

	"github.com/dikin/dikin/tui/internal/grid"
)

// columned pads a table's cells: the first column on the right, the others on
// the left. To fit, it narrows the first and then empties the spare ones in turn.
func columned(v grid.View, table [][]string, spare []int) [][]string {
	widths := make([]int, len(table[0]))
	for _, row := range table {
		for i, cell := range row {
			widths[i] = max(widths[i], v.Width(cell)+2)
		}
	}
	excess := func() int {
		total := -v.W
		for _, width := range widths {
			total += width
		}
		return total
	}
	for _, i := range spare {
		if excess() > max(0, widths[0]-20) {
			widths[i] = 0
		}
	}
	widths[0] = max(4, widths[0]-max(0, excess()))
	for _, row := range table {
		row[0] = pad(v, row[0], widths[0])
		for i := 1; i < len(row); i++ {
			if widths[i] == 0 {
				row[i] = ""
			}
			row[i] = strings.Repeat(" ", max(0, widths[i]-v.Width(row[i]))) + row[i]
		}
	}
	return table
}

func joined(cells []string) string { return strings.Join(cells, "") }
