package message

// The endings of Newton's method.
const (
	NoDomainPoint      = "no point of the objective's domain was found; give one as the start"
	NoSecondDerivative = "the objective has no second derivative at the start; give another start"
	NoStepDownhill     = "the Hessian is not positive definite here, so there is no Newton step downhill; " +
		"try another start"
	FullStepsDiverge = "the full steps diverge; rule=book damps them"
	NoMinimum        = "the iterates have grown by a factor of 1e15 and the function still falls; " +
		"it may have no minimum"
	OnlyStationary = "this is a stationary point, but the Hessian is singular at it or next to it, " +
		"so it need not be an optimum; try another start"
	LocalOptimum = "this is a local optimum: the function is not known to be convex, so there may be better ones"
)

// StillFar is for a run that has taken too many steps.
func StillFar(lambda float64, steps int) string {
	return With("λ is still %s after %s steps; try rule=full, or a start nearer to a minimum, if there is one",
		lambda, float64(steps))
}

// NewtonLeft is for a step of the given local length that left the domain.
func NewtonLeft(length float64) string {
	if length < 1 {
		return With("a step of local length %s < 1 left the domain, which a self-concordant function would not allow",
			length)
	}
	return With("the full step had local length λ = %s, beyond the Dikin ellipsoid, and left the domain; "+
		"rule=book damps it", length)
}

// Centred says what the minimiser of t·f + F is.
func Centred(t float64, inBall bool) string {
	const hint = ", not the optimum; set t to weigh in the objective"
	switch {
	case t > 0 && inBall:
		return With("this is the point of the central path for t = %s inside the added ball, not the optimum", t)
	case t > 0:
		return With("this is the point of the central path for t = %s, not the optimum", t)
	case inBall:
		return "this is the centre of the part of the set inside the added ball" + hint
	}
	return "this is the centre of the feasible set" + hint
}
