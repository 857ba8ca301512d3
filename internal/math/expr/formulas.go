package expr

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
)

// These are the formulas of the named functions.

func positivePart(a jet.Jet) jet.Jet { return largest([]jet.Jet{a, jet.Constant(0)}) }

func square(a jet.Jet) jet.Jet { return a.Mul(a) }

func squareRoot(a jet.Jet) jet.Jet { return a.Pow(0.5) }

func cosh(a jet.Jet) jet.Jet {
	rising, falling := a.Exp(), a.Scale(-1).Exp()
	return rising.Add(falling).Scale(0.5)
}

func smallest(v []float64, _ int) float64 { return slices.Min(v) }

func euclideanNorm(a []jet.Jet) jet.Jet { return squareRoot(total(a, square)) }

func sumNorm(a []jet.Jet) jet.Jet { return total(a, jet.Jet.Abs) }

func maximumNorm(v []float64, _ int) float64 { return linalg.MaxAbs(v) }

func geometricMean(a []jet.Jet) jet.Jet {
	meanLog := total(a, jet.Jet.Log).Scale(1 / float64(len(a)))
	return meanLog.Exp()
}

func largestEigenvalue(m *mat.Dense) float64 { return slices.Max(linalg.Eigenvalues(m)) }

func smallestEigenvalue(m *mat.Dense) float64 { return linalg.Eigenvalues(m)[0] }

func largestSingularValue(m *mat.Dense) float64 { return linalg.SingularValues(m)[0] }

func logDet(entries []jet.Jet, order int) jet.Jet {
	rows := slices.Collect(slices.Chunk(entries, order))
	return jet.LogDet(rows)
}

// total returns Σ f(aᵢ).
func total(a []jet.Jet, f func(jet.Jet) jet.Jet) jet.Jet {
	var sum jet.Jet
	for _, v := range a {
		sum = sum.Add(f(v))
	}
	return sum
}

// largest is undefined if any of its arguments is.
func largest(a []jet.Jet) jet.Jet {
	best := a[0]
	for _, v := range a {
		if v.V > best.V || math.IsNaN(v.V) {
			best = v
		}
	}
	return best
}

// logSumExp takes out the largest argument first, so that no exponential overflows.
func logSumExp(a []jet.Jet) jet.Jet {
	shift := jet.Constant(largest(a).V)
	sum := total(a, func(v jet.Jet) jet.Jet { return v.Sub(shift).Exp() })
	return sum.Log().Add(shift)
}

// pNorm takes p and then the entries. It divides by the largest, so that no power overflows.
func pNorm(v []float64, _ int) float64 {
	p, entries := v[0], v[1:]
	size := linalg.MaxAbs(entries)
	sum := 0.0
	for _, entry := range entries {
		if entry != 0 {
			sum += math.Pow(math.Abs(entry)/size, p)
		}
	}
	return size * math.Pow(sum, 1/p)
}

// matrixFraction takes x and then M, and returns xᵀM⁻¹x. With M = UᵀU that is ‖U⁻ᵀx‖².
func matrixFraction(v []float64, n int) float64 {
	x, m := v[:n], mat.NewDense(n, n, v[n:])
	u, definite := linalg.Cholesky(m)
	if !definite {
		return math.NaN()
	}
	scaled := linalg.TransposeTimes(linalg.InverseTriangle(u), x)
	return math.Pow(linalg.Norm(scaled), 2)
}

// eigenvalueRatio takes A and then B, and returns the least ℓ with ℓB − A ⪰ 0.
// With B = UᵀU that is the largest eigenvalue of U⁻ᵀAU⁻¹.
func eigenvalueRatio(v []float64, n int) float64 {
	a, b := mat.NewDense(n, n, v[:n*n]), mat.NewDense(n, n, v[n*n:])
	u, definite := linalg.Cholesky(b)
	if !definite {
		return math.NaN()
	}
	scaled := linalg.Congruence(linalg.InverseTriangle(u), a)
	return linalg.Eigenvalues(scaled)[n-1]
}
