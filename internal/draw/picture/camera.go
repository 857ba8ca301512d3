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
	window         figure.Rect
	note           string
	xLabel, yLabel string
	// magnified reports that the window shows only a part of the whole picture.
	magnified bool
	// isCloseUp reports that it shows no more than one short step.
	isCloseUp bool
}

// A zoom counts doublings of the magnification.
const (
	// deepestZoom is about as far as float64 can draw. By hand one may go a little further.
	deepestZoom, deepestByHand = 40, 44
	// widestZoom ends the search for an iterate that has run away.
	widestZoom = -200
)

// shrinkage returns the factor by which a zoom shrinks the window.
func shrinkage(zoom int) float64 { return math.Exp2(-float64(zoom)) }

// zoomToFit returns how often the window can be halved about a fixed point and
// still hold the subject. It is negative if the subject is outside.
func zoomToFit(whole figure.Rect, about point, subject []point) int {
	const clearOfEdge = 0.97
	holds := func(zoom int) bool {
		room := whole.Scaled(about, shrinkage(zoom)).Grown(clearOfEdge)
		return !slices.ContainsFunc(subject, func(p point) bool { return p.Finite() && !room.Contains(p) })
	}
	zoom := 0
	for zoom > widestZoom && !holds(zoom) {
		zoom--
	}
	for zoom >= 0 && zoom < deepestZoom && holds(zoom+1) {
		zoom++
	}
	return zoom
}

func zoomNote(zoom int) string {
	switch {
	case zoom > 0:
		return "zoom ×" + words.Digits(shrinkage(-zoom), 2)
	case zoom < 0:
		return "zoom ÷" + words.Digits(shrinkage(zoom), 2)
	}
	return ""
}

// zoomed returns the whole picture magnified about a point. Where ticks would
// need too many digits, it measures from that point.
func (s *Sheet) zoomed(whole figure.Rect, about point, zoom int) shot {
	// In a window below this share of its distance from the origin, ticks need five digits or more.
	const small = 0.01
	names := s.problem().Variables
	chosen := shot{
		lens:      identity,
		window:    whole.Scaled(about, shrinkage(zoom)),
		note:      zoomNote(zoom),
		xLabel:    names[s.Pair[0]],
		yLabel:    names[s.Pair[1]],
		magnified: zoom > 0,
	}
	if chosen.window.Extent().Y < small*about.Length() {
		chosen.origin = about
		chosen.window = figure.Rect{Min: chosen.window.Min.Minus(about), Max: chosen.window.Max.Minus(about)}
		chosen.xLabel = offsetLabel(chosen.xLabel, about.X, chosen.window)
		chosen.yLabel = offsetLabel(chosen.yLabel, about.Y, chosen.window)
	}
	return chosen
}

// offsetLabel names an axis that measures from an origin, as in "x − 4".
func offsetLabel(name string, origin float64, window figure.Rect) string {
	// The origin is given to about a hundredth of the window, within the digits of a float64.
	const parts, mostDigits = 100, 15
	resolution, size := window.Extent().Y/parts, math.Abs(origin)
	if size < resolution {
		return name
	}
	number := words.Digits(size, min(mostDigits, 1+int(math.Log10(size/resolution))))
	if origin < 0 {
		return name + " + " + number
	}
	return name + " − " + number
}

// framed is the iterate's own frame, in which its ellipse is the unit circle.
func framed(o oval, zoom int, size figure.Size) shot {
	// This many local units to each side show the constraints that shape the ellipse.
	const reach = 2.6
	radius := reach * shrinkage(zoom)
	window := figure.Rect{Min: point{X: -radius, Y: -radius}, Max: point{X: radius, Y: radius}}
	length, width := words.Digits(2*o.major.Length(), 2), words.Digits(2*o.minor.Length(), 2)
	return shot{
		lens:      o.frame(),
		window:    window.Fitted(size),
		note:      "own frame: " + length + " by " + width,
		xLabel:    "local units",
		magnified: true,
	}
}

// aim chooses the shot for a moment. A camera that does not suit the moment follows instead.
func (s *Sheet) aim(m Moment, view View, size figure.Size) shot {
	var ellipse oval
	if m.Scene.Ellipsoids != nil {
		ellipse = ovalOf(m.Scene.Ellipsoids[0], s.Pair)
	}
	whole := s.whole().Fitted(size)
	here := finiteOr(s.project(m.Step.X), whole.Centre())
	switch {
	case view.Camera == Projective && s.HasHorizon():
		return s.projective(m, ellipse, view.Zoom, size)
	case view.Camera == Frame && !ellipse.isFlat():
		return framed(ellipse, view.Zoom, size)
	case view.Camera == Whole:
		if view.Zoom <= 0 && !whole.Contains(here) {
			// Measuring from an iterate that has run away would lose the digits of the set.
			here = whole.Centre()
		}
		return s.zoomedByHand(whole, here, here, 0, view.Zoom)
	}

	if near, isShort := s.closeUp(m.CloseUp, whole, view.Zoom); isShort {
		return near
	}
	// Following magnifies about the goal, so that the picture keeps its layout.
	about := finiteOr(s.project(goal(s.Run)), here)
	zoom := s.followingZoom(m, ellipse, whole, about)
	dot := whole.Extent().X / size.Width * shrinkage(zoom)
	mayFrame := view.Zoom == 0 && !ellipse.isFlat() && s.isPlane() && m.Step.Gap.Present()
	if mayFrame && isTooThin(ellipse.minor.Length()/dot, here.Minus(about).Length()/dot) {
		return framed(ellipse, 0, size)
	}
	return s.zoomedByHand(whole, about, here, zoom, view.Zoom)
}

// closeUp puts the points of one step in the middle of the picture. It reports false if there are
// none, if they are all in one place, or if the whole picture shows them as well.
func (s *Sheet) closeUp(points [][]float64, whole figure.Rect, byHand int) (chosen shot, isShort bool) {
	// An ellipse about one end of the step, and through the other, needs this much more room than the step.
	const margin = 2.4
	box := figure.Around(s.projectAll(points)...)
	middle, length := box.Centre(), box.Extent().Length()
	if length == 0 {
		return shot{}, false
	}
	shift := middle.Minus(whole.Centre())
	centred := figure.Rect{Min: whole.Min.Plus(shift), Max: whole.Max.Plus(shift)}
	reach := point{X: length, Y: length}.Times(margin / 2)
	zoom := zoomToFit(centred, middle, []point{middle.Minus(reach), middle.Plus(reach)})
	if zoom <= 0 {
		return shot{}, false
	}
	chosen = s.zoomed(centred, middle, min(zoom+byHand, deepestByHand))
	chosen.isCloseUp = byHand >= 0
	return chosen, true
}

func finiteOr(p, otherwise point) point {
	if p.Finite() {
		return p
	}
	return otherwise
}

// isTooThin reports whether an ellipse is better seen in its own frame, given its
// half width and its distance from the goal, both in dots.
func isTooThin(halfWidth, distance float64) bool {
	// A narrow ellipse is worth keeping while the way to the goal can be seen, but a hairline is not.
	const narrow, near, hairline = 2.5, 6, 0.1
	return halfWidth < narrow && distance < near || halfWidth < hairline
}

// zoomedByHand adds the user's zoom to the camera's own, which is about the given point.
// Magnifying by hand closes in on the iterate, which is here.
func (s *Sheet) zoomedByHand(whole figure.Rect, about, here point, own, byHand int) shot {
	if byHand > 0 {
		// This moves the whole picture so that the camera's own zoom about the iterate gives the same window.
		window := whole.Scaled(about, shrinkage(own))
		whole, about = window.Scaled(here, shrinkage(-own)), here
	}
	if own < 0 {
		about = whole.Centre()
	}
	return s.zoomed(whole, about, min(own+byHand, deepestByHand))
}

// followingZoom steps back from an iterate outside the whole picture, and otherwise
// closes in as far as the ellipse stays in view.
func (s *Sheet) followingZoom(m Moment, ellipse oval, whole figure.Rect, about point) int {
	here := s.project(m.Step.X)
	outwards := zoomToFit(whole, whole.Centre(), []point{here})
	if outwards < 0 {
		return outwards
	}
	if m.Scene.Ellipsoids == nil || goal(s.Run) == nil || m.Step.Index == 0 {
		return 0
	}
	box := ellipse.box()
	return max(0, zoomToFit(whole, about, []point{here, box.Min, box.Max}))
}

// HasHorizon reports whether the optimum can be sent to infinity.
func (s *Sheet) HasHorizon() bool {
	objective, best := s.problem().Objective, s.Run.Landmarks.Optimum
	if !s.isPlane() || !objective.IsLinear() || best == nil {
		return false
	}
	return objective.Linear.At(s.Run.Steps[0].X) > objective.Linear.At(best)
}

// projective shows (x − x₀)/(cᵀx − p*), as in §4.3.4, about the last step.
func (s *Sheet) projective(m Moment, ellipse oval, zoom int, size figure.Size) shot {
	const margin = 1.8
	objective, start := s.problem().Objective.Linear, s.Run.Steps[0].X
	cost, _ := s.halfPlane(objective)
	firstGap := objective.At(start) - objective.At(s.Run.Landmarks.Optimum)
	l := lens{origin: s.project(start), right: point{X: firstGap}, up: point{Y: firstGap}, horizon: cost.normal}

	subject := s.positions(s.Run.Steps[max(0, m.Step.Index-1) : m.Step.Index+1])
	if !ellipse.isFlat() {
		subject = append(subject, ellipse.outline()...)
	}
	window := figure.Around(l.images(subject)...).Grown(margin * shrinkage(zoom))
	return shot{lens: l, window: window.Fitted(size), note: "optimum at infinity", xLabel: "(x − x₀)/Δ"}
}
