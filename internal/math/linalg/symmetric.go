package linalg

import (
	"math"

	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

// A symmetric matrix is packed as its lower triangle, row by row, with the
// entries off the diagonal times √2. The dot product of two packed matrices
// is then their trace product.

// PackedLength returns the length of a packed matrix of the given order.
func PackedLength(order int) int { return order * (order + 1) / 2 }

// PackedOrder is the inverse of PackedLength.
func PackedOrder(length int) int { return int(math.Sqrt(float64(2 * length))) }

// PackedIndex returns the place of entry (i, j) and the factor that it carries.
func PackedIndex(i, j int) (place int, factor float64) {
	if i == j {
		return PackedLength(i) + i, 1
	}
	return PackedLength(max(i, j)) + min(i, j), math.Sqrt2
}

// Pack returns the symmetric part of the square matrix M, packed.
func Pack(m *mat.Dense) []float64 {
	raw := m.RawMatrix()
	if raw.Stride != raw.Cols {
		raw = Stack(m).RawMatrix()
	}
	packed := make([]float64, PackedLength(raw.Rows))
	PackTo(packed, raw.Data)
	return packed
}

// PackTo is Pack for a matrix given row by row.
func PackTo(packed, full []float64) {
	n := PackedOrder(len(packed))
	for i := range n {
		row := packed[PackedLength(i):]
		for j := range i {
			row[j] = (full[i*n+j] + full[j*n+i]) / math.Sqrt2
		}
		row[i] = full[i*n+i]
	}
}

// Unpack returns the full matrix.
func Unpack(packed []float64) *mat.Dense {
	n := PackedOrder(len(packed))
	full := make([]float64, n*n)
	UnpackTo(full, packed)
	return mat.NewDense(n, n, full)
}

// UnpackTo is the inverse of PackTo.
func UnpackTo(full, packed []float64) {
	n := PackedOrder(len(packed))
	for i := range n {
		row := packed[PackedLength(i):]
		for j := range i {
			full[i*n+j] = row[j] / math.Sqrt2
			full[j*n+i] = full[i*n+j]
		}
		full[i*n+i] = row[i]
	}
}

// Cholesky returns the upper triangular U with UᵀU = S, and false unless the
// symmetric matrix S is positive definite.
func Cholesky(s *mat.Dense) (*mat.Dense, bool) { return Work{}.Cholesky(s) }

// Cholesky is [Cholesky], and also reports false if it gives up.
func (w Work) Cholesky(s *mat.Dense) (*mat.Dense, bool) {
	u := Stack(s)
	raw := u.RawMatrix()
	if !Finite(raw.Data...) {
		return nil, false
	}
	ok := w.cholesky(raw)
	for i := range raw.Rows {
		clear(u.RawRowView(i)[:i])
	}
	return u, ok
}

// InverseTriangle returns U⁻¹ for an upper triangular U.
func InverseTriangle(u *mat.Dense) *mat.Dense {
	inverse := Stack(u)
	raw := inverse.RawMatrix()
	lapack64.Trtri(upperTriangle(raw.Rows, raw.Stride, raw.Data))
	return inverse
}

// Congruence returns BᵀSB.
func Congruence(b, s *mat.Dense) *mat.Dense { return Product(b.T(), Product(s, b)) }

// Eigenvalues returns those of the symmetric matrix S in rising order; all NaN
// if S is not finite.
func Eigenvalues(s *mat.Dense) []float64 {
	values, _ := eigen(s, false)
	return values
}

// Eigen also returns the eigenvectors, as columns.
func Eigen(s *mat.Dense) ([]float64, *mat.Dense) { return eigen(s, true) }

func eigen(s *mat.Dense, withVectors bool) ([]float64, *mat.Dense) {
	n, _ := s.Dims()
	data := Stack(s).RawMatrix().Data
	var decomposition mat.EigenSym
	converged := Finite(data...) && decomposition.Factorize(mat.NewSymDense(n, data), withVectors)
	if !converged {
		return Undefined(n), Identity(n)
	}
	var vectors mat.Dense
	if withVectors {
		decomposition.VectorsTo(&vectors)
	}
	return decomposition.Values(nil), &vectors
}

// SquareRoot returns a square B with BᵀB = S, for an S that is positive
// semidefinite up to rounding.
func SquareRoot(s *mat.Dense) *mat.Dense {
	values, vectors := Eigen(s)
	var root mat.Dense
	root.Apply(func(i, _ int, v float64) float64 { return math.Sqrt(max(values[i], 0)) * v }, vectors.T())
	return &root
}

// Polarised returns the symmetric matrix of a quadratic form in n variables.
func Polarised(n int, form func(h []float64) float64) *mat.Dense { return Work{}.Polarised(n, form) }

// Polarised is [Polarised], and has a NaN if it gives up.
func (w Work) Polarised(n int, form func(h []float64) float64) *mat.Dense {
	s := mat.NewDense(n, n, nil)
	for i := range n {
		s.Set(i, i, form(Basis(n, i)))
		for j := range i {
			if w.GivesUp(n * n * n) {
				s.Set(i, j, math.NaN())
				return s
			}
			// Weighting by the diagonal keeps a small mixed term from cancelling away.
			h := Basis(n, i)
			weight := math.Sqrt(math.Abs(s.At(i, i) / s.At(j, j)))
			if !(weight > 0) || !Finite(weight) {
				weight = 1
			}
			h[j] = weight
			mixed := (form(h) - s.At(i, i) - weight*weight*s.At(j, j)) / (2 * weight)
			s.Set(i, j, mixed)
			s.Set(j, i, mixed)
		}
	}
	return s
}
