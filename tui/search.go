package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// search is a list that narrows as one types.
type search struct {
	filter *field
	menu   menu
}

func (s *search) typed(msg tea.Msg) tea.Cmd {
	s.filter.update(msg)
	s.menu.chosen = 0
	return nil
}

// ranked lists the items that match by their name, and then by their text.
func ranked[T any](items []T, filter string, describe func(T) (name, text string)) []T {
	var byName, byText []T
	for _, item := range items {
		if name, text := describe(item); matches(filter, name, words.ASCII(name)) {
			byName = append(byName, item)
		} else if matches(filter, name, text, words.ASCII(text)) {
			byText = append(byText, item)
		}
	}
	return append(byName, byText...)
}

// drawList shows the rows, and under them a text about the chosen one.
func (s *search) drawList(v grid.View, title, placeholder string, rows []menuRow, about string) {
	v = v.Inset(max(0, (v.W-100)/2), 0)
	top, bottom := v.SplitTop(v.H - 5)
	entry, list := top.Box(title, "").SplitTop(2)
	s.filter.draw(entry.Inset(1, 0), "› ", placeholder)
	s.menu.draw(list, rows)
	inside := bottom.Box("", "").Inset(1, 0)
	inside.PrintLines(inside.Wrap(grid.Say(figure.Plain, about)))
}
