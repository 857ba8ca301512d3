package solid

import (
	"maps"
	"math"
	"slices"
)

// crease is a chain of edges with one role, along which the same two constraints meet.
type crease struct {
	edges []edge
	// isCurved reports that the edges stand for a curve.
	isCurved bool
}

// findCreases gives each edge its role, for surfaces that were fitted to a tolerance.
func (b *Body) findCreases(tolerance float64) {
	// Within one surface, a fold is at least so many radians, and a flat part bends by less than so many.
	const leastFold, leastBend = 0.45, 1e-3
	// Tangent planes that fit to within ε meet at angles of up to a few times √ε. They meet at more
	// round a corner, but only along edges that are a small share of the body.
	const fitAngles, shortestFold = 6, 0.06
	extent := boxAround(b.Points).extent()
	foldAngle := max(leastFold, fitAngles*math.Sqrt(tolerance))
	groups := map[[2]owner][]edge{}
	for _, e := range b.edges {
		left, right := b.faces[e.faces[0]].owner, b.faces[e.faces[1]].owner
		if left != right || left < 0 || b.angleAt(e, extent) > foldAngle {
			pair := [2]owner{min(left, right), max(left, right)}
			groups[pair] = append(groups[pair], e)
		}
	}
	byOwners := func(a, b [2]owner) int { return slices.Compare(a[:], b[:]) }
	for _, pair := range slices.SortedFunc(maps.Keys(groups), byOwners) {
		for _, chain := range chains(groups[pair]) {
			isFold := pair[0] == pair[1] && pair[0] >= 0
			if !isFold || b.chainLength(chain) > shortestFold*extent.Length() {
				b.addCrease(chain, pair[0] == cutOff)
			}
		}
	}
	b.findSlightCreases(extent)
	roles := map[[2]int]role{}
	for _, c := range b.creases {
		for _, e := range c.edges {
			roles[e.ends], roles[e.reversed().ends] = e.role, e.role
		}
	}
	for i, e := range b.edges {
		b.edges[i].role = roles[e.ends]
		b.isRound = b.isRound || roles[e.ends] == smooth && b.angleAt(e, extent) > leastBend
	}
}

func (b *Body) addCrease(chain []edge, isCut bool) {
	c := crease{edges: chain, isCurved: b.faces[chain[0].faces[0]].isCurved || b.faces[chain[0].faces[1]].isCurved}
	c.setRole(sharp)
	if isCut {
		c.setRole(cut)
	}
	b.creases = append(b.creases, c)
}

func (c crease) setRole(r role) {
	for i := range c.edges {
		c.edges[i].role = r
	}
}

func (c crease) role() role { return c.edges[0].role }

// findSlightCreases picks out the blunt ones, if there are so many creases that they could blot the picture.
func (b *Body) findSlightCreases(extent Vec) {
	const many, bluntAngle = 150, 1
	if len(b.creases) <= many || b.Dimension < len(Axes) {
		return
	}
	count, total := 0, 0.0
	for _, c := range b.creases {
		if c.role() == sharp && b.angleAt(c.edges[0], extent) < bluntAngle {
			c.setRole(slight)
			count++
			total += b.width(c.edges)
		}
	}
	b.grain = total / float64(max(count, 1))
}

// width estimates the room beside a blunt crease: its length, unless its faces are long and narrow.
// Faces that meet at an angle α on a body of radius r are about r·α wide.
func (b *Body) width(chain []edge) float64 {
	left, right := b.faces[chain[0].faces[0]], b.faces[chain[0].faces[1]]
	radius := max(-left.height(b.Points[0]), -left.height(b.Points[len(b.Points)/2]), b.chainLength(chain)) / 2
	return min(b.chainLength(chain), radius*left.Normal.Minus(right.Normal).Length())
}

// angleAt returns the angle between the faces of an edge, once the body has been scaled into a cube.
func (b *Body) angleAt(e edge, extent Vec) float64 {
	scaling := Stretch{Axes, extent}
	left, right := scaling.Of(b.faces[e.faces[0]].Normal), scaling.Of(b.faces[e.faces[1]].Normal)
	return math.Atan2(left.Cross(right).Length(), left.Dot(right))
}

func (b *Body) chainLength(chain []edge) float64 {
	sum := 0.0
	for _, e := range chain {
		sum += b.length(e)
	}
	return sum
}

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
