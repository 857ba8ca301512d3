package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// With two equations, the dual parallel trajectories method has two plane
// pictures, however many variables there are.

func planePoint(v []float64) figure.Point { return figure.Point{X: v[0], Y: v[1]} }

// outline traces the image of the set by the transform at very large φ.
func (ray *rayForm) outline() []figure.Point {
	const directions = 120
	var corners []figure.Point
	first := ray.transform([]float64{0, 0}, ray.centre)
	for i := range directions {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.37) / directions)
		im := first
		for size := 1.0; im != nil && size < 2e4; size *= 4 {
			im = ray.transform(first.metric.Unwhiten([]float64{size * cos, size * sin}), im.at)
		}
		if im != nil {
			corners = append(corners, planePoint(im.gradient))
		}
	}
	return corners
}

// panels draws the start if im is nil.
func (s *stretching) panels(hops []figure.Point, im *image, tau float64) []figure.Figure {
	if len(s.b) != 2 {
		return nil
	}
	b, corners := planePoint(s.b), s.outline()
	box := figure.Around(corners...)
	primal := figure.Figure{Title: "The image A·G and the ray τb", Window: box.Scaled(box.Centre(), 1.1)}
	primal.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: corners},
		figure.Shape{Ink: figure.Boundary, Points: figure.Closed(corners), Legend: "A·G"},
		figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Points: []figure.Point{{}, b.Times(box.Extent().Length() / b.Length())}, Legend: "ray τb"})
	if im == nil {
		primal.Add(figure.Mark(figure.Point{}, "●", figure.Iterate, "τb now"))
		return []figure.Figure{primal}
	}
	root := im.metric.Root()
	ellipse := figure.Oval(planePoint(im.gradient), planePoint(root.RawRowView(0)), planePoint(root.RawRowView(1)))
	if near := figure.Around(ellipse...); near.Extent().Length() < box.Extent().Length()/8 {
		primal.Window, primal.Note = near.Scaled(near.Centre(), 3), "magnified"
	}
	primal.Add(figure.Shape{Ink: figure.Ellipse, Points: ellipse, Legend: "image of the ellipsoid"}, figure.Mark(b.Times(tau), "●", figure.Iterate, "τb now"))

	hops = append(hops[max(0, len(hops)-24):len(hops):len(hops)], planePoint(im.phi))
	box = figure.Around(hops...)
	dual := figure.Figure{Title: "φ hops over the lines bᵀφ = constant", Window: box.Scaled(box.Centre(), 1.3), XLabel: "φ₁", YLabel: "φ₂"}
	across := figure.Point{X: -b.Y, Y: b.X}.Times(4 * box.Extent().Length() / linalg.Norm(s.b))
	for i := 0; i < len(hops); i += 2 {
		dual.Add(figure.Shape{Kind: figure.Dotted, Ink: figure.Level, Points: []figure.Point{hops[i].Minus(across), hops[i].Plus(across)}, Legend: "bᵀφ constant"})
	}
	dual.Add(figure.Shape{Ink: figure.Trail, Points: hops, Legend: "Newton steps and stretches"}, figure.Mark(hops[len(hops)-1], "●", figure.Iterate, "φ"))
	return []figure.Figure{primal, dual}
}
