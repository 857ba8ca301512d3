package tui

import (
	"math"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/grid"
)

// attempt is how far the learner has got with a page's exercise.
type attempt struct {
	// result is Solved or Shown once the exercise is over.
	result   progress.Result
	chosen   int
	ruledOut [6]bool
	hints    int
	entry    *field
	// verdict and reply answer the last try or hint.
	verdict grid.Span
	reply   course.Prose
	watch   []course.Watched
}

func (t *tutor) isOpen() bool { return t.exercise() != nil && t.result == "" }

// answering binds the keys of an open exercise.
func (t *tutor) answering() []binding {
	if !t.isOpen() {
		return nil
	}
	x, help := t.exercise(), "hint"
	if t.hints == len(x.Hints) {
		help = "solution"
	}
	hint := on("i", "i", help, "a hint, and after the last one the solution", t.hint)
	switch x.Kind {
	case course.Predict:
		return []binding{
			on("enter", "enter", "answer", "answer, or go on", func() tea.Cmd { return t.pick(t.chosen) }),
			onPair("up down", "↑↓", "choose", "choose an answer (or press its number)", func(sign int) tea.Cmd {
				t.chosen, t.offset = (t.chosen+sign+len(x.Options))%len(x.Options), math.MaxInt32
				return nil
			}),
			{keys: strings.Fields("1 2 3 4 5 6")[:len(x.Options)], do: t.pick}, hint,
		}
	case course.Compute:

		return []binding{
			on("enter", "enter", "answer", "answer, or go on", func() tea.Cmd { return t.beginEntry("") }),
			hint,
		}
	default:
		return []binding{hint, on("enter", "", "", "", func() tea.Cmd {
			return t.app.tell(figure.Quiet, "Not there yet. The page notices when you are; i gives a hint, and n skips.")
		})}
	}
}

// opening binds the keys that an answer can start with, those of sqrt, ln and exp among them.
func opening(begin func(first string) tea.Cmd) binding {
	keys := strings.Fields("0 1 2 3 4 5 6 7 8 9 ( - + . √ s l e")
	return binding{keys: keys, do: func(which int) tea.Cmd { return begin(keys[which]) }}
}

func (t *tutor) respond(ink figure.Ink, verdict string, reply course.Prose) {
	t.verdict, t.reply, t.offset = grid.Span{Text: verdict, Style: grid.Strong(ink)}, reply, math.MaxInt32
}

func (t *tutor) conclude(result progress.Result) tea.Cmd {
	return tea.Batch(t.note(result), t.settleAs(result))
}

// reveal gives the answer to an audience, which is not the learner's doing.
func (t *tutor) reveal() tea.Cmd { return t.settleAs(progress.Shown) }

func (t *tutor) settleAs(result progress.Result) tea.Cmd {
	x := t.exercise()
	reply, verdict, ink := x.Solution, "✓ Right.", figure.Good
	if x.Kind == course.Predict {
		t.chosen, reply = x.Right, x.Options[x.Right].Why
		reply.Blocks = append(reply.Blocks[:len(reply.Blocks):len(reply.Blocks)], x.Solution.Blocks...)
	} else if x.Kind == course.Do {
		verdict = "✓ Done."
	}
	if t.result = result; result == progress.Shown {
		verdict, ink = "Solution.", figure.Warning
	}
	// A learner who has done a task keeps their own way of doing it.
	if t.respond(ink, verdict, reply); x.Then == nil || x.Kind == course.Do && result == progress.Solved {
		return nil
	}
	return t.show(x.Then)
}

func (t *tutor) pick(option int) tea.Cmd {
	x := t.exercise()
	if t.chosen = option; option == x.Right {
		return t.conclude(progress.Solved)
	}
	t.ruledOut[option] = true
	t.respond(figure.Bad, "✗ No.", x.Options[option].Why)
	return t.note(progress.Tried)
}

func (t *tutor) hint() tea.Cmd {
	x := t.exercise()
	if t.hints == len(x.Hints) {
		return t.conclude(progress.Shown)
	}
	t.hints++
	t.respond(figure.Accent, "Hint "+strconv.Itoa(t.hints)+" of "+strconv.Itoa(len(x.Hints))+".", x.Hints[t.hints-1])
	return nil
}

// observe judges a task on whatever the last message has led to.
func (t *tutor) observe() tea.Cmd {
	if !t.isOpen() || t.exercise().Kind != course.Do {
		return nil
	} else if state := t.exhibit.state(); state == nil || !t.exercise().IsMetBy(state) {
		return nil
	}
	return t.conclude(progress.Solved)
}

// answerEntry takes the keys while a number is typed. The tutor draws it.
type answerEntry struct {
	floating
	tutor *tutor
}

func (t *tutor) beginEntry(first string) tea.Cmd {
	if first != "" || t.entry == nil {
		t.entry = newField(first)
	}
	t.offset = math.MaxInt32
	return t.app.push(answerEntry{tutor: t})
}

func (answerEntry) draw(grid.View) {}

func (e answerEntry) typed(msg tea.Msg) tea.Cmd {
	e.tutor.entry.update(msg)
	return nil
}

func (e answerEntry) bindings() []binding {
	return []binding{on("enter", "enter", "check", "", func() tea.Cmd {
		t := e.tutor
		if strings.TrimSpace(t.entry.Value()) == "" {
			return t.app.back()
		}
		right, why, err := t.exercise().Judge(t.entry.Value())
		if err != nil {
			t.respond(figure.Warning, "That cannot be read: "+err.Error()+".", course.Prose{})
			return nil
		} else if t.app.back(); right {
			return t.conclude(progress.Solved)
		} else if t.respond(figure.Bad, "✗ No.", why); why.Blocks == nil {
			t.verdict.Text = "✗ No. Try again, or press i."
		}
		return t.note(progress.Tried)
	})}
}
