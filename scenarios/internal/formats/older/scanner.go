package older

import (
	"math"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/expr"
	"github.com/dikin/dikin/internal/words"
)

// word is a field of a line, with its place.
type word struct {
	text string
	at   int
}

func (w word) span() expr.Span { return expr.Span{Start: w.at, End: w.at + len(w.text)} }

// scanner goes through a text line by line. It reports mistakes by [expr.Source.Fail].
type scanner struct {
	expr.Source
	line   word
	next   int
	fields []word
}

// nextLine skips blank lines, and those that start with one of some characters.
func (s *scanner) nextLine(comments string) bool {
	for s.next < len(s.Text) {
		text, _, _ := strings.Cut(s.Text[s.next:], "\n")
		at := s.next
		s.next += len(text) + 1
		if text = strings.TrimRight(text, " \t"); text != "" && strings.IndexByte(comments, text[0]) < 0 {
			s.line = word{text, at}
			return true
		}
	}
	return false
}

// mostFields is above what any line can need, and keeps an endless one cheap.
const mostFields = 6000

// split cuts the line at blanks and at some other characters. The result lasts
// until the next call.
func (s *scanner) split(separators string) []word {
	text, start := s.line.text, -1
	s.fields = s.fields[:0]
	for i := 0; i <= len(text) && len(s.fields) < mostFields; i++ {
		if i < len(text) && text[i] != ' ' && text[i] != '\t' && (separators == "" || strings.IndexByte(separators, text[i]) < 0) {
			if start < 0 {
				start = i
			}
		} else if start >= 0 {
			s.fields, start = append(s.fields, word{text[start:i], s.line.at + start}), -1
		}
	}
	return s.fields
}

func (s *scanner) quote(w word) string { return `"` + s.Quote(w.span()) + `"` }

func parseNumber(text string) (float64, bool) {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil && !math.IsInf(value, 0) {
		value, err = strconv.ParseFloat(fortran.Replace(text), 64)
	}
	return value, (err == nil || math.IsInf(value, 0)) && !math.IsNaN(value) && !strings.ContainsAny(text, "xX_")
}

var fortran = strings.NewReplacer("D", "e", "d", "e", "−", "-")

const commaAdvice = "write decimals with a point, and thousands without a separator"

// limitValue reads a bound or a right-hand side, which is infinite from 1e30 on.
func (s *scanner) limitValue(w word) float64 {
	value, valid := parseNumber(w.text)
	if _, withoutCommas := parseNumber(strings.ReplaceAll(w.text, ",", "")); !valid && withoutCommas {
		s.Fail(w.span(), s.quote(w)+" looks like a number with a comma in it", commaAdvice)
	} else if w.text == "" {
		s.Fail(s.line.span(), "a number is missing from this line", "")
	} else if !valid {
		s.Fail(w.span(), s.quote(w)+" stands where a number should", "")
	} else if math.Abs(value) >= 1e30 {
		return math.Copysign(math.Inf(1), value)
	}
	return value
}

func (s *scanner) number(w word) float64 {
	value := s.limitValue(w)
	if math.IsInf(value, 0) {
		s.Fail(w.span(), s.quote(w)+" is too large for a coefficient", "sizes from 1e30 on mean infinity")
	}
	return value
}

// whole reads a whole number from low to high.
func (s *scanner) whole(w word, what string, low, high int) int {
	value := s.limitValue(w)
	if value != math.Trunc(value) {
		s.Fail(w.span(), what+" must be a whole number, not "+s.quote(w), "")
	} else if value < float64(low) || value > float64(high) {
		s.Fail(w.span(), what+" must be from "+words.Grouped(low)+" to "+words.Grouped(high)+", not "+s.quote(w), "")
	}
	return int(value)
}

func (s *scanner) cutShort(missing string) {
	s.Fail(s.line.span(), "the file ends before "+missing, "it may have been cut short")
}
