package pane

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// Up to these sizes every entry is written. They suit six variables, with their slacks and their systems.
const mostEntries, mostRows, mostColumns = 24, 24, 7

// numbers writes the values of a line of the algorithm, for the width of a view.
type numbers struct {
	view grid.View
	ink  figure.Ink
}

// rows puts values side by side while they take one row each and fit.
func (n numbers) rows(values []listing.Value) []grid.Line {
	const gap = "   "
	var rows []grid.Line
	mayJoin := false
	for _, value := range values {
		block := n.block(value)
		isOneRow := len(block) == 1
		if mayJoin && isOneRow {
			joined := slices.Concat(rows[len(rows)-1], grid.Line{{Text: gap}}, block[0])
			if n.view.LineWidth(joined) <= n.view.W {
				rows[len(rows)-1] = joined
				continue
			}
		}
		rows = append(rows, block...)
		mayJoin = isOneRow
	}
	return rows
}

func (n numbers) block(value listing.Value) []grid.Line {
	name := grid.Line{layout.Span(figure.Quiet, value.Name+" ")}
	switch {
	case value.Matrix != nil && isWrittenOut(value.Matrix):
		return n.matrix(name, value.Matrix)
	case value.Matrix != nil:
		return n.matrixSummary(name, value.Matrix)
	case len(value.Vector) > mostEntries:
		return n.view.Hang(name, n.vectorSummary(value))
	case value.Vector != nil:
		return n.view.Hang(name, grid.Say(n.ink, "("+listOf(value)+")"))
	case value.Was.Present():
		was, is := words.Pair(value.Was.Float(), value.Number.Float())
		return n.view.Hang(name, grid.Line{layout.Span(figure.Quiet, was+" → "), layout.Span(n.ink, is)})
	}
	return n.view.Hang(name, grid.Say(n.ink, words.Number(value.Number.Float())))
}

func listOf(value listing.Value) string {
	const usualDigits = 4
	entries := make([]string, len(value.Vector))
	for i, entry := range value.Vector {
		entries[i] = words.Digits(entry, max(usualDigits, value.Digits))
	}
	return strings.Join(entries, ", ")
}

func (n numbers) vectorSummary(value listing.Value) grid.Line {
	return slices.Concat(
		grid.Say(figure.Quiet, words.Grouped(len(value.Vector))+"\u00a0entries "),
		n.labelled("from", value.Least, " "),
		n.labelled("to", value.Most, ", "),
		n.labelled("norm", value.Norm, ""),
	)
}

// labelled keeps a word with its number by a non-breaking space.
func (n numbers) labelled(label string, value float64, after string) grid.Line {
	return grid.Line{
		layout.Span(figure.Quiet, label+"\u00a0"),
		layout.Span(n.ink, words.Number(value)),
		layout.Span(figure.Quiet, after),
	}
}

func isWrittenOut(m *listing.Matrix) bool {
	return m.Entries != nil && m.Rows <= mostRows && m.Columns <= mostColumns
}

// matrix writes as many columns side by side as fit. Further columns come below, and each part then says which it has.
func (n numbers) matrix(name grid.Line, m *listing.Matrix) []grid.Line {
	columns := make([][]string, m.Columns)
	for j := range columns {
		columns[j] = alignedColumn(n.view, m, j)
	}
	indent := n.view.LineWidth(name)
	var rows []grid.Line
	for first := 0; first < m.Columns; {
		count := columnsThatFit(n.view, columns[first:], n.view.W-indent)
		part := n.bracketed(columns[first : first+count])
		if count < m.Columns {
			part = slices.Insert(part, 0, grid.Line{layout.Aside(columnRange(first, count))})
		}
		rows = append(rows, part...)
		first += count
	}
	return beside(n.view, name, rows)
}

// alignedColumn writes the entries of a column to one width, with a space on either side.
func alignedColumn(v grid.View, m *listing.Matrix, column int) []string {
	entries := make([]string, m.Rows)
	width := 0
	for i := range entries {
		entries[i] = words.Number(m.Entries[i*m.Columns+column])
		width = max(width, v.Width(entries[i]))
	}
	for i, entry := range entries {
		entries[i] = strings.Repeat(" ", 1+width-v.Width(entry)) + entry + " "
	}
	return entries
}

// columnsThatFit counts those that fit between two brackets, and is at least 1.
func columnsThatFit(v grid.View, columns [][]string, room int) int {
	const brackets = 2
	room -= brackets
	for i, column := range columns {
		room -= v.Width(column[0])
		if room < 0 {
			return max(1, i)
		}
	}
	return len(columns)
}

func columnRange(first, count int) string {
	if count == 1 {
		return fmt.Sprintf("column %d", first+1)
	}
	return fmt.Sprintf("columns %d to %d", first+1, first+count)
}

func (n numbers) bracketed(columns [][]string) []grid.Line {
	rows := make([]grid.Line, len(columns[0]))
	for i := range rows {
		var entries strings.Builder
		for _, column := range columns {
			entries.WriteString(column[i])
		}
		left, right := n.brackets(i, len(rows))
		rows[i] = grid.Line{left, layout.Span(n.ink, entries.String()), right}
	}
	return rows
}

// brackets returns the pieces of a matrix's brackets that stand in one of its rows.
func (n numbers) brackets(row, rows int) (left, right grid.Span) {
	pair := [2]string{"⎢", "⎥"}
	switch {
	case rows == 1, n.view.Theme().ASCII:
		pair = [2]string{"[", "]"}
	case row == 0:
		pair = [2]string{"⎡", "⎤"}
	case row == rows-1:
		pair = [2]string{"⎣", "⎦"}
	}
	return layout.Span(figure.Quiet, pair[0]), layout.Span(figure.Quiet, pair[1])
}

// matrixSummary shows where the entries that are not zero lie, and beside that the size, the norm and the condition.
func (n numbers) matrixSummary(name grid.Line, m *listing.Matrix) []grid.Line {
	facts := []grid.Line{
		grid.Say(figure.Quiet, words.Grouped(m.Rows)+"×"+words.Grouped(m.Columns)),
		grid.Say(figure.Quiet, words.Count(m.Nonzeros, "nonzero")),
		n.labelled("norm", m.Norm, ""),
	}
	if m.Condition.Present() {
		facts = append(facts, n.labelled("condition", m.Condition.Float(), ""))
	}
	pattern := canvas.Bitmap(m.Pattern, n.view.Theme())
	if pattern == nil {
		return beside(n.view, name, facts)
	}
	rows := n.bracketed([][]string{pattern})
	blank := grid.Line{{Text: strings.Repeat(" ", n.view.LineWidth(rows[0]))}}
	for i, fact := range facts {
		if i == len(rows) {
			rows = append(rows, blank)
		}
		rows[i] = slices.Concat(rows[i], grid.Line{{Text: " "}}, fact)
	}
	return beside(n.view, name, rows)
}

// beside puts a name before the first of some rows, and indents the others as far.
func beside(v grid.View, name grid.Line, rows []grid.Line) []grid.Line {
	lead := name
	for i, row := range rows {
		rows[i] = slices.Concat(lead, row)
		lead = grid.Line{{Text: strings.Repeat(" ", v.LineWidth(name))}}
	}
	return rows
}
