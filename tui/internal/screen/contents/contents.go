// Package contents is the screen that lists the lessons of a course, with the learner's progress.
package contents

import (
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

type contents struct {
	host    ui.Host
	journal *journal.Journal
	request ui.Learn
	menu    widget.Menu
}

// Open puts the contents of a request's course on top, at the lesson that is up next.
func Open(host ui.Host, j *journal.Journal, request ui.Learn) {
	c := &contents{host: host, journal: j, request: request}
	c.menu.Chosen = slices.Index(request.Course, j.UpNext(request.Course))
	host.Push(c)
}

func (c *contents) chosen() *course.Lesson { return c.request.Course[c.menu.Chosen] }

func (c *contents) openChosen() tea.Cmd {
	return c.host.Request(ui.Resume{Course: c.request.Course, Lesson: c.chosen(), Seed: c.request.Seed})
}

func (c *contents) Bindings() []ui.Binding {
	return []ui.Binding{
		c.menu.Binding(len(c.request.Course), nil),
		{Keys: "enter", Hint: "open", Help: "open the lesson where you left it", Do: ui.Command(c.openChosen)},
		{Keys: "t", Hint: "theorems", Help: "the index of theorems", Do: ui.Requesting(c.host, ui.Theorems{})},
		{Keys: "G", Hint: "glossary", Help: "the glossary of symbols", Do: ui.Requesting(c.host, ui.Glossary{})},
	}
}

func (c *contents) Pointed(msg tea.MouseMsg) tea.Cmd { return c.menu.OpenClicked(msg, c.openChosen) }

func (c *contents) Command() command.Line { return command.Line{Verb: "learn"} }

func (c *contents) Draw(v grid.View) {
	const width, goalHeight = 100, 4
	v = layout.Column(v, width)
	top, bottom := v.SplitTop(v.H - goalHeight)
	var rows []widget.Row
	allSolved, allAsked := 0, 0
	for i, lesson := range c.request.Course {
		done, exercises := c.journal.Of(lesson.ID), lesson.Exercises()
		solved := done.Count(progress.Solved, exercises)
		allSolved += solved
		allAsked += len(exercises)
		text := slices.Concat(grid.Line{markOf(done)}, titleCells(v, i+1, lesson), scoreCells(solved, len(exercises)))
		rows = append(rows, widget.Row{Group: lesson.Part, Text: text})
	}
	score := fmt.Sprintf("%d of %d exercises solved", allSolved, allAsked)
	c.menu.Draw(top.Box("The course", score), rows)
	layout.Write(bottom.Box("Goal", "").Inset(1, 0), figure.Plain, c.chosen().Goal)
}

func markOf(done progress.Lesson) grid.Span {
	switch done.Status() {
	case "finished":
		return layout.Span(figure.Good, "✓ ")
	case "begun":
		return layout.Span(figure.Warning, "◐ ")
	}
	return grid.Span{Text: "  "}
}

func titleCells(v grid.View, number int, lesson *course.Lesson) grid.Line {
	const otherCells, leastTitle = 34, 12
	return grid.Line{
		layout.Span(figure.Quiet, fmt.Sprintf("%2d ", number)),
		layout.Bold(figure.Plain, layout.Pad(v, lesson.Title, max(leastTitle, v.W-otherCells))),
		layout.Span(figure.Quiet, fmt.Sprintf("%2d min  ", lesson.Minutes)),
	}
}

func scoreCells(solved, asked int) grid.Line {
	bar := grid.Bar(float64(solved)/float64(asked), 8, figure.Good)
	return append(bar, layout.Span(figure.Quiet, fmt.Sprintf(" %d/%d", solved, asked)))
}
