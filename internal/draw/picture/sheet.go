package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/run/scene"
)

// Sheet is a run's problem seen on two of its variables. It remembers what does
// not change from step to step.
type Sheet struct {
	Run  *record.Run
	Pair [2]int
	// Shadow is the feasible set of a problem in more than two variables, once
	// the result of [Sheet.Caster] has been put here.
	Shadow *Shadow

	// home holds the whole set, and homeOutline is the set inside it.
	home        figure.Rect
	homeOutline polygon
	homeFor     homeKey
	dual        *dualPlane
}

type homeKey struct {
	landmarks *scene.Landmarks
	shadow    *Shadow
}

// NewSheet shows the first two variables that are free to move.
func NewSheet(run *record.Run) *Sheet {
	s := &Sheet{Run: run, Pair: [2]int{0, min(1, len(run.Problem().Variables)-1)}}
	if end := goal(run); len(end) > 12 {
		// Among very many, those that move furthest say the most.
		order, travel := make([]int, len(end)), linalg.Sub(end, run.Steps[0].X)
		for i := range order {
			order[i] = i
		}
		slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(math.Abs(travel[j]), math.Abs(travel[i])) })
		s.Pair = [2]int{min(order[0], order[1]), max(order[0], order[1])}
	}
	return s
}

func (s *Sheet) problem() *algorithms.Problem { return s.Run.Problem() }

func (s *Sheet) isPlane() bool { return len(s.problem().Variables) == 2 }

func (s *Sheet) project(x []float64) point {
	if x == nil {
		return point{X: math.NaN()}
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

// keyPoints are those that the whole picture must hold.
func (s *Sheet) keyPoints() []point {
	marks := s.Run.Landmarks
	points := []point{s.project(s.Run.Steps[0].X), s.project(goal(s.Run)), s.project(marks.Optimum)}
	if marks.Ball == nil {
		return append(points, s.project(marks.Centre))
	}
	return append(points, s.project(marks.Centre), s.project(marks.Ball.Centre))
}

// interest is a square about the key points.
func (s *Sheet) interest() figure.Rect {
	box := figure.Around(s.keyPoints()...)
	if box.Extent().Length() < 1e-6*(1+box.Centre().Length()) {
		box = figure.Around(box.Centre())
	}
	return box.Fitted(figure.Size{Width: 1, Height: 1})
}

// feasible returns the feasible set within a window of a figure. Equalities
// are left to be drawn as lines.
func (s *Sheet) feasible(l lens, window figure.Rect, tolerance float64, hints []point) polygon {
	region := polygonOf(window.Corners(), unowned).cut(halfPlane{l.horizon.Times(-1), 1 - 1e-9}, unowned)
	if !s.isPlane() {
		return region.within(s.shadowEdges(l, tolerance))
	}
	for i, c := range s.problem().Constraints {
		if c.Linear != nil && !c.Equality {
			h, _ := s.halfPlane(*c.Linear)
			region = region.cut(l.seen(h), i)
		} else if c.Linear == nil && len(region) > 0 {
			region = region.within(traced(s.onPlane(l, c.Slack), window, i, tolerance, hints))
		}
	}
	if objective := s.problem().Objective; objective.Nonconvex == nil && objective.Blocks != nil {
		domain := s.onPlane(l, func(x []float64) float64 { return 1 + 0*objective.At(x) })
		region = region.within(traced(domain, window, len(s.problem().Constraints), tolerance, hints))
	}
	return region
}

// shadowEdges is nil while the shadow is unknown, and where it is too coarse.
func (s *Sheet) shadowEdges(l lens, tolerance float64) polygon {
	if s.Shadow == nil || len(s.Shadow.corners) < 2 || s.Shadow.mistake > 6*tolerance*math.Sqrt(math.Abs(l.right.Cross(l.up))) {
		return nil
	}
	edges := polygonOf(l.images(s.Shadow.corners), len(s.problem().Constraints))
	for i, p := range s.Shadow.corners {
		if !edges[i].Finite() {
			return nil
		} else if s.Shadow.isCutOff(p.Towards(s.Shadow.corners[(i+1)%len(edges)], 0.5)) {
			edges[i].owner = unowned
		}
	}
	return edges
}

// whole returns a rectangle that holds a bounded set, or else the key points.
func (s *Sheet) whole() figure.Rect {
	key := homeKey{s.Run.Landmarks, s.Shadow}
	if s.homeFor == key {
		return s.home
	}
	near, keys := s.interest(), s.keyPoints()
	search := near.Scaled(near.Centre(), 11)
	if first := s.Run.Steps[0]; s.isPlane() && first.Stage.Aim != "" && !first.Objective.Present() {
		// The iterate is the ellipse, which says more of the set's size than its centre does.
		if ellipsoids := scene.Of(first).Ellipsoids; ellipsoids != nil {
			box := shadowOf(ellipsoids[0], s.Pair).box()
			search = figure.Around(slices.Concat(search.Corners(), box.Scaled(box.Centre(), 100).Corners())...)
		}
	}
	outline := s.feasible(plain, search, search.Extent().X/4000, keys)
	if len(outline) == 0 && s.isPlane() {
		keys = append(keys, s.nearestPoints()...)
		near = figure.Around(keys...).Fitted(figure.Size{Width: 1, Height: 1})
	}
	inner := search.Scaled(search.Centre(), 0.99)
	if s.home = near.Scaled(near.Centre(), 1.9); len(outline) > 0 && !slices.ContainsFunc(outline, func(c corner) bool { return !inner.Contains(c.point) }) {
		s.home = figure.Around(append(outline.points(), keys...)...)
		s.home = s.home.Scaled(s.home.Centre(), 1.16)
	}
	s.homeFor, s.homeOutline = key, s.feasible(plain, s.home, s.home.Extent().Length()/200, keys)
	return s.home
}

// nearestPoints returns a point on the edge of each half-plane.
func (s *Sheet) nearestPoints() []point {
	var points []point
	for _, c := range s.problem().Constraints {
		if c.Linear != nil {
			h, _ := s.halfPlane(*c.Linear)
			points = append(points, h.normal.Times(-h.constant/dot(h.normal, h.normal)))
		}
	}
	return points
}
