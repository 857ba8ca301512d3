package older

import (
	"strings"
	"unicode/utf8"
)

type lpKind uint8

const (
	lpEnd lpKind = iota
	lpKeyword
	lpLabel
	lpName
	lpNumber
	lpRelation
	lpSign
)

// lpToken has in plain the section of a keyword, and "<", ">" or "=" for a relation.
type lpToken struct {
	word
	kind       lpKind
	plain      string
	startsLine bool
}

var lpKeywords = map[string]string{
	"min": "min", "minimize": "min", "minimise": "min", "minimum": "min", "max": "max", "maximize": "max", "maximise": "max", "maximum": "max",
	"st": "rows", "st.": "rows", "s.t.": "rows", "s.t": "rows", "subject to": "rows", "such that": "rows", "bound": "bounds", "bounds": "bounds",
	"gen": "integers", "general": "integers", "generals": "integers", "int": "integers", "integer": "integers", "integers": "integers",
	"bin": "binaries", "binary": "binaries", "binaries": "binaries", "semi": "semi", "semis": "semi", "semi-continuous": "semi", "sos": "sos", "end": "end",
}

var lpSymbols = [][2]string{
	{"<=", "<"}, {"=<", "<"}, {">=", ">"}, {"=>", ">"}, {"==", "="}, {"<", "<"}, {">", ">"}, {"=", "="}, {"≤", "<"}, {"≥", ">"},
	{"+", "+"}, {"-", "-"}, {"−", "-"}, {"*", "*"}, {"^", "^"}, {"/", "/"}, {"[", "["}, {"]", "]"}, {":", ":"},
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// tokenAt skips blanks and comments.
func (r *lp) tokenAt(at int) (t lpToken) {
	t.startsLine = at == 0
	for ; at < len(r.Text) && strings.IndexByte(" \t\n\\", r.Text[at]) >= 0; at++ {
		if r.Text[at] == '\\' {
			comment, _, _ := strings.Cut(r.Text[at:], "\n")
			at += len(comment) - 1
		}
		t.startsLine = t.startsLine || r.Text[at] == '\n'
	}
	rest := r.Text[at:]
	if t.at = at; rest == "" {
		return t
	} else if length := numberLength(rest); length > 0 && !(t.startsLine && strings.HasPrefix(rest[length:], ":")) {
		t.kind, t.text = lpNumber, rest[:length]
		return t
	}
	for i, symbol := range lpSymbols {
		if rest[0] == symbol[0][0] && strings.HasPrefix(rest, symbol[0]) {
			if t.kind, t.text, t.plain = lpSign, symbol[0], symbol[1]; i < 10 {
				t.kind = lpRelation
			}
			return t
		}
	}
	t.kind, t.text = lpName, rest[:nameLength(rest)]
	after := strings.TrimLeft(rest[len(t.text):], " \t")
	if t.startsLine {
		r.asKeyword(&t, rest)
	}
	if t.kind == lpName && strings.HasPrefix(after, ":") {
		t.kind = lpLabel
	}
	return t
}

// asKeyword leaves alone a name that is used as one: before a colon or a relation.
func (r *lp) asKeyword(t *lpToken, rest string) {
	name, length := strings.ToLower(t.text), len(t.text)
	after := strings.TrimLeft(rest[length:], " \t")
	if second := after[:nameLength(after)]; (name == "subject" || name == "such") && after != "" {
		name, length = name+" "+strings.ToLower(second), len(rest)-len(after)+len(second)
	} else if name == "semi" && len(rest) >= 15 && strings.EqualFold(rest[:15], "semi-continuous") {
		length = 15
	}
	section := lpKeywords[name]
	after, _, _ = strings.Cut(strings.TrimLeft(rest[length:min(len(rest), length+80)], " \t"), "\n")
	if after == ":" {
		length, after = strings.IndexByte(rest, ':')+1, ""
	}
	isSense := section == "min" || section == "max"
	usedAsName := strings.IndexAny(after, ":<>=") == 0 || section != "rows" && strings.IndexAny(after, "+-") == 0
	if section == "" || isSense != (r.section == "") || !isSense && usedAsName {
		return
	}
	t.kind, t.text, t.plain = lpKeyword, rest[:length], section
}

// numberLength takes a comma between digits too, so that it is reported.
func numberLength(text string) int {
	length := 0
	for length < len(text) && (isDigit(text[length]) || text[length] == '.' || text[length] == ',' && length > 0) {
		length++
	}
	if exponent := text[length:]; length > 0 && len(exponent) > 1 && (exponent[0] == 'e' || exponent[0] == 'E') {
		digits := 1
		if exponent[1] == '+' || exponent[1] == '-' {
			digits++
		}
		for ; digits < len(exponent) && isDigit(exponent[digits]); digits++ {
			length = len(text) - len(exponent) + digits + 1
		}
	}
	return length
}

// nameLength lets a name hold an index in square brackets, as some writers do.
func nameLength(text string) int {
	depth := 0
	for at, c := range text {
		switch {
		case c == '[' && at > 0:
			depth++
		case c == ']' && depth > 0:
			depth--
		case c == ' ' || c == '\t' || c == '\n' || c == '\\':
			return at
		case depth == 0 && (c < utf8.RuneSelf && strings.IndexByte("+-*^<>=:[]", byte(c)) >= 0 || c == '≤' || c == '≥' || c == '−'):
			return at
		}
	}
	return len(text)
}
