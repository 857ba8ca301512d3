package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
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

	home   home
	dual   *dualPlane
	memory *memory
	// errand is nil, except on a copy for drawing in the background.
	errand *errand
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

func (s *Sheet) projectAll(xs [][]float64) []point { return projection(s.project).all(xs) }

func (s *Sheet) positions(steps []*algorithms.Step) []point {
	return projection(s.project).positions(steps)
}

// onPlane turns a function of two variables into one of the figure's points. It is NaN where it is skipped.
func (s *Sheet) onPlane(l lens, f func([]float64) float64) func(point) float64 {
	x := make([]float64, 2)
	return func(v point) float64 {
		if !(l.depth(v) > 0) || s.skips() {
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
