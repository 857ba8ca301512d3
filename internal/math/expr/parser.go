package expr

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// Parser reads expressions from a source. It reports mistakes by [Source.Fail].
type Parser struct {
	Source
	// Token is the next one to be read, and Last the one before it.
	Token, Last Token

	resolve func(name Token) *Node
	// open holds the unclosed brackets, inside which a line break means nothing.
	open []Token
	// nesting is how deep the descent is, and operations how many have been built.
	nesting, operations int
}

// NewParser returns a parser at the start of a source. resolve gives the node
// for each name that is not a function.
func NewParser(source Source, resolve func(name Token) *Node) *Parser {
	return &Parser{Source: source, Token: source.TokenAt(0), resolve: resolve}
}

// Peek returns the token after the next.
func (p *Parser) Peek() Token { return p.TokenAt(p.Token.End) }

// Next reads a token.
func (p *Parser) Next() Token {
	p.Last, p.Token = p.Token, p.Peek()
	if len(p.open) > 0 {
		p.SkipLines()
	}
	return p.Last
}

// SkipTo continues at an offset.
func (p *Parser) SkipTo(offset int) { p.Token = p.TokenAt(offset) }

// SkipLines passes over line breaks.
func (p *Parser) SkipLines() {
	for p.Token.Class == Newline {
		p.Token = p.Peek()
	}
}

// Accept reads the given symbol if it comes next.
func (p *Parser) Accept(symbol string) bool {
	found := p.Token.Is(symbol)
	if found {
		p.Next()
	}
	return found
}

// Expect reads the given symbol, which must come next.
func (p *Parser) Expect(symbol string) {
	if !p.Accept(symbol) {
		p.Unexpected(`"` + symbol + `"`)
	}
}

// Scalar reads an expression that is not a matrix.
func (p *Parser) Scalar() *Node {
	n := p.Expression()
	p.requireScalar(n)
	return n
}

// Constant reads an expression without variables.
func (p *Parser) Constant() float64 {
	n := p.Scalar()
	if n.Kind != Number {
		p.Fail(n.Span, "a number is needed here, and "+p.Quote(n.Span)+" depends on a variable", "")
	}
	return n.Value
}

// Expression reads a sum of terms. A line that ends in an operator continues.
func (p *Parser) Expression() *Node {
	terms := []*Node{p.term()}
	for p.Token.Is("+") || p.Token.Is("-") {
		sign := p.Next()
		p.continueLine()
		term := p.term()
		if sign.Is("-") {
			term = p.negated(Span{sign.Start, term.End}, term)
		}
		p.Spend(term.Span, 1)
		terms = append(terms, term)
	}
	return p.sum(terms)
}

// continueLine joins the next line on, unless that has a relation or a keyword
// of its own, in which case the operator was more likely left dangling.
func (p *Parser) continueLine() {
	if p.Token.Class != Newline {
		return
	}
	const relations = "=≤≥"
	thisLine := p.Text[p.lineStart(p.Token.Start):p.Token.Start]
	nextLine := p.restOfLine(p.Token.End)
	bothCompare := strings.ContainsAny(nextLine, relations) && strings.ContainsAny(thisLine, relations)

	next := p.Peek()
	startsStatement := slices.Contains([]string{"subject", "start", "st"}, strings.ToLower(next.Text)) ||
		strings.HasPrefix(strings.TrimSpace(nextLine), "s.t")
	if !bothCompare && !startsStatement {
		p.Token = next
	}
}

// term reads products and quotients from left to right. A product needs no sign.
func (p *Parser) term() *Node {
	left := p.signed()
	for {
		kind := Product
		if p.Token.Is("/") {
			kind = Quotient
		}
		switch {
		case p.Token.Is("*") || p.Token.Is("/"):
			p.Next()
			p.continueLine()
		case p.startsFactor():
			p.refuseRemark()
		default:
			return left
		}
		left = p.binary(kind, left, p.signed())
	}
}

// startsFactor reports whether a factor follows without a multiplication sign.
func (p *Parser) startsFactor() bool {
	t := p.Token
	switch {
	case t.Is("|") || t.Is("‖"):
		// A bar closes the innermost bracket if that is a bar like it.
		return len(p.open) == 0 || p.open[len(p.open)-1].Text != t.Text
	case p.atName():
		return !t.IsAnd()
	}
	return t.Is("(") || t.Is("[") || t.Is("√")
}

// atName reports whether a word comes next that does not start a keyword.
func (p *Parser) atName() bool { return p.Token.Class == Word && p.KeywordEnd() == 0 }

// KeywordEnd returns where "subject to" or "s.t." ends if it comes next, or 0.
func (p *Parser) KeywordEnd() int {
	if p.Token.Class != Word {
		return 0
	}
	switch strings.ToLower(p.Token.Text) {
	case "subject", "such":
		next := p.Peek()
		if strings.EqualFold(next.Text, "to") || strings.EqualFold(next.Text, "that") {
			return next.End
		}
	case "s":
		rest := p.Text[p.Token.Start:]
		for _, spelling := range []string{"s.t.", "s. t.", "s.t"} {
			if len(rest) >= len(spelling) && strings.EqualFold(rest[:len(spelling)], spelling) {
				return p.Token.Start + len(spelling)
			}
		}
	}
	return 0
}

// signed reads a power with any signs and roots before it.
func (p *Parser) signed() *Node {
	p.nesting++
	defer func() { p.nesting-- }()
	if p.nesting > maxNesting {
		p.failNesting(p.Token.Span)
	}
	sign := p.Token
	if !sign.Is("+") && !sign.Is("-") && !sign.Is("√") {
		return p.power()
	}
	p.Next()
	operand := p.signed()
	at := Span{sign.Start, operand.End}
	switch sign.Text {
	case "-":
		return p.negated(at, operand)
	case "√":
		return p.call(at, Lookup("sqrt"), []*Node{operand})
	}
	return operand
}

// power reads an operand, and its exponent if it has one.
func (p *Parser) power() *Node {
	if p.atEulerPower() {
		return p.eulerPower()
	}
	base := p.operand()
	if p.Token.Class == Superscript {
		exponent := p.Next()
		return p.binary(Power, base, &Node{Span: exponent.Span, Value: exponent.Value})
	}
	if p.Accept("^") {
		return p.binary(Power, base, p.signed())
	}
	return base
}

// atEulerPower reports whether e^x comes next. In e^2, with a plain number, e is a variable.
func (p *Parser) atEulerPower() bool {
	if p.Token.Class != Word || p.Token.Text != "e" {
		return false
	}
	caret := p.Peek()
	return caret.Is("^") && p.TokenAt(caret.End).Class != Numeral
}

// eulerPower reads e^x as exp(x).
func (p *Parser) eulerPower() *Node {
	e := p.Next()
	p.Expect("^")
	exponent := p.signed()
	return p.call(Span{e.Start, exponent.End}, Lookup("exp"), []*Node{exponent})
}

// operand reads a number, a name, a call, or something between brackets or bars.
func (p *Parser) operand() *Node {
	t := p.Token
	switch {
	case t.Class == Numeral:
		p.Next()
		return &Node{Span: t.Span, Value: t.Value}
	case p.atName():
		return p.named()
	case t.Is("("):
		items, at := p.List(")")
		if len(items) > 1 {
			return p.matrix(at, items)
		}
		whole := *items[0]
		whole.Span = at
		return &whole
	case t.Is("["):
		items, at := p.List("]")
		return p.matrix(at, items)
	case t.Is("|"):
		items, at := p.List("|")
		return p.call(at, Lookup("abs"), items)
	case t.Is("‖"):
		items, at := p.List("‖")
		return p.call(at, Lookup("norm"), items)
	}
	p.Unexpected("a number, a name or a bracket")
	return nil
}

// List reads an opening bracket, expressions between commas, and the closer.
func (p *Parser) List(closer string) ([]*Node, Span) {
	opener := p.Token
	p.open = append(p.open, opener)
	p.Next()
	items := []*Node{p.Expression()}
	for p.Token.Is(",") {
		// In max(1,5) the comma parts two arguments, but (1,5) may be meant as one number.
		if opener.Is("(") && !endsInName(p.Text[:opener.Start]) {
			p.RefuseDecimalComma()
		}
		comma := p.Next()
		p.Spend(comma.Span, 1)
		items = append(items, p.Expression())
	}
	p.refuseUnclosed(opener, closer)
	p.open = p.open[:len(p.open)-1]
	p.Expect(closer)
	return items, Span{opener.Start, p.Last.End}
}

func endsInName(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return continuesWord(last)
}

// named reads a call, the constant π, or a name that the parser's owner resolves.
func (p *Parser) named() *Node {
	name := p.Next()
	lower, function := strings.ToLower(name.Text), Lookup(name.Text)
	if p.Token.Is("(") && (function != nil || lower == "diag" || lower == "eye") {
		args, brackets := p.List(")")
		at := Span{name.Start, brackets.End}
		switch lower {
		case "diag":
			return p.diagonal(at, args)
		case "eye":
			return p.identity(at, args)
		}
		return p.call(at, function, args)
	}
	if name.Text == "pi" || name.Text == "π" {
		return &Node{Span: name.Span, Value: math.Pi}
	}
	if function != nil {
		p.refuseBareCall(name, function)
	}
	if lower == "inf" || lower == "infinity" || lower == "nan" {
		p.Fail(name.Span, name.Text+" is not a number that can be used", "leave out a bound that is infinite")
	}
	p.refuseUnknownFunction(name)
	return p.resolve(name)
}
