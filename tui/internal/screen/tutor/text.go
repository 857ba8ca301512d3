package tutor

import (
	"fmt"
	"strconv"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/prose"
)

func (t *Tutor) drawText(box grid.View) {
	t.textArea = box.Rect
	inside := box.Inset(2, 1)
	title, lines := t.text(inside)
	box.Box(title, "")
	inside.Scroll(lines, &t.offset)
}

func (t *Tutor) text(v grid.View) (title string, lines []grid.Line) {
	page := t.page()
	switch {
	case t.failure != nil:
		return "This page has a mistake", layout.Paragraph(v, figure.Bad, t.failure.Error())
	case t.isAtSummary():
		return "The end", t.summaryLines(v)
	case page == nil:
		return t.lesson.Title, t.coverLines(v)
	case t.staged == nil:
		return page.Title, []grid.Line{grid.Say(figure.Quiet, "computing…")}
	}
	lines = t.pageLines(v, airy)
	if len(lines) > v.H {
		lines = t.pageLines(v, compact)
	}
	return page.Title, lines
}

func (t *Tutor) coverLines(v grid.View) []grid.Line {
	const advice = "Enter begins. At any time, E leaves the script to explore, and G explains the symbols."
	pages := words.Count(len(t.lesson.Pages), "page")
	exercises := words.Count(len(t.lesson.Exercises()), "exercise")
	length := fmt.Sprintf("About %d minutes: %s, %s.", t.lesson.Minutes, pages, exercises)
	return layout.Spaced(
		[]grid.Line{layout.Heading(v, figure.Accent, "Goal")},
		layout.Paragraph(v, figure.Plain, t.lesson.Goal),
		layout.Paragraph(v, figure.Quiet, length),
		layout.Paragraph(v, figure.Quiet, advice),
	)
}

func (t *Tutor) summaryLines(v grid.View) []grid.Line {
	done, exercises := t.setting.Journal.Of(t.lesson.ID), t.lesson.Exercises()
	solved := done.Count(progress.Solved, exercises)
	score := fmt.Sprintf("You solved %d of %s yourself.", solved, words.Count(len(exercises), "exercise"))
	var list []grid.Line
	for _, title := range exercises {
		mark := grid.Line{resultMark(done.Exercises[title])}
		list = append(list, v.Hang(mark, grid.Say(figure.Plain, title))...)
	}
	onward := "That was the last lesson. Enter closes it."
	if next := t.nextLesson(); next != nil {
		onward = "Enter goes on to: " + next.Title
	}
	return layout.Spaced(
		v.Wrap(grid.Line{layout.Bold(figure.Plain, score)}),
		list,
		layout.Paragraph(v, figure.Accent, onward),
	)
}

func resultMark(result progress.Result) grid.Span {
	switch result {
	case progress.Solved:
		return layout.Span(figure.Good, "✓ ")
	case progress.Shown:
		return layout.Span(figure.Warning, "◐ ")
	default:
		return layout.Span(figure.Quiet, "○ ")
	}
}

// spacing says whether formulas and choices are set off by blank lines.
type spacing int

const (
	airy spacing = iota
	compact
)

// pageLines has the page's text, its question, and the reply to the last try.
func (t *Tutor) pageLines(v grid.View, set spacing) []grid.Line {
	var text []grid.Line
	if set == airy {
		text = prose.Airy(v, t.staged.Prose)
	} else {
		text = prose.Lines(v, t.staged.Prose)
	}
	if t.exercise() == nil {
		return text
	}
	var reply []grid.Line
	if verdict := t.attempt.verdict; verdict.Text != "" {
		reply = prose.After(v, grid.Line{verdict, {Text: " "}}, t.attempt.reply)
	}
	return layout.Spaced(text, t.questionLines(v, set), reply)
}

func (t *Tutor) questionLines(v grid.View, set spacing) []grid.Line {
	x := t.exercise()
	form := x.Form()
	lines := []grid.Line{layout.Heading(v, figure.Path, form.Heading)}
	lines = append(lines, prose.Lines(v, x.Question)...)
	if set == airy && form.Manner != course.ByActing {
		lines = append(lines, nil)
	}
	for i, option := range form.Options {
		if t.isOpen() || i == x.Key().Option {
			lines = append(lines, prose.Beside(v, t.optionLead(i), option)...)
		}
	}
	if form.Manner == course.ByTyping && t.showsEntry() {
		lines = append(lines, t.entryLine(v))
	}
	return lines
}

// optionLead has an option's number, or a cross. An audience sees no arrow, which might look like a hint.
func (t *Tutor) optionLead(option int) grid.Line {
	arrow := "  "
	isBeforeAudience := t.host.Display().Presenting && t.isOpen()
	if option == t.attempt.chosen && !isBeforeAudience {
		arrow = "▸ "
	}
	mark := layout.Bold(figure.Accent, strconv.Itoa(option+1)+" ")
	if t.attempt.ruledOut[option] {
		mark = layout.Span(figure.Bad, "✗ ")
	}
	return grid.Line{layout.Bold(figure.Accent, arrow), mark}
}

// showsEntry is false once the solution has been given, and before an audience until the presenter types.
func (t *Tutor) showsEntry() bool {
	if t.attempt.result == progress.Shown {
		return false
	}
	return t.attempt.entry != nil || !t.host.Display().Presenting
}
