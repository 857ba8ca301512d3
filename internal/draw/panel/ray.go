package panel

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
)

// ofRay draws the dual parallel trajectories method. With two equations it has two plane
// pictures, however many variables there are. At the start there is no φ to draw.
func ofRay(image facts.RayImage) []figure.Figure {
	if image.Hops == nil {
		return []figure.Figure{ofImage(image)}
	}
	return []figure.Figure{ofImage(image), ofHops(image)}
}

// ofImage draws the image of the set, the ray, and how far along it the method has got.
func ofImage(image facts.RayImage) figure.Figure {
	// An ellipse that is this many times smaller than the set is magnified, to fill a third of the window.
	const tiny, surroundings = 8, 3
	b, outline := figure.Point(image.B), pointsOf(image.Outline)
	size := figure.Around(outline...).Extent().Length()
	ray := []figure.Point{{}, b.Times(size / b.Length())}
	f := figure.Figure{Title: "The image A·G and the ray τb", Window: windowAround(outline, margin)}
	f.Add(
		figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: outline},
		figure.Shape{Ink: figure.Boundary, Points: figure.Closed(outline), Legend: "A·G"},
		figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Points: ray, Legend: "ray τb"},
	)
	var reached figure.Point
	if image.Hops != nil {
		reached = b.Times(image.Tau)
		ellipse := figure.Oval(figure.Point(image.Centre), figure.Point(image.Axes[0]), figure.Point(image.Axes[1]))
		if figure.Around(ellipse...).Extent().Length() < size/tiny {
			f.Window, f.Note = windowAround(ellipse, surroundings), "magnified"
		}
		f.Add(figure.Shape{Ink: figure.Ellipse, Points: ellipse, Legend: "image of the ellipsoid"})
	}
	f.Add(figure.Mark(reached, "●", figure.Iterate, "τb now"))
	return f
}

// ofHops draws the latest moves of φ: along a line bᵀφ = constant, and then out to the next.
func ofHops(image facts.RayImage) figure.Figure {
	const (
		// φ grows geometrically, so earlier steps would shrink to a dot.
		latestSteps = 12
		// The window leaves room around the hops, and each line is long enough to cross it.
		room, lineLength = 1.3, 4
	)
	hops := pointsOf(image.Hops[max(0, len(image.Hops)-2*latestSteps-1):])
	b := figure.Point(image.B)
	across := figure.Point{X: -b.Y, Y: b.X}.Times(lineLength * figure.Around(hops...).Extent().Length() / b.Length())
	f := figure.Figure{Title: "φ hops over the lines bᵀφ = constant", Window: windowAround(hops, room)}
	f.XLabel, f.YLabel = "φ₁", "φ₂"
	for i := 0; i < len(hops); i += 2 {
		line := []figure.Point{hops[i].Minus(across), hops[i].Plus(across)}
		f.Add(figure.Shape{Kind: figure.Dotted, Ink: figure.Level, Points: line, Legend: "bᵀφ constant"})
	}
	f.Add(
		figure.Shape{Ink: figure.Trail, Points: hops, Legend: "Newton steps and stretches"},
		figure.Mark(hops[len(hops)-1], "●", figure.Iterate, "φ"),
	)
	return f
}
