package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/explain"
)

// Overlay pictures several runs of the sheet's problem in one window, which
// holds all their iterates. If only is not negative, it draws just that run,
// with its ellipse. A moment without a step is left out.
func (s *Sheet) Overlay(moments []Moment, only int, view View, size figure.Size) *figure.Figure {
	if s.Solid {
		return s.overlaySolid(moments, only, view, size)
	}
	runs := overlaidRuns(moments, only)
	if s.Pair[0] == s.Pair[1] {
		return s.overlayGraph(runs, view, size)
	}
	p := s.begin(s.aimAtAll(moments, view, size), view, size)
	p.findRegion(goal(s.Run))
	p.boundary()
	p.overlayRuns(runs, only, p.ellipse)
	if only < 0 {
		p.nameEdges()
	}
	return &p.figure
}

// ellipsePainter draws the outline of an ellipsoid.
type ellipsePainter func(e explain.Ellipsoid, kind figure.Kind, ink figure.Ink, legend string)

// overlayRuns draws the runs over the path and the landmarks, and the ellipse of one that is alone.
func (p *painting) overlayRuns(runs []overlaid, only int, ellipse ellipsePainter) {
	p.centralPath()
	p.landmarks()
	// The first run lies on top, and every iterate on top of every track.
	for _, run := range slices.Backward(runs) {
		if only >= 0 && run.Scene.Ellipsoids != nil && p.shows(Ellipse) {
			ellipse(run.Scene.Ellipsoids[0], figure.Dotted, run.ink, "")
		}
		past := sampled(run.Run, 0, run.Step.Index)
		p.track(p.images(p.positions(past)), run.ink, run.Run.Config.String())
	}
	for _, run := range slices.Backward(runs) {
		p.mark(run.Step.X, run.glyph, run.ink, run.Run.Config.String())
	}
}

// overlaid is the moment of one run among several, with what tells it from the others.
type overlaid struct {
	Moment
	ink   figure.Ink
	glyph string
}

// overlaidRuns picks the moments to draw. Each keeps the ink and glyph of its place among them all.
func overlaidRuns(moments []Moment, only int) []overlaid {
	var runs []overlaid
	for i, m := range moments {
		if m.Step != nil && (only < 0 || i == only) {
			runs = append(runs, overlaid{m, figure.FirstRun + figure.Ink(i), figure.RunMarks[i]})
		}
	}
	return runs
}

// contenders returns the iterates that a window must hold. A run that has failed does not hold the camera back.
func contenders(moments []Moment) [][]float64 {
	var iterates [][]float64
	for _, m := range moments {
		if m.Step != nil && (m.Run.Outcome == nil || m.Run.Outcome.Status.Definite()) {
			iterates = append(iterates, m.Step.X)
		}
	}
	return iterates
}

// zoomForTracks steps back from the zoom that just holds the iterates.
func zoomForTracks(holding int) int {
	// One doubling is left spare for the tracks. Deeper than the limit, runs differ only by where they stopped.
	const spare, deepest = 1, 24
	return max(0, min(holding-spare, deepest))
}

// aimAtAll closes in on the goal as far as the iterates allow.
func (s *Sheet) aimAtAll(moments []Moment, view View, size figure.Size) shot {
	whole, about := s.whole().Fitted(size), s.project(goal(s.Run))
	zoom := view.Zoom
	if about.Finite() && view.Camera != Whole {
		zoom += zoomForTracks(zoomToFit(whole, about, s.projectAll(contenders(moments))))
	}
	return s.zoomed(whole, finiteOr(about, whole.Centre()), min(zoom, deepestZoom))
}

// overlayGraph marks the iterates on the graph of the sheet's own run.
func (s *Sheet) overlayGraph(runs []overlaid, view View, size figure.Size) *figure.Figure {
	view.Camera = Whole
	view.Layers = map[Layer]bool{Direction: false, Ellipse: false, Trail: false}
	start := s.start()
	f := s.graph(start, view, size).Figure
	f.Shapes = slices.DeleteFunc(f.Shapes, func(shape figure.Shape) bool { return shape.Ink == figure.Iterate })
	function := start.Scene.Function
	if function == nil {
		function = s.problem().Objective.At
	}
	for _, run := range runs {
		at := point{X: run.Step.X[0], Y: function(run.Step.X)}
		f.Add(figure.Mark(at, run.glyph, run.ink, run.Run.Config.String()))
	}
	return &f
}
