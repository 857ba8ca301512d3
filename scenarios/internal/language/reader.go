package language

import (
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// reader fills a program from its text.
type reader struct {
	*expr.Parser
	program *Program
	// indices numbers the variables, and defined holds the names that let has given.
	indices map[string]int
	defined map[string]*expr.Node
	// labelUses counts the constraints that have asked for each label.
	labelUses map[string]int
	start     []assignment

	// components holds those of the operator, by variable.
	components map[int]*expr.Node
	operatorAt expr.Span

	// drawAt holds where the draw statements begin.
	drawAt []int
	// isDrawing is set while they are read, when a new name is a mistake and not a variable.
	isDrawing bool
	// curveParameter is the name of the parameter while a curve's point is read.
	curveParameter string
}

// Parse reads a text. Its errors are of type [*expr.Error].
func Parse(file, text string) (*Program, error) {
	program := &Program{Source: expr.Source{File: file, Text: text}}
	program.Title, program.Description = Heading(text)
	r := &reader{
		program:   program,
		indices:   map[string]int{},
		defined:   map[string]*expr.Node{},
		labelUses: map[string]int{},
	}
	err := expr.Catch(r.read)
	return program, err
}

func (r *reader) read() {
	r.Parser = expr.NewParser(r.program.Source, r.resolve)
	for r.Token.Class != expr.End {
		switch {
		case r.Token.EndsLine():
			r.Next()
		case r.isAtSubjectTo():
			r.SkipTo(r.KeywordEnd())
			r.Accept(":")
		default:
			r.statement()
		}
	}
	r.finishStart()
	r.finishOperator()
	r.drawings()
}

func (r *reader) isAtSubjectTo() bool { return r.KeywordEnd() > 0 }

// resolve gives the parser the node that a name stands for.
func (r *reader) resolve(name expr.Token) *expr.Node {
	if name.Text == r.curveParameter {
		return &expr.Node{Span: name.Span, Kind: expr.Variable, Index: len(r.indices)}
	}
	if definition := r.defined[name.Text]; definition != nil {
		r.Spend(name.Span, definition.Size())
		use := *definition
		use.Span = name.Span
		return &use
	}
	if !r.isDrawing && !r.isVariable(name.Text) {
		r.addVariable(name)
	}
	return &expr.Node{Span: name.Span, Kind: expr.Variable, Index: r.knownIndex(name)}
}

func (r *reader) isVariable(name string) bool {
	_, isKnown := r.indices[name]
	return isKnown
}

func (r *reader) addVariable(name expr.Token) {
	index := len(r.indices)
	if index == limit.Variables {
		r.Fail(name.Span, limit.Exceeded(limit.Variables, "variable"), limit.Advice)
	}
	r.indices[name.Text] = index
	r.program.Variables = append(r.program.Variables, name.Text)
}

// knownIndex returns the index of a variable that the problem must have.
func (r *reader) knownIndex(name expr.Token) int {
	index, isKnown := r.indices[name.Text]
	if !isKnown {
		mend := words.Suggest(name.Text, r.program.Variables, "check the spelling")
		r.Fail(name.Span, "the problem has no variable "+r.Quote(name.Span), mend)
	}
	return index
}

func (r *reader) variableName() expr.Token {
	if r.Token.Class != expr.Word {
		r.Unexpected("a variable's name")
	}
	return r.Next()
}

// commaSeparated reads one item or more. The list may go on to a new line after a comma.
func (r *reader) commaSeparated(readItem func()) {
	for {
		readItem()
		r.RefuseDecimalComma()
		if !r.Token.Is(",") {
			return
		}
		r.Next()
		r.SkipLines()
	}
}

// lineCompares reports whether the statement that starts here has a relation.
func (r *reader) lineCompares() bool {
	// The look ahead stops after this many bytes, so that an endless line stays cheap.
	const reach = 1 << 20
	ahead := *r.Parser
	for !ahead.Token.EndsLine() && ahead.KeywordEnd() == 0 && ahead.Token.Start < r.Token.Start+reach {
		if ahead.Token.IsRelation() {
			return true
		}
		ahead.Next()
	}
	return false
}
