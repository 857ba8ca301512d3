package facts

// Stage is all that is known of a stage, beyond its public record.
type Stage struct {
	Phase Phase
	// Theta is the barrier's parameter ϑ, or 0 if the stage names none.
	Theta float64
	// Landmarks is never nil. Its first call solves the problem, so it can be slow.
	Landmarks func() Landmarks
	// Recipe is nil for the record of a run that took no step.
	Recipe  Recipe
	Setting Setting
}

// Phase is the part of a run that a step belongs to. Its text is part of the program's output.
type Phase string

// The phases of most methods, in their order.
const (
	// SetUp searches for an interior point.
	SetUp Phase = "set-up"
	// Start is the first interior point.
	Start Phase = "start"
	// Shape fits the first inscribed ellipsoid.
	Shape Phase = "shape"
	// Preliminary walks to where the main iteration can begin.
	Preliminary Phase = "preliminary"
	Main        Phase = "main"
	// Restart is a further attempt of the self-dual solver.
	Restart Phase = "restart"
)

// The phases of Newton's method, which are named after its step.
const (
	Damped     Phase = "damped"
	Transition Phase = "transition"
	Quadratic  Phase = "quadratic"
	Full       Phase = "full"
)

// Prepares reports whether the phase comes before the method's main iteration.
func (p Phase) Prepares() bool {
	return p == SetUp || p == Start || p == Shape || p == Preliminary
}

// Landmarks are the fixed features of a problem, from a separate accurate solve. Any of
// them may be nil.
type Landmarks struct {
	// Centre minimises the barrier, and Optimum ends the central Path.
	Centre, Optimum []float64
	// Goal is where the method heads, if that is not the Optimum.
	Goal []float64
	Path [][]float64
	Ball *Ball
}

// Ball is a bound ‖x − Centre‖ ≤ Radius that the set-up added to an unbounded set.
type Ball struct {
	Centre []float64
	Radius float64
}
