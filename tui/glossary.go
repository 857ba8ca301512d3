package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// glossary searches the symbols.
type glossary struct {
	app   *app
	terms []course.Term
	search
}

func (a *app) openGlossary() tea.Cmd {
	return a.push(&glossary{a, course.Glossary(), search{filter: newField("")}})
}

func (g *glossary) found() []course.Term {
	return ranked(g.terms, g.filter.Value(), func(t course.Term) (string, string) { return t.Symbol + " " + t.Name, t.Meaning })
}

func (g *glossary) bindings() []binding {
	found := g.found()
	return []binding{g.menu.moving(len(found), nil), on("enter", "enter", "its lesson", "", func() tea.Cmd {
		if found == nil {
			return nil
		}
		all := course.Builtin()
		return g.app.learn(launch.Learn{Course: all, Lesson: all[slices.Index(course.Names(), found[g.menu.chosen].Lesson)]})
	})}
}

func (g *glossary) draw(v grid.View) {
	found, about := g.found(), "No symbol matches."
	rows := make([]menuRow, len(found))
	for i, term := range found {
		rows[i].text = grid.Line{{Text: pad(v, term.Symbol, 12), Style: grid.Strong(figure.Ellipse)}, {Text: term.Name}}
		if i == g.menu.chosen {
			about = words.Capital(term.Meaning)
		}
	}
	g.drawList(v, "Glossary", "search, as in lambda or barrier", rows, about)
}
