package language

import (
	"strings"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// These are habits of homework that would otherwise be read as something else.

var keywords = []string{
	"subject", "minimize", "maximize", "subject to", "start", "method", "let", "operator", "draw", "variables",
}

// refuseMisspelling catches a keyword that would be read as a product. It takes the first word in lower case.
func (r *reader) refuseMisspelling(word string) {
	// A shorter word is near too many things to be called a misspelling.
	const shortestKeyword = 3
	if r.isVariable(r.Token.Text) || utf8.RuneCountInString(word) < shortestKeyword {
		return
	}
	next := r.Peek()
	if expr.Lookup(word) != nil && r.lineCompares() {
		return
	}
	beforeFactor := next.Class == expr.Word || next.Class == expr.Numeral
	if !beforeFactor && (next.Is(":") || r.lineCompares()) {
		return
	}
	if nearest := words.Nearest(word, keywords); nearest != "" {
		meant := strings.Replace(nearest, "subject", "subject to", 1)
		r.Fail(r.Token.Span, `a line cannot start with "`+r.Token.Text+`"`, `did you mean "`+meant+`"?`)
	}
}

// refuseNumbering catches "(2) x + y <= 6" and "2. x >= 0", where the number would be a factor.
func (r *reader) refuseNumbering() {
	last := r.Token
	if number := r.Peek(); last.Is("(") && number.Class == expr.Numeral {
		last = r.TokenAt(number.End)
	}
	after := r.TokenAt(last.End)
	isNumbered := last.Is(")") || last.Class == expr.Numeral && strings.HasSuffix(last.Text, ".")
	standsApart := after.Start > last.End
	beforeTerm := after.Class == expr.Word || after.Class == expr.Numeral || after.Is("-")
	if isNumbered && standsApart && beforeTerm {
		at := expr.Span{Start: r.Token.Start, End: last.End}
		r.Fail(at, r.Quote(at)+" looks like the number of the line", `leave it out, or write a label such as "2:"`)
	}
}

// refuseDeclaration explains a line such as "x, y integer".
func (r *reader) refuseDeclaration(at expr.Span) {
	for word := range strings.FieldsSeq(strings.ToLower(r.Quote(at))) {
		switch word {
		case "integer", "integers", "int", "binary", "bin":
			r.Fail(at, "integer variables make a problem that is not convex",
				"leave this line out to solve the relaxation")
		case "free", "unrestricted", "urs", "real":
			r.Fail(at, "variables are free unless they are constrained", "leave this line out")
		}
	}
}

// skipObjectiveName passes over "z =" or "f(x, y) =".
func (r *reader) skipObjectiveName() {
	ahead := *r.Parser
	name := ahead.Next()
	if name.Class != expr.Word {
		return
	}
	if ahead.Token.Is("(") {
		ahead.Next()
		for ahead.Token.Class == expr.Word || ahead.Token.Is(",") {
			ahead.Next()
		}
		ahead.Accept(")")
	}
	if ahead.Token.Is("=") || ahead.Token.Is(":") {
		r.SkipTo(ahead.Token.End)
	}
}

const (
	// mostNameWarnings is how many are spelt out. The rest are counted.
	mostNameWarnings = 3
	// longestFactorName bounds, in bytes, the first of two names that may have been run together.
	longestFactorName = 7
)

// NameWarnings names the variables that were likely meant as others.
func (p *Program) NameWarnings() []string {
	isVariable := map[string]bool{}
	for _, name := range p.Variables {
		isVariable[name] = true
	}
	var warnings []string
	warn := func(text string) { warnings = append(warnings, words.Safe(text)) }
	byPlainSpelling := map[string]string{}
	for _, name := range p.Variables {
		plain := strings.ToLower(strings.ReplaceAll(name, "_", ""))
		if other := byPlainSpelling[plain]; other != "" {
			warn(other + " and " + name + " are two different variables")
		}
		byPlainSpelling[plain] = name
		for cut := 1; cut < len(name) && cut <= longestFactorName; cut++ {
			first, second := name[:cut], name[cut:]
			if isVariable[first] && isVariable[second] {
				warn(name + " is one variable; for the product write " + first + "*" + second)
			}
		}
	}
	if len(warnings) <= mostNameWarnings {
		return warnings
	}
	more := words.Count(len(warnings)-mostNameWarnings, "more warning")
	return append(warnings[:mostNameWarnings], "and "+more+" about names")
}
