package tui

import (
	"math"
	"slices"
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
	ruledOut [course.MostOptions]bool
	hints    int
	entry    *field
	// verdict and reply answer the last try or hint.
	verdict grid.Span
	reply   course.Prose
	watch   []course.Watched
}

func (t *tutor) isOpen() bool { return t.exercise() != nil && t.result == "" }

// openForm is the form of the open exercise, and false if none is open.
func (t *tutor) openForm() (form course.Form, open bool) {
	if !t.isOpen() {
		return course.Form{}, false
	}
	return t.exercise().Form(), true
}

// awaits reports an open exercise that is answered in this manner.
func (t *tutor) awaits(manner course.Manner) bool {
	form, open := t.openForm()
	return open && form.Manner == manner
}

// hidesFuture reports an open exercise that the rest of the run would give away.
func (t *tutor) hidesFuture() bool {
	form, _ := t.openForm()
	return form.LooksAhead
}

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
	switch x.Form().Manner {
	case course.ByChoosing:
		options := len(x.Form().Options)
		return []binding{
			on("enter", "enter", "answer", "answer, or go on", func() tea.Cmd { return t.pick(t.chosen) }),
			onPair("up down", "↑↓", "choose", "choose an answer (or press its number)", func(sign int) tea.Cmd {
				t.chosen, t.offset = (t.chosen+sign+options)%options, math.MaxInt32
				return nil
			}),
			{keys: strings.Fields("1 2 3 4 5 6")[:options], do: t.pick}, hint,
		}
	case course.ByTyping:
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
	key, acted := x.Key(), x.Form().Manner == course.ByActing
	t.chosen = key.Option
	reply := course.Prose{Blocks: slices.Concat(key.Why.Blocks, x.Solution.Blocks)}
	verdict, ink := "✓ Right.", figure.Good
	if acted {
		verdict = "✓ Done."
	}
	if t.result = result; result == progress.Shown {
		verdict, ink = "Solution.", figure.Warning
	}
	// A learner who has done a task keeps their own way of doing it.
	if t.respond(ink, verdict, reply); x.Then == nil || acted && result == progress.Solved {
		return nil
	}
	return t.show(x.Then)
}

func (t *tutor) pick(option int) tea.Cmd {
	t.chosen = option
	verdict, _ := t.exercise().Judge(course.Response{Option: option}) // Only the options have keys.
	if verdict.Right {
		return t.conclude(verdict.Result())
	}
	t.ruledOut[option] = true
	t.respond(figure.Bad, "✗ No.", verdict.Why)
	return t.note(verdict.Result())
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
	if !t.awaits(course.ByActing) {
		return nil
	}
	verdict, err := t.exercise().Judge(course.Response{State: t.exhibit.state()})
	if err != nil || !verdict.Right {
		return nil
	}
	return t.conclude(verdict.Result())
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
		verdict, err := t.exercise().Judge(course.Response{Typed: t.entry.Value()})
		if err != nil {
			t.respond(figure.Warning, "That cannot be read: "+err.Error()+".", course.Prose{})
			return nil
		}
		t.app.back()
		if verdict.Right {
			return t.conclude(verdict.Result())
		}
		t.respond(figure.Bad, "✗ No.", verdict.Why)
		if verdict.Why.Blocks == nil {
			t.verdict.Text = "✗ No. Try again, or press i."
		}
		return t.note(verdict.Result())
	})}
}
