package words

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Safe removes the control and formatting characters with which text from a
// file could steer a terminal. Tabs become spaces and newlines stay.
func Safe(s string) string {
	if isPlain(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n':
			return r
		case r == '\t':
			return ' '
		case unicode.IsControl(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, s)
}

// isPlain reports whether a text is printable ASCII in lines, as long results are.
func isPlain(s string) bool {
	for i := range len(s) {
		if s[i] > '~' || s[i] < ' ' && s[i] != '\n' {
			return false
		}
	}
	return true
}

// Cell keeps a spreadsheet from reading a text as a formula.
func Cell(s string) string {
	s = Safe(s)
	if strings.IndexAny(strings.TrimSpace(s), "=+-@") == 0 {
		return "'" + s
	}
	return s
}

// Capital returns s as a sentence starts, leaving symbols such as λ alone.
func Capital(s string) string {
	if s == "" || s[0] >= utf8.RuneSelf {
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}
