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
	// It was worked out from these, and is out of date once either has been replaced.
	landmarks *facts.Landmarks
	shadow    *Shadow
}

// searchReach is how many times wider than the key points a set may be, and still be shown whole.
const searchReach = 11

// whole returns a rectangle that holds a bounded set, or else the key points.
func (s *Sheet) whole() figure.Rect {
	if s.home.landmarks != s.Run.Landmarks || s.home.shadow != s.Shadow {
		s.home = s.findHome()
	}
	return s.home.window
}

func (s *Sheet) findHome() home {
	const (
		// The window is larger by these factors than a whole set, or than the key points alone.
		setMargin, keyMargin = 1.16, 1.9
		// Outlines are right to one part in so many of their window.
		searchFineness, insetFineness = 4000, 200
	)
	keys, near, search := s.keyPoints(), s.keySquare(), s.searchWindow()
	found := s.feasible(identity, search, search.Extent().X/searchFineness, keys)
	if len(found) == 0 && s.isPlane() {
		// An empty set is shown by its constraints, so each must pass through the window.
		keys = append(keys, s.constraintFeet()...)
		near = figure.Around(keys...).Fitted(square)
	}
	window := near.Grown(keyMargin)
	if isBoundedIn(found, search) {
		window = figure.Around(append(found.points(), keys...)...).Grown(setMargin)
	}
	outline := s.feasible(identity, window, window.Extent().Length()/insetFineness, keys)
	return home{window: window, outline: outline, landmarks: s.Run.Landmarks, shadow: s.Shadow}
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
	ellipsoids := At(s.Run, 0).Scene.Ellipsoids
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
