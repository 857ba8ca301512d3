package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Outline draws the convex set where slack is positive, within a window and from
// a point inside. The first shape is its area.
func Outline(slack func(figure.Point) float64, window figure.Rect, inside figure.Point) []figure.Shape {
	// The outline is right to one part in this many of the window's diagonal, which no medium can show.
	const fineness = 1500
	region := traced(slack, window, 0, window.Extent().Length()/fineness, []point{inside})
	if len(region) == 0 {
		return nil
	}
	shapes := []figure.Shape{{Kind: figure.Area, Ink: figure.Region, Points: region.points()}}
	for _, edge := range region.ownedEdges() {
		shapes = append(shapes, figure.Shape{Ink: figure.Boundary, Points: edge})
	}
	return shapes
}

// tracer outlines the set where a concave function is positive, by rays from a
// point inside it.
type tracer struct {
	slack  func(point) float64
	window figure.Rect
	// owner is given to the edges that lie on the set's boundary.
	owner int
	// tolerance is how far the outline may stray from that boundary.
	tolerance float64
	// anchor is where the rays start, and height its slack.
	anchor point
	height float64
}

// traced returns the part of the window where slack is positive, or nil if it finds none.
// It starts from the best of the hints and of a grid.
func traced(slack func(point) float64, window figure.Rect, owner int, tolerance float64, hints []point) polygon {
	// The fine grid is searched only until it finds a point inside.
	const coarse, fine = 3, 16
	t := tracer{slack: slack, window: window, owner: owner, tolerance: tolerance}
	for _, hint := range hints {
		t.consider(hint)
	}
	for i := range coarse * coarse {
		t.consider(middleOfCell(window, coarse, i))
	}
	for i := 0; i < fine*fine && t.height == 0; i++ {
		t.consider(middleOfCell(window, fine, i))
	}
	if t.height == 0 {
		return nil
	}
	var hits, outline polygon
	for _, c := range window.Corners() {
		hits = append(hits, t.cast(c))
	}
	for i, a := range hits {
		outline = t.refine(outline, a, hits.next(i), 0)
	}
	return outline
}

// middleOfCell divides a window into n×n cells, counted row by row.
func middleOfCell(window figure.Rect, n, i int) point {
	extent := window.Extent()
	scaled := point{X: extent.X * (float64(i%n) + 0.5), Y: extent.Y * (float64(i/n) + 0.5)}
	return window.Min.Plus(scaled.Times(1 / float64(n)))
}

// consider makes a point the anchor if it has the greatest slack so far.
func (t *tracer) consider(p point) {
	// From the very edge of the window, some rays would have no length.
	const clearOfEdge = 0.98
	if !t.window.Grown(clearOfEdge).Contains(p) {
		return
	}
	height := t.slack(p)
	if height > t.height {
		t.anchor, t.height = p, height
	}
}

// cast returns where the ray through a point leaves the set or the window.
func (t *tracer) cast(through point) corner {
	way := through.Minus(t.anchor)
	beyond := t.anchor.Plus(way.Times(t.window.Extent().Length() / way.Length()))
	_, end, _ := t.window.Clip(t.anchor, beyond)
	atEnd := t.slack(end)
	if atEnd > 0 {
		return corner{end, unowned}
	}
	// A corner is found this much more exactly than the outline needs, so that its error does not add to that.
	const finer = 20
	precision := t.tolerance / finer / end.Minus(t.anchor).Length()
	onRay := func(share float64) float64 { return t.slack(t.anchor.Towards(end, share)) }
	return corner{t.anchor.Towards(end, root(onRay, t.height, atEnd, precision)), t.owner}
}

// root returns where a function stops being positive between 0 and 1, given its values there.
// It uses false position with the Illinois rule: if one end moves twice in a row, the value at
// the other is halved. The function may be NaN outside its domain.
func root(f func(float64) float64, high, low, precision float64) float64 {
	const (
		mostTries = 60
		// Bisecting at every fourth try bounds the work where false position crawls.
		bisectEvery = 4
		// A try closer to an end than these shares of the bracket would hardly shrink it.
		leastShare, mostShare = 0.001, 0.999
	)
	in, out := 0.0, 1.0
	inMoved, outMoved := false, false
	for try := 1; try <= mostTries && out-in > precision; try++ {
		share := high / (high - low)
		if !(share > leastShare) || try%bisectEvery == 0 {
			share = 0.5
		}
		next := in + min(share, mostShare)*(out-in)
		value := f(next)
		isInside := value > 0
		if isInside {
			in, high = next, value
		} else {
			out, low = next, value
		}
		if isInside && inMoved {
			low /= 2
		}
		if !isInside && outMoved {
			high /= 2
		}
		inMoved, outMoved = isInside, !isInside
	}
	return (in + out) / 2
}

// refine appends the outline from a up to b. It casts a ray between them, and
// goes on with both halves until they are straight enough.
func (t *tracer) refine(outline polygon, a, b corner, depth int) polygon {
	// The first halvings are always made, since one ray could hit the chord by chance.
	// After the last, a piece is smaller than any dot.
	const leastDepth, mostDepth = 2, 12
	if !a.isOwned() && !b.isOwned() {
		return append(outline, a)
	}
	chord := b.Minus(a.point)
	if depth < mostDepth && chord.Length() > t.tolerance {
		hit := t.cast(a.Towards(b.point, 0.5))
		bulges := math.Abs(chord.Cross(hit.Minus(a.point))) > t.tolerance*chord.Length()
		if depth < leastDepth || a.owner != b.owner || bulges {
			outline = t.refine(outline, a, hit, depth+1)
			return t.refine(outline, hit, b, depth+1)
		}
	}
	if !b.isOwned() {
		a.owner = unowned
	}
	return append(outline, a)
}
