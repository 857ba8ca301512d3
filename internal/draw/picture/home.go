package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
)

// home is the whole picture, from which the cameras start.
type home struct {
	window figure.Rect
	// outline is the feasible set in the window, as coarse as an inset needs it.
	outline polygon
	homeKey
}

// homeKey is what a home was worked out from. It is out of date once either has been replaced.
type homeKey struct {
	landmarks *facts.Landmarks
	shadow    *Shadow
}

// searchReach is how many times wider than the key points a set may be, and still be shown whole.
const searchReach = 11

// whole returns a rectangle that holds a bounded set, or else the key points.
func (s *Sheet) whole() figure.Rect {
	key := homeKey{s.Run.Landmarks, s.Shadow}
	if s.home.homeKey == key {
		return s.home.window
	}
	kept, isKept := s.recall().home.get(key)
	if !isKept {
		before := s.skipped()
		kept = s.findHome()
		kept.homeKey = key
		if s.skipped() == before {
			s.memory.home.put(key, kept)
		}
	}
	s.home = kept
	return s.home.window
}

func (s *Sheet) findHome() home {
	const (
		// The window is larger by these factors than a whole set, or than the key points alone.
		setMargin, keyMargin = 1.16, 1.9
		// The inset's outline is right to one part in so many of its window.
		insetFineness = 200
	)
	keys, near := s.keyPoints(), s.keySquare()
	found, isBounded := s.searchSet()
	if len(found) == 0 && s.isPlane() && !s.IsRough() {
		// An empty set is shown by its constraints, so each must pass through the window.
		keys = append(keys, s.constraintFeet()...)
		near = figure.Around(keys...).Fitted(square)
	}
	window := near.Grown(keyMargin)
	if isBounded {
		window = figure.Around(append(found.points(), keys...)...).Grown(setMargin)
	}
	outline := s.feasible(sight{identity, window, window.Extent().Length() / insetFineness}, keys)
	return home{window: window, outline: outline}
}

// searchSet returns the set about the key points, and whether that is all of it.
func (s *Sheet) searchSet() (found polygon, isBounded bool) {
	const (
		// An outline is right to one part in so many of its window.
		fineness = 4000
		// The search for a centre's set is widened so many times, by this factor.
		widenings, wider = 5, 10
	)
	within := func(window figure.Rect) polygon {
		return s.feasible(sight{identity, window, window.Extent().X / fineness}, s.keyPoints())
	}
	window := s.searchWindow()
	found = within(window)
	if isBoundedIn(found, window) || len(found) == 0 || !s.maySeekCentre() {
		return found, isBoundedIn(found, window)
	}
	// A run that seeks a centre may start next to it, so its key points say nothing of the set's size.
	ofObjective := func(c corner) bool { return c.owner == s.unnamed() }
	for range widenings {
		window = window.Grown(wider)
		all := within(window)
		if isBoundedIn(all, window) && (!s.hasDomain() || slices.ContainsFunc(all, ofObjective)) {
			return all, true
		}
	}
	return found, false
}

// maySeekCentre reports whether the objective may be a barrier, or is constant and leaves the barrier to decide.
func (s *Sheet) maySeekCentre() bool {
	p := s.problem()
	cost, _ := s.halfPlane(p.Objective.Linear)
	isConstant := p.Operator == nil && p.Objective.IsLinear() && cost.normal == point{}
	return s.isPlane() && (s.hasDomain() || isConstant)
}

// searchWindow is where a bounded set is looked for.
func (s *Sheet) searchWindow() figure.Rect {
	// The set may be this many times wider than a first ellipse near its boundary.
	const ellipseReach = 100
	search := s.keySquare().Grown(searchReach)
	first := s.Run.Steps[0]
	seeksEllipse := first.Stage.Aim != "" && !first.Objective.Present()
	if !s.isPlane() || !seeksEllipse {
		return search
	}
	// The iterate is the ellipse, which says more of the set's size than its centre does.
	ellipsoids := s.start().Scene.Ellipsoids
	if ellipsoids == nil {
		return search
	}
	reach := ovalOf(ellipsoids[0], s.Pair).box().Grown(ellipseReach)
	return figure.Around(slices.Concat(search.Corners(), reach.Corners())...)
}

// isBoundedIn reports whether a set is not empty, and keeps clear of the edge of its window.
func isBoundedIn(set polygon, window figure.Rect) bool {
	const clearOfEdge = 0.99
	room := window.Grown(clearOfEdge)
	return len(set) > 0 && !slices.ContainsFunc(set, func(c corner) bool { return !room.Contains(c.point) })
}

// keyPoints are those that the whole picture must hold. Some may be nowhere.
func (s *Sheet) keyPoints() []point {
	marks := s.Run.Landmarks
	keys := [][]float64{s.Run.Steps[0].X, goal(s.Run), marks.Optimum, marks.Centre}
	if marks.Ball != nil {
		keys = append(keys, marks.Ball.Centre)
	}
	return s.projectAll(keys)
}

// keySquare is a square about the key points.
func (s *Sheet) keySquare() figure.Rect {
	// Points this close, for their size, are one point found by several solves, and give no scale.
	const same = 1e-6
	box := figure.Around(s.keyPoints()...)
	if box.Extent().Length() < same*(1+box.Centre().Length()) {
		box = figure.Around(box.Centre())
	}
	return box.Fitted(square)
}

// constraintFeet returns a point on the edge of each linear constraint.
func (s *Sheet) constraintFeet() []point {
	var feet []point
	for _, c := range s.problem().Constraints {
		if c.Linear != nil {
			h, _ := s.halfPlane(*c.Linear)
			feet = append(feet, h.foot())
		}
	}
	return feet
}
