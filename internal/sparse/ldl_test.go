package sparse

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestLDLSolvesQuasiDefiniteSystems(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	const n, positive = 90, 50
	for _, density := range []float64{0.02, 0.2, 1} {
		k, pattern := mat.NewSymDense(n, nil), NewPattern(n)
		for i := range n {
			k.SetSym(i, i, 1+random.Float64())
			if i < positive {
				continue
			}
			k.SetSym(i, i, -k.At(i, i))
			for j := range positive {
				if random.Float64() < density {
					k.SetSym(i, j, random.NormFloat64())
					pattern.Join(i, j)
				}
			}
		}
		ldl := NewLDL(pattern, positive, make([]bool, n))
		want, b := make([]float64, n), mat.NewVecDense(n, nil)
		for i := range n {
			want[i] = random.NormFloat64()
			for j := range i + 1 {
				if k.At(i, j) != 0 {
					ldl.Value[ldl.Place(i, j)] = k.At(i, j)
				}
			}
		}
		b.MulVec(k, mat.NewVecDense(n, want))
		ldl.Factorize()
		ldl.Solve(b.RawVector().Data)
		if !floats.EqualApprox(b.RawVector().Data, want, 1e-10) {
			t.Errorf("density %g: wrong solution", density)
		}
	}
}
