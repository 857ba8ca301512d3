package message

import "github.com/dikin/dikin/internal/text/words"

// The endings that any method can come to.
const (
	Cancelled      = "the run was stopped before its end"
	TooManyRecords = "a run stops at 1 GB of records; try bolder settings or a looser tolerance"
	NoBoundYet     = "rounding stopped the method before it had bounded the optimum"

	NotAttained     = "the iterates recede to infinity, so this value seems to be approached but not attained"
	NotVerified     = "the method's optimum could not be verified on the problem's own data"
	BetterPoint     = "this feasible point is better than the method's optimum"
	NothingVerified = "could not close the gap: " +
		"no point and no certificate that was found holds on the problem's data"
	RayWithoutPoint = "could not close the gap: there is a direction in which the objective improves without limit, " +
		"but no interior point was found to start from, and without one that proves nothing"
	DualityGapPossible = "no interior point was found, " +
		"and without one the primal and dual values can truly differ (Theorem 4.2.1)"
)

// TooManySteps names the limit.
func TooManySteps(limit int) string {
	return "a run stops at " + words.Count(limit, "step") + "; try bolder settings or a looser tolerance"
}

// OutOfDigits is for a run that rounding has stopped early.
func OutOfDigits(gap, tolerance float64) string {
	return With("float64 ran out of digits at gap %s, short of the tolerance %s", gap, tolerance)
}

// WideGap is the caveat to an optimum whose gap is above the tolerance.
func WideGap(gap, tolerance float64) string {
	return With("the gap could be closed only to %s, short of the tolerance %s", gap, tolerance)
}

// RelativeGap is the caveat where the tolerance is met only relative to the objective.
func RelativeGap(gap, tolerance float64) string {
	return With("the gap %s is above the tolerance %s, but small beside the objective", gap, tolerance)
}

// OpenGap is for a feasible point whose proved gap is too wide.
func OpenGap(gap float64) string {
	return With("could not close the gap: the best point is feasible, and within %s of the optimal value", gap)
}

// Violates is why an optimum is withdrawn that is not feasible.
func Violates(label string) string { return "the method's point violates " + label }

// FarFromOptimum is why an optimum is withdrawn that a separate solve contradicts.
func FarFromOptimum(distance float64) string {
	return With("the method's objective is %s from the verified optimal value", distance)
}

// Withdrawn adds to such a reason a method that may do better.
func Withdrawn(reason, alternative string) string {
	return reason + "; " + alternative + " may do better"
}

// Infeasible names the constraints that have a weight in the contradiction.
func Infeasible(labels []string, weights []float64) string {
	culprits := named(labels, weights)
	if culprits == "" {
		culprits = "the domains of the functions"
	}
	return "the feasible set is empty: no point satisfies " + culprits + "; loosen or remove a constraint"
}

// Unbounded names the variables that move on the way out, which may be straight.
func Unbounded(variables []string, moves []float64, straight bool) string {
	way := "curve"
	if straight {
		way = "ray"
	}
	return "the objective improves without limit along a " + way + " that moves " + named(variables, moves) +
		"; add a constraint that stops it, such as a bound at 0"
}
