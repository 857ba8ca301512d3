package tui

import (
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
)

var stresses = map[course.Stress]grid.Style{
	course.Emphasis: {Italic: true}, course.Strong: grid.Strong(figure.Ellipse), course.Code: grid.Strong(figure.Accent), course.Computed: grid.In(figure.Iterate),
}

// glues keep the parts of a formula on one line. Each holds less together than the one before.
var glues = []*strings.Replacer{glue("= + − ≤ ≥ < >"), glue("+ −"), glue("")}

func glue(signs string) *strings.Replacer {
	pairs := []string{"ln ", "ln\u00a0", "≥ 0", "≥\u00a00"}
	for sign := range strings.FieldsSeq(signs) {
		pairs = append(pairs, " "+sign+" ", "\u00a0"+sign+"\u00a0")
	}
	return strings.NewReplacer(pairs...)
}

// proseLines wraps prose beside a lead, with an opening run into its first block.
func proseLines(v grid.View, lead grid.Line, prose course.Prose, opening ...grid.Span) []grid.Line {
	if prose.Blocks == nil {
		return v.Hang(lead, opening)
	}
	var lines []grid.Line
	for i, block := range prose.Blocks {
		if i > 0 && !block.Apart && !prose.Blocks[i-1].Apart && (block.Bullet == "" || prose.Blocks[i-1].Bullet == "") {
			lines = append(lines, nil)
		}
		text := grid.Line(slices.Clone(opening))
		for _, span := range block.Spans {
			style := stresses[span.Stress]
			if block.Apart && span.Stress == course.Plain {
				style = grid.Strong(figure.Plain)
			}
			text = append(text, grid.Span{Text: span.Text, Style: style})
		}
		if block.Bullet != "" {
			lead = grid.Say(figure.Accent, block.Bullet+" ")
		} else if block.Apart {
			lead = grid.Say(figure.Plain, "  ")
		}
		lines, lead, opening = append(lines, v.Hang(lead, withShortFormulasGlued(text, v.W/2))...), nil, nil
	}
	return lines
}

// withShortFormulasGlued gives up where that would make a word longer than a limit.
func withShortFormulasGlued(text grid.Line, limit int) grid.Line {
	for _, glue := range glues {
		joined, whole := slices.Clone(text), ""
		for i := range joined {
			joined[i].Text = glue.Replace(joined[i].Text)
			whole += joined[i].Text
		}
		if !slices.ContainsFunc(strings.Split(whole, " "), func(word string) bool { return len([]rune(word)) > limit+4 }) {
			return joined
		}
	}
	return text
}
