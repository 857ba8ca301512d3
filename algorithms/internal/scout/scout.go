// Package scout finds roughly where an optimum lies. That serves to choose coordinates
// and to size an added ball, so no method's answer comes from it.
package scout

import (
	"context"
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// largestDim is the dimension up to which the scout's dense steps are cheap.
	largestDim = 200
	// The scout's ball starts a few units wide, and grows until it holds an optimum.
	firstRadius, radiusGrowth = 4, 16
	// The scout goes on until its gap is this share of the tolerance, and of its first
	// gap. A faint slope shows only late.
	belowTolerance, belowFirstGap = 1e-3, 1e-12
	// resolvable is how many times its resolution a gap must be for a path to reach it surely.
	resolvable = 1000
)

// Sighting is roughly where an optimum lies.
type Sighting struct {
	// X is nil if no optimum was seen.
	X []float64
	// Resolution is how much the optimal value is blurred by rounding X to float64.
	Resolution float64
}

// Look follows the central path quickly from an interior point, in coordinates that move
// along with it, until the gap is well below the tolerance.
func Look(ctx context.Context, flat *plane.Plane, by model.Description, start []float64, tolerance float64) Sighting {
	if len(start) > largestDim {
		return Sighting{}
	}
	s := scout{ctx: ctx, flat: flat.Shiftable(), by: by, start: start, tolerance: tolerance}
	for radius := float64(firstRadius); radius < dense.Farthest; radius *= radiusGrowth {
		found, held := s.within(radius)
		if !held {
			return found
		}
	}
	return Sighting{}
}

type scout struct {
	ctx       context.Context
	flat      *plane.Plane
	by        model.Description
	start     []float64
	tolerance float64
}

// at expands the barrier at x, with a ball about the start. The radius is in the plane's
// units. It returns nil if x is not inside.
func (s scout) at(x []float64, radius float64) *dense.Point {
	f, obstacle := dense.Reduce(s.ctx, s.flat, x, s.flat.Pieces(s.by), s.flat.Problem.Objective)
	if obstacle != dense.NoObstacle {
		return nil
	}
	return f.WithBound(linalg.Identity(f.Dim()), f.Nearest(s.start), radius).At(f.Home())
}

// within follows the path inside one ball. It reports whether the ball holds the path
// back, and otherwise where the path ends, if it got that far.
func (s scout) within(radius float64) (found Sighting, held bool) {
	p := s.at(s.start, radius)
	if p != nil {
		p = p.Centred(0, dense.QuickLambda)
	}
	if p == nil {
		return Sighting{}, false
	}
	first := p.BalancedWeight()
	if math.IsInf(first, 0) {
		return Sighting{X: p.Form.Full(p.U)}, false
	}
	theta := p.Form.Theta
	last := max(first/belowFirstGap, theta/(belowTolerance*s.tolerance))
	for t := first; t < dense.QuickStride*last; t *= dense.QuickStride {
		next := p.Centred(t, dense.QuickLambda)
		if next == nil {
			break
		}
		if next.PressesOnBall() {
			return Sighting{}, true
		}
		x := next.Form.Full(next.U)
		p = s.at(x, radius)
		if p == nil {
			break
		}
		resolution := resolutionAt(p, t)
		if theta/t <= max(s.tolerance, resolvable*resolution) {
			found = Sighting{X: x, Resolution: resolution}
		}
		if theta/t <= resolution {
			break
		}
	}
	return found, false
}

// resolutionAt estimates, at the scout's point for t, by how much the objective changes
// when the point is rounded: directly, and through each constraint by its multiplier.
func resolutionAt(p *dense.Point, t float64) float64 {
	f := p.Form
	x := f.Full(p.U)
	size := model.Linear(f.Problem().Objective.AccurateGradient(x)).Size(x)
	rows, pulls := f.Rows, p.DF
	withoutBall := f.Factors[:len(f.Factors)-1]
	for _, factor := range withoutBall {
		// The rows of a curved set may cancel, so their net pull is what counts.
		_, separate := factor.(barriers.Orthant)
		net := make([]float64, len(x))
		for i, row := range rows[:factor.Dim()] {
			if separate {
				size += math.Abs(pulls[i]) / t * model.Affine{Terms: row.Terms}.Size(x)
			} else {
				row.AddTo(net, pulls[i]/t)
			}
		}
		size += model.Linear(net).Size(x)
		rows, pulls = rows[factor.Dim():], pulls[factor.Dim():]
	}
	return linalg.Epsilon * size
}
