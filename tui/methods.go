package tui

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// methodDialog chooses a method.
type methodDialog struct {
	floating
	app    *app
	menu   menu
	chosen func(algorithms.Config) tea.Cmd
}

func (a *app) chooseMethod(now algorithms.Config, chosen func(algorithms.Config) tea.Cmd) tea.Cmd {
	return a.push(&methodDialog{app: a, menu: menu{chosen: slices.Index(algorithms.Methods(), now.Method)}, chosen: chosen})
}

func (d *methodDialog) bindings() []binding {
	return []binding{d.menu.moving(len(algorithms.Methods()), nil), onPair("home end", "", "", "", func(sign int) tea.Cmd {
		d.menu.chosen = max(0, sign*(len(algorithms.Methods())-1))
		return nil
	}), on("enter", "enter", "run", "run the method", d.choose)}
}

func (d *methodDialog) choose() tea.Cmd {
	d.app.back()
	return d.chosen(algorithms.Config{Method: algorithms.Methods()[d.menu.chosen]})
}

func (d *methodDialog) pointed(msg tea.MouseMsg) tea.Cmd {
	if d.menu.clicked(msg) {
		return d.choose()
	}
	return nil
}

func (d *methodDialog) draw(v grid.View) {
	methods := algorithms.Methods()
	inside := openDialog(v, "Method", 78, len(methods)+5)
	list, about := inside.SplitTop(inside.H - 5)
	rows := make([]menuRow, len(methods))
	for i, method := range methods {
		rows[i].text = named(list, method.Name, 22, cmp.Or(method.Section, "outside the book's theory"))
	}
	d.menu.draw(list, rows)
	method := methods[d.menu.chosen]
	about = about.Sub(1, 1, about.W-2, about.H)
	about.PrintLines(about.Wrap(grid.Line{{Text: "It " + method.Summary + ".\n"}, {Text: "Needs " + method.Needs + ".", Style: grid.In(figure.Quiet)}}))
}
