package words

import "math"

// Trusted formats a value that may be off by an uncertainty, and drops the digits
// that this leaves open. It gives at most so many digits, or else three decimals,
// which a large value needs to be told from its neighbours. An uncertainty that is
// not positive stands for none that is known.
func Trusted(value, uncertainty float64, digits int) string {
	// Past mostDigits a float64 is not to be trusted at all.
	const decimals, mostDigits = 3, 14
	// The places are the powers of ten of the last right digit and of the first digit.
	lastPlace := math.Ceil(math.Log10(2 * uncertainty))
	unit := math.Pow(10, lastPlace)
	rounded := math.Round(value/unit) * unit
	if math.IsInf(rounded, 0) || math.IsNaN(rounded) {
		return Digits(value, digits)
	}
	if rounded == 0 {
		return "0"
	}
	firstPlace := int(math.Floor(math.Log10(math.Abs(rounded))))
	right := firstPlace - int(lastPlace) + 1
	wanted := max(digits, firstPlace+1+decimals)
	return Digits(rounded, max(1, min(right, wanted, mostDigits)))
}
