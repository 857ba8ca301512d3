package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/explain"
)

// These layers show what the method does at one moment.

func (p *painting) levelCurves(f func([]float64) float64, name string) {
	if f == nil || !p.isPlane() || !p.shows(Levels) {
		return
	}
	p.levelsOf(f, name)
}

func (p *painting) stepsAhead(m Moment) {
	if p.shows(Ahead) {
		ahead := sampled(p.Run, m.Step.Index, p.Run.Last())
		p.line(figure.Line, figure.Faint, p.images(p.positions(ahead)), "to come")
	}
}

// extraInks are taken in turn by the legs of a step, and by ellipses after the first.
var extraInks = []figure.Ink{figure.Direction, figure.Optimum, figure.Accent, figure.Good}

// trail draws the steps so far, and the legs of the latest.
func (p *painting) trail(m Moment) {
	if !p.shows(Trail) {
		return
	}
	p.track(p.images(p.positions(m.Past())), figure.Trail, "trail")
	for i, leg := range m.Scene.Legs {
		kind := figure.Dashed
		if len(leg.Points) == 2 {
			kind = figure.Arrow
		}
		// The legs start at the second ink, since the first is that of the Newton step.
		ink := extraInks[(i+1)%len(extraInks)]
		p.line(kind, ink, p.images(p.projectAll(leg.Points)), leg.Label)
	}
}

// track joins iterates, and marks those that are far enough apart to be told apart.
func (p *painting) track(points []point, ink figure.Ink, legend string) {
	const leastDots = 6
	p.line(figure.Line, ink, points, legend)
	var stops []point
	for i := 1; i < len(points); i++ {
		from, to := points[i-1], points[i]
		if to.Minus(from).Length() > leastDots*p.dot && p.window.Contains(from) {
			stops = append(stops, from)
		}
	}
	p.figure.Add(figure.Shape{Kind: figure.Marker, Ink: ink, Points: stops, Text: "•"})
}

// ellipses draws the method's own ellipse on top of any others.
func (p *painting) ellipses(m Moment) {
	if !p.shows(Ellipse) {
		return
	}
	for i, e := range slices.Backward(m.Scene.Ellipsoids) {
		kind, ink := figure.Line, figure.Ellipse
		if i > 0 {
			kind, ink = figure.Dashed, extraInks[(i-1)%len(extraInks)]
		}
		p.ellipse(e, kind, ink, ellipseLegend(e))
	}
}

func (p *painting) ellipse(e explain.Ellipsoid, kind figure.Kind, ink figure.Ink, legend string) {
	p.line(kind, ink, ovalOf(e, p.Pair).seenIn(p.sight()), legend)
}

func ellipseLegend(e explain.Ellipsoid) string { return e.Label + ": " + e.Promise }

var targetGlyphs = []string{"◇", "△", "□"}

// newtonStep draws the next step and the points that the method aims at.
func (p *painting) newtonStep(m Moment) {
	// Within these many dots, an arrow or a marker would only blur the iterate.
	const shortestArrow, nearestTarget = 3, 4
	if !p.shows(Direction) {
		return
	}
	here := p.place(m.Step.X)
	if m.Scene.Direction != nil {
		tip := p.image(p.project(m.Step.X).Plus(p.project(m.Scene.Direction)))
		if tip.Minus(here).Length() > shortestArrow*p.dot {
			p.line(figure.Arrow, figure.Direction, []point{here, tip}, "Newton step")
		}
	}
	for i, target := range m.Scene.Marks {
		at := p.place(target.X)
		if at.Minus(here).Length() > nearestTarget*p.dot {
			p.markAt(at, targetGlyphs[i%len(targetGlyphs)], figure.Target, target.Label)
		}
	}
}

// ray shows the certificate of an unbounded problem, once the run has found it.
func (p *painting) ray(m Moment) {
	// The ray is drawn well past the window, and cut where there is still room for its head.
	const overshoot, clearOfEdge = 4, 0.9
	end := p.Run.Outcome
	if end == nil || end.Ray == nil || m.Step.Index != end.Steps {
		return
	}
	from, way := p.project(end.X), p.project(end.Ray)
	if !(way.Length() > 0) {
		return
	}
	length := overshoot * (p.window.Extent().Length() + from.Minus(p.origin).Length())
	far := from.Plus(way.Times(length / way.Length()))
	a, b, seen := p.window.Grown(clearOfEdge).Clip(p.image(from), p.image(far))
	if seen {
		p.line(figure.Arrow, figure.Bad, []point{a, b}, "ray: better for ever")
	}
}
