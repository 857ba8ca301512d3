package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
)

type option struct{ group, name, about string }

// chooser is a dialog that picks one of some options, which typing narrows down.
type chooser struct {
	floating
	search
	app     *app
	title   string
	options []option
	chosen  func(name string) tea.Cmd
}

func (a *app) choose(title string, options []option, chosen func(name string) tea.Cmd) tea.Cmd {
	return a.push(&chooser{search: search{filter: newField("")}, app: a, title: title, options: options, chosen: chosen})
}

func (c *chooser) found() []option {
	return ranked(c.options, c.filter.Value(), func(o option) (string, string) { return o.name, o.about })
}

func (c *chooser) accept() tea.Cmd {
	found := c.found()
	if found == nil {
		return nil
	}
	c.app.back()
	return c.chosen(found[c.menu.chosen].name)
}

func (c *chooser) bindings() []binding {
	return []binding{c.menu.moving(len(c.found()), nil), on("enter", "enter", "choose", "", c.accept)}
}

func (c *chooser) pointed(msg tea.MouseMsg) tea.Cmd {
	if c.menu.clicked(msg) {
		return c.accept()
	}
	return nil
}

func (c *chooser) draw(v grid.View) {
	entry, list := openDialog(v, c.title, 74, min(len(c.options)+2, v.H-2)).SplitTop(2)
	c.filter.draw(entry.Inset(1, 0), "› ", "type to filter")
	var rows []menuRow
	for _, o := range c.found() {
		rows = append(rows, menuRow{o.group, named(list, o.name, 18, o.about)})
	}
	c.menu.draw(list, rows)
}
