package facts

// The moves of chapter 4.

// KarmarkarStart is the start of Karmarkar's method (§4.3).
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
}

// KarmarkarModel is the projective Newton step at an iterate.
type KarmarkarModel struct {
	// Direction leads to where the basic step would end. It is nil if there is no step.
	Direction []float64
	// Ellipsoid is nil where the image of the unit ball is unbounded.
	Ellipsoid *Ellipsoid
}

// ProjectiveStart is the start of the projective method (§4.4).
type ProjectiveStart struct {
	move
	// Level is in the user's sense.
	Level float64
}

// ProjectiveStep is a step of the projective method.
type ProjectiveStep struct {
	move
	// Moved reports that the projection gave a new x, and Lowered that the level then
	// fell. Both levels are in the user's sense.
	Moved, Lowered  bool
	OldLevel, Level float64
	// Fall is that of the dual barrier F⁺.
	Fall float64
}

// PrimalDualStart is the start of primal-dual potential reduction (§4.5).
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
	Lambda           float64
	OldGap, Gap      float64
	// T is the weight of the next Newton step.
	T float64
}
