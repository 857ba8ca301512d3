package class

import (
	"fmt"
	"slices"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/prose"
	"github.com/dikin/dikin/tui/internal/ui"
)

// tally is the lecturer's screen while a question is put: the answers as they come in.
type tally struct {
	lecturer *Lecturer
	poll     *classroom.Poll
	// revealInLesson shows the answer on the page that asked.
	revealInLesson func() tea.Cmd
	isRevealed     bool
}

// Ask puts a question to the class, and calls reveal when the lecturer ends the answering.
func (l *Lecturer) Ask(poll *classroom.Poll, reveal func() tea.Cmd) {
	l.class.Ask(poll)
	l.host.Push(&tally{lecturer: l, poll: poll, revealInLesson: reveal})
}

// Close takes the question off the students' screens.
func (t *tally) Close() { t.lecturer.class.Ask(nil) }

func (t *tally) Bindings() []ui.Binding {
	back := ui.Effect(t.lecturer.host.Back)
	if t.isRevealed {
		const help = "close the question"
		return []ui.Binding{{Keys: "enter pgdown pgup", Shown: "enter", Hint: "go on", Help: help, Do: back}}
	}
	return []ui.Binding{
		{Keys: "pgup", Do: back},
		{
			Keys: "enter pgdown R", Shown: "enter", Hint: "reveal", Help: "end the answering, and show what is right",
			Do: ui.Command(t.reveal),
		},
	}
}

func (t *tally) reveal() tea.Cmd {
	class := t.lecturer.class
	t.isRevealed = true
	class.Reveal()
	return tea.Batch(t.revealInLesson(), t.lecturer.journal.SaveWith(class.Sync))
}

func (t *tally) Draw(v grid.View) {
	class := t.lecturer.class
	counts, answered := class.Tally(), 0
	for _, count := range counts {
		answered += count.Students
	}
	// Some who have answered may have left.
	asked := max(answered, len(class.Present()))
	inside := v.Box("The class answers", fmt.Sprintf("%d of %d", answered, asked)).Inset(2, 1)
	lines := append(prose.Lines(inside, t.poll.Exercise.Question), nil)
	if t.poll.Exercise.Form().Manner == course.ByTyping {
		lines = append(lines, t.numberLines(inside, counts, answered)...)
	} else {
		lines = append(lines, t.optionLines(inside, counts, answered)...)
	}
	inside.PrintLines(prose.WithContext(inside, t.poll.Prose, lines))
}

// optionLines has every option in its order, with a bar.
func (t *tally) optionLines(v grid.View, counts []classroom.Count, answered int) []grid.Line {
	students := map[classroom.Answer]int{}
	for _, count := range counts {
		students[count.Answer] = count.Students
	}
	var lines []grid.Line
	for i, choice := range t.poll.Choices() {
		lines = append(lines, choiceLines(v, t.poll, i)...)
		lines = append(lines, t.bar(v, classroom.Count{Answer: choice, Students: students[choice]}, answered))
	}
	return lines
}

// numberLines has the commonest of the typed answers, each with a bar.
func (t *tally) numberLines(v grid.View, counts []classroom.Count, answered int) []grid.Line {
	const most = 6
	var lines []grid.Line
	for _, count := range counts[:min(len(counts), most)] {
		lines = append(lines, grid.Say(figure.Plain, count.Text), t.bar(v, count, answered))
	}
	if t.isRevealed {
		lines = append(lines, nil, grid.Say(figure.Good, "The answer is "+t.poll.Exercise.Key().Text+"."))
	}
	return lines
}

func (t *tally) bar(v grid.View, count classroom.Count, answered int) grid.Line {
	const besideBar = 16
	ink, label := figure.Accent, " "+strconv.Itoa(count.Students)
	if t.isRevealed {
		ink = figure.Quiet
		if count.Right {
			ink, label = figure.Good, label+" ✓ right"
		}
	}
	share := float64(count.Students) / float64(max(1, answered))
	return slices.Concat(grid.Say(figure.Plain, "  "), grid.Bar(share, v.W-besideBar, ink), grid.Say(ink, label))
}

// choiceLines writes one option of a poll after its key.
func choiceLines(v grid.View, poll *classroom.Poll, option int) []grid.Line {
	key := grid.Line{layout.Bold(figure.Accent, poll.Choices()[option].Text+" ")}
	return prose.Beside(v, key, poll.Exercise.Form().Options[option])
}
