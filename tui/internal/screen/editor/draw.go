package editor

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
	"github.com/dikin/dikin/tui/internal/widget"
)

func (e *editor) Draw(v grid.View) {
	const leastTextWidth, leastPictureWidth = 44, 24
	left, right := v.SplitLeft(max(leastTextWidth, v.W/2))
	note := ""
	if _, isUnsaved := e.draft.Unsaved(); isUnsaved {
		note = "not saved"
	}
	inside := left.Box(e.viewer.Scenario().Name, note)
	status := inside.Inset(1, 0).Wrap(e.status())
	text, foot := inside.SplitTop(inside.H - len(status) - 1)
	e.drawText(text)
	foot.Sub(0, 0, foot.W, 1).Fill('─', grid.In(figure.Faint))
	foot.Sub(1, 1, foot.W, foot.H).PrintLines(status)
	if right.W >= leastPictureWidth {
		e.viewer.DrawPictures(right)
	}
}

// status is the most pressing thing to say about the text.
func (e *editor) status() grid.Line {
	mistake, warnings, run := e.draft.mistake, e.viewer.Scenario().Warnings, e.viewer.Run()
	switch {
	case mistake != nil:
		return grid.Say(figure.Bad, fmt.Sprintf("✗ Line %d: %s", mistake.Line, mistake.Summary()))
	case e.showsFreshSample():
		return grid.Say(figure.Accent, "Type to replace this sample, or move into it to change it.")
	case warnings != nil:
		return grid.Say(figure.Warning, strings.Join(warnings, "\n"))
	case run == nil || e.viewer.IsComputing():
		return grid.Say(figure.Quiet, "computing…")
	}
	return grid.Say(pane.StatusInk(run.Outcome.Status), run.Summary())
}

// drawText numbers the lines, and underlines a mistake on a line of its own.
func (e *editor) drawText(v grid.View) {
	const leastDigits = 2
	lines := strings.Split(e.buffer.text, "\n")
	digits := max(leastDigits, len(strconv.Itoa(len(lines))))
	gutter, page := v.SplitLeft(digits + 2)
	cursorLine := e.buffer.line()
	cursorColumn := columnOf(v, lines[cursorLine], e.buffer.column())
	e.pageHeight = page.H
	e.scrollTo(page, cursorLine, cursorColumn)

	y := 0
	for i := e.top; i < len(lines) && y < v.H; i++ {
		number := i + 1
		gutter.Sub(0, y, gutter.W-1, 1).PrintRight(0, strconv.Itoa(number), grid.In(figure.Faint))
		page.PrintLine(-e.left, y, highlighted(lines[i]))
		if i == cursorLine {
			widget.DrawCursor(page, cursorColumn-e.left, y)
		}
		y++
		if mistake := e.draft.mistake; mistake != nil && mistake.Line == number {
			column, marks := underline(v, lines[i], mistake)
			page.Print(column-e.left, y, marks, grid.Strong(figure.Bad))
			y++
		}
	}
}

// scrollTo moves the view as little as shows the cursor, a line under it, and a few columns before it.
func (e *editor) scrollTo(page grid.View, line, column int) {
	const columnsBefore = 8
	e.top = max(e.top, line+2-page.H)
	e.top = max(0, min(e.top, line))
	e.left = max(e.left, column+1-page.W)
	e.left = max(0, min(e.left, column-columnsBefore))
}

// columnOf returns the width of the first characters of a line.
func columnOf(v grid.View, line string, characters int) int {
	runes := []rune(line)
	return v.Width(string(runes[:min(characters, len(runes))]))
}

// underline returns the marks that go under a mistake, and the column where they start.
func underline(v grid.View, line string, mistake *expr.Error) (column int, marks string) {
	first := mistake.Column - 1
	from := columnOf(v, line, first)
	to := columnOf(v, line, first+mistake.Length)
	return from, "^" + strings.Repeat("~", max(0, to-from-1))
}

var keywords = []string{
	"minimize", "maximize", "minimise", "maximise", "min", "max", "subject to", "s.t.",
	"start", "method", "let", "operator", "draw", "variables",
}

// highlighted sets off a line's keyword and comment.
func highlighted(line string) grid.Line {
	code, _, _ := strings.Cut(line, "#")
	comment := line[len(code):]
	end := keywordEnd(code)
	return grid.Line{layout.Bold(figure.Path, code[:end]), {Text: code[end:]}, layout.Aside(comment)}
}

// keywordEnd returns the offset after a keyword that opens a line as a whole word, or 0.
func keywordEnd(code string) int {
	rest := strings.TrimLeft(code, " ")
	indent := len(code) - len(rest)
	rest += " "
	for _, keyword := range keywords {
		word := keyword + " "
		if len(rest) >= len(word) && strings.EqualFold(rest[:len(word)], word) {
			return indent + len(keyword)
		}
	}
	return 0
}
