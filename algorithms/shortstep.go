package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/internal/math/linalg"
)

var shortStepMethod = &Method{
	Name:    "short-step",
	Section: "§3.2",
	Summary: "follows the central path, one Newton step for each small rise in t",
	Needs:   needsInterior,
	Growth:  0.5,
	Parameters: []Parameter{
		{
			Name: "lambda", Default: "0.193", Legal: "below 2 − √3", accepted: between(0, 1),
			Meaning: "how far from the path a rise in t may leave the iterate",
		},
		{
			Name: "kappa", Default: auto, Legal: "up to the theorem's value, which is the default", accepted: above(1),
			Meaning: "the factor by which t rises each step",
		},
		barrierParameter,
	},
	Faster: "kappa=1.3",
	run:    shortStep,
}

// shortStep is the barrier method of §3.2. After the preliminary stage,
//
//	t ← κt,   x ← x − (F_t″)⁻¹F_t′.
func shortStep(r *runner) *Outcome {
	x, exam, end := r.setUp(requirements{})
	if end != nil {
		return end
	}
	plan := newShortStepPlan(r.config, x.Form.Theta)
	x, end = walkToCentre(r, exam, x, plan.preliminaryLambda, plan.centreGoal)
	if end != nil {
		return end
	}
	first := x.FirstWeight(plan.lambda)
	if !linalg.Finite(first) {
		return r.atRest(x)
	}
	if plan.kappa <= 1 {
		return ending(Stalled, message.NoRoomToRise(plan.lambda))
	}

	judge := newShortStepJudge(exam, plan, first)
	for t := first; ; t *= plan.kappa {
		newton := x.Newton(t)
		next := x.Moved(1, newton.E)
		move := newtonMove{x, next, newton, 1, t}
		if newton.Noise > mostNoise {
			return r.exhausted()
		}
		if next == nil {
			r.spend(judge.stage, 1)
			return r.leave(judge.overshoot(move), message.ShortStepOvershot(newton.Lambda))
		}
		if end := r.emit(judge.step(move), 1); end != nil {
			return end
		}
		if r.hasConverged(plan.errorTimesT / t) {
			return r.optimal()
		}
		x = next
	}
}

// shortStepPlan holds the constants of the method.
type shortStepPlan struct {
	// A rise in t may leave the decrement lambda, which the step brings down to after.
	lambda, after       float64
	kappa, largestKappa float64
	// errorTimesT is 2ϑ + τ (3.2.37).
	errorTimesT float64
	// These are the tolerances of the preliminary stage.
	preliminaryLambda, centreGoal float64
}

func newShortStepPlan(config Config, theta float64) shortStepPlan {
	plan := shortStepPlan{lambda: config.number("lambda")}
	plan.after = estimate.AfterFullStep(plan.lambda)
	plan.largestKappa = math.Exp(estimate.PathRate(plan.lambda, plan.after, theta))
	plan.kappa = config.numberOr("kappa", plan.largestKappa)
	plan.errorTimesT = estimate.ErrorTimesWeight(plan.after, theta)

	// The preliminary stage stays inside its theorem even if the main one does not.
	plan.preliminaryLambda = plan.lambda
	if plan.lambda >= estimate.LambdaStar {
		plan.preliminaryLambda = bookLambda
	}
	plan.centreGoal = bookCentre * min(1, plan.preliminaryLambda/bookLambda)
	return plan
}
