package tui

import (
	"fmt"
	"strconv"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

func (t *tutor) draw(v grid.View) {
	head, body := v.SplitTop(1)
	drawTitle(head, "learn", t.Lesson.Title, t.pageDots(head))
	if t.isAlternating() {
		t.drawPresented(body)
		return
	}
	left, right := body.SplitLeft(max(42, min(body.W*9/25, 68)))
	if body.W < 66 {
		right, left = body.SplitTop(max(0, body.H-20))
	}
	t.textArea = left.Rect
	t.drawText(left)
	if t.exhibit != nil && right.H >= 6 {
		t.drawExhibit(right)
	}
}

func (t *tutor) drawExhibit(v grid.View) {
	panes, readout := v.SplitTop(v.H - 1)
	t.exhibit.drawBeside(panes)
	t.drawReadout(readout.Inset(1, 0))
}

// pageDots has a mark for each page, which for an exercise tells its result.
func (t *tutor) pageDots(v grid.View) grid.Line {
	var line grid.Line
	done := t.app.progress.Of(t.Lesson.ID).Exercises
	for i, page := range t.Lesson.Pages {
		mark := grid.Span{Text: "·", Style: grid.In(figure.Quiet)}
		switch {
		case i+1 == t.Page:
			mark = grid.Span{Text: "●", Style: grid.Strong(figure.Iterate)}
		case done[page.Title] == progress.Solved:
			mark = grid.Span{Text: "✓", Style: grid.In(figure.Good)}
		case page.Asks():
			mark.Text = "○"
		}
		line = append(line, mark)
	}
	if len(line) > v.W/4 {
		line = nil
	}
	if t.page() == nil {
		return line
	}
	return append(line, grid.Span{Text: fmt.Sprintf("  page %d of %d", t.Page, len(t.Lesson.Pages)), Style: grid.In(figure.Quiet)})
}

// drawReadout shows the step and the quantities that the page watches.
func (t *tutor) drawReadout(v grid.View) {
	state := t.exhibit.state()
	if state == nil {
		v.Print(0, 0, "computing…", grid.In(figure.Quiet))
		return
	}
	var line grid.Line
	for _, watched := range t.watch {
		shown := "–"
		if value, err := state.Quantity(watched.Name); err == nil {
			shown = course.Written(value, 3)
		}
		line = append(line, grid.Span{Text: watched.Label + " ", Style: grid.In(figure.Quiet)}, grid.Span{Text: shown + "  ", Style: grid.Strong(figure.Accent)})
	}
	used := v.PrintLine(0, 0, line)
	if len(state.Runs) != 1 {
		return
	}
	run, place := state.Runs[0], grid.Say(figure.Plain, "step "+words.Grouped(state.At[0]))
	if state.Inner > 0 {
		place = grid.Say(figure.Plain, "inner "+strconv.Itoa(state.Inner))
	} else if state.At[0] == run.Last() && !t.hidesFuture() {
		place = append(place, grid.Span{Text: " " + string(run.Outcome.Status), Style: grid.Strong(statusInk(run.Outcome.Status))})
	} else if run.Steps[state.At[0]].Stage.Outside {
		place = append(place, grid.Span{Text: " · outside the theorem", Style: grid.In(figure.Warning)})
	}
	for _, fuller := range []grid.Line{append(grid.Say(figure.Quiet, run.Config.String()+" · "), place...), place, place[:1]} {
		if width := v.LineWidth(fuller); used+width <= v.W {
			v.PrintLine(v.W-width, 0, fuller)
			return
		}
	}
}

func (t *tutor) drawText(box grid.View) {
	title, inside := t.Lesson.Title, box.Inset(2, 1)
	var lines []grid.Line
	switch page := t.page(); {
	case t.failure != nil:
		title, lines = "This page has a mistake", inside.Wrap(grid.Say(figure.Bad, t.failure.Error()))
	case t.isAtEnd():
		title, lines = "The end", t.summaryLines(inside)
	case page == nil:
		lines = t.coverLines(inside)
	case t.staged == nil:
		title, lines = page.Title, []grid.Line{grid.Say(figure.Quiet, "computing…")}
	default:
		if title, lines = page.Title, t.pageLines(inside, true); len(lines) > inside.H {
			lines = t.pageLines(inside, false)
		}
	}
	box.Box(title, "")
	inside.Scroll(lines, &t.offset)
}

func (t *tutor) coverLines(v grid.View) []grid.Line {
	length := fmt.Sprintf("About %d minutes: %s, %s.", t.Lesson.Minutes, words.Count(len(t.Lesson.Pages), "page"),
		words.Count(len(t.Lesson.Exercises()), "exercise"))
	return spaced([]grid.Line{heading(v, "Goal", grid.Strong(figure.Accent))}, v.Wrap(grid.Say(figure.Plain, t.Lesson.Goal)),
		v.Wrap(grid.Say(figure.Quiet, length)), v.Wrap(grid.Say(figure.Quiet,
			"Enter begins. At any time, E leaves the script to explore, and G explains the symbols.")))
}

func (t *tutor) summaryLines(v grid.View) []grid.Line {
	done, exercises := t.app.progress.Of(t.Lesson.ID), t.Lesson.Exercises()
	var list []grid.Line
	for _, title := range exercises {
		mark := map[progress.Result]grid.Span{progress.Solved: {Text: "✓ ", Style: grid.In(figure.Good)},
			progress.Shown: {Text: "◐ ", Style: grid.In(figure.Warning)}}[done.Exercises[title]]
		if mark.Text == "" {
			mark = grid.Span{Text: "○ ", Style: grid.In(figure.Quiet)}
		}
		list = append(list, v.Hang(grid.Line{mark}, grid.Say(figure.Plain, title))...)
	}
	next := "That was the last lesson. Enter closes it."
	if t.following() != nil {
		next = "Enter goes on to: " + t.following().Title
	}
	score := fmt.Sprintf("You solved %d of %s yourself.", done.Count(progress.Solved, exercises), words.Count(len(exercises), "exercise"))
	return spaced(v.Wrap(grid.Line{{Text: score, Style: grid.Strong(figure.Plain)}}), list, v.Wrap(grid.Say(figure.Accent, next)))
}

// pageLines can set formulas and choices off by blank lines.
func (t *tutor) pageLines(v grid.View, airy bool) []grid.Line {
	lines, x := proseLines(v, nil, t.staged.Prose), t.exercise()
	if airy {
		lines = nil
		for i, block := range t.staged.Prose.Blocks {
			if i > 0 && (block.Bullet == "" || t.staged.Prose.Blocks[i-1].Bullet == "") {
				lines = append(lines, nil)
			}
			lines = append(lines, proseLines(v, nil, course.Prose{Blocks: []course.Block{block}})...)
		}
	}
	if x == nil {
		return lines
	}
	form := x.Form()
	question := append([]grid.Line{heading(v, form.Heading, grid.Strong(figure.Path))}, proseLines(v, nil, x.Question)...)
	if airy && form.Manner != course.ByActing {
		question = append(question, nil)
	}
	for i, option := range form.Options {
		lead := grid.Line{{Text: "  ", Style: grid.Strong(figure.Accent)}, {Text: strconv.Itoa(i+1) + " ", Style: grid.Strong(figure.Accent)}}
		if t.ruledOut[i] {
			lead[1] = grid.Span{Text: "✗ ", Style: grid.In(figure.Bad)}
		}
		if i == t.chosen && !(t.app.look.Present && t.isOpen()) {
			lead[0].Text = "▸ "
		}
		if t.isOpen() || i == x.Key().Option {
			question = append(question, proseLines(v, lead, option)...)
		}
	}
	if form.Manner == course.ByTyping && t.result != progress.Shown && (t.entry != nil || !t.app.look.Present) {
		question = append(question, t.entryLine(v))
	}
	var reply []grid.Line
	if t.verdict.Text != "" {
		reply = proseLines(v, nil, t.reply, t.verdict, grid.Span{Text: " "})
	}
	return spaced(lines, question, reply)
}

func (t *tutor) entryLine(v grid.View) grid.Line {
	prompt := grid.Span{Text: "› ", Style: grid.Strong(figure.Accent)}
	if t.entry == nil {
		return grid.Line{prompt, {Text: "a number or an expression", Style: grid.Style{Ink: figure.Quiet, Italic: true}}}
	}
	typed, at := []rune(t.entry.Value()+" "), t.entry.Position()
	_, typing := t.app.top().(answerEntry)
	return grid.Line{prompt, {Text: string(typed[max(0, at-v.W+3):at])},
		{Text: string(typed[at]), Style: grid.Style{Reverse: typing}}, {Text: string(typed[at+1:])}}
}
