package facts

// The moves of chapter 8, whose methods keep an inverse Q at stored weights.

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
	// Rows is the number of constraints.
	Rows int
	// Staleness compares Q with the Hessian, whose own ellipsoid is True.
	Staleness func() Staleness
	True      func() Ellipsoid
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
}

// InnerKrylov is a conjugate-gradient iteration.
type InnerKrylov struct {
	move
	Inner  Inner
	Number int
	// Error is its local distance from the true Newton step, whose length is Lambda.
	Error, Lambda float64
}
