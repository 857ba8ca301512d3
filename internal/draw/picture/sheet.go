package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/record"
)

// Sheet is a run's problem seen on two of its variables. It remembers what does
// not change from step to step.
type Sheet struct {
	Run  *record.Run
	Pair [2]int
	// Solid shows three variables in space. The Pair then plays no part.
	Solid bool
	// Shadow is the feasible set of a problem in more than two variables, once
	// the result of [Sheet.Caster] has been put here.
	Shadow *Shadow

	home home
	dual *dualPlane
}

// NewSheet shows the first two variables, or among very many the two that move furthest.
func NewSheet(run *record.Run) *Sheet {
	const many = 12
	end := goal(run)
	if len(end) <= many {
		return &Sheet{Run: run, Pair: [2]int{0, min(1, len(run.Problem().Variables)-1)}, Solid: isSolid(run)}
	}
	travel := linalg.Sub(end, run.Steps[0].X)
	order := make([]int, len(end))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(math.Abs(travel[j]), math.Abs(travel[i])) })
	return &Sheet{Run: run, Pair: [2]int{min(order[0], order[1]), max(order[0], order[1])}}
}

func (s *Sheet) problem() *algorithms.Problem { return s.Run.Problem() }

func (s *Sheet) isPlane() bool { return len(s.problem().Variables) == 2 }

// project returns the two variables of a point that are shown.
func (s *Sheet) project(x []float64) point {
	if x == nil {
		return nowhere
	}
	return point{X: x[s.Pair[0]], Y: x[s.Pair[1]]}
}

func (s *Sheet) projectAll(xs [][]float64) []point {
	points := make([]point, len(xs))
	for i, x := range xs {
		points[i] = s.project(x)
	}
	return points
}

func (s *Sheet) positions(steps []*algorithms.Step) []point {
	points := make([]point, len(steps))
	for i, step := range steps {
		points[i] = s.project(step.X)
	}
	return points
}

// onPlane turns a function of two variables into one of the figure's points.
func (s *Sheet) onPlane(l lens, f func([]float64) float64) func(point) float64 {
	x := make([]float64, 2)
	return func(v point) float64 {
		if !(l.depth(v) > 0) {
			return math.NaN()
		}
		p := l.source(v)
		x[s.Pair[0]], x[s.Pair[1]] = p.X, p.Y
		return f(x)
	}
}

// halfPlane returns a ≥ 0, and false if a involves a variable that is not shown.
func (s *Sheet) halfPlane(a algorithms.Affine) (halfPlane, bool) {
	h := halfPlane{constant: a.Constant}
	for _, term := range a.Terms {
		switch {
		case term.Index == s.Pair[0]:
			h.normal.X = term.Coefficient
		case term.Index == s.Pair[1]:
			h.normal.Y = term.Coefficient
		case term.Coefficient != 0:
			return h, false
		}
	}
	return h, true
}

// feasible returns the feasible set within a window of a figure. Equalities
// are left to be drawn as lines.
func (s *Sheet) feasible(l lens, window figure.Rect, tolerance float64, hints []point) polygon {
	// The region stops just short of the lens's horizon, which shows no real point.
	const leastDepth = 1e-9
	beforeHorizon := halfPlane{l.horizon.Times(-1), 1 - leastDepth}
	region := polygonOf(window.Corners(), unowned).cut(beforeHorizon, unowned)

	constraints := s.problem().Constraints
	// An edge with this owner is drawn, but has no label.
	unnamed := len(constraints)
	if !s.isPlane() {
		return region.within(s.Shadow.outline(l, tolerance, unnamed))
	}
	for i, c := range constraints {
		if c.Linear != nil && !c.Equality {
			h, _ := s.halfPlane(*c.Linear)
			region = region.cut(l.seen(h), i)
		} else if c.Linear == nil && len(region) > 0 {
			region = region.within(traced(s.onPlane(l, c.Slack), window, i, tolerance, hints))
		}
	}
	objective := s.problem().Objective
	if objective.Nonconvex == nil && objective.Blocks != nil {
		domain := s.onPlane(l, domainOf(objective.At))
		region = region.within(traced(domain, window, unnamed, tolerance, hints))
	}
	return region
}

// domainOf returns a slack that is 1 where a function is finite, and NaN elsewhere.
func domainOf(f func([]float64) float64) func([]float64) float64 {
	return func(x []float64) float64 {
		if linalg.Finite(f(x)) {
			return 1
		}
		return math.NaN()
	}
}
