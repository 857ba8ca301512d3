package algorithms

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// scoutable is the dimension up to which the scout's dense steps are cheap.
	scoutable = 200
	// The scout's ball starts a few units wide and grows until it holds an
	// optimum, or until float64 can no longer tell one unit at its surface.
	firstReach, reachGrowth, farthest = 4, 16, 1e16
	// scoutStride is the factor by which t rises in each round.
	scoutStride = 10
	// nearPath is the decrement at which a round ends.
	nearPath = 0.1
	// The scout goes on until its gap is this share of the tolerance, and of its
	// first gap. A faint slope shows only late.
	belowTolerance, belowFirstGap = 1e-3, 1e-12
)

// sighting is roughly where an optimum lies. It serves to choose coordinates and
// to size the added ball, so no method's answer comes from it.
type sighting struct {
	// x is nil if no optimum was seen.
	x []float64
	// resolution is how much the optimal value is blurred by rounding x to float64.
	resolution float64
}

// scout follows the central path quickly, in coordinates that move along with it.
type scout struct {
	r     *runner
	flat  *plane
	conic bool
	start []float64
}

// sight looks for an optimum from the interior point x.
func (r *runner) sight(flat *plane, conic bool, x []float64) sighting {
	if len(x) > scoutable {
		return sighting{}
	}
	s := scout{r, flat.shiftable(), conic, x}
	for radius := float64(firstReach); radius < farthest; radius *= reachGrowth {
		found, held := s.within(radius)
		if !held {
			return found
		}
	}
	return sighting{}
}

// at expands the barrier at x, with a ball about the start. The radius is in the
// plane's units. It returns nil if x is not inside.
func (s scout) at(x []float64, radius float64) *local {
	pieces := s.flat.scaledPieces(s.conic)
	f, hitch := s.flat.reduce(s.r.ctx, x, pieces, &s.r.Problem.Objective)
	if hitch != noObstacle {
		return nil
	}
	return f.withBound(linalg.Identity(f.dim()), f.coordinates(s.start), radius).at(f.home())
}

// within follows the path inside one ball. It reports whether the ball holds the
// path back, and otherwise where the path ends, if it got that far.
func (s scout) within(radius float64) (found sighting, held bool) {
	p := s.at(s.start, radius)
	if p != nil {
		p = p.centred(0, nearPath)
	}
	if p == nil {
		return sighting{}, false
	}
	first := 1 / p.metric.DualNorm(p.form.slope(p.u))
	if math.IsInf(first, 0) {
		return sighting{x: p.form.full(p.u)}, false
	}
	theta := p.form.theta
	last := max(first/belowFirstGap, theta/(belowTolerance*s.r.Tolerance))
	for t := first; t < scoutStride*last; t *= scoutStride {
		next := p.centred(t, nearPath)
		if next == nil {
			break
		}
		if next.pressesOnBall() {
			return sighting{}, true
		}
		x := next.form.full(next.u)
		p = s.at(x, radius)
		if p == nil {
			break
		}
		resolution := p.resolution(t)
		if theta/t <= max(s.r.Tolerance, resolvable*resolution) {
			found = sighting{x: x, resolution: resolution}
		}
		if theta/t <= resolution {
			break
		}
	}
	return found, false
}

// resolvable is how many times its resolution a gap must be for a path to reach it surely.
const resolvable = 1000

// resolution estimates, at the scout's point for t, by how much the objective
// changes when the point is rounded: directly, and through each constraint by
// its multiplier.
func (p *local) resolution(t float64) float64 {
	f := p.form
	x := f.full(p.u)
	size := linearFunction(f.plane.problem.Objective.accurateGradient(x)).size(x)
	rows, pulls := f.rows, p.dF
	for _, factor := range f.factors[:len(f.factors)-1] {
		// The rows of a curved set may cancel, so their net pull is what counts.
		_, separate := factor.(barriers.Orthant)
		net := make([]float64, len(x))
		for i, row := range rows[:factor.Dim()] {
			if separate {
				size += math.Abs(pulls[i]) / t * Affine{Terms: row.Terms}.size(x)
			} else {
				row.addTo(net, pulls[i]/t)
			}
		}
		size += linearFunction(net).size(x)
		rows, pulls = rows[factor.Dim():], pulls[factor.Dim():]
	}
	return linalg.Epsilon * size
}

// pressesOnBall reports whether the form's last factor, a ball, holds back a
// point of the central path. If the middle half of the ball held an optimum, the
// path would keep about 1/ϑ of the radius away from the surface.
func (p *local) pressesOnBall() bool {
	const closest = 0.02
	ball, _ := p.form.factors[len(p.form.factors)-1].(barriers.SecondOrder)
	s := p.s[len(p.s)-ball.Dim():]
	return 1-linalg.Norm(s[1:])/s[0] < closest/p.form.theta
}
