package algorithms

import (
	"context"
	"math"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var multistepMethod = &Method{
	Name:    "multistep",
	Section: "§8.3",
	Summary: "takes longer steps in t, and returns to the path by many cheap iterations in a stale metric",
	Needs:   staleNeeds + "; for fixed-point a linear one",
	Rivals:  staleRivals,
	Parameters: []Parameter{
		{
			Name: "inner", Default: "gradient", Choices: []string{"gradient", "optimal", "fixed-point"},
			Meaning: "the method of the inner iterations",
		},
		{
			Name: "preset", Default: "tuned", Choices: []string{"tuned", "book"},
			Meaning: "a tighter box and an earlier exit with the same guarantee, or the book's rules",
		},
		{
			Name: "eta", Default: auto, Legal: "below 2", accepted: between(1, 2),
			Meaning: "the factor by which t rises, except for fixed-point",
		},
		{
			Name: "rho", Default: auto, Legal: "up to 2, or 1.05", accepted: between(1, 10),
			Meaning: "the factor by which a weight may drift: 1.5, or 1.05 for fixed-point",
		},
	},
	run: multistep,
}

func multistep(r *runner) *Outcome {
	design, byFixedPoint := descentDesign(r.config), r.config.Value("inner") == "fixed-point"
	if byFixedPoint {
		design = fixedPointDesign(r.config)
	}
	start, exam, end := setUpPolytope(r, byFixedPoint)
	if end != nil {
		return end
	}
	return design.followBothLegs(r, exam, start)
}

func descentDesign(config Config) staleDesign {
	rho := config.numberOr("rho", 1.5)
	design := staleDesign{theorem: "thm-8.3.1", lambda: 0.1, firstShare: 0.5, rho: rho, follow: followByDescents}
	design.describe = func(l leg, shared facts.Leg) facts.Recipe { return newDescentPlan(config, l).recipe(shared) }
	design.hypotheses = []Hypothesis{{message.AtMost("ρ", rho, 2), rho <= 2}}
	if config.Value("inner") == "optimal" {
		design.theorem = "thm-8.3.2"
	}
	return design
}

// followByDescents is the method of §8.3.2 and §8.3.3:
//
//	rebuild Q if t has doubled
//	p = ηt·φ + F, softened outside a box about x
//	x ← the minimiser of p, by inner iterations with Q/t for the inverse Hessian
//	t ← ηt, and update Q for the weights that have drifted
func followByDescents(r *runner, l leg, isOver legEnd) ([]float64, *Outcome) {
	path, judge := r.pathOf(l), newStaleJudge(l, r.spent)
	plan := newDescentPlan(r.config, l)
	x, t, inverse := l.start, l.firstT, path.Unbuilt()
	for {
		inverse = inverse.RebuiltIfDue(t, x)
		soft := stale.Soft{T: t * math.Pow(plan.eta, l.sign), Q: plan.q, Centre: l.form.Slack(x)}
		inner := descent{soft: soft, inverse: inverse, inverseT: t}
		next, arrived := plan.minimise(r.ctx, path, &inner, x)
		if !arrived {
			return nil, r.exhausted()
		}
		t = soft.T
		inverse = inverse.Refreshed(t, next, l.rho)

		move := staleMove{x, next, t, inverse, r.spent}
		if end := r.emitStale(l, move, judge.descents(move, plan, inner)); end != nil {
			return nil, end
		}
		x = next
		if isOver(x, t) {
			return x, nil
		}
	}
}

// descent holds the facts of the inner iterations of one step.
type descent struct {
	soft stale.Soft
	// They used this inverse, which stood in for the weight inverseT.
	inverse  stale.Inverse
	inverseT float64
	// iterates begins with the point that the step began at.
	iterates []descentIterate
}

// descentIterate is an inner iterate x.
type descentIterate struct {
	x []float64
	// size is G, the length of its gradient in the stale metric.
	size float64
	// The optimal method also has a companion v, a weight, and the product of its factors 1 − a.
	v               []float64
	weight, product float64
}

// minimise takes inner iterations from x, and notes the first of them in the descent. It
// returns where they end, and false if they had to be given up.
func (plan descentPlan) minimise(ctx context.Context, path stale.Path, d *descent, x []float64) ([]float64, bool) {
	// The first limit keeps a record small. The second is far beyond what legal settings need.
	const mostNoted, mostIterations = 2000, 200_000
	now := plan.firstIterate(x)
	for i := 0; ; i++ {
		gradient := path.SoftGradient(d.soft, now.x)
		direction := d.inverse.Solve(d.inverseT, gradient)
		now.size = math.Sqrt(linalg.Dot(gradient, direction))
		if i <= mostNoted {
			d.iterates = append(d.iterates, now)
		}
		if !(now.size > plan.tolerance) || plan.tuned && plan.isProvedNear(path, *d, now) {
			return now.x, true
		}
		if i > mostIterations || ctx.Err() != nil {
			return nil, false
		}
		path.Spent.Inner++
		if plan.optimal {
			now = plan.optimalStep(path, *d, now)
		} else {
			now.x = linalg.Along(now.x, -1/plan.steepest, direction)
		}
	}
}

func (plan descentPlan) firstIterate(x []float64) descentIterate {
	return descentIterate{x: x, v: x, weight: plan.steepest, product: 1}
}

// optimalStep is one of Nesterov's optimal method (§8.3.3), which takes its gradient at a
// point y between x and v.
func (plan descentPlan) optimalStep(path stale.Path, d descent, now descentIterate) descentIterate {
	a := plan.share(now.weight)
	y := linalg.Along(now.x, a, linalg.Sub(now.v, now.x))
	direction := d.inverse.Solve(d.inverseT, path.SoftGradient(d.soft, y))
	weight := a/plan.steepest + (1-a)*now.weight
	pull := linalg.Along(linalg.Scaled(-1, direction), 1/plan.steepest, linalg.Sub(y, now.v))
	return descentIterate{
		x:       linalg.Along(y, -1/plan.steepest, direction),
		v:       linalg.Along(now.v, a/weight, pull),
		weight:  weight,
		product: (1 - a) * now.product,
	}
}

// share is the root a of R·a² = (1 − a)·weight.
func (plan descentPlan) share(weight float64) float64 {
	k := weight / plan.steepest
	return (math.Sqrt(k*k+4*k) - k) / 2
}

// isProvedNear proves λ ≤ λ̄ without a Hessian: inside the box, F_t″ is at least the stale
// matrix divided by the largest ratio of the weights. It is not in the book.
func (plan descentPlan) isProvedNear(path stale.Path, d descent, now descentIterate) bool {
	ratio := 0.0
	if path.Form.L != nil {
		ratio = d.inverseT / d.soft.T
	}
	for i, s := range path.Form.Slack(now.x) {
		ratio = max(ratio, d.inverseT*d.inverse.Weights[i]*s*s)
	}
	return stale.Spread(path.Form, d.soft.Centre, now.x) <= 1/plan.q && now.size*math.Sqrt(ratio) <= plan.lambda
}

// descentPlan holds the constants of §8.3.2 and §8.3.3, for ordinary matrix arithmetic.
type descentPlan struct {
	optimal, tuned bool
	// t moves by the factor eta, and the box holds the slack ratios from q to 1/q.
	lambda, eta, q float64
	// In the stale metric the curvature of p lies between 1/steepest and steepest.
	steepest float64
	// A gradient of this length proves λ ≤ λ̄.
	tolerance float64
}

func newDescentPlan(config Config, l leg) descentPlan {
	// The theorems need η < 2, which the book's formula exceeds for few constraints.
	const largestEta = 1.9
	lambda, m := l.lambda, l.form.Theta
	plan := descentPlan{lambda: lambda, optimal: config.Value("inner") == "optimal"}
	plan.tuned = config.Value("preset") == "tuned"

	width := max(float64(l.form.Dim()), math.Sqrt(m)*math.Log(m)) / math.Log(m)
	eta := 1 + math.Pow(m, -4.0/7)*math.Pow(width, 1.0/7)
	if plan.optimal {
		eta = 1 + math.Pow(m, -2.0/3)*math.Cbrt(width)
	}
	plan.eta = config.numberOr("eta", min(eta, largestEta))

	plan.q = 1 / (2 + m*math.Pow(math.Log(plan.eta), 2) + math.Pow(estimate.Omega(lambda), 2))
	if plan.tuned {
		// No term of the main inequality exceeds the whole.
		total := stale.TotalShare(m, 1, plan.eta)
		plan.q = (1 - estimate.Omega(lambda)) / math.Sqrt(plan.eta) / (1 + total/2 + math.Sqrt(total+total*total/4))
	}
	beta := (math.Sqrt(math.Pow(lambda, 4)+4*lambda*lambda) - lambda*lambda) / 2
	plan.steepest = l.rho * plan.eta / plan.q / plan.q
	plan.tolerance = math.Pow(plan.q, 3) * beta / math.Pow(l.rho*plan.eta, 1.5)
	return plan
}
