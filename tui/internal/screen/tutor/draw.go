package tutor

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
)

// Draw implements [ui.Screen].
func (t *Tutor) Draw(v grid.View) {
	const leastExhibitHeight = 6
	head, body := v.SplitTop(1)
	layout.Title(head, "learn", t.lesson.Title, t.pageMarks(head))
	if t.isAlternating() {
		t.drawBeat(body)
		return
	}
	text, beside := split(body)
	t.drawText(text)
	if t.exhibit != nil && beside.H >= leastExhibitHeight {
		t.drawExhibit(beside)
	}
}

// split puts the text on the left or, in a narrow window, under the exhibit.
func split(v grid.View) (text, beside grid.View) {
	const widthForSides, leastTextWidth, mostTextWidth, textHeight = 66, 42, 68, 20
	if v.W < widthForSides {
		beside, text = v.SplitTop(max(0, v.H-textHeight))
		return text, beside
	}
	return v.SplitLeft(max(leastTextWidth, min(v.W*9/25, mostTextWidth)))
}

func (t *Tutor) drawBeat(v grid.View) {
	if t.beat.isPicture() && t.exhibit != nil {
		t.textArea = grid.Rect{}
		t.drawExhibit(v)
		return
	}
	t.drawText(v)
}

// pageMarks has a mark for each page, if there is room, and then the page's number.
func (t *Tutor) pageMarks(v grid.View) grid.Line {
	var line grid.Line
	pages := t.lesson.Pages
	if len(pages) <= v.W/4 {
		results := t.setting.Journal.Of(t.lesson.ID).Exercises
		for _, page := range pages {
			line = append(line, t.pageMark(page, results[page.Title]))
		}
	}
	if t.page() == nil {
		return line
	}
	return append(line, layout.Span(figure.Quiet, fmt.Sprintf("  page %d of %d", t.number, len(pages))))
}

func (t *Tutor) pageMark(page *course.Page, result progress.Result) grid.Span {
	switch {
	case page == t.page():
		return layout.Bold(figure.Iterate, "●")
	case result == progress.Solved:
		return layout.Span(figure.Good, "✓")
	case page.Asks():
		return layout.Span(figure.Quiet, "○")
	}
	return layout.Span(figure.Quiet, "·")
}

func (t *Tutor) drawExhibit(v grid.View) {
	panes, readout := v.SplitTop(v.H - 1)
	t.exhibit.DrawBeside(panes)
	t.drawReadout(readout.Inset(1, 0))
}

// drawReadout shows the quantities that the page watches, and as much about the step as there is room for.
func (t *Tutor) drawReadout(v grid.View) {
	state := t.exhibit.State()
	if state == nil {
		v.Print(0, 0, "computing…", grid.In(figure.Quiet))
		return
	}
	used := v.PrintLine(0, 0, watchedLine(state, t.watched))
	if len(state.Runs) != 1 {
		return
	}
	place := t.placeLine(state)
	withMethod := slices.Concat(grid.Say(figure.Quiet, state.Runs[0].Config.String()+" · "), place)
	for _, line := range []grid.Line{withMethod, place, place[:1]} {
		x := v.W - v.LineWidth(line)
		if x >= used {
			v.PrintLine(x, 0, line)
			return
		}
	}
}

func watchedLine(state *course.State, watched []course.Watched) grid.Line {
	var line grid.Line
	for _, quantity := range watched {
		shown := "–"
		value, err := state.Quantity(quantity.Name)
		if err == nil {
			shown = course.Written(value, 3)
		}
		line = append(line, layout.Span(figure.Quiet, quantity.Label+" "), layout.Bold(figure.Accent, shown+"  "))
	}
	return line
}

// placeLine names the step of a state's one run. The outcome is kept back while it would give an answer away.
func (t *Tutor) placeLine(state *course.State) grid.Line {
	if state.Inner > 0 {
		return grid.Say(figure.Plain, "inner "+strconv.Itoa(state.Inner))
	}
	run, at := state.Runs[0], state.At[0]
	line := grid.Say(figure.Plain, "step "+words.Grouped(at))
	if state.Line > 0 {
		line = append(line, layout.Span(figure.Quiet, ", line "+strconv.Itoa(state.Line)))
	}
	if at == run.Last() && !t.openForm().LooksAhead {
		status := run.Outcome.Status
		return append(line, layout.Bold(pane.StatusInk(status), " "+string(status)))
	}
	if run.Steps[at].Stage.Outside {
		return append(line, layout.Span(figure.Warning, " · outside the theorem"))
	}
	return line
}
