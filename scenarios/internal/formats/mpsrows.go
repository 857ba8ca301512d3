package formats

import (
	"math"
	"slices"
	"strings"
)

// mpsRow is a row as ROWS, RHS and RANGES describe it.
type mpsRow struct {
	name         word
	side, spread float64
	// kind is N for a free row, L for ≤, G for ≥ and E for =.
	kind              byte
	hasSide, isRanged bool
}

func (r *mps) readRow(fields []word) {
	kind := strings.ToUpper(fields[0].text)
	if len(fields) != 2 || len(kind) != 1 || !strings.ContainsAny(kind, "NLGE") {
		r.fail(r.line, "a row is given by its type, N, L, G or E, and one name", "")
	}
	name := fields[1]
	if _, listed := r.rowIndices[name.text]; listed {
		r.fail(name, "the row "+name.quoted()+" is listed twice", "")
	}
	// One free row is the objective, which does not count.
	if kind == "N" && !r.hasFreeRow {
		r.hasFreeRow = true
	} else {
		r.countRows(name, 1)
	}
	r.rowIndices[name.text] = len(r.declared)
	r.declared = append(roomForOne(r.declared), mpsRow{name: name, kind: kind[0]})
}

func (r *mps) rowIndex(name word) int {
	index, listed := r.rowIndices[name.text]
	if !listed {
		r.fail(name, "ROWS lists no row "+name.quoted(), "names are case-sensitive, and each value follows its row")
	}
	return index
}

// splitPairs returns a line's first name, which may be left out, and the names and values after it.
func (r *mps) splitPairs(fields []word) (first word, pairs []word) {
	lacksValue := len(fields)%2 == 0 && !isNumber(fields[1]) && r.isKnownName(fields[1])
	if len(fields) < 2 || lacksValue {
		r.fail(r.line, "a line of "+r.header.text+" has a name, and then names with one value each", "")
	}
	if len(fields)%2 == 0 {
		return word{}, fields
	}
	return fields[0], fields[1:]
}

// mpsSets follows the named sets of RHS, RANGES or BOUNDS, of which only the first is used.
type mpsSets struct {
	first, current string
	hasBegun       bool
}

func (s *mpsSets) isInFirst() bool { return s.current == s.first }

// enterSet notes the set that a line names. One without a name belongs to the set above.
func (r *mps) enterSet(sets *mpsSets, name word) {
	if name.text != "" {
		sets.current = name.text
	}
	if !sets.hasBegun {
		sets.first, sets.hasBegun = sets.current, true
	}
	if !sets.isInFirst() {
		r.warn(r.line, "only the first set of %s is used, so this line is ignored", r.header.text)
	}
}

// readSides reads a line of RHS or RANGES.
func (r *mps) readSides(fields []word) {
	set, pairs := r.splitPairs(fields)
	sets := &r.sides
	if r.section == rangesSection {
		sets = &r.ranges
	}
	r.enterSet(sets, set)
	if !sets.isInFirst() {
		return
	}
	for ; len(pairs) > 0; pairs = pairs[2:] {
		row := &r.declared[r.rowIndex(pairs[0])]
		value, isGiven := &row.side, &row.hasSide
		if r.section == rangesSection {
			value, isGiven = &row.spread, &row.isRanged
		}
		if *isGiven {
			r.fail(pairs[0], r.header.text+" gives "+pairs[0].quoted()+" twice", "keep one")
		}
		*value = r.limitValue(pairs[1])
		*isGiven = true
		if r.section == rangesSection {
			r.checkRange(row, pairs[0])
		}
	}
}

func (r *mps) checkRange(row *mpsRow, at word) {
	width := math.Abs(row.spread)
	switch {
	case row.kind == 'N':
		r.warn(at, "%s is of type N, so its range is ignored", at.quoted())
	case width >= oftenInfinite && width < infinity:
		row.spread = math.Copysign(infinity, row.spread)
		r.warn(at, hugeLimitWarning, at.quoted())
	}
}

// limits returns the range of a row that is not free.
func (row mpsRow) limits() (low, high float64) {
	width := infinity
	if row.isRanged {
		width = math.Abs(row.spread)
	}
	switch {
	case row.kind == 'L' && row.side == infinity, row.kind == 'G' && row.side == -infinity:
		return -infinity, infinity
	case math.IsInf(row.side, 0):
		return row.side, row.side
	case row.kind == 'G', row.kind == 'E' && row.spread > 0:
		return row.side, row.side + width
	case row.kind == 'L', row.kind == 'E' && row.spread < 0:
		return row.side - width, row.side
	}
	return row.side, row.side
}

// goalIndex returns the objective's row, or −1 if there is none.
func (r *mps) goalIndex() int {
	if r.goalName.text == "" {
		return slices.IndexFunc(r.declared, func(row mpsRow) bool { return row.kind == 'N' })
	}
	index, listed := r.rowIndices[r.goalName.text]
	if !listed || r.declared[index].kind != 'N' {
		r.fail(r.goalName, "OBJNAME names no row of type N", "")
	}
	return index
}

func (r *mps) settleRows() {
	bodies := gatherRows(r.entries, len(r.declared), r.refuseRepeat)
	goal := r.goalIndex()
	if goal >= 0 {
		r.objective.name = r.declared[goal].name
		r.objective.body = affine{Terms: bodies[goal].Terms, Constant: -r.declared[goal].side}
	}
	if r.isFromGLPK && r.objective.body.Constant != 0 {
		r.warn(r.objective.name, "the objective's right-hand side is read as minus its constant; "+
			"GLPK, which wrote this file, takes the other sign")
	}
	r.objective.products = r.objectiveProducts(goal)
	r.rows = make([]row, 0, len(r.declared))
	for i, declared := range r.declared {
		if declared.kind == 'N' {
			continue
		}
		low, high := declared.limits()
		products := r.checkedProducts(r.quadratics[i])
		r.rows = append(r.rows, row{name: declared.name, body: bodies[i], products: products, low: low, high: high})
	}
}

func (r *mps) refuseRepeat(_, later entry) {
	row := r.declared[later.row].name.quoted()
	column := r.variables[later.column].name.quoted()
	r.fail(r.numberOf(later), "the row "+row+" has two entries for "+column,
		"readers differ on whether they add up; keep one")
}
