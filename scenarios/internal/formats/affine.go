package formats

import (
	"cmp"
	"slices"

	"github.com/dikin/dikin/algorithms"
)

type affine = algorithms.Affine

func addTerm(a *affine, index int, coefficient float64) {
	a.Terms = append(a.Terms, algorithms.Term{Index: index, Coefficient: coefficient})
}

// multipleOf returns a multiple of one variable.
func multipleOf(index int, coefficient float64) affine {
	return affine{Terms: []algorithms.Term{{Index: index, Coefficient: coefficient}}}
}

// tidy orders the terms, adds up those of one variable, and drops the zeros.
func tidy(a *affine) {
	slices.SortFunc(a.Terms, func(s, t algorithms.Term) int { return cmp.Compare(s.Index, t.Index) })
	merged := a.Terms[:0]
	for _, term := range a.Terms {
		last := len(merged) - 1
		if last >= 0 && merged[last].Index == term.Index {
			merged[last].Coefficient += term.Coefficient
		} else {
			merged = append(merged, term)
		}
	}
	a.Terms = slices.DeleteFunc(merged, func(t algorithms.Term) bool { return t.Coefficient == 0 })
}

// scale multiplies a function in place.
func scale(a *affine, factor float64) {
	a.Constant *= factor
	for i := range a.Terms {
		a.Terms[i].Coefficient *= factor
	}
}

// times returns factor·a + constant, with terms of its own.
func times(factor float64, a affine, constant float64) affine {
	a.Terms = slices.Clone(a.Terms)
	scale(&a, factor)
	a.Constant += constant
	return a
}

// combined returns p·a + q·b.
func combined(p float64, a affine, q float64, b affine) affine {
	a = times(p, a, 0)
	b = times(q, b, 0)
	sum := affine{Terms: slices.Concat(a.Terms, b.Terms), Constant: a.Constant + b.Constant}
	tidy(&sum)
	return sum
}

func valuesAt(rows []affine, x []float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.At(x)
	}
	return values
}
