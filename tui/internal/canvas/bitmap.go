package canvas

import "github.com/dikin/dikin/tui/internal/grid"

// Bitmap writes rows of marks as rows of text, with a dot for each mark. In ASCII a cell with any dot is a #.
func Bitmap(marks [][]bool, theme *grid.Theme) []string {
	var rows []string
	for top := 0; top < len(marks); top += dotsDown {
		cells := make([]dotCell, (len(marks[top])+dotsAcross-1)/dotsAcross)
		for y, row := range marks[top:min(top+dotsDown, len(marks))] {
			for x, isMarked := range row {
				if isMarked {
					cells[x/dotsAcross].bits |= brailleBits[y][x%dotsAcross]
				}
			}
		}
		rows = append(rows, bitmapRow(cells, theme))
	}
	return rows
}

func bitmapRow(cells []dotCell, theme *grid.Theme) string {
	chars := make([]rune, len(cells))
	for i, c := range cells {
		switch {
		case c.bits == 0:
			chars[i] = ' '
		case theme.ASCII:
			chars[i] = '#'
		default:
			chars[i] = c.braille()
		}
	}
	return string(chars)
}
