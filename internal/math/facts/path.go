package facts

// The moves of chapter 3.

// PathStart is the start of a method that first has to reach the centre.
type PathStart struct {
	move
	Opening Opening
	// Distance is the barrier's own decrement, which must come down to the Goal.
	Distance, Goal float64
}

// TiltedPath follows the path of t·pᵀx + F to the centre, until the barrier's own decrement
// is down to the Goal. Each step divides t by Kappa.
type TiltedPath struct {
	recipe
	Kappa, Goal float64
	// Pull is p, which is −F′ at the start.
	Pull []float64
}

// TowardsCentre is a step of the preliminary stage (§3.2.3), in which T falls by the
// factor Kappa.
type TowardsCentre struct {
	move
	T, Kappa       float64
	Distance, Goal float64
	// Next is the Newton step for the next weight.
	Next func() Newton
	Work func() System
}

// Centring is a Newton step on the barrier alone, from the decrement Before to the one After.
type Centring struct {
	move
	Before, After float64
}

// ShortSteps is the main stage of §3.2, whose rises in t may leave the decrement Lambda.
type ShortSteps struct {
	recipe
	Lambda float64
}

// ShortStep is a step of it, in which T rises by the factor Kappa unless it is the First.
type ShortStep struct {
	move
	First    bool
	T, Kappa float64
	Work     func() System
}

// LongStep is a damped step of §3.2.6.
type LongStep struct {
	move
	// T is the weight, and OldT that of the step before. They differ if this step opens a round.
	T, OldT, Kappa        float64
	Length, Before, After float64
	// Back reports that the iterate is near the path again.
	Back bool
}

// Centers is a step of the method of centers (§3.3).
type Centers struct {
	move
	// Level is in the user's sense. Its lead over the objective will shrink by the factor Shrink.
	Level, Shrink float64
	Cut           func() LevelCut
}

// LevelCut is the barrier with a level added as a constraint.
type LevelCut struct {
	Ellipsoid Ellipsoid
	// Direction is the Newton step once the level has fallen.
	Direction []float64
}

// FirstPredictor leaves the centre by the local length Radius (§3.5).
type FirstPredictor struct {
	move
	Radius float64
}

// CorrectorPredictor is a step of §3.5. Its corrector takes the decrement from Before to
// After, and its predictor has the local length Stride.
type CorrectorPredictor struct {
	move
	From, Corrected       []float64
	Before, After, Stride float64
}

// AffineStart is the start of affine scaling.
type AffineStart struct {
	move
	Opening Opening
}

// AffineStep goes a Fraction of the way to the boundary, which is the local length Length.
type AffineStep struct {
	move
	Fraction, Length float64
}

// AtRest repeats a point at which a method has stopped moving, with a bound from a separate solve.
type AtRest struct{ move }
