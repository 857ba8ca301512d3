package compare

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
	"github.com/dikin/dikin/tui/internal/viewer"
	"github.com/dikin/dikin/tui/internal/widget"
)

// The columns of the scoreboard, in the order of [compare.Headings].
const (
	methodColumn = iota
	stepsColumn
	setUpColumn
	guaranteedColumn
	factorisationsColumn
	gapColumn
	outcomeColumn
	checksColumn
	operationsColumn
)

// scoreboardHeight counts the runs, the headings and the borders.
func (c *Comparison) scoreboardHeight() int { return len(c.viewers) + 3 }

func (c *Comparison) drawScoreboard(box grid.View) {
	// The menu's arrow and the run's mark stand before each row.
	const indent = 5
	scores := c.scores()
	note := ""
	if outcome := scores[c.menu.Chosen].Outcome; outcome != nil {
		note = outcome.Message
	}
	inside := box.Box("Scoreboard", note)
	table := c.scoreTable(scores, inside.W)
	layout.Align(inside.Sub(0, 0, inside.W-indent, 1), table, c.spareColumns())

	headings, list := inside.SplitTop(1)
	headings.Print(indent, 0, strings.Join(table[0], ""), grid.In(figure.Quiet))
	rows := make([]widget.Row, len(scores))
	for i, cells := range table[1:] {
		rows[i].Text = scoreLine(i, cells, scores[i])
	}
	c.menu.Draw(list, rows)
}

// scores has an empty one for a run that has not begun.
func (c *Comparison) scores() []compare.Score {
	scores := make([]compare.Score, len(c.viewers))
	for i, run := range c.runs() {
		if run != nil {
			scores[i] = compare.ScoreOf(run)
		}
	}
	return scores
}

// scoreTable has the headings, and then a row for each run, with shorter words in a narrow box.
func (c *Comparison) scoreTable(scores []compare.Score, width int) [][]string {
	const widthForHeadings, widthForMethods = 100, 60
	headings := slices.Clone(compare.Headings)
	if width < widthForHeadings {
		headings[guaranteedColumn] = "guar."
		headings[factorisationsColumn] = "factor."
		headings[checksColumn] = "held"
	}
	table := [][]string{headings}
	for i, v := range c.viewers {
		cells := make([]string, len(headings))
		if v.Run() == nil {
			cells[methodColumn], cells[outcomeColumn] = v.Config().String(), "computing"
		} else {
			cells = scores[i].Cells()
		}
		if width < widthForMethods && c.haveOneMethod() {
			cells[methodColumn] = strings.TrimPrefix(cells[methodColumn], v.Config().Method.Name+":")
		}
		if c.rank != "" {
			cells[c.rankedColumn()] += " #" + strconv.Itoa(c.rankOf(scores[i], scores))
		}
		table = append(table, cells)
	}
	return table
}

func (c *Comparison) haveOneMethod() bool {
	first := c.viewers[0].Config().Method.Name
	return !slices.ContainsFunc(c.viewers, func(v *viewer.Viewer) bool { return v.Config().Method.Name != first })
}

// rankOf counts from 1. Equal scores share a rank.
func (c *Comparison) rankOf(score compare.Score, all []compare.Score) int {
	rank := 1
	for _, other := range all {
		if c.rank.Order(other, score) < 0 {
			rank++
		}
	}
	return rank
}

func (c *Comparison) rankedColumn() int {
	if c.rank == compare.Operations {
		return operationsColumn
	}
	return stepsColumn
}

// spareColumns lists those to drop from a narrow box, the least needed first. The measure's own always stays.
func (c *Comparison) spareColumns() []int {
	if c.rank == compare.Operations {
		return []int{
			guaranteedColumn, setUpColumn, factorisationsColumn, checksColumn, gapColumn, outcomeColumn, stepsColumn,
		}
	}
	return []int{
		operationsColumn, factorisationsColumn, setUpColumn, checksColumn, guaranteedColumn, gapColumn, outcomeColumn,
	}
}

func scoreLine(run int, cells []string, score compare.Score) grid.Line {
	outcomeInk, checksInk := figure.Plain, figure.Plain
	if score.Outcome != nil {
		outcomeInk = pane.StatusInk(score.Outcome.Status)
	}
	if score.Failed > 0 {
		checksInk = figure.Bad
	}
	return grid.Line{
		layout.Bold(figure.FirstRun+figure.Ink(run), figure.RunMarks[run]+" "+cells[methodColumn]),
		{Text: strings.Join(cells[stepsColumn:outcomeColumn], "")},
		layout.Span(outcomeInk, cells[outcomeColumn]),
		layout.Span(checksInk, cells[checksColumn]),
		{Text: cells[operationsColumn]},
	}
}
