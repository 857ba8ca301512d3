package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

// graph pictures a problem in one variable: the function being minimised, and
// the parabola that Newton's method takes it for.
func (s *Sheet) graph(m Moment, view View, size figure.Size) Picture {
	function, name := m.Scene.Function, m.Scene.FunctionName
	if operator := s.problem().Operator; operator != nil {
		function, name = func(x []float64) float64 {
			value, _ := operator.Along(x, nil)
			return value[0]
		}, "S"
	} else if function == nil {
		function, name = s.problem().Objective.At, "objective"
	}
	on := func(x float64) point { return point{X: x, Y: function([]float64{x})} }
	from, to, zoom := s.graphRange(m, view)
	curve := make([]point, int(size.Width)+1)
	for i := range curve {
		curve[i] = on(from + (to-from)*float64(i)/float64(len(curve)-1))
	}
	here := on(m.Step.X[0])
	model := parabola(m, here)
	window := graphWindow(from, to, curve, here, model)
	d := s.begin(shot{lens: plain, window: window, dot: (to - from) / size.Width, note: magnification(zoom),
		xLabel: s.problem().Variables[0], yLabel: name}, view, size)
	floor := window.Min.Y + 0.03*window.Extent().Y
	d.interval(curve)
	if model != nil && d.shows(Direction) {
		bowl := make([]point, len(curve))
		for i := range bowl {
			bowl[i] = model(curve[i].X)
		}
		d.line(figure.Dashed, figure.Direction, bowl, "quadratic model")
		d.line(figure.Arrow, figure.Direction, []point{here, model(here.X + m.Scene.Direction[0])}, "Newton step")
	}
	d.line(figure.Line, figure.Boundary, curve, name)
	if m.Scene.Ellipsoids != nil && d.shows(Ellipse) {
		e := m.Scene.Ellipsoids[0]
		centre, radius := e.Centre[0], linalg.Norm(e.Row(0))
		d.line(figure.Line, figure.Ellipse, figure.Oval(point{X: centre, Y: floor}, point{X: radius}, point{Y: floor - window.Min.Y}.Times(0.6)),
			e.Label+": "+e.Promise)
	}
	mark := func(p point, glyph string, ink figure.Ink, legend string) {
		if !p.Finite() {
			p.Y = floor
		}
		if window.Contains(p) {
			d.figure.Add(figure.Mark(p, glyph, ink, legend))
		}
	}
	for _, step := range sampled(s.Run, 0, m.Step.Index-1) {
		if d.shows(Trail) {
			mark(on(step.X[0]), "•", figure.Trail, "trail")
		}
	}
	if best := s.Run.Landmarks.Optimum; best != nil && d.shows(Optimum) {
		mark(on(best[0]), "★", figure.Optimum, "optimum")
	}
	mark(here, "●", figure.Iterate, "iterate")
	return Picture{d.figure, func(v point) point { return point{X: v.X, Y: v.X} }}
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

func (s *Sheet) graphRange(m Moment, view View) (from, to float64, zoom int) {
	x, keys := m.Step.X[0], append(s.keyPoints(), s.nearestEnds()...)
	first := scene.Of(s.Run.Steps[0])
	if first.Direction != nil && len(s.problem().Constraints) == 0 {
		keys = append(keys, s.project(linalg.Along(s.Run.Steps[0].X, 1, first.Direction)))
	}
	if first.Ellipsoids != nil && view.Layers[Ellipse] {
		reach := oval{s.project(s.Run.Steps[0].X), s.project(first.Ellipsoids[0].Row(0)[:1]), point{}}.box()
		keys = append(keys, reach.Min, reach.Max)
	}
	whole := figure.Around(keys...).Fitted(figure.Size{Width: 1, Height: 1})
	whole = whole.Scaled(whole.Centre(), 1.35)
	about, subject := s.project(goal(s.Run)), []point{{X: x, Y: x}}
	if view.Camera != Whole {
		if zoom = min(0, zoomToFit(whole, whole.Centre(), subject)); zoom == 0 && about.Finite() && m.Scene.Ellipsoids != nil && m.Step.Index > 0 {
			radius := linalg.Norm(m.Scene.Ellipsoids[0].Row(0))
			zoom = max(0, zoomToFit(whole, about, []point{{X: x - radius, Y: x - radius}, {X: x + radius, Y: x + radius}}))
		}
	}
	if zoom += view.Zoom; zoom < 0 || !about.Finite() {
		about = whole.Centre()
	}
	whole = whole.Scaled(about, math.Exp2(-float64(min(zoom, deepest))))
	return whole.Min.X, whole.Max.X, zoom
}

// nearestEnds returns where the linear constraints of a single variable bind.
func (s *Sheet) nearestEnds() []point {
	ends := s.nearestPoints()
	for i, p := range ends {
		ends[i].Y = p.X
	}
	return ends
}

// graphWindow leaves out the highest values, which near a boundary are endless.
func graphWindow(from, to float64, curve []point, here point, model func(float64) point) figure.Rect {
	var heights []float64
	for _, p := range curve {
		if p.Finite() {
			heights = append(heights, p.Y)
		}
	}
	points := []point{here}
	if slices.Sort(heights); heights != nil {
		points = append(points, point{Y: heights[0]}, point{Y: heights[len(heights)*93/100]})
	}
	for i := 0; model != nil && i < len(curve); i++ {
		points = append(points, point{Y: min(here.Y, model(curve[i].X).Y)})
	}
	box := figure.Around(points...)
	margin := max(box.Extent().Y, 1e-9*math.Abs(box.Max.Y), 1e-200)
	if box.Extent().Y == 0 {
		margin = max(1, margin)
	}
	return figure.Rect{Min: point{X: from, Y: box.Min.Y - 0.16*margin}, Max: point{X: to, Y: box.Max.Y + 0.12*margin}}
}

// interval shades the feasible part of the axis and draws its ends.
func (d *painting) interval(curve []point) {
	inside := slices.DeleteFunc(slices.Clone(curve), func(p point) bool { return d.problem().CheckStart([]float64{p.X}) != nil })
	if !d.shows(Set) || len(inside) == 0 || len(inside) == len(curve) {
		return
	}
	box := figure.Rect{Min: point{X: inside[0].X, Y: d.window.Min.Y}, Max: point{X: inside[len(inside)-1].X, Y: d.window.Max.Y}}
	d.figure.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: box.Corners()})
	for _, x := range []float64{box.Min.X, box.Max.X} {
		if x != curve[0].X && x != curve[len(curve)-1].X {
			d.line(figure.Dotted, figure.Quiet, []point{{X: x, Y: box.Min.Y}, {X: x, Y: box.Max.Y}}, "end of the domain")
		}
	}
}
