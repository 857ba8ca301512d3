package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// A problem in one variable is pictured as a graph. The sheet's pair is that variable twice,
// so that it projects x to (x, x), and the cameras' geometry serves for the range of x too.

// graph pictures the function being minimised, and the parabola that Newton's method takes it for.
func (s *Sheet) graph(m Moment, view View, size figure.Size) Picture {
	function, name := s.graphed(m)
	on := func(x float64) point {
		if s.isStopped() {
			return point{X: x, Y: math.NaN()}
		}
		return point{X: x, Y: function([]float64{x})}
	}
	from, to, zoom := s.graphRange(m, view)
	coarse, curve := s.graphCurves(on, from, to, size)
	here := on(m.Step.X[0])
	model := parabola(m, here)
	window := graphWindow(from, to, coarse, here, model)
	chosen := shot{lens: identity, window: window, note: zoomNote(zoom), xLabel: s.problem().Variables[0], yLabel: name}

	p := s.begin(chosen, view, size)
	p.feasibleInterval(here.X)
	if model != nil && p.shows(Direction) {
		bottom := model(here.X + m.Scene.Direction[0])
		p.line(figure.Dashed, figure.Direction, resampled(curve, model), "quadratic model")
		p.line(figure.Arrow, figure.Direction, []point{here, bottom}, "Newton step")
	}
	p.line(figure.Line, figure.Boundary, curve, name)
	if m.Scene.Ellipsoids != nil && p.shows(Ellipse) {
		p.dikinInterval(m.Scene.Ellipsoids[0])
	}
	if p.shows(Trail) {
		p.graphTrail(m, on, curve)
	}
	if best := s.Run.Landmarks.Optimum; best != nil && p.shows(Optimum) {
		p.markOnGraph(on(best[0]), "★", figure.Optimum, "optimum")
	}
	p.markOnGraph(here, "●", figure.Iterate, "iterate")
	return Picture{p.figure, func(v point) point { return diagonal(v.X) }}
}

// graphCurves returns the curve that decides the window, and the one to draw. A draft has the first for both.
func (s *Sheet) graphCurves(on func(x float64) point, from, to float64, size figure.Size) (coarse, fine []point) {
	const draftPieces = 40
	inPieces := func(pieces int) []point {
		curve := make([]point, pieces+1)
		for i := range curve {
			curve[i] = on(from + (to-from)*float64(i)/float64(pieces))
		}
		return curve
	}
	if s.IsHeavy() {
		coarse = inPieces(draftPieces)
	} else {
		coarse = inPieces(int(size.Width))
	}
	switch {
	case s.skips(), !s.IsHeavy() && size.Finest() == 1:
		return coarse, coarse
	case s.recall().weight == dear:
		return coarse, inPieces(int(size.Width))
	}
	return coarse, inPieces(int(size.Width / size.Finest()))
}

// graphTrail marks the earlier iterates. For a heavy problem their heights are read off the curve.
func (p *painting) graphTrail(m Moment, on func(x float64) point, curve []point) {
	for _, step := range sampled(p.Run, 0, m.Step.Index-1) {
		x := step.X[0]
		next, _ := slices.BinarySearchFunc(curve, x, func(at point, x float64) int { return cmp.Compare(at.X, x) })
		if !p.IsHeavy() {
			p.markOnGraph(on(x), "•", figure.Trail, "trail")
		} else if next > 0 && next < len(curve) {
			a, b := curve[next-1], curve[next]
			p.markAt(a.Towards(b, (x-a.X)/(b.X-a.X)), "•", figure.Trail, "trail")
		}
	}
}

func diagonal(x float64) point { return point{X: x, Y: x} }

// graphed returns the function whose graph is shown, and its name.
func (s *Sheet) graphed(m Moment) (func([]float64) float64, string) {
	if operator := s.problem().Operator; operator != nil {
		only := func(x []float64) float64 {
			value, _ := operator.Along(x, nil)
			return value[0]
		}
		return only, "S"
	}
	if m.Scene.Function == nil {
		return s.problem().Objective.At, "objective"
	}
	return m.Scene.Function, m.Scene.FunctionName
}

// resampled returns another graph at the same values of x as a curve.
func resampled(curve []point, graph func(x float64) point) []point {
	points := make([]point, len(curve))
	for i, p := range curve {
		points[i] = graph(p.X)
	}
	return points
}

// parabola returns the quadratic model, or nil. With r the radius of the Dikin
// interval and e the Newton step, its curvature is 1/r² and its slope −e/r².
func parabola(m Moment, here point) func(x float64) point {
	if m.Scene.Function == nil || m.Scene.Direction == nil || m.Scene.Ellipsoids == nil {
		return nil
	}
	e, r := m.Scene.Direction[0], m.Scene.ModelRadius
	return func(x float64) point {
		h := (x - here.X) / r
		return point{X: x, Y: here.Y + h*(h/2-e/r)}
	}
}

// graphRange returns the range of x, and its zoom.
func (s *Sheet) graphRange(m Moment, view View) (from, to float64, zoom int) {
	whole, about := s.wholeGraph(view), s.project(goal(s.Run))
	zoom = view.Zoom
	if view.Camera != Whole {
		zoom += graphZoom(m, whole, about)
	}
	if zoom < 0 || !about.Finite() {
		about = whole.Centre()
	}
	shown := whole.Scaled(about, shrinkage(min(zoom, deepestZoom)))
	return shown.Min.X, shown.Max.X, zoom
}

// wholeGraph holds the key points and the ends of the feasible interval. Without constraints it also
// holds the first Newton step, and the first Dikin interval if the user has asked for that layer.
func (s *Sheet) wholeGraph(view View) figure.Rect {
	const margin = 1.35
	keys := s.keyPoints()
	for _, end := range s.constraintFeet() {
		keys = append(keys, diagonal(end.X))
	}
	first := s.start()
	start := first.Step.X[0]
	if first.Scene.Direction != nil && len(s.problem().Constraints) == 0 {
		keys = append(keys, diagonal(start+first.Scene.Direction[0]))
	}
	if first.Scene.Ellipsoids != nil && view.Layers[Ellipse] {
		radius := first.Scene.Ellipsoids[0].Row(0)[0]
		keys = append(keys, diagonal(start-radius), diagonal(start+radius))
	}
	return figure.Around(keys...).Fitted(square).Grown(margin)
}

// graphZoom steps back from an iterate outside the whole graph, and otherwise closes
// in on the goal as far as the Dikin interval stays in view.
func graphZoom(m Moment, whole figure.Rect, goal point) int {
	x := m.Step.X[0]
	outwards := zoomToFit(whole, whole.Centre(), []point{diagonal(x)})
	if outwards < 0 {
		return outwards
	}
	if !goal.Finite() || m.Scene.Ellipsoids == nil || m.Step.Index == 0 {
		return 0
	}
	radius := linalg.Norm(m.Scene.Ellipsoids[0].Row(0))
	return max(0, zoomToFit(whole, goal, []point{diagonal(x - radius), diagonal(x + radius)}))
}

// graphWindow holds the iterate, the bottom of its model, and the curve. It leaves out
// the curve's highest values, which near a boundary are endless.
func graphWindow(from, to float64, curve []point, here point, model func(float64) point) figure.Rect {
	const (
		percentShown = 93
		// The margins are shares of the span. The lower one has room for the Dikin interval.
		below, above = 0.16, 0.12
		// The span is at least this share of the values, so that rounding does not fill the picture,
		// and at least so large that it can be divided by.
		leastShare, leastSpan = 1e-9, 1e-200
	)
	var heights []float64
	for _, p := range curve {
		if p.Finite() {
			heights = append(heights, p.Y)
		}
	}
	slices.Sort(heights)
	// An iterate that has left the picture could dwarf all that is in it.
	isHere := from <= here.X && here.X <= to
	var subject []point
	if isHere {
		subject = append(subject, here)
	}
	if heights != nil {
		subject = append(subject, point{Y: heights[0]}, point{Y: heights[len(heights)*percentShown/100]})
	}
	if model != nil && isHere {
		for _, p := range resampled(curve, model) {
			subject = append(subject, point{Y: min(here.Y, p.Y)})
		}
	}
	box := figure.Around(subject...)
	span := max(box.Extent().Y, leastShare*math.Abs(box.Max.Y), leastSpan)
	if box.Extent().Y == 0 {
		span = max(1, span)
	}
	return figure.Rect{Min: point{X: from, Y: box.Min.Y - below*span}, Max: point{X: to, Y: box.Max.Y + above*span}}
}

// floor is a height just above the bottom of the window, for what has only an x.
func (p *painting) floor() float64 {
	const share = 0.03
	return p.window.Min.Y + share*p.window.Extent().Y
}

// markOnGraph marks a point, on the floor if the function has no value there.
func (p *painting) markOnGraph(at point, glyph string, ink figure.Ink, legend string) {
	p.markAt(finiteOr(at, point{X: at.X, Y: p.floor()}), glyph, ink, legend)
}

// dikinInterval draws an ellipsoid in one variable as a bracket on the floor.
func (p *painting) dikinInterval(e explain.Ellipsoid) {
	// The bracket reaches this share of the way down to the edge of the window.
	// In a low picture its ticks still reach so many dots each way.
	const depth, leastDots = 0.6, 1.8
	centre := point{X: e.Centre[0], Y: p.floor()}
	across := point{X: linalg.Norm(e.Row(0))}
	up := point{Y: max(depth*(p.floor()-p.window.Min.Y), leastDots*p.window.Extent().Y/p.size.Height)}
	p.line(figure.Line, figure.Ellipse, Bracket(centre, across, up), ellipseLegend(e))
}

// Bracket is a line from centre − across to centre + across, with a tick at each end and a short one in the middle.
func Bracket(centre, across, up figure.Point) []figure.Point {
	tick := func(at, half point) []point { return []point{at, at.Plus(half), at.Minus(half), at} }
	return slices.Concat(tick(centre.Minus(across), up), tick(centre, up.Times(0.5)), tick(centre.Plus(across), up))
}
