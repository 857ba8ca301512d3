package formats

import (
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// word is a piece of the text, with its place.
type word struct {
	text string
	at   int
}

func (w word) end() int { return w.at + len(w.text) }

// quoted returns the word as a message shows it: safe to print, and shortened if it is long.
func (w word) quoted() string {
	return `"` + expr.Source{Text: w.text}.Quote(expr.Span{End: len(w.text)}) + `"`
}

// scanner goes through a text line by line.
type scanner struct {
	source expr.Source
	line   word
	// next is where the line after this one starts.
	next   int
	fields []word
}

// fail abandons the reading with a mistake. The mend may be empty.
func (s *scanner) fail(at word, cause, mend string) {
	s.source.Fail(expr.Span{Start: at.at, End: at.end()}, cause, mend)
}

func (s *scanner) cutShort(missing string) {
	if s.line.text == "" {
		s.fail(s.line, "the file is empty but for comments", "")
	}
	s.fail(s.line, "the file ends before "+missing, "it may have been cut short")
}

// nextLine skips blank lines, and those that start with one of the characters in comments.
func (s *scanner) nextLine(comments string) bool {
	for s.next < len(s.source.Text) {
		start := s.next
		text := s.source.Text[start:]
		if end := strings.IndexByte(text, '\n'); end >= 0 {
			text = text[:end]
		}
		s.next += len(text) + 1
		for text != "" && blanks[text[len(text)-1]] {
			text = text[:len(text)-1]
		}
		if text != "" && strings.IndexByte(comments, text[0]) < 0 {
			s.line = word{text, start}
			return true
		}
	}
	return false
}

// byteSet tells at one look whether a byte is among some.
type byteSet [256]bool

func setOf(members string) *byteSet {
	var set byteSet
	for i := range len(members) {
		set[members[i]] = true
	}
	return &set
}

var blanks = setOf(" \t")

// mostFields is above what any line can need, and keeps an endless one cheap.
const mostFields = 4 * limit.SparseRows

// split cuts the line into fields. The result lasts until the next call.
func (s *scanner) split(separators *byteSet) []word {
	text := s.line.text
	fields := s.fields[:0]
	for i := 0; i < len(text); i++ {
		if separators[text[i]] {
			continue
		}
		start := i
		for i < len(text) && !separators[text[i]] {
			i++
		}
		if len(fields) == mostFields {
			s.fail(s.line, "this line has too many fields", "")
		}
		fields = append(fields, word{text[start:i], s.line.at + start})
	}
	s.fields = fields
	return fields
}

// stretch returns the text from the start of one word to the end of another.
func (s *scanner) stretch(first, last word) word {
	return word{s.source.Text[first.at:last.end()], first.at}
}

// joined returns the text that some fields cover.
func (s *scanner) joined(fields []word) word {
	return s.stretch(fields[0], fields[len(fields)-1])
}

// linesLeft counts the lines that have not been read.
func (s *scanner) linesLeft() int {
	return 1 + strings.Count(s.source.Text[min(s.next, len(s.source.Text)):], "\n")
}
