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
	// AtOnce reports that the first step lowers t too.
	AtOnce bool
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

// ExactCentre takes the three stages of Newton's method on the barrier alone. The first of
// them ends at the decrement Threshold.
type ExactCentre struct {
	recipe
	Threshold float64
}

// Centring is a step of it, from the decrement Before to the one After.
type Centring struct {
	move
	Phase         Phase
	Before, After float64
	Work          func() System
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
	Arrival  Arrival
	Work     func() System
}

// LongSteps is the main stage of §3.2.6, in which the decrement Lambda counts as on the path.
type LongSteps struct {
	recipe
	Lambda     float64
	Backtracks bool
}

// LongStep is a step of it.
type LongStep struct {
	move
	// T is the weight, and OldT that of the step before. They differ if this step opens a round.
	T, OldT, Kappa        float64
	Length, Before, After float64
	// Back reports that the round is over, and Near that the iterate is truly near the path.
	Back, Near bool
	Work       func() LongWork
}

// LongWork holds the numbers of such a step, with the decrement that its point had for OldT.
type LongWork struct {
	System
	OldLambda float64
}

// FallingLevel is the method of centers (§3.3), in which the level counts as Weight constraints.
type FallingLevel struct {
	recipe
	Weight, Lambda float64
}

// Centers is a step of it.
type Centers struct {
	move
	// Level is in the user's sense. Its lead over the objective will shrink by the factor Shrink.
	Level, Shrink float64
	First         bool
	Arrival       Arrival
	Cut           func() LevelCut
	Work          func() CentersWork
}

// CentersWork holds the numbers of a step of the method of centers.
type CentersWork struct {
	System
	// The level's lead over the objective is Room before the move, and NewRoom after it.
	Room, NewRoom float64
}

// LevelCut is the barrier with a level added as a constraint.
type LevelCut struct {
	Ellipsoid Ellipsoid
	// Direction is the Newton step once the level has fallen.
	Direction []float64
}

// LeaveCentre is the stage of §3.5 that has a single step, which may leave the decrement Lambda.
type LeaveCentre struct {
	recipe
	Lambda float64
}

// FirstPredictor is that step, of the local length Radius.
type FirstPredictor struct {
	move
	Radius float64
	Work   func() System
}

// Trajectories is the main stage of §3.5.
type Trajectories struct{ recipe }

// CorrectorWork holds the numbers of a step of it.
type CorrectorWork struct {
	// The Corrector is for the gradient T·c + Push.
	Push      []float64
	T         float64
	Corrector System
	// Predictor is nil if the corrector left the set.
	Predictor *System
}

// CorrectorPredictor is a step of §3.5. Its corrector takes the decrement from Before to
// After, and its predictor has the local length Stride.
type CorrectorPredictor struct {
	move
	From, Corrected       []float64
	Before, After, Stride float64
	Work                  func() CorrectorWork
}

// AffineScaling is Dikin's method.
type AffineScaling struct{ recipe }

// AffineStart is its start.
type AffineStart struct {
	move
	Opening Opening
}

// AffineStep goes a Fraction of the way to the boundary, which is the local length Length.
type AffineStep struct {
	move
	Fraction, Length float64
	Work             func() System
}

// AtRest repeats a point at which a method has stopped moving, with a bound from a separate solve.
type AtRest struct{ move }
