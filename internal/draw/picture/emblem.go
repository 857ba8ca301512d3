package picture

import "github.com/dikin/dikin/internal/draw/figure"

// Emblem pictures the run by a few of its ellipses, without any lettering.
func (s *Sheet) Emblem(size figure.Size) *figure.Figure {
	// Without labels, the set needs less of a margin than usual.
	const closer = 0.9
	window := s.whole().Grown(closer).Fitted(size)
	p := s.begin(s.zoomed(window, point{}, 0), View{}, size)
	p.figure.Bare = true
	p.findRegion(nil)
	p.boundary()
	// Later in a run than these shares of it, the ellipses are too small to see.
	for _, share := range []float64{0, 0.2, 0.5, 0.62} {
		m := At(s.Run, int(share*float64(s.Run.Last())))
		p.ellipse(m.Scene.Ellipsoids[0], figure.Line, figure.Ellipse, "")
		p.mark(m.Step.X, "●", figure.Iterate, "")
	}
	p.line(figure.Dotted, figure.Trail, s.positions(s.Run.Steps), "")
	p.mark(s.Run.Landmarks.Optimum, "★", figure.Optimum, "")
	return &p.figure
}
