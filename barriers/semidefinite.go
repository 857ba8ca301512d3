package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/linalg"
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
		return linalg.ScaledMatrix(math.NaN(), linalg.Unpack(s))
	}
	return linalg.InverseTriangle(u)
}

// Gradient implements [Barrier].
func (k Semidefinite) Gradient(s []float64) []float64 {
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
		if mat.Col(h, j, directions); linalg.MaxAbs(h) != 0 {
			root.SetCol(j, linalg.Pack(linalg.Congruence(b, linalg.Unpack(h))))
		}
	}
	return root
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
	b := k.whitener(s)
	return linalg.Pack(linalg.Product(b, linalg.Product(linalg.Congruence(b, linalg.Unpack(h)), b.T())))
}

func (Semidefinite) derivation() Derivation {
	return entry("semidefinite cone", "Prop. 5.4.5", Proved, "−ln det X, for X packed as ([0)")
}
