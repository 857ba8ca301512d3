package algorithms

import (
	"math"
	"strconv"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Number is a quantity that a step may lack. The zero Number is absent.
type Number struct {
	// The complement of the value's bits, so that zero stands for a NaN.
	inverted uint64
}

// some returns v as a Number, which is absent unless v is finite.
func some(v float64) Number {
	if !linalg.Finite(v) {
		return Number{}
	}
	return Number{^math.Float64bits(v)}
}

// Float returns the value, or NaN if it is absent.
func (n Number) Float() float64 { return math.Float64frombits(^n.inverted) }

// Present reports whether there is a value.
func (n Number) Present() bool { return n.inverted != 0 }

// String writes the value in full, or "absent".
func (n Number) String() string {
	if !n.Present() {
		return "absent"
	}
	return strconv.FormatFloat(n.Float(), 'g', -1, 64)
}

// MarshalJSON writes the value, or null.
func (n Number) MarshalJSON() ([]byte, error) {
	if !n.Present() {
		return []byte("null"), nil
	}
	return []byte(n.String()), nil
}
