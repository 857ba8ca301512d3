package facts

import "gonum.org/v1/gonum/mat"

// The moves of chapter 4.

// Karmarkar is Karmarkar's method (§4.3), on the potential F + Order·ln Δ.
type Karmarkar struct {
	recipe
	Order float64
	Bound Bound
	// Searches reports a line search in place of the basic length.
	Searches bool
}

// Bound says where the lower bound of Karmarkar's potential comes from.
type Bound int

// The bounds.
const (
	// SlidingBound comes from a dual point, and rises as the method proves more (§4.3.6).
	SlidingBound Bound = iota
	// GivenOptimum is the user's.
	GivenOptimum
	// ZeroGap is the optimal value of the joint problem of the primal and dual points (§4.3.5).
	ZeroGap
)

// KarmarkarWork holds the numbers of a step of it.
type KarmarkarWork struct {
	// System is for the first Delta, and Raised for the RaisedDelta that the step was taken
	// with. Their Ellipsoid has no Row where it is unbounded.
	System
	Raised                       System
	Delta, RaisedDelta, NewDelta float64
	Threshold                    float64
	// Push is F′, and Dual the point that proves a raised bound.
	Push, Dual []float64
	// The step of the length Alpha is divided by Scale.
	Alpha, Scale            float64
	Potential, NewPotential float64
}

// KarmarkarStart is the start of Karmarkar's method.
type KarmarkarStart struct {
	move
	Opening Opening
	// DualTrail is the way on which the first dual point was found. It is nil if the
	// optimum was given, which is then Delta away.
	DualTrail [][]float64
	Delta     float64
	Model     func() KarmarkarModel
}

// KarmarkarStep is a step of Karmarkar's method.
type KarmarkarStep struct {
	move
	// Raised is by how much the lower bound rose before the step, if it did.
	Raised               float64
	Lambda, Length, Fall float64
	// Delta is how far the objective lies above the bound after the step.
	Delta float64
	Model func() KarmarkarModel
	Work  func() KarmarkarWork
}

// KarmarkarModel is the projective Newton step at an iterate.
type KarmarkarModel struct {
	// Direction leads to where the basic step would end. It is nil if there is no step.
	Direction []float64
	// Ellipsoid is nil where the image of the unit ball is unbounded.
	Ellipsoid *Ellipsoid
}

// Projections is the projective method (§4.4).
type Projections struct {
	recipe
	// Fractional reports an objective of ratios, and Large the large steps.
	Fractional, Large bool
	// The first level lies a Margin above the start. The first dual point is the cone's unit
	// point, unless it is made FromStart.
	Margin    float64
	FromStart bool
}

// ProjectiveWork holds the numbers of a step of it.
type ProjectiveWork struct {
	// Y is the shadow of the dual point W.
	W, Y []float64
	// R is R(ℓ) at the old level. Its projection minimises ½vᵀ·Hessian·v + Gradientᵀv.
	R, Hessian *mat.Dense
	Gradient   []float64
	// The projection is Found at the old level, Lowered to where ρ is far enough, and Taken
	// at the level that the step ends with.
	Found, Lowered, Taken Projection
	// Point is the iterate that the step ends with.
	Point, Zeta, NewW       []float64
	Potential, NewPotential float64
}

// Projection is the Image R(ℓ)·V, at the distance Rho from y.
type Projection struct {
	// Level is a value of the function to minimise, and Objective the same in the user's sense.
	Level, Objective, Rho float64
	V, Image              []float64
}

// ProjectiveStart is its start.
type ProjectiveStart struct {
	move
	// Level is in the user's sense.
	Level float64
}

// ProjectiveStep is a step of the projective method.
type ProjectiveStep struct {
	move
	// Inside reports that the projection was, Moved that it gave a new x, and Lowered that
	// the level fell. Both levels are in the user's sense.
	Inside, Moved, Lowered bool
	// WasNear reports that it fell because ρ was too small.
	WasNear         bool
	OldLevel, Level float64
	// Fall is that of the dual barrier F⁺.
	Fall float64
	// W is the dual point that the step began with, in the method's own units.
	W    []float64
	Work func() ProjectiveWork
}

// PrimalDual is primal-dual potential reduction (§4.5), on the potential of the weight Order.
// The dual point moves once the decrement is within Delta.
type PrimalDual struct {
	recipe
	Order, Gamma, Delta float64
	Searches            bool
}

// PrimalDualWork holds the numbers of a step of it.
type PrimalDualWork struct {
	System
	// T is the weight that the dual point Z gives.
	Z []float64
	T float64
	// The basic step leads to BasicX, in the user's variables, and to BasicZ.
	BasicX, BasicZ []float64
	// Any searches go along the Primal and Dual directions.
	Primal, Dual            [][]float64
	NewPoint, NewZ          []float64
	Potential, NewPotential float64
}

// PrimalDualStart is its start.
type PrimalDualStart struct {
	move
	Opening Opening
	// DualTrail is the way on which the first dual point was found.
	DualTrail [][]float64
	// T is the weight of the first Newton step.
	T float64
}

// PrimalDualStep is a step of primal-dual potential reduction.
type PrimalDualStep struct {
	move
	// Primal reports that x moved and not the dual point, and Searched that line searches followed.
	Primal, Searched bool
	// Gained reports that a dual step narrowed the gap by itself.
	Gained      bool
	Lambda      float64
	OldGap, Gap float64
	// T is the weight of the next Newton step.
	T    float64
	Work func() PrimalDualWork
}
