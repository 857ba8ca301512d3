package algorithms

// runner serves a method while it runs.
type runner struct{}
