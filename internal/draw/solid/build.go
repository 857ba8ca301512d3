package solid

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// Set is a convex set, with what is known of where it matters.
type Set struct {
	// The set lies in the half-space of each of the Rows, and on each of the Equalities.
	Rows, Equalities []Plane
	// Surfaces are the other constraints. Each is positive inside, and negative or NaN outside.
	Surfaces []func(Vec) float64
	// Effort is about how many operations it takes to evaluate all the Surfaces once.
	Effort float64
	// Keys give the place and the scale, and there must be one. A set that reaches far beyond them is cut off.
	Keys []Vec
	// Hints may be inside the Surfaces.
	Hints []Vec
	// Focus, if not nil, is where the Surfaces must stand up to magnification.
	Focus *Focus
}

// Focus is a point of a set.
type Focus struct {
	At Vec
	// Uphill, if not zero, is the gradient of a linear function that is least there.
	Uphill Vec
}

// These are sizes of cubes about the keys, as multiples of the least one.
const (
	// A set that lies within searchReach is shown whole.
	searchReach = 20
	// Any other is cut off at keyMargin, on the sides where it reaches beyond looseReach.
	keyMargin, looseReach = 1.5, 4
)

// FarCorners returns those of the cube in which a set is looked for. A convex set that holds them fills it.
func FarCorners(keys []Vec) []Vec {
	search := cubeAround(keys).grown(searchReach)
	return newBlock(search.centre(), Axes, search.extent()[0]/2).points()
}

// carving is a body in the making. A set that lies in a plane or a line is carved as the prism on it.
type carving struct {
	*polyhedron
	set  Set
	flat flat
	keys box
	// left is what remains so far. If that is only a plane, it is this one.
	left  remainder
	plane Plane
	// random is seeded, so that a set always gets the same body.
	random *rand.Rand
	fitting
}

// Build returns a set's body. It returns nil if the set is empty, if no point is found inside
// its Surfaces, or if the context ends.
func Build(ctx context.Context, set Set) *Body {
	keys := cubeAround(set.Keys)
	solutions := flat{origin: keys.centre(), ways: Axes, dimension: len(Axes)}
	for pending := slices.Clone(set.Equalities); ; {
		for _, equality := range pending {
			var isConsistent bool
			solutions, isConsistent = solutions.within(equality)
			if !isConsistent {
				return nil
			}
		}
		c := &carving{set: set, flat: solutions, keys: keys, random: rand.New(rand.NewPCG(1, 2))}
		c.carve(ctx)
		if c.left == nothing || ctx.Err() != nil {
			return nil
		}
		if c.left == someVolume {
			return c.body()
		}
		// Inequalities have made an equality between them, which takes one dimension away.
		pending = []Plane{c.plane}
	}
}

func (c *carving) carve(ctx context.Context) {
	search := c.keys.grown(searchReach)
	c.polyhedron = newBlock(c.flat.origin, c.flat.ways, search.extent().Length())
	for _, side := range search.sides() {
		c.cutBy(side, cutOff)
	}
	// In a random order a row removes only a few vertices on average, however the rows were listed.
	for _, i := range c.random.Perm(len(c.set.Rows)) {
		if ctx.Err() != nil {
			return
		}
		c.cutBy(c.set.Rows[i], owner(i))
	}
	c.beginFitting(ctx)
	c.fitRoughly(ctx)
	if c.left == someVolume && c.reachesBeyond(search.grown(0.99)) {
		c.cutOffFarSides(ctx)
	}
	c.fitClosely(ctx)
}

// cutBy keeps the half-space of a plane.
func (c *carving) cutBy(p Plane, by owner) {
	upright, crosses := c.flat.upright(p)
	switch {
	case crosses:
		c.cutFrom(c.newest(), face{Plane: upright, owner: by})
	case c.left == someVolume && c.flat.excess(p) > 0:
		c.left = nothing
	}
}

// cutFrom makes a cut near a vertex, unless an earlier one has left no volume.
func (c *carving) cutFrom(vertex int, f face) {
	if c.left == someVolume {
		c.left, c.plane = c.cut(f, vertex), f.Plane
	}
}

// pointsBeyond returns the vertices outside a box, moved into the flat.
func (c *carving) pointsBeyond(b box) []Vec {
	var beyond []Vec
	sides := b.sides()
	for _, p := range c.points() {
		p = c.flat.nearest(p)
		if slices.ContainsFunc(sides, func(side Plane) bool { return side.height(p) > 0 }) {
			beyond = append(beyond, p)
		}
	}
	return beyond
}

func (c *carving) reachesBeyond(b box) bool { return c.pointsBeyond(b) != nil }

// cutOffFarSides cuts first across the way that the set mostly goes, since that one cut may be
// enough, as it is for a cone.
func (c *carving) cutOffFarSides(ctx context.Context) {
	loose, near := c.keys.grown(looseReach), c.nearBox()
	for range loose.sides() {
		beyond := c.pointsBeyond(loose)
		if beyond == nil || c.left != someVolume {
			return
		}
		middle := mean(beyond)
		chosen, most := 0, math.Inf(-1)
		for i, side := range loose.sides() {
			isCrossed := slices.ContainsFunc(beyond, func(p Vec) bool { return side.height(p) > 0 })
			if isCrossed && side.height(middle) > most {
				chosen, most = i, side.height(middle)
			}
		}
		c.cutBy(near.sides()[chosen], cutOff)
		c.fitRoughly(ctx)
	}
}

// nearBox is where the set is cut off. It holds the keys, and a part of the set even if no key is in that.
func (c *carving) nearBox() box {
	near := c.keys.grown(keyMargin)
	if slices.ContainsFunc(c.set.Keys, c.isNearlyInside) {
		return near
	}
	return cubeAround(append(slices.Clone(c.set.Keys), c.nearestPoint(near.centre()))).grown(keyMargin)
}

func (c *carving) isNearlyInside(x Vec) bool {
	const nearly = 1e-6
	leeway := nearly * c.keys.extent().Length()
	if c.flat.nearest(x).Minus(x).Length() > leeway {
		return false
	}
	return !slices.ContainsFunc(c.faces, func(f face) bool { return f.height(x) > leeway })
}

// nearestPoint returns a point of the set so far that is about the nearest to x: a vertex, or
// the last point inside on the way from the middle to x.
func (c *carving) nearestPoint(x Vec) Vec {
	points := c.points()
	from := c.flat.nearest(mean(points))
	way := c.flat.nearest(x).Minus(from)
	share := 1.0
	for _, f := range c.faces {
		if rate := f.Normal.Dot(way); rate > 0 {
			share = min(share, -f.height(from)/rate)
		}
	}
	best := from.Plus(way.Times(share))
	for _, p := range points {
		p = c.flat.nearest(p)
		if p.Minus(x).Length() < best.Minus(x).Length() {
			best = p
		}
	}
	return best
}
