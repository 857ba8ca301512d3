package facts

import (
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r2"
)

// Stretches is the dual parallel trajectories method (§3.4). It maximises τ subject to
// M(x − Base) = τ·Ray.
type Stretches struct {
	recipe
	// Converted reports that the one equation stands for the objective. Otherwise τ is one of
	// the user's variables, up to its sign and origin.
	Converted bool
	// Radius is the local length of the first φ.
	Radius float64
	Data   func() RayData
}

// RayData holds the numbers of that problem.
type RayData struct {
	M         *mat.Dense
	Base, Ray []float64
}

// RayWork holds the numbers of a step of it.
type RayWork struct {
	// System has φ for its Point, and neither slacks nor shapes. Slope is the gradient of F⁺,
	// of which the system has only the part across the ray.
	System
	Slope []float64
	// From and To are the maximisers for the old φ and the NewPhi, and Recovered is the iterate.
	From, To          Maximiser
	NewPhi, Recovered []float64
}

// Maximiser is the point that maximises φᵀM·x − F(x), with its Dikin ellipsoid.
type Maximiser struct {
	Point []float64
	Dikin Ellipsoid
}

// RayStart is its start, for a problem that already asks how far the ray τb stays in the
// image of a set.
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
	// Work returns zeros in that case.
	Work func() RayWork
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
