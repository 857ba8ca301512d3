package facts

// NewtonSteps is Newton's method on T·f + F, or on a Typed function as it stands.
type NewtonSteps struct {
	recipe
	// Always is Damped or Full if every step is of that kind. It is empty for three stages,
	// the first of which ends at the decrement Threshold.
	Always       Phase
	Threshold, T float64
	// Concordant reports that the function is known to be self-concordant.
	Typed, Concordant bool
}

// NewtonStart is the start of Newton's method (§2.2).
type NewtonStart struct {
	move
	// Opening is nil for a typed function, which has no set-up.
	Opening *Opening
	// Lambda is the decrement, or NaN, and Length the share of the step that the rule will take.
	Lambda, Length float64
	// Solved reports that the method will take no step.
	Solved bool
	Model  func() NewtonModel
}

// NewtonStep is a step of Newton's method, from the decrement Before to the one After.
type NewtonStep struct {
	move
	Phase                       Phase
	Before, After, Length, Fall float64
	Model                       func() NewtonModel
	Work                        func() System
}

// NewtonModel is the quadratic model at an iterate of Newton's method.
type NewtonModel struct {
	// Newton has no Direction if the Hessian is not positive definite.
	Newton Newton
	// T is the weight of the objective against the barrier.
	T float64
	// Ellipsoid is that of a typed function's own Hessian, and nil for a barrier.
	Ellipsoid *Ellipsoid
	// Concordant reports that the function is known to be self-concordant.
	Concordant bool
}
