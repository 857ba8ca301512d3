package linalg

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func randomMatrix(random *rand.Rand, rows, columns int) *mat.Dense {
	m := mat.NewDense(rows, columns, nil)
	m.Apply(func(int, int, float64) float64 { return random.NormFloat64() }, m)
	return m
}

func TestRowProductsAgreeWithGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		rows, columns, length := 1+random.IntN(11), 1+random.IntN(8), 1+random.IntN(14)
		a, b := randomMatrix(random, rows, length), randomMatrix(random, columns, length)
		got := randomMatrix(random, rows, columns)
		RowProducts(got.RawMatrix().Data, a.RawMatrix().Data, b.RawMatrix().Data, length)
		if !mat.EqualApprox(got, Product(a, b.T()), 1e-13) {
			t.Fatalf("wrong product of %d and %d rows of length %d", rows, columns, length)
		}
	}
}

func BenchmarkRowProducts(b *testing.B) {
	const n = 120
	x := randomMatrix(rand.New(rand.NewPCG(1, 2)), n, n)
	c := mat.NewDense(n, n, nil)
	b.Run("tiles", func(b *testing.B) {
		for b.Loop() {
			RowProducts(c.RawMatrix().Data, x.RawMatrix().Data, x.RawMatrix().Data, n)
		}
	})
	y := mat.DenseCopyOf(x)
	b.Run("gonum", func(b *testing.B) {
		for b.Loop() {
			c.Mul(x, y.T())
		}
	})
}
