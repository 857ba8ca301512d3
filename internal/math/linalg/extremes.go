package linalg

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// DecomposedUpTo is the order up to which all eigenvalues or singular values are quickly found.
const DecomposedUpTo = 200

// Extremes returns the least and the greatest eigenvalue of a symmetric map of order n, by
// Lanczos's method. Both are approached from inside the spectrum. They are exact to about ten digits
// of the greater, unless others crowd beside them: then the error is a small share of the spectrum's width.
func (w Work) Extremes(n int, times func([]float64) []float64) (least, greatest float64) {
	const mostSteps, stepsPerLook, settled = 120, 6, 1e-11
	v, previous := randomDirection(n), make([]float64, n)
	var diagonal, beside []float64
	for step, length := 1, 0.0; ; step++ {
		next := times(v)
		floats.AddScaled(next, -length, previous)
		along := Dot(next, v)
		floats.AddScaled(next, -along, v)
		length = Norm(next)
		if !Finite(length) || w.GivesUp(n*n) {
			return math.NaN(), math.NaN()
		}
		diagonal = append(diagonal, along)
		isLast := step == mostSteps || length <= settled*MaxAbs(diagonal)
		if isLast || step%stepsPerLook == 0 {
			low, high := tridiagonalExtremes(diagonal, beside)
			change := math.Abs(low-least) + math.Abs(high-greatest)
			least, greatest = low, high
			if isLast || change <= settled*max(-low, high) {
				return least, greatest
			}
		}
		beside = append(beside, length)
		floats.Scale(1/length, next)
		previous, v = v, next
	}
}

func tridiagonalExtremes(diagonal, beside []float64) (least, greatest float64) {
	values := slices.Clone(diagonal)
	if !panels.Dsterf(len(values), values, slices.Clone(beside)) {
		return math.NaN(), math.NaN()
	}
	return values[0], values[len(values)-1]
}

// SpectralNorm returns the largest singular value of A.
func (w Work) SpectralNorm(a *mat.Dense) float64 {
	rows, columns := a.Dims()
	if min(rows, columns) <= DecomposedUpTo {
		return SingularValues(a)[0]
	}
	_, square := w.Extremes(columns, func(v []float64) []float64 { return TransposeTimes(a, Times(a, v)) })
	return math.Sqrt(square)
}

// LeastEigenpair returns the least eigenvalue of the symmetric matrix S, with a vector of length 1 if it is negative.
func (w Work) LeastEigenpair(s *mat.Dense) (value float64, v []float64) {
	// The shift lies this much beyond the estimate, so that a few rounds of inverse iteration are enough.
	const beyond, rounds = 1.05, 12
	n, _ := s.Dims()
	if n <= DecomposedUpTo {
		values, vectors := Eigen(s)
		return values[0], mat.Col(nil, 0, vectors)
	}
	value, _ = w.Extremes(n, func(v []float64) []float64 { return Times(s, v) })
	if !(value < 0) {
		return value, nil
	}
	shifted := Stack(s)
	for i := range n {
		shifted.Set(i, i, s.At(i, i)-beyond*value)
	}
	u, isDefinite := w.Cholesky(shifted)
	if !isDefinite {
		// The estimate was of an eigenvalue that is lost among its neighbours.
		return math.NaN(), nil
	}
	metric := w.MetricOf(triangle{upperTriangle(n, n, u.RawMatrix().Data)})
	v = randomDirection(n)
	for range rounds {
		v = metric.Solve(v)
		floats.Scale(1/Norm(v), v)
	}
	return value, v
}

// randomDirection returns a vector of length 1, the same every time.
func randomDirection(n int) []float64 {
	random := rand.New(rand.NewPCG(1, 2))
	v := make([]float64, n)
	for i := range v {
		v[i] = random.NormFloat64()
	}
	return Scaled(1/Norm(v), v)
}

// SingularValues returns those of A, largest first; all NaN if A is not finite.
func SingularValues(a *mat.Dense) []float64 {
	var svd mat.SVD
	converged := Finite(a.RawMatrix().Data...) && svd.Factorize(a, mat.SVDNone)
	if !converged {
		return Undefined(min(a.Dims()))
	}
	return svd.Values(nil)
}
