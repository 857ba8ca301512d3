package picture

import (
	"math/bits"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// unowned marks an edge that is no constraint's, such as the window's.
const unowned = -1

// corner is a polygon's corner. Its owner is the index of the constraint whose edge leaves it.
type corner struct {
	point
	owner int
}

func (c corner) isOwned() bool { return c.owner != unowned }

// polygon is convex and anticlockwise.
type polygon []corner

func polygonOf(points []point, owner int) polygon {
	p := make(polygon, len(points))
	for i, at := range points {
		p[i] = corner{at, owner}
	}
	return p
}

func (p polygon) next(i int) corner { return p[(i+1)%len(p)] }

// edge returns the ends of the edge that leaves a corner.
func (p polygon) edge(i int) []point { return []point{p[i].point, p.next(i).point} }

// along returns the vector from a corner to the next.
func (p polygon) along(i int) point { return p.next(i).Minus(p[i].point) }

// ownedEdges returns the ends of each edge that has an owner.
func (p polygon) ownedEdges() [][]point {
	var edges [][]point
	for i, c := range p {
		if c.isOwned() {
			edges = append(edges, p.edge(i))
		}
	}
	return edges
}

// stretches joins the edges that have an owner into curves, one for each run of edges with the same.
func (p polygon) stretches() [][]point {
	var curves [][]point
	p = p.fromAChange()
	for i, c := range p {
		switch {
		case !c.isOwned():
		case i > 0 && p[i-1].owner == c.owner:
			curves[len(curves)-1] = append(curves[len(curves)-1], p.next(i).point)
		default:
			curves = append(curves, p.edge(i))
		}
	}
	return curves
}

// fromAChange returns the polygon from a corner where the owner changes, if it has one.
func (p polygon) fromAChange() polygon {
	for i, c := range p {
		if c.owner != p.next(i).owner {
			return slices.Concat(p[i+1:], p[:i+1])
		}
	}
	return p
}

// lengths returns how much of the outline each owner has.
func (p polygon) lengths() map[int]float64 {
	lengths := map[int]float64{}
	for i, c := range p {
		lengths[c.owner] += p.along(i).Length()
	}
	return lengths
}

func (p polygon) points() []point {
	points := make([]point, len(p))
	for i, c := range p {
		points[i] = c.point
	}
	return points
}

func (p polygon) holds(at point) bool {
	for i, c := range p {
		if p.along(i).Cross(at.Minus(c.point)) < 0 {
			return false
		}
	}
	return len(p) > 0
}

// cut keeps the part inside a half-plane, and gives the new edge an owner.
func (p polygon) cut(h halfPlane, owner int) polygon {
	return p.appendCut(make(polygon, 0, len(p)+1), side{h, owner})
}

// side is a half-plane with the owner of its edge.
type side struct {
	halfPlane
	owner int
}

func (p polygon) appendCut(kept polygon, s side) polygon {
	for i, a := range p {
		b := p.next(i)
		here, there := s.at(a.point), s.at(b.point)
		if here >= 0 {
			kept = append(kept, a)
		}
		if here >= 0 && there < 0 {
			kept = append(kept, corner{a.Towards(b.point, here/(here-there)), s.owner})
		} else if here < 0 && there >= 0 {
			kept = append(kept, corner{a.Towards(b.point, here/(here-there)), a.owner})
		}
	}
	return kept
}

// cutBy keeps the part inside all of some half-planes, in a time that is linear in their number.
// Among many, it passes over those that would shave off too little to see. It takes them in a scattered
// order, so that the polygon soon has its shape, and then never gets more than some hundred corners.
func (p polygon) cutBy(sides []side) polygon {
	// The shaving is a share of the polygon's size.
	const few, shaving = 300, 2e-5
	p, spare := slices.Clone(p), polygon{}
	depth := 0.0
	for _, s := range scattered(sides, few) {
		limit := -depth * s.normal.Length()
		if !slices.ContainsFunc(p, func(c corner) bool { return !(s.at(c.point) >= limit) }) {
			continue
		}
		p, spare = p.appendCut(spare[:0], s), p
		if len(sides) > few && len(p) > 0 {
			depth = shaving * p[0].Minus(p[len(p)/2].point).Length()
		}
	}
	return p
}

// scattered orders sides by their places with the binary digits reversed, if they are more than a few.
func scattered(sides []side, few int) []side {
	if len(sides) <= few {
		return sides
	}
	digits := bits.Len(uint(len(sides)))
	mixed := make([]side, 0, len(sides))
	for i := range uint(1) << digits {
		if place := int(bits.Reverse(i) >> (bits.UintSize - digits)); place < len(sides) {
			mixed = append(mixed, sides[place])
		}
	}
	return mixed
}

// clipped keeps the part inside a window.
func (p polygon) clipped(window figure.Rect) polygon {
	return p.cutBy([]side{
		{halfPlaneThrough(window.Min, point{X: 1}), unowned},
		{halfPlaneThrough(window.Min, point{Y: 1}), unowned},
		{halfPlaneThrough(window.Max, point{X: -1}), unowned},
		{halfPlaneThrough(window.Max, point{Y: -1}), unowned},
	})
}

// within keeps the part inside the owned edges of another polygon. A nil polygon is empty.
func (p polygon) within(other polygon) polygon {
	if other == nil {
		return nil
	}
	var sides []side
	for i, a := range other {
		way := other.along(i)
		if a.isOwned() && way.Length() > 0 {
			inwards := point{X: -way.Y, Y: way.X}
			sides = append(sides, side{halfPlaneThrough(a.point, inwards), a.owner})
		}
	}
	return p.cutBy(sides)
}
