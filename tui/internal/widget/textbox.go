package widget

import (
	"strings"
	"unicode/utf8"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// TextBox is one line of typed text.
type TextBox struct {
	input textinput.Model
	// isOverfull is set while the last key or paste was refused for its length.
	isOverfull bool
}

// longestField is in characters, and is enough for a path or a set of constraints.
const longestField = 500

// NewTextBox returns a text box with the cursor after its text.
func NewTextBox(text string) *TextBox {
	input := textinput.New()
	input.SetVirtualCursor(false)
	// The terminal pastes by itself; this key would read the host's clipboard.
	input.KeyMap.Paste.SetEnabled(false)
	input.Focus()
	input.SetValue(text)
	return &TextBox{input: input}
}

// Value returns the text.
func (b *TextBox) Value() string { return b.input.Value() }

// Cursor counts the characters before the cursor.
func (b *TextBox) Cursor() int { return b.input.Position() }

// Edit takes a key or a paste. One that does not fit is refused whole, since a part could mean something else.
func (b *TextBox) Edit(msg tea.Msg) {
	text := onOneLine(TypedText(msg))
	b.isOverfull = text != "" && utf8.RuneCountInString(b.Value()+text) > longestField
	if b.isOverfull {
		return
	}
	if _, isPaste := msg.(tea.PasteMsg); isPaste {
		msg = tea.PasteMsg{Content: text}
	}
	b.input, _ = b.input.Update(msg)
}

// onOneLine parts lines by semicolons, as a problem on one line does. With spaces, two constraints could read as one.
func onOneLine(text string) string {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
	return strings.Join(lines, "; ")
}

// Refusal says why the last key or paste was not taken, or is empty.
func (b *TextBox) Refusal() string {
	if !b.isOverfull {
		return ""
	}
	return "✗ too long: " + words.Count(longestField, "character") + " at most"
}

// Draw shows the text after a lead, shifted so that the cursor stays in view.
func (b *TextBox) Draw(v grid.View, lead, placeholder string) {
	leadWidth := v.Print(0, 0, lead, grid.Strong(figure.Accent))
	_, v = v.SplitLeft(leadWidth)
	if refusal := b.Refusal(); refusal != "" {
		v.Print(0, 0, refusal, grid.In(figure.Bad))
		return
	}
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
