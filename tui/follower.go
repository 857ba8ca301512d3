package tui

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
)

// follower shows a student what the lecturer shows. It computes no run of its own.
type follower struct {
	seat    *seat
	stage   classroom.Stage
	exhibit exhibit
	// poll is the open question, and answer the student's, if they have given one.
	poll   *classroom.Poll
	answer *classroom.Answer
	entry  *prompt
}

// catchUp takes over the lecturer's stage, keeping the exhibit if only its place has changed.
func (f *follower) catchUp(stage classroom.Stage) (cmd tea.Cmd) {
	was, is := f.stage.State, stage.State
	if f.stage = stage; is == nil || is == was {
		return nil
	}
	if b, same := f.exhibit.(*bench); same && is.Bench == was.Bench {
		b.look.Pane, b.look.Outer = is.Pane, is.Outer
		return b.moveTo(is.Probe.X)
	}
	if was == nil || is.Runs == nil || !slices.Equal(was.Runs, is.Runs) {
		if f.exhibit != nil {
			f.exhibit.close()
		}
		f.exhibit, cmd = f.seat.app.sharedExhibit(is, func() bool { return false })
	} else {
		cmd = arrange(f.exhibit, is)
	}
	for _, v := range viewersOf(f.exhibit) {
		v.sheet.Shadow = stage.Shadow
	}
	return cmd
}

func (f *follower) bindings() []binding {
	var all []binding
	if x := f.poll; x != nil && !x.Revealed && x.Exercise.Form().Manner == course.ByChoosing {
		all = append(all, binding{strings.Fields("1 2 3 4 5 6")[:len(x.Choices())], "1 2 …", "answer", "answer the question", func(option int) tea.Cmd {
			_ = f.reply(x, course.Response{Option: option}) // Only the options have keys.
			return nil
		}})
	} else if x != nil && !x.Revealed {
		all = append(all, on("enter", "enter", "answer", "answer the question", func() tea.Cmd { return f.beginEntry("") }), opening(f.beginEntry))
	}
	if keys := "E e enter left right"; f.exhibit != nil {
		if f.poll != nil {
			keys = "E"
		}
		all = append(all, on(keys, "E", "explore", "break away with a copy of this; F comes back", f.exhibit.enlarge))
	}
	return all
}

func (f *follower) beginEntry(first string) tea.Cmd {
	poll := f.poll
	f.entry = &prompt{app: f.seat.app, title: "Your answer", about: poll.Exercise.Question.Text(), field: newField(first)}
	f.entry.accept = func(typed string) (tea.Cmd, error) {
		return nil, f.reply(poll, course.Response{Typed: typed})
	}
	return f.seat.app.push(f.entry)
}

func (f *follower) reply(poll *classroom.Poll, response course.Response) error {
	answer, err := f.seat.Class.Answer(f.seat.student, poll, response)
	if err == nil && poll == f.poll {
		f.answer = &answer
	}
	return err
}

func (f *follower) draw(v grid.View) {
	if f.poll != nil {
		var left grid.View
		if left, v = v.SplitLeft(max(40, v.W/3)); v.W < 30 {
			v = v.Sub(0, 0, 0, 0)
		}
		f.drawPoll(left)
	}
	switch {
	case f.exhibit == nil:
		inside := v.Box("", "").Centred(46, 4)
		inside.PrintLines(inside.Wrap(grid.Say(figure.Quiet,
			"The lecturer's screen will appear here. Until then, esc leads to the course and the explorer, and F comes back.")))
	case f.poll != nil:
		f.exhibit.drawBeside(v)
	default:
		f.exhibit.draw(v)
	}
}

func (f *follower) drawPoll(box grid.View) {
	inside, x := box.Box("A question for the class", "").Inset(1, 0), f.poll.Exercise
	var options []grid.Line
	choices := f.poll.Choices()
	for i, option := range x.Form().Options {
		options = append(options, proseLines(inside, grid.Line{{Text: choices[i].Text + " ", Style: grid.Strong(figure.Accent)}}, option)...)
	}
	var verdict grid.Line
	switch {
	case f.poll.Revealed && f.answer != nil && f.answer.Right:
		verdict = grid.Say(figure.Good, "✓ Your answer, "+f.answer.Text+", is right.")
	case f.poll.Revealed:
		verdict = grid.Say(figure.Warning, "The right answer is "+x.Key().Text+".")
	case f.answer != nil:
		verdict = grid.Say(figure.Accent, "You answered "+f.answer.Text+". You can still change it.")
	}
	inside.PrintLines(withContext(inside, f.poll.Prose, spaced(proseLines(inside, nil, x.Question), options, inside.Wrap(verdict))))
}
