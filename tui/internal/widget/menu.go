// Package widget has the controls that screens share: menus, fields, searches and small dialogs.
package widget

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Menu is a choice among rows. Its owner supplies the rows each time that it is drawn.
type Menu struct {
	// Chosen is the index of a row.
	Chosen int

	offset int
	// place is where the menu was last drawn, and rowAt gives the row on each of its lines.
	place grid.Rect
	rowAt []int
}

// noRow stands in [Menu.rowAt] for a line that names a group.
const noRow = -1

// Row is one choice. Consecutive rows of one Group stand under its name.
type Row struct {
	Group string
	Text  grid.Line
}

// Binding moves the choice among so many rows, and then calls moved unless that is nil.
func (m *Menu) Binding(count int, moved func() tea.Cmd) ui.Binding {
	move := func(sign int) tea.Cmd {
		m.Chosen = ui.Cycle(m.Chosen, sign, count)
		if moved == nil {
			return nil
		}
		return moved()
	}
	return ui.Binding{Keys: "up down", Shown: "↑↓", Hint: "choose", Help: "choose", Role: ui.UpDown, Do: ui.Signed(move)}
}

// Draw scrolls as little as keeps the chosen row and its neighbours in view.
func (m *Menu) Draw(v grid.View, rows []Row) {
	m.Chosen = max(0, min(m.Chosen, len(rows)-1))
	m.place = v.Rect
	lines, chosenLine := m.layOut(rows)

	showsNext := chosenLine + 2 - v.H
	showsPrevious := chosenLine - 1
	showsLast := len(lines) - v.H
	m.offset = max(m.offset, showsNext)
	m.offset = max(0, min(m.offset, showsPrevious, showsLast))
	// Where there is no room for the neighbours, the chosen row comes first.
	m.offset = max(m.offset, min(chosenLine, chosenLine+1-v.H))

	if rows != nil {
		v.Sub(0, chosenLine-m.offset, v.W, 1).Tint(figure.Chosen)
	}
	v.PrintLines(lines[m.offset:])
	if m.offset < showsLast {
		v.PrintRight(v.H-1, " ↓", grid.In(figure.Accent))
	}
}

// ChosenLine is the line of the view on which the chosen row was last drawn.
func (m *Menu) ChosenLine() int { return slices.Index(m.rowAt, m.Chosen) - m.offset }

// layOut returns the lines of the rows and their groups, and notes which row is on which.
func (m *Menu) layOut(rows []Row) (lines []grid.Line, chosenLine int) {
	m.rowAt = nil
	group := ""
	for i, row := range rows {
		if row.Group != "" && row.Group != group {
			lines = append(lines, grid.Line{layout.Aside(" " + row.Group)})
			m.rowAt = append(m.rowAt, noRow)
		}
		group = row.Group
		mark := "   "
		if i == m.Chosen {
			mark, chosenLine = " ▸ ", len(lines)
		}
		lines = append(lines, append(grid.Line{layout.Bold(figure.Accent, mark)}, row.Text...))
		m.rowAt = append(m.rowAt, i)
	}
	return lines, chosenLine
}

// RowClicked returns the row under a click, if the message is one and there is a row.
func (m *Menu) RowClicked(msg tea.MouseMsg) (row int, found bool) {
	click, isClick := msg.(tea.MouseClickMsg)
	if !isClick || !m.place.Contains(click.X, click.Y) {
		return 0, false
	}
	line := click.Y - m.place.Y + m.offset
	if line >= len(m.rowAt) || m.rowAt[line] == noRow {
		return 0, false
	}
	return m.rowAt[line], true
}

// OpenClicked chooses the row under a click, and then opens it.
func (m *Menu) OpenClicked(msg tea.MouseMsg, open func() tea.Cmd) tea.Cmd {
	row, found := m.RowClicked(msg)
	if !found {
		return nil
	}
	m.Chosen = row
	return open()
}

// Named is the text of a row with a name in a column of its own.
func Named(v grid.View, name string, width int, about string) grid.Line {
	const margins = 4
	about = v.Shorten(about, max(1, v.W-width-margins))
	return grid.Line{layout.Bold(figure.Plain, layout.Pad(v, name, width)), layout.Span(figure.Quiet, about)}
}
