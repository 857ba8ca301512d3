package picture

import (
	"cmp"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/text/words"
)

// solidPainting is a picture of space in the making. Its painting draws the layers that are only points and lines.
type solidPainting struct {
	*painting
	chosen solidShot
	axes   axisOrder
	eye    solid.Lens
	// sight is nil where there is no body.
	sight *seenBody
}

// drawSolid is [Sheet.Draw] for three variables.
func (s *Sheet) drawSolid(m Moment, view View, size figure.Size) Picture {
	p := s.beginSolid(s.aimInSpace(m, view, size), view, size)
	p.silhouette()
	levels := p.levelsOf(m)
	p.farSide()
	p.stepsAhead(m)
	p.contours()
	p.drawLevels(levels)
	p.nearSide()
	p.centralPath()
	p.trail(m)
	p.ellipsoids(m)
	p.newtonStep(m)
	p.landmarks()
	p.ray(m)
	p.mark(m.Step.X, "●", figure.Iterate, "iterate")
	p.triad()
	p.insetSolid(m.Step.X)

	whole := s.wholeLens(view.Turn)
	locate := func(at point) point { return whole.Image(p.eye.Origin.Plus(p.eye.Across(at))) }
	return Picture{Figure: p.figure, Locate: locate}
}

// overlaySolid is [Sheet.Overlay] for three variables.
func (s *Sheet) overlaySolid(moments []Moment, only int, view View, size figure.Size) *figure.Figure {
	p := s.beginSolid(s.aimAtAllInSpace(moments, view), view, size)
	p.silhouette()
	p.farSide()
	p.contours()
	p.nearSide()
	p.overlayRuns(overlaidRuns(moments, only), only, p.ellipsoid)
	p.triad()
	return &p.figure
}

// wholeLens shows the whole picture.
func (s *Sheet) wholeLens(turn solid.Turn) solid.Lens {
	ball := s.wholeBall()
	return solid.NewLens(ball.Centre, ball.Stretch, turn)
}

func (s *Sheet) beginSolid(chosen solidShot, view View, size figure.Size) *solidPainting {
	p := &solidPainting{chosen: chosen, axes: s.axes()}
	p.eye = solid.NewLens(chosen.ball.Centre, chosen.ball.Stretch, view.Turn)
	flat := shot{lens: identity, window: windowOn(chosen.ball, size), note: chosen.note, magnified: chosen.magnified}
	flat.origin = p.eye.Way(p.eye.Origin)
	p.painting = s.begin(flat, view, size)
	p.flatten = func(x []float64) point { return p.eye.Way(p.axes.vec(x)) }
	p.figure.Bare = true
	built := s.builtSpace()
	if built != nil && built.body != nil {
		p.sight = s.lookAt(viewpoint{built.body, p.eye, p.medium()})
	}
	if p.shows(Set) {
		p.figure.Note = cmp.Or(p.figure.Note, built.note())
	}
	return p
}

// note says how what is drawn differs from the set.
func (s *space) note() string {
	switch {
	case s == nil:
		return "finding the set…"
	case s.parts != nil:
		return "each constraint alone"
	case s.isEmpty:
		return "no interior found"
	case s.body != nil && s.body.IsCutOff:
		return "set cut off"
	case s.body != nil && s.body.IsRough:
		return "set drawn roughly"
	}
	return ""
}

func (p *solidPainting) medium() solid.Medium {
	// A curve that strays by this share of the least that the medium shows looks true.
	const unseen = 0.2
	return solid.Medium{Window: p.window, Dot: p.dot, Tolerance: unseen * p.dot * p.size.Finest()}
}

// tint fills the part of a convex polygon that is in the window.
func (p *solidPainting) tint(corners []point, ink figure.Ink) {
	low, high := p.window.Min, p.window.Max
	region := polygonOf(corners, unowned).
		cut(halfPlaneThrough(low, point{X: 1}), unowned).
		cut(halfPlaneThrough(low, point{Y: 1}), unowned).
		cut(halfPlaneThrough(high, point{X: -1}), unowned).
		cut(halfPlaneThrough(high, point{Y: -1}), unowned)
	if len(region) > 2 {
		p.area(region.points(), ink)
	}
}

// triad shows the axes in the bottom left corner, each with its name and any scale of its own.
func (p *solidPainting) triad() {
	// An axis is a share of the picture long, within some numbers of dots.
	const share, fewestDots, mostDots = 0.1, 7, 22
	// The gap before a name and the width of a letter are shares of that length.
	const gapShare, letterShare = 0.4, 0.25
	// In a picture of fewer dots, the axes would lie on the solid and pass for its edges.
	const leastWidth, leastHeight = 72, 48
	room := min(p.size.Width, p.size.Height)
	// In the iterate's own frame all three axes may point the same way.
	if p.size.Width < leastWidth || p.size.Height < leastHeight || p.chosen.inFrame {
		return
	}
	length := max(fewestDots, min(share*room, mostDots)) * p.dot
	gap := gapShare * length
	origin := p.window.Min.Plus(point{X: 1, Y: 1}.Times(length + gap + p.dot))
	for axis, unit := range solid.Axes {
		way := p.eye.Way(unit).Times(length / p.eye.Stretch.Of(unit).Length())
		if way.Length() < p.dot {
			// The axis points at the eye, or away from it.
			continue
		}
		tip, outwards, name := origin.Plus(way), way.Times(1/way.Length()), p.axisName(axis)
		// A name that is to the left of its axis ends there, and one above or below is centred.
		width := letterShare * length * float64(utf8.RuneCountInString(name))
		at := tip.Plus(outwards.Times(gap))
		at.X = max(p.window.Min.X, at.X-width*(1-outwards.X)/2)
		p.figure.Add(
			figure.Shape{Kind: figure.Line, Ink: figure.Quiet, Points: []point{origin, tip}},
			figure.Shape{Kind: figure.Text, Ink: figure.Quiet, Points: []point{at}, Text: name},
		)
	}
}

// axisName gives what is plotted along an axis, as in "t/8" for one that is squeezed.
func (p *solidPainting) axisName(axis int) string {
	name, factor := p.problem().Variables[p.axes[axis]], p.eye.Stretch.Factors[axis]
	switch {
	case factor == 1:
		return name
	case factor < 1:
		return name + "/" + words.Number(1/factor)
	}
	return words.Number(factor) + "·" + name
}

// insetSolid shows the iterate in the whole set, if the window does not.
func (p *solidPainting) insetSolid(x []float64) {
	// An inset is about so many dots high.
	const dots = 16
	if !p.magnified || p.sight == nil {
		return
	}
	eye, window := p.wholeLens(p.view.Turn), windowOn(p.wholeBall(), square)
	dot := window.Extent().Y / dots
	medium := solid.Medium{Window: window, Dot: dot, Tolerance: dot * p.size.Finest() / 3}
	inset := &figure.Figure{Window: window, Bare: true}
	for _, stroke := range p.lookAt(viewpoint{p.sight.body, eye, medium}).lines() {
		if !stroke.IsHidden {
			inset.Add(figure.Shape{Ink: figure.Quiet, Points: stroke.Points})
		}
	}
	inset.Add(figure.Mark(eye.Image(p.axes.vec(x)), "●", figure.Iterate, ""))
	p.figure.Inset = inset
}
