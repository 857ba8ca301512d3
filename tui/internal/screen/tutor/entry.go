package tutor

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// entry is the dialog that takes the keys while a number is typed. The tutor draws it, as a line of the page.
type entry struct {
	ui.Floating
	tutor   *Tutor
	textBox *widget.TextBox
}

// beginEntry starts a new answer with a character or, without one, goes on with the last.
func (t *Tutor) beginEntry(first string) {
	if first != "" || t.attempt.entry == nil {
		t.attempt.entry = &entry{tutor: t, textBox: widget.NewTextBox(first)}
	}
	t.scrollToEnd()
	t.host.Push(t.attempt.entry)
}

func (*entry) Draw(grid.View) {}

func (e *entry) Typed(msg tea.Msg) tea.Cmd {
	e.textBox.Edit(msg)
	return nil
}

func (e *entry) Bindings() []ui.Binding {
	return []ui.Binding{{Keys: "enter", Hint: "check", Do: ui.Command(e.check)}}
}

// check stays open only for an answer that cannot be read.
func (e *entry) check() tea.Cmd {
	t, typed := e.tutor, e.textBox.Value()
	if strings.TrimSpace(typed) == "" {
		t.host.Back()
		return nil
	}
	verdict, err := t.exercise().Judge(course.Response{Typed: typed})
	if err != nil {
		t.respond(figure.Warning, "That cannot be read: "+err.Error()+".", course.Prose{})
		return nil
	}
	t.host.Back()
	if verdict.Right {
		return t.conclude(verdict.Result())
	}
	refusal := "✗ No."
	if verdict.Why.Blocks == nil {
		refusal += " Try again, or press i."
	}
	t.respond(figure.Bad, refusal, verdict.Why)
	return t.note(verdict.Result())
}

// entryLine shows as much of the answer as keeps the cursor in view.
func (t *Tutor) entryLine(v grid.View) grid.Line {
	// The lead takes two cells, and the cursor one.
	const taken = 3
	lead := layout.Bold(figure.Accent, "› ")
	e := t.attempt.entry
	if e == nil {
		return grid.Line{lead, layout.Aside("a number or an expression")}
	}
	if refusal := e.textBox.Refusal(); refusal != "" {
		return grid.Line{lead, layout.Span(figure.Bad, refusal)}
	}
	typed, cursor := []rune(e.textBox.Value()+" "), e.textBox.Cursor()
	first := max(0, cursor-(v.W-taken))
	return grid.Line{
		lead,
		{Text: string(typed[first:cursor])},
		{Text: string(typed[cursor]), Style: grid.Style{Reverse: t.host.IsOnTop(e)}},
		{Text: string(typed[cursor+1:])},
	}
}
