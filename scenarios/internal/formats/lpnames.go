package formats

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A name in CPLEX LP may hold most punctuation, and any new name is a new variable. So x/2, (x
// and a misspelt name are all valid, and the checks here say where a slip is the likelier cause.

// namePunctuation may stand in a name, but means something else in a formula.
const namePunctuation = "/,;(){}|!"

const ownLanguageAdvice = "this format has no brackets, division or functions; dikin's own language has"

// readVariable returns the index of a variable, which is new if its name is.
func (r *lp) readVariable() int {
	if r.token.kind != lpName {
		r.unexpected("a variable")
	}
	name := r.token.word
	followsNumber := r.last.kind == lpNumber && r.last.end() == name.at
	if followsNumber && strings.IndexByte(namePunctuation, name.text[0]) >= 0 {
		whole := r.stretch(r.last.word, name)
		r.fail(whole, whole.quoted()+" does not look like a coefficient and a name", ownLanguageAdvice)
	}
	r.take()
	if index, known := r.indices[name.text]; known {
		return index
	}
	if strings.ContainsAny(withoutIndex(name.text), "²³") {
		r.fail(name, name.quoted()+" does not look like one name", "write a square as [ x^2 ]")
	}
	r.isUsed = append(r.isUsed, false)
	return r.addNamed(name)
}

// readUsedVariable is readVariable for the objective and the constraints.
func (r *lp) readUsedVariable() int {
	index := r.readVariable()
	r.isUsed[index] = true
	return index
}

// withoutIndex returns the x of x(1,2), x[a] or x{i}, and any other name as it is.
func withoutIndex(name string) string {
	open := strings.IndexAny(name, "([{")
	if open > 0 && strings.IndexByte(")]}", name[len(name)-1]) >= 0 {
		return name[:open]
	}
	return name
}

// checkDash looks at a minus sign that is a dash between two letters, as it might be in a name.
func (r *lp) checkDash() {
	dash := r.token
	if dash.text == "-" || dash.text == "−" || r.last.kind != lpName || r.last.end() != dash.at {
		return
	}
	if next := r.tokenAt(dash.next); next.kind == lpName && next.at == dash.next {
		r.warn(dash.word, "the dash in %s is read as a minus sign", r.stretch(r.last.word, next.word).quoted())
	}
}

// noteConstant remembers a term such as 2e1, which might mean twice the variable e1.
func (r *lp) noteConstant(number word) {
	if strings.ContainsAny(number.text, "eE") {
		r.constants = append(r.constants, number)
	}
}

func (r *lp) isVariable(name string) bool {
	_, known := r.indices[name]
	return known
}

func (r *lp) checkNames() {
	hasSplitBrackets := r.hasSplitBrackets()
	for i, v := range r.variables {
		name := v.name
		if !r.isUsed[i] {
			r.warn(name, "%s is in neither the objective nor a constraint; names are case-sensitive", name.quoted())
		}
		if r.looksLikeFormula(name.text) || hasSplitBrackets && openBrackets(name.text) != 0 {
			r.warn(name, "%s is read as the name of one variable; %s", name.quoted(), ownLanguageAdvice)
		}
	}
	for _, keyword := range r.keywords {
		if r.isVariable(keyword.text) {
			r.warn(keyword.word, "%s is read as a keyword here, although a variable has that name", keyword.quoted())
		}
	}
	for _, number := range r.constants {
		name := strings.TrimLeft(number.text, "0123456789.")
		if sign := strings.IndexAny(name, "+-"); sign >= 0 {
			name = name[:sign]
		}
		if r.isVariable(name) {
			r.warn(number, "%s is read as a number, and not as a multiple of the variable %s", number.quoted(), name)
		}
	}
}

func openBrackets(name string) int { return strings.Count(name, "(") - strings.Count(name, ")") }

// hasSplitBrackets reports that one name opens a bracket and another closes one, as in 2 (x + y).
func (r *lp) hasSplitBrackets() bool {
	return slices.ContainsFunc(r.variables, func(v variable) bool { return openBrackets(v.name.text) > 0 }) &&
		slices.ContainsFunc(r.variables, func(v variable) bool { return openBrackets(v.name.text) < 0 })
}

var functionNames = []string{"abs", "sqrt", "exp", "log", "ln", "sin", "cos", "min", "max", "sum", "norm", "pow"}

// looksLikeFormula reports whether a name reads as an operation on other variables or on numbers.
func (r *lp) looksLikeFormula(name string) bool {
	stem := withoutIndex(name)
	if stem != name && slices.Contains(functionNames, strings.ToLower(stem)) {
		return true
	}
	if isInfinity(name) || strings.ContainsFunc(stem, isMathematical) {
		return true
	}
	if !strings.ContainsAny(stem, namePunctuation) {
		return false
	}
	_, divisor, _ := strings.Cut(stem, "/")
	if strings.IndexByte(namePunctuation, stem[0]) >= 0 || strings.HasSuffix(stem, ";") || isNumber(word{text: divisor}) {
		return true
	}
	pieces := strings.FieldsFunc(stem, func(c rune) bool { return strings.ContainsRune(namePunctuation, c) })
	return slices.ContainsFunc(pieces, r.isVariable)
}

// isMathematical knows signs such as ÷ and √, fractions and superscripts. A subscript is at home in a name.
func isMathematical(c rune) bool {
	isSubscript := '₀' <= c && c <= '₉'
	return c >= utf8.RuneSelf && !isSubscript && unicode.In(c, unicode.Sm, unicode.No)
}
