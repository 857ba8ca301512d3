package widget

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestAPasteBecomesPlainText(t *testing.T) {
	for pasted, want := range map[string]string{
		"a\nb":                        "a\nb",
		"a\rb":                        "a\nb",
		"a\r\nb":                      "a\nb",
		"a\x1b[27;5;106~b":            "a\nb",
		"a\r\x1b[27;5;106~b":          "a\nb",
		"a\x1b[106;5ub":               "a\nb",
		"a\x1b[13ub":                  "a\nb",
		"a\x1b[27;2;65~b":             "aAb",
		"a\x1b[27;5;105~b":            "a    b",
		"\x1b[1;31mx\x1b[m ≤ λ\a\x00": "x ≤ λ",
		"x[27;5;106~":                 "x[27;5;106~",
	} {
		uitest.Equal(t, pasted, TypedText(tea.PasteMsg{Content: pasted}), want)
	}
}

func TestPastedLinesStayApartInATextBox(t *testing.T) {
	b := NewTextBox("")
	b.Edit(tea.PasteMsg{Content: "x <= 1\r\n\r\n-y <= 0\r\n"})
	uitest.Equal(t, "the text", b.Value(), "x <= 1; -y <= 0")
}

func TestATextBoxRefusesWholeWhatDoesNotFit(t *testing.T) {
	b := NewTextBox("1")
	frame := func() uitest.Frame { return uitest.Draw(t, 60, 1, func(v grid.View) { b.Draw(v, "", "") }) }
	b.Edit(tea.PasteMsg{Content: strings.Repeat("λ", 500)})
	uitest.Equal(t, "the text", b.Value(), "1")
	frame().Shows("too long: 500 characters at most")
	b.Edit(tea.PasteMsg{Content: strings.Repeat("λ", 499)})
	frame().Hides("too long").Shows("λλλ")
	b.Edit(uitest.Key("x"))
	frame().Shows("too long")
	b.Edit(uitest.Key("backspace"))
	frame().Hides("too long")
}
