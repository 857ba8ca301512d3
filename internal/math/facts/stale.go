package facts

// The moves of chapter 8, whose methods keep an inverse Q at stored weights.

// Leg is one of the two paths that such a method follows.
type Leg struct {
	// Rho is the factor by which a stored weight may be off, and Lambda the decrement that
	// the leg keeps within.
	Rho, Lambda float64
	// Pull is nil on the central path. The other path is a [TiltedPath], with its Goal.
	Pull []float64
	Goal float64
}

// RankOneSteps is the loop of §8.1.
type RankOneSteps struct {
	recipe
	Leg Leg
}

// Descents is the loop of §8.3.2, or the Optimal one of §8.3.3.
type Descents struct {
	recipe
	Leg            Leg
	Optimal, Tuned bool
	// t moves by the factor Eta, the box holds the slack ratios from Q to 1/Q, and Steepest is
	// R. The iterations end at a gradient of the length Tolerance.
	Eta, Q, Steepest, Tolerance float64
}

// Trials is the loop of §8.3.4.
type Trials struct {
	recipe
	Leg Leg
	// The first trial multiplies t by Sure, and the others by at most Range more.
	Sure, Range, Q         float64
	Iterations, Bisections int
}

// KrylovSteps is the loop of §8.4.
type KrylovSteps struct {
	recipe
	Leg Leg
	// Anchors move once in a Group of steps, and Q is rebuilt once in a Segment.
	Group, Segment int
	// The iterations end once rᵀQr/t is down to Enough, or after as many as are Allowed.
	Enough  float64
	Allowed int
}

// StaleWork holds the numbers of a step of any of these loops.
type StaleWork struct {
	// System has the gradient of the first inner iteration, if there are any, and t·M at the
	// Used weights for its Hessian.
	System
	OldT float64
	// The weights were Stored by the step before, which is nil at first, and this one leaves
	// them Mended. True are those that they were last held against.
	Stored, Used, Mended, True []float64
	// End is the point that the step has reached. Distance is the barrier's own decrement
	// there, on the first leg.
	End      []float64
	Distance float64
	// Box lists corners, as in [Inner].
	Box [][]float64

	// The First inner iteration ends at a point. The optimal method also moves its Companion
	// and its Weight, by the Share a.
	First, Companion []float64
	Share, Weight    float64
	// Tried lists the weights of the trials, and Accepted those among them that were.
	Tried, Accepted []float64
	// Krylov is nil for the other loops.
	Krylov *KrylovWork
}

// KrylovWork holds the numbers that only conjugate gradients have.
type KrylovWork struct {
	// Exact is the system with the true Hessian, and the direction that was found for it.
	Exact System
	// The first iteration goes Alpha times the stale direction to First, which leaves a
	// Residual. The Next direction keeps the share Beta of that one.
	Alpha, Beta           float64
	First, Residual, Next []float64
}

// RankOne is a short step that used Q in place of the inverse Hessian (§8.1).
type RankOne struct {
	move
	Upkeep Upkeep
	T      float64
}

// Multistep moved the weight from OldT to T, and returned to the path by inner iterations (§8.3).
type Multistep struct {
	move
	Upkeep     Upkeep
	OldT, T    float64
	Iterations int
	Arrival    Arrival
}

// ConjugateGradient is a short step whose system was solved in so many Iterations (§8.4).
type ConjugateGradient struct {
	move
	Upkeep              Upkeep
	T                   float64
	Iterations, Allowed int
}

// Upkeep says what a step did to Q.
type Upkeep struct {
	Rebuilt bool
	Updates int
	// CostShare is what the stage has cost so far, over what short steps would have.
	CostShare float64
	// Rows is the number of constraints, and First reports the first step of a leg.
	Rows  int
	First bool
	// Staleness compares Q with the Hessian, whose own ellipsoid is True.
	Staleness func() Staleness
	True      func() Ellipsoid
	Work      func() StaleWork
}

// Staleness says how far Q is from the truth.
type Staleness struct {
	// Ellipsoid is that of the stored weights, or nil if they are singular.
	Ellipsoid *Ellipsoid
	Drift     Drift
}

// Drift holds, for each constraint, how far its weight is from the stored one.
type Drift struct {
	// Labels name the constraints, and are empty for rows that belong to none.
	Labels []string
	// Drifts are logarithms to the base ρ, so that ±1 calls for an update.
	Drifts []float64
	// Shares are the terms of Z in §8.2 for this step along the path, or nil.
	Shares []float64
}

// Inner is what all inner iterations have in common.
type Inner struct {
	// Target returns the point of the path that they head for, or nil.
	Target    func() []float64
	Staleness func() Staleness
	// Box lists the corners of the box outside which the barrier is softened. It is nil
	// unless there is one and it lies in a plane.
	Box func() [][]float64
}

// InnerDescent is an inner iteration of §8.3.2 or §8.3.3.
type InnerDescent struct {
	move
	Inner  Inner
	Number int
	// Before and After are the gradient's length in the stale metric.
	Before, After float64
	// Companion is the second sequence of the optimal method, or nil.
	Companion []float64
}

// InnerTrial is a trial of the weight T by fixed-point iterations (§8.3.4).
type InnerTrial struct {
	move
	Inner Inner
	T     float64
	// Iterates begins with the point that the step began at.
	Iterates [][]float64
	Accepted bool
	// First reports the trial that is kept whether it is accepted or not.
	First bool
}

// InnerKrylov is a conjugate-gradient iteration.
type InnerKrylov struct {
	move
	Inner  Inner
	Number int
	// Error is its local distance from the true Newton step, whose length is Lambda.
	Error, Lambda float64
}
