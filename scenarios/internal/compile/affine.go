package compile

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
)

type affine = algorithms.Affine

const (
	// cancellation is the share of a coefficient that rounding may leave when another cancels it.
	cancellation = 2 * linalg.Epsilon
	// typedRounding is how far two typed numbers may differ, relatively, and still be meant as equal.
	// It allows for the few operations that fold a constant such as 1/3 + 2/3.
	typedRounding = 1e-12
)

var one = constant(1)

func constant(v float64) affine { return affine{Constant: v} }

func coordinate(index int) affine {
	return affine{Terms: []algorithms.Term{{Index: index, Coefficient: 1}}}
}

func isPositiveConstant(a affine) bool { return len(a.Terms) == 0 && a.Constant > 0 }

func isFinite(a affine) bool {
	overflows := func(term algorithms.Term) bool { return !linalg.Finite(term.Coefficient) }
	return linalg.Finite(a.Constant) && !slices.ContainsFunc(a.Terms, overflows)
}

func scaled(k float64, a affine) affine {
	terms := make([]algorithms.Term, 0, len(a.Terms))
	for _, term := range a.Terms {
		term.Coefficient *= k
		if term.Coefficient != 0 {
			terms = append(terms, term)
		}
	}
	return affine{Terms: terms, Constant: k * a.Constant, Loosening: k * a.Loosening}
}

// added returns the sum, with its terms in order and none that is zero.
func added(parts ...affine) affine {
	var sum affine
	for _, part := range parts {
		sum.Terms = append(sum.Terms, part.Terms...)
		sum.Constant += part.Constant
		sum.Loosening += part.Loosening
	}
	slices.SortStableFunc(sum.Terms, func(a, b algorithms.Term) int { return cmp.Compare(a.Index, b.Index) })
	merged := sum.Terms[:0]
	for _, term := range sum.Terms {
		last := len(merged) - 1
		if last >= 0 && merged[last].Index == term.Index {
			merged[last].Coefficient = addCoefficients(merged[last].Coefficient, term.Coefficient)
		} else {
			merged = append(merged, term)
		}
	}
	sum.Terms = slices.DeleteFunc(merged, func(term algorithms.Term) bool { return term.Coefficient == 0 })
	return sum
}

// addCoefficients returns 0 where the sum is only rounding, as that of 0.1 + 0.2 and −0.3 is.
func addCoefficients(a, b float64) float64 {
	if math.Abs(a+b) <= cancellation*math.Abs(a) && linalg.Finite(a) {
		return 0
	}
	return a + b
}

func minus(a, b affine) affine { return added(a, scaled(-1, b)) }

// proportion returns k with a = k·b, and false if there is none.
func proportion(a, b affine) (float64, bool) {
	if len(a.Terms) == 0 || len(a.Terms) != len(b.Terms) {
		return 0, false
	}
	k := a.Terms[0].Coefficient / b.Terms[0].Coefficient
	return k, alike(a, scaled(k, b))
}

// alike reports whether two functions agree up to rounding.
func alike(a, b affine) bool {
	near := func(x, y float64) bool { return math.Abs(x-y) <= typedRounding*math.Abs(x) }
	sameTerm := func(s, t algorithms.Term) bool { return s.Index == t.Index && near(s.Coefficient, t.Coefficient) }
	return near(a.Constant, b.Constant) && slices.EqualFunc(a.Terms, b.Terms, sameTerm)
}

// before returns the rows of rest with one more in front.
func before(first affine, rest []affine) []affine { return append([]affine{first}, rest...) }

func valuesAt(rows []affine, x []float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.At(x)
	}
	return values
}

// all reports whether every item passes a test.
func all[T any](items []T, passes func(T) bool) bool {
	for _, item := range items {
		if !passes(item) {
			return false
		}
	}
	return true
}
