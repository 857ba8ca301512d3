// Package facts is what the methods say of their steps: numbers, points and ellipsoids in
// the user's variables, without words or shapes. Package algorithms fills these types
// through methods that take them as arguments, which keeps them out of its public interface.
//
// A run keeps a [Move] for every step, so a Move holds O(n) numbers. Whatever is larger or
// costly is a function, which works it out again when it is asked.
package facts

// Step is all that is known of one step, beyond its public record.
type Step struct {
	// Move says what the step did. It is nil if the step can no longer be expanded.
	Move Move
	// Here is the barrier at the iterate, or nil if the iterate has none.
	Here Site
	// Multipliers is the dual point, one number for each constraint, or nil.
	Multipliers []float64
}

// Move is one of the types of this package that embed move.
type Move interface{ isMove() }

type move struct{}

func (move) isMove() {}

// Arrival says how near a step has come to its target.
type Arrival struct {
	// Lambda is the decrement after the step, or NaN if that was not measured.
	Lambda float64
	// Near reports that it is as small as the method wants it, and small in itself.
	Near bool
}

// Site is the barrier F about an interior point. F_t stands for t·objective + F.
type Site interface {
	// Dim is the dimension that the method works in.
	Dim() int
	// Dikin is the ellipsoid of radius 1.
	Dikin() Ellipsoid
	// Downhill is the point of that ellipsoid at which a linear objective is least.
	Downhill() []float64
	// Newton is the full Newton step of F_t.
	Newton(t float64) Newton
	// PathPoint minimises F_t to the given decrement. It returns nil if that fails.
	PathPoint(t, tolerance float64) []float64
}

// CheapDim is the dimension up to which a point of the path takes no time that one notices.
const CheapDim = 40

// Invisible is a decrement at which a point cannot be told from the path in a picture.
const Invisible = 1e-3

// Function is a function of the user's variables. It is +Inf outside its domain.
type Function func(x []float64) float64

// Newton is a full Newton step.
type Newton struct {
	Direction []float64
	// Function is what the step tries to minimise, or nil if the variables alone do not
	// determine that.
	Function Function
	// ModelRadius is 1/√(the function's second derivative) in one dimension, and else 0.
	ModelRadius float64
}

// Ellipsoid is the set of points with coordinates Centre[i] + Row(i)ᵀw, for ‖w‖ ≤ 1.
type Ellipsoid struct {
	Centre []float64
	Row    func(i int) []float64
}
