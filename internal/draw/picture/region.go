package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// unnamed owns an edge that is drawn, but is no constraint's and has no label.
func (s *Sheet) unnamed() int { return len(s.problem().Constraints) }

// feasible returns the feasible set within a window of a figure. Equalities are left to be
// drawn as lines. It is empty if the set is unknown, as it may be to a draft.
func (s *Sheet) feasible(in sight, hints []point) polygon {
	// The region stops just short of the lens's horizon, which shows no real point.
	const leastDepth = 1e-9
	beforeHorizon := halfPlane{in.horizon.Times(-1), 1 - leastDepth}
	region := polygonOf(in.window.Corners(), unowned)
	if !s.isPlane() {
		return region.cut(beforeHorizon, unowned).within(s.Shadow.outline(in, s.unnamed()))
	}
	if s.isCurved() {
		region = s.curvedPart(in, hints)
	}
	return region.cut(beforeHorizon, unowned).cutBy(s.sides(in.lens))
}

// sides returns the linear inequalities as a lens shows them.
func (s *Sheet) sides(l lens) []side {
	var sides []side
	for i, c := range s.problem().Constraints {
		if c.Linear != nil && !c.Equality {
			h, _ := s.halfPlane(*c.Linear)
			sides = append(sides, side{l.seen(h), i})
		}
	}
	return sides
}

func isCurved(c algorithms.Constraint) bool { return c.Linear == nil }

// isCurved reports whether anything but linear constraints may bound the set.
func (s *Sheet) isCurved() bool {
	return s.hasDomain() || slices.ContainsFunc(s.problem().Constraints, isCurved)
}

// hasDomain reports whether the objective may be undefined outside some convex set.
func (s *Sheet) hasDomain() bool {
	objective := &s.problem().Objective
	return objective.Nonconvex == nil && objective.Blocks != nil
}

// reading is what a [gauge] says of a point.
type reading struct {
	slack float64
	owner int
}

// curvedGauge is that of the curved constraints and the objective's domain together, through a lens.
func (s *Sheet) curvedGauge(l lens) gauge {
	var curved []int
	for i, c := range s.problem().Constraints {
		if isCurved(c) {
			curved = append(curved, i)
		}
	}
	x := make([]float64, 2)
	read := func(p point) reading {
		x[s.Pair[0]], x[s.Pair[1]] = p.X, p.Y
		return s.leastSlack(curved, x)
	}
	if s.IsHeavy() {
		read = s.remembering(read)
	}
	return func(v point) (float64, int) {
		if !(l.depth(v) > 0) {
			return math.NaN(), unowned
		}
		r := read(l.source(v))
		return r.slack, r.owner
	}
}

// leastSlack is that of some constraints. It is NaN outside their domains, and outside the objective's.
func (s *Sheet) leastSlack(constraints []int, x []float64) reading {
	least := reading{math.Inf(1), unowned}
	for _, i := range constraints {
		if s.skips() {
			return reading{math.NaN(), unowned}
		}
		slack := s.problem().Constraints[i].Slack(x)
		if math.IsNaN(slack) {
			return reading{slack, i}
		}
		if slack < least.slack {
			least = reading{slack, i}
		}
	}
	if least.slack > 0 && s.hasDomain() && (s.skips() || !linalg.Finite(s.problem().Objective.At(x))) {
		return reading{math.NaN(), s.unnamed()}
	}
	return least
}

// remembering makes each reading only once.
func (s *Sheet) remembering(read func(point) reading) func(point) reading {
	return func(p point) reading {
		known, isKnown := s.recall().set.readings.get(p)
		if isKnown {
			return known
		}
		before := s.skipped()
		fresh := read(p)
		if s.skipped() == before {
			s.memory.set.readings.put(p, fresh)
		}
		return fresh
	}
}

// outlineKey is all that decides an outline.
type outlineKey struct {
	sight
	anchor point
}

// curvedPart returns the part of a window that all but the linear constraints allow. For a small problem it
// does not depend on what was drawn before, so that a state looks the same however it was reached.
func (s *Sheet) curvedPart(in sight, hints []point) polygon {
	if s.IsHeavy() {
		return s.reusedPart(in, hints)
	}
	return s.tracedPart(in, hints)
}

// tracedPart traces an outline, unless just that one has been kept. It is nil if the work was cut short.
func (s *Sheet) tracedPart(in sight, hints []point) polygon {
	before, set := s.skipped(), s.curvedGauge(in.lens)
	anchor, found := anchorIn(set, in.window, hints)
	if !found {
		return nil
	}
	kept, key := &s.recall().set.outlines, outlineKey{in, anchor.point}
	outline, isKept := kept.get(key)
	if isKept {
		return outline
	}
	outline = tracedFrom(anchor, set, in.window, in.tolerance)
	if s.skipped() > before {
		return nil
	}
	kept.put(key, outline)
	return outline
}

// reusedPart takes any earlier outline that is fine enough. A new one is made wider and finer
// than it need be, so that it serves for the next steps and the next zoom.
func (s *Sheet) reusedPart(in sight, hints []point) polygon {
	const (
		wider, finer = 1.3, 2.1
		// A draft accepts an outline that is off by this share of the window.
		roughness = 0.02
	)
	best, stray := s.bestOutline(in)
	if stray <= in.tolerance {
		return best
	}
	before := s.skipped()
	fresh := s.tracedPart(sight{in.lens, in.window.Grown(wider), in.tolerance / finer}, hints)
	if s.skipped() > before && stray <= roughness*in.window.Extent().X {
		return best
	}
	return fresh.clipped(in.window)
}

// bestOutline returns the kept outline that is finest in a sight, and how far it may stray there.
func (s *Sheet) bestOutline(in sight) (best polygon, stray float64) {
	stray = math.Inf(1)
	var chosen entry[outlineKey, polygon]
	for _, kept := range s.recall().set.outlines.all() {
		// An outline with no edge on its window is the whole set.
		isWhole := !slices.ContainsFunc(kept.value, func(c corner) bool { return !c.isOwned() })
		off := kept.key.tolerance * in.magnification(kept.key.lens)
		if off < stray && (isWhole || kept.key.covers(in)) {
			chosen, stray = kept, off
		}
	}
	best = slices.Clone(chosen.value)
	for i := range best {
		best[i].point = in.transferred(chosen.key.lens, best[i].point)
	}
	return best.clipped(in.window), stray
}

// covers reports whether a sight shows all that another does.
func (in sight) covers(other sight) bool {
	isOutside := func(v figure.Point) bool { return !in.window.Contains(in.transferred(other.lens, v)) }
	return !slices.ContainsFunc(other.window.Corners(), isOutside)
}
