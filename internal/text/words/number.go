// Package words formats what dikin says to people: numbers, lists, suggestions,
// and text made safe or plain for a terminal.
package words

import (
	"math"
	"strconv"
	"strings"
)

// Number formats v to four significant digits.
func Number(v float64) string { return Digits(v, 4) }

// Digits formats v to that many significant digits, without trailing zeros and
// with a short exponent.
func Digits(v float64, digits int) string {
	// From a thousandth up to a million, a number is easier to read without an exponent.
	const leastInFull, placesInFull = 1e-3, 6
	size := math.Abs(v)
	switch {
	case v == 0:
		return "0"
	case math.IsNaN(v):
		return "undefined"
	case math.IsInf(v, 0):
		return strings.Replace(strconv.FormatFloat(v, 'g', -1, 64), "Inf", "∞", 1)
	case size >= leastInFull && size < math.Pow10(max(digits, placesInFull)):
		decimals := max(0, digits-1-int(math.Floor(math.Log10(size))))
		return trimZeros(strconv.FormatFloat(v, 'f', decimals, 64))
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'e', digits-1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return trimZeros(mantissa) + "e" + strconv.Itoa(power)
}

func trimZeros(s string) string {
	if !strings.Contains(s, ".") {
		return s
	}
	return strings.TrimSuffix(strings.TrimRight(s, "0"), ".")
}

// Pair formats two numbers with enough digits, at least four, to tell them
// apart. Numbers that agree to nine digits are shown as equal.
func Pair(a, b float64) (string, string) {
	for digits := 4; digits <= 9; digits++ {
		if x, y := Digits(a, digits), Digits(b, digits); x != y {
			return x, y
		}
	}
	return Number(a), Number(b)
}

// Count returns "1 step" or "1,200 steps".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Grouped(n) + " " + noun
}

// Grouped formats a count with commas between thousands.
func Grouped(n int) string {
	s := strconv.Itoa(n)
	for at := len(s) - 3; at > 0 && s[at-1] != '-'; at -= 3 {
		s = s[:at] + "," + s[at:]
	}
	return s
}

// Round returns the least of 1, 2 or 5 times a power of ten that is at least v.
func Round(v float64) float64 {
	// A value that exceeds a round one by no more than rounding counts as that one.
	const rounding = 1e-9
	decade := math.Pow10(int(math.Floor(math.Log10(v))))
	for _, m := range []float64{1, 2, 5} {
		if m*decade >= v*(1-rounding) {
			return m * decade
		}
	}
	return 10 * decade
}

// Subscript writes a whole number that is not negative in lowered digits, as in "s₁₂".
func Subscript(n int) string {
	return strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, strconv.Itoa(n))
}
