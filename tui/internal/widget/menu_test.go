package widget

import (
	"path/filepath"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// rowsOf makes a row of each word, which may have a group before a slash.
func rowsOf(names string) []Row {
	var rows []Row
	for word := range strings.FieldsSeq(names) {
		group, name := filepath.Split(word)
		rows = append(rows, Row{strings.TrimSuffix(group, "/"), grid.Say(figure.Plain, name)})
	}
	return rows
}

func drawMenu(t *testing.T, m *Menu, height int, names string) uitest.Frame {
	return uitest.Draw(t, 8, height, func(v grid.View) { m.Draw(v, rowsOf(names)) })
}

func TestAMenuNamesEachGroupOnceAndMarksTheChoice(t *testing.T) {
	f := drawMenu(t, &Menu{Chosen: 2}, 7, "A/a A/b B/c d").Is(" A", "   a", "   b", " B", " ▸ c", "   d")
	uitest.Equal(t, "papers", []figure.Ink{f.StyleAt(7, 4).Paper, f.StyleAt(7, 2).Paper}, []figure.Ink{figure.Chosen, 0})
	uitest.Equal(t, "without rows", drawMenu(t, &Menu{}, 3, "").StyleAt(0, 0).Paper, 0)
	drawMenu(t, &Menu{Chosen: 9}, 3, "a b").Is("   a", " ▸ b")
}

func TestAMenuScrollsToKeepTheNeighboursOfTheChoiceInView(t *testing.T) {
	var m Menu
	for _, c := range []struct {
		chosen int
		want   []string
	}{
		{2, []string{"   a", "   b", " ▸ c", "   d   ↓"}},
		{4, []string{"   c", "   d", " ▸ e", "   f   ↓"}},
		{6, []string{"   d", "   e", "   f", " ▸ g"}},
		{4, []string{"   d", " ▸ e", "   f", "   g"}},
		{3, []string{"   c", " ▸ d", "   e", "   f   ↓"}},
	} {
		m.Chosen = c.chosen
		f := drawMenu(t, &m, 4, "a b c d e f g").Is(c.want...)
		uitest.Equal(t, "the tint", f.StyleAt(f.Find("▸")).Paper, figure.Chosen)
	}
}

func TestAClickFindsItsRowAndNothingElse(t *testing.T) {
	m := Menu{Chosen: 3}
	draw := func(height int) {
		uitest.Draw(t, 20, 12, func(v grid.View) { m.Draw(v.Sub(2, 3, 8, height), rowsOf("A/a A/b B/c B/d")) })
	}
	rowAt := func(msg tea.MouseMsg) int {
		row, found := m.RowClicked(msg)
		if !found {
			return -1
		}
		return row
	}
	click := func(x, y int) int { return rowAt(tea.MouseClickMsg{X: x, Y: y}) }
	draw(8)
	got := []int{click(2, 3), click(2, 4), click(9, 8), click(2, 9), click(1, 4), rowAt(tea.MouseMotionMsg{X: 2, Y: 4})}
	uitest.Equal(t, "rows", got, []int{-1, 0, 3, -1, -1, -1})
	draw(2)
	uitest.Equal(t, "after scrolling", click(2, 3), 2)
}

func TestTheArrowsGoRoundAMenuAndTellOfIt(t *testing.T) {
	var m Menu
	var visited []int
	b := m.Binding(3, func() tea.Cmd {
		visited = append(visited, m.Chosen)
		return nil
	})
	for _, which := range []int{0, 1, 1} {
		b.Do(which)
	}
	uitest.Equal(t, "visited", visited, []int{2, 0, 1})
}

func TestANamedRowShortensItsDescription(t *testing.T) {
	got := uitest.Texts([]grid.Line{Named(uitest.View(16, 1), "ab", 6, "a description")})
	uitest.Equal(t, "row", got, []string{"ab    a des…"})
}

func TestAFieldKeepsItsCursorInView(t *testing.T) {
	for _, c := range []struct {
		text, keys, want string
		cursor           int
	}{
		{"", "", ">  hint", 2},
		{"abc", "", "> abc", 5},
		{"abc", "left left", "> abc", 3},
		{"abcdefghij", "", "> fghij", 7},
		{"abcdefghij", "home x", "> xabcde", 3},
	} {
		textBox := NewTextBox(c.text)
		for name := range strings.FieldsSeq(c.keys) {
			textBox.Edit(uitest.Key(name))
		}
		f := uitest.Draw(t, 8, 1, func(v grid.View) { textBox.Draw(v, "> ", "hint") })
		uitest.Equal(t, "text", strings.TrimRight(f.Text(), " "), c.want)
		uitest.Equal(t, "the cursor of "+c.want, f.StyleAt(c.cursor, 0).Reverse, true)
	}
}

func TestScrollingGoesByLinesAndPages(t *testing.T) {
	offset := 0
	h := uitest.NewHost(t)
	h.Push(&uitest.Stub{Paint: func(grid.View) {}, Keys: func() []ui.Binding { return Scrolling(&offset) }})
	h.Keys("pgdown pgdown pgup down j j k")
	uitest.Equal(t, "offset", offset, 12)
}

func TestTheKeysOfAnswers(t *testing.T) {
	uitest.Equal(t, "options", OptionKeys(3), "1 2 3")
	first := ""
	b := NumberOpeners(func(key string) { first = key })
	which, _ := b.Match("√")
	b.Do(which)
	uitest.Equal(t, "the opening", first, "√")
}
