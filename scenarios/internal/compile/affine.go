package compile

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
)

type affine = algorithms.Affine

var one = constant(1)

func constant(v float64) affine { return affine{Constant: v} }

func coordinate(index int) affine {
	return affine{Terms: []algorithms.Term{{Index: index, Coefficient: 1}}}
}

func scaled(k float64, a affine) affine {
	terms := make([]algorithms.Term, 0, len(a.Terms))
	for _, term := range a.Terms {
		if term.Coefficient *= k; term.Coefficient != 0 {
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
		if last := len(merged) - 1; last >= 0 && merged[last].Index == term.Index {
			merged[last].Coefficient = collected(merged[last].Coefficient, term.Coefficient)
		} else {
			merged = append(merged, term)
		}
	}
	sum.Terms = slices.DeleteFunc(merged, func(term algorithms.Term) bool { return term.Coefficient == 0 })
	return sum
}

// collected adds two coefficients. What is left of 0.1 + 0.2 − 0.3 is only their rounding.
func collected(a, b float64) float64 {
	if math.Abs(a+b) <= 2*linalg.Epsilon*math.Abs(a) && linalg.Finite(a) {
		return 0
	}
	return a + b
}

func minus(a, b affine) affine { return added(a, scaled(-1, b)) }

// ratio returns k with a = k·b, and false if there is none.
func ratio(a, b affine) (float64, bool) {
	if len(a.Terms) == 0 || len(a.Terms) != len(b.Terms) {
		return 0, false
	}
	k := a.Terms[0].Coefficient / b.Terms[0].Coefficient
	return k, alike(a, scaled(k, b))
}

// alike reports whether two functions agree up to rounding.
func alike(a, b affine) bool {
	near := func(x, y float64) bool { return math.Abs(x-y) <= 1e-12*math.Abs(x) }
	return near(a.Constant, b.Constant) && slices.EqualFunc(a.Terms, b.Terms, func(s, t algorithms.Term) bool {
		return s.Index == t.Index && near(s.Coefficient, t.Coefficient)
	})
}

func valuesAt(rows []affine, x []float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.At(x)
	}
	return values
}
