package expr

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Class is the kind of a token.
type Class uint8

// The classes. A Symbol's Text is its plain spelling: "<=" also for "≤".
const (
	End Class = iota
	Newline
	Numeral
	Superscript
	Word
	Symbol
	Quoted
)

// Token is one word, number or sign.
type Token struct {
	Span
	Class Class
	Text  string
	Value float64
}

// Is reports whether the token is the given symbol.
func (t Token) Is(symbol string) bool { return t.Class == Symbol && t.Text == symbol }

// IsRelation reports whether the token compares two sides.
func (t Token) IsRelation() bool {
	return t.Is("<=") || t.Is(">=") || t.Is("=") || t.Is("<") || t.Is(">") || t.Is("!=")
}

// IsAnd reports whether the token is the word that joins two constraints.
func (t Token) IsAnd() bool { return t.Class == Word && strings.EqualFold(t.Text, "and") }

// EndsLine reports whether the token ends a statement.
func (t Token) EndsLine() bool { return t.Class == End || t.Class == Newline || t.Is(";") }

// spellings gives the plain form of each symbol that has another, or has two characters.
var spellings = []struct{ written, plain string }{
	{"<=", "<="}, {"=<", "<="}, {"<<", "<="}, {"≤", "<="}, {"≦", "<="}, {"⩽", "<="}, {"⪯", "<="}, {"≼", "<="},
	{">=", ">="}, {"=>", ">="}, {">>", ">="}, {"≥", ">="}, {"≧", ">="}, {"⩾", ">="}, {"⪰", ">="}, {"≽", ">="},
	{"==", "="}, {"!=", "!="}, {"≠", "!="},
	{"−", "-"}, {"–", "-"}, {"‐", "-"},
	{"·", "*"}, {"⋅", "*"}, {"×", "*"}, {"∗", "*"}, {"÷", "/"},
	{"**", "^"}, {"∥", "‖"},
}

var fractions = map[rune]float64{'½': 1.0 / 2, '⅓': 1.0 / 3, '⅔': 2.0 / 3, '¼': 1.0 / 4, '¾': 3.0 / 4}

// lowered turns a superscript into an ordinary number.
var lowered = strings.NewReplacer(
	"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9", "⁻", "-",
)

func isSuperscript(r rune) bool { return strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", r) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// isBlank reports whether a character is a space within a line, or an invisible mark.
func isBlank(r rune) bool {
	if unicode.IsSpace(r) {
		return r != '\n'
	}
	return r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r)
}

func continuesWord(r rune) bool {
	if unicode.IsLetter(r) || isDigit(r) || r == '_' {
		return true
	}
	isSubscript := '₀' <= r && r <= '₉'
	return isSubscript || r >= utf8.RuneSelf && unicode.IsMark(r)
}

// leading returns the length of the longest prefix whose characters all pass.
func leading(text string, passes func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, passes))
}

// TokenAt returns the first token from an offset on, skipping blanks and comments.
func (s Source) TokenAt(at int) Token {
	at += leading(s.Text[at:], isBlank)
	if strings.HasPrefix(s.Text[at:], "#") {
		at += len(s.restOfLine(at))
	}
	rest := s.Text[at:]
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
		return s.token(End, at, 0)
	case first == '\n':
		return s.token(Newline, at, size)
	case startsNumeral(rest):
		return s.valued(s.token(Numeral, at, numeralLength(rest)))
	case unicode.IsLetter(first) || first == '_':
		return s.token(Word, at, leading(rest, continuesWord))
	case first == '"':
		return s.quotedAt(at)
	case first < utf8.RuneSelf:
		// Most symbols are ASCII, and need not be looked for among the cases below.
		return s.symbolAt(at, size)
	case fractions[first] != 0:
		fraction := s.token(Numeral, at, size)
		fraction.Value = fractions[first]
		return fraction
	case isSuperscript(first):
		return s.valued(s.token(Superscript, at, leading(rest, isSuperscript)))
	}
	return s.symbolAt(at, size)
}

func (s Source) token(class Class, at, length int) Token {
	return Token{Span: Span{at, at + length}, Class: class, Text: s.Text[at : at+length]}
}

// quotedAt reads a text between quotation marks, which must close on their line.
func (s Source) quotedAt(at int) Token {
	rest := s.Text[at+1:]
	length := strings.IndexAny(rest, "\"\n")
	if length < 0 || rest[length] == '\n' {
		s.Fail(Span{at, at + 1}, "this quotation mark is never closed", "")
	}
	quoted := s.token(Quoted, at, length+2)
	quoted.Text = rest[:length]
	return quoted
}

// symbolAt reads a symbol whose first character has the given size.
func (s Source) symbolAt(at, size int) Token {
	// These are the commonest symbols, and start no longer spelling.
	const simple = "+-/^()[],:;|"
	if strings.IndexByte(simple, s.Text[at]) >= 0 {
		return s.token(Symbol, at, size)
	}
	for _, spelling := range spellings {
		if strings.HasPrefix(s.Text[at:], spelling.written) {
			return Token{Span: Span{at, at + len(spelling.written)}, Class: Symbol, Text: spelling.plain}
		}
	}
	return s.token(Symbol, at, size)
}

func startsNumeral(text string) bool {
	digits := strings.TrimPrefix(text, ".")
	return digits != "" && isDigit(rune(digits[0]))
}

// numeralLength counts an exponent only if it has digits, so that 2e is a product.
func numeralLength(text string) int {
	mantissa := leading(text, func(r rune) bool { return isDigit(r) || r == '.' })
	marker := prefixLength(text[mantissa:], "e", "E")
	if marker == 0 {
		return mantissa
	}
	sign := prefixLength(text[mantissa+marker:], "-", "+", "−")
	firstDigit := mantissa + marker + sign
	digits := leading(text[firstDigit:], isDigit)
	if digits == 0 {
		return mantissa
	}
	return firstDigit + digits
}

// prefixLength returns the length of the first choice that a text starts with, or 0.
func prefixLength(text string, choices ...string) int {
	for _, choice := range choices {
		if strings.HasPrefix(text, choice) {
			return len(choice)
		}
	}
	return 0
}

// valued returns a numeral or a superscript with its value.
func (s Source) valued(t Token) Token {
	text := strings.Replace(t.Text, "−", "-", 1)
	if t.Class == Superscript {
		text = lowered.Replace(text)
	}
	value, err := strconv.ParseFloat(text, 64)
	if math.IsInf(value, 0) {
		s.Fail(t.Span, s.Quote(t.Span)+" is too large for float64", "numbers end near 1e308")
	}
	if err != nil {
		s.Fail(t.Span, s.Quote(t.Span)+" is not a number", "write it like 1234.5 or 1e-3")
	}
	t.Value = value
	return t
}
