package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// A constraint may bind without having an edge of its own: it passes through a corner, or repeats
// another. It is redundant, but it shapes the barrier and makes the multipliers ambiguous.

// roundingShare is the part of a window's coordinates that may be lost in cutting a polygon.
const roundingShare = 3e-14

// edgeless returns the linear inequalities that own no edge, here or in the whole picture.
// A lens may shrink a true edge to nothing, and that must not make its constraint seem redundant.
func (p *painting) edgeless() []side {
	whole := p.whole()
	leastInWhole := roundingShare * (whole.Extent().Length() + whole.Centre().Length())
	here, inWhole, rounding := p.region.lengths(), p.home.outline.lengths(), p.rounding()
	return slices.DeleteFunc(p.sides(p.lens), func(s side) bool {
		return here[s.owner] > rounding || inWhole[s.owner] > leastInWhole || s.normal == point{}
	})
}

// repeats counts, for the owner of each edge, the other constraints that run along it.
func (p *painting) repeats() map[int]int {
	counts := map[int]int{}
	if p.isPlane() {
		for _, s := range p.edgeless() {
			counts[p.twinOf(s)]++
		}
	}
	return counts
}

// twinOf returns the owner of the edge that a side runs along, if there is one.
func (p *painting) twinOf(s side) int {
	near := p.rounding() * s.normal.Length()
	for i, c := range p.region {
		isAlong := math.Abs(s.at(c.point)) <= near && math.Abs(s.at(p.region.next(i).point)) <= near
		if isAlong && p.region.along(i).Length() > p.dot {
			return c.owner
		}
	}
	return unowned
}

// touching returns the constraints that meet the region in one place.
func (p *painting) touching() []int {
	var found []int
	reaches := p.reaches()
	for _, s := range p.edgeless() {
		scale := s.normal.Length()
		for i, c := range p.region {
			if math.Abs(s.at(c.point)) <= reaches[i]*scale && p.twinOf(s) == unowned {
				found = append(found, s.owner)
				break
			}
		}
	}
	// The curved ones would have to be evaluated afresh for every picture.
	if p.IsHeavy() {
		return found
	}
	lengths := p.region.lengths()
	for i, c := range p.problem().Constraints {
		if isCurved(c) && lengths[i] < p.dot && p.grazes(i) {
			found = append(found, i)
		}
	}
	return found
}

// rounding is how far, in the figure, two constraints that meet exactly may seem to miss each other.
func (p *painting) rounding() float64 {
	size := p.window.Extent().Length() + p.source(p.window.Centre()).Length()/p.unit()
	return min(p.tolerance(), roundingShare*size)
}

// reaches returns how near to each corner of the region a line must pass to touch it. A corner of
// straight edges is exact, but one of a traced edge is not. One on the window's side is none of the set's.
func (p *painting) reaches() []float64 {
	constraints := p.problem().Constraints
	isTraced := func(c corner) bool { return c.owner == p.unnamed() || isCurved(constraints[c.owner]) }
	reach := make([]float64, len(p.region))
	for i, before := range p.region {
		at := (i + 1) % len(reach)
		switch after := p.region[at]; {
		case !before.isOwned() || !after.isOwned():
			reach[at] = -1
		case isTraced(before) || isTraced(after):
			reach[at] = p.tolerance()
		default:
			reach[at] = p.rounding()
		}
	}
	return reach
}

// grazes reports whether a curved constraint is violated just beyond some corner of the set.
func (p *painting) grazes(index int) bool {
	// The step outwards is longer than any error of the outline.
	const tolerances = 2
	slack := p.onPlane(p.lens, p.problem().Constraints[index].Slack)
	middle := figure.Around(p.region.points()...).Centre()
	for i, before := range p.region {
		c := p.region.next(i)
		if !before.isOwned() || !c.isOwned() || before.owner == c.owner {
			continue
		}
		away := c.Minus(middle)
		if !(slack(c.Plus(away.Times(tolerances*p.tolerance()/away.Length()))) > 0) {
			return true
		}
	}
	return false
}

// touchingConstraints draws those that meet the set in one place.
func (p *painting) touchingConstraints() {
	// More lines than these would hide the corner, and more names than those could not be told apart.
	const mostDrawn, mostNamed = 12, 4
	touching := p.touching()
	for some := range slices.Chunk(touching, 1+len(touching)/mostDrawn) {
		alone := p.outlineAlone(some[0])
		for _, stretch := range alone.stretches() {
			p.line(figure.Dashed, figure.Quiet, stretch, "only touches the set")
		}
		if len(touching) <= mostNamed {
			p.nameAside(alone, some[0])
		}
	}
}

// nameAside labels a constraint where it is well away from the set and from the window's side.
func (p *painting) nameAside(alone polygon, index int) {
	const places, clearOfEdge = 16, 0.93
	room, middle := p.window.Grown(clearOfEdge), figure.Around(p.region.points()...).Centre()
	best, farthest, way := nowhere, 0.0, nowhere
	for i, c := range alone {
		for k := 0; k < places && c.owner == index; k++ {
			at := c.Plus(alone.along(i).Times(float64(k) / places))
			if distance := at.Minus(middle).Length(); room.Contains(at) && distance > farthest {
				best, farthest, way = at, distance, alone.along(i)
			}
		}
	}
	if best.Finite() {
		p.caption(best, way, outside, p.labelOf(index, 0))
	}
}
