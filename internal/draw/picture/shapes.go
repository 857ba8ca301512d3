package picture

import "github.com/dikin/dikin/internal/draw/figure"

// Outline draws the convex set where slack is positive, within a window and from
// a point inside. The first shape is its area.
func Outline(slack func(figure.Point) float64, window figure.Rect, inside figure.Point) []figure.Shape {
	region := traced(slack, window, 0, window.Extent().Length()/1500, []point{inside})
	if len(region) == 0 {
		return nil
	}
	shapes := []figure.Shape{{Kind: figure.Area, Ink: figure.Region, Points: region.points()}}
	for i, c := range region {
		if c.owner != unowned {
			shapes = append(shapes, figure.Shape{Ink: figure.Boundary, Points: []point{c.point, region.next(i).point}})
		}
	}
	return shapes
}

// LevelCurves draws a few of a function that is sampled on a grid, row by row
// from the bottom.
func LevelCurves(window figure.Rect, columns int, values []float64, like figure.Shape) []figure.Shape {
	g := field{window, columns, len(values) / columns, values}
	var shapes []figure.Shape
	for _, level := range g.spacedLevels() {
		shapes = append(shapes, g.contour(level, like)...)
	}
	return shapes
}
