package facts

import "gonum.org/v1/gonum/spatial/r2"

// Inscribed is a step of the search for the largest ellipsoid in a polytope (§6.5.3).
type Inscribed struct {
	move
	// Phase is Shape, Preliminary or Main.
	Phase Phase
	// Lambda is the decrement in the first of these, and T the weight in the others.
	Lambda, T float64
	// Ellipsoid is the iterate itself, and Volume counts unit balls.
	Ellipsoid Ellipsoid
	Volume    float64
	// Frame returns nil unless the polytope is a polygon.
	Frame func() *Frame
}

// Frame is a polygon in the coordinates in which the ellipse is the unit circle.
type Frame struct {
	Corners []r2.Vec
}
