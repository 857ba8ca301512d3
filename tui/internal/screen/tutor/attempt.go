package tutor

import (
	"fmt"
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// attempt is how far the learner has got with a page's exercise.
type attempt struct {
	// result is Solved or Shown once the exercise is over.
	result   progress.Result
	chosen   int
	ruledOut [course.MostOptions]bool
	hints    int
	// entry is nil until a number has been begun.
	entry *entry
	// verdict and reply answer the last try or hint.
	verdict grid.Span
	reply   course.Prose
}

// exercise is nil on a page that asks nothing, or is not ready.
func (t *Tutor) exercise() *course.Exercise {
	if t.staged == nil || t.page() == nil {
		return nil
	}
	return t.staged.Exercise
}

// isOpen reports an exercise that is not over.
func (t *Tutor) isOpen() bool { return t.exercise() != nil && t.attempt.result == "" }

// openForm is the form of the open exercise, or else empty.
func (t *Tutor) openForm() course.Form {
	if !t.isOpen() {
		return course.Form{}
	}
	return t.exercise().Form()
}

// awaits reports an open exercise that is answered in this manner.
func (t *Tutor) awaits(manner course.Manner) bool { return t.isOpen() && t.openForm().Manner == manner }

// answerKeys binds the keys of the open exercise.
func (t *Tutor) answerKeys() []ui.Binding {
	const help = "a hint, and after the last one the solution"
	hint := ui.Binding{Keys: "i", Hint: "hint", Help: help, Do: ui.Command(t.hint)}
	if t.hasHadAllHints() {
		hint.Hint = "solution"
	}
	form := t.openForm()
	switch form.Manner {
	case course.ByChoosing:
		return append(t.choosingKeys(len(form.Options)), hint)
	case course.ByTyping:
		return []ui.Binding{enterKey("answer", ui.Effect(func() { t.beginEntry("") })), hint}
	default:
		const notYet = "Not there yet. The page notices when you are; i gives a hint, and n skips."
		return []ui.Binding{hint, {Keys: "enter", Do: ui.Effect(func() { t.host.Tell(figure.Quiet, notYet) })}}
	}
}

func (t *Tutor) choosingKeys(options int) []ui.Binding {
	move := func(sign int) {
		t.attempt.chosen = ui.Cycle(t.attempt.chosen, sign, options)
		t.scrollToEnd()
	}
	return []ui.Binding{
		enterKey("answer", ui.Command(func() tea.Cmd { return t.pick(t.attempt.chosen) })),
		{
			Keys: "up down", Shown: "↑↓", Hint: "choose", Help: "choose an answer (or press its number)", Role: ui.UpDown,
			Do: ui.SignedEffect(move),
		},
		{Keys: widget.OptionKeys(options), Do: t.pick},
	}
}

// scrollToEnd brings the exercise into view. Drawing cuts the offset down to the text's length.
func (t *Tutor) scrollToEnd() { t.offset = math.MaxInt32 }

func (t *Tutor) respond(ink figure.Ink, verdict string, reply course.Prose) {
	t.attempt.verdict, t.attempt.reply = layout.Bold(ink, verdict), reply
	t.scrollToEnd()
}

func (t *Tutor) pick(option int) tea.Cmd {
	t.attempt.chosen = option
	verdict, _ := t.exercise().Judge(course.Response{Option: option}) // Only the options have keys.
	if verdict.Right {
		return t.conclude(verdict.Result())
	}
	t.attempt.ruledOut[option] = true
	t.respond(figure.Bad, "✗ No.", verdict.Why)
	return t.note(verdict.Result())
}

func (t *Tutor) hasHadAllHints() bool { return t.attempt.hints == len(t.exercise().Hints) }

func (t *Tutor) hint() tea.Cmd {
	if t.hasHadAllHints() {
		return t.conclude(progress.Shown)
	}
	hints := t.exercise().Hints
	next := hints[t.attempt.hints]
	t.attempt.hints++
	t.respond(figure.Accent, fmt.Sprintf("Hint %d of %d.", t.attempt.hints, len(hints)), next)
	return nil
}

// Observe implements [ui.Observer]. It judges a task on whatever the last message has led to.
func (t *Tutor) Observe() tea.Cmd {
	if !t.awaits(course.ByActing) {
		return nil
	}
	verdict, err := t.exercise().Judge(course.Response{State: t.exhibit.State()})
	if err != nil || !verdict.Right {
		return nil
	}
	return t.conclude(verdict.Result())
}

// conclude ends the exercise, and saves its result.
func (t *Tutor) conclude(result progress.Result) tea.Cmd {
	saved := t.note(result)
	return tea.Batch(saved, t.endAs(result))
}

// reveal gives the answer to an audience. That is not the learner's doing, and is not saved.
func (t *Tutor) reveal() tea.Cmd { return t.endAs(progress.Shown) }

// endAs shows the solution, with the picture that goes with it.
func (t *Tutor) endAs(result progress.Result) tea.Cmd {
	x := t.exercise()
	key := x.Key()
	t.attempt.result, t.attempt.chosen = result, key.Option
	solution := course.Prose{Blocks: slices.Concat(key.Why.Blocks, x.Solution.Blocks)}
	switch {
	case result == progress.Shown:
		t.respond(figure.Warning, "Solution.", solution)
	case x.Form().Manner == course.ByActing:
		// A learner who has done a task keeps their own way of doing it.
		t.respond(figure.Good, "✓ Done.", solution)
		return nil
	default:
		t.respond(figure.Good, "✓ Right.", solution)
	}
	if x.Then == nil {
		return nil
	}
	return t.show(x.Then)
}

func (t *Tutor) askClass() {
	poll := &classroom.Poll{Lesson: t.lesson.ID, Page: t.page().Title, Prose: t.staged.Prose, Exercise: t.exercise()}
	t.setting.Audience.Ask(poll, func() tea.Cmd {
		t.beat = answerBeat
		return t.reveal()
	})
}
