package solid

import (
	"math"
	"slices"
)

// findStraightEdges adds the segments between corners that lie in a curved surface. The surface can be
// smooth across such an edge, as that of the correlation matrices is, so no angle gives it away.
func (b *Body) findStraightEdges(tolerance float64) {
	const mostCorners = 12
	if tolerance == 0 || b.Dimension < len(Axes) {
		return
	}
	leeway := tolerance * boxAround(b.Points).extent().Length()
	corners := b.corners(leeway)
	if tolerance > closeTolerance || len(corners) > mostCorners {
		return
	}
	for i, from := range corners {
		for _, to := range corners[:i] {
			if face, found := b.faceAlong(from, to, leeway); found {
				straight := edge{[2]int{from, to}, [2]int{face, face}, sharp}
				b.creases = append(b.creases, crease{edges: []edge{straight}})
				b.joints = append(b.joints, from, to)
			}
		}
	}
	slices.Sort(b.joints)
	b.joints = slices.Compact(b.joints)
}

// corners returns the points that are the farthest in many directions, give or take a leeway.
func (b *Body) corners(leeway float64) []int {
	const directions, leastShare, sameCorner = 200, 0.03, 4
	farthest := make([]int, directions)
	for i := range farthest {
		farthest[i] = b.farthest(spiral(i, directions))
	}
	var corners []int
	for len(farthest) > 0 {
		first := b.Points[farthest[0]]
		var near, rest []int
		for _, point := range farthest {
			if b.Points[point].Minus(first).Length() <= sameCorner*leeway {
				near = append(near, point)
			} else {
				rest = append(rest, point)
			}
		}
		if len(near) >= leastShare*directions {
			corners = append(corners, commonest(near))
		}
		farthest = rest
	}
	return corners
}

func commonest(numbers []int) int {
	counts, best := map[int]int{}, numbers[0]
	for _, n := range numbers {
		counts[n]++
		if counts[n] > counts[best] {
			best = n
		}
	}
	return best
}

// spiral returns one of so many directions that are spread evenly, by turning through the golden angle.
func spiral(i, count int) Vec {
	height := (2*float64(i)+1)/float64(count) - 1
	sin, cos := math.Sincos(2 * math.Pi * math.Phi * float64(i))
	radius := math.Sqrt(1 - height*height)
	return Vec{radius * cos, radius * sin, height}
}

func (b *Body) farthest(direction Vec) int {
	best, most := 0, math.Inf(-1)
	for i, p := range b.Points {
		if height := direction.Dot(p); height > most {
			best, most = i, height
		}
	}
	return best
}

// faceAlong returns the curved face that a segment lies in, unless the surface is flat or creased there.
func (b *Body) faceAlong(from, to int, leeway float64) (int, bool) {
	// The surface is looked at this share of the segment's length to each side.
	const aside = 0.15
	way := b.Points[to].Minus(b.Points[from])
	middle := b.Points[from].Plus(way.Times(0.5))
	nearest, height := b.nearestFace(middle)
	if height < -leeway || !b.faces[nearest].isCurved || b.isNearCrease(middle, leeway) {
		return 0, false
	}
	across := b.faces[nearest].Normal.Cross(way).Times(aside)
	_, left := b.nearestFace(middle.Plus(across))
	_, right := b.nearestFace(middle.Minus(across))
	return nearest, min(left, right) > leeway
}

func (b *Body) isNearCrease(x Vec, leeway float64) bool {
	isNear := func(e edge) bool {
		from, to := b.Points[e.ends[0]], b.Points[e.ends[1]]
		way := to.Minus(from)
		share := max(0, min(x.Minus(from).Dot(way)/way.Dot(way), 1))
		return from.Towards(to, share).Minus(x).Length() <= leeway
	}
	return slices.ContainsFunc(b.creases, func(c crease) bool { return slices.ContainsFunc(c.edges, isNear) })
}

// nearestFace returns the face that a point is least inside of, and its height above that.
func (b *Body) nearestFace(x Vec) (nearest int, height float64) {
	height = math.Inf(-1)
	for i, f := range b.faces {
		if f.height(x) > height {
			nearest, height = i, f.height(x)
		}
	}
	return nearest, height
}
