// Package panel draws the spaces, other than that of the variables, in which some methods work.
package panel

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// Of returns the pictures of a scene's other space, or nil if it has none.
func Of(scene explain.Scene) []figure.Figure {
	switch {
	case scene.Ray != nil:
		return ofRay(*scene.Ray)
	case scene.Frame != nil:
		return []figure.Figure{ofFrame(*scene.Frame)}
	case scene.Drift != nil:
		return []figure.Figure{ofDrift(*scene.Drift)}
	}
	return nil
}

// margin is the factor by which a window is larger than the set in it.
const margin = 1.1

// windowAround returns the box around some points, enlarged by a factor.
func windowAround(points []figure.Point, factor float64) figure.Rect {
	box := figure.Around(points...)
	return box.Scaled(box.Centre(), factor)
}

func pointsOf(vectors []r2.Vec) []figure.Point {
	var points []figure.Point
	for _, v := range vectors {
		points = append(points, figure.Point(v))
	}
	return points
}

// ofFrame draws a polygon in the frame where the inscribed ellipse is the unit circle.
func ofFrame(frame facts.Frame) figure.Figure {
	corners := pointsOf(frame.Corners)
	circle := figure.Oval(figure.Point{}, figure.Point{X: 1}, figure.Point{Y: 1})
	f := figure.Figure{Title: "In the frame Λ", Window: windowAround(slices.Concat(corners, circle), margin)}
	f.Add(
		figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: corners},
		figure.Shape{Ink: figure.Boundary, Points: figure.Closed(corners)},
		figure.Shape{Ink: figure.Ellipse, Points: circle, Legend: "ellipse: always the unit circle"},
	)
	return f
}
