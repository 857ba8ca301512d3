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
	// mistake bounds how far the true outline lies beyond the corners' polygon.
	mistake float64
	// box is where an unbounded shadow was cut off.
	box figure.Rect
}

const shadowSolves = 72

// Caster returns the computation of the sheet's shadow, which takes dozens of
// solves and may run on any goroutine. It returns nil if no shadow is needed.
func (s *Sheet) Caster() func(context.Context) *Shadow {
	if len(s.problem().Variables) <= 2 || s.Shadow != nil {
		return nil
	}
	problem, pair := *s.problem(), s.Pair
	near := s.interest()
	box := near.Scaled(near.Centre(), 12)
	problem.Constraints = slices.Clone(problem.Constraints)
	for _, side := range [][3]float64{{0, 1, -box.Min.X}, {0, -1, box.Max.X}, {1, 1, -box.Min.Y}, {1, -1, box.Max.Y}} {
		bound := algorithms.Affine{Terms: []algorithms.Term{{Index: pair[int(side[0])], Coefficient: side[1]}}, Constant: side[2]}
		problem.Constraints = append(problem.Constraints, algorithms.Constraint{Linear: &bound})
	}
	config, _ := algorithms.ParseConfig("mehrotra:start=scaled")
	return func(ctx context.Context) *Shadow {
		return castShadow(box, func(d point) (point, bool) {
			d = d.Times(-1 / d.Length())
			problem.Start = nil
			problem.Objective = algorithms.Objective{Linear: algorithms.Affine{Terms: []algorithms.Term{{Index: pair[0], Coefficient: d.X},
				{Index: pair[1], Coefficient: d.Y}}}}
			end := (&algorithms.Run{Problem: &problem, Config: config, Tolerance: 1e-9, Unchecked: true}).Solve(ctx)
			if end.Status != algorithms.Optimal && end.Status != algorithms.Inaccurate || end.X == nil {
				return point{}, false
			}
			return point{X: end.X[pair[0]], Y: end.X[pair[1]]}, true
		})
	}
}

// castShadow pushes the worst edge outwards until every edge is a true one.
func castShadow(box figure.Rect, farthest func(direction point) (point, bool)) *Shadow {
	type edge struct {
		from  point
		doubt float64
	}
	var edges []edge
	for _, d := range []point{{X: 1, Y: 0.1}, {X: -0.1, Y: 1}, {X: -1, Y: -0.1}, {X: 0.1, Y: -1}} {
		p, ok := farthest(d)
		if !ok {
			return &Shadow{}
		}
		edges = append(edges, edge{p, box.Extent().Length()})
	}
	shadow, exact := &Shadow{box: box}, 1e-9*box.Extent().Length()
	for range shadowSolves {
		worst := 0
		for i, e := range edges {
			if e.doubt > edges[worst].doubt {
				worst = i
			}
		}
		if shadow.mistake = max(edges[worst].doubt, exact); shadow.mistake == exact {
			break
		}
		a, b := edges[worst].from, edges[(worst+1)%len(edges)].from
		outward := point{X: b.Y - a.Y, Y: a.X - b.X}
		if edges[worst].doubt = 0; outward.Length() <= exact {
			continue
		}
		p, ok := farthest(outward)
		if gain := dot(p.Minus(a), outward) / outward.Length(); ok && gain > exact {
			edges[worst].doubt = gain / 2
			edges = slices.Insert(edges, worst+1, edge{p, gain / 2})
		}
	}
	for _, e := range edges {
		if n := len(shadow.corners); n == 0 || e.from.Minus(shadow.corners[n-1]).Length() > 100*exact && e.from.Minus(shadow.corners[0]).Length() > 100*exact {
			shadow.corners = append(shadow.corners, e.from)
		}
	}
	return shadow
}

// isCutOff reports whether a point of the shadow lies on its box.
func (s *Shadow) isCutOff(p point) bool { return !s.box.Scaled(s.box.Centre(), 0.999).Contains(p) }
