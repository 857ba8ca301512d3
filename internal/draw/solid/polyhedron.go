package solid

import "math"

// owner says what a face belongs to.
type owner int

// A row or a surface owns faces under its own number, which is not negative.
const (
	// scaffold owns the faces of the block that the set is carved from.
	scaffold owner = -1 - iota
	// cutOff owns the faces that end a set which goes on.
	cutOff
)

// face has a plane whose normal has length 1.
type face struct {
	Plane
	owner owner
	// isCurved marks a tangent plane, which stands for a piece of a surface.
	isCurved bool
}

// vertex has three edges. Where more meet, several vertices lie at one point.
type vertex struct {
	at Vec
	// next goes anticlockwise, seen from outside, and faces[k] is on the left of the edge to next[k].
	next, faces [3]int
	isGone      bool
	// visit is the number of the last search that came by.
	visit int
	// passed is the least tolerance that the vertex is known to meet, or 0 if it has not been tested.
	passed float64
}

// slotOf returns the edge that has a face on its left.
func (v *vertex) slotOf(face int) int {
	if v.faces[0] == face {
		return 0
	}
	if v.faces[1] == face {
		return 1
	}
	return 2
}

// rightOf returns the face on the right of an edge.
func (v *vertex) rightOf(slot int) int { return v.faces[(slot+2)%3] }

// polyhedron is convex, and is carved by one plane after another. A cut touches only the vertices
// that it removes, and keeps the links whole whatever rounding does to the heights.
type polyhedron struct {
	vertices []vertex
	faces    []face
	// slop is the distance within which a vertex counts as lying on a plane.
	slop   float64
	visits int
}

// lidFace is the face of a new block that its third direction points at.
const lidFace = 5

// newBlock returns a cube whose edges go along three right-handed unit vectors.
func newBlock(centre Vec, along [3]Vec, half float64) *polyhedron {
	const rounding = 1e-14
	p := &polyhedron{slop: rounding * (centre.Length() + half)}
	// Face 2i + 1 is at the far end of direction i, and bit i of a vertex's number says whether the vertex is.
	for _, way := range along {
		for _, normal := range []Vec{way.Times(-1), way} {
			p.faces = append(p.faces, face{Plane: Plane{normal, normal.Dot(centre) + half}, owner: scaffold})
		}
	}
	for number := range 8 {
		v := vertex{at: centre}
		order := [3]int{0, 2, 1}
		for i := range along {
			v.at = v.at.Plus(p.faces[2*i+number>>i&1].Normal.Times(half))
			if number>>i&1 == 1 {
				// Each reflection reverses the order of the edges.
				order[1], order[2] = order[2], order[1]
			}
		}
		for slot, i := range order {
			third := order[(slot+2)%3]
			v.next[slot] = number ^ 1<<i
			v.faces[slot] = 2*third + number>>third&1
		}
		p.vertices = append(p.vertices, v)
	}
	return p
}

// newest returns a vertex that is still there, since a cut adds its own last.
func (p *polyhedron) newest() int { return len(p.vertices) - 1 }

// points returns those of the vertices that are still there.
func (p *polyhedron) points() []Vec {
	var points []Vec
	for i := range p.vertices {
		if !p.vertices[i].isGone {
			points = append(points, p.vertices[i].at)
		}
	}
	return points
}

// climb walks uphill from a vertex until one is beyond a plane, and reports whether one is.
// It also crosses level edges, which may be all that leads on from a vertex.
func (p *polyhedron) climb(from int, plane Plane) (beyond int, found bool) {
	p.visits++
	p.vertices[from].visit = p.visits
	best := math.Inf(-1)
	for waiting := []int{from}; len(waiting) > 0; {
		here := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		height := dot(&plane.Normal, &p.vertices[here].at) - plane.Offset
		if height > p.slop {
			return here, true
		}
		if height < best-p.slop {
			continue
		}
		best = max(best, height)
		for _, next := range p.vertices[here].next {
			if p.vertices[next].visit != p.visits {
				p.vertices[next].visit = p.visits
				waiting = append(waiting, next)
			}
		}
	}
	return 0, false
}

// remainder is what a cut leaves.
type remainder int

const (
	someVolume remainder = iota
	// onlyThePlane means that what is left lies in the plane of the cut.
	onlyThePlane
	nothing
)

// cut removes what is beyond a face, searching from a vertex. The polyhedron is of no more use
// unless some volume is left.
func (p *polyhedron) cut(f face, from int) remainder {
	first, found := p.climb(from, f.Plane)
	if !found {
		return someVolume
	}
	if _, keepsVolume := p.climb(first, Plane{f.Normal.Times(-1), -f.Offset}); !keepsVolume {
		if _, touches := p.climb(first, Plane{f.Normal.Times(-1), -f.Offset - 2*p.slop}); touches {
			return onlyThePlane
		}
		return nothing
	}
	p.faces = append(p.faces, f)
	p.closeHole(p.removeBeyond(f.Plane, first))
	return someVolume
}

// removeBeyond removes the vertices beyond a plane, spreading from the first, and returns them.
func (p *polyhedron) removeBeyond(plane Plane, first int) []int {
	p.vertices[first].isGone = true
	gone := []int{first}
	for i := 0; i < len(gone); i++ {
		for _, next := range p.vertices[gone[i]].next {
			if v := &p.vertices[next]; !v.isGone && plane.height(v.at) > p.slop {
				v.isGone = true
				gone = append(gone, next)
			}
		}
	}
	return gone
}

// closeHole ends each severed edge in a new vertex, and joins these into the last face.
func (p *polyhedron) closeHole(gone []int) {
	firstNew := len(p.vertices)
	// lostEnds has the vertex that each new one replaces on its edge.
	var lostEnds []int
	for _, lost := range gone {
		for slot, next := range p.vertices[lost].next {
			if !p.vertices[next].isGone {
				p.sever(lost, slot)
				lostEnds = append(lostEnds, lost)
			}
		}
	}
	for i, here := range lostEnds {
		// Following the face on the right through the hole leads to the next new vertex.
		fresh := firstNew + i
		face := p.vertices[fresh].rightOf(0)
		for p.vertices[here].isGone {
			here = p.vertices[here].next[p.vertices[here].slotOf(face)]
		}
		p.vertices[fresh].next[2] = here
		p.vertices[here].next[1] = fresh
	}
}

// sever puts a new vertex where an edge of a lost vertex crosses the last face, and leads both ends to it.
func (p *polyhedron) sever(lostAt, slot int) {
	fresh, last := len(p.vertices), len(p.faces)-1
	lost := &p.vertices[lostAt]
	keptAt := lost.next[slot]
	kept := &p.vertices[keptAt]
	v := vertex{at: kept.at, next: [3]int{keptAt}, faces: [3]int{lost.faces[slot], last, lost.rightOf(slot)}}
	// A kept end on the plane gives the very same point, by which the two are later known to be one.
	if below := -p.faces[last].height(kept.at); below > p.slop {
		v.at = kept.at.Towards(lost.at, below/(below+p.faces[last].height(lost.at)))
	}
	kept.next[kept.slotOf(lost.rightOf(slot))] = fresh
	lost.next[slot] = fresh
	p.vertices = append(p.vertices, v)
}
