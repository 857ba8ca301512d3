package formats

import (
	"slices"
	"strconv"
	"strings"
)

// lpLimit says that something stands in a relation to a value.
type lpLimit struct {
	relation lpKind
	value    float64
}

func (l lpLimit) isLower() bool { return l.relation != lpAtMost }

func (l lpLimit) isUpper() bool { return l.relation != lpAtLeast }

// readLeadingLimit reads the start of "2 <= x", if that is how the statement starts.
func (r *lp) readLeadingLimit() []lpLimit {
	if !r.opensWithValue() {
		return nil
	}
	value := r.readValue()
	relation := r.take().kind
	switch relation {
	case lpAtMost:
		relation = lpAtLeast
	case lpAtLeast:
		relation = lpAtMost
	default:
	}
	return []lpLimit{{relation, value}}
}

// readTrailingLimit reads the end of "x <= 3", which may be left out after a leading limit. It returns all limits.
func (r *lp) readTrailingLimit(leading []lpLimit) []lpLimit {
	if !r.token.kind.isRelation() {
		if leading == nil {
			r.unexpected("+, -, <=, >= or =")
		}
		return leading
	}
	relation := r.take()
	for _, other := range leading {
		if other.relation == relation.kind || other.relation == lpEqual || relation.kind == lpEqual {
			r.fail(relation.word, "a range reads low <= … <= high", "")
		}
	}
	return append(leading, lpLimit{relation.kind, r.readValue()})
}

func (r *lp) readConstraint() {
	start := r.token
	r.countRows(start.word, 1)
	c := row{body: affine{Terms: r.body.Terms[:0]}, low: -infinity, high: infinity}
	if start.kind == lpLabel {
		c.name = r.take().word
	} else {
		c.name = word{"c" + strconv.Itoa(len(r.rows)+1), start.at}
		r.checkLoneWord()
	}
	leading := r.readLeadingLimit()
	first := r.token
	r.readExpression(&c, leading != nil)
	// Writers give an empty row as "name: >= 2". Without a label it is the rest of another constraint.
	if r.token.at == first.at && (leading != nil || start.kind != lpLabel) {
		r.unexpected("a variable")
	}
	if leading != nil && r.token.kind.isRelation() {
		r.checkWrappedRange(start, first, c.body)
	}
	for _, l := range r.readTrailingLimit(leading) {
		if l.isLower() {
			c.low = l.value
		}
		if l.isUpper() {
			c.high = l.value
		}
	}
	r.checkConstraintEnd()
	r.body = c.body
	tidy(&c.body)
	c.body.Terms = slices.Clone(c.body.Terms)
	r.rows = append(roomForOne(r.rows), c)
}

// checkLoneWord looks for the header of an unknown section, which a sign on the next line would make a variable.
func (r *lp) checkLoneWord() {
	t := r.token
	if _, known := r.indices[t.text]; known || t.kind != lpName || !t.startsLine {
		return
	}
	if next := r.tokenAt(t.next); next.startsLine && next.kind.isSign() {
		r.warn(t.word, "%s stands alone on its line but begins no section, so it is read as a variable", t.quoted())
	}
}

// checkWrappedRange looks at a range that runs over lines. The lines "2 <= x + y" and
// "- x + y <= 3" could be one range or two constraints, and only a deeper indent says which.
func (r *lp) checkWrappedRange(start, first lpToken, body affine) {
	indent := r.indentOf(start)
	previous := first
	for t := r.tokenAt(first.next); t.at < r.token.at; t = r.tokenAt(t.next) {
		couldEnd := previous.kind == lpName || previous.kind == lpNumber || previous.kind == lpClose
		previous = t
		if !couldEnd || !t.startsLine || r.indentOf(t) > indent {
			continue
		}
		const ambiguity = "this line could continue the range above or begin another constraint"
		if start.kind != lpLabel || repeatsVariable(body) {
			r.fail(t.word, ambiguity, "indent it further to continue, or give it a label to begin another")
		}
		r.warn(t.word, ambiguity+"; it is read as continuing")
		return
	}
}

// indentOf counts the blanks at the start of a token's line. It is 0 for a token that follows others there.
func (r *lp) indentOf(t lpToken) int {
	if !t.startsLine {
		return 0
	}
	before := r.source.Text[:t.at]
	return len(before) - len(strings.TrimRight(before, " \t"))
}

func repeatsVariable(a affine) bool {
	seen := make(map[int]bool, len(a.Terms))
	for _, term := range a.Terms {
		if seen[term.Index] {
			return true
		}
		seen[term.Index] = true
	}
	return false
}

func (r *lp) checkConstraintEnd() {
	rest := r.source.Text[r.token.at:]
	for _, arrow := range []string{"->", "<->", "<- ", "→"} {
		if strings.HasPrefix(rest, arrow) {
			r.fail(word{arrow, r.token.at}, "indicator constraints make the set not convex",
				"remove this one, or write it as a linear constraint with a large coefficient")
		}
	}
	if !r.token.startsLine && r.token.kind != lpLabel && r.token.kind != lpEndOfText {
		r.fail(r.token.word, "a constraint ends with one number",
			"move the variables to the left, and start the next constraint on a new line")
	}
}

func (r *lp) readBound() {
	start := r.token
	if !start.startsLine && start.kind == lpName && r.last.kind == lpNumber {
		r.warn(start.word, "%s begins another bound, and is not multiplied by the number before it", start.quoted())
	}
	leading := r.readLeadingLimit()
	index := r.readVariable()
	if leading == nil && !r.token.startsLine && strings.EqualFold(r.token.text, "free") {
		r.take()
		r.setLow(index, -infinity, start.word)
		r.setHigh(index, infinity, start.word)
		return
	}
	for _, l := range r.readTrailingLimit(leading) {
		if l.isLower() {
			r.setLow(index, l.value, start.word)
		}
		if l.isUpper() {
			r.setHigh(index, l.value, start.word)
		}
	}
	if !r.token.startsLine && r.token.kind.isSign() {
		r.warn(r.token.word, "%s begins another bound, and is not part of the one before it", r.token.quoted())
	}
}
