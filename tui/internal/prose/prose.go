// Package prose sets the text of a lesson in lines, keeping short formulas together.
package prose

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

var stresses = map[course.Stress]grid.Style{
	course.Emphasis: {Italic: true},
	course.Strong:   grid.Strong(figure.Ellipse),
	course.Code:     grid.Strong(figure.Accent),
	course.Computed: grid.In(figure.Iterate),
}

// Lines wraps a text compactly: there is no blank line around a block that is set apart.
func Lines(v grid.View, text course.Prose) []grid.Line { return Beside(v, nil, text) }

// Beside wraps a text compactly, its first block beside a lead such as a number.
func Beside(v grid.View, lead grid.Line, text course.Prose) []grid.Line {
	if text.Blocks == nil {
		return v.Hang(lead, nil)
	}
	return compact(v, lead, nil, text.Blocks)
}

// After wraps a text compactly, running on from an opening such as a verdict.
func After(v grid.View, opening grid.Line, text course.Prose) []grid.Line {
	if text.Blocks == nil {
		return v.Wrap(opening)
	}
	return compact(v, nil, opening, text.Blocks)
}

func compact(v grid.View, lead, opening grid.Line, blocks []course.Block) []grid.Line {
	lines := blockLines(v, lead, opening, blocks[0])
	for i, block := range blocks[1:] {
		previous := blocks[i]
		if !block.Apart && !previous.Apart && !areOneList(previous, block) {
			lines = append(lines, nil)
		}
		lines = append(lines, blockLines(v, nil, nil, block)...)
	}
	return lines
}

// Airy wraps a text with a blank line between all blocks but the items of a list.
func Airy(v grid.View, text course.Prose) []grid.Line {
	var lines []grid.Line
	for i, block := range text.Blocks {
		if i > 0 && !areOneList(text.Blocks[i-1], block) {
			lines = append(lines, nil)
		}
		lines = append(lines, blockLines(v, nil, nil, block)...)
	}
	return lines
}

// WithContext puts as much of the end of a page's text before its question as the view has room for.
func WithContext(v grid.View, page course.Prose, question []grid.Line) []grid.Line {
	for first := range page.Blocks {
		end := course.Prose{Blocks: page.Blocks[first:]}
		lines := layout.Spaced(Lines(v, end), question)
		if len(lines) <= v.H {
			return lines
		}
	}
	return question
}

func areOneList(a, b course.Block) bool { return a.Bullet != "" && b.Bullet != "" }

func blockLines(v grid.View, lead, opening grid.Line, block course.Block) []grid.Line {
	text := slices.Clone(opening)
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
	// A longer unbreakable formula would leave too ragged a line before it.
	longestFormula := v.W/2 + 4
	return v.Hang(lead, glued(text, longestFormula))
}

// glues put non-breaking spaces into formulas. Each holds less together than the one before.
var glues = []*strings.Replacer{glueAround("= + − ≤ ≥ < >"), glueAround("+ −"), glueAround("")}

func glueAround(signs string) *strings.Replacer {
	pairs := []string{"ln ", "ln\u00a0", "≥ 0", "≥\u00a00"}
	for sign := range strings.FieldsSeq(signs) {
		pairs = append(pairs, " "+sign+" ", "\u00a0"+sign+"\u00a0")
	}
	return strings.NewReplacer(pairs...)
}

// glued uses the strongest glue that makes no word longer than a limit, or else none.
func glued(text grid.Line, limit int) grid.Line {
	for _, glue := range glues {
		joined := slices.Clone(text)
		for i := range joined {
			joined[i].Text = glue.Replace(joined[i].Text)
		}
		if longestWord(joined) <= limit {
			return joined
		}
	}
	return text
}

// longestWord counts characters. A word may run over several spans.
func longestWord(text grid.Line) int {
	var whole strings.Builder
	for _, span := range text {
		whole.WriteString(span.Text)
	}
	longest := 0
	for word := range strings.SplitSeq(whole.String(), " ") {
		longest = max(longest, utf8.RuneCountInString(word))
	}
	return longest
}
