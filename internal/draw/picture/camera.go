package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// shot is what a camera has chosen.
type shot struct {
	lens
	window figure.Rect
	// dot is the length of one dot of the medium.
	dot            float64
	note           string
	xLabel, yLabel string
	magnified      bool
}

// deepest is how many doublings of the magnification float64 can draw.
const deepest = 40

// zoomToFit returns how often the window can be halved about a fixed point and
// still hold the subject. It is negative if the subject is outside.
func zoomToFit(whole figure.Rect, about point, subject []point) int {
	holds := func(zoom int) bool {
		window := whole.Scaled(about, math.Exp2(-float64(zoom)))
		inner := window.Scaled(window.Centre(), 0.97)
		return !slices.ContainsFunc(subject, func(p point) bool { return p.Finite() && !inner.Contains(p) })
	}
	zoom := 0
	for zoom > -200 && !holds(zoom) {
		zoom--
	}
	for zoom >= 0 && zoom < deepest && holds(zoom+1) {
		zoom++
	}
	return zoom
}

func magnification(zoom int) string {
	switch factor := math.Exp2(math.Abs(float64(zoom))); {
	case zoom > 0:
		return "zoom ×" + words.Digits(factor, 2)
	case zoom < 0:
		return "zoom ÷" + words.Digits(factor, 2)
	}
	return ""
}

// zoomed returns the whole picture magnified about a point. Where ticks would
// need too many digits, it measures from that point.
func (s *Sheet) zoomed(whole figure.Rect, about point, zoom int, size figure.Size) shot {
	names := s.problem().Variables
	view := shot{lens: plain, note: magnification(zoom), xLabel: names[s.Pair[0]], yLabel: names[s.Pair[1]], magnified: zoom > 0}
	view.window = whole.Scaled(about, math.Exp2(-float64(zoom)))
	if view.window.Extent().Y < 0.01*about.Length() {
		view.origin, view.window = about, figure.Rect{Min: view.window.Min.Minus(about), Max: view.window.Max.Minus(about)}
		view.xLabel, view.yLabel = offsetLabel(view.xLabel, about.X, view.window), offsetLabel(view.yLabel, about.Y, view.window)
	}
	view.dot = view.window.Extent().X / size.Width
	return view
}

func offsetLabel(name string, origin float64, window figure.Rect) string {
	resolution := window.Extent().Y / 100
	if math.Abs(origin) < resolution {
		return name
	}
	digits := words.Digits(math.Abs(origin), min(15, 1+int(math.Log10(math.Abs(origin)/resolution))))
	if origin < 0 {
		return name + " + " + digits
	}
	return name + " − " + digits
}

// framed is the iterate's own frame, in which its ellipse is the unit circle.
func framed(o oval, zoom int, size figure.Size) shot {
	radius := 2.6 * math.Exp2(-float64(zoom))
	window := figure.Rect{Min: point{X: -radius, Y: -radius}, Max: point{X: radius, Y: radius}}.Fitted(size)
	return shot{
		lens: o.frame(), window: window, dot: window.Extent().X / size.Width, magnified: true, xLabel: "local units",
		note: "own frame: " + words.Digits(2*o.major.Length(), 2) + " by " + words.Digits(2*o.minor.Length(), 2),
	}
}

// aim chooses the shot for a moment. Following magnifies about the goal, so that
// the picture keeps its layout, and turns to the iterate's own frame once the
// ellipse is too thin to see.
func (s *Sheet) aim(m Moment, view View, size figure.Size) shot {
	whole, here := s.whole().Fitted(size), s.project(m.Step.X)
	var ellipse oval
	if m.Scene.Ellipsoids != nil {
		ellipse = shadowOf(m.Scene.Ellipsoids[0], s.Pair)
	}
	if view.Camera == Projective && s.HasHorizon() {
		return s.projective(m, ellipse, view.Zoom, size)
	} else if view.Camera == Frame && !ellipse.isFlat() {
		return framed(ellipse, view.Zoom, size)
	} else if !here.Finite() {
		here = whole.Centre()
	}
	about := s.project(goal(s.Run))
	if view.Camera == Whole || !about.Finite() {
		about = here
	}
	zoom := 0
	if view.Camera != Whole {
		zoom = s.following(m, ellipse, whole, about)
		dot := whole.Extent().X / size.Width * math.Exp2(-float64(zoom))
		thickness, distance := ellipse.minor.Length()/dot, here.Minus(about).Length()/dot
		if view.Zoom == 0 && !ellipse.isFlat() && s.isPlane() && m.Step.Gap.Present() && (thickness < 2.5 && distance < 6 || thickness < 0.1) {
			return framed(ellipse, 0, size)
		}
	}
	if view.Zoom > 0 {
		// Magnifying by hand closes in on the iterate.
		window := whole.Scaled(about, math.Exp2(-float64(zoom)))
		whole, about = window.Scaled(here, math.Exp2(float64(zoom))), here
	}
	if zoom < 0 {
		about = whole.Centre()
	}
	return s.zoomed(whole, about, min(zoom+view.Zoom, deepest+4), size)
}

func (s *Sheet) following(m Moment, ellipse oval, whole figure.Rect, about point) int {
	subject := []point{s.project(m.Step.X)}
	if outwards := zoomToFit(whole, whole.Centre(), subject); outwards < 0 {
		return outwards
	} else if m.Scene.Ellipsoids == nil || goal(s.Run) == nil || m.Step.Index == 0 {
		return 0
	}
	subject = append(subject, ellipse.box().Min, ellipse.box().Max)
	return max(0, zoomToFit(whole, about, subject))
}

// HasHorizon reports whether the optimum can be sent to infinity.
func (s *Sheet) HasHorizon() bool {
	objective, best := s.problem().Objective, s.Run.Landmarks.Optimum
	return s.isPlane() && objective.IsLinear() && best != nil && objective.Linear.At(s.Run.Steps[0].X) > objective.Linear.At(best)
}

// projective shows (x − x₀)/(cᵀx − p*), as in §4.3.4, about the last step.
func (s *Sheet) projective(m Moment, ellipse oval, zoom int, size figure.Size) shot {
	objective, start := s.problem().Objective.Linear, s.Run.Steps[0].X
	cost, _ := s.halfPlane(objective)
	first := objective.At(start) - objective.At(s.Run.Landmarks.Optimum)
	l := lens{origin: s.project(start), right: point{X: first}, up: point{Y: first}, horizon: cost.normal}
	subject := s.positions(s.Run.Steps[max(0, m.Step.Index-1) : m.Step.Index+1])
	if !ellipse.isFlat() {
		subject = append(subject, ellipse.outline()...)
	}
	box := figure.Around(l.images(subject)...)
	window := box.Scaled(box.Centre(), 1.8*math.Exp2(-float64(zoom))).Fitted(size)
	return shot{lens: l, window: window, dot: window.Extent().X / size.Width, note: "optimum at infinity", xLabel: "(x − x₀)/Δ"}
}
