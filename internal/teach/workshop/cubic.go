package workshop

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// cubic is a symmetric tensor, of which entry (i, j, k) is at (i·n + j)·n + k.
type cubic struct {
	n       int
	entries []float64
}

func (c cubic) indices(place int) (i, j, k int) {
	return place / c.n / c.n, place / c.n % c.n, place % c.n
}

// fitCubic recovers the tensor of a cubic form by polarisation.
func fitCubic(n int, form func(u []float64) float64) cubic {
	at := onBasisSums(n, form)
	c := cubic{n, make([]float64, n*n*n)}
	for place := range c.entries {
		p, q, r := c.indices(place)
		i, k := min(p, q, r), max(p, q, r)
		j := p + q + r - i - k
		c.entries[place] = (at(i) + at(j) + at(k) - at(i, j) - at(i, k) - at(j, k) + at(i, j, k)) / 6
	}
	return c
}

// onBasisSums returns the form on a sum of up to three basis vectors, whose indices
// must rise. The form may be slow, so it is asked only once for each direction.
func onBasisSums(n int, form func(u []float64) float64) func(indices ...int) float64 {
	known := map[[3]int]float64{}
	return func(indices ...int) float64 {
		multiple := 1.0
		if indices[0] == indices[len(indices)-1] {
			multiple, indices = float64(len(indices)), indices[:1]
		}
		key := [3]int{-1, -1, -1}
		copy(key[:], indices)
		value, done := known[key]
		if !done {
			u := make([]float64, n)
			for _, i := range indices {
				u[i]++
			}
			value = form(u)
			known[key] = value
		}
		return multiple * multiple * multiple * value
	}
}

const (
	// A cubic has several local maxima, so the search starts this often for each variable.
	startsPerVariable = 4
	// A climb ends when it gains less than leastGain of the tensor's norm, or after longestClimb steps.
	leastGain    = 1e-9
	longestClimb = 200
)

// peak is the unit vector on which the form has been largest in size so far.
type peak struct {
	u    []float64
	size float64
}

// steepest maximises the size of the form on the unit sphere.
func (c cubic) steepest() []float64 {
	best := peak{u: linalg.Basis(c.n, 0)}
	norm := linalg.Norm(c.entries)
	if c.n == 1 || !(norm > 0) {
		return best.u
	}
	random := newRandom()
	for start := range startsPerVariable * c.n {
		c.climb(c.startingVector(start, random), norm, &best)
	}
	return best.u
}

// startingVector is random, except in the plane. There the starts go evenly round
// the circle, turned a little to miss the axes, which may be stationary.
func (c cubic) startingVector(start int, random *rand.Rand) []float64 {
	const turn = 0.3
	u := make([]float64, c.n)
	if c.n == 2 {
		u[0], u[1] = math.Sincos(math.Pi * (float64(start) + turn) / startsPerVariable)
		return u
	}
	for i := range u {
		u[i] = random.NormFloat64()
	}
	return u
}

// climb is the shifted power iteration u ← shift·u + T[u, u], which raises the best peak as it goes.
func (c cubic) climb(u []float64, shift float64, best *peak) {
	pull := make([]float64, c.n)
	before := math.Inf(-1)
	for range longestClimb {
		length := linalg.Norm(u)
		for i := range u {
			u[i] /= length
		}
		c.contract(u, pull)
		value := linalg.Dot(pull, u)
		if math.Abs(value) > best.size {
			*best = peak{slices.Clone(u), math.Abs(value)}
		}
		if !(value-before > leastGain*shift) {
			return
		}
		before = value
		for i := range u {
			u[i] = shift*u[i] + pull[i]
		}
	}
}

// contract sets into to the vector T[u, u].
func (c cubic) contract(u, into []float64) {
	clear(into)
	for place, entry := range c.entries {
		i, j, k := c.indices(place)
		into[i] += entry * u[j] * u[k]
	}
}
