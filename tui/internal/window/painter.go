package window

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/tui/internal/grid"
)

// Painter brings a terminal up to date by rewriting the rows that have changed.
type Painter struct {
	rows  []string
	width int
}

// Changes returns what turns the last frame into this one. After a change of size it starts afresh.
func (p *Painter) Changes(frame *grid.Grid) string {
	var out strings.Builder
	rows := strings.Split(frame.String(), "\n")
	width := frame.View().W
	if len(rows) != len(p.rows) || width != p.width {
		out.WriteString(ansi.EraseEntireScreen)
		p.rows = make([]string, len(rows))
	}
	for i, row := range rows {
		if row != p.rows[i] {
			out.WriteString(ansi.CursorPosition(1, i+1) + ansi.EraseEntireLine + row)
		}
	}
	p.rows, p.width = rows, width
	return out.String()
}
