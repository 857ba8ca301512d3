package formats

import (
	"strings"

	"github.com/dikin/dikin/scenarios/internal/limit"
)

// readSigns reads any number of signs, and returns their product.
func (r *lp) readSigns() float64 {
	factor := 1.0
	for r.token.kind.isSign() {
		if r.token.kind == lpMinus {
			r.checkDash()
			factor = -factor
		}
		r.take()
	}
	return factor
}

// readExpression reads terms for as long as a sign joins them. After a leading value,
// as in 2 <= x + y, it stops at a line that starts with a value and a relation.
func (r *lp) readExpression(into *row, followsValue bool) {
	kind := r.token.kind
	if !kind.isSign() && kind != lpName && kind != lpNumber && kind != lpOpen {
		return
	}
	r.readTerm(into)
	for r.token.kind.isSign() {
		if followsValue && r.token.startsLine && r.opensWithValue() {
			return
		}
		r.readTerm(into)
	}
}

func (r *lp) readTerm(into *row) {
	factor := r.readSigns()
	if r.token.kind == lpOpen {
		r.readBracket(into, factor)
		return
	}
	if r.token.kind == lpNumber {
		number := r.take().word
		factor *= r.number(number)
		if r.token.kind != lpTimes && r.token.kind != lpName {
			into.body.Constant += factor
			r.noteConstant(number)
			return
		}
		r.accept(lpTimes)
	}
	addTerm(&into.body, r.readUsedVariable(), factor)
	if r.token.kind == lpPower || r.token.kind == lpTimes {
		r.fail(r.token.word, "a coefficient comes before its variable, and quadratic terms stand in square brackets",
			"write an objective's as [ 2 x^2 + 4 x * y ] / 2")
	}
	// Adding up repeated terms now and then keeps an endless expression small.
	if len(into.body.Terms) > 2*limit.SparseVariables {
		tidy(&into.body)
	}
}

// readBracket reads quadratic terms, as in [ 2 x^2 + 4 x * y ] / 2.
func (r *lp) readBracket(into *row, factor float64) {
	opening := r.take()
	first := len(into.products)
	for r.token.kind != lpClose {
		if len(into.products) > first && !r.token.kind.isSign() {
			r.unexpected("+, - or ]")
		}
		into.products = append(roomForOne(into.products), r.readProduct(factor))
	}
	r.take()
	if !strings.HasPrefix(r.token.text, "/") {
		if r.section.isObjective() {
			r.fail(opening.word, "the objective's quadratic terms lack / 2, and readers differ on what that means",
				"double them, and write [ … ] / 2")
		}
		return
	}
	// Anywhere else a slash is part of a name, so the token is cut after it.
	r.token.text, r.token.next = "/", r.token.at+1
	r.take()
	r.readTwo("2")
	for k := first; k < len(into.products); k++ {
		into.products[k].value /= 2
	}
}

func (r *lp) readProduct(factor float64) entry {
	factor *= r.readSigns()
	start := r.token.word
	if r.token.kind == lpNumber {
		factor *= r.number(r.take().word)
		r.accept(lpTimes)
	}
	const wanted = "^2 or * and a variable"
	first := r.readUsedVariable()
	second := first
	switch r.token.kind {
	case lpTimes:
		r.take()
		second = r.readUsedVariable()
	case lpPower:
		r.take()
		r.readTwo(wanted)
	default:
		r.unexpected(wanted)
	}
	return newProduct(first, second, factor, start)
}

func (r *lp) readTwo(wanted string) {
	value, _ := parseNumber(r.token.text)
	if r.token.kind != lpNumber || value != 2 {
		r.unexpected(wanted)
	}
	r.take()
}

func isInfinity(name string) bool {
	return strings.EqualFold(name, "inf") || strings.EqualFold(name, "infinity") || name == "∞"
}

// readValue reads a number or infinity, with its sign.
func (r *lp) readValue() float64 {
	factor := r.readSigns()
	if isInfinity(r.token.text) {
		r.take()
		return factor * infinity
	}
	if r.token.kind != lpNumber {
		r.unexpected("a number")
	}
	return factor * r.limitValue(r.take().word)
}

// opensWithValue looks ahead for a value and a relation.
func (r *lp) opensWithValue() bool {
	t := r.token
	for t.kind.isSign() {
		t = r.tokenAt(t.next)
	}
	isValue := t.kind == lpNumber || isInfinity(t.text)
	return isValue && r.tokenAt(t.next).kind.isRelation()
}
