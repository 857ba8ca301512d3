package picture

import (
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/text/words"
)

// A camera chooses a ball of space without regard to the turn, so the picture keeps its size as it turns.

// solidShot is what a camera has chosen of a solid.
type solidShot struct {
	ball solid.Ball
	note string
	// magnified reports that the ball is only a part of the whole picture, and inFrame that it is the iterate's own.
	magnified, inFrame bool
}

// wholeBall holds the set and the key points.
func (s *Sheet) wholeBall() solid.Ball {
	keys, built := s.keyVecs(), s.builtSpace()
	if built == nil {
		return solid.BallNear(keys)
	}
	ball := built.ball
	for _, key := range keys {
		ball = ball.Holding(key)
	}
	return ball
}

// ellipsoid places one of a scene in space, and reports false if it cannot be drawn.
func (o axisOrder) ellipsoid(e explain.Ellipsoid) (solid.Ellipsoid, bool) {
	return solid.EllipsoidOf(o.vec(e.Centre), [3][]float64{e.Row(o[0]), e.Row(o[1]), e.Row(o[2])})
}

// closedIn returns the whole ball magnified about a point. That point is often on the rim of
// the whole, so it is also brought half way to the middle.
func closedIn(whole solid.Ball, about solid.Vec, zoom int) solid.Ball {
	if zoom > 0 {
		whole.Centre = about.Towards(whole.Centre, shrinkage(zoom)/2)
	}
	whole.Radius *= shrinkage(zoom)
	return whole
}

// zoomToHold returns how often the ball can be halved about a point and still hold the subject
// with some room round it. It is negative if the subject is outside the whole.
func zoomToHold(whole solid.Ball, about solid.Vec, subject []solid.Vec, room float64) int {
	// A vertex of the set can be on the rim of the whole ball.
	const rounding = 1e-9
	holds := func(zoom int, room float64) bool {
		ball := closedIn(whole, about, zoom)
		for _, p := range subject {
			if ball.Distance(p)+room > (1+rounding)*ball.Radius {
				return false
			}
		}
		return true
	}
	zoom := 0
	for zoom > widestZoom && !holds(zoom, 0) {
		zoom--
	}
	for zoom >= 0 && zoom < deepestZoom && holds(zoom+1, room) {
		zoom++
	}
	return zoom
}

// aimInSpace chooses the shot for a moment. A camera that does not suit the moment follows instead.
func (s *Sheet) aimInSpace(m Moment, view View, size figure.Size) solidShot {
	axes, whole := s.axes(), s.wholeBall()
	var own solid.Ellipsoid
	if m.Scene.Ellipsoids != nil {
		own, _ = axes.ellipsoid(m.Scene.Ellipsoids[0])
	}
	here := finiteVecOr(axes.vec(m.Step.X), whole.Centre)
	switch {
	case view.Camera == Frame && own.Dimension() > 0:
		return framedInSpace(own, view.Zoom)
	case view.Camera == Whole:
		return byHandInSpace(whole, here, 0, view.Zoom)
	case axes.vecs(m.CloseUp...) != nil:
		ball, zoom := closeUpInSpace(whole, axes.vecs(m.CloseUp...))
		return byHandInSpace(ball, ball.Centre, zoom, view.Zoom)
	}

	about := finiteVecOr(axes.vec(goal(s.Run)), here)
	zoom := zoomToHold(whole, about, []solid.Vec{here}, own.Reach(whole.Stretch))
	// One doubling would show little more, and cost the outline by which a solid is known.
	if m.Scene.Ellipsoids == nil || goal(s.Run) == nil || m.Step.Index == 0 || zoom == 1 {
		zoom = min(zoom, 0)
	}
	ball := closedIn(whole, about, zoom)
	if view.Zoom == 0 && own.Dimension() > 1 && m.Step.Gap.Present() {
		// A flat ellipsoid can be seen from some side, and only a needle from none.
		dot := 2 * ball.Radius / min(size.Width, size.Height)
		width := whole.Stretch.Of(own.Along[1]).Length() * own.Radii[1]
		if isTooThin(width/dot, whole.Stretch.Of(here.Minus(about)).Length()/dot) {
			return framedInSpace(own, 0)
		}
	}
	return byHandInSpace(ball, here, zoom, view.Zoom)
}

// closeUpInSpace magnifies about the middle of some points until they fill up to half of the picture.
func closeUpInSpace(whole solid.Ball, points []solid.Vec) (ball solid.Ball, zoom int) {
	tight := solid.Ball{Centre: solid.BallAround(points).Centre, Stretch: whole.Stretch}
	for _, p := range points {
		tight = tight.Holding(p)
	}
	// Points that are all one give no scale.
	for tight.Radius > 0 && zoom < deepestZoom && 2*tight.Radius <= whole.Radius*shrinkage(zoom+1) {
		zoom++
	}
	if zoom == 0 {
		return whole, 0
	}
	tight.Radius = whole.Radius * shrinkage(zoom)
	return tight, zoom
}

func finiteVecOr(p, otherwise solid.Vec) solid.Vec {
	if p.Finite() {
		return p
	}
	return otherwise
}

// byHandInSpace adds the user's zoom to the camera's own, which gave the ball. Magnifying keeps a point in its place.
func byHandInSpace(ball solid.Ball, about solid.Vec, own, byHand int) solidShot {
	byHand = min(byHand, deepestByHand-own)
	if byHand > 0 {
		ball.Centre = about.Towards(ball.Centre, shrinkage(byHand))
	}
	ball.Radius *= shrinkage(byHand)
	return solidShot{ball: ball, note: zoomNote(own + byHand), magnified: own+byHand > 0}
}

// framedInSpace is the iterate's own frame, in which its ellipsoid is the unit ball.
func framedInSpace(e solid.Ellipsoid, zoom int) solidShot {
	// This many local units to each side show the constraints that shape the ellipsoid.
	const reach = 2.6
	var widths []string
	for _, radius := range e.Radii[:e.Dimension()] {
		widths = append(widths, words.Digits(2*radius, 2))
	}
	return solidShot{
		ball:      solid.Ball{Centre: e.Centre, Radius: reach * shrinkage(zoom), Stretch: e.Frame()},
		note:      "own frame: " + strings.Join(widths, " by "),
		magnified: true,
		inFrame:   true,
	}
}

// aimAtAllInSpace closes in on the goal as far as the iterates allow.
func (s *Sheet) aimAtAllInSpace(moments []Moment, view View) solidShot {
	axes, whole := s.axes(), s.wholeBall()
	about, zoom := axes.vec(goal(s.Run)), 0
	if about.Finite() && view.Camera != Whole {
		zoom = zoomForTracks(zoomToHold(whole, about, axes.vecs(contenders(moments)...), 0))
	}
	about = finiteVecOr(about, whole.Centre)
	return byHandInSpace(closedIn(whole, about, zoom), about, zoom, view.Zoom)
}

// windowOn returns the window that just holds a ball whose centre is shown at the origin.
func windowOn(ball solid.Ball, size figure.Size) figure.Rect {
	const margin = 1.03
	corner := point{X: 1, Y: 1}.Times(margin * ball.Radius)
	return figure.Rect{Min: corner.Times(-1), Max: corner}.Fitted(size)
}
