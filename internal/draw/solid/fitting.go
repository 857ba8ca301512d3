package solid

import (
	"context"
	"math"
	"slices"
)

// The surfaces are fitted from outside by tangent planes. A vertex that is too far out is cut off by the
// plane at the point where the ray to it from the centre leaves the set. A tolerance is a share of that ray,
// so that a needle is fitted as well as a ball.

const (
	// roughTolerance is enough to tell where the set is, and closeTolerance is below a dot of a large picture.
	roughTolerance, closeTolerance = 0.1, 1.5e-3
	// nearTolerance applies near the focus, as a share of the height above it, down to finestTolerance.
	nearTolerance, finestTolerance = 0.01, 1e-9
	// Fitting ends after mostEffort operations, about a second's work, but not before it is this tolerable.
	tolerable, mostEffort = 0.035, 3e9
	// mostFaces bounds the cost of a picture.
	mostFaces = 9000
)

// fitting is how far the surfaces have been fitted.
type fitting struct {
	// centre is inside all the surfaces.
	centre Vec
	// reached is the tolerance that every vertex meets, or 0 before there is one.
	reached float64
	// evaluations counts those of single surfaces.
	evaluations int
}

func (c *carving) hasSurfaces() bool { return len(c.set.Surfaces) > 0 && c.left == someVolume }

// slack evaluates a surface. Once the context has ended it is NaN, which costs nothing.
func (c *carving) slack(ctx context.Context, surface int) func(Vec) float64 {
	return func(x Vec) float64 {
		if ctx.Err() != nil {
			return math.NaN()
		}
		c.evaluations++
		return c.set.Surfaces[surface](x)
	}
}

func (c *carving) isInside(ctx context.Context, x Vec) bool {
	for i := range c.set.Surfaces {
		if !(c.slack(ctx, i)(x) > 0) {
			return false
		}
	}
	return true
}

// beginFitting finds a centre among the hints, or else by trying points ever farther from the keys.
func (c *carving) beginFitting(ctx context.Context) {
	const tries = 4000
	if !c.hasSurfaces() {
		return
	}
	var inside []Vec
	try := func(x Vec) {
		x = c.flat.nearest(x)
		if c.isInside(ctx, x) {
			inside = append(inside, x)
		}
	}
	for _, x := range slices.Concat(c.set.Keys, c.set.Hints) {
		try(x)
	}
	for i := 0; inside == nil && i < tries && !c.isSpent(); i++ {
		reach := c.keys.extent()[0] * math.Pow(searchReach/2, 2*float64(i)/tries-1)
		try(c.keys.centre().Plus(c.jolt().Times(reach)))
	}
	if inside == nil {
		c.left = nothing
		return
	}
	c.centre = mean(inside)
}

// jolt returns a random vector whose coordinates are between −1 and 1.
func (c *carving) jolt() Vec {
	return Vec{2*c.random.Float64() - 1, 2*c.random.Float64() - 1, 2*c.random.Float64() - 1}
}

func (c *carving) isSpent() bool {
	return float64(c.evaluations)*c.set.Effort > mostEffort*float64(len(c.set.Surfaces))
}

func (c *carving) hasDoneEnough() bool {
	isTolerable := c.reached > 0 && c.reached <= tolerable
	return isTolerable && c.isSpent() || len(c.faces) > mostFaces+len(c.set.Rows)
}

// fitRoughly also moves the centre to the middle of the set, since rays from near the boundary graze it.
func (c *carving) fitRoughly(ctx context.Context) {
	const mostRounds, settled = 4, 0.2
	for round := 0; round < mostRounds && c.hasSurfaces(); round++ {
		c.fit(ctx, func(Vec) float64 { return roughTolerance })
		c.reached = roughTolerance
		if c.left != someVolume {
			return
		}
		inside := c.points()
		for i, p := range inside {
			inside[i] = c.flat.nearest(p).Towards(c.centre, roughTolerance)
		}
		middle := mean(inside)
		isSettled := middle.Minus(c.centre).Length() < settled*boxAround(inside).extent().Length()
		if c.isInside(ctx, middle) {
			c.centre = middle
		}
		if isSettled {
			return
		}
		for i := range c.vertices {
			c.vertices[i].passed = 0
		}
	}
}

// fitClosely tightens the tolerance by stages, so that the faces are spread evenly wherever it has to stop.
func (c *carving) fitClosely(ctx context.Context) {
	const stage = 3
	for c.hasSurfaces() && c.reached > closeTolerance {
		tolerance := max(c.reached/stage, closeTolerance)
		isComplete := c.fit(ctx, func(Vec) float64 { return tolerance })
		if !isComplete {
			return
		}
		c.reached = tolerance
	}
	if !c.hasSurfaces() || c.set.Focus == nil {
		return
	}
	nearness := c.nearness()
	for floor := closeTolerance / stage; floor > finestTolerance && c.hasSurfaces(); floor /= stage {
		tolerance := func(x Vec) float64 { return max(floor, min(nearTolerance*nearness(x), closeTolerance)) }
		c.fit(ctx, tolerance)
	}
}

// nearness returns a function that is 0 at the focus and about 1 at the centre. A level set at the height h
// above a smooth optimum is √h wide, so there the fit must follow the height, and not just the distance.
func (c *carving) nearness() func(Vec) float64 {
	focus := c.set.Focus
	size := boxAround(c.points()).extent().Length() / 2
	rise := focus.Uphill.Dot(c.centre.Minus(focus.At))
	return func(x Vec) float64 {
		way := x.Minus(focus.At)
		distance := way.Length() / size
		if !(rise > 0) {
			return distance
		}
		return max(distance*distance, math.Abs(focus.Uphill.Dot(way))/rise)
	}
}

// fit cuts off each vertex that misses its tolerance, the new ones too. It reports whether it got through them all.
func (c *carving) fit(ctx context.Context, toleranceAt func(Vec) float64) bool {
	for i := 0; i <= c.newest(); i++ {
		v := &c.vertices[i]
		if v.isGone {
			continue
		}
		if ctx.Err() != nil || c.left != someVolume || c.hasDoneEnough() {
			return false
		}
		at := c.flat.nearest(v.at)
		tolerance := toleranceAt(at)
		if v.passed > 0 && v.passed <= tolerance {
			continue
		}
		v.passed = tolerance
		if tangent, found := c.separate(ctx, at, tolerance); found {
			c.cutFrom(i, tangent)
		}
	}
	return true
}

// separate returns a tangent plane that cuts a point off, unless the point is within a tolerance.
func (c *carving) separate(ctx context.Context, x Vec, tolerance float64) (face, bool) {
	// A ray that meets a crease or a corner finds no tangent plane, and is then aimed a little aside.
	const tries, aside = 4, 0.3
	// The point of contact is found to this share of the tolerance.
	const precision = 1e-2
	aim := x.Towards(c.centre, tolerance)
	length := x.Minus(c.centre).Length()
	for range tries {
		contact, surface := aim, -1
		for i := range c.set.Surfaces {
			slack := c.slack(ctx, i)
			if outside := slack(contact); !(outside >= 0) {
				contact, surface = exit(slack, c.centre, contact, outside, precision*tolerance), i
			}
		}
		if surface < 0 {
			return face{}, false
		}
		plane, found := tangent(c.slack(ctx, surface), c.centre, contact, c.flat.along())
		if found {
			plane = c.sparingFocus(plane)
			// A plane that would barely cut is not worth a face.
			cuts := plane.height(x) > -plane.height(c.centre)*tolerance/2
			return face{Plane: plane, owner: owner(len(c.set.Rows) + surface), isCurved: true}, cuts
		}
		aim = x.Towards(c.centre, tolerance/2).Plus(c.flat.part(c.jolt()).Times(aside * tolerance * length))
	}
	return face{}, false
}

// sparingFocus moves a plane out if its slight error would cut the focus off, which magnification would show.
func (c *carving) sparingFocus(p Plane) Plane {
	if c.set.Focus != nil {
		p.Offset = max(p.Offset, p.Normal.Dot(c.set.Focus.At))
	}
	return p
}
