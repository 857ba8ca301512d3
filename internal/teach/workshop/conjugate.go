package workshop

import (
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// slopeReach is how many radii of the transform's Dikin ellipse its picture shows each way.
	slopeReach = 4
	// conjugateStride is the spacing of the nodes at which the transform is computed. It is
	// smooth, so every other one each way is enough.
	conjugateStride = 2
)

// HasConjugate reports whether the Legendre transform can be drawn.
func (b *Bench) HasConjugate() bool { return len(b.Start) <= 2 && b.flat == nil }

// Conjugate is the Legendre transform's value at the gradient.
func (r Reading) Conjugate() float64 { return linalg.Dot(r.Gradient, r.X) - r.Value }

// slopesAbout returns a window on the transform, about the gradient at x.
func (b *Bench) slopesAbout(x []float64) figure.Rect {
	half := make([]float64, len(x))
	for i := range half {
		half[i] = slopeReach * barriers.LocalNorm(b.f, x, linalg.Basis(len(x), i))
	}
	gradient := b.f.Gradient(x)
	return figure.Around(plane(linalg.Sub(gradient, half)), plane(linalg.Along(gradient, 1, half)))
}

// DrawConjugate pictures the Legendre transform, at the gradient of the probe.
func (s *Survey) DrawConjugate(probe Reading, size figure.Size) *figure.Figure {
	f := &figure.Figure{Title: "The Legendre transform F*"}
	here := plane(probe.Gradient)
	if len(probe.X) == 1 {
		here.Y = probe.Conjugate()
		s.drawConjugateGraph(f, here, probe)
	} else {
		s.drawConjugateLevels(f, here, probe)
	}
	f.Add(figure.Mark(here, "◆", figure.Iterate, "s = F′(probe)"))
	return f.Fitted(size)
}

func (s *Survey) drawConjugateGraph(f *figure.Figure, here figure.Point, probe Reading) {
	f.XLabel, f.YLabel = "s", "F*"
	f.Stretched = true
	curve := s.curve(s.slopes, conjugateOf)
	f.Window = graphWindow(s.slopes, curve, []figure.Point{here})
	f.Add(figure.Shape{Ink: figure.Boundary, Points: curve, Legend: "F*"})
	f.Add(tangent(here, probe.X[0], f.Window, "slope "+s.Variables[0]))
}

func (s *Survey) drawConjugateLevels(f *figure.Figure, here figure.Point, probe Reading) {
	f.XLabel, f.YLabel = "s₁", "s₂"
	f.Window = figure.Around(s.slopes.Min, s.slopes.Max, here.Times(windowBorder))
	if s.conjugateCurves != nil {
		f.Add(s.conjugateCurves...)
	} else {
		f.Add(s.levelsOfConjugate()...)
	}
	if probe.ellipse == nil {
		return
	}
	u, v := probe.ellipse.u, probe.ellipse.v
	// The Hessians are inverses, so the axes are dual bases.
	area := u.Cross(v)
	dualU := figure.Point{X: v.Y, Y: -v.X}.Times(1 / area)
	dualV := figure.Point{X: -u.Y, Y: u.X}.Times(1 / area)
	f.Add(figure.Shape{Ink: figure.Ellipse, Points: figure.Oval(here, dualU, dualV), Legend: "Dikin r=1 of F*"})
}

// WithSlope returns the point whose gradient is a point of the transform's
// picture, or nil if there is none.
func (s *Survey) WithSlope(from Reading, slope figure.Point) []float64 {
	_, x := barriers.Conjugate(s.f, Placed(from.Gradient, slope), from.X)
	return x
}

// NudgedSlope moves the gradient a little.
func (s *Survey) NudgedSlope(from Reading, way figure.Point) []float64 {
	move := wayIn(from.X, way).Times(s.slopes.Extent().Length() / nudgesAcross)
	return s.WithSlope(from, plane(from.Gradient).Plus(move))
}
