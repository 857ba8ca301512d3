package reference

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// glossary searches the symbols.
type glossary struct {
	widget.Search
	host  ui.Host
	terms []course.Term
}

// OpenGlossary puts the glossary on top.
func OpenGlossary(host ui.Host) {
	host.Push(&glossary{Search: widget.NewSearch(), host: host, terms: course.Glossary()})
}

func (g *glossary) found() []course.Term {
	return widget.Ranked(g.terms, g.Filter.Value(), func(t course.Term) (name, text string) {
		return t.Symbol + " " + t.Name, t.Meaning
	})
}

func (g *glossary) Bindings() []ui.Binding {
	return []ui.Binding{
		g.Menu.Binding(len(g.found()), nil),
		{Keys: "enter", Hint: "its lesson", Do: ui.Command(g.openLesson)},
	}
}

func (g *glossary) openLesson() tea.Cmd {
	found := g.found()
	if found == nil {
		return nil
	}
	all := course.Builtin()
	at := slices.Index(course.Names(), found[g.Menu.Chosen].Lesson)
	return g.host.Request(ui.Learn{Course: all, Lesson: all[at]})
}

func (g *glossary) Draw(v grid.View) {
	const symbolWidth = 12
	found, about := g.found(), "No symbol matches."
	rows := make([]widget.Row, len(found))
	for i, term := range found {
		rows[i].Text = grid.Line{layout.Bold(figure.Ellipse, layout.Pad(v, term.Symbol, symbolWidth)), {Text: term.Name}}
		if i == g.Menu.Chosen {
			about = words.Capital(term.Meaning)
		}
	}
	g.DrawPage(v, "Glossary", "search, as in lambda or barrier", rows, about)
}
