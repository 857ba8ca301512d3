package layout

import "github.com/dikin/dikin/tui/internal/grid"

// The first column of a table gives way down to usualNameWidth before a spare
// column is dropped, and after that down to leastNameWidth.
const usualNameWidth, leastNameWidth = 20, 4

// Align pads a table's cells in place: the first column on the right, the others on
// the left. To fit the view, it narrows the first and empties the spare ones in turn.
func Align(v grid.View, table [][]string, spare []int) {
	widths := fittedWidths(v, table, spare)
	for _, row := range table {
		row[0] = Pad(v, row[0], widths[0])
		for i := 1; i < len(row); i++ {
			if widths[i] == 0 {
				row[i] = ""
			}
			row[i] = spaces(widths[i]-v.Width(row[i])) + row[i]
		}
	}
}

func fittedWidths(v grid.View, table [][]string, spare []int) []int {
	const gap = 2
	widths := make([]int, len(table[0]))
	for _, row := range table {
		for i, cell := range row {
			widths[i] = max(widths[i], v.Width(cell)+gap)
		}
	}
	excess := -v.W
	for _, width := range widths {
		excess += width
	}
	namesCanGive := max(0, widths[0]-usualNameWidth)
	for _, i := range spare {
		if excess > namesCanGive {
			excess -= widths[i]
			widths[i] = 0
		}
	}
	widths[0] = max(leastNameWidth, widths[0]-max(0, excess))
	return widths
}
