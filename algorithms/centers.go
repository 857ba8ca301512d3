package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/estimate"
)

var centersMethod = &Method{
	Name:    "centers",
	Section: "§3.3",
	Summary: "cuts the set at a level of the objective, steps to the centre of what is left, and lowers the level",
	Needs:   needsInterior,
	Growth:  0.5,
	Parameters: []Parameter{
		{
			Name: "lambda", Default: "0.136", Legal: "up to 0.26", accepted: between(0, 0.32),
			Meaning: "how far from the centre a fall in the level may leave the iterate",
		},
		{
			Name: "weight", Default: auto, Legal: "1 or more", accepted: halfOpen(1, 1e6),
			Meaning: "z, how many constraints the level counts as; the default is 3ϑ",
		},
		barrierParameter,
	},
	run: centers,
}

// centers is the method of centers of §3.3. For the barrier F − z·ln(t − f),
//
//	x ← x + its Newton step,   t ← f(x) + exp(−η)·(t − f(x)).
//
// It keeps room = t − f(x) in place of the level t, which would lose its digits.
func centers(r *runner) *Outcome {
	x, exam, end := r.setUp(requirements{})
	if end != nil {
		return end
	}
	plan := newCentersPlan(r.config, x.Form.Theta)
	x, end = walkToCentre(r, exam, x, bookLambda*min(1, plan.lambda/centersLambda), plan.lambda/2)
	if end != nil {
		return end
	}
	first := plan.weight / x.FirstWeight(plan.lambda)
	if first == 0 {
		return r.atRest(x)
	}

	judge := newCentersJudge(exam, plan, x, first)
	for room := first; ; room *= plan.shrink {
		newton := x.NewtonBelowLevel(plan.weight, room)
		next := x.Moved(1, newton.E)
		if next == nil || newton.Noise > plan.lambda/2 {
			return r.exhausted()
		}
		oldRoom := room
		room -= x.Form.Rise(x.U, next.U)
		if end := r.emit(judge.step(centersMove{x, next, newton, oldRoom, room}), 1); end != nil {
			return end
		}
		if r.hasConverged(plan.errorBound(room)) {
			return r.optimal()
		}
		x = next
	}
}

// The book's choice of λ₀ and of κ′, which is a little larger. Another λ₀ keeps their ratio.
const centersLambda, centersKappa = 0.136, 0.14

// centersPlan holds the constants of the method: λ₀, κ′, z, Ω and exp(−η).
type centersPlan struct {
	lambda, kappa, weight, omega, shrink float64
}

func newCentersPlan(config Config, theta float64) centersPlan {
	lambda, z := config.number("lambda"), config.numberOr("weight", 3*theta)
	kappa := lambda * centersKappa / centersLambda
	w := estimate.Omega(kappa)
	omega := 1 + (kappa/(1-w)*(1+3*(theta+z)+w/(1-w))+theta)/z
	eta := (lambda - estimate.AfterFullStep(lambda)) / omega / (math.Sqrt(z) + lambda)
	return centersPlan{lambda: lambda, kappa: kappa, weight: z, omega: omega, shrink: math.Exp(-eta)}
}

// errorBound is what Theorem 3.3.1 promises for an iterate with so much room.
func (plan centersPlan) errorBound(room float64) float64 { return (plan.omega - 1) * room }
