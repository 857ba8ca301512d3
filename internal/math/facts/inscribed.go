package facts

import (
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r2"
)

// FirstShape is stage 0 of the search for the largest ellipsoid in a polytope (§6.5.3). It
// ends at the decrement Goal. Each step divides t by Kappa, or is damped if that is 0.
type FirstShape struct {
	recipe
	Goal, Kappa float64
}

// Reshaping is a later stage, in which t changes by a Factor. If that is below 1 the
// ellipsoid slides towards the centre, until the decrement is down to the Goal.
type Reshaping struct {
	recipe
	Factor, Goal float64
}

// InscribedWork holds the numbers of a step of any of them.
type InscribedWork struct {
	// System has neither X nor shapes. Its unknowns are a symmetric matrix, packed, and
	// after stage 0 also the centre. Pull is what t multiplies, or nil.
	System
	Pull []float64
	// The ellipsoid is {Λy + centre : ‖y‖ ≤ 1}. Its Shape is Λ, but ΛΛᵀ in stage 0.
	Centre, NewCentre []float64
	Shape, NewShape   *mat.Dense
	// Change is the matrix of the direction, and Shift the rest of it, which moves the
	// user's variables by UserShift.
	Change           *mat.Dense
	Shift, UserShift []float64
	// Before is the ellipsoid that the step began with.
	Before Ellipsoid
	// Distance is the decrement that ends the stage, as the step has left it.
	Distance float64
}

// Inscribed is a step of any of them.
type Inscribed struct {
	move
	// Phase is Shape, Preliminary or Main.
	Phase Phase
	// Lambda is the decrement in the first of these, which must come down to the Goal. T is
	// the weight, or 0.
	Lambda, Goal, T float64
	// Ellipsoid is the iterate itself, and Volume counts unit balls.
	Ellipsoid Ellipsoid
	Volume    float64
	// Grew reports that the step has added to it.
	Grew bool
	// Frame returns nil unless the polytope is a polygon.
	Frame func() *Frame
	// Work is nil at the start.
	Work func() InscribedWork
}

// Frame is a polygon in the coordinates in which the ellipse is the unit circle.
type Frame struct {
	Corners []r2.Vec
}
