package language

import (
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// Habits of homework that would otherwise be read as something else.

// refuseNumbering catches "(2) x + y <= 6" and "2. x >= 0", where the number would be a factor.
func (r *reader) refuseNumbering() {
	last := r.Token
	if number := r.Peek(); last.Is("(") && number.Class == expr.Numeral {
		last = r.TokenAt(number.End)
	}
	after := r.TokenAt(last.End)
	numbered := last.Is(")") || last.Class == expr.Numeral && strings.HasSuffix(last.Text, ".")
	if at := (expr.Span{Start: r.Token.Start, End: last.End}); numbered && after.Start > last.End &&
		(after.Class == expr.Word || after.Class == expr.Numeral || after.Is("-")) {
		r.Fail(at, r.Quote(at)+" looks like the number of the line", `leave it out, or write a label such as "2:"`)
	}
}

// refuseDeclaration explains a line such as "x, y integer".
func (r *reader) refuseDeclaration(at expr.Span) {
	for word := range strings.FieldsSeq(strings.ToLower(r.Quote(at))) {
		if slices.Contains([]string{"integer", "integers", "int", "binary", "bin"}, word) {
			r.Fail(at, "integer variables make a problem that is not convex", "leave this line out to solve the relaxation")
		} else if slices.Contains([]string{"free", "unrestricted", "urs", "real"}, word) {
			r.Fail(at, "variables are free unless they are constrained", "leave this line out")
		}
	}
}

// skipObjectiveName passes over "z =" or "f(x, y) =".
func (r *reader) skipObjectiveName() {
	ahead := *r.Parser
	if ahead.Next().Class != expr.Word {
		return
	} else if ahead.Accept("(") {
		for ahead.Token.Class == expr.Word || ahead.Token.Is(",") {
			ahead.Next()
		}
		ahead.Accept(")")
	}
	if ahead.Token.Is("=") || ahead.Token.Is(":") {
		r.SkipTo(ahead.Token.End)
	}
}

const mostDoubts = 3

// Doubts names the variables that were likely meant as others.
func (p *Program) Doubts() []string {
	var doubts []string
	known, alike := map[string]bool{}, map[string]string{}
	for _, name := range p.Variables {
		known[name] = true
	}
	for _, name := range p.Variables {
		plain := strings.ToLower(strings.ReplaceAll(name, "_", ""))
		if other := alike[plain]; other != "" {
			doubts = append(doubts, other+" and "+name+" are two different variables")
		}
		alike[plain] = name
		for at := 1; at < min(len(name), 8); at++ {
			if known[name[:at]] && known[name[at:]] {
				doubts = append(doubts, name+" is one variable; for the product write "+name[:at]+"*"+name[at:])
			}
		}
	}
	for i := range doubts {
		doubts[i] = words.Safe(doubts[i])
	}
	if len(doubts) <= mostDoubts {
		return doubts
	}
	more := words.Count(len(doubts)-mostDoubts, "more warning")
	return append(doubts[:mostDoubts], "and "+more+" about names")
}
