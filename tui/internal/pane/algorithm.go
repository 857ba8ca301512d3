package pane

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// Algorithm is the pane that shows a method's lines, with the numbers of one step.
type Algorithm struct {
	Listing listing.Listing
	// Lit is the number of the present line, or 0 for none. The lines up to Done have their numbers shown.
	Lit, Done int
	// Sentence says what the present line does.
	Sentence string
	// End, if not nil, is how the run has ended at this Moment. It takes the place of the sentence.
	End    *algorithms.Outcome
	Moment picture.Moment
	// Note stands in the border.
	Note string
}

// Draw fills an area with the pane. The offset scrolls it, from where the present line is in view.
// Without an offset, the symbols' meanings and the problem's data are shown only if they fit.
func (a Algorithm) Draw(area grid.View, offset *int) {
	inside := area.Box(a.Listing.Title, a.Note)
	page := a.text(inside).fitted(inside.H, offset != nil)
	if offset == nil {
		offset = new(int)
	}
	body := inside
	if len(page.rows) > inside.H {
		// The last row says that there is more.
		body, _ = inside.SplitTop(inside.H - 1)
	}
	inView := min(page.litFrom, max(0, page.litTo-body.H))
	first := inView + *offset
	inside.Scroll(page.rows, &first)
	*offset = first - inView
	body.Sub(0, page.litFrom-first, body.W, page.litTo-page.litFrom).Tint(figure.Chosen)
}

// underColumn is where numbers start that stand under their line's code.
const underColumn = 7

func (a Algorithm) text(v grid.View) *algorithmText {
	margined := v.Inset(1, 0)
	text := &algorithmText{lit: a.Lit - 1}
	if a.End != nil {
		text.sentence = indented(1, endingLines(margined, a.Moment, a.End))
	} else if a.Sentence != "" {
		text.sentence = indented(1, layout.Paragraph(margined, figure.Plain, a.Sentence))
	}
	if a.Listing.Given != nil {
		text.given = []grid.Line{layout.Heading(margined, figure.Quiet, "Given")}
		for _, phrase := range a.Listing.Given {
			text.given = append(text.given, margined.Hang(grid.Say(figure.Faint, "· "), grid.Say(figure.Quiet, phrase))...)
		}
		text.given = indented(1, text.given)
	}
	text.data = indented(3, numbers{v.Inset(2, 0), figure.Plain}.rows(a.Listing.Data))

	codes := make([]grid.Line, len(a.Listing.Lines))
	widest := 0
	for i, line := range a.Listing.Lines {
		codes[i] = a.code(i+1, line)
		widest = max(widest, v.LineWidth(codes[i]))
	}
	for i, line := range a.Listing.Lines {
		entry := lineText{brief: wrappedCode(v, codes[i])}
		entry.full = entry.brief
		if i < a.Done && line.Values != nil {
			entry.full = withNumbers(v, entry.brief, widest, line.Values, a.numberInk(i+1))
		}
		text.lines = append(text.lines, entry)
	}
	return text
}

// code writes a line after its mark and its number. A line that the step has passed over is marked by a dash.
func (a Algorithm) code(number int, line listing.Line) grid.Line {
	mark, label, style := " ", fmt.Sprint(number), grid.In(figure.Plain)
	switch {
	case number == a.Lit:
		mark, style = "▸", grid.Strong(figure.Plain)
	case number < a.Lit && !line.Ran:
		mark, style = "–", grid.In(figure.Quiet)
	}
	return grid.Line{
		layout.Bold(figure.Accent, mark),
		layout.Span(figure.Quiet, fmt.Sprintf("%2s  ", label)+strings.Repeat("  ", line.Depth)),
		{Text: line.Code, Style: style},
	}
}

func wrappedCode(v grid.View, code grid.Line) []grid.Line {
	if v.LineWidth(code) <= v.W {
		return []grid.Line{code}
	}
	last := len(code) - 1
	return v.Hang(code[:last], code[last:])
}

func (a Algorithm) numberInk(number int) figure.Ink {
	if number == a.Lit {
		return figure.Iterate
	}
	return figure.Accent
}

// withNumbers puts a line's values beside its code, if that saves a row, and otherwise under it.
func withNumbers(v grid.View, code []grid.Line, widestCode int, values []listing.Value, ink figure.Ink) []grid.Line {
	const gap, leastRoom = 2, 12
	rowsFrom := func(column int) []grid.Line { return numbers{v.Sub(column, 0, v.W-column-1, 1), ink}.rows(values) }
	under := slices.Concat(code, indented(underColumn, rowsFrom(underColumn)))
	column := widestCode + gap
	if v.W-column < leastRoom {
		return under
	}
	rows := rowsFrom(column)
	isTooWide := func(row grid.Line) bool { return column+v.LineWidth(row) > v.W }
	if len(rows) >= len(under) || slices.ContainsFunc(rows, isTooWide) {
		return under
	}
	first := slices.Concat(code[0], indented(column-v.LineWidth(code[0]), rows[:1])[0])
	return append([]grid.Line{first}, indented(column, rows[1:])...)
}

func indented(columns int, rows []grid.Line) []grid.Line {
	margin := grid.Line{{Text: strings.Repeat(" ", columns)}}
	shifted := make([]grid.Line, len(rows))
	for i, row := range rows {
		shifted[i] = slices.Concat(margin, row)
	}
	return shifted
}
