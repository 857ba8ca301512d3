package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// These layers show a monotone operator S of two variables.

// operatorAt returns S at a point of the plane, or nowhere if that is skipped.
func (s *Sheet) operatorAt(at point) point {
	if s.skips() {
		return nowhere
	}
	x := make([]float64, 2)
	x[s.Pair[0]], x[s.Pair[1]] = at.X, at.Y
	value, _ := s.problem().Operator.Along(x, nil)
	return s.project(value)
}

// operator draws the direction of −S, and where each of its components vanishes.
func (p *painting) operator() {
	if p.problem().Operator == nil || !p.isPlane() || !p.shows(Levels) {
		return
	}
	p.operatorArrows()
	like := figure.Shape{Kind: figure.Dotted, Ink: figure.Bound, Legend: "a component of S is 0"}
	p.slowCurves(like, func() [][]point {
		return append(p.zeroCurves(point{X: 1}), p.zeroCurves(point{Y: 1})...)
	})
}

func (p *painting) operatorArrows() {
	// The arrows are a whole number of a terminal's rows apart, so that they line up.
	const dotsPerRow, mostAcross = 4, 11
	rowsApart := math.Ceil(min(p.size.Width, p.size.Height) / (dotsPerRow * mostAcross))
	spacing := dotsPerRow * rowsApart * p.dot
	for x := p.window.Min.X + spacing/2; x < p.window.Max.X; x += spacing {
		for y := p.window.Min.Y + spacing/2; y < p.window.Max.Y; y += spacing {
			at := point{X: x, Y: y}
			// The lens maps points, so the vector −S is set off from the lens's origin.
			pull := p.image(p.origin.Minus(p.operatorAt(p.source(at))))
			if pull.Finite() && pull.Length() > 0 && p.region.holds(at) {
				p.figure.Add(figure.Mark(at, compass(pull), figure.Quiet, "direction of −S"))
			}
		}
	}
}

// zeroCurves returns where the component of S along an axis vanishes inside the set.
func (p *painting) zeroCurves(axis point) [][]point {
	inSet := func(v point) float64 {
		if !p.region.holds(v) {
			return math.NaN()
		}
		return inner(axis, p.operatorAt(p.source(v)))
	}
	return p.sample(inSet).contour(0)
}

// plainSteps follows x ← x − h·S(x) from near a solution inside the set, for
// contrast: on a game it spirals outwards.
func (p *painting) plainSteps() {
	const (
		// The solution counts as a root if S there is below this share of S at the centre.
		vanishing = 1e-6
		// The walk starts this share of the way from the solution to the centre, and
		// a step at the centre would be this share of that way long.
		start, stride = 0.4, 0.35
		mostPoints    = 60
	)
	marks := p.Run.Landmarks
	if p.problem().Operator == nil || !p.isPlane() || marks.Optimum == nil || p.magnified || !p.shows(Direction) {
		return
	}
	solution, centre := p.project(marks.Optimum), p.project(marks.Centre)
	atCentre := p.operatorAt(centre).Length()
	isRoot := p.operatorAt(solution).Length() < vanishing*atCentre
	h := stride * centre.Minus(solution).Length() / atCentre
	if !isRoot || !linalg.Finite(h) {
		return
	}
	at := solution.Towards(centre, start)
	walk := []point{at}
	for len(walk) < mostPoints && p.region.holds(p.image(at)) {
		at = at.Minus(p.operatorAt(at).Times(h))
		walk = append(walk, at)
	}
	p.line(figure.Arrow, figure.Bad, p.images(walk), "plain steps along −S")
}
