package algorithms

import "math"

// The scalar functions in the estimates of §2.2.

// lambdaStar = 2 − √3 is where quadratic convergence begins.
var lambdaStar = 2 - math.Sqrt(3)

// squared is λ⁺(λ) = (λ/(1−λ))², the decrement after a full step at most.
func squared(lambda float64) float64 { return math.Pow(lambda/(1-lambda), 2) }

// omega is 1 − (1−3λ)^(1/3), for λ < 1/3.
func omega(lambda float64) float64 { return -math.Expm1(math.Log1p(-3*lambda) / 3) }

// zeta is ω²(1+ω)/(1−ω), for λ < 1/3.
func zeta(lambda float64) float64 {
	w := omega(lambda)
	return w * w * (1 + w) / (1 - w)
}

// psi is λ − ln(1+λ), the least fall in a damped step.
func psi(lambda float64) float64 { return lambda - math.Log1p(lambda) }

// chi is the least rise above the tangent at local distance r.
func chi(r float64) float64 {
	if r > 1 {
		return 0.25 + (r-1)/3
	}
	return r * r * (0.5 - r/3 + r*r/12)
}

// inverse solves f(x) = y for an increasing f with f(0) = 0.
func inverse(f func(float64) float64, y float64) float64 {
	high := 1.0
	for f(high) < y && high < math.MaxFloat64/4 {
		high *= 2
	}
	return bisect(0, high, func(x float64) bool { return f(x) < y })
}

// bisect returns where holds turns false, given that it is true at from and
// false at to.
func bisect(from, to float64, holds func(float64) bool) float64 {
	for range 52 {
		if mid := (from + to) / 2; holds(mid) {
			from = mid
		} else {
			to = mid
		}
	}
	return from
}
