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
	claimPathBefore  = claim("prop-3.2.4", "λ before the step ≤ λ₃")
	claimPathAfter   = claim("prop-3.2.4", "λ after the step ≤ λ₃′")
	claimPathError   = claim("prop-3.2.4", "error ≤ (2ϑ + τ)/t").hindsight()
	claimFirstWeight = claim("prop-3.2.4", "(λ₃ − λ₂)/9V ≤ t₀").hindsight()
	claimAllowedMove = claim("thm-3.1.1", "size of the move in t ≤ 1 − λ/λ₃")
	claimFamily      = claim("prop-3.2.2", "‖F′‖ in the norm of Fₜ ≤ √ϑ")
)

// shortStepJudge holds the steps of the main stage to Proposition 3.2.4.
type shortStepJudge struct {
	examiner
	shortStepPlan
	stage *Stage
	bound dense.LowerBound
	// previous is the decrement that the last step ended with, and absent at the first.
	previous Number
}

func newShortStepJudge(exam examiner, plan shortStepPlan, firstT float64) *shortStepJudge {
	stage := exam.newStage(facts.Main, "prop-3.2.4")
	stage.recipe = facts.ShortSteps{Lambda: plan.lambda}
	stage.assume(plan.lambda < estimate.LambdaStar, message.With("λ₃ = %s < 2 − √3", plan.lambda))
	stage.assume(plan.kappa <= plan.largestKappa, message.AtMost("κ", plan.kappa, plan.largestKappa))
	stage.addConstants(Constant{"κ", plan.kappa}, Constant{"t₀", firstT})
	stage.Thresholds = []Constant{{"λ₃", plan.lambda}, {"λ₃′", plan.after}}
	if !stage.Outside {
		stage.Guaranteed = some(1 + max(0, exam.roundsToTolerance(plan.errorTimesT, firstT, plan.kappa)))
	}
	return &shortStepJudge{examiner: exam, shortStepPlan: plan, stage: stage}
}

// legal is for the claims that need the settings to be within the theorem.
func (j *shortStepJudge) legal(step *Step, noise float64) ledger {
	return step.ledger(noise).
		assuming(j.lambda < estimate.LambdaStar, "λ₃ < 2 − √3").
		assuming(!j.stage.Outside, "κ within the theorem's value")
}

// overshoot records a step that left the set, and so has no end point.
func (j *shortStepJudge) overshoot(m newtonMove) *Step {
	step := recordAt(j.stage, j.form, j.form.User(m.from.Along(m.length, m.newton.E)))
	step.Before, step.T, step.Length = some(m.newton.Lambda), some(m.t), some(m.length)
	step.move = j.facts(m, math.NaN())
	j.legal(step, m.newton.Noise).check(claimPathBefore, m.newton.Lambda, j.lambda)
	return step
}

func (j *shortStepJudge) step(m newtonMove) *Step {
	after := m.to.Newton(m.t)
	step := recordMove(j.stage, m, after)
	step.move = j.facts(m, after.Lambda)
	step.dual = dualOnPath(m.to, m.t)

	noise := m.newton.Noise + after.Noise
	l := j.legal(step, noise)
	l.check(claimPathBefore, m.newton.Lambda, j.lambda)
	l.check(claimPathAfter, after.Lambda, j.after)

	isNear := after.Lambda <= min(j.after, estimate.NearPath)+noise
	if isNear {
		step.GapBound = some(j.errorTimesT / m.t)
	}
	j.checkError(step.ledger(0).assuming(isNear, "λ ≤ λ₃′"), claimPathError, m.to, j.errorTimesT/m.t)
	j.certify(step, m.to, j.bound.Offer(m.to, m.to.Gap(m.t, after)))

	j.checkWeight(l, m.t)
	rootTheta := math.Sqrt(j.form.Theta)
	step.ledger(noise*rootTheta).check(claimFamily, after.Metric.DualNorm(m.to.G), rootTheta)
	j.previous = step.Decrement
	return step
}

// facts describes a move that has left the decrement after.
func (j *shortStepJudge) facts(m newtonMove, after float64) facts.ShortStep {
	return facts.ShortStep{
		First: !j.previous.Present(), T: m.t, Kappa: j.kappa, Arrival: arrivalAt(after, j.after),
		Work: shown.NewtonLater(j.form, m.from.U, m.t),
	}
}

// checkWeight checks that the first t is large enough, and that no later rise is too large.
func (j *shortStepJudge) checkWeight(l ledger, t float64) {
	if j.previous.Present() {
		size := (1 + math.Sqrt(j.form.Theta)/j.lambda) * math.Log(j.kappa)
		l.within(l.noise/j.lambda).check(claimAllowedMove, size, 1-j.previous.Float()/j.lambda)
		return
	}
	if centre := j.centre(); centre != nil && j.form.L == nil {
		l.within(0).check(claimFirstWeight, (j.lambda-j.centreGoal)/9/centre.Steepness(), t)
	}
}
