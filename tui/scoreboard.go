package tui

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/tui/internal/grid"
)

// shortenNames keeps only the settings of runs that share one method.
func shortenNames(rows [][]string, configs []algorithms.Config) {
	if slices.ContainsFunc(configs, func(c algorithms.Config) bool { return c.Method != configs[0].Method }) {
		return
	}
	for _, row := range rows {
		row[0] = strings.TrimPrefix(row[0], configs[0].Method.Name+":")
	}
}

func (c *comparison) drawScores(box grid.View) {
	note, inside := "", box.Box("Scoreboard", "")
	table := [][]string{slices.Clone(compare.Headings)}
	if inside.W < 100 {
		table[0][3], table[0][4], table[0][7] = "guar.", "factor.", "held"
	}
	inks, scores := make([]figure.Ink, len(c.racers)), make([]compare.Score, len(c.racers))
	for i, v := range c.racers {
		if v.run == nil {
			table = append(table, []string{v.config.String(), "", "", "", "", "", "computing", "", ""})
			continue
		}
		score := compare.ScoreOf(v.run.Run)
		scores[i] = score
		if table = append(table, score.Cells()); score.Outcome != nil {
			if inks[i] = statusInk(score.Outcome.Status); i == c.menu.chosen {
				note = score.Outcome.Message
			}
		}
	}
	box.Box("Scoreboard", note)
	if inside.W < 60 {
		shortenNames(table[1:], c.configs())
	}
	spare := []int{8, 4, 2, 7, 3, 5, 6}
	if c.rank == compare.Operations {
		spare = []int{3, 2, 4, 7, 5, 6, 1}
	}
	for i := 0; c.rank != "" && i < len(scores); i++ {
		better := slices.DeleteFunc(slices.Clone(scores), func(other compare.Score) bool { return c.rank.Order(other, scores[i]) >= 0 })
		ranked := 1
		if c.rank == compare.Operations {
			ranked = 8
		}
		table[i+1][ranked] += " #" + strconv.Itoa(len(better)+1)
	}
	cells := columned(inside.Sub(0, 0, inside.W-5, 1), table, spare)
	inside.Print(5, 0, joined(cells[0]), grid.In(figure.Quiet))
	rows := make([]menuRow, len(c.racers))
	for i, row := range cells[1:] {
		checks := figure.Plain
		if scores[i].Failed > 0 {
			checks = figure.Bad
		}
		rows[i].text = grid.Line{
			{Text: figure.RunMarks[i] + " " + row[0], Style: grid.Strong(figure.FirstRun + figure.Ink(i))},
			{Text: joined(row[1:6])}, {Text: row[6], Style: grid.In(inks[i])}, {Text: row[7], Style: grid.In(checks)}, {Text: row[8]},
		}
	}
	c.menu.draw(inside.Sub(0, 1, inside.W, inside.H), rows)
}
