package facts

// NoStep is the only record of a run that ended in its set-up.
type NoStep struct{ move }

// LeftDomain is a step that landed where the method is not defined.
type LeftDomain struct {
	move
	// Cause is the message of the run's outcome.
	Cause string
	// Attempt is the step itself. Whatever it says of the point that was reached is zero.
	Attempt Move
}

// Relaxation is the search for an interior point (§4.3.5), by Karmarkar's method with the
// given Order. The last of its coordinates is the share r by which the constraints are relaxed.
type Relaxation struct {
	recipe
	Order float64
}

// Relaxed is a step of it.
type Relaxed struct {
	move
	// Share is how much of the first relaxation of the constraints is left.
	Share float64
	// Raised reports that the bound on r rose first. Work is nil where the search begins.
	Raised bool
	Work   func() KarmarkarWork
}

// Opening says how a run came by its start.
type Opening struct {
	// Found reports that the set-up found the start, because the problem gave none.
	Found bool
	// Ball is nil unless one was added.
	Ball *Ball
}
