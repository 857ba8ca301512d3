package tui

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// floating makes a screen a dialog.
type floating struct{}

func (floating) isDialog() {}

// openDialog clears a box in the middle of a view and returns its inside.
func openDialog(v grid.View, title string, w, h int) grid.View {
	v.Restyle(func(s *grid.Style) { s.Ink, s.Bold, s.Paper = figure.Faint, false, 0 })
	return v.Centred(w+2, h+2).Box(title, "")
}

// prompt asks for one line. It stays open while the answer is refused.
type prompt struct {
	floating
	app          *app
	title, about string
	field        *field
	refusal      error
	accept       func(answer string) (tea.Cmd, error)
}

func (a *app) ask(title, about, text string, accept func(string) (tea.Cmd, error)) tea.Cmd {
	return a.push(&prompt{app: a, title: title, about: about, field: newField(text), accept: accept})
}

func (p *prompt) bindings() []binding {
	return []binding{on("enter", "enter", "accept", "", func() tea.Cmd {
		p.app.back()
		cmd, err := p.accept(strings.TrimSpace(p.field.Value()))
		if p.refusal = err; err != nil {
			p.app.push(p)
		}
		return cmd
	})}
}

func (p *prompt) typed(msg tea.Msg) tea.Cmd {
	p.refusal = nil
	p.field.update(msg)
	return nil
}

func (p *prompt) draw(v grid.View) {
	inside := openDialog(v, p.title, 64, 7).Inset(1, 0)
	p.field.draw(inside.Sub(0, 1, inside.W, 1), "› ", "")
	text := grid.Say(figure.Quiet, p.about)
	if p.refusal != nil {
		text = grid.Say(figure.Bad, "✗ "+p.refusal.Error())
	}
	inside.Sub(0, 3, inside.W, 4).PrintLines(inside.Wrap(text))
}
