package formats

import (
	"math"
	"slices"
	"strings"
)

// mpsColumn is what MPS knows of a variable beyond its bounds.
type mpsColumn struct {
	// isListed reports that COLUMNS has it, and isMarked that it stands between integer markers there.
	isListed, isMarked bool
}

// columnIndex returns the index of a variable, which is new if its name is.
func (r *mps) columnIndex(name word) int {
	index, known := r.indices[name.text]
	if !known {
		index = r.addNamed(name)
		r.columns = append(r.columns, mpsColumn{})
	}
	return index
}

// beginColumn takes the first name of a line. A line without one continues the column above.
func (r *mps) beginColumn(name word) {
	switch {
	case name.text == "" && r.column < 0:
		r.fail(r.line, "the first line of "+r.header.text+" must start with the name of a column", "")
	case name.text == "":
	case r.column < 0 || name.text != r.variables[r.column].name.text:
		r.column = r.columnIndex(name)
	}
}

func isMarker(w word) bool { return w.text[0] == '\'' && strings.EqualFold(w.text, "'MARKER'") }

func (r *mps) readColumnOrMarker(fields []word) {
	if at := slices.IndexFunc(fields, isMarker); at >= 0 {
		r.readMarker(fields[at+1:])
		return
	}
	name, pairs := r.splitPairs(r.arrange(fields))
	r.beginColumn(name)
	r.columns[r.column].isListed = true
	r.columns[r.column].isMarked = r.columns[r.column].isMarked || r.inMarkers
	if r.entries == nil {
		r.entries = make([]entry, 0, r.expectedEntries())
	}
	for ; len(pairs) > 0; pairs = pairs[2:] {
		row := r.rowIndex(pairs[0])
		r.entries = append(roomForOne(r.entries), newEntry(row, r.column, r.number(pairs[1]), pairs[1]))
	}
}

// expectedEntries allows two for each line of COLUMNS, which as a rule ends at RHS.
func (r *mps) expectedEntries() int {
	const shortestEntry = len(" a 1")
	section, _, _ := strings.Cut(r.source.Text[r.line.at:], "\nRHS")
	return min(2*strings.Count(section, "\n"), len(section)/shortestEntry) + 2
}

// readMarker takes the fields that follow 'MARKER'.
func (r *mps) readMarker(fields []word) {
	if len(fields) == 0 {
		r.fail(r.line, "'MARKER' is followed by 'INTORG' or 'INTEND'", "")
	}
	switch strings.ToUpper(fields[0].text) {
	case "'INTORG'":
		r.integer(fields[0], "the variables after this marker")
		r.inMarkers = true
	case "'INTEND'":
		r.inMarkers = false
	default:
		r.fail(fields[0], "only the markers 'INTORG' and 'INTEND' are read", "")
	}
	r.ignore(fields[1:])
}

// boundTakesValue lists the types of bound that are read.
var boundTakesValue = map[string]bool{
	"UP": true, "LO": true, "FX": true, "UI": true, "LI": true,
	"FR": false, "MI": false, "PL": false, "BV": false,
}

func (r *mps) readBound(fields []word) {
	kind := strings.ToUpper(fields[0].text)
	takesValue, isRead := boundTakesValue[kind]
	if kind == "SC" || kind == "SI" {
		r.fail(fields[0], "a semi-continuous variable makes the set not convex", "give it an upper bound, UP, instead")
	}
	if !isRead {
		r.fail(r.line, "there is no bound of type "+fields[0].quoted(), "the types are UP, LO, FX, FR, MI and PL")
	}
	set, name, number := r.splitBound(fields[1:], takesValue)
	r.enterSet(&r.bounds, set)
	if !r.bounds.isInFirst() {
		return
	}
	index := r.columnIndex(name)
	if kind == "BV" || kind == "LI" || kind == "UI" {
		r.integer(fields[0], name.quoted())
	}
	value := 0.0
	if number.text != "" {
		value = r.limitValue(number)
	}
	// Some writers fill the field with 0, an infinity, or the 1 of a binary variable.
	isFiller := value == 0 || math.Abs(value) >= oftenInfinite || kind == "BV" && value == 1
	if !takesValue && !isFiller {
		r.warn(number, "a bound of type %s takes no value, so %s is ignored", kind, number.quoted())
	}
	r.setBound(kind, index, value)
}

// splitBound takes the fields after a bound's type. The set's name may be missing,
// and so may a value that means nothing.
func (r *mps) splitBound(fields []word, takesValue bool) (set, name, number word) {
	switch {
	case len(fields) > 3:
		r.fail(r.line, "this line has too many fields", "a bound has a type, a set, a column and a value")
	case len(fields) == 3:
		return fields[0], fields[1], fields[2]
	case len(fields) == 2 && isNumber(fields[1]) && (takesValue || r.startsWithColumn(fields)):
		return word{}, fields[0], fields[1]
	case len(fields) == 2 && takesValue && !r.isKnownName(fields[1]):
		r.failAsNumber(fields[1])
	case len(fields) == 2 && !takesValue:
		return fields[0], fields[1], word{}
	case len(fields) == 1 && !takesValue:
		return word{}, fields[0], word{}
	}
	r.fail(r.line, "this bound lacks its column or its value", "")
	return set, name, number
}

// startsWithColumn tells a column and a number from a set and a column whose name is a number.
func (r *mps) startsWithColumn(fields []word) bool {
	start := fields[0].at - r.line.at
	standsAsColumn := fixedFieldOf(start, start+len(fields[0].text)) == secondName
	return !r.isKnownName(fields[1]) || standsAsColumn && r.isKnownName(fields[0])
}

func (r *mps) setBound(kind string, index int, value float64) {
	switch kind {
	case "UP", "UI":
		r.setHigh(index, value, r.line)
	case "PL":
		r.setHigh(index, infinity, r.line)
	case "LO", "LI":
		r.setLow(index, value, r.line)
	case "MI":
		r.setLow(index, -infinity, r.line)
	case "FX":
		r.setLow(index, value, r.line)
		r.setHigh(index, value, r.line)
	case "FR":
		r.setLow(index, -infinity, r.line)
		r.setHigh(index, infinity, r.line)
	case "BV":
		r.setLow(index, 0, r.line)
		r.setHigh(index, 1, r.line)
	}
}

// settleColumns applies the defaults on which readers differ.
func (r *mps) settleColumns() {
	for i, column := range r.columns {
		v := &r.variables[i]
		if !column.isListed {
			r.warn(v.name, "COLUMNS has no column %s, so it is taken as a variable with no linear terms", v.name.quoted())
		}
		switch {
		case column.isMarked && !v.highGiven && !v.lowGiven:
			v.high = 1
			r.warn(v.name, "the integer variable %s has no bounds, so it is taken as from 0 to 1; "+
				"some readers give it no upper bound", v.name.quoted())
		case column.isMarked && !v.highGiven:
			r.warn(v.name, "the integer variable %s has only a lower bound; some readers add an upper bound of 1",
				v.name.quoted())
		case v.high < 0 && !v.lowGiven:
			v.low = -infinity
			r.warn(word{at: v.boundAt}, "%s has a negative upper bound and no lower one, which is taken as -infinity; "+
				"some readers keep 0", v.name.quoted())
		}
	}
}
