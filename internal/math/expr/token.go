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

// spellings lists longer spellings before their prefixes.
var spellings = [][2]string{
	{"<=", "<="}, {">=", ">="}, {"=<", "<="}, {"=>", ">="}, {"==", "="}, {"**", "^"}, {"!=", "!="}, {">>", ">="}, {"<<", "<="},
	{"≤", "<="}, {"≦", "<="}, {"⩽", "<="}, {"⪯", "<="}, {"≼", "<="}, {"≥", ">="}, {"≧", ">="}, {"⩾", ">="}, {"⪰", ">="}, {"≽", ">="}, {"≠", "!="},
	{"−", "-"}, {"–", "-"}, {"‐", "-"}, {"·", "*"}, {"⋅", "*"}, {"×", "*"}, {"∗", "*"}, {"÷", "/"}, {"‖", "‖"}, {"∥", "‖"}, {"√", "√"},
}

var (
	fractions    = map[rune]float64{'½': 1.0 / 2, '⅓': 1.0 / 3, '⅔': 2.0 / 3, '¼': 1.0 / 4, '¾': 3.0 / 4}
	superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
	unraise      = strings.NewReplacer("⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9", "⁻", "-")
)

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isBlank(r rune) bool {
	return r != '\n' && unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r)
}

func continuesWord(r rune) bool {
	return unicode.IsLetter(r) || isDigit(r) || r == '_' || '₀' <= r && r <= '₉' || r >= utf8.RuneSelf && unicode.IsMark(r)
}

// run returns the length of the longest prefix whose characters all pass.
func run(text string, passes func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, passes))
}

// TokenAt returns the first token from an offset on, skipping blanks and comments.
func (s Source) TokenAt(at int) Token {
	if at += run(s.Text[at:], isBlank); strings.HasPrefix(s.Text[at:], "#") {
		at += run(s.Text[at:], func(r rune) bool { return r != '\n' })
	}
	rest := s.Text[at:]
	first, size := utf8.DecodeRuneInString(rest)
	token := func(class Class, length int) Token {
		return Token{Span: Span{at, at + length}, Class: class, Text: rest[:length]}
	}
	switch {
	case rest == "":
		return token(End, 0)
	case first == '\n':
		return token(Newline, 1)
	case isDigit(first) || first == '.' && len(rest) > 1 && isDigit(rune(rest[1])):
		return s.valued(token(Numeral, numeralLength(rest)))
	case unicode.IsLetter(first) || first == '_':
		return token(Word, run(rest, continuesWord))
	case first == '"':
		length := 1 + run(rest[1:], func(r rune) bool { return r != '"' && r != '\n' })
		if !strings.HasPrefix(rest[length:], `"`) {
			s.Fail(Span{at, at + 1}, "this quotation mark is never closed", "")
		}
		quoted := token(Quoted, length+1)
		quoted.Text = rest[1:length]
		return quoted
	case first < utf8.RuneSelf:
	case fractions[first] != 0:
		return Token{Span{at, at + size}, Numeral, rest[:size], fractions[first]}
	case strings.ContainsRune(string(superscripts), first):
		return s.valued(token(Superscript, run(rest, func(r rune) bool { return strings.ContainsRune(string(superscripts), r) })))
	}
	if !strings.ContainsRune("+-/^()[],:;|", first) {
		for _, spelling := range spellings {
			if strings.HasPrefix(rest, spelling[0]) {
				return Token{Span: Span{at, at + len(spelling[0])}, Class: Symbol, Text: spelling[1]}
			}
		}
	}
	return token(Symbol, size)
}

func numeralLength(text string) int {
	length := run(text, func(r rune) bool { return isDigit(r) || r == '.' })
	if rest := text[length:]; strings.HasPrefix(rest, "e") || strings.HasPrefix(rest, "E") {
		exponent := rest[1:]
		for _, sign := range []string{"-", "+", "−"} {
			if unsigned, signed := strings.CutPrefix(exponent, sign); signed {
				exponent = unsigned
				break
			}
		}
		if digits := run(exponent, isDigit); digits > 0 {
			return len(text) - len(exponent) + digits
		}
	}
	return length
}

func (s Source) valued(t Token) Token {
	text := strings.Replace(t.Text, "−", "-", 1)
	if t.Class == Superscript {
		text = unraise.Replace(text)
	}
	var err error
	if t.Value, err = strconv.ParseFloat(text, 64); math.IsInf(t.Value, 0) {
		s.Fail(t.Span, s.Quote(t.Span)+" is too large for float64", "numbers end near 1e308")
	} else if err != nil {
		s.Fail(t.Span, s.Quote(t.Span)+" is not a number", "write it like 1234.5 or 1e-3")
	}
	return t
}
