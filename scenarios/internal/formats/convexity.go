package formats

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Allowances are shares of an entry of the diagonal, so that the variables' units do not matter.
const (
	// arithmeticAllowance lets a singular matrix pass, whose factorisation is at the mercy of float64.
	arithmeticAllowance = 1e-8
	// largestAllowance is the most that is ever blamed on rounded digits.
	largestAllowance = 1e-3
)

// Numbers shorter than these are taken as exact: 1.5 and 0.25 are meant as they stand.
const (
	fewestRoundedDigits   = 5
	fewestRoundedDecimals = 4
)

// isConvex tests the form of a row's products. If it is convex only as far as the
// printed digits can tell, it passes with a warning.
func (m *model) isConvex(r *row, f *quadraticForm) bool {
	if !f.hasPositiveDiagonal() {
		return false
	}
	if f.isDefiniteWith(slices.Repeat([]float64{arithmeticAllowance}, len(f.coupled))) {
		return true
	}
	printed := m.precisionOf(r.products)
	if printed.digits < fewestRoundedDigits || !f.isDefiniteWith(m.roundingAllowances(f, r.products, printed)) {
		return false
	}
	m.warn(r.name, "the quadratic terms are slightly indefinite, by no more than the rounding of their "+
		"printed digits explains, so they are taken as semidefinite")
	return true
}

// roundingAllowances bounds the errors E of the entries by a diagonal. Since |E·x·y| is at most
// ½|E|·(wx² + y²/w) for any w > 0, a rounded semidefinite matrix is semidefinite again with them.
func (m *model) roundingAllowances(f *quadraticForm, entries []entry, printed precision) []float64 {
	shares := slices.Repeat([]float64{arithmeticAllowance}, len(f.coupled))
	for _, e := range entries {
		i, j := f.places[e.row], f.places[e.column]
		if i < 0 || j < 0 {
			continue
		}
		coefficientError := math.Abs(e.value) * printed.relativeError(m.printedNumber(e))
		share := coefficientError / 2 / math.Sqrt(f.diagonal[i]) / math.Sqrt(f.diagonal[j])
		shares[i] += share
		shares[j] += share
	}
	for i := range shares {
		shares[i] = min(shares[i], largestAllowance)
	}
	return shares
}

// precision counts significant digits, and decimal places once any exponent is applied.
type precision struct{ digits, decimals int }

// precisionOf returns the most digits and decimals among some numbers. That is how they were
// all rounded, since a writer may drop the trailing zeros of the others.
func (m *model) precisionOf(entries []entry) precision {
	var most precision
	for _, e := range entries {
		own := precisionOfNumber(m.printedNumber(e))
		most.digits = max(most.digits, own.digits)
		most.decimals = max(most.decimals, own.decimals)
	}
	return most
}

// printedNumber returns the digits that an entry was read from, or "" if it has none.
func (m *model) printedNumber(e entry) string {
	const longest = 64
	text := m.source.Text[e.at:]
	text = strings.TrimLeft(strings.Map(plainInNumber, text[:min(len(text), longest)]), "+-")
	return text[:numberLength(text)]
}

func precisionOfNumber(text string) precision {
	mantissa, exponent, _ := strings.Cut(strings.ToLower(text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	shift, _ := strconv.Atoi(exponent)
	digits := len(strings.TrimLeft(whole+fraction, "0"))
	if digits == 0 {
		return precision{}
	}
	return precision{digits: digits, decimals: len(fraction) - shift}
}

// relativeError is half a unit in the last place of a number that was rounded to this precision:
// to so many digits or to so many decimals, whichever is coarser.
func (p precision) relativeError(text string) float64 {
	value, _ := parseNumber(text)
	if value == 0 {
		return 0
	}
	own := precisionOfNumber(text)
	decimals := own.decimals + p.digits - own.digits
	if p.decimals >= fewestRoundedDecimals {
		decimals = min(decimals, p.decimals)
	}
	return math.Pow10(-decimals) / 2 / value
}
