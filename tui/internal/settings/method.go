// Package settings has the dialogs that choose a method and edit its parameters.
package settings

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Changed is called with each configuration that the user chooses.
type Changed func(algorithms.Config) tea.Cmd

// methodDialog chooses a method.
type methodDialog struct {
	ui.Floating
	host    ui.Host
	methods []*algorithms.Method
	menu    widget.Menu
	changed Changed
}

// ChooseMethod opens the list of methods at the present one. The choice comes with its default parameters.
func ChooseMethod(host ui.Host, now algorithms.Config, changed Changed) {
	d := &methodDialog{host: host, methods: algorithms.Methods(), changed: changed}
	d.menu.Chosen = slices.IndexFunc(d.methods, func(m *algorithms.Method) bool { return m.Name == now.Method.Name })
	host.Push(d)
}

func (d *methodDialog) Bindings() []ui.Binding {
	return []ui.Binding{
		d.menu.Binding(len(d.methods), nil),
		{Keys: "home", Do: ui.Effect(func() { d.menu.Chosen = 0 })},
		{Keys: "end", Do: ui.Effect(func() { d.menu.Chosen = len(d.methods) - 1 })},
		{Keys: "enter", Hint: "run", Help: "run the method", Do: ui.Command(d.choose)},
	}
}

func (d *methodDialog) choose() tea.Cmd {
	d.host.Back()
	return d.changed(algorithms.Config{Method: d.methods[d.menu.Chosen]})
}

func (d *methodDialog) Pointed(msg tea.MouseMsg) tea.Cmd { return d.menu.OpenClicked(msg, d.choose) }

func (d *methodDialog) Draw(v grid.View) {
	const width, nameWidth, aboutHeight = 78, 22, 5
	inside := widget.DialogBox(v, "Method", width, len(d.methods)+aboutHeight)
	list, about := inside.SplitTop(inside.H - aboutHeight)
	rows := make([]widget.Row, len(d.methods))
	for i, method := range d.methods {
		section := cmp.Or(method.Section, "outside the book's theory")
		rows[i].Text = widget.Named(list, method.Name, nameWidth, section)
	}
	d.menu.Draw(list, rows)
	method := d.methods[d.menu.Chosen]
	about = about.Sub(1, 1, about.W-2, about.H)
	about.PrintLines(about.Wrap(grid.Line{
		{Text: "It " + method.Summary + ".\n"},
		layout.Span(figure.Quiet, "Needs "+method.Needs+"."),
	}))
}
