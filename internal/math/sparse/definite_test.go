package sparse_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/math/sparse"
)

// ringMatrix has one value on its diagonal, and 1 between neighbours round a ring.
// Its eigenvalues are diagonal + 2·cos(2πk/order).
func ringMatrix(order int, diagonal float64) *sparse.Matrix {
	m := &sparse.Matrix{Start: []int{0}}
	for i := range order {
		m.Column = append(m.Column, (i+order-1)%order, i, (i+1)%order)
		m.Value = append(m.Value, 1, diagonal, 1)
		m.Start = append(m.Start, len(m.Column))
	}
	return m
}

func TestDefinitenessTurnsAtTheLeastEigenvalue(t *testing.T) {
	for _, order := range []int{3, 5, 101} {
		singular := 2 * math.Cos(math.Pi/float64(order))
		if !sparse.IsPositiveDefinite(ringMatrix(order, singular+1e-9)) {
			t.Errorf("order %d: a least eigenvalue of 1e-9 is refused", order)
		}
		if sparse.IsPositiveDefinite(ringMatrix(order, singular-1e-9)) {
			t.Errorf("order %d: a least eigenvalue of -1e-9 is accepted", order)
		}
	}
}
