// Package estimate holds the scalar formulas of the book's theory of Newton's
// method. Their argument λ is a Newton decrement.
package estimate

import "math"

// LambdaStar = 2 − √3 is the decrement at which quadratic convergence begins.
var LambdaStar = 2 - math.Sqrt(3)

// AfterFullStep is (λ/(1−λ))², the largest decrement that a full step can leave.
// It needs λ below 1.
func AfterFullStep(lambda float64) float64 { return math.Pow(lambda/(1-lambda), 2) }

// AfterDampedStep is 2λ², the largest decrement that a damped step can leave.
func AfterDampedStep(lambda float64) float64 { return 2 * lambda * lambda }

// AfterStep is the largest decrement that σ times the Newton step can leave
// (Theorem 2.2.1). It needs a local length σλ below 1.
func AfterStep(lambda, sigma float64) float64 {
	r := sigma * lambda
	return lambda * (1 - sigma - r + 2*sigma*r) / (1 - r) / (1 - r)
}

// AfterStaleStep is the largest decrement that a full step can leave if its matrix
// is off by the factor ρ. It needs ρλ below 1, and is not in the book.
func AfterStaleStep(lambda, rho float64) float64 {
	return ((rho-1)*lambda + rho*lambda*rho*lambda/(1-rho*lambda)) / (1 - rho*lambda)
}

// DampedFall is λ − ln(1+λ), the least by which a damped step lowers the function.
func DampedFall(lambda float64) float64 { return lambda - math.Log1p(lambda) }

// Fall is the least by which σ times the Newton step lowers the function
// (Theorem 2.2.1). It needs a local length σλ below 1.
func Fall(lambda, sigma float64) float64 {
	r := sigma * lambda
	return r*(1+lambda) + math.Log1p(-r)
}

// Omega is ω = 1 − (1−3λ)^(1/3). For λ < 1/3 it bounds the local distance to the
// minimiser (Theorem 2.2.2).
func Omega(lambda float64) float64 { return -math.Expm1(math.Log1p(-3*lambda) / 3) }

// Zeta is ζ = ω²(1+ω)/(1−ω). For λ < 1/3, half of it bounds the height above the
// minimum (Theorem 2.2.2).
func Zeta(lambda float64) float64 {
	w := Omega(lambda)
	return w * w * (1 + w) / (1 - w)
}

// Chi is χ, the least rise above the tangent at the local distance r
// (Proposition 2.2.3).
func Chi(r float64) float64 {
	if r > 1 {
		return 0.25 + (r-1)/3
	}
	return r * r * (0.5 - r/3 + r*r/12)
}

// DampedLength is 1/(1+λ), the share of the Newton step that is always safe.
func DampedLength(lambda float64) float64 { return 1 / (1 + lambda) }

// TransitionLength is the share of the Newton step that makes [AfterStep] least,
// for λ from 2 − √3 to 1.
func TransitionLength(lambda float64) float64 { return (1 - lambda) / (lambda * (3 - lambda)) }

// FirstStageEnd is the usual λ′, at which the first stage of Newton's method ends.
const FirstStageEnd = 0.5

// ThreeStageLength is the share of the Newton step that Theorem 2.2.3 takes, with the usual λ′.
func ThreeStageLength(lambda float64) float64 {
	switch {
	case lambda > FirstStageEnd:
		return DampedLength(lambda)
	case lambda >= LambdaStar:
		return TransitionLength(lambda)
	}
	return 1
}

// BestDamping returns the step length that lowers the bound (7.2.13) the most, and
// that bound w*, for a decrement ν below 1. The book leaves both implicit.
func BestDamping(nu float64) (sigma, after float64) {
	if nu <= LambdaStar {
		return 1, AfterFullStep(nu)
	}
	return TransitionLength(nu), nu - (1-nu)*(1-nu)/4
}

// FirstRadius is the root below 1 of ρ/(1−ρ)² = λ. A move of that local length from
// a minimiser leaves a decrement of at most λ.
func FirstRadius(lambda float64) float64 {
	return 2 * lambda / (1 + 2*lambda + math.Sqrt(1+4*lambda))
}

// PathRate is how far ln t may move, if that is to raise a decrement of at most after
// to at most lambda (Theorem 3.1.1).
func PathRate(lambda, after, theta float64) float64 {
	return (lambda - after) / (lambda + math.Sqrt(theta))
}

// NearPath is the largest decrement for which [ErrorTimesWeight] is claimed. It keeps
// clear of 1/3, where ζ has its pole.
const NearPath = 0.3

// ErrorTimesWeight is 2ϑ + ζ/2. Divided by t, it bounds the error of a point whose
// decrement is at most λ and at most [NearPath] (3.2.37).
func ErrorTimesWeight(lambda, theta float64) float64 {
	return 2*theta + Zeta(min(lambda, NearPath))/2
}
