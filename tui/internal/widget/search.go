package widget

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// Search is a menu that narrows as one types. A screen that embeds it is a [ui.Typist].
type Search struct {
	Filter *TextBox
	Menu   Menu
}

// NewSearch returns one with an empty filter.
func NewSearch() Search { return Search{Filter: NewTextBox("")} }

// Typed implements [ui.Typist].
func (s *Search) Typed(msg tea.Msg) tea.Cmd {
	s.Filter.Edit(msg)
	s.Menu.Chosen = 0
	return nil
}

// DrawPage fills a screen with the filter, the rows, and under them a text about the chosen one.
func (s *Search) DrawPage(v grid.View, title, placeholder string, rows []Row, about string) {
	const width, aboutHeight = 100, 5
	v = layout.Column(v, width)
	top, bottom := v.SplitTop(v.H - aboutHeight)
	s.drawList(top.Box(title, ""), placeholder, rows)
	layout.Write(bottom.Box("", "").Inset(1, 0), figure.Plain, about)
}

// filterHeight counts the filter's line and the blank one under it.
const filterHeight = 2

func (s *Search) drawList(v grid.View, placeholder string, rows []Row) {
	entry, list := v.SplitTop(filterHeight)
	s.Filter.Draw(entry.Inset(1, 0), "› ", placeholder)
	s.Menu.Draw(list, rows)
}

// Ranked lists the items that match a filter by their name, and then those that match with their text.
// A symbol also matches by its spelling in ASCII.
func Ranked[T any](items []T, filter string, describe func(T) (name, text string)) []T {
	var byName, byText []T
	for _, item := range items {
		name, text := describe(item)
		if Matches(filter, name, words.ASCII(name)) {
			byName = append(byName, item)
		} else if Matches(filter, name, text, words.ASCII(text)) {
			byText = append(byText, item)
		}
	}
	return append(byName, byText...)
}

// Matches reports whether every word of a filter is in one of the texts, whatever the case.
func Matches(filter string, texts ...string) bool {
	all := strings.ToLower(strings.Join(texts, " "))
	for word := range strings.FieldsSeq(strings.ToLower(filter)) {
		if !strings.Contains(all, word) {
			return false
		}
	}
	return true
}
