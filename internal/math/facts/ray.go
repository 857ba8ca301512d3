package facts

import "gonum.org/v1/gonum/spatial/r2"

// RayStart is the start of the dual parallel trajectories method (§3.4), for a problem
// that already asks how far the ray τb stays in the image of a set.
type RayStart struct {
	move
	// Image returns nil unless there are two equations.
	Image func() *RayImage
}

// RayStep is a Newton step on φ, followed by a stretch by the factor Stretch.
type RayStep struct {
	move
	Equations    int
	Stretch, Tau float64
	// Transform returns nil if float64 cannot find the point again.
	Transform func() *RayTransform
}

// RayTransform is the primal point that belongs to φ.
type RayTransform struct {
	// Dikin is the ellipsoid about that point.
	Dikin Ellipsoid
	// Image is nil unless there are two equations.
	Image *RayImage
}

// RayImage is a problem with two equations, in the plane of their left sides.
type RayImage struct {
	// Outline is that of the set's image, and B the direction of the ray.
	Outline []r2.Vec
	B       r2.Vec

	// Hops holds φ before and after each Newton step, and ends with the present φ. At the
	// start it is nil, and the fields below are zero.
	Hops []r2.Vec
	Tau  float64
	// The image of the Dikin ellipsoid is Centre + Axes[0]·cos α + Axes[1]·sin α.
	Centre r2.Vec
	Axes   [2]r2.Vec
}
