package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimPreliminaryBefore = claim("prop-3.2.3", "λ before the step ≤ λ₁")
	claimPreliminaryAfter  = claim("prop-3.2.3", "λ after the step ≤ λ₁′")
	claimNearCentre        = claim("prop-3.2.3", "distance to the centre ≤ 1/3").hindsight()
	claimPreliminaryLength = claim("prop-3.2.3", "steps taken ≤ steps allowed").hindsight()
	claimOuterEllipsoid    = claim("prop-2.3.2", "distance to the centre ≤ 1 + 3ϑ").hindsight()
)

// judgePathStart records the start of a stage that must bring λ(F, x) down to the goal.
func judgePathStart(exam examiner, stage *Stage, w *dense.Point, goal float64) *Step {
	step := recordOf(stage.as(facts.Start), w)
	step.Decrement = some(w.CentreDistance())
	step.move = facts.PathStart{Opening: exam.opening, Distance: w.CentreDistance(), Goal: goal}
	checkTheta(step, w)
	if centre := exam.centre(); centre != nil {
		theta := w.Form.Theta
		step.ledger(2*theta*w.Noise).check(claimOuterEllipsoid, centre.Distance(w.U), 1+3*theta)
	}
	return step
}

// preliminaryJudge holds the steps of the preliminary stage to Proposition 3.2.3.
type preliminaryJudge struct {
	examiner
	preliminaryPlan
	stage *Stage
	// tilted has the objective −F′(w)ᵀx, for the start w.
	tilted *dense.Form
	steps  int
}

func newPreliminaryJudge(exam examiner, plan preliminaryPlan, w *dense.Point) *preliminaryJudge {
	after := estimate.AfterFullStep(plan.lambda)
	stage := exam.newStage(facts.Preliminary, "prop-3.2.3")
	stage.assume(true, message.With("λ₁ = %s < 2 − √3", plan.lambda))
	stage.addConstants(Constant{"κ₁", plan.kappa}, Constant{"λ₂", plan.goal})
	stage.Thresholds = []Constant{{"λ₁", plan.lambda}, {"λ₁′", after}}
	if centre := exam.centre(); centre != nil {
		fallInT := 31 * w.Form.Theta / (plan.goal - after) / (1 - centre.Gauge(w.U))
		stage.Guaranteed = some(math.Floor(1 + math.Log(fallInT)/math.Log(plan.kappa)))
	}
	tilted := tiltedAt(w)
	stage.recipe = facts.TiltedPath{Kappa: plan.kappa, Goal: plan.goal, Pull: shown.Of(tilted).Gradient(tilted.C)}
	return &preliminaryJudge{examiner: exam, preliminaryPlan: plan, stage: stage, tilted: tilted}
}

// tiltedAt returns the form whose central path passes through w at t = 1.
func tiltedAt(w *dense.Point) *dense.Form { return w.Form.WithObjective(linalg.Scaled(-1, w.G), nil) }

func (j *preliminaryJudge) step(m newtonMove) *Step {
	j.steps++
	after, distance := m.to.NewtonFor(m.t, j.tilted.C), m.to.CentreDistance()
	step := recordMove(j.stage, m, after)
	step.move = facts.TowardsCentre{
		T: m.t, Kappa: j.kappa, Distance: distance, Goal: j.goal, Next: j.newtonAt(m.to.U, m.t/j.kappa),
		Work: shown.NewtonLater(j.tilted, m.from.U, m.t),
	}

	l := step.ledger(m.newton.Noise + after.Noise)
	l.check(claimPreliminaryBefore, m.newton.Lambda, j.lambda)
	l.check(claimPreliminaryAfter, after.Lambda, estimate.AfterFullStep(j.lambda))
	checkTheta(step, m.to)
	if centre := j.centre(); centre != nil && distance <= j.goal {
		l.check(claimNearCentre, centre.Distance(m.to.U), 1.0/3)
		l.check(claimPreliminaryLength, float64(j.steps), j.stage.Guaranteed.Float())
	}
	return step
}

// newtonAt returns how to find the stage's Newton step at u again.
func (j *preliminaryJudge) newtonAt(u []float64, t float64) func() facts.Newton {
	return func() facts.Newton {
		return shown.At(j.tilted, u, func(p *dense.Point) facts.Newton { return p.Site().Newton(t) })
	}
}

// judgeCentring holds a Newton step on the barrier alone to Theorem 2.2.1.
func judgeCentring(stage *Stage, m newtonMove) *Step {
	before, after := m.newton, m.to.Newton(0)
	step := recordOf(stage, m.to)
	step.Decrement, step.Length = some(after.Lambda), some(m.length)
	phase, _ := lengthRule{threeStages, estimate.FirstStageEnd}.choose(before.Lambda)
	step.move = facts.Centring{
		Phase: phase, Before: before.Lambda, After: after.Lambda, Work: shown.NewtonLater(m.from.Form, m.from.U, 0),
	}

	growth := 1 + before.Lambda
	decrements := step.ledger(after.Noise + 8*before.Noise*growth*growth*growth)
	decrements.check(claimAnyDecrement, after.Lambda, estimate.AfterStep(before.Lambda, m.length))
	values := step.ledger(m.from.ValueNoise(0) + m.to.ValueNoise(0) + before.Noise)
	values.check(claimAnyFall, estimate.Fall(before.Lambda, m.length), m.from.Fall(0, m.to.U))
	return step
}
