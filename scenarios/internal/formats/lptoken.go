package formats

import (
	"strings"
	"unicode/utf8"
)

type lpKind uint8

const (
	lpEndOfText lpKind = iota
	lpKeyword
	// A label takes in its colon.
	lpLabel
	lpName
	lpNumber
	lpAtMost
	lpAtLeast
	lpEqual
	lpPlus
	lpMinus
	lpTimes
	lpPower
	lpOpen
	lpClose
	lpColon
)

func (k lpKind) isRelation() bool { return k == lpAtMost || k == lpAtLeast || k == lpEqual }

func (k lpKind) isSign() bool { return k == lpPlus || k == lpMinus }

type lpToken struct {
	word
	// next is where the search for the token after this one starts.
	next int
	kind lpKind
	// section is the one that a keyword begins.
	section    lpSection
	startsLine bool
}

// tokenAt returns the first token from a place on, skipping blanks and comments.
func (r *lp) tokenAt(from int) lpToken {
	at, startsLine := skipSpace(r.source.Text, from)
	rest := r.source.Text[at:]
	kind, length := classify(rest, startsLine)
	t := lpToken{word: word{rest[:length], at}, next: at + length, kind: kind, startsLine: startsLine}
	if kind != lpName {
		return t
	}
	if startsLine {
		if section, length := r.keywordAt(rest, t.text); section != lpNoSection {
			t.kind = lpKeyword
			t.section = section
			t.text = rest[:length]
			t.next = at + length
			return t
		}
	}
	// A label may hold a dash or a dot, which would end any other name.
	if length < len(rest) && rest[length] >= utf8.RuneSelf && startsLine {
		length = nameLength(rest, false)
	}
	if after := skipBlanks(rest[length:]); strings.HasPrefix(after, ":") {
		colonAt := at + len(rest) - len(after)
		t.kind = lpLabel
		t.text = rest[:length]
		t.next = colonAt + 1
	}
	return t
}

func skipSpace(text string, from int) (at int, startsLine bool) {
	startsLine = from == 0
	inComment := false
	for at = from; at < len(text); at++ {
		switch c := text[at]; {
		case c == '\n':
			startsLine, inComment = true, false
		case c == '\\':
			inComment = true
		case !inComment && !blanks[c]:
			return at, startsLine
		}
	}
	return at, startsLine
}

func skipBlanks(text string) string {
	for text != "" && blanks[text[0]] {
		text = text[1:]
	}
	return text
}

// classify returns the kind and length of the token that a text starts with. It takes
// keywords and labels for names.
func classify(text string, startsLine bool) (lpKind, int) {
	if text == "" {
		return lpEndOfText, 0
	}
	if length := numberLength(text); length > 0 {
		if startsLine && strings.HasPrefix(text[length:], ":") {
			return lpName, length
		}
		return lpNumber, length
	}
	switch text[:min(2, len(text))] {
	case "<=", "=<":
		return lpAtMost, 2
	case ">=", "=>":
		return lpAtLeast, 2
	case "==":
		return lpEqual, 2
	}
	first, length := utf8.DecodeRuneInString(text)
	if kind := symbolKind(first); kind != lpName {
		return kind, length
	}
	return lpName, nameLength(text, true)
}

// symbolKind knows the operators, also as they are pasted from typeset text. It returns lpName for anything else.
func symbolKind(c rune) lpKind {
	switch c {
	case '<', '≤', '≦', '⩽', '＜':
		return lpAtMost
	case '>', '≥', '≧', '⩾', '＞':
		return lpAtLeast
	case '=', '＝':
		return lpEqual
	case '+', '＋':
		return lpPlus
	case '-':
		return lpMinus
	case '*', '·', '⋅', '∙', '•', '×', '∗', '＊':
		return lpTimes
	case '^':
		return lpPower
	case '[':
		return lpOpen
	case ']':
		return lpClose
	case ':':
		return lpColon
	}
	if c >= utf8.RuneSelf && strings.ContainsRune(minusSigns, c) {
		return lpMinus
	}
	return lpName
}

// nameLength lets a name hold an index in square brackets, as some writers do. A typeset
// operator ends the name only if that is asked for, and never inside round brackets.
func nameLength(text string, endsAtTypeset bool) int {
	square, round := 0, 0
	for at, c := range text {
		switch {
		case c == ' ' || c == '\t' || c == '\n' || c == '\\':
			return at
		case c == '[' && at > 0:
			square++
		case c == ']' && square > 0:
			square--
		case c == '(':
			round++
		case c == ')':
			round--
		case square > 0 || symbolKind(c) == lpName:
		case c < utf8.RuneSelf || endsAtTypeset && round <= 0:
			return at
		}
	}
	return len(text)
}
