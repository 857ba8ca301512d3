package words

import "math"

// Trusted formats a value that may be off by the given error, and drops the digits
// that this leaves open. It gives at most so many digits, or else three decimals,
// which a large value needs to be told from its neighbours. An error that is not
// positive stands for none that is known.
func Trusted(value, doubt float64, digits int) string {
	// Past this many digits a float64 is not to be trusted at all.
	const decimals, mostDigits = 3, 14
	last := math.Ceil(math.Log10(2 * doubt))
	unit := math.Pow(10, last)
	rounded := math.Round(value/unit) * unit
	if math.IsInf(rounded, 0) || math.IsNaN(rounded) {
		return Digits(value, digits)
	}
	if rounded == 0 {
		return "0"
	}
	first := int(math.Floor(math.Log10(math.Abs(rounded))))
	right := first - int(last) + 1
	return Digits(rounded, max(1, min(right, max(digits, first+1+decimals), mostDigits)))
}
