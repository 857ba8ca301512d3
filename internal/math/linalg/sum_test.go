package linalg_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/dikin/dikin/internal/math/linalg"
)

func TestASumKeepsWhatCancellationWouldLose(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 100 {
		a, b, c := 1e6*random.NormFloat64(), random.NormFloat64(), random.NormFloat64()
		var sum linalg.Sum
		sum.AddProduct(a, b)
		sum.AddTriple(a, b, c)
		sum.Add(-a * b)
		sum.Add(-a * b * c)

		exact := func(v float64) *big.Rat { return new(big.Rat).SetFloat64(v) }
		product := new(big.Rat).Mul(exact(a), exact(b))
		total := new(big.Rat).Add(product, new(big.Rat).Mul(product, exact(c)))
		total.Sub(total, exact(a*b)).Sub(total, exact(a*b*c))
		want, _ := total.Float64()
		if miss := sum.Value() - want; miss > 1e-30*sum.Size || miss < -1e-30*sum.Size {
			t.Fatalf("the sum is %g, want %g", sum.Value(), want)
		}
	}
}
