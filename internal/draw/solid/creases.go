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
	b.dropVagueCreases(extent, tolerance)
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

// More creases than these could blot the picture. Those of fewer radians than this then count for less.
const manyCreases, bluntAngle = 150, 1

// dropVagueCreases leaves out the curved ones that are hardly sharper than the tangent planes, since those wander.
func (b *Body) dropVagueCreases(extent Vec, tolerance float64) {
	const fitAngles = 5
	least := fitAngles * math.Sqrt(tolerance)
	if len(b.creases) > manyCreases {
		least = bluntAngle
	}
	isVague := func(c crease) bool {
		isSharp := func(e edge) bool { return b.angleAt(e, extent) > least }
		return c.isCurved && c.role() == sharp && !slices.ContainsFunc(c.edges, isSharp)
	}
	if b.Dimension == len(Axes) {
		b.creases = slices.DeleteFunc(b.creases, isVague)
	}
}

// findSlightCreases picks out the blunt ones, if there are many.
func (b *Body) findSlightCreases(extent Vec) {
	if len(b.creases) <= manyCreases || b.Dimension < len(Axes) {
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
