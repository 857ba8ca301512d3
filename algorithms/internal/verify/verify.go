// Package verify decides whether an answer may be claimed. It sees only the
// user's data and the answer, and nothing of the solver, its scaling or the
// set-up of the book's methods. None of it is in the book.
//
// Every sum is compensated, and every equation is held to the size of its own
// terms, so no test depends on the units of a variable, a row or the objective.
// What passes is exactly true of a problem whose numbers each differ from the
// user's by the share [Rounding] at most, and whose zeros are the user's.
package verify

import (
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Rounding is the share of its terms by which an equation may miss. A float64
// answer can do little better, since each of its entries is rounded.
const Rounding = 16 * linalg.Epsilon

// beyondRounding is the share of its terms that a value must exceed to count as nonzero. It is
// well above [Rounding], so that nothing passes both for zero and for nonzero.
const beyondRounding = 4 * Rounding

// Verifier judges answers to one problem.
type Verifier struct {
	*conic.Problem
	transposed sparse.Matrix
	// natural is the scale of the data, which is worked out when it is first needed.
	natural func() scale
}

// New returns the verifier of a problem.
func New(p *conic.Problem) *Verifier {
	v := &Verifier{Problem: p, transposed: p.A.Transposed(len(p.C))}
	v.natural = sync.OnceValue(v.primalScale)
	return v
}

// sums are the values of a set of expressions, with the sizes of their terms.
type sums struct{ value, size []float64 }

func newSums(count int, add func(i int, sum *linalg.Sum)) sums {
	s := sums{make([]float64, count), make([]float64, count)}
	var sum linalg.Sum
	for i := range count {
		sum = linalg.Sum{}
		add(i, &sum)
		s.value[i], s.size[i] = sum.Value(), sum.Size
	}
	return s
}

// vanish reports whether the first so many values are zero but for rounding.
func (s sums) vanish(count int) bool {
	for i, v := range s.value[:count] {
		if !(math.Abs(v) <= Rounding*s.size[i]) {
			return false
		}
	}
	return linalg.Finite(s.size...)
}

// slacks returns weight·b − Ax. The weight is 1 for a point and 0 for a direction.
func (v *Verifier) slacks(x []float64, weight float64) sums {
	return newSums(len(v.B), func(i int, sum *linalg.Sum) {
		sum.Add(weight * v.B[i])
		v.A.AddRowTo(sum, i, -1, x)
	})
}

// stationarity returns Pw + c + Aᵀz.
func (v *Verifier) stationarity(w, z []float64) sums {
	return newSums(len(v.C), func(j int, sum *linalg.Sum) {
		sum.Add(v.C[j])
		v.P.AddRowTo(sum, j, 1, w)
		v.transposed.AddRowTo(sum, j, 1, z)
	})
}

func dot(a, b []float64) linalg.Sum {
	var sum linalg.Sum
	for i, entry := range a {
		sum.AddProduct(entry, b[i])
	}
	return sum
}

// addCurvature adds ½xᵀPx.
func (v *Verifier) addCurvature(sum *linalg.Sum, x []float64) {
	for i := range v.P.Rows() {
		columns, values := v.P.Row(i)
		for k, j := range columns {
			sum.AddTriple(values[k]/2, x[i], x[j])
		}
	}
}

// Objective returns the objective at x.
func (v *Verifier) Objective(x []float64) float64 {
	sum := dot(v.C, x)
	sum.Add(v.Offset)
	v.addCurvature(&sum, x)
	return sum.Value()
}

// Feasible reports whether x satisfies every constraint.
func (v *Verifier) Feasible(x []float64) bool {
	s := v.slacks(x, 1)
	return v.inCones(s) && v.inProportion(s)
}

// ClearsCones reports whether x is inside every curved cone by more than rounding.
// If it is feasible too, there is no duality gap (Theorem 4.2.1).
func (v *Verifier) ClearsCones(x []float64) bool {
	s := v.slacks(x, 1)
	for _, k := range v.Cones {
		if !interior(k, k.Part(s.value), k.Part(s.size)) {
			return false
		}
	}
	return true
}

// inCones reports whether the slacks are in their cones but for rounding.
func (v *Verifier) inCones(s sums) bool {
	if !s.vanish(v.Equalities) {
		return false
	}
	for i := v.Equalities; i < v.LinearRows(); i++ {
		if !(s.value[i] >= -Rounding*s.size[i]) {
			return false
		}
	}
	for _, k := range v.Cones {
		if !contains(k, k.Part(s.value), linalg.Scaled(Rounding, k.Part(s.size))) {
			return false
		}
	}
	return true
}

func (v *Verifier) inDualCones(z []float64) bool {
	for _, entry := range z[v.Equalities:v.LinearRows()] {
		if !(entry >= 0) {
			return false
		}
	}
	for _, k := range v.Cones {
		if !dualContains(k, k.Part(z), Rounding) {
			return false
		}
	}
	return linalg.Finite(z...)
}
