package older

import (
	"math"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/expr"
)

// lp reads the CPLEX LP format.
type lp struct {
	*model
	token, last lpToken
	section     string
}

func readLP(source expr.Source, relax bool) File {
	r := &lp{model: newModel(source, relax)}
	if r.take(); r.token.kind != lpKeyword {
		r.unexpected("Minimize or Maximize")
	}
	for r.token.kind != lpEnd && r.section != "end" {
		if r.token.kind == lpKeyword {
			r.beginSection()
			continue
		}
		switch r.section {
		case "rows":
			r.constraint()
		case "bounds":
			r.bound()
		case "integers", "binaries":
			r.integerVariable()
		case "semi", "sos":
			r.Fail(r.token.span(), "semi-continuous variables and special ordered sets make the set not convex", "remove this section")
		default:
			r.unexpected("+, - or Subject To")
		}
	}
	if r.line = r.last.word; r.section != "end" {
		r.warn(r.last.word, "there is no End, so the file may be cut short; it is read as CPLEX LP, where variables are nonnegative unless Bounds says otherwise")
	} else if r.token.kind != lpEnd {
		r.warn(r.token.word, "what follows End is ignored")
	}
	for _, v := range r.variables {
		if v.high < 0 && !v.lowGiven {
			r.warn(v.name, r.quote(v.name)+" has a negative upper bound, and keeps its default lower bound of 0; write -inf <= before it to lift that")
		}
	}
	return r.finish()
}

func (r *lp) take() lpToken {
	r.last, r.token = r.token, r.tokenAt(r.token.span().End)
	return r.last
}

func (r *lp) accept(sign string) bool {
	found := r.token.kind == lpSign && r.token.plain == sign
	if found {
		r.take()
	}
	return found
}

func (r *lp) unexpected(wanted string) {
	if r.token.kind == lpEnd {
		r.Fail(r.last.span(), "the file ends where "+wanted+" should follow", "")
	}
	r.Fail(r.token.span(), r.quote(r.token.word)+" stands where "+wanted+" should", "")
}

func (r *lp) beginSection() {
	r.section = r.token.plain
	if keyword := r.take(); r.section == "min" || r.section == "max" {
		r.maximize, r.objective.name = r.section == "max", word{at: keyword.at}
		if r.token.kind == lpLabel {
			r.objective.name = r.take().word
			r.take()
		}
		r.expression(&r.objective, true)
	}
}

// variable refuses names that the format allows but that are likelier a slip.
func (r *lp) variable() int {
	name := r.token
	if name.kind != lpName {
		r.unexpected("a variable")
	} else if _, known := r.indices[name.text]; !known {
		plain := name.text[:strings.IndexAny(name.text+"(", "([{")]
		if strings.Count(name.text, "(") != strings.Count(name.text, ")") || strings.ContainsAny(plain, ",/²³") || strings.HasSuffix(name.text, ";") || plain == "" {
			r.Fail(name.span(), r.quote(name.word)+" does not look like one name",
				"this format has no brackets, division, lists or semicolons; dikin's own language has")
		}
	}
	return r.column(r.take().word)
}

func (r *lp) sign() (factor float64, found bool) {
	for factor = 1; ; found = true {
		if r.accept("-") {
			factor = -factor
		} else if !r.accept("+") {
			return factor, found
		}
	}
}

// expression reads terms for as long as a sign joins them.
func (r *lp) expression(into *row, isObjective bool) {
	for first := true; ; first = false {
		factor, signed := r.sign()
		if kind := r.token.kind; !signed && (!first || kind != lpName && kind != lpNumber && r.token.plain != "[") {
			return
		} else if r.accept("[") {
			r.products(into, factor, isObjective)
			continue
		}
		if r.token.kind == lpNumber {
			if factor *= r.number(r.take().word); !r.accept("*") && r.token.kind != lpName {
				into.body.Constant += factor
				continue
			}
		}
		if addTerm(&into.body, r.variable(), factor); r.token.plain == "^" || r.token.plain == "*" {
			r.Fail(r.token.span(), "quadratic terms stand in square brackets", "write an objective's as [ 2 x^2 + 4 x * y ] / 2")
		} else if len(into.body.Terms) > 4*mostFields {
			tidy(&into.body)
		}
	}
}

func (r *lp) products(into *row, factor float64, isObjective bool) {
	opening, first := r.last, len(into.products)
	for !r.accept("]") {
		coefficient, signed := r.sign()
		if !signed && len(into.products) > first {
			r.unexpected("+, - or ]")
		} else if r.token.kind == lpNumber {
			coefficient *= r.number(r.take().word)
			r.accept("*")
		}
		p := algorithms.Product{I: r.variable(), Coefficient: factor * coefficient}
		if p.J = p.I; r.accept("*") {
			p.J = r.variable()
		} else if !r.accept("^") || r.token.text != "2" {
			r.unexpected("^2 or * and a variable")
		} else {
			r.take()
		}
		into.products = append(into.products, p)
	}
	if r.accept("/") {
		if r.token.text != "2" && r.token.text != "2.0" {
			r.unexpected("2")
		}
		for r.take(); first < len(into.products); first++ {
			into.products[first].Coefficient /= 2
		}
	} else if isObjective {
		r.Fail(opening.span(), "the objective's quadratic terms lack / 2, and readers differ on what that means", "double them, and write [ … ] / 2")
	}
}

func isInfinity(name string) bool {
	return strings.EqualFold(name, "inf") || strings.EqualFold(name, "infinity") || name == "∞"
}

// value reads a number with its sign, or infinity.
func (r *lp) value() float64 {
	factor, _ := r.sign()
	if isInfinity(r.token.text) {
		r.take()
		return factor * math.Inf(1)
	} else if r.token.kind != lpNumber {
		r.unexpected("a number")
	}
	return factor * r.limitValue(r.take().word)
}

// opensWithValue looks ahead for a number and a relation.
func (r *lp) opensWithValue() bool {
	t := r.token
	for t.plain == "+" || t.plain == "-" {
		t = r.tokenAt(t.span().End)
	}
	return (t.kind == lpNumber || isInfinity(t.text)) && r.tokenAt(t.span().End).kind == lpRelation
}

func (r *lp) relation() string {
	if r.token.kind != lpRelation {
		r.unexpected("+, -, <=, >= or =")
	}
	return r.take().plain
}

// sides reads "value relation", something, and "relation value", of which either
// may be missing. It passes on each limit with the relation of the thing to it.
func (r *lp) sides(middle func() (complete bool), limit func(relation string, value float64)) {
	first, value := "", 0.0
	if r.opensWithValue() {
		value = r.value()
		first = map[string]string{"<": ">", ">": "<", "=": "="}[r.relation()]
	}
	if middle() {
		return
	} else if first != "" {
		limit(first, value)
	}
	if first == "" || r.token.kind == lpRelation {
		second := r.relation()
		if first != "" && (first == second || first == "=" || second == "=") {
			r.Fail(r.last.span(), "a range reads low <= … <= high", "")
		}
		limit(second, r.value())
	}
}

func setLimit(low, high *float64, relation string, value float64) {
	if relation != ">" {
		*high = value
	}
	if relation != "<" {
		*low = value
	}
}

func (r *lp) constraint() {
	c := &row{name: word{"c" + strconv.Itoa(len(r.rows)+1), r.token.at}, low: -infinity, high: infinity}
	if r.countRows(r.token.word, 1); r.token.kind == lpLabel {
		c.name = r.take().word
		r.take()
	}
	r.sides(func() bool {
		r.expression(c, false)
		return false
	}, func(relation string, value float64) { setLimit(&c.low, &c.high, relation, value) })
	if !r.token.startsLine && r.token.kind != lpLabel && r.token.kind != lpEnd {
		r.Fail(r.token.span(), "a constraint ends with one number", "move the variables to the left, and start the next constraint on a new line")
	}
	tidy(&c.body)
	r.rows = append(r.rows, c)
}

func (r *lp) bound() {
	var v *variable
	r.sides(func() bool {
		index := r.variable()
		if v = &r.variables[index]; !strings.EqualFold(r.token.text, "free") || r.token.startsLine {
			return false
		}
		r.take()
		v.low, v.high, v.lowGiven = -infinity, infinity, true
		return true
	}, func(relation string, value float64) {
		setLimit(&v.low, &v.high, relation, value)
		v.lowGiven = v.lowGiven || relation != "<"
	})
}

func (r *lp) integerVariable() {
	name := r.token.word
	index := r.variable()
	if r.integer(name, r.quote(name)); r.section == "binaries" {
		v := &r.variables[index]
		v.low, v.high = max(v.low, 0), min(v.high, 1)
	}
}
