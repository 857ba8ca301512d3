package plane_test

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
)

// Equalities in a ring make all entries equal, and the last of them says nothing new. The nearest point has the mean.
func TestTheNearestSolutionIsFoundAtAnySize(t *testing.T) {
	for _, n := range []int{4, 400} {
		p, x := numtest.Problem(make([]float64, n)), make([]float64, n)
		for j := range n {
			x[j] = float64(j)
			terms := []model.Term{{Index: j, Coefficient: 3}, {Index: (j + 1) % n, Coefficient: -3}}
			numtest.WithEquality(p, model.Affine{Terms: terms})
		}
		numtest.Vector(t, "the nearest point", plane.Nearest(p, x), slices.Repeat([]float64{float64(n-1) / 2}, n)...)
	}
}
