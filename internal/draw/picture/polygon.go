package picture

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
	kept := make(polygon, 0, len(p)+1)
	for i, a := range p {
		b := p.next(i)
		here, there := h.at(a.point), h.at(b.point)
		if here >= 0 {
			kept = append(kept, a)
		}
		crossing := a.Towards(b.point, here/(here-there))
		if here >= 0 && there < 0 {
			kept = append(kept, corner{crossing, owner})
		} else if here < 0 && there >= 0 {
			kept = append(kept, corner{crossing, a.owner})
		}
	}
	return kept
}

// within keeps the part inside the owned edges of another polygon. A nil polygon is empty.
func (p polygon) within(other polygon) polygon {
	if other == nil {
		return nil
	}
	for i, a := range other {
		way := other.along(i)
		if a.isOwned() && way.Length() > 0 {
			inwards := point{X: -way.Y, Y: way.X}
			p = p.cut(halfPlaneThrough(a.point, inwards), a.owner)
		}
	}
	return p
}
