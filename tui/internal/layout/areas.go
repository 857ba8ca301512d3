package layout

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Column returns the middle of a view, at most so wide, since long lines are hard to read.
func Column(v grid.View, width int) grid.View { return v.Inset(max(0, (v.W-width)/2), 0) }

// SideWidth is the width of a pane beside a picture: two fifths of the whole, within bounds.
func SideWidth(whole, least, most int) int { return max(least, min(whole*2/5, most)) }

// Share returns where one of so many equal parts of a length starts, and how long it is.
// The parts fill the length exactly.
func Share(length, index, count int) (start, size int) {
	start = index * length / count
	end := (index + 1) * length / count
	return start, end - start
}

// Tiles divides a view into parts, each as large a picture as can be.
func Tiles(v grid.View, count int) []grid.View {
	columns := bestColumns(v, count)
	rows := rowsFor(count, columns)
	tiles := make([]grid.View, count)
	for i := range tiles {
		column, row := i%columns, i/columns
		across := columns
		if row == rows-1 && count < 4 {
			// Among so few, a gap in the last row would stand out.
			across = count - row*columns
		}
		x, width := Share(v.W, column, across)
		y, height := Share(v.H, row, rows)
		tiles[i] = v.Sub(x, y, width, height)
	}
	return tiles
}

func rowsFor(count, columns int) int { return (count + columns - 1) / columns }

// bestColumns makes the shorter side of a tile longest. A row counts as two and a half columns.
func bestColumns(v grid.View, count int) int {
	height := 5 * v.H / 2
	best, longest := 1, 0
	for columns := 1; columns <= count; columns++ {
		side := min(v.W/columns, height/rowsFor(count, columns))
		if side > longest {
			best, longest = columns, side
		}
	}
	return best
}

// Computing fills an area with a box that says so.
func Computing(area grid.View) {
	area.Box("", "").Centred(12, 1).Print(0, 0, "computing…", grid.In(figure.Quiet))
}
