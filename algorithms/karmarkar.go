package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/karmarkar"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var karmarkarMethod = &Method{
	Name:    "karmarkar",
	Section: "§4.3",
	Summary: "lowers a potential along Newton's direction in a projective image of the set, " +
		"where the optimum is at infinity",
	Needs:  "cones and an interior point; the optimal value, or a dual point, which the set-up finds",
	Growth: 1,
	Parameters: []Parameter{
		{
			Name: "optimum", Default: auto, Legal: "the true value", accepted: above(math.Inf(-1)),
			Meaning: "the optimal value, if it is known",
		},
		{
			Name: "variant", Default: "sliding", Choices: []string{"sliding", "gap"},
			Meaning: "without the optimum: raise a lower bound, or minimise the duality gap",
		},
		{
			Name: "threshold", Default: "0.25", Legal: "from 1/4 to below 1", accepted: between(0, 1),
			Meaning: "the decrement below which the sliding bound is raised",
		},
		stepsParameter,
	},
	Faster: "steps=large",
	run:    projectiveNewton,
}

// projectiveNewton is Karmarkar's method as §4.3 generalises it, on V = F + N·ln(cᵀx − t):
//
//	d = −(H − ggᵀ/N)⁻¹V′, of length λ
//	raise the bound t if λ < θ
//	x ← x + αd/(1 + α·gᵀd/N), with α = 1/(1 + λ)
func projectiveNewton(r *runner) *Outcome {
	const (
		// Under the true optimal value V has no minimum, so λ ≥ 1. This allows for rounding.
		leastLambda = 0.9
		// Iterates that have grown by this factor keep only four of the start's digits.
		runaway = 1e12
	)
	plan, exam, end := newKarmarkarPlan(r)
	if end != nil {
		return end
	}
	judge := newKarmarkarJudge(exam, plan)
	now := plan.first.Aim()
	if end := r.publish(judge.start(now)); end != nil {
		return end
	}

	for !r.hasGap() {
		aim := now
		if plan.bound == facts.SlidingBound {
			aim = now.WithRaisedBound(plan.threshold)
		} else if !(now.Lambda >= leastLambda) {
			return plan.unreachable(r, now.Lambda)
		}
		length := plan.length(aim)
		moved, inside := aim.Step(length)
		if !inside || moved.Noise() > mostNoise {
			return r.exhausted()
		}
		if moved.Delta <= 0 {
			return plan.beaten(r, judge.beyondBound(now, aim, moved, length))
		}
		next := moved.Aim()
		if end := r.emit(judge.step(karmarkarMove{now, aim, next, length}), 1); end != nil {
			return end
		}
		if linalg.Norm(next.Point.U) > runaway*(1+linalg.Norm(plan.first.Point.U)) {
			return ending(Stalled, message.KarmarkarRunsOff)
		}
		now = next
	}
	return r.optimal()
}

// karmarkarThreshold is the decrement that Theorem 4.3.1 counts on.
const karmarkarThreshold = 0.25

// karmarkarPlan holds the variant of the method, and its start.
type karmarkarPlan struct {
	bound     facts.Bound
	threshold float64
	searches  bool
	first     karmarkar.Iterate
	// analyticCentre is nil unless the set is bounded, and dual is empty for a given optimum.
	analyticCentre *dense.Point
	dual           dense.DualSearch
	// A given optimum is too high by excess, to within excessNoise.
	given, excess, excessNoise float64
	// legal reports that the threshold or the given optimum is as the theorem assumes.
	legal bool
}

func newKarmarkarPlan(r *runner) (karmarkarPlan, examiner, *Outcome) {
	// The centre only enters a bound on the steps, for which this is ample.
	const centring = 1e-7
	plan := karmarkarPlan{
		threshold: r.config.number("threshold"),
		searches:  r.config.takesLargeSteps(),
		given:     r.config.numberOr("optimum", math.NaN()),
	}
	p, exam, end := r.setUp(needsDualPoint)
	if end != nil {
		return plan, exam, end
	}
	switch {
	case r.config.Value("variant") == "gap":
		end = plan.startOnGap(r, p)
	case math.IsNaN(plan.given):
		end = plan.startSliding(r, p)
	default:
		end = plan.startFromOptimum(exam, p)
	}
	if end != nil {
		return plan, exam, end
	}
	if plan.bound != facts.ZeroGap {
		plan.analyticCentre = p.Centred(0, centring)
	}
	plan.first.Order = plan.first.Point.Form.Theta
	if plan.analyticCentre == nil {
		plan.first.Order++
	}
	return plan, exam, nil
}

func (plan *karmarkarPlan) startSliding(r *runner, p *dense.Point) *Outcome {
	dual, end := r.preparation().findDualPoint(p)
	if end != nil {
		return end
	}
	plan.bound, plan.dual = facts.SlidingBound, dual
	plan.legal = plan.threshold >= karmarkarThreshold
	plan.first = karmarkar.Iterate{Point: p, Delta: linalg.Dot(p.S, dual.Z)}
	return nil
}

func (plan *karmarkarPlan) startOnGap(r *runner, p *dense.Point) *Outcome {
	// The joint problem has a variable for each slack.
	if len(p.S) > denseRows {
		return refusal(message.TooLarge("karmarkar:variant=gap", denseRows, "slack"), "karmarkar")
	}
	dual, end := r.preparation().findDualPoint(p)
	if end != nil {
		return end
	}
	joint := p.Joined(dual.Z, r.tolerance)
	if joint == nil {
		return r.exhausted()
	}
	plan.bound, plan.dual = facts.ZeroGap, dual
	plan.legal = true
	plan.first = karmarkar.Iterate{Point: joint, Delta: linalg.Dot(p.S, dual.Z)}
	if p.Form.Units != nil {
		m := len(p.S)
		plan.first.ExactDelta = func(p *dense.Point) float64 { return linalg.Dot(p.S[:m], p.S[m:]) }
	}
	return nil
}

func (plan *karmarkarPlan) startFromOptimum(exam examiner, p *dense.Point) *Outcome {
	f := p.Form
	optimum := f.Problem().Objective.InUserSense(plan.given)
	plan.bound = facts.GivenOptimum
	plan.first = karmarkar.Iterate{Point: p, Delta: f.Objective(p.U) - optimum}
	if plan.first.Delta <= 0 {
		return ending(NotApplicable, message.StartBeatsOptimum(plan.given))
	}
	if f.Units != nil {
		offset := f.Offset - optimum
		plan.first.ExactDelta = func(p *dense.Point) float64 { return offset + linalg.Dot(f.C, p.U) }
	}
	plan.excess, plan.excessNoise = judgeGivenOptimum(exam, plan.first)
	plan.legal = math.Abs(plan.excess) <= exam.tolerance+plan.excessNoise
	return nil
}

// length returns the α of a step.
func (plan karmarkarPlan) length(aim karmarkar.Aim) float64 {
	if plan.searches {
		return aim.BestLength()
	}
	return estimate.DampedLength(aim.Lambda)
}

// unreachable ends a run whose decrement proves its bound too good. If the bound is right,
// rounding is to blame.
func (plan karmarkarPlan) unreachable(r *runner, lambda float64) *Outcome {
	if plan.legal {
		return r.exhausted()
	}
	return ending(Stalled, message.OptimumUnreachable(lambda))
}

// beaten ends a run at a step that is better than its bound. If the bound is right,
// rounding is to blame.
func (plan karmarkarPlan) beaten(r *runner, step *Step) *Outcome {
	if plan.legal {
		return r.exhausted()
	}
	return r.leave(step, message.OptimumBeaten)
}
