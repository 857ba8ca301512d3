package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
)

var (
	claimInnerSteps  = claim("prop-3.2.5", "steps this round ≤ R/(λ₀ − ln(1+λ₀))").derived()
	claimRoundStart  = claim("prop-3.2.5", "height of Fₜ at the start of the round ≤ R").derived().hindsight()
	claimPathJump    = claim("lemma-3.2.1", "height of the old path point ≤ ϑ(κ − 1 − ln κ)").hindsight()
	claimRoundFall   = claim("prop-2.2.2", "λ − ln(1+λ) ≤ fall in Fₜ")
	claimOnPathError = claim("sec-3.2.2", "error on the path ≤ ϑ/t").hindsight()
)

// longStepJudge holds the steps of the main stage to Proposition 3.2.5. It knows a new
// round by the change of t.
type longStepJudge struct {
	examiner
	longStepPlan
	stage *Stage
	bound dense.LowerBound
	// height is R, which bounds F_t − min F_t after a rise.
	height float64
	// t is the weight of the last step, and steps counts those that had it.
	t     float64
	steps int
}

func newLongStepJudge(exam examiner, plan longStepPlan, start *dense.Point, firstT float64) *longStepJudge {
	j := &longStepJudge{examiner: exam, longStepPlan: plan, t: firstT}
	j.bound.Offer(start, start.Gap(firstT, start.Newton(firstT)))
	w := estimate.Omega(plan.lambda)
	j.height = estimate.Zeta(plan.lambda)/2 + (plan.kappa-1)*math.Sqrt(j.form.Theta)*w/(1-w) + j.pathJump()

	isLinear := j.form.L == nil
	j.stage = exam.newStage(facts.Main, "prop-3.2.5")
	j.stage.recipe = facts.LongSteps{Lambda: plan.lambda, Backtracks: plan.backtracks}
	j.stage.assume(plan.lambda < 7.0/24, message.With("λ₀ = %s < 7/24", plan.lambda))
	// The objective is no setting, so a quadratic one does not put the stage outside.
	j.stage.Hypotheses = append(j.stage.Hypotheses, Hypothesis{"a linear objective", isLinear})
	j.stage.addConstants(Constant{"κ", plan.kappa})
	j.stage.Thresholds = []Constant{{"λ₀", plan.lambda}}
	if !j.stage.Outside && isLinear {
		j.stage.addConstants(Constant{"R", j.height})
		rounds := max(1, exam.roundsToTolerance(plan.errorTimesT, firstT, plan.kappa))
		j.stage.Guaranteed = some(rounds * math.Floor(j.height/estimate.DampedFall(plan.lambda)))
	}
	return j
}

// pathJump is ϑ(κ − 1 − ln κ), the most by which a point of the path is too high after a rise.
func (j *longStepJudge) pathJump() float64 { return j.form.Theta * (j.kappa - 1 - math.Log(j.kappa)) }

// step judges a move that has left the Newton step after.
func (j *longStepJudge) step(m newtonMove, after dense.Newton) *Step {
	oldT, before := j.t, m.newton
	if m.t != oldT {
		j.t, j.steps = m.t, 0
	}
	j.steps++
	isBack := after.Lambda <= j.lambda
	step := recordOf(j.stage, m.to)
	step.Decrement, step.T, step.Length = some(after.Lambda), some(m.t), some(m.length)
	step.dual = dualOnPath(m.to, m.t)
	step.move = facts.LongStep{
		T: m.t, OldT: oldT, Kappa: j.kappa, Length: m.length, Before: before.Lambda, After: after.Lambda, Back: isBack,
		Near: arrivalAt(after.Lambda, j.lambda).Near, Work: j.workAt(m.from.U, oldT, m.t),
	}

	legal := step.ledger(0).assuming(!j.stage.Outside, "λ₀ < 7/24")
	linear := legal.assuming(j.form.L == nil, "a linear objective")
	linear.check(claimInnerSteps, float64(j.steps), max(1, j.height/estimate.DampedFall(j.lambda)))
	values := step.ledger(m.from.ValueNoise(m.t) + m.to.ValueNoise(m.t) + before.Noise)
	values.check(claimRoundFall, estimate.DampedFall(before.Lambda), m.from.Fall(m.t, m.to.U))
	if m.length == estimate.DampedLength(before.Lambda) {
		decrements := step.ledger(after.Noise + 4*before.Lambda*before.Noise)
		decrements.check(claimDampedDecrement, after.Lambda, estimate.AfterDampedStep(before.Lambda))
	}
	if j.steps == 1 {
		step.Before = some(before.Lambda)
		j.checkRise(linear, m.from, m.t)
	}
	if isBack {
		step.GapBound = some(j.errorTimesT / m.t)
		j.checkError(legal, claimPathError, m.to, j.errorTimesT/m.t)
	}
	j.certify(step, m.to, j.bound.Offer(m.to, m.to.Gap(m.t, after)))
	return step
}

// workAt returns how to work out the step from u again.
func (j *longStepJudge) workAt(u []float64, oldT, t float64) func() facts.LongWork {
	return func() facts.LongWork {
		return shown.At(j.form, u, func(p *dense.Point) facts.LongWork {
			return facts.LongWork{System: shown.Newton(p, t), OldLambda: p.Newton(oldT).Lambda}
		})
	}
}

// checkRise measures how high the rise to t has left an iterate, and the exact point of
// the path that it stood for.
func (j *longStepJudge) checkRise(l ledger, from *dense.Point, t float64) {
	if !j.checked {
		return
	}
	old, target := from.Centred(t/j.kappa, solvedLambda), from.Centred(t, solvedLambda)
	if old == nil || target == nil {
		return
	}
	theta, noise := j.form.Theta, target.ValueNoise(t)
	l.within(noise).check(claimRoundStart, from.Fall(t, target.U), j.height)

	misplaced := old.Newton(t / j.kappa)
	jumps := l.within(noise + j.kappa*theta*(misplaced.Lambda+misplaced.Noise))
	jumps.check(claimPathJump, old.Fall(t, target.U), j.pathJump())
	if known := j.solution(); known != nil {
		onPath := l.step.ledger(known.Gap + (noise+solvedLambda*theta)/t)
		onPath.check(claimOnPathError, known.Error(target.U), theta/t)
	}
}
