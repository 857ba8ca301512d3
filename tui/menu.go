package tui

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// menu is a choice among rows, some of which start a group.
type menu struct {
	chosen, offset int
	// place and items map a click to its item.
	place grid.Rect
	items []int
}

type menuRow struct {
	group string
	text  grid.Line
}

func (m *menu) moving(count int, moved func() tea.Cmd) binding {
	return onPair("up down", "↑↓", "choose", "choose", func(sign int) tea.Cmd {
		if m.chosen = (m.chosen + sign + count) % max(count, 1); moved != nil {
			return moved()
		}
		return nil
	})
}

func (m *menu) draw(v grid.View, rows []menuRow) {
	m.chosen = max(0, min(m.chosen, len(rows)-1))
	var lines []grid.Line
	m.place, m.items = v.Rect, nil
	at := 0
	for i, row := range rows {
		if row.group != "" && (i == 0 || rows[i-1].group != row.group) {
			lines, m.items = append(lines, grid.Line{{Text: " " + row.group, Style: grid.Style{Ink: figure.Quiet, Italic: true}}}), append(m.items, -1)
		}
		mark := "   "
		if i == m.chosen {
			mark, at = " ▸ ", len(lines)
		}
		lines, m.items = append(lines, append(grid.Line{{Text: mark, Style: grid.Strong(figure.Accent)}}, row.text...)), append(m.items, i)
	}
	m.offset = max(0, min(max(m.offset, at+2-v.H), at-1, len(lines)-v.H))
	if rows != nil {
		v.Sub(0, at-m.offset, v.W, 1).Tint(figure.Chosen)
	}
	v.PrintLines(lines[m.offset:])
	if m.offset+v.H < len(lines) {
		v.PrintRight(v.H-1, " ↓", grid.In(figure.Accent))
	}
}

// clicked chooses the row under a click, and reports whether there was one.
func (m *menu) clicked(msg tea.MouseMsg) bool {
	mouse := msg.Mouse()
	line := mouse.Y - m.place.Y + m.offset
	if _, is := msg.(tea.MouseClickMsg); !is || !m.place.Contains(mouse.X, mouse.Y) || line >= len(m.items) || m.items[line] < 0 {
		return false
	}
	m.chosen = m.items[line]
	return true
}

// named is a menu row with a name in a column of its own.
func named(v grid.View, name string, width int, about string) grid.Line {
	return grid.Line{{Text: pad(v, name, width), Style: grid.Strong(figure.Plain)}, {Text: v.Shorten(about, max(1, v.W-width-4)), Style: grid.In(figure.Quiet)}}
}

// matches reports whether every word of a filter is in one of the texts.
func matches(filter string, texts ...string) bool {
	all := strings.ToLower(strings.Join(texts, " "))
	for word := range strings.FieldsSeq(strings.ToLower(filter)) {
		if !strings.Contains(all, word) {
			return false
		}
	}
	return true
}
