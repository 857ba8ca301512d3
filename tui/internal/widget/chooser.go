package widget

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Option is one of the things that [Choose] offers.
type Option struct{ Group, Name, About string }

// chooser is a dialog that picks one of some options, which typing narrows down.
type chooser struct {
	ui.Floating
	Search
	host    ui.Host
	title   string
	options []Option
	chosen  func(name string) tea.Cmd
}

// Choose opens a dialog, and calls chosen with the name of the option that the user takes.
func Choose(host ui.Host, title string, options []Option, chosen func(name string) tea.Cmd) {
	host.Push(&chooser{Search: NewSearch(), host: host, title: title, options: options, chosen: chosen})
}

func (c *chooser) found() []Option {
	return Ranked(c.options, c.Filter.Value(), func(o Option) (string, string) { return o.Name, o.About })
}

func (c *chooser) accept() tea.Cmd {
	found := c.found()
	if found == nil {
		return nil
	}
	c.host.Back()
	return c.chosen(found[c.Menu.Chosen].Name)
}

func (c *chooser) Bindings() []ui.Binding {
	return []ui.Binding{
		c.Menu.Binding(len(c.found()), nil),
		{Keys: "enter", Hint: "choose", Do: ui.Command(c.accept)},
	}
}

func (c *chooser) Pointed(msg tea.MouseMsg) tea.Cmd { return c.Menu.OpenClicked(msg, c.accept) }

func (c *chooser) Draw(v grid.View) {
	const width, nameWidth = 74, 18
	height := min(len(c.options)+filterHeight, v.H-borders)
	inside := DialogBox(v, c.title, width, height)
	var rows []Row
	for _, o := range c.found() {
		rows = append(rows, Row{o.Group, Named(inside, o.Name, nameWidth, o.About)})
	}
	c.drawList(inside, "type to filter", rows)
}
