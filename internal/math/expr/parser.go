package expr

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/text/words"
)

// Parser reads expressions from a source. It reports mistakes by [Source.Fail].
type Parser struct {
	Source
	// Token is the next one to be read, and Last the one before it.
	Token, Last Token

	resolve func(name Token) *Node
	// open holds the unclosed brackets, inside which a line break means nothing.
	open    []Token
	nesting int
	built   int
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

// RefuseDecimalComma fails if the next token is a comma between two digits.
func (p *Parser) RefuseDecimalComma() {
	if next := p.Peek(); p.Token.Is(",") && p.Last.Class == Numeral && next.Class == Numeral && p.Last.End+1 == next.Start {
		at := Span{p.Last.Start, next.End}
		p.Fail(at, p.Quote(at)+" looks like a number with a comma in it", "write decimals with a point, and thousands without a separator")
	}
}

// Unexpected fails at the next token.
func (p *Parser) Unexpected(wanted string) {
	p.RefuseDecimalComma()
	switch t := p.Token; {
	case t.EndsLine():
		p.Fail(Span{p.Last.End, p.Last.End}, "the line ends where "+wanted+" should follow", "")
	case t.Is("€") || t.Is("£") || t.Is("$") && p.Peek().Class == Numeral && !strings.Contains(p.Text[t.End:min(len(p.Text), t.End+80)], "\\"):
		p.Fail(t.Span, "a sign such as "+t.Text+" is not read", "leave it out")
	case t.Is("\\") || t.Is("$") || t.Is("{"):
		p.Fail(t.Span, "this looks like TeX, which is not read", "write <=, >=, a/b and x_1 plainly")
	case t.Class == Numeral && p.Last.End > 0:
		p.Fail(t.Span, "an operator is missing before "+t.Text, "write <=, >=, +, - or *, and ^ for a power")
	case t.Is(")") && len(p.open) == 0, t.Is("]") && len(p.open) == 0:
		p.Fail(t.Span, `this "`+t.Text+`" closes nothing`, "remove it, or add the opening bracket")
	case p.Quote(t.Span) == "":
		p.Fail(t.Span, "there is a control character here", "remove it")
	}
	p.Fail(p.Token.Span, `"`+p.Quote(p.Token.Span)+`" stands where `+wanted+" should", "")
}

// Scalar reads an expression that is not a matrix.
func (p *Parser) Scalar() *Node { return p.scalar(p.Expression()) }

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
	line, _, _ := strings.Cut(p.Text[p.Token.End:], "\n")
	first := strings.ToLower(p.Peek().Text)
	ownLine := p.Text[strings.LastIndexByte(p.Text[:p.Token.Start], '\n')+1 : p.Token.Start]
	if !(strings.ContainsAny(line, "=≤≥") && strings.ContainsAny(ownLine, "=≤≥")) && first != "subject" &&
		first != "start" && first != "st" && !strings.HasPrefix(strings.TrimSpace(line), "s.t") {
		p.Token = p.Peek()
	}
}

func (p *Parser) term() *Node {
	left := p.signed()
	for {
		kind := Product
		if p.Token.Is("/") {
			kind = Quotient
		}
		if p.Accept("*") || p.Accept("/") {
			p.continueLine()
		} else if !p.startsFactor() {
			return left
		} else {
			p.refuseRemark()
		}
		left = p.binary(kind, left, p.signed())
	}
}

// refuseRemark catches "x <= 6  (2)" and "x <= 4  (wood)", which would be products.
func (p *Parser) refuseRemark() {
	if !p.Token.Is("(") && !p.Token.Is("[") || p.Token.Start == p.Last.End {
		return
	}
	last := p.Peek()
	for last.Class == Word || last.Class == Numeral {
		last = p.TokenAt(last.End)
	}
	if at, after := (Span{p.Token.Start, last.End}), p.TokenAt(last.End); (last.Is(")") || last.Is("]")) && after.EndsLine() {
		p.Fail(at, p.Quote(at)+" looks like a remark, and would be read as a factor", "put # before a remark, or * before a factor")
	}
}

// startsFactor reports whether a factor follows without a multiplication sign.
func (p *Parser) startsFactor() bool {
	t := p.Token
	if t.Is("|") || t.Is("‖") {
		return len(p.open) == 0 || p.open[len(p.open)-1].Text != t.Text
	}
	return t.Class == Word && p.KeywordEnd() == 0 && !t.IsAnd() || t.Is("(") || t.Is("[") || t.Is("√")
}

// KeywordEnd returns where "subject to" or "s.t." ends if it comes next, or 0.
func (p *Parser) KeywordEnd() int {
	if p.Token.Class != Word {
		return 0
	}
	switch rest := p.Text[p.Token.Start:]; strings.ToLower(p.Token.Text) {
	case "subject", "such":
		if next := p.Peek(); strings.EqualFold(next.Text, "to") || strings.EqualFold(next.Text, "that") {
			return next.End
		}
	case "s":
		for _, spelling := range []string{"s.t.", "s. t.", "s.t"} {
			if len(rest) >= len(spelling) && strings.EqualFold(rest[:len(spelling)], spelling) {
				return p.Token.Start + len(spelling)
			}
		}
	}
	return 0
}

func (p *Parser) signed() *Node {
	if p.nesting++; p.nesting > maxNesting {
		p.failNesting(p.Token.Span)
	}
	defer func() { p.nesting-- }()
	switch sign := p.Token; {
	case p.Accept("+"):
		return p.signed()
	case p.Accept("-"):
		operand := p.signed()
		return p.negated(Span{sign.Start, operand.End}, operand)
	case p.Accept("√"):
		operand := p.signed()
		return p.call(Span{sign.Start, operand.End}, Lookup("sqrt"), []*Node{operand})
	case sign.Class == Word && sign.Text == "e" && p.Peek().Is("^"):
		if power := p.eulerPower(); power != nil {
			return power
		}
	}
	base := p.operand()
	if p.Token.Class == Superscript {
		exponent := p.Next()
		return p.binary(Power, base, &Node{Span: exponent.Span, Value: exponent.Value})
	} else if p.Accept("^") {
		return p.binary(Power, base, p.signed())
	}
	return base
}

// eulerPower reads e^x as exp(x). Before a plain number, e is a variable.
func (p *Parser) eulerPower() *Node {
	if p.TokenAt(p.Peek().End).Class == Numeral {
		return nil
	}
	start := p.Next().Start
	p.Next()
	exponent := p.signed()
	return p.call(Span{start, exponent.End}, Lookup("exp"), []*Node{exponent})
}

func (p *Parser) operand() *Node {
	switch t := p.Token; {
	case t.Class == Numeral:
		p.Next()
		return &Node{Span: t.Span, Value: t.Value}
	case t.Class == Word && p.KeywordEnd() == 0:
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
		if opener.Is("(") && !isName(p.Text[:opener.Start]) {
			p.RefuseDecimalComma()
		}
		p.Spend(p.Next().Span, 1)
		items = append(items, p.Expression())
	}
	if t := p.Token; t.Class == End || t.IsRelation() || t.Is(":") || p.KeywordEnd() > 0 {
		p.Fail(opener.Span, `this "`+opener.Text+`" is never closed`, `add "`+closer+`"`)
	} else if t.Is(";") {
		p.Fail(t.Span, `";" does not separate rows here`, "write a matrix like [[1, x], [x, 2]]")
	}
	p.open = p.open[:len(p.open)-1]
	p.Expect(closer)
	return items, Span{opener.Start, p.Last.End}
}

// isName reports whether a text ends in a name.
func isName(before string) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	return continuesWord(last)
}

func (p *Parser) named() *Node {
	name := p.Next()
	lower, function := strings.ToLower(name.Text), Lookup(name.Text)
	switch called := p.Token.Is("("); {
	case called && (lower == "diag" || lower == "eye"):
		items, at := p.List(")")
		return p.diagonal(Span{name.Start, at.End}, lower, items)
	case called && function != nil:
		items, at := p.List(")")
		return p.call(Span{name.Start, at.End}, function, items)
	case function != nil && (p.Token.Class == Word && p.KeywordEnd() == 0 || p.Token.Class == Numeral):
		p.Fail(name.Span, name.Text+" needs brackets", "write it like "+strings.Replace(function.Example, function.Name, name.Text, 1))
	case name.Text == "pi" || name.Text == "π":
		return &Node{Span: name.Span, Value: math.Pi}
	case lower == "inf" || lower == "infinity" || lower == "nan":
		p.Fail(name.Span, name.Text+" is not a number that can be used", "leave out a bound that is infinite")
	case called && p.Token.Start == name.End && (utf8.RuneCountInString(strings.TrimRight(lower, "_0123456789")) > 1):
		p.Fail(name.Span, "there is no function "+p.Quote(name.Span), words.Suggest(lower, functionNames(), "for a product, write "+p.Quote(name.Span)+"*(…)"))
	}
	return p.resolve(name)
}
