package formats

import (
	"cmp"
	"slices"

	"github.com/dikin/dikin/algorithms"
)

// entry is one coefficient of a matrix. A file may have a million, so it is kept small.
type entry struct {
	row, column int32
	value       float64
	// at is where the number stands in the text.
	at int32
	// isUpper tells, for a symmetric matrix, which triangle the file has put it in.
	isUpper bool
}

// constantColumn is the column of a row's constant.
const constantColumn = -1

func newEntry(row, column int, value float64, at word) entry {
	return entry{row: int32(row), column: int32(column), value: value, at: int32(at.at)}
}

func (e entry) sharesPlaceWith(other entry) bool {
	return e.row == other.row && e.column == other.column
}

// numberOf returns the field from which an entry was read.
func (s *scanner) numberOf(e entry) word {
	text := s.source.Text[e.at:]
	length := 0
	for length < len(text) && !blanks[text[length]] && text[length] != '\n' {
		length++
	}
	return word{text[:length], int(e.at)}
}

// byPlace returns the indices of the entries by row, then by column, then as they came.
// It takes linear time where each row's entries came in order, as they usually do.
func byPlace(entries []entry, rowCount int) []int32 {
	next := make([]int32, rowCount+1)
	for _, e := range entries {
		next[e.row+1]++
	}
	for row := range rowCount {
		next[row+1] += next[row]
	}
	order := make([]int32, len(entries))
	for k, e := range entries {
		order[next[e.row]] = int32(k)
		next[e.row]++
	}
	compare := func(k, l int32) int {
		return cmp.Or(cmp.Compare(entries[k].column, entries[l].column), cmp.Compare(k, l))
	}
	var start int32
	for _, end := range next[:rowCount] {
		if inRow := order[start:end]; !slices.IsSortedFunc(inRow, compare) {
			slices.SortFunc(inRow, compare)
		}
		start = end
	}
	return order
}

// gatherRows makes the rows of a matrix, without its zeros. An entry for a place
// that has one already is passed to repeated, and otherwise left out.
func gatherRows(entries []entry, rowCount int, repeated func(earlier, later entry)) []affine {
	rows := make([]affine, rowCount)
	terms := make([]algorithms.Term, 0, len(entries))
	previous := entry{row: -1}
	for _, k := range byPlace(entries, rowCount) {
		e := entries[k]
		row := &rows[e.row]
		switch {
		case e.sharesPlaceWith(previous):
			repeated(previous, e)
		case e.column == constantColumn:
			row.Constant = e.value
		case e.value != 0:
			first := len(terms) - len(row.Terms)
			terms = append(terms, algorithms.Term{Index: int(e.column), Coefficient: e.value})
			row.Terms = slices.Clip(terms[first:])
		}
		previous = e
	}
	return rows
}
