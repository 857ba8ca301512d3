package algorithms

// DefaultTolerance is the gap at which a run stops unless told otherwise.
const DefaultTolerance = 1e-6
