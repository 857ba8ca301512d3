package expr

import (
	"strings"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/text/words"
)

// These recognise the slips that people make, so that a message can name the slip.

// RefuseDecimalComma fails if the next token is a comma between two digits.
func (p *Parser) RefuseDecimalComma() {
	before, after := p.Last, p.Peek()
	betweenNumerals := before.Class == Numeral && after.Class == Numeral
	if p.Token.Is(",") && betweenNumerals && before.End+1 == after.Start {
		at := Span{before.Start, after.End}
		const mend = "write decimals with a point, and thousands without a separator"
		p.Fail(at, p.Quote(at)+" looks like a number with a comma in it", mend)
	}
}

// Unexpected fails at the next token.
func (p *Parser) Unexpected(wanted string) {
	p.RefuseDecimalComma()
	t := p.Token
	switch {
	case t.EndsLine():
		p.Fail(Span{p.Last.End, p.Last.End}, "the line ends where "+wanted+" should follow", "")
	case p.atCurrency():
		p.Fail(t.Span, "a sign such as "+t.Text+" is not read", "leave it out")
	case t.Is("\\") || t.Is("$") || t.Is("{"):
		p.Fail(t.Span, "this looks like TeX, which is not read", "write <=, >=, a/b and x_1 plainly")
	case t.Class == Numeral && p.Last.End > 0:
		p.Fail(t.Span, "an operator is missing before "+t.Text, "write <=, >=, +, - or *, and ^ for a power")
	case (t.Is(")") || t.Is("]")) && len(p.open) == 0:
		p.Fail(t.Span, `this "`+t.Text+`" closes nothing`, "remove it, or add the opening bracket")
	case p.Quote(t.Span) == "":
		p.Fail(t.Span, "there is a control character here", "remove it")
	}
	p.Fail(t.Span, `"`+p.Quote(t.Span)+`" stands where `+wanted+" should", "")
}

// atCurrency reports whether a currency sign comes next. A dollar sign counts
// only before a number, and not if a backslash soon after it suggests TeX.
func (p *Parser) atCurrency() bool {
	if !p.Token.Is("$") {
		return p.Token.Is("€") || p.Token.Is("£")
	}
	const lineLength = 80
	soonAfter := p.Text[p.Token.End:min(len(p.Text), p.Token.End+lineLength)]
	return p.Peek().Class == Numeral && !strings.Contains(soonAfter, "\\")
}

// refuseRemark catches "x <= 6  (2)" and "x <= 4  (wood)", which would be products.
func (p *Parser) refuseRemark() {
	opens := p.Token.Is("(") || p.Token.Is("[")
	afterSpace := p.Token.Start != p.Last.End
	if !opens || !afterSpace {
		return
	}
	last := p.Peek()
	for last.Class == Word || last.Class == Numeral {
		last = p.TokenAt(last.End)
	}
	closes := last.Is(")") || last.Is("]")
	endsLine := p.TokenAt(last.End).EndsLine()
	if closes && endsLine {
		at := Span{p.Token.Start, last.End}
		const mend = "put # before a remark, or * before a factor"
		p.Fail(at, p.Quote(at)+" looks like a remark, and would be read as a factor", mend)
	}
}

// refuseUnclosed blames the opening bracket if what comes next cannot be inside brackets.
func (p *Parser) refuseUnclosed(opener Token, closer string) {
	t := p.Token
	if t.Class == End || t.IsRelation() || t.Is(":") || p.KeywordEnd() > 0 {
		p.Fail(opener.Span, `this "`+opener.Text+`" is never closed`, `add "`+closer+`"`)
	}
	if t.Is(";") {
		p.Fail(t.Span, `";" does not separate rows here`, matrixMend)
	}
}

// refuseBareCall catches "log x", which would be a product.
func (p *Parser) refuseBareCall(name Token, function *Function) {
	if p.atName() || p.Token.Class == Numeral {
		example := strings.Replace(function.Example, function.Name, name.Text, 1)
		p.Fail(name.Span, name.Text+" needs brackets", "write it like "+example)
	}
}

// refuseUnknownFunction catches "sqtr(x)". After a single letter, as in x(y + 1)
// or x_2(y + 1), a bracket is a factor.
func (p *Parser) refuseUnknownFunction(name Token) {
	if !p.Token.Is("(") || p.Token.Start != name.End {
		return
	}
	lower := strings.ToLower(name.Text)
	stem := strings.TrimRight(lower, "_0123456789")
	if utf8.RuneCountInString(stem) > 1 {
		quoted := p.Quote(name.Span)
		mend := words.Suggest(lower, functionNames(), "for a product, write "+quoted+"*(…)")
		p.Fail(name.Span, "there is no function "+quoted, mend)
	}
}
