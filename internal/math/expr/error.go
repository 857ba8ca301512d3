package expr

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/text/words"
)

// Error is a mistake at a place in a text.
type Error struct {
	File string
	// Line and Column count from 1, the column in characters.
	Line, Column int
	// Text is the line that holds the mistake, and Length how many of its
	// characters are at fault.
	Text   string
	Length int
	// Cause says what is wrong and Mend, which may be empty, how to put it right.
	Cause, Mend string
}

// Summary is the cause and the mend, without the place.
func (e *Error) Summary() string {
	if e.Mend == "" {
		return words.Safe(e.Cause)
	}
	return words.Safe(e.Cause + "; " + e.Mend)
}

func (e *Error) Error() string {
	const reach = 50
	line := []rune(e.Text)
	at := min(max(e.Column-1, 0), len(line))
	before, after := string(line[max(0, at-reach):at]), string(line[at:min(len(line), at+reach)])
	if at > reach {
		before = "…" + before
	}
	if at+reach < len(line) {
		after += "…"
	}
	before = words.Safe(before)
	return fmt.Sprintf("%s:%d:%d: %s\n    %s%s\n    %s^%s", words.Safe(e.File), e.Line, e.Column, e.Summary(),
		before, words.Safe(after), strings.Repeat(" ", ansi.StringWidth(before)), strings.Repeat("~", max(0, min(e.Length, reach)-1)))
}

// Span is a stretch of a source, in bytes.
type Span struct{ Start, End int }

// Source is a text with the name under which its mistakes are reported.
type Source struct{ File, Text string }

// Quote returns the text of a span on one line, shortened if it is long.
func (s Source) Quote(at Span) string {
	const longest = 60
	text := s.Text[at.Start:min(at.End, at.Start+8*longest)]
	runes := []rune(words.Safe(strings.Join(strings.Fields(text), " ")))
	if len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return string(runes)
}

// ErrorAt reports a mistake in a span.
func (s Source) ErrorAt(at Span, cause, mend string) *Error {
	start := strings.LastIndexByte(s.Text[:at.Start], '\n') + 1
	line, _, _ := strings.Cut(s.Text[start:], "\n")
	return &Error{
		File: s.File, Line: 1 + strings.Count(s.Text[:start], "\n"), Column: 1 + utf8.RuneCountInString(s.Text[start:at.Start]),
		Text: line, Length: utf8.RuneCountInString(s.Text[at.Start:min(at.End, start+len(line))]), Cause: cause, Mend: mend,
	}
}

// Fail abandons a recursive descent, up to the nearest [Catch].
func (s Source) Fail(at Span, cause, mend string) { panic(s.ErrorAt(at, cause, mend)) }

// Catch runs a descent and returns the mistake at which it failed, or nil.
func Catch(descent func()) (err error) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *Error:
			err = failure
		default:
			panic(failure)
		}
	}()
	descent()
	return nil
}
