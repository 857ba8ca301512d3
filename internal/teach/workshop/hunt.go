package workshop

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Quarry is the result of a hunt.
type Quarry struct {
	// Reading refutes the function if it has a Fault, and is otherwise the nearest miss.
	Reading
	// Tried counts the points.
	Tried int
}

const (
	// huntPoints is how long a hunt goes on.
	huntPoints = 1500
	// plainViolation is a badness that is easier to see than the worst one, so the hunt ends there.
	plainViolation = 1.2
	// walkLength is how many moves are made before going back to the start or the worst point.
	walkLength = 4
	// huntBisections finds the boundary to about the closest share that a move aims for.
	huntBisections = 14
)

// badness is above 1 where a bound is broken.
func (r Reading) badness() float64 {
	if !r.convex {
		return math.Inf(1)
	}
	worst := max(r.Concordance, r.Slope/r.theta)
	if r.pokes {
		return max(worst, 1+2*roundingMargin)
	}
	return worst
}

// Hunt looks for a point that refutes the function. It walks at random, far and
// near the boundary, and returns now and then to the worst point so far.
func (b *Bench) Hunt(ctx context.Context) Quarry {
	random := newRandom()
	start := b.Read(b.Start)
	here, worst := start, start
	tried := 1
	for ; tried < huntPoints && !(worst.badness() > plainViolation) && ctx.Err() == nil; tried++ {
		switch tried % (2 * walkLength) {
		case 0:
			here = start
		case walkLength:
			here = worst
		}
		// Boldness grows from 1 to 5 over the hunt.
		x := b.wander(here, 1+4*float64(tried)/huntPoints, random)
		if !b.Inside(x) {
			continue
		}
		next := b.Read(x)
		if !next.isTrustworthy() {
			continue
		}
		here = next
		if !(next.badness() <= worst.badness()) {
			worst = next
		}
	}
	return Quarry{Reading: worst, Tried: tried}
}

// newRandom has a fixed seed, so that the workshop always says the same.
func newRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// wander goes up to 4^boldness random moves from a point, and leaves as little as
// 10^−boldness of the way to the boundary.
func (b *Bench) wander(from Reading, boldness float64, random *rand.Rand) []float64 {
	move := b.randomMove(from, random)
	share := 1 - math.Pow(10, -boldness*random.Float64()*random.Float64())
	reach := b.reach(from.X, move, math.Pow(4, boldness), huntBisections)
	return linalg.Along(from.X, share*reach, move)
}

// randomMove is as often a radius of the Dikin ellipsoid as a quarter of the window's diagonal.
func (b *Bench) randomMove(from Reading, random *rand.Rand) []float64 {
	direction := make([]float64, b.span.RawMatrix().Cols)
	for i := range direction {
		direction[i] = random.NormFloat64()
	}
	unit := linalg.Scaled(1/linalg.Norm(direction), direction)
	if from.axes != nil && random.IntN(2) == 0 {
		return linalg.Times(from.axes, unit)
	}
	return linalg.Times(b.span, linalg.Scaled(b.home.Extent().Length()/4, unit))
}

const (
	// Beyond steepestTrusted, a Hessian that is not positive may be an effect of rounding.
	steepestTrusted = 1e5
	// An ellipsoid thinner than thinnestTrusted, beside its length and its distance
	// from the origin, leaves too few digits for a third derivative.
	thinnestTrusted = 1e-6
)

// isTrustworthy keeps clear of points where rounding could fake a violation.
func (r Reading) isTrustworthy() bool {
	if r.axes == nil {
		return !r.convex && linalg.Norm(r.Gradient)*(1+linalg.Norm(r.X)) < steepestTrusted
	}
	lengths := r.HalfAxes()
	longest, shortest := lengths[0], lengths[len(lengths)-1]
	return shortest > thinnestTrusted*(longest+linalg.Norm(r.X)) && linalg.Finite(r.Concordance)
}
