package formats

import (
	"math"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

var infinity = math.Inf(1)

const (
	// Every reader takes sizes from alwaysInfinite on as infinite.
	alwaysInfinite = 1e30
	// noCeiling is the upper limit on a count that is held against the real limits afterwards.
	noCeiling = math.MaxInt32

	commaAdvice = "write decimals with a point, and thousands without a separator"

	// minusSigns are what word processors and PDFs make of a hyphen.
	minusSigns = "−‐‑‒–—―﹣－"
)

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// parseNumber reads a decimal number, or an infinity.
func parseNumber(text string) (float64, bool) {
	if value, isShort := parseShortDecimal(text); isShort {
		return value, true
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil && !math.IsInf(value, 0) {
		value, err = strconv.ParseFloat(strings.Map(plainInNumber, text), 64)
	}
	isHexadecimal := strings.IndexByte(text, 'x') >= 0 || strings.IndexByte(text, 'X') >= 0
	if isHexadecimal || strings.IndexByte(text, '_') >= 0 || math.IsNaN(value) {
		return 0, false
	}
	return value, err == nil || math.IsInf(value, 0)
}

// parseShortDecimal is the quick way for up to 15 digits with no exponent. The digits and
// the power of ten are then both exact in float64, so their quotient is correctly rounded.
func parseShortDecimal(text string) (float64, bool) {
	const mostDigits = 15
	unsigned, isNegative := strings.CutPrefix(text, "-")
	var digits int64
	count, beforePoint := 0, -1
	for i := range len(unsigned) {
		switch c := unsigned[i]; {
		case isDigit(c) && count < mostDigits:
			digits = 10*digits + int64(c-'0')
			count++
		case c == '.' && beforePoint < 0:
			beforePoint = count
		default:
			return 0, false
		}
	}
	value := float64(digits)
	if beforePoint >= 0 {
		value /= math.Pow10(count - beforePoint)
	}
	if isNegative {
		value = -value
	}
	return value, count > 0
}

// plainInNumber replaces Fortran's exponent and a typographic minus.
func plainInNumber(c rune) rune {
	switch {
	case c == 'D' || c == 'd':
		return 'e'
	case strings.ContainsRune(minusSigns, c):
		return '-'
	}
	return c
}

// numberLength measures the number that a text starts with. It takes a comma after
// a digit too, so that it is reported.
func numberLength(text string) int {
	length := 0
	for length < len(text) && (isDigit(text[length]) || text[length] == '.' || text[length] == ',' && length > 0) {
		length++
	}
	if length == 0 || length == len(text) || text[length] != 'e' && text[length] != 'E' {
		return length
	}
	end := length + 1
	if end < len(text) && (text[end] == '+' || text[end] == '-') {
		end++
	}
	for end < len(text) && isDigit(text[end]) {
		end++
		length = end
	}
	return length
}

func isNumber(w word) bool {
	_, valid := parseNumber(w.text)
	return valid
}

// limitValue reads a bound or a right-hand side, which may be infinite.
func (s *scanner) limitValue(w word) float64 {
	value, valid := parseNumber(w.text)
	if !valid {
		s.failAsNumber(w)
	}
	if math.Abs(value) >= alwaysInfinite {
		return math.Copysign(infinity, value)
	}
	return value
}

func (s *scanner) failAsNumber(w word) {
	if _, validWithoutCommas := parseNumber(strings.ReplaceAll(w.text, ",", "")); validWithoutCommas {
		s.fail(w, w.quoted()+" looks like a number with a comma in it", commaAdvice)
	}
	s.fail(w, w.quoted()+" stands where a number should", "")
}

// number reads a finite number.
func (s *scanner) number(w word) float64 {
	value := s.limitValue(w)
	if math.IsInf(value, 0) {
		s.fail(w, w.quoted()+" is too large for a coefficient", "sizes from 1e30 on mean infinity")
	}
	return value
}

// whole reads a whole number from low to high.
func (s *scanner) whole(w word, what string, low, high int) int {
	value := s.limitValue(w)
	if value != math.Trunc(value) {
		s.fail(w, what+" must be a whole number, not "+w.quoted(), "")
	}
	if value < float64(low) || value > float64(high) {
		s.fail(w, what+" must be from "+words.Grouped(low)+" to "+words.Grouped(high)+", not "+w.quoted(), "")
	}
	return int(value)
}
