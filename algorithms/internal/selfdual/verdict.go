package selfdual

import (
	"context"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/linalg"
)

// Status says how a solve ended.
type Status int

// The endings. Ray means that the objective is unbounded if any point is feasible.
const (
	Undecided Status = iota
	Optimal
	Infeasible
	Ray
)

const (
	maxSteps = 500
	// feasible is the relative residual that counts as satisfying an equation.
	feasible = 1e-8
	// A certificate with residual r rules out only solutions shorter than 1/r,
	// so the method presses on to conclusive, and settles for convincing only
	// when rounding stops it.
	conclusive = 1e-13
	convincing = 1e-8
	// patience is how many steps may pass without progress towards any answer.
	// It runs out faster once there is something to settle for.
	patience, hurry = 20, 4
)

// Result is the best iterate of a solve, and what it shows.
type Result struct {
	Point
	Status Status
	// Shortfall is the factor by which an undecided point misses its tolerances.
	Shortfall float64
}

// Nearly reports whether the point misses its tolerances by little enough to be
// offered, with that caveat, when rounding allows no better.
func (p Point) Nearly(tolerance float64) bool {
	return p.Violation <= 10*feasible && p.Gap <= max(tolerance, min(1000*tolerance, 1e-5))*(1+math.Abs(p.Objective))
}

// sighting is the size of the iterate at a value of μ.
type sighting struct{ mu, size float64 }

// recedes reports whether the iterate grew by a tenth while μ last fell a thousandfold.
// An iterate that converges has all but stopped by then.
func recedes(seen []sighting) bool {
	last := seen[len(seen)-1]
	for _, earlier := range slices.Backward(seen) {
		if earlier.mu >= 1000*last.mu {
			return last.size > 1.1*earlier.size && last.size > 10
		}
	}
	return false
}

// Run steps until there is an answer with a gap of at most tolerance, relative
// to the objective where rounding leaves no choice. After each step it calls
// watch, if not nil, which can end the run by returning false.
func (s *Solver) Run(ctx context.Context, tolerance float64, watch func(Move, Point) bool) Result {
	shortfall := func(p Point) float64 {
		return max(p.Violation/feasible, p.Gap/tolerance/(1+math.Abs(p.Objective)))
	}
	best := s.Point()
	empty, ray, lowestMu := best, best, s.Mu()
	var seen []sighting
	for step, idle := 0, 0; step < maxSteps && idle < patience && ctx.Err() == nil; step++ {
		move, ok := s.Step()
		if !ok {
			break
		}
		p := s.Point()
		seen = append(seen, sighting{s.Mu(), linalg.MaxAbs(s.now.x) / s.now.tau})
		p.Receding, p.Steps = s.Cones != nil && recedes(seen), int32(len(seen))
		if watch != nil && !watch(move, p) {
			break
		}
		if idle++; best.Nearly(tolerance) || min(empty.Infeasibility, ray.Unboundedness) <= convincing {
			idle += hurry - 1
		}
		if s.Mu() < lowestMu/2 && s.Mu() > 1e-14 {
			lowestMu, idle = s.Mu(), 0
		}
		if shortfall(p) < shortfall(best) {
			best, idle = p, 0
		}
		if p.Infeasibility < empty.Infeasibility {
			empty, idle = p, 0
		}
		if p.Unboundedness < ray.Unboundedness {
			ray, idle = p, 0
		}
		if shortfall(p) <= 1 && p.Gap <= tolerance*max(1, math.Abs(p.Objective)/10) {
			return Result{Point: p, Status: Optimal}
		}
		if min(p.Infeasibility, p.Unboundedness) <= conclusive {
			break
		}
	}
	switch {
	case shortfall(best) <= 1:
		return Result{Point: best, Status: Optimal}
	case empty.Infeasibility <= convincing:
		return Result{Point: empty, Status: Infeasible}
	case ray.Unboundedness <= convincing:
		return Result{Point: ray, Status: Ray}
	}
	return Result{best, Undecided, shortfall(best)}
}
