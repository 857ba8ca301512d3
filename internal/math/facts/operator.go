package facts

// The moves of chapter 7, for an operator S.

// RootSearch is Newton's method for T·S + F′ (§7.2). Its decrements are multiplied by the Scale B.
type RootSearch struct {
	recipe
	T, Scale float64
}

// RootStart is its start, with the decrement Nu.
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
	Work                  func() RootWork
}

// RootWork is the system of t·S + F′, with the Value of S. Its Lambda lacks the factor B.
type RootWork struct {
	System
	Value []float64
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
	// AtCentre reports that the preliminary stage needs no step.
	AtCentre bool
}

// OperatorCentring is a step of its preliminary stage.
type OperatorCentring struct {
	move
	T float64
	// Distance is the barrier's own decrement, which must come down to the Goal.
	Distance, Goal float64
	Work           func() System
}

// PathOfRoots is its main stage, in which t rises by the factor Kappa. The Scale B multiplies
// the decrements, which are to end each step within Lambda.
type PathOfRoots struct {
	recipe
	Kappa, Scale, Lambda float64
}

// OperatorStep is a step of that stage.
type OperatorStep struct {
	move
	T       float64
	Arrival Arrival
	Next    func() *RootStep
	// Gain is ε⁺, the most that a feasible move gains against S. It is nil unless the set
	// is a polygon.
	Gain func() float64
	Work func() RootWork
}
