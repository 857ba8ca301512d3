package tui

import (
	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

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
