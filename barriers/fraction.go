package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// MatrixFraction returns the barrier −ln(u − xᵀX⁻¹x) − ln det X of u ≥ xᵀX⁻¹x, on
// points (u, x, X) with X of the given order packed as for [Semidefinite], and
// ϑ = order + 1 (5.4.13).
func MatrixFraction(order int) Barrier {
	// The barrier is that of the matrix [X x; xᵀ u].
	inner, whole := linalg.PackedLength(order), linalg.PackedLength(order+1)
	a := mat.NewDense(whole, whole, nil)
	a.Set(whole-1, 0, 1)
	for i := range order {
		place, factor := linalg.PackedIndex(order, i)
		a.Set(place, 1+i, factor)
	}
	for i := range inner {
		a.Set(i, 1+order+i, 1)
	}
	return withTheta(matrixFraction, Substitute(Semidefinite(order+1), a, make([]float64, whole)), order+1)
}

// Fractions returns the barrier −Σ ln(yᵢ − xᵢᵀXᵢ(t)⁻¹xᵢ) − Σ ln tⱼ on points
// (y, x₁, x₂, …, t), whose ϑ is the number of fractions plus that of the tⱼ
// (Prop. 5.4.7). Xᵢ(t) = m[i][0] + Σtⱼ·m[i][j] must be positive definite for t > 0.
func Fractions(m ...[]*mat.Dense) Barrier {
	order := 0
	for _, terms := range m {
		order += terms[0].RawMatrix().Rows
	}
	// A(t) has the Xᵢ(t) along its diagonal, and Qᵢ picks out the i-th of them.
	a := make([]*mat.Dense, len(m[0]))
	var q []*mat.Dense
	at := 0
	for i, terms := range m {
		for j, term := range terms {
			block := onDiagonal(term, at, order)
			if i > 0 {
				block.Add(block, a[j])
			}
			a[j] = block
		}
		size := terms[0].RawMatrix().Rows
		q = append(q, onDiagonal(linalg.Identity(size), at, order))
		at += size
	}
	return withName(fractions, QuadraticFractional(Orthant(len(m)), Orthant(len(a)-1), q, a))
}

// onDiagonal returns a matrix of some order that is zero but for a block, which starts at (at, at).
func onDiagonal(block *mat.Dense, at, order int) *mat.Dense {
	whole := mat.NewDense(order, order, nil)
	for i := range block.RawMatrix().Rows {
		copy(whole.RawRowView(at + i)[at:], block.RawRowView(i))
	}
	return whole
}

// QuadraticFractional returns F(y − (xᵀQₖA(t)⁻¹x)ₖ) + Φ(t) on points (y, x, t), a
// barrier with the sum of the two parameters (Prop. 5.1.8). A(t) = a[0] + Σtⱼ·a[j]
// must be positive definite where Φ is finite, and commute with each symmetric
// Qₖ; and (xᵀQₖx)ₖ must lie in the recession cone of the set of F.
func QuadraticFractional(f, phi Barrier, q, a []*mat.Dense) Barrier {
	order, _ := a[0].Dims()
	m := fractionalMap{q: copiesOf(q), a: copiesOf(a), xAt: f.Dim(), tAt: f.Dim() + order}
	count := phi.Dim()
	pickT := linalg.Beside(mat.NewDense(count, m.tAt, nil), linalg.Identity(count))
	return withName(quadraticFractional, Preimage(f, Map{
		Dim:    m.tAt + count,
		Beta:   1,
		Domain: Substitute(phi, pickT, make([]float64, count)),
		Along:  m.along,
		Text:   m.write,
	}))
}

func copiesOf(matrices []*mat.Dense) []*mat.Dense {
	copies := make([]*mat.Dense, len(matrices))
	for i, m := range matrices {
		copies[i] = mat.DenseCopyOf(m)
	}
	return copies
}

// fractionalMap is (y, x, t) ↦ y − (xᵀQₖA(t)⁻¹x)ₖ.
type fractionalMap struct {
	q, a []*mat.Dense
	// xAt and tAt are where x and t begin in a point.
	xAt, tAt int
}

// matrix returns constant·a[0] + Σtⱼ·a[j].
func (m fractionalMap) matrix(constant float64, t []float64) *mat.Dense {
	total := linalg.ScaledMatrix(constant, m.a[0])
	for j, weight := range t {
		total.Add(total, linalg.ScaledMatrix(weight, m.a[j+1]))
	}
	return total
}

// along returns the image of a point, and its first three derivatives along a direction.
func (m fractionalMap) along(point, direction []float64) [4][]float64 {
	x, h := point[m.xAt:m.tAt], direction[m.xAt:m.tAt]
	d := [4][]float64{
		slices.Clone(point[:m.xAt]),
		slices.Clone(direction[:m.xAt]),
		make([]float64, m.xAt),
		make([]float64, m.xAt),
	}
	u, definite := linalg.Cholesky(m.matrix(1, point[m.tAt:]))
	if !definite {
		d[0][0] = math.NaN()
		return d
	}
	inverse := linalg.InverseTriangle(u)
	change := m.matrix(0, direction[m.tAt:])
	// The Taylor coefficients of A⁻¹x satisfy Avⱼ = xⱼ − A′vⱼ₋₁, where the xⱼ are those of x.
	zero := make([]float64, len(x))
	factorials := [4]float64{1, 1, 2, 6}
	previous := zero
	for j, xj := range [4][]float64{x, h, zero, zero} {
		side := linalg.Sub(xj, linalg.Times(change, previous))
		v := linalg.Times(inverse, linalg.TransposeTimes(inverse, side))
		for k, q := range m.q {
			coefficient := linalg.Dot(x, linalg.Times(q, v)) + linalg.Dot(h, linalg.Times(q, previous))
			d[j][k] -= factorials[j] * coefficient
		}
		previous = v
	}
	return d
}
