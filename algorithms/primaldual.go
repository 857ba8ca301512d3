package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/potential"
	"github.com/dikin/dikin/internal/math/linalg"
)

var primalDualMethod = &Method{
	Name:    "primal-dual",
	Section: "§4.5",
	Summary: "lowers a potential of both points, by a primal or a dual step, whichever is sure to gain",
	Needs:   "cones, and strictly feasible primal and dual points, which the set-up finds",
	Growth:  0.5,
	Parameters: []Parameter{
		{
			Name: "gamma", Default: "1.05", Legal: "such that Ω > 0", accepted: between(0, 1e6),
			Meaning: "the weight of the gap against staying central",
		},
		{
			Name: "delta", Default: "0.34", Legal: "such that Ω > 0", accepted: between(0, 1),
			Meaning: "the decrement below which the dual point moves",
		},
		stepsParameter,
	},
	Faster: "steps=large",
	run:    primalDual,
}

// primalDual is the potential reduction method of §4.5.3. With N = ϑ + γ√ϑ and t = N/sᵀz,
// it takes the Newton step Δx of t·cᵀx + F:
//
//	λ > δ:  x ← x + Δx/(1 + λ)
//	λ ≤ δ:  z ← (−F′(s) + F″(s)AΔx)/t
func primalDual(r *runner) *Outcome {
	x, exam, end := r.setUp(needsDualPoint)
	if end != nil {
		return end
	}
	dual, end := r.preparation().findDualPoint(x)
	if end != nil {
		return end
	}
	plan := newPrimalDualPlan(r.config, exam)
	now := potential.Pair{X: x, Z: dual.Z}
	judge := newPrimalDualJudge(exam, plan, now)
	if end := r.publish(judge.start(now, dual.Trail)); end != nil {
		return end
	}

	progress := descentWatch{lowest: now.Potential(plan.order)}
	for !r.hasGap() {
		t := plan.order / now.Gap()
		newton := now.X.Newton(t)
		next, factorisations := now, int32(0)
		if newton.Lambda > plan.delta {
			next.X = now.X.Moved(estimate.DampedLength(newton.Lambda), newton.E)
			factorisations = 1
		} else {
			next.Z = now.X.Dual(t, newton)
		}
		isBlurred := newton.Noise > mostPairedNoise*(1+newton.Lambda)
		if next.X == nil || isBlurred || !linalg.Finite(next.Potential(plan.order)) {
			return r.exhausted()
		}
		if plan.searcher != nil {
			next = plan.searcher.Improved(next, plan.searcher.Directions(now, t, newton))
			r.spent.Factorisations += 2
		}
		step := judge.step(primalDualMove{now, next, newton})
		if end := r.emit(step, factorisations); end != nil {
			return end
		}
		progress.note(step.Potential.Float())
		if progress.hasStalled() {
			return plan.stall(r)
		}
		now = next
	}
	return r.optimal()
}

// primalDualPlan holds the constants of the method.
type primalDualPlan struct {
	gamma, delta float64
	// order is N, and pressure is γ√ϑ.
	order, pressure float64
	// dualGain is Ω, the least by which a dual step lowers the potential.
	dualGain float64
	// searcher is nil for basic steps.
	searcher *potential.Searcher
}

func newPrimalDualPlan(config Config, exam examiner) primalDualPlan {
	gamma, delta, theta := config.number("gamma"), config.number("delta"), exam.form.Theta
	plan := primalDualPlan{gamma: gamma, delta: delta, pressure: gamma * math.Sqrt(theta)}
	plan.order = theta + plan.pressure
	plan.dualGain = gamma*(gamma*(1-delta)-delta)/(1+gamma) - estimate.AfterFullStep(delta)/2
	if config.takesLargeSteps() {
		plan.searcher = potential.NewSearcher(exam.form, plan.order, exam.tolerance)
	}
	return plan
}

// stall ends a run whose potential no longer falls. If each step was sure to gain, rounding
// is to blame.
func (plan primalDualPlan) stall(r *runner) *Outcome {
	if plan.dualGain > 0 {
		return r.exhausted()
	}
	return ending(Stalled, message.PotentialStalls)
}

// descentWatch counts the steps since a potential last reached a new low.
type descentWatch struct {
	lowest float64
	idle   int
}

func (w *descentWatch) note(potential float64) {
	// With the usual settings a step gains over ten thousand times as much.
	const leastFall = 1e-6
	w.idle++
	if potential < w.lowest-leastFall {
		w.lowest, w.idle = potential, 0
	}
}

// hasStalled gives settings outside the theorem some time to recover.
func (w *descentWatch) hasStalled() bool {
	const patience = 50
	return w.idle > patience
}
