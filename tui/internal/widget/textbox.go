package widget

import (
	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// TextBox is one line of typed text.
type TextBox struct{ input textinput.Model }

// longestField is in characters, and is enough for a path or a set of constraints.
const longestField = 500

// NewTextBox returns a text box with the cursor after its text.
func NewTextBox(text string) *TextBox {
	input := textinput.New()
	input.SetVirtualCursor(false)
	// The terminal pastes by itself; this key would read the host's clipboard.
	input.KeyMap.Paste.SetEnabled(false)
	input.CharLimit = longestField
	input.Focus()
	input.SetValue(text)
	return &TextBox{input}
}

// Value returns the text.
func (b *TextBox) Value() string { return b.input.Value() }

// Cursor counts the characters before the cursor.
func (b *TextBox) Cursor() int { return b.input.Position() }

// Edit takes a key or a paste.
func (b *TextBox) Edit(msg tea.Msg) { b.input, _ = b.input.Update(msg) }

// Draw shows the text after a lead, shifted so that the cursor stays in view.
func (b *TextBox) Draw(v grid.View, lead, placeholder string) {
	leadWidth := v.Print(0, 0, lead, grid.Strong(figure.Accent))
	_, v = v.SplitLeft(leadWidth)
	text := b.Value()
	if text == "" {
		v.PrintLine(1, 0, grid.Line{layout.Aside(placeholder)})
	}
	column := v.Width(string([]rune(text)[:b.Cursor()]))
	shift := max(0, column-v.W+1)
	v.Print(-shift, 0, text, grid.Style{})
	DrawCursor(v, column-shift, 0)
}

// DrawCursor marks the cell where typing goes.
func DrawCursor(v grid.View, x, y int) {
	v.Sub(x, y, 1, 1).Restyle(func(s *grid.Style) { s.Reverse = true })
}
