package tui

import (
	"fmt"
	"slices"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
)

// tally shows the answers to a question as they come in.
type tally struct {
	*lectern
	tutor    *tutor
	poll     *classroom.Poll
	revealed bool
}

func (t *tutor) askClass() tea.Cmd {
	l := t.app.lectern
	poll := &classroom.Poll{Lesson: t.Lesson.ID, Page: t.page().Title, Prose: t.staged.Prose, Exercise: t.exercise()}
	l.class.Ask(poll)
	return t.app.push(&tally{lectern: l, tutor: t, poll: poll})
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
			if ink = figure.Quiet; count.Right {
				ink, mark = figure.Good, " ✓ right"
			}
		}
		return slices.Concat(grid.Say(figure.Plain, "  "), grid.Bar(float64(count.Students)/float64(max(1, total)), inside.W-16, ink),
			grid.Say(ink, " "+strconv.Itoa(count.Students)+mark))
	}
	x, choices := t.poll.Exercise, t.poll.Choices()
	lines := append(proseLines(inside, nil, x.Question), nil)
	for i, option := range x.Form().Options {
		count := classroom.Count{Answer: choices[i]}
		if at := slices.IndexFunc(counts, func(c classroom.Count) bool { return c.Answer == count.Answer }); at >= 0 {
			count = counts[at]
		}
		lines = append(append(lines, proseLines(inside, grid.Line{{Text: count.Text + " ", Style: grid.Strong(figure.Accent)}}, option)...), bar(count))
	}
	if x.Form().Manner == course.ByTyping {
		for _, count := range counts[:min(len(counts), 6)] {
			lines = append(lines, grid.Say(figure.Plain, count.Text), bar(count))
		}
		if t.revealed {
			lines = append(lines, nil, grid.Say(figure.Good, "The answer is "+x.Key().Text+"."))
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
