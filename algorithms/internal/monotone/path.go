package monotone

import (
	"iter"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/facts"
)

// RootTolerance is the decrement to which [Field.Root] solves, unless the noise is larger.
const RootTolerance = 1e-12

// Root takes damped steps from s to the root of tS + F′. It returns nil if they fail.
func (g Field) Root(s *Sample, t float64) *Sample {
	// From a start near the root a handful would do.
	const mostSteps = 60
	for i := 0; s != nil && i < mostSteps; i++ {
		n := s.Newton(t)
		if n.Lambda <= max(RootTolerance, n.Noise) {
			return s
		}
		if n.E == nil {
			return nil
		}
		s = g.Sample(s.Point.Moved(estimate.DampedLength(n.Lambda), n.E))
	}
	return nil
}

// roots follows the path of roots from the centre, as far as float64 allows.
func (g Field) roots() iter.Seq[*Sample] {
	const (
		// The first root lies at this local distance from the centre.
		firstDistance = 0.05
		// S is taken to be at least this share of its terms, since it may vanish at the centre.
		leastValue = 1e-12
		// t rises by a factor that keeps each root near the last, until only about five
		// digits of the slacks are left.
		stride, farthest = 1.2, 1e11
	)
	return func(yield func(*Sample) bool) {
		start := g.Form.At(g.Form.Interior)
		if start == nil {
			return
		}
		s := g.Sample(start.Centred(0, 0))
		if s == nil {
			return
		}
		first := firstDistance / (s.Point.Metric.DualNorm(s.Value) + leastValue*s.size())
		for t := first; s != nil; t *= stride {
			wanted := yield(s)
			if !wanted || !(t < farthest*first) || g.Form.Context.Err() != nil {
				return
			}
			s = g.Root(s, t)
		}
	}
}

// Landmarks follows the path of roots. One that the added ball holds back ends at no solution.
func (g Field) Landmarks() facts.Landmarks {
	found := facts.Landmarks{Ball: g.Form.Ball}
	for s := range g.roots() {
		found.Optimum = s.Point.X()
		found.Path = append(found.Path, found.Optimum)
		if g.Form.Ball != nil && s.Point.PressesOnBall() {
			found.Optimum = nil
		}
	}
	if found.Path != nil {
		found.Centre = found.Path[0]
	}
	return found
}

// IsHeldByBall reports whether the path of roots runs into the added ball.
func (g Field) IsHeldByBall() bool {
	for s := range g.roots() {
		if s.Point.PressesOnBall() {
			return true
		}
	}
	return false
}
