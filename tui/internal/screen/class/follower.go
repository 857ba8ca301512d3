package class

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/prose"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// follower is the screen that shows a student what the lecturer shows. It computes no run of its own.
type follower struct {
	student     *Student
	mirror      exhibit.Mirror
	isConcealed bool
	// poll is the open question, and answer the student's, if they have given one.
	poll   *classroom.Poll
	answer *classroom.Answer
	// entry is the prompt of the last typed answer.
	entry *widget.Prompt
}

func (f *follower) catchUp(stage classroom.Stage) tea.Cmd {
	f.isConcealed = stage.Concealed
	return f.mirror.Show(f.student.ctx, f.student.host, stage.State, stage.Shadow)
}

// Conceals implements [ui.Concealer]: the student sees no more than the lecturer shows.
func (f *follower) Conceals() bool { return f.isConcealed }

// Exhibit implements [exhibit.Holder].
func (f *follower) Exhibit() exhibit.Exhibit { return f.mirror.Exhibit }

// isAsked reports a question that can still be answered.
func (f *follower) isAsked() bool { return f.poll != nil && !f.poll.Revealed }

func (f *follower) Bindings() []ui.Binding {
	var all []ui.Binding
	if f.isAsked() {
		all = f.answerKeys()
	}
	if f.Exhibit() == nil {
		return all
	}
	// Any key that tries to work the picture takes a copy of it, unless it might be meant for a question.
	keys := "E"
	if f.poll == nil {
		keys = "E e enter left right"
	}
	return append(all, ui.Binding{
		Keys: keys, Shown: "E", Hint: "explore", Help: "break away with a copy of this; F comes back",
		Do: ui.Command(f.Exhibit().Enlarge),
	})
}

func (f *follower) answerKeys() []ui.Binding {
	answer := ui.Binding{Hint: "answer", Help: "answer the question"}
	if f.poll.Exercise.Form().Manner != course.ByChoosing {
		answer.Keys = "enter"
		answer.Do = ui.Effect(func() { f.beginEntry("") })
		return []ui.Binding{answer, widget.NumberOpeners(f.beginEntry)}
	}
	answer.Keys, answer.Shown = widget.OptionKeys(len(f.poll.Choices())), "1 2 …"
	answer.Do = func(option int) tea.Cmd {
		_ = f.reply(f.poll, course.Response{Option: option}) // Only the options have keys.
		return nil
	}
	return []ui.Binding{answer}
}

func (f *follower) beginEntry(first string) {
	poll := f.poll
	accept := func(typed string) (tea.Cmd, error) { return nil, f.reply(poll, course.Response{Typed: typed}) }
	question := widget.Question{Title: "Your answer", About: poll.Exercise.Question.Text(), Text: first, Accept: accept}
	f.entry = widget.Ask(f.student.host, question)
}

func (f *follower) reply(poll *classroom.Poll, response course.Response) error {
	answer, err := f.student.seat.Class.Answer(f.student.member, poll, response)
	if err != nil {
		return err
	}
	if poll == f.poll {
		f.answer = &answer
	}
	return nil
}

func (f *follower) Draw(v grid.View) {
	const leastPollWidth, leastExhibitWidth = 40, 30
	shown := f.Exhibit()
	if f.poll != nil {
		var left grid.View
		left, v = v.SplitLeft(max(leastPollWidth, v.W/3))
		f.drawPoll(left)
		if v.W < leastExhibitWidth {
			return
		}
	}
	switch {
	case shown == nil:
		const waiting = "The lecturer's screen will appear here. " +
			"Until then, esc leads to the course and the explorer, and F comes back."
		layout.Write(v.Box("", "").Centred(46, 4), figure.Quiet, waiting)
	case f.poll != nil:
		shown.DrawBeside(v)
	default:
		shown.Draw(v)
	}
}

func (f *follower) drawPoll(box grid.View) {
	inside := box.Box("A question for the class", "").Inset(1, 0)
	var options []grid.Line
	for i := range f.poll.Choices() {
		options = append(options, choiceLines(inside, f.poll, i)...)
	}
	question := layout.Spaced(prose.Lines(inside, f.poll.Exercise.Question), options, inside.Wrap(f.verdict()))
	inside.PrintLines(prose.WithContext(inside, f.poll.Prose, question))
}

func (f *follower) verdict() grid.Line {
	switch {
	case f.poll.Revealed && f.answer != nil && f.answer.Right:
		return grid.Say(figure.Good, "✓ Your answer, "+f.answer.Text+", is right.")
	case f.poll.Revealed:
		return grid.Say(figure.Warning, "The right answer is "+f.poll.Exercise.Key().Text+".")
	case f.answer != nil:
		return grid.Say(figure.Accent, "You answered "+f.answer.Text+". You can still change it.")
	}
	return nil
}
