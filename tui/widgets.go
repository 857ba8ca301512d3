package tui

import (
	"strings"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// menu is a choice among rows, some of which start a group.
type menu struct {
	chosen, offset int
	// place and items map a click to its item.
	place grid.Rect
	items []int
}

type menuRow struct {
	group string
	text  grid.Line
}

func (m *menu) moving(count int, moved func() tea.Cmd) binding {
	return onPair("up down", "↑↓", "choose", "choose", func(sign int) tea.Cmd {
		if m.chosen = (m.chosen + sign + count) % max(count, 1); moved != nil {
			return moved()
		}
		return nil
	})
}

func (m *menu) draw(v grid.View, rows []menuRow) {
	m.chosen = max(0, min(m.chosen, len(rows)-1))
	var lines []grid.Line
	m.place, m.items = v.Rect, nil
	at := 0
	for i, row := range rows {
		if row.group != "" && (i == 0 || rows[i-1].group != row.group) {
			lines, m.items = append(lines, grid.Line{{Text: " " + row.group, Style: grid.Style{Ink: figure.Quiet, Italic: true}}}), append(m.items, -1)
		}
		mark := "   "
		if i == m.chosen {
			mark, at = " ▸ ", len(lines)
		}
		lines, m.items = append(lines, append(grid.Line{{Text: mark, Style: grid.Strong(figure.Accent)}}, row.text...)), append(m.items, i)
	}
	m.offset = max(0, min(max(m.offset, at+2-v.H), at-1, len(lines)-v.H))
	if rows != nil {
		v.Sub(0, at-m.offset, v.W, 1).Tint(figure.Chosen)
	}
	v.PrintLines(lines[m.offset:])
	if m.offset+v.H < len(lines) {
		v.PrintRight(v.H-1, " ↓", grid.In(figure.Accent))
	}
}

// clicked chooses the row under a click, and reports whether there was one.
func (m *menu) clicked(msg tea.MouseMsg) bool {
	mouse := msg.Mouse()
	line := mouse.Y - m.place.Y + m.offset
	if _, is := msg.(tea.MouseClickMsg); !is || !m.place.Contains(mouse.X, mouse.Y) || line >= len(m.items) || m.items[line] < 0 {
		return false
	}
	m.chosen = m.items[line]
	return true
}

// named is a menu row with a name in a column of its own.
func named(v grid.View, name string, width int, about string) grid.Line {
	return grid.Line{{Text: pad(v, name, width), Style: grid.Strong(figure.Plain)}, {Text: v.Shorten(about, max(1, v.W-width-4)), Style: grid.In(figure.Quiet)}}
}

// matches reports whether every word of a filter is in one of the texts.
func matches(filter string, texts ...string) bool {
	all := strings.ToLower(strings.Join(texts, " "))
	for word := range strings.FieldsSeq(strings.ToLower(filter)) {
		if !strings.Contains(all, word) {
			return false
		}
	}
	return true
}

// field is one line of typed text.
type field struct{ textinput.Model }

func newField(text string) *field {
	f := &field{textinput.New()}
	f.SetVirtualCursor(false)
	// The terminal pastes by itself; this key would read the host's clipboard.
	f.KeyMap.Paste.SetEnabled(false)
	f.CharLimit = 500
	f.Focus()
	f.SetValue(text)
	return f
}

func (f *field) update(msg tea.Msg) { f.Model, _ = f.Update(msg) }

func (f *field) draw(v grid.View, prompt, placeholder string) {
	_, v = v.SplitLeft(v.Print(0, 0, prompt, grid.Strong(figure.Accent)))
	if f.Value() == "" {
		v.Print(1, 0, placeholder, grid.Style{Ink: figure.Quiet, Italic: true})
	}
	column := v.Width(string([]rune(f.Value())[:f.Position()]))
	shift := max(0, column-v.W+1)
	v.Print(-shift, 0, f.Value(), grid.Style{})
	drawCursor(v, column-shift, 0)
}

func drawCursor(v grid.View, x, y int) {
	v.Sub(x, y, 1, 1).Restyle(func(s *grid.Style) { s.Reverse = true })
}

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
