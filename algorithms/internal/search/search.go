// Package search finds roots and minima of functions of one variable.
package search

import "math"

// halvings is the number of bits in the fraction of a float64.
const halvings = 52

// Bisect returns the last point at which it found holds true, given that it is true at
// from and false at to. Either end may be the larger.
func Bisect(from, to float64, holds func(float64) bool) float64 {
	for range halvings {
		middle := (from + to) / 2
		if holds(middle) {
			from = middle
		} else {
			to = middle
		}
	}
	return from
}

// Inverse solves f(x) = y for an increasing f with f(0) = 0.
func Inverse(f func(float64) float64, y float64) float64 {
	// Below this, doubling a number and adding two of them cannot overflow.
	const largest = math.MaxFloat64 / 4
	high := 1.0
	for f(high) < y && high < largest {
		high *= 2
	}
	return Bisect(0, high, func(x float64) bool { return f(x) < y })
}

// Line returns the α ≥ 0 that minimises a potential along a ray, given where the
// potential is defined and its slope there.
func Line(defined func(alpha float64) bool, slope func(alpha float64) float64) float64 {
	const (
		// A ray that is defined this far is taken to be endless.
		endless = 1e12
		// The search covers only this share of the ray, because a line through the
		// optimum has no minimiser.
		covered = 0.99
	)
	inside, outside := 0.0, 1.0
	for defined(outside) && outside < endless {
		inside = outside
		outside *= 2
	}
	longest := covered * Bisect(inside, outside, defined)
	if slope(longest) <= 0 {
		return longest
	}
	return Bisect(0, longest, func(alpha float64) bool { return slope(alpha) < 0 })
}
