package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// These iterations serve the barriers that have no closed form for a value, a unit point or a shadow.

const (
	// One more Newton step squares a decrement, so from fineDecrement it reaches the last digits.
	fineDecrement = 1e-7
	// Below quadraticDecrement each Newton step more than halves the decrement, unless that is only rounding.
	quadraticDecrement = 0.1
	// Up to fullStepDecrement a full Newton step converges quadratically (§2.2).
	fullStepDecrement = 0.25
)

// minimise finds the minimiser of F(x) − sᵀx, where a nil s is zero. It takes one
// more step once the decrement is within the tolerance, or is only rounding.
func minimise(f Barrier, s, x []float64, tolerance float64) ([]float64, bool) {
	// Iterates that need more steps, or grow by more than this factor, are taken to have no limit.
	const mostSteps, mostGrowth = 300, 1e12
	if s == nil {
		s = make([]float64, len(x))
	}
	horizon := mostGrowth * (1 + linalg.Norm(x))
	previous := math.Inf(1)
	for range mostSteps {
		f = Near(f, x)
		metric, regular := metricOf(f, x)
		if !regular || !(linalg.Norm(x) < horizon) {
			break
		}
		g := linalg.Sub(f.Gradient(x), s)
		step := linalg.Scaled(-1, metric.Solve(g))
		lambda := metric.DualNorm(g)
		isOnlyRounding := max(lambda, previous) < quadraticDecrement && lambda > previous/2
		if lambda <= tolerance || isOnlyRounding {
			return linalg.Along(x, 1, step), true
		}
		previous = lambda
		length := 1.0
		if lambda > fullStepDecrement {
			length = searchedLength(f, s, x, step, lambda)
		}
		x = linalg.Along(x, length, step)
		if !Inside(f, x) {
			break
		}
	}
	return x, false
}

// searchedLength doubles the damped step for as long as that gains.
func searchedLength(f Barrier, s, x, step []float64, lambda float64) float64 {
	// Where there is no minimiser, doubling would gain for ever.
	const longest = 16
	height := func(length float64) float64 {
		return f.Value(linalg.Along(x, length, step)) - length*linalg.Dot(s, step)
	}
	length := 1 / (1 + lambda)
	lowest := height(length)
	for length < longest {
		next := height(2 * length)
		if !(next < lowest) {
			break
		}
		lowest = next
		length *= 2
	}
	return length
}

// unitOf minimises F(s) + ½‖s‖² over the span of orthonormal columns, by damped
// Newton steps from the given coordinates.
func unitOf(f Barrier, span *mat.Dense, u []float64) []float64 {
	// A decrement this small is rounding. If rounding stays above it, the count of steps ends the loop.
	const rounding, mostSteps = 1e-14, 200
	for range mostSteps {
		s := linalg.Times(span, u)
		metric, _ := linalg.NewMetric(f.Root(s, span), linalg.Identity(len(u)))
		g := linalg.Along(u, 1, linalg.TransposeTimes(span, f.Gradient(s)))
		lambda := metric.DualNorm(g)
		u = linalg.Along(u, -1/(1+lambda), metric.Solve(g))
		if !(lambda > rounding) {
			break
		}
	}
	return linalg.Times(span, u)
}

// solveRising solves f(v) = target for a rising, concave f with f(0) = 0 and
// f′(0) ≥ 1 that grows at least like a logarithm. It is Newton's method in ln v.
func solveRising(target float64, f func(v float64) (value, slope float64)) float64 {
	// A step is held to longestStep so that v cannot overflow. After one below lastStep,
	// the error is its square, which is less than rounding.
	const mostSteps, longestStep, lastStep = 100, 30, 1e-9
	v := target
	for range mostSteps {
		value, slope := f(v)
		step := (target - value) / (v * slope)
		v *= math.Exp(max(-longestStep, min(step, longestStep)))
		if math.Abs(step) < lastStep {
			break
		}
	}
	return v
}
