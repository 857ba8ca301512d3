package message

import (
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// What the set-up can meet.
const (
	NoInterior        = "no interior point was found, which the book's methods assume"
	NoDualPoint       = "no strictly feasible dual point was found, which the method assumes"
	EqualitiesUnmet   = "no point was found that meets the equalities to within rounding"
	DecidedAndFalse   = "a constraint that the equalities decide is violated"
	FreeFall          = "the objective falls along a line that no constraint sees"
	ConstantObjective = "the objective is the same at every feasible point"
	SinglePoint       = "the set is a single point"

	OwnBarrierNeedsStart = "a problem with a barrier of its own needs a start"
	StartTooClose        = "the start is too close to the boundary for float64; move it inwards"
	StartNotExpanded     = "the barrier cannot be expanded at the start in float64; give a start further inside"

	UniversalNeedsPolygon = "this barrier needs a polygon"
	VolumetricNeedsCone   = "the volumetric barrier needs linear constraints, or small matrix inequalities"
)

// Why a small gap inside an added ball does not settle the user's problem.
const (
	BallNotLocated = "the feasible set is unbounded and no optimum was located; " +
		"the result holds only inside the added ball"
	BallNotAttained = "the optimum seems not to be attained, which the book's methods assume; " +
		"the result holds only inside the added ball"
	BallHoldsRoots = "the path presses against the added ball however large that is made, " +
		"so there may be no solution; bound the variables"
	BallHoldsIterates = "the iterates press against the added ball, so there may be no solution; bound the variables"
)

// Refusal adds to the reason why a method cannot take a problem one that can.
func Refusal(reason, alternative string) string { return reason + "; " + alternative + " can take it" }

// NeedsBounds adds the way out to the reason why a method needs a bounded set.
func NeedsBounds(reason string) string { return reason + "; bound the variables" }

// NeedsObjective is for a problem with an operator.
func NeedsObjective(method string) string {
	return method + " needs an objective, and this problem has an operator"
}

// NeedsOperator is for a problem with an objective.
func NeedsOperator(method string) string {
	return method + " needs an operator, and this problem has an objective"
}

// RatioNotConvex is for an objective that is a ratio.
func RatioNotConvex(method string) string {
	return method + " needs a convex objective, and a ratio is not"
}

// NotConvex gives the first line of why an objective is not known to be convex.
func NotConvex(method string, why error) string {
	cause, _, _ := strings.Cut(why.Error(), "\n")
	return method + " needs a convex objective (" + cause + ")"
}

// NeedsCones is for a problem with a barrier of its own.
func NeedsCones(method string) string { return method + " needs every constraint as a cone" }

// TooLarge names the limit of a dense method, which counts the given things.
func TooLarge(method string, limit int, thing string) string {
	return method + " works on dense matrices and takes up to " + words.Count(limit, thing)
}

// TooDense names the limit of the sparse solver.
func TooDense(limit int) string {
	return "the factors of a Newton system may have " + words.Count(limit, "number") + ", and this problem needs more"
}
