package solid

import (
	"cmp"
	"slices"
)

// Body is a convex set, ready to be drawn. It never changes, so any goroutine may use it.
type Body struct {
	// Points are the vertices, which for a curved set are those of a close fit from outside.
	Points []Vec
	// Dimension is 3, or less for a polygon, a segment or a point.
	Dimension int
	// IsCutOff reports that the set goes on beyond the body.
	IsCutOff bool
	// IsRough reports that its surfaces were too dear to fit to within a hundredth.
	IsRough bool

	faces   []face
	edges   []edge
	creases []crease
	// joints are the points where the straight edges of a curved surface end.
	joints []int
	// isRound reports that some of the surface is curved.
	isRound bool
	// grain is the mean length of the slight creases, or 0 if there are none.
	grain float64
}

// edge joins two points. Seen from outside, its first face is on the left.
type edge struct {
	ends, faces [2]int
	role        role
}

// role is how an edge is drawn.
type role uint8

const (
	// A smooth edge lies within a curved surface, and shows only as a part of the outline.
	smooth role = iota
	// A slight edge is one of so many that they are drawn only where there is room.
	slight
	sharp
	// A cut edge borders on a face that cuts the set off.
	cut
)

// body keeps what is left of the carving.
func (c *carving) body() *Body {
	const rough = 0.01
	b := &Body{Dimension: c.flat.dimension, IsRough: c.reached > rough, faces: c.faces}
	numbers := map[Vec]int{}
	number := func(v *vertex) int {
		at := c.flat.nearest(v.at)
		if _, isKnown := numbers[at]; !isKnown {
			numbers[at] = len(b.Points)
			b.Points = append(b.Points, at)
		}
		return numbers[at]
	}
	for i := range c.vertices {
		v := &c.vertices[i]
		if v.isGone {
			continue
		}
		for slot, next := range v.next {
			faces := [2]int{v.faces[slot], v.rightOf(slot)}
			b.IsCutOff = b.IsCutOff || c.faces[faces[0]].owner == cutOff
			// Of a prism, the lid is all that is wanted.
			isWanted := b.Dimension == len(Axes) && i < next || b.Dimension < len(Axes) && faces[0] == lidFace
			if isWanted {
				b.edges = append(b.edges, edge{ends: [2]int{number(v), number(&c.vertices[next])}, faces: faces})
			}
		}
	}
	if b.Dimension < 2 {
		b.keepEnds(c.flat.ways[0])
	}
	b.edges = distinct(b.edges)
	b.findCreases(c.reached)
	b.findStraightEdges(c.reached)
	return b
}

// keepEnds reduces the lid of a prism to the segment or the point that it stands for.
func (b *Body) keepEnds(along Vec) {
	byPlace := func(p, q Vec) int { return cmp.Compare(p.Dot(along), q.Dot(along)) }
	b.Points = []Vec{slices.MinFunc(b.Points, byPlace), slices.MaxFunc(b.Points, byPlace)}[:b.Dimension+1]
	b.edges = []edge{{ends: [2]int{0, b.Dimension}, faces: [2]int{lidFace, lidFace}}}
}

// distinct leaves out edges without length, and makes one of those with the same ends. Such edges
// are the sides of faces without area, which redundant rows leave.
func distinct(edges []edge) []edge {
	edges = slices.DeleteFunc(edges, func(e edge) bool { return e.ends[0] == e.ends[1] })
	for i, e := range edges {
		if e.ends[0] > e.ends[1] {
			edges[i] = e.reversed()
		}
	}
	slices.SortStableFunc(edges, func(a, b edge) int { return slices.Compare(a.ends[:], b.ends[:]) })
	var kept []edge
	for len(edges) > 0 {
		count := 1
		for count < len(edges) && edges[count].ends == edges[0].ends {
			count++
		}
		kept = append(kept, merged(edges[:count]))
		edges = edges[count:]
	}
	return kept
}

func (e edge) reversed() edge {
	return edge{[2]int{e.ends[1], e.ends[0]}, [2]int{e.faces[1], e.faces[0]}, e.role}
}

// merged returns the edge between the outermost faces of several that lie side by side.
func merged(same []edge) edge {
	one := same[0]
	for _, e := range same {
		for side, face := range e.faces {
			isBetween := slices.ContainsFunc(same, func(other edge) bool { return other.faces[1-side] == face })
			if !isBetween {
				one.faces[side] = face
			}
		}
	}
	return one
}

// Spans reports whether a point is in the least upright box that holds the body, give or take rounding.
func (b *Body) Spans(x Vec) bool {
	const rounding = 1e-6
	bounds := boxAround(b.Points)
	leeway := rounding * bounds.extent().Length()
	return !slices.ContainsFunc(bounds.sides(), func(side Plane) bool { return side.height(x) > leeway })
}

func (b *Body) length(e edge) float64 { return b.Points[e.ends[0]].Minus(b.Points[e.ends[1]]).Length() }

// chains links edges end to end, up to the points where other than two of them meet.
func chains(edges []edge) [][]edge {
	// Where two edges meet, the sum of their numbers leads from either to the other.
	type junction struct{ count, sum int }
	meeting := make(map[int]junction, len(edges))
	for i, e := range edges {
		for _, end := range e.ends {
			meeting[end] = junction{meeting[end].count + 1, meeting[end].sum + i}
		}
	}
	isUsed := make([]bool, len(edges))
	follow := func(i, from int) []edge {
		var chain []edge
		for !isUsed[i] {
			isUsed[i] = true
			e := edges[i]
			if e.ends[0] != from {
				e = e.reversed()
			}
			chain, from = append(chain, e), e.ends[1]
			if here := meeting[from]; here.count == 2 {
				i = here.sum - i
			}
		}
		return chain
	}
	var all [][]edge
	// Open chains are followed from an end, and what is then left over are loops.
	for _, takesLoops := range []bool{false, true} {
		for i, e := range edges {
			for _, end := range e.ends {
				if !isUsed[i] && (takesLoops || meeting[end].count != 2) {
					all = append(all, follow(i, end))
				}
			}
		}
	}
	return all
}
