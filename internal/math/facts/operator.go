package facts

// The moves of chapter 7, for an operator S.

// RootStart is the start of Newton's method for t·S + F′ (§7.2), with the decrement Nu.
type RootStart struct {
	move
	Opening Opening
	Nu      float64
	Next    func() *RootStep
}

// TowardsRoot is a step of that method, from the decrement Before to the one After.
type TowardsRoot struct {
	move
	Length, Before, After float64
	Next                  func() *RootStep
}

// RootStep is the Newton step for t·S + F′. It is nil where there is none.
type RootStep struct {
	Direction []float64
	// Ellipsoid is that of the symmetric part of the Jacobian.
	Ellipsoid Ellipsoid
}

// OperatorStart is the start of path-following for an operator (§7.3).
type OperatorStart struct {
	move
	Opening Opening
}

// OperatorCentring is a step of its preliminary stage.
type OperatorCentring struct {
	move
	T float64
	// Distance is the barrier's own decrement, which must come down to the Goal.
	Distance, Goal float64
}

// OperatorStep is a step of its main stage.
type OperatorStep struct {
	move
	T    float64
	Next func() *RootStep
	// Gain is ε⁺, the most that a feasible move gains against S. It is nil unless the set
	// is a polygon.
	Gain func() float64
}
