package formats

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/math/expr"
)

// Nothing in an MPS file says whether its fields are told apart by blanks or by columns. The two
// agree on a line in fixed columns, unless a name holds a blank or text follows the last field.
type layout struct {
	byColumns bool
	// isASCII reports that a byte is a column throughout the file.
	isASCII bool
	// disputed is the first line on which the two disagree.
	disputed word
	// stray is the first line that does not keep to the columns, and spacedName the first name with a blank.
	stray, spacedName word
	// arranged is the storage for a line's fields by columns.
	arranged []word
}

// readMPS reads by blanks, and again by columns only if some line can be read differently so.
func readMPS(source expr.Source, relax bool) *model {
	free := newMPS(source, relax, false)
	freeMistake := expr.Catch(free.read)
	if free.disputed.text == "" {
		return free.modelUnless(freeMistake)
	}
	fixed := newMPS(source, relax, true)
	fixedMistake := expr.Catch(fixed.read)
	const ambiguous = "this line can be read by blanks and by fixed columns, with different meanings; it is read by %s"
	switch {
	case fixedMistake != nil && freeMistake != nil && fixed.next > free.next:
		// The reading that got further is the likelier one.
		return fixed.modelUnless(fixedMistake)
	case fixedMistake != nil:
		return free.modelUnless(freeMistake)
	case freeMistake == nil && fixed.stray.text != "":
		free.warn(free.disputed, ambiguous, "blanks")
		return free.model
	case freeMistake == nil:
		fixed.warn(free.disputed, ambiguous, "columns")
	case fixed.stray.text != "" && fixed.spacedName.text != "":
		fixed.warn(fixed.spacedName, "%s is read as one name in fixed columns, although other lines do not keep to them",
			fixed.spacedName.quoted())
	}
	return fixed.model
}

// modelUnless raises a mistake again, if the reading ended with one.
func (r *mps) modelUnless(mistake error) *model {
	if mistake != nil {
		panic(mistake)
	}
	return r.model
}

// arrange returns the fields of a line of data, in this reading's layout and without a comment.
func (r *mps) arrange(words []word) []word {
	if !r.byColumns {
		if r.disputed.text == "" && r.isDisputed(words) {
			r.disputed = r.line
		}
		return r.withoutComment(words)
	}
	line, fits := r.inColumns(words)
	if !fits {
		if r.stray.text == "" {
			r.stray = r.line
		}
		return r.withoutComment(words)
	}
	if r.spacedName.text == "" {
		r.spacedName = line.spacedName
	}
	r.ignore(line.tail)
	return line.fields
}

func (r *mps) isDisputed(words []word) bool {
	// Most lines are settled by this look, which is much quicker than dividing them.
	if r.isASCII && len(r.line.text) <= lastFixedColumn && !couldShareField(words) {
		return false
	}
	line, fits := r.inColumns(words)
	return fits && (line.spacedName.text != "" || len(line.tail) > 0)
}

// couldShareField reports whether two neighbours are close enough to be one name with a blank.
func couldShareField(words []word) bool {
	for k := 1; k < len(words); k++ {
		if words[k].end()-words[k-1].at <= fixedNameWidth {
			return true
		}
	}
	return false
}

func isASCII(text string) bool {
	var bits byte
	for i := range len(text) {
		bits |= text[i]
	}
	return bits < utf8.RuneSelf
}

// isKnownName reports whether a word names what this section's lines refer to.
func (r *mps) isKnownName(w word) bool {
	names := r.rowIndices
	if r.section == boundsSection || r.section == quadraticSection {
		names = r.indices
	}
	_, known := names[w.text]
	return known
}

func (r *mps) startsComment(w word) bool { return w.text[0] == '$' && !r.isKnownName(w) }

// withoutComment cuts a line at a field that starts with $. The first two are always data.
func (r *mps) withoutComment(words []word) []word {
	for k := 2; k < len(words); k++ {
		if r.startsComment(words[k]) {
			return words[:k]
		}
	}
	return words
}

// fixedColumns gives the start and end of each of the six fields, counted from 0.
var fixedColumns = [...][2]int{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, lastFixedColumn}}

const (
	lastFixedColumn = 61
	fixedNameWidth  = 8
)

// fieldSet has a bit for each fixed field that a line uses.
type fieldSet uint8

const (
	typeField fieldSet = 1 << iota
	firstName
	secondName
	firstValue
	thirdName
	secondValue

	nameFields = firstName | secondName | thirdName
)

// suit reports whether these are the fields that a line of a section has.
func (used fieldSet) suit(section mpsSection) bool {
	switch section {
	case rowsSection:
		return used == typeField|firstName
	case boundsSection:
		return used&^(firstName|firstValue) == typeField|secondName
	default:
		pairs := used &^ firstName
		return pairs == secondName|firstValue || pairs == secondName|firstValue|thirdName|secondValue
	}
}

// fixedLine is a line as the fixed columns divide it.
type fixedLine struct {
	// fields leaves out those that are blank.
	fields     []word
	spacedName word
	// tail is what follows the last field, such as the number of a punched card.
	tail []word
}

// inColumns divides a line by the fixed columns, if it keeps to them. Some writers count
// columns in bytes and some in characters.
func (r *mps) inColumns(words []word) (fixedLine, bool) {
	line, fits := r.inColumnsBy(words, func(text string) int { return len(text) })
	if !fits && !r.isASCII {
		line, fits = r.inColumnsBy(words, utf8.RuneCountInString)
	}
	return line, fits && !strings.Contains(r.line.text, "\t")
}

func (r *mps) inColumnsBy(words []word, width func(string) int) (fixedLine, bool) {
	line := fixedLine{fields: r.arranged[:0]}
	var used fieldSet
	for k, w := range words {
		start := width(r.line.text[:w.at-r.line.at])
		field := fixedFieldOf(start, start+width(w.text))
		continuesField := used&field != 0
		if !continuesField && k >= 2 && r.startsComment(w) {
			break
		}
		if start >= lastFixedColumn {
			line.tail = words[k:]
			break
		}
		switch {
		case field == 0 || continuesField && field&nameFields == 0:
			return fixedLine{}, false
		case continuesField:
			last := &line.fields[len(line.fields)-1]
			*last = r.stretch(*last, w)
			line.spacedName = *last
		default:
			line.fields = append(line.fields, w)
			used |= field
		}
	}
	if r.section.holdsPairs() && len(line.tail) >= 2 && r.isKnownName(line.tail[0]) {
		line.fields = append(line.fields, line.tail...)
		line.tail = nil
	}
	r.arranged = line.fields
	return line, used.suit(r.section)
}

// fixedFieldOf returns the field that holds some columns, or 0.
func fixedFieldOf(start, end int) fieldSet {
	index := slices.IndexFunc(fixedColumns[:], func(field [2]int) bool { return field[0] <= start && end <= field[1] })
	if index < 0 {
		return 0
	}
	return 1 << index
}
