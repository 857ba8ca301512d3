package tui

import (
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/grid"
)

// contents lists the lessons of a course, with the learner's progress.
type contents struct {
	app *app
	launch.Learn
	menu menu
}

func newContents(a *app, open launch.Learn) *contents {
	return &contents{a, open, menu{chosen: slices.Index(open.Course, a.upNext(open.Course))}}
}

// upNext is the lesson that was open last, or the first unfinished one after it.
func (a *app) upNext(all []*course.Lesson) *course.Lesson {
	latest := 0
	for i, lesson := range all {
		if a.progress.Of(lesson.ID).Seen.After(a.progress.Of(all[latest].ID).Seen) {
			latest = i
		}
	}
	for _, lesson := range slices.Concat(all[latest:], all[:latest]) {
		if !a.progress.Of(lesson.ID).Finished {
			return lesson
		}
	}
	return all[latest]
}

func (c *contents) open() tea.Cmd {
	open := c.Learn
	open.Lesson = c.Course[c.menu.chosen]
	return c.app.resume(open)
}

func (c *contents) bindings() []binding {
	return []binding{
		c.menu.moving(len(c.Course), nil), on("enter", "enter", "open", "open the lesson where you left it", c.open),
		on("t", "t", "theorems", "the index of theorems", func() tea.Cmd { return c.app.push(newIndex(c.app)) }),
		on("G", "G", "glossary", "the glossary of symbols", c.app.openGlossary),
	}
}

func (c *contents) pointed(msg tea.MouseMsg) tea.Cmd {
	if c.menu.clicked(msg) {
		return c.open()
	}
	return nil
}

func (c *contents) draw(v grid.View) {
	v = v.Inset(max(0, (v.W-100)/2), 0)
	top, bottom := v.SplitTop(v.H - 4)
	rows, solved, total := make([]menuRow, len(c.Course)), 0, 0
	for i, lesson := range c.Course {
		done, exercises := c.app.progress.Of(lesson.ID), lesson.Exercises()
		count := done.Count(progress.Solved, exercises)
		solved, total = solved+count, total+len(exercises)
		mark := map[string]grid.Span{"new": {Text: "  "}, "begun": {Text: "◐ ", Style: grid.In(figure.Warning)},
			"finished": {Text: "✓ ", Style: grid.In(figure.Good)}}[done.Status()]
		rows[i] = menuRow{lesson.Part, slices.Concat(
			grid.Line{mark, {Text: fmt.Sprintf("%2d ", i+1), Style: grid.In(figure.Quiet)},
				{Text: pad(v, lesson.Title, max(12, v.W-34)), Style: grid.Strong(figure.Plain)}},
			grid.Say(figure.Quiet, fmt.Sprintf("%2d min  ", lesson.Minutes)), grid.Bar(float64(count)/float64(len(exercises)), 8, figure.Good),
			grid.Say(figure.Quiet, fmt.Sprintf(" %d/%d", count, len(exercises))))}
	}
	c.menu.draw(top.Box("The course", fmt.Sprintf("%d of %d exercises solved", solved, total)), rows)
	inside := bottom.Box("Goal", "").Inset(1, 0)
	inside.PrintLines(inside.Wrap(grid.Say(figure.Plain, c.Course[c.menu.chosen].Goal)))
}
