package language

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

var keywords = []string{"minimize", "maximize", "subject to", "start", "method", "let", "operator", "draw", "variables"}

type reader struct {
	*expr.Parser
	program *Program
	indices map[string]int
	defined map[string]*expr.Node
	labels  map[string]int
	start   []assignment

	components map[int]*expr.Node
	operatorAt expr.Span
	// drawAt holds where the draw statements begin. While they are read, the list of
	// variables is closed, and bound may name a curve's parameter.
	drawAt []int
	closed bool
	bound  string
}

type assignment struct {
	name  expr.Token
	value float64
}

// Parse reads a text. Its errors are of type [*expr.Error].
func Parse(file, text string) (*Program, error) {
	program := &Program{Source: expr.Source{File: file, Text: text}}
	program.Title, program.Description = Heading(text)
	r := &reader{program: program, indices: map[string]int{}, defined: map[string]*expr.Node{}, labels: map[string]int{}}
	err := expr.Catch(func() {
		r.Parser = expr.NewParser(program.Source, r.resolve)
		for r.Token.Class != expr.End {
			if r.Token.EndsLine() {
				r.Next()
			} else if end := r.KeywordEnd(); end > 0 {
				r.SkipTo(end)
				r.Accept(":")
			} else {
				r.statement()
			}
		}
		r.finishStart()
		r.finishOperator()
		r.drawings()
	})
	return program, err
}

func (r *reader) resolve(name expr.Token) *expr.Node {
	if name.Text == r.bound {
		return &expr.Node{Span: name.Span, Kind: expr.Variable, Index: len(r.indices)}
	} else if definition := r.defined[name.Text]; definition != nil {
		r.Spend(name.Span, definition.Size())
		use := *definition
		use.Span = name.Span
		return &use
	}
	index, known := r.indices[name.Text]
	if !known && r.closed {
		r.Fail(name.Span, "the problem has no variable "+r.Quote(name.Span), words.Suggest(name.Text, r.program.Variables, "check the spelling"))
	} else if !known {
		if index = len(r.indices); index == limit.Variables {
			r.Fail(name.Span, limit.Exceeded(limit.Variables, "variable"), limit.Advice)
		}
		r.indices[name.Text] = index
		r.program.Variables = append(r.program.Variables, name.Text)
	}
	return &expr.Node{Span: name.Span, Kind: expr.Variable, Index: index}
}

func (r *reader) statement() {
	word, next := "", r.Peek()
	if r.Token.Class == expr.Word {
		word = strings.ToLower(r.Token.Text)
	}
	beforeName := next.Class == expr.Word || next.Is(":") && word == "start"
	switch {
	case r.isObjective(word):
		r.objective(strings.HasPrefix(word, "max"))
	case word == "st" && (next.Class != expr.Symbol || next.Is(":") || next.Is(".") || next.Is(";")):
		r.Next()
		_ = r.Accept(":") || r.Accept(".")
		return
	case word == "start" && beforeName:
		r.startValues()
	case word == "method" && beforeName:
		r.method()
	case word == "operator" && beforeName:
		r.operator()
	case word == "variables" && (beforeName || next.Is(":")) && !r.lineCompares():
		r.declaration()
	case word == "draw" && beforeName:
		r.postpone()
	case word == "let" && beforeName:
		r.definition()
	default:
		r.refuseMisspelling(word)
		r.refuseNumbering()
		r.constraints()
	}
	if r.RefuseDecimalComma(); r.Token.Is(",") && r.Peek().Class == expr.Word {
		r.Next()
	}
	if !r.Token.EndsLine() && r.KeywordEnd() == 0 {
		r.Unexpected("the end of the line")
	}
}

// lineCompares reports whether the statement that starts here has a relation.
func (r *reader) lineCompares() bool {
	ahead := *r.Parser
	for ; !ahead.Token.EndsLine() && ahead.KeywordEnd() == 0 && ahead.Token.Start < r.Token.Start+1<<20; ahead.Next() {
		if ahead.Token.IsRelation() {
			return true
		}
	}
	return false
}

func (r *reader) isObjective(word string) bool {
	switch word {
	case "minimize", "minimise", "maximize", "maximise":
		return true
	case "min", "max":
		return !r.Peek().Is("(") && !r.Peek().Is(":") || !r.lineCompares()
	}
	return false
}

// refuseMisspelling catches a keyword that would be read as a product.
func (r *reader) refuseMisspelling(word string) {
	next := r.Peek()
	if _, variable := r.indices[r.Token.Text]; variable || utf8.RuneCountInString(word) < 3 || expr.Lookup(word) != nil && r.lineCompares() {
		return
	}
	if next.Class == expr.Word || next.Class == expr.Numeral || !next.Is(":") && !r.lineCompares() {
		if near := words.Nearest(word, append([]string{"subject"}, keywords...)); near != "" {
			r.Fail(r.Token.Span, `a line cannot start with "`+r.Token.Text+`"`, `did you mean "`+strings.Replace(near, "subject", "subject to", 1)+`"?`)
		}
	}
}

func (r *reader) objective(maximize bool) {
	if r.program.Objective != nil {
		r.Fail(r.Token.Span, "this is a second objective", "keep one, or add them up with weights")
	}
	r.Next()
	if r.Accept(":"); r.Token.Class == expr.Newline {
		r.SkipLines()
	}
	r.skipObjectiveName()
	r.program.Objective, r.program.Maximize = r.Scalar(), maximize
}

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
	for r.Accept(":"); ; {
		if r.Token.Class != expr.Word {
			r.Unexpected("a variable's name")
		}
		if r.resolve(r.Next()); !r.Accept(",") {
			return
		}
	}
}

func (r *reader) definition() {
	r.Next()
	name := r.Next()
	r.Expect("=")
	value := r.Expression()
	if _, variable := r.indices[name.Text]; variable || r.defined[name.Text] != nil {
		r.Fail(name.Span, name.Text+" is already in use", "define a name once, before it is used")
	}
	r.defined[name.Text] = value
}

func (r *reader) startValues() {
	first := r.Next()
	for r.Accept(":"); ; r.SkipLines() {
		if r.Token.Class != expr.Word {
			r.Unexpected("a variable's name")
		}
		name := r.Next()
		r.Expect("=")
		r.start = append(r.start, assignment{name, r.Constant()})
		if r.RefuseDecimalComma(); !r.Accept(",") {
			break
		}
	}
	r.program.StartAt = expr.Span{Start: first.Start, End: r.Last.End}
	r.program.startLines = append(r.program.startLines, r.program.StartAt)
}

func (r *reader) finishStart() {
	if r.start == nil {
		return
	}
	p := r.program
	p.Start = slices.Repeat([]float64{math.NaN()}, len(p.Variables))
	for _, given := range r.start {
		index, known := r.indices[given.name.Text]
		if !known {
			r.Fail(given.name.Span, "the problem has no variable "+r.Quote(given.name.Span), words.Suggest(given.name.Text, p.Variables, "check the spelling"))
		} else if !math.IsNaN(p.Start[index]) {
			r.Fail(given.name.Span, "the start gives "+given.name.Text+" twice", "remove one")
		}
		p.Start[index] = given.value
	}
	if missing := slices.IndexFunc(p.Start, math.IsNaN); missing >= 0 {
		r.Fail(p.StartAt, "the start has no value for "+p.Variables[missing], "give every variable one, or remove the start to have one found")
	}
}
