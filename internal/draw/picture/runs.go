package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Overlay pictures several runs of the sheet's problem in one window, which
// holds all their iterates. If only is not negative, it draws just that run,
// with its ellipse. A moment without a step is left out.
func (s *Sheet) Overlay(moments []Moment, only int, view View, size figure.Size) *figure.Figure {
	if s.Pair[0] == s.Pair[1] {
		return s.overlayGraph(moments, only, view, size)
	}
	whole, about := s.whole().Fitted(size), s.project(goal(s.Run))
	var iterates []point
	for _, m := range moments {
		if m.Step != nil && (m.Run.Outcome == nil || m.Run.Outcome.Status.Definite()) {
			iterates = append(iterates, s.project(m.Step.X))
		}
	}
	zoom := 0
	if !about.Finite() {
		about = whole.Centre()
	} else if view.Camera != Whole {
		zoom = max(0, min(zoomToFit(whole, about, iterates)-1, 24))
	}
	d := s.begin(s.zoomed(whole, about, min(zoom+view.Zoom, deepest), size), view, size)
	d.findRegion(goal(s.Run))
	d.boundary()
	d.path()
	d.landmarks()
	for _, last := range []bool{false, true} {
		for i, m := range slices.Backward(moments) {
			switch ink := figure.FirstRun + figure.Ink(i); {
			case m.Step == nil || only >= 0 && i != only:
			case last:
				d.mark(m.Step.X, figure.RunMarks[i], ink, m.Run.Config.String())
			default:
				if only >= 0 && m.Scene.Ellipsoids != nil && d.shows(Ellipse) {
					d.line(figure.Dotted, ink, d.images(shadowOf(m.Scene.Ellipsoids[0], s.Pair).outline()), "")
				}
				d.track(d.images(d.positions(sampled(m.Run, 0, m.Step.Index))), ink, "•", "")
			}
		}
	}
	if only < 0 {
		d.nameEdges()
	}
	return &d.figure
}

// overlayGraph marks the iterates on the graph of the sheet's own run.
func (s *Sheet) overlayGraph(moments []Moment, only int, view View, size figure.Size) *figure.Figure {
	view.Camera, view.Layers = Whole, map[Layer]bool{Direction: false, Ellipse: false, Trail: false}
	start := At(s.Run, 0)
	f := s.graph(start, view, size).Figure
	f.Shapes = slices.DeleteFunc(f.Shapes, func(shape figure.Shape) bool { return shape.Ink == figure.Iterate })
	function := start.Scene.Function
	if function == nil {
		function = s.problem().Objective.At
	}
	for i, m := range moments {
		if m.Step != nil && (only < 0 || i == only) {
			f.Add(figure.Mark(point{X: m.Step.X[0], Y: function(m.Step.X)}, figure.RunMarks[i], figure.FirstRun+figure.Ink(i), m.Run.Config.String()))
		}
	}
	return &f
}
