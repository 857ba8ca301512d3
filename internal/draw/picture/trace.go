package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Outline draws the convex set where slack is positive, within a window and from
// a point inside. The first shape is its area.
func Outline(slack func(figure.Point) float64, window figure.Rect, inside figure.Point) []figure.Shape {
	// The outline is right to one part in this many of the window's diagonal, which no medium can show.
	const fineness = 8000
	region := traced(ownedBy(0, slack), window, window.Extent().Length()/fineness, []point{inside})
	if len(region) == 0 {
		return nil
	}
	shapes := []figure.Shape{{Kind: figure.Area, Ink: figure.Region, Points: region.points()}}
	for _, stretch := range region.stretches() {
		shapes = append(shapes, figure.Shape{Ink: figure.Boundary, Points: stretch})
	}
	return shapes
}

// gauge is positive inside a convex set. Outside, it also names a constraint that is violated.
type gauge func(point) (slack float64, owner int)

func ownedBy(owner int, slack func(point) float64) gauge {
	return func(p point) (float64, int) { return slack(p), owner }
}

func (g gauge) slack(p point) float64 {
	slack, _ := g(p)
	return slack
}

// traced returns the part of a convex set that is in a window, or nil if it finds none. Its edges
// stray from the boundary by no more than the tolerance. The hints are points that may be inside.
func traced(set gauge, window figure.Rect, tolerance float64, hints []point) polygon {
	anchor, found := anchorIn(set, window, hints)
	if !found {
		return nil
	}
	return tracedFrom(anchor, set, window, tolerance)
}

// anchorIn looks for a point of the set: on a coarse grid, among the hints, and on a fine grid.
func anchorIn(set gauge, window figure.Rect, hints []point) (anchor probe, found bool) {
	const coarse, fine = 3, 16
	isAnchor := func(p point) bool {
		if !window.Contains(p) {
			return false
		}
		anchor = probed(set.slack, p)
		return anchor.isInside()
	}
	found = isAnchor(window.Centre()) || onGrid(window, coarse, isAnchor) ||
		slices.ContainsFunc(hints, isAnchor) || onGrid(window, fine, isAnchor)
	return anchor, found
}

// onGrid divides a window into n×n cells, and reports whether the middle of one passes a test.
func onGrid(window figure.Rect, n int, passes func(point) bool) bool {
	cell := window.Extent().Times(1 / float64(n))
	for i := range n * n {
		offset := point{X: cell.X * (float64(i%n) + 0.5), Y: cell.Y * (float64(i/n) + 0.5)}
		if passes(window.Min.Plus(offset)) {
			return true
		}
	}
	return false
}

// untested marks an edge beyond which there may be more of the set.
const untested = -2

// tracer starts from a polygon inside a convex set, and pushes its edges outwards until they are true.
type tracer struct {
	set       gauge
	window    figure.Rect
	tolerance float64
	// frame holds the window's corners. The side that leaves one is reached once the set is known to meet it.
	frame   [4]probe
	reached [4]bool
	outline polygon
}

// tracedFrom is traced, given a point of the set.
func tracedFrom(anchor probe, set gauge, window figure.Rect, tolerance float64) polygon {
	t := tracer{set: set, window: window, tolerance: tolerance}
	for i, c := range window.Corners() {
		t.frame[i] = probed(set.slack, c)
	}
	t.followWindow()
	if t.outline == nil {
		for _, c := range t.frame {
			t.outline = append(t.outline, corner{t.boundary(anchor, c), untested})
		}
	}
	// Each round halves every edge once, so that an edge's neighbours are about as well known as itself.
	for slices.ContainsFunc(t.outline, func(c corner) bool { return c.owner == untested }) {
		for i := len(t.outline) - 1; i >= 0; i-- {
			if t.outline[i].owner == untested {
				t.push(i)
			}
		}
	}
	return t.outline
}

// boundary returns where the set ends between two points.
func (t *tracer) boundary(in, out probe) point {
	// A corner is found this much more exactly than the outline needs, so that its error does not add to that.
	const finer = 20
	return crossing(t.set.slack, in, out, t.tolerance/finer)
}

// followWindow begins the outline with the window's corners that are in the set, and its sides as far as they are.
func (t *tracer) followWindow() {
	for side, from := range t.frame {
		to := t.frame[(side+1)%len(t.frame)]
		t.reached[side] = from.isInside() || to.isInside()
		if from.isInside() {
			t.outline = append(t.outline, corner{from.point, unowned})
		}
		if from.isInside() && !to.isInside() {
			t.outline = append(t.outline, corner{t.boundary(from, to), untested})
		} else if !from.isInside() && to.isInside() {
			t.outline = append(t.outline, corner{t.boundary(to, from), unowned})
		}
	}
}

// push gives an edge its owner if it is true, and otherwise adds a corner beyond it. By convexity,
// the set reaches at most twice as far beyond an edge as it does at the middle.
func (t *tracer) push(edge int) {
	// Only a slack that is mostly rounding error asks for so many corners.
	const mostCorners = 2000
	way := t.outline.along(edge)
	if !(way.Length() > 0) {
		t.outline[edge].owner = unowned
		return
	}
	outwards := point{X: way.Y, Y: -way.X}.Times(1 / way.Length())
	beyond := t.outline[edge].Plus(way.Times(0.5)).Plus(outwards.Times(t.tolerance / 2))
	slack, owner := t.set(beyond)
	switch {
	case !(slack > 0):
		t.outline[edge].owner = owner
	case !t.window.Contains(beyond) || len(t.outline) >= mostCorners:
		t.outline[edge].owner = unowned
	default:
		t.outline = slices.Insert(t.outline, edge+1, t.cast(probe{beyond, slack}, outwards, t.apex(edge))...)
	}
}

// apex returns where the neighbours of an edge meet. The set lies within their lines, so
// this is the set's own corner if they are straight, and otherwise a little outside it.
func (t *tracer) apex(edge int) point {
	count := len(t.outline)
	before, after := t.outline.along((edge+count-1)%count), t.outline.along((edge+1)%count)
	return t.outline[edge].Plus(before.Times(t.outline.along(edge).Cross(after) / before.Cross(after)))
}

// cast returns the corners where a ray leaves the set or the window. It heads for the apex, if that lies outwards.
func (t *tracer) cast(from probe, outwards, apex point) []corner {
	way := apex.Minus(from.point)
	if !way.Finite() || inner(way, outwards) <= 0 {
		way, apex = outwards, nowhere
	}
	way = way.Times(1 / way.Length())
	if past := apex.Plus(way.Times(t.tolerance)); t.window.Contains(past) {
		tried := probed(t.set.slack, past)
		if !tried.isInside() {
			return []corner{{t.boundary(from, tried), untested}}
		}
		from = tried
	}
	_, end, _ := t.window.Clip(from.point, from.Plus(way.Times(t.window.Extent().Length())))
	exit := probed(t.set.slack, end)
	if !exit.isInside() {
		return []corner{{t.boundary(from, exit), untested}}
	}
	side := t.sideNearest(end)
	if t.reached[side] {
		return []corner{{end, untested}}
	}
	t.reached[side] = true
	first, last := t.frame[side], t.frame[(side+1)%len(t.frame)]
	return []corner{{t.boundary(exit, first), unowned}, {t.boundary(exit, last), untested}}
}

func (t *tracer) sideNearest(p point) int {
	low, high := p.Minus(t.window.Min), t.window.Max.Minus(p)
	distances := []float64{low.Y, high.X, high.Y, low.X}
	return max(0, slices.Index(distances, slices.Min(distances)))
}
