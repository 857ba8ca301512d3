package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// These layers show the problem: its feasible set, and what is fixed in it.

// tolerance is how far a curve may stray, which at a third of the medium's finest detail does not show.
func (p *painting) tolerance() float64 { return p.dot * p.size.Finest() / 3 }

func (p *painting) sight() sight { return sight{p.lens, p.window, p.tolerance()} }

// findRegion finds the feasible set in the window, with x as a hint, and shades it.
func (p *painting) findRegion(x []float64) {
	hints := append(p.images(p.keyPoints()), p.place(x))
	p.region = p.feasible(p.sight(), hints)
	// Without constraints, only the edge of the objective's domain makes a set worth showing.
	isRestricted := p.problem().Constraints != nil || slices.ContainsFunc(p.region, corner.isOwned)
	if p.shows(Set) && isRestricted {
		p.area(p.region.points(), figure.Region)
	}
}

func (p *painting) boundary() {
	if !p.shows(Set) {
		return
	}
	if p.isPlane() {
		p.touchingConstraints()
		p.edges(p.region, figure.Boundary, "")
		p.loneConstraints()
	} else {
		p.edges(p.region, figure.Boundary, "shadow of the set")
	}
	if ball := p.Run.Landmarks.Ball; ball != nil {
		circle := oval{p.project(ball.Centre), point{X: ball.Radius}, point{Y: ball.Radius}}
		p.line(figure.Dashed, figure.Quiet, circle.seenIn(p.sight()), "added ball")
	}
}

// edges draws those of an outline that belong to constraints.
func (p *painting) edges(outline polygon, ink figure.Ink, legend string) {
	for _, stretch := range outline.stretches() {
		p.line(figure.Line, ink, stretch, legend)
	}
}

// loneConstraints draws what the region's outline cannot show: the equalities, and
// every constraint of an empty set.
func (p *painting) loneConstraints() {
	// Of a set with more constraints than these, only those in the proof are drawn, and no more than these.
	const most = 100
	constraints := p.problem().Constraints
	isEmpty := len(p.region) == 0 && p.Run.Landmarks.Path == nil && !p.IsRough()
	drawn := 0
	for i, c := range constraints {
		explains := isEmpty && (len(constraints) <= most || p.isContradicted(i))
		if !c.Equality && !explains || drawn == most {
			continue
		}
		drawn++
		ink, legend := figure.Boundary, ""
		if p.isContradicted(i) {
			ink, legend = figure.Bad, "cannot all hold"
		}
		alone := p.outlineAlone(i)
		p.edges(alone, ink, legend)
		p.nameEdgesOf(alone, inside, nil)
	}
}

// outlineAlone returns the part of the window that one constraint allows.
func (p *painting) outlineAlone(index int) polygon {
	c := p.problem().Constraints[index]
	if isCurved(c) {
		return traced(ownedBy(index, p.onPlane(p.lens, c.Slack)), p.window, p.tolerance(), p.region.points())
	}
	h, _ := p.halfPlane(*c.Linear)
	return polygonOf(p.window.Corners(), unowned).cut(p.seen(h), index)
}

// isContradicted reports whether a constraint takes part in the proof that the set is empty.
func (p *painting) isContradicted(index int) bool {
	// An interior method leaves a trace of weight on the other constraints too.
	const trace = 1e-6
	end := p.Run.Outcome
	return end != nil && end.Weights != nil && math.Abs(end.Weights[index]) > trace
}

// placing is where a label stands beside an outline, as a multiple of the outward normal.
type placing float64

const outside, inside placing = 1, -1

func (p *painting) nameEdges() {
	if p.shows(Set) {
		p.nameEdgesOf(p.region, outside, p.repeats())
	}
}

// nameEdgesOf labels each constraint half way along its part of the outline.
func (p *painting) nameEdgesOf(outline polygon, where placing, repeats map[int]int) {
	// On a part of fewer dots, a label could not be told from its neighbours'.
	const leastLength = 14
	constraints := p.problem().Constraints
	outline = outline.fromAChange()
	lengths, walked := outline.lengths(), map[int]float64{}
	for i, c := range outline {
		isConstraint := c.isOwned() && c.owner < len(constraints)
		if !isConstraint || lengths[c.owner] < leastLength*p.dot {
			continue
		}
		edge := outline.along(i)
		length := edge.Length()
		toMiddle := lengths[c.owner]/2 - walked[c.owner]
		walked[c.owner] += length
		if toMiddle < 0 || toMiddle >= length {
			continue
		}
		p.caption(c.Plus(edge.Times(toMiddle/length)), edge, where, p.labelOf(c.owner, repeats[c.owner]))
	}
}

// labelOf names a constraint, and says how many times its edge has been given.
func (p *painting) labelOf(index, repeats int) string {
	label := words.Compact(p.problem().Constraints[index].Label)
	if repeats > 0 {
		label += " (×" + words.Grouped(1+repeats) + ")"
	}
	return label
}

// caption writes beside a point of an edge that runs some way.
func (p *painting) caption(at, way point, where placing, text string) {
	aside := point{X: way.Y, Y: -way.X}.Times(float64(where) * p.dot / way.Length())
	p.figure.Add(figure.Shape{Kind: figure.Caption, Ink: figure.Quiet, Points: []point{at, at.Plus(aside)}, Text: text})
}

func (p *painting) centralPath() {
	if !p.shows(Path) {
		return
	}
	path := p.projectAll(p.Run.Landmarks.Path)
	if p.size.Finest() < 1 {
		path = spline(path)
	}
	p.line(figure.Dotted, figure.Path, p.images(path), "central path")
}

func (p *painting) landmarks() {
	if p.shows(Centre) {
		p.mark(p.Run.Landmarks.Centre, "+", figure.Path, "centre")
	}
	if p.shows(Optimum) {
		p.mark(p.Run.Landmarks.Optimum, "★", figure.Optimum, "optimum")
	}
}
