package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Overlay pictures several runs of the sheet's problem in one window, which
// holds all their iterates. If only is not negative, it draws just that run,
// with its ellipse. A moment without a step is left out.
func (s *Sheet) Overlay(moments []Moment, only int, view View, size figure.Size) *figure.Figure {
	runs := overlaidRuns(moments, only)
	if s.Pair[0] == s.Pair[1] {
		return s.overlayGraph(runs, view, size)
	}
	p := s.begin(s.aimAtAll(moments, view, size), view, size)
	p.findRegion(goal(s.Run))
	p.boundary()
	p.centralPath()
	p.landmarks()
	// The first run lies on top, and every iterate on top of every track.
	for _, run := range slices.Backward(runs) {
		if only >= 0 && run.Scene.Ellipsoids != nil && p.shows(Ellipse) {
			p.ellipse(run.Scene.Ellipsoids[0], figure.Dotted, run.ink, "")
		}
		past := sampled(run.Run, 0, run.Step.Index)
		p.track(p.images(p.positions(past)), run.ink, "")
	}
	for _, run := range slices.Backward(runs) {
		p.mark(run.Step.X, run.glyph, run.ink, run.Run.Config.String())
	}
	if only < 0 {
		p.nameEdges()
	}
	return &p.figure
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

// aimAtAll closes in on the goal as far as the iterates allow. A run that has failed does not hold it back.
func (s *Sheet) aimAtAll(moments []Moment, view View, size figure.Size) shot {
	// One doubling is left spare for the tracks. Deeper than the limit, runs differ only by where they stopped.
	const spare, deepest = 1, 24
	whole, about := s.whole().Fitted(size), s.project(goal(s.Run))
	var iterates []point
	for _, m := range moments {
		if m.Step != nil && (m.Run.Outcome == nil || m.Run.Outcome.Status.Definite()) {
			iterates = append(iterates, s.project(m.Step.X))
		}
	}
	zoom := view.Zoom
	if about.Finite() && view.Camera != Whole {
		zoom += max(0, min(zoomToFit(whole, about, iterates)-spare, deepest))
	}
	return s.zoomed(whole, finiteOr(about, whole.Centre()), min(zoom, deepestZoom))
}

// overlayGraph marks the iterates on the graph of the sheet's own run.
func (s *Sheet) overlayGraph(runs []overlaid, view View, size figure.Size) *figure.Figure {
	view.Camera = Whole
	view.Layers = map[Layer]bool{Direction: false, Ellipse: false, Trail: false}
	start := At(s.Run, 0)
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
