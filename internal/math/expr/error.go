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

// Error gives the place and the summary, then the line with the mistake underlined.
func (e *Error) Error() string {
	// This many characters are shown on either side, so that a long line fits a terminal.
	const reach = 50
	line := []rune(e.Text)
	at := min(max(e.Column-1, 0), len(line))
	before := words.Safe(string(line[max(0, at-reach):at]))
	after := words.Safe(string(line[at:min(len(line), at+reach)]))
	if at > reach {
		before = "…" + before
	}
	if at+reach < len(line) {
		after += "…"
	}
	place := fmt.Sprintf("%s:%d:%d", words.Safe(e.File), e.Line, e.Column)
	indent := strings.Repeat(" ", ansi.StringWidth(before))
	underline := "^" + strings.Repeat("~", max(0, min(e.Length, reach)-1))
	return fmt.Sprintf("%s: %s\n    %s\n    %s", place, e.Summary(), before+after, indent+underline)
}

// Span is a stretch of a source, in bytes.
type Span struct{ Start, End int }

// Source is a text with the name under which its mistakes are reported.
type Source struct{ File, Text string }

// Quote returns the text of a span on one line, shortened if it is long.
func (s Source) Quote(at Span) string {
	// A span may be a whole file, so only enough bytes are read for wide characters and spare blanks.
	const longest, bytesRead = 60, 480
	text := s.Text[at.Start:min(at.End, at.Start+bytesRead)]
	runes := []rune(words.Safe(strings.Join(strings.Fields(text), " ")))
	if len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return string(runes)
}

// ErrorAt reports a mistake in a span.
func (s Source) ErrorAt(at Span, cause, mend string) *Error {
	start := s.lineStart(at.Start)
	line := s.restOfLine(start)
	end := min(at.End, start+len(line))
	return &Error{
		File:   s.File,
		Line:   1 + strings.Count(s.Text[:start], "\n"),
		Column: 1 + utf8.RuneCountInString(s.Text[start:at.Start]),
		Text:   line,
		Length: utf8.RuneCountInString(s.Text[at.Start:end]),
		Cause:  cause,
		Mend:   mend,
	}
}

// lineStart returns where the line that holds an offset begins.
func (s Source) lineStart(offset int) int { return strings.LastIndexByte(s.Text[:offset], '\n') + 1 }

// restOfLine returns the text from an offset to the end of its line.
func (s Source) restOfLine(offset int) string {
	rest, _, _ := strings.Cut(s.Text[offset:], "\n")
	return rest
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
