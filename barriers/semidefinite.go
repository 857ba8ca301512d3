package barriers

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Semidefinite is the barrier −ln det S of the positive semidefinite matrices
// of that order, which is also its ϑ (Prop. 5.4.5).
//
// A point lists the lower triangle row by row, with the entries off the
// diagonal times √2, so that the dot product is the trace product.
type Semidefinite int

var _ Cone = Semidefinite(1)

// Dim implements [Barrier].
func (k Semidefinite) Dim() int { return linalg.PackedLength(int(k)) }

// Theta implements [Barrier].
func (k Semidefinite) Theta() float64 { return float64(k) }

// Value implements [Barrier]. Cholesky is the test of membership: a positive
// determinant would also pass two negative eigenvalues.
func (k Semidefinite) Value(s []float64) float64 {
	if k == 1 {
		return 2 * minusLog(math.Sqrt(s[0]))
	}
	u, ok := linalg.Cholesky(linalg.Unpack(s))
	if !ok {
		return outside
	}
	sum := 0.0
	for i := range int(k) {
		sum -= 2 * math.Log(u.At(i, i))
	}
	return sum
}

// whitener returns B with BᵀSB = I, so that S⁻¹ = BBᵀ.
func (Semidefinite) whitener(s []float64) *mat.Dense {
	u, ok := linalg.Cholesky(linalg.Unpack(s))
	if !ok {
		return undefined(linalg.Unpack(s))
	}
	return linalg.InverseTriangle(u)
}

// scalarWhitener is whitener for order 1. Every exponential cone has such a part, and
// building matrices for it would take most of that cone's time.
func scalarWhitener(s float64) float64 {
	if !(s > 0 && s < outside) {
		return math.NaN()
	}
	return 1 / math.Sqrt(s)
}

// Gradient implements [Barrier].
func (k Semidefinite) Gradient(s []float64) []float64 {
	if k == 1 {
		b := scalarWhitener(s[0])
		return []float64{-(b * b)}
	}
	b := k.whitener(s)
	return linalg.Scaled(-1, linalg.Pack(linalg.Product(b, b.T())))
}

// Root implements [Barrier], taking each direction H to BᵀHB.
func (k Semidefinite) Root(s []float64, directions *mat.Dense) *mat.Dense {
	b := k.whitener(s)
	dim, count := directions.Dims()
	root := mat.NewDense(dim, count, nil)
	h := make([]float64, dim)
	for j := range count {
		root.SetCol(j, packedCongruence(b, mat.Col(h, j, directions)))
	}
	return root
}

// packedCongruence returns BᵀHB, entry by entry of H if it has few.
func packedCongruence(b *mat.Dense, h []float64) []float64 {
	order, _ := b.Dims()
	if floats.Count(func(v float64) bool { return v != 0 }, h) > order {
		return linalg.Pack(linalg.Congruence(b, linalg.Unpack(h)))
	}
	sum := make([]float64, len(h))
	for i := range order {
		for j, v := range h[linalg.PackedLength(i):][:i+1] {
			if j == i {
				v /= math.Sqrt2
			}
			if v == 0 {
				continue
			}
			for p := range order {
				row := sum[linalg.PackedLength(p):][:p+1]
				floats.AddScaled(row, v*b.At(i, p), b.RawRowView(j)[:p+1])
				floats.AddScaled(row, v*b.At(j, p), b.RawRowView(i)[:p+1])
			}
		}
	}
	for p := range order {
		sum[linalg.PackedLength(p+1)-1] /= math.Sqrt2
	}
	return sum
}

// Third implements [Barrier]: −2 tr (BᵀHB)³.
func (k Semidefinite) Third(s, h []float64) float64 {
	w := linalg.Congruence(k.whitener(s), linalg.Unpack(h))
	return -2 * linalg.Dot(linalg.Pack(w), linalg.Pack(linalg.Product(w, w)))
}

// Unit implements [Cone].
func (k Semidefinite) Unit() []float64 { return linalg.Pack(linalg.Identity(int(k))) }

// Shadow implements [Cone].
func (k Semidefinite) Shadow(z []float64) ([]float64, bool) {
	s := linalg.Scaled(-1, k.Gradient(z))
	return s, linalg.Finite(s...)
}

// Hessian implements [Cone]: S⁻¹HS⁻¹.
func (k Semidefinite) Hessian(s, h []float64) []float64 {
	if k == 1 {
		b := scalarWhitener(s[0])
		return []float64{h[0] * b * b * b * b}
	}
	b := k.whitener(s)
	return linalg.Pack(linalg.Product(b, linalg.Product(linalg.Congruence(b, linalg.Unpack(h)), b.T())))
}
