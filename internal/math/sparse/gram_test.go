package sparse_test

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/sparse"
)

// The shortest u with u₀ + u₁ = 3 and u₁ + u₂ = 0 is (2, 1, −1), which is Mᵀ(2, −1).
func TestGramFindsTheShortestSolution(t *testing.T) {
	var m sparse.Matrix
	for i := range 2 {
		m.Add(i, 1)
		m.Add(i+1, 1)
		m.EndRow()
	}
	gram, err := sparse.NewGram(t.Context(), &m, 3)
	if err != nil {
		t.Fatal(err)
	}
	gram.Factorize(t.Context(), &m, 1e-15)
	y, u := gram.Solve([]float64{3, 0})
	if !floats.EqualApprox(y, []float64{2, -1}, 1e-13) || !floats.EqualApprox(u, []float64{2, 1, -1}, 1e-13) {
		t.Errorf("y = %v and u = %v", y, u)
	}
}
