package picture

import (
	"context"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
)

// Shadow is the projection of a feasible set on two variables.
type Shadow struct {
	corners []point
	// rim has the corners, and between those of a curved part some points that round it.
	rim []point
	// shortfall estimates how far the true outline lies beyond the corners' polygon.
	shortfall float64
	// box is where an unbounded shadow was cut off.
	box figure.Rect
	// space takes the place of the corners on a solid sheet.
	space *space
}

// Caster returns the computation of the sheet's shadow, which takes dozens of
// solves and may run on any goroutine. It returns nil if no shadow is needed.
func (s *Sheet) Caster() func(context.Context) *Shadow {
	// The box is a little larger than the search for a bounded set, so that it does not pass for one.
	const reach = searchReach + 1
	if s.Solid {
		return s.spaceCaster()
	}
	if len(s.problem().Variables) <= 2 || s.Shadow != nil {
		return nil
	}
	box, pair := s.keySquare().Grown(reach), s.Pair
	problem := boxed(*s.problem(), pair, box)
	return func(ctx context.Context) *Shadow {
		return castShadow(box, func(direction point) (point, bool) { return farthest(ctx, problem, pair, direction) })
	}
}

// boxed returns a problem with two of its variables confined to a box.
func boxed(p algorithms.Problem, pair [2]int, box figure.Rect) algorithms.Problem {
	bound := func(variable int, coefficient, constant float64) algorithms.Constraint {
		terms := []algorithms.Term{{Index: variable, Coefficient: coefficient}}
		return algorithms.Constraint{Linear: &algorithms.Affine{Terms: terms, Constant: constant}}
	}
	p.Start = nil
	p.Constraints = append(slices.Clone(p.Constraints),
		bound(pair[0], 1, -box.Min.X),
		bound(pair[0], -1, box.Max.X),
		bound(pair[1], 1, -box.Min.Y),
		bound(pair[1], -1, box.Max.Y),
	)
	return p
}

// farthest solves for the point of a problem's shadow that lies farthest in a direction.
func farthest(ctx context.Context, p algorithms.Problem, pair [2]int, direction point) (point, bool) {
	cost := direction.Times(-1 / direction.Length())
	terms := []algorithms.Term{{Index: pair[0], Coefficient: cost.X}, {Index: pair[1], Coefficient: cost.Y}}
	p.Objective = algorithms.Objective{Linear: algorithms.Affine{Terms: terms}}
	config, _ := algorithms.ParseConfig("mehrotra:start=scaled")
	run := algorithms.Run{Problem: &p, Config: config, Tolerance: shadowAccuracy, Unchecked: true}
	end := run.Solve(ctx)
	solved := end.Status == algorithms.Optimal || end.Status == algorithms.Inaccurate
	if !solved || end.X == nil {
		return point{}, false
	}
	return point{X: end.X[pair[0]], Y: end.X[pair[1]]}, true
}

const (
	// shadowAccuracy is the tolerance of each solve. A length below this share of the box counts as zero.
	shadowAccuracy = 1e-9
	// shadowSolves bounds the work. A polygon takes one solve to find each corner, and one to confirm each edge.
	shadowSolves = 72
)

// shadowEdge is an edge of a shadow in the making, with an estimate of how far the true outline lies beyond it.
type shadowEdge struct {
	// from is the point that lies farthest in the direction outward.
	from, outward point
	shortfall     float64
}

// firstDirections go round anticlockwise. They are askew, since a whole edge often lies farthest along an axis.
var firstDirections = []point{{X: 1, Y: 0.1}, {X: -0.1, Y: 1}, {X: -1, Y: -0.1}, {X: 0.1, Y: -1}}

// castShadow pushes the worst edge outwards until every edge is a true one. The shadow
// is empty if a first corner cannot be found.
func castShadow(box figure.Rect, farthest func(direction point) (point, bool)) *Shadow {
	diagonal := box.Extent().Length()
	var edges []shadowEdge
	for _, direction := range firstDirections {
		p, found := farthest(direction)
		if !found {
			return &Shadow{}
		}
		edges = append(edges, shadowEdge{p, direction, diagonal})
	}
	shadow, negligible := &Shadow{box: box}, shadowAccuracy*diagonal
	for range shadowSolves {
		worst := worstEdge(edges)
		shadow.shortfall = max(edges[worst].shortfall, negligible)
		if shadow.shortfall == negligible {
			break
		}
		edges[worst].shortfall = 0
		a, b := edges[worst].from, edges[(worst+1)%len(edges)].from
		outward := point{X: b.Y - a.Y, Y: a.X - b.X}
		if outward.Length() <= negligible {
			continue
		}
		p, found := farthest(outward)
		gain := inner(p.Minus(a), outward) / outward.Length()
		if found && gain > negligible {
			edges[worst].shortfall = gain / 2
			edges = slices.Insert(edges, worst+1, shadowEdge{p, outward, gain / 2})
		}
	}
	// Two solves that end at one corner may differ by many times their tolerance.
	const sameCorner = 100
	var corners, rim []point
	for i, e := range edges {
		corners = append(corners, e.from)
		rim = append(rim, e.arcTo(edges[(i+1)%len(edges)])...)
	}
	shadow.corners, shadow.rim = distinct(corners, sameCorner*negligible), distinct(rim, sameCorner*negligible)
	return shadow
}

func worstEdge(edges []shadowEdge) int {
	worst := 0
	for i, e := range edges {
		if e.shortfall > edges[worst].shortfall {
			worst = i
		}
	}
	return worst
}

// arcTo returns the edge's first corner, and then the parabola that has the shadow's tangents at both its
// ends. That is left out for a true edge, and where the tangents meet too far out for the shadow to be smooth.
func (e shadowEdge) arcTo(next shadowEdge) []point {
	arc := []point{e.from}
	chord, tangent := next.from.Minus(e.from), point{X: -e.outward.Y, Y: e.outward.X}
	toApex := tangent.Times(inner(chord, next.outward) / inner(tangent, next.outward))
	height := toApex.Cross(chord) / chord.Length()
	for k := 1; k < piecesOfAnArc && height > 0 && height <= 2*e.shortfall; k++ {
		arc = append(arc, onParabola(e.from, e.from.Plus(toApex), next.from, float64(k)/piecesOfAnArc))
	}
	return arc
}

// distinct leaves out each corner that is within a distance of the one before it, or of the first.
func distinct(corners []point, distance float64) []point {
	kept := corners[:1:1]
	for _, c := range corners[1:] {
		if c.Minus(kept[len(kept)-1]).Length() > distance && c.Minus(kept[0]).Length() > distance {
			kept = append(kept, c)
		}
	}
	return kept
}

// outline returns the shadow as a lens shows it, with an owner for the edges that are not the box's.
// It is nil while the shadow is unknown, and where it is too coarse for the window.
func (s *Shadow) outline(in sight, owner int) polygon {
	// A shadow may be off by this share of the window, or about two dots, since a rough one is better than none.
	const leeway = 0.01
	if s == nil || len(s.corners) < 2 || s.shortfall > leeway*in.window.Extent().X*in.unit() {
		return nil
	}
	corners := s.corners
	if s.shortfall > in.tolerance*in.unit() {
		corners = s.rim
	}
	edges := polygonOf(in.images(corners), owner)
	for i, from := range corners {
		if !edges[i].Finite() {
			return nil
		}
		to := corners[(i+1)%len(corners)]
		if s.isCutOff(from.Towards(to, 0.5)) {
			edges[i].owner = unowned
		}
	}
	return edges
}

// isCutOff reports whether a point of the shadow lies on its box.
func (s *Shadow) isCutOff(p point) bool {
	const clearOfEdge = 0.999
	return !s.box.Grown(clearOfEdge).Contains(p)
}
