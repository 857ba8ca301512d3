package widget

import (
	"errors"
	"fmt"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
)

// borders counts the cells that a box takes from a width or a height.
const borders = 2

// DialogBox dims a view, clears a box in its middle, and returns the inside, which has the given size.
func DialogBox(v grid.View, title string, width, height int) grid.View {
	v.Restyle(func(s *grid.Style) { s.Ink, s.Bold, s.Paper = figure.Faint, false, 0 })
	return v.Centred(width+borders, height+borders).Box(title, "")
}

// Question is what a [Prompt] asks.
type Question struct {
	Title, About string
	// Text is what the text box holds at first.
	Text string
	// Refusal, if not nil, is shown in place of About until the user types.
	Refusal error
	// Accept gets the answer after the prompt has closed. An error opens it again.
	Accept func(answer string) (tea.Cmd, error)
}

// Prompt is a dialog that asks for one line.
type Prompt struct {
	ui.Floating
	host     ui.Host
	question Question
	textBox  *TextBox
}

// Ask opens a prompt.
func Ask(host ui.Host, q Question) *Prompt {
	p := &Prompt{host: host, question: q, textBox: NewTextBox(q.Text)}
	host.Push(p)
	return p
}

// Bindings implements [ui.Screen].
func (p *Prompt) Bindings() []ui.Binding {
	return []ui.Binding{{Keys: "enter", Hint: "accept", Do: ui.Command(p.submit)}}
}

func (p *Prompt) submit() tea.Cmd {
	p.host.Back()
	cmd, err := p.question.Accept(strings.TrimSpace(p.textBox.Value()))
	if err != nil {
		p.reopen(err)
	}
	return cmd
}

// reopen asks again, with the text as it was typed.
func (p *Prompt) reopen(refusal error) {
	p.question.Refusal = refusal
	p.host.Push(p)
}

// Typed implements [ui.Typist].
func (p *Prompt) Typed(msg tea.Msg) tea.Cmd {
	p.question.Refusal = nil
	p.textBox.Edit(msg)
	return nil
}

// Draw implements [ui.Screen].
func (p *Prompt) Draw(v grid.View) {
	inside := DialogBox(v, p.question.Title, 64, 7).Inset(1, 0)
	p.textBox.Draw(inside.Sub(0, 1, inside.W, 1), "› ", "")
	_, below := inside.SplitTop(3)
	if refusal := p.question.Refusal; refusal != nil {
		layout.Write(below, figure.Bad, "✗ "+refusal.Error())
	} else {
		layout.Write(below, figure.Quiet, p.question.About)
	}
}

// Writer takes what it needs from the screens, and returns the writing of a file, which may run on any goroutine.
type Writer func(path string, replace bool) (write func() error)

// AskToWrite asks for a file's name, and again before it replaces one. It supplies the question's Accept.
func AskToWrite(host ui.Host, q Question, writer Writer) {
	var prompt *Prompt
	confirmed := ""
	written := func(path string, err error) {
		switch {
		case err == nil:
			host.Tell(figure.Good, "✓ Wrote "+path)
		case errors.Is(err, textfile.ErrExists):
			confirmed = path
			prompt.reopen(OfferToReplace(err))
		default:
			prompt.reopen(err)
		}
	}
	q.Accept = func(path string) (tea.Cmd, error) {
		write := writer(path, path == confirmed)
		return ui.Background(func() ui.Continuation {
			err := write()
			return ui.Finally(func() { written(path, err) })
		}), nil
	}
	prompt = Ask(host, q)
}

// OfferToReplace adds the way on to the refusal of a file that exists.
func OfferToReplace(exists error) error {
	return fmt.Errorf("%w; press enter again to replace it", exists)
}
