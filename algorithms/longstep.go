package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/linalg"
)

var longStepMethod = &Method{
	Name:    "long-step",
	Section: "§3.2.6",
	Summary: "raises t by a large factor, then returns to the path by damped Newton steps",
	Needs:   needsInterior,
	Growth:  1,
	Parameters: []Parameter{
		{
			Name: "kappa", Default: "10", Legal: "above 1", accepted: between(1, 1e12),
			Meaning: "the factor by which t rises each round",
		},
		{
			Name: "lambda", Default: "0.25", Legal: "below 7/24", accepted: between(0, 1),
			Meaning: "the decrement that counts as back on the path",
		},
		{
			Name: "search", Default: "none", Choices: []string{"none", "backtracking"},
			Meaning: "whether to try longer steps than the damped one",
		},
		barrierParameter,
	},
	Faster: "search=backtracking",
	run:    longStep,
}

// longStep is the large-step strategy of §3.2.6:
//
//	t ← κt,   then x ← x − (F_t″)⁻¹F_t′/(1 + λ) until λ ≤ λ₀.
func longStep(r *runner) *Outcome {
	// One more rise could overflow.
	const heaviest = 1e300
	x, exam, end := r.setUp(requirements{})
	if end != nil {
		return end
	}
	plan := newLongStepPlan(r.config, x.Form.Theta)
	x, end = walkToCentre(r, exam, x, bookLambda*plan.tightening, bookCentre*plan.tightening)
	if end != nil {
		return end
	}
	t := x.FirstWeight(plan.lambda)
	if !linalg.Finite(t) {
		return r.atRest(x)
	}

	judge := newLongStepJudge(exam, plan, x, t)
	for {
		t *= plan.kappa
		x, end = plan.returnToPath(r, judge, x, t)
		switch {
		case end != nil:
			return end
		case r.hasConverged(plan.errorTimesT / t):
			return r.optimal()
		case r.ctx.Err() != nil || t > heaviest:
			return r.exhausted()
		}
	}
}

// returnToPath takes the steps of one round, and returns the point that they reach.
func (plan longStepPlan) returnToPath(
	r *runner, judge *longStepJudge, x *dense.Point, t float64,
) (*dense.Point, *Outcome) {
	// A round needs no step if λ is small already. The last round takes one all the same,
	// if no record shows the gap that the run is about to claim.
	needsProof := r.isSmall(plan.errorTimesT/t) && !r.hasGap()
	newton := x.Newton(t)
	for newton.Lambda > plan.lambda || needsProof {
		length := plan.length(x, t, newton)
		next := x.Moved(length, newton.E)
		if next == nil || newton.Noise > min(mostNoise, plan.lambda)*(1+newton.Lambda) {
			return nil, r.exhausted()
		}
		after := next.Newton(t)
		if end := r.emit(judge.step(newtonMove{x, next, newton, length, t}, after), 1); end != nil {
			return nil, end
		}
		x, newton = next, after
		needsProof = false
	}
	return x, nil
}

// longStepPlan holds the constants of the method.
type longStepPlan struct {
	lambda, kappa float64
	backtracks    bool
	// errorTimesT is 2ϑ + τ (3.2.37).
	errorTimesT float64
	// tightening scales the book's tolerances for the preliminary stage down to a small lambda.
	tightening float64
}

func newLongStepPlan(config Config, theta float64) longStepPlan {
	const usualLambda = 0.25
	lambda := config.number("lambda")
	return longStepPlan{
		lambda:      lambda,
		kappa:       config.number("kappa"),
		backtracks:  config.Value("search") == "backtracking",
		errorTimesT: estimate.ErrorTimesWeight(lambda, theta),
		tightening:  min(1, lambda/usualLambda),
	}
}

// length returns the share of the Newton step to take.
func (plan longStepPlan) length(x *dense.Point, t float64, newton dense.Newton) float64 {
	// Halving would flatter κ = 2, where half a step lands on the path.
	const shrink = 0.8
	if plan.backtracks {
		return x.Backtrack(t, newton, shrink)
	}
	return estimate.DampedLength(newton.Lambda)
}
