package language

import (
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
)

// statement reads one statement. A keyword is a variable's name wherever what follows it suggests so.
func (r *reader) statement() {
	word := ""
	if r.Token.Class == expr.Word {
		word = strings.ToLower(r.Token.Text)
	}
	next := r.Peek()
	beforeName := next.Class == expr.Word
	beforeList := beforeName || next.Is(":")
	switch {
	case r.isObjective(word):
		r.objective(strings.HasPrefix(word, "max"))
	case word == "st" && (next.Class != expr.Symbol || next.Is(":") || next.Is(".") || next.Is(";")):
		// A constraint may follow on the same line.
		r.skipShortSubjectTo()
		return
	case word == "start" && beforeList:
		r.startValues()
	case word == "method" && beforeName:
		r.method()
	case word == "operator" && beforeName:
		r.operator()
	case word == "variables" && beforeList && !r.lineCompares():
		r.declaration()
	case word == "draw" && beforeName:
		r.postponeDrawing()
	case word == "let" && beforeName:
		r.definition()
	default:
		r.refuseMisspelling(word)
		r.refuseNumbering()
		r.constraints()
	}
	r.endStatement()
}

// endStatement requires the end of the line, or "subject to", which may follow a comma.
func (r *reader) endStatement() {
	r.RefuseDecimalComma()
	if r.Token.Is(",") && r.Peek().Class == expr.Word {
		r.Next()
	}
	if !r.Token.EndsLine() && !r.isAtSubjectTo() {
		r.Unexpected("the end of the line")
	}
}

// skipShortSubjectTo passes over "st", "st:" or "st.".
func (r *reader) skipShortSubjectTo() {
	r.Next()
	if r.Token.Is(":") || r.Token.Is(".") {
		r.Next()
	}
}

func (r *reader) isObjective(word string) bool {
	switch word {
	case "minimize", "minimise", "maximize", "maximise":
		return true
	case "min", "max":
		// In a constraint these may be a function or a label.
		mayBeOther := r.Peek().Is("(") || r.Peek().Is(":")
		return !mayBeOther || !r.lineCompares()
	}
	return false
}

func (r *reader) objective(maximize bool) {
	if r.program.Objective != nil {
		r.Fail(r.Token.Span, "this is a second objective", "keep one, or add them up with weights")
	}
	r.Next()
	r.Accept(":")
	r.SkipLines()
	r.skipObjectiveName()
	r.program.Objective = r.Scalar()
	r.program.Maximize = maximize
}

// method keeps the rest of the line unread, since a config is not an expression.
func (r *reader) method() {
	r.Next()
	rest := r.Text[r.Token.Start:]
	if end := strings.IndexAny(rest, "#\n"); end >= 0 {
		rest = rest[:end]
	}
	r.program.Method = strings.TrimSpace(rest)
	r.program.MethodAt = expr.Span{Start: r.Token.Start, End: r.Token.Start + len(r.program.Method)}
	r.SkipTo(r.program.MethodAt.End)
}

// declaration fixes the order of some variables.
func (r *reader) declaration() {
	r.Next()
	r.Accept(":")
	r.resolve(r.variableName())
	for r.Token.Is(",") {
		r.Next()
		r.resolve(r.variableName())
	}
}

// definition reads "let name = expression".
func (r *reader) definition() {
	r.Next()
	name := r.Next()
	r.Expect("=")
	value := r.Expression()
	if r.isVariable(name.Text) || r.defined[name.Text] != nil {
		r.Fail(name.Span, name.Text+" is already in use", "define a name once, before it is used")
	}
	r.defined[name.Text] = value
}
