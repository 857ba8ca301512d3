package message

import "github.com/dikin/dikin/internal/text/words"

// The endings of the methods of chapter 3, and of affine scaling.
const (
	CorrectorOvershot = "the corrector overshot the boundary; shorten the stride"
	AffineJams        = "affine-scaling jams against a curved boundary, so it takes only linear problems"
	AffineRunsOff     = "no strictly feasible dual point was found, and without one the method can run off to infinity"
)

// NoRoomToRise is for a short-step method whose λ is too large for any κ.
func NoRoomToRise(lambda float64) string {
	return With("with lambda = %s a Newton step is not known to gain anything, so t may not rise; set kappa yourself",
		lambda)
}

// ShortStepOvershot is for a rise in t that left the decrement λ.
func ShortStepOvershot(lambda float64) string {
	return With("the rise in t left λ = %s, and the full Newton step overshot the boundary; "+
		"lower kappa, or use long-step, which damps its steps", lambda)
}

// The endings of the methods of chapter 4.
const (
	KarmarkarRunsOff = "the iterates have grown by a factor of 1e12 without closing the gap; bound the variables"
	OptimumBeaten    = "this point beats the given optimum, so the potential's logarithm is undefined; " +
		"correct the value, or leave it out"
	LevelRunsOff = "the level fell by a factor of 1e12 in one step without meeting a bound; " +
		"the objective may have no minimum"
	NothingLimited  = "the constraints and denominators leave no direction that they limit; bound the variables"
	NumeratorFree   = "a numerator changes along a line that no constraint or denominator sees; bound its variables"
	PotentialStalls = "the potential no longer falls: with Ω ≤ 0 a dual step need not gain; raise gamma or lower delta"
)

// StartBeatsOptimum is for a given optimum that is too modest.
func StartBeatsOptimum(given float64) string {
	return With("the start already beats the given optimum %s; correct it, or leave it out", given)
}

// OptimumUnreachable is for a given optimum that is too good.
func OptimumUnreachable(lambda float64) string {
	return With("λ = %s < 1 proves that the given optimum cannot be reached; correct it, or leave it out", lambda)
}

// The endings of the inscribed ellipsoid.
const (
	InscribedNeedsPolytope = "inscribed-ellipsoid needs linear constraints"
	InscribedNeedsBounds   = "inscribed-ellipsoid needs a bounded set with an interior, in up to 10 dimensions"
	NoLargestEllipsoid     = "the set is unbounded, so no ellipsoid is the largest"
	EllipsoidPushedOut     = "the full Newton step pushed the ellipsoid out of the set; lower speed"
)

// LargestEllipsoid says what the method has found.
func LargestEllipsoid(volume float64) string {
	return With("this is the centre of the largest inscribed ellipsoid, whose volume is %s unit balls; "+
		"the objective plays no part", volume)
}

// The endings of the methods of chapter 7.
const (
	NoOperatorAtStart  = "the operator has no value or no derivative at the start"
	NoOperatorAtCentre = "the operator has no value or no derivative at the centre"
	BetaTooSmall       = "the step left the domain, so β is larger than was assumed"
	OperatorOvershot   = "the full Newton step overshot the boundary; lower lambda, or raise beta"
)

// NotMonotone gives two points whose product is negative.
func NotMonotone(a, b []float64, product float64) string {
	return "the operator is not monotone: (S(a) − S(b))ᵀ(a − b) = " + words.Number(product) +
		" < 0 for a = " + point(a) + " and b = " + point(b) + "; check its signs"
}

// TooFarFromRoot is for a decrement ν of 1 or more.
func TooFarFromRoot(nu float64) string {
	return With("ν = %s is not below 1, and with no function to lower no step is known to help; "+
		"start nearer the root, or use operator-path", nu)
}

// Root says what the root of t·S + F′ is.
func Root(t float64, inBall bool) string {
	where := With("this is the point of the path for t = %s", t)
	if inBall {
		where += " inside the added ball"
	}
	return where + ", not the solution; operator-path goes on"
}

// The endings of the methods of chapter 8.
const (
	StaleNeedsBounds = "the methods of chapter 8 need a bounded set"
	StaleStepLeft    = "the step left the set; return to the default settings"
	StaleGainsNone   = "with these rho and lambda a step is not known to lower λ, so t may not move; lower either"
)

// NeedsQuadraticProgram refuses curved constraints.
func NeedsQuadraticProgram(config string) string {
	return config + " takes only linear constraints, with a linear or quadratic objective"
}

// NeedsLinearProgram refuses anything curved.
func NeedsLinearProgram(config string) string {
	return config + " takes only linear constraints, with a linear objective"
}
