package tui

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/classroom"
	"github.com/dikin/dikin/internal/course"
	"github.com/dikin/dikin/internal/figure"
	"github.com/dikin/dikin/internal/textfile"
	"github.com/dikin/dikin/internal/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// lectern is the lecturer's part in a class, and the screen that tells how to join.
type lectern struct {
	app   *app
	class *classroom.Class
	shown classroom.Stage
	// warned is when the lecturer was last told what quitting does.
	warned time.Time
}

// after runs a continuation once a channel is closed.
func (a *app) after(event <-chan struct{}, then continuation) tea.Cmd {
	return func() tea.Msg {
		select {
		case <-event:
			return then
		case <-a.ctx.Done():
			return nil
		}
	}
}

// listen redraws whenever a student does something.
func (l *lectern) listen() tea.Cmd { return l.app.after(l.class.Stirred(), l.listen) }

// publish shows the class what is on the screen, once that is complete.
func (l *lectern) publish() {
	stage, shown := classroom.Stage{Concealed: l.app.conceals()}, l.app.exhibitOnShow()
	if shown == nil {
		return
	}
	switch shown := shown.(type) {
	case *explorer:
		if shown.sheet != nil {
			stage.Shadow = shown.sheet.Shadow
		}
	case *comparison:
		if lead := shown.lead(); lead != nil {
			stage.Shadow = lead.sheet.Shadow
		}
	case *sweeper:
		if len(shown.Trials) < shown.Total() {
			return
		}
	}
	if stage.State = shown.state(); stage.State != nil && !reflect.DeepEqual(stage, l.shown) {
		l.shown = stage
		l.class.Show(stage)
	}
}

func (l *lectern) banner() grid.Line {
	return grid.Line{
		{Text: " " + l.class.Command, Style: grid.Strong(figure.Accent)}, {Text: "  code ", Style: grid.In(figure.Quiet)}, {Text: l.class.Code, Style: grid.Strong(figure.Iterate)},
		{Text: "  " + strconv.Itoa(len(l.class.Present())) + " here (K)", Style: grid.In(figure.Quiet)},
	}
}

// quit wants a second press while anyone is connected.
func (l *lectern) quit() tea.Cmd {
	present := len(l.class.Present())
	if present == 0 || time.Since(l.warned) < 10*time.Second {
		return tea.Quit
	}
	l.warned = time.Now()
	return l.app.tell(figure.Warning, "That ends the class for "+words.Count(present, "student")+". Press it again to go ahead.")
}

func (l *lectern) open() tea.Cmd {
	if l.app.top() == l {
		return l.app.back()
	}
	return l.app.push(l)
}

func (l *lectern) bindings() []binding {
	return []binding{
		on("enter pgdown", "enter", "go on", "leave this screen", l.app.back),
		on("s", "s", "save progress", "write the students' progress as CSV", func() tea.Cmd {
			return l.app.askToWrite("Save progress", "The name of a CSV file.", "progress.csv", func(path string, replace bool) func() error {
				return func() error {
					data, err := l.class.CSV()
					if err != nil {
						return err
					}
					return textfile.Write(path, data, replace)
				}
			})
		}),
	}
}

func (l *lectern) draw(v grid.View) {
	top, bottom := v.SplitTop(8)
	inside := top.Box("Join the class", "host key "+l.class.Fingerprint).Inset(2, 1)
	inside.PrintLines([]grid.Line{
		{{Text: "Type  "}, {Text: l.class.Command, Style: grid.Strong(figure.Accent)}},
		grid.Say(figure.Quiet, "      with your own name for NAME."), nil,
		{{Text: "Code  "}, {Text: l.class.Code, Style: grid.Strong(figure.Iterate)}},
	})
	present := l.class.Present()
	list := bottom.Box(words.Count(len(present), "student"), "● following  ○ on their own").Inset(2, 0)
	width := max(8, min(28, list.W/max(1, (len(present)+list.H-1)/max(1, list.H))))
	for i, student := range present {
		mark := map[bool]grid.Span{true: {Text: "● ", Style: grid.In(figure.Good)}, false: {Text: "○ ", Style: grid.In(figure.Quiet)}}[student.Following]
		list.PrintLine(i/max(1, list.H)*width, i%max(1, list.H), grid.Line{mark, {Text: list.Shorten(student.Name, width-3)}})
	}
}

// tally shows the answers to a question as they come in.
type tally struct {
	*lectern
	tutor    *tutor
	exercise *course.Exercise
	revealed bool
}

func (t *tutor) askClass() tea.Cmd {
	l, x := t.app.lectern, t.exercise()

	l.class.Ask(&classroom.Poll{Lesson: t.Lesson.ID, Page: t.page().Title, Prose: t.staged.Prose, Exercise: x})
	return t.app.push(&tally{lectern: l, tutor: t, exercise: x})
}

func (t *tally) close() { t.class.Ask(nil) }

func (t *tally) bindings() []binding {
	if t.revealed {
		return []binding{on("enter pgdown pgup", "enter", "go on", "close the question", t.app.back)}
	}
	return []binding{on("pgup", "", "", "", t.app.back), on("enter pgdown R", "enter", "reveal", "end the answering, and show what is right", func() tea.Cmd {
		t.revealed, t.tutor.beat = true, answerBeat
		t.class.Reveal()
		return tea.Batch(t.tutor.reveal(), background(func() continuation {
			err := t.class.Sync()
			return func() tea.Cmd { return t.app.tellOfProgress(err) }
		}))
	})}
}

func (t *tally) draw(v grid.View) {
	counts, total := t.class.Tally(), 0
	for _, count := range counts {
		total += count.Students
	}
	inside := v.Box("The class answers", fmt.Sprintf("%d of %d", total, max(total, len(t.class.Present())))).Inset(2, 1)
	bar := func(count classroom.Count) grid.Line {
		ink, mark := figure.Accent, ""
		if t.revealed {
			ink, mark = map[bool]figure.Ink{true: figure.Good, false: figure.Quiet}[count.Right], map[bool]string{true: " ✓ right"}[count.Right]
		}
		return slices.Concat(grid.Say(figure.Plain, "  "), grid.Bar(float64(count.Students)/float64(max(1, total)), inside.W-16, ink), grid.Say(ink, " "+strconv.Itoa(count.Students)+mark))
	}
	lines := append(proseLines(inside, nil, t.exercise.Question), nil)
	for i, option := range t.exercise.Options {
		count := classroom.Count{Answer: choice(t.exercise, i)}
		if at := slices.IndexFunc(counts, func(c classroom.Count) bool { return c.Answer == count.Answer }); at >= 0 {
			count = counts[at]
		}
		lines = append(append(lines, proseLines(inside, grid.Line{{Text: count.Text + " ", Style: grid.Strong(figure.Accent)}}, option.Text)...), bar(count))
	}
	if t.exercise.Kind == course.Compute {
		for _, count := range counts[:min(len(counts), 6)] {
			lines = append(lines, grid.Say(figure.Plain, count.Text), bar(count))
		}
		if t.revealed {
			lines = append(lines, nil, grid.Say(figure.Good, "The answer is "+course.Written(t.exercise.Answer, 4)+"."))
		}
	}
	inside.PrintLines(withContext(inside, t.tutor.staged.Prose, lines))

}

// withContext puts as much of the end of a page's text before its question as there is room for.
func withContext(v grid.View, page course.Prose, question []grid.Line) []grid.Line {
	for ; len(page.Blocks) > 0; page.Blocks = page.Blocks[1:] {
		if lines := spaced(proseLines(v, nil, page), question); len(lines) <= v.H {
			return lines
		}
	}
	return question
}

func choice(x *course.Exercise, option int) classroom.Answer {
	return classroom.Answer{Text: strconv.Itoa(option + 1), Right: option == x.Right}
}
