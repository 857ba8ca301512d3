package algorithms

import (
	"context"
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/landscape"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// In these claims λ₊ is the decrement after a step of length σ, and r its local length σλ.
var (
	claimStageOneFall    = claim("thm-2.2.3", "λ − ln(1+λ) ≤ fall in F")
	claimStageTwo        = claim("thm-2.2.3", "λ₊ ≤ (6λ − λ² − 1)/4")
	claimStageThree      = claim("thm-2.2.3", "λ₊ ≤ (λ/(1−λ))²")
	claimStageThreeHalf  = claim("thm-2.2.3", "λ₊ ≤ λ/2")
	claimStageOneCount   = claim("thm-2.2.3", "damped steps ≤ first height/(λ′ − ln(1+λ′))").hindsight()
	claimStageTwoCount   = claim("thm-2.2.3", "transition steps ≤ steps allowed")
	claimDampedFall      = claim("prop-2.2.2", "λ − ln(1+λ) ≤ fall in F")
	claimDampedDecrement = claim("thm-2.2.1", "λ₊ ≤ 2λ²")
	claimAnyDecrement    = claim("thm-2.2.1", "λ₊ ≤ λ(1 − σ − r + 2σr)/(1−r)²")
	claimAnyFall         = claim("thm-2.2.1", "r(1+λ) + ln(1−r) ≤ fall in F")
	claimInsideEllipsoid = claim("thm-2.1.1", "local length r of the step ≤ 1")
	claimLeastStretch    = claim("thm-2.1.1", "1 − r ≤ least stretch of the norm")
	claimMostStretch     = claim("thm-2.1.1", "greatest stretch of the norm ≤ 1/(1−r)")
	claimConcordance     = claim("def-2.1.1", "|D³F| along the Newton step ≤ 2‖·‖³")
	claimAboveTangent    = claim("prop-2.2.3", "χ(r) ≤ rise above the tangent")
)

// landscapeMove holds the facts of a step of Newton's method. It has no to if it left the domain.
type landscapeMove struct {
	from, to *landscape.Point
	phase    facts.Phase
	length   float64
}

// newtonJudge holds the steps of Newton's method to the theorems of §2.1 and §2.2.
type newtonJudge struct {
	newtonStart
	rule   lengthRule
	stages map[facts.Phase]*Stage
	// minimum returns the minimiser, or nil.
	minimum func() *landscape.Point
	// phase is that of the last step, and streak counts the steps in a row that had it.
	phase  facts.Phase
	streak int
}

func newNewtonJudge(ctx context.Context, start newtonStart, rule lengthRule) *newtonJudge {
	minimum := sync.OnceValue(func() *landscape.Point { return start.function.Minimum(ctx, start.point) })
	return &newtonJudge{newtonStart: start, rule: rule, stages: map[facts.Phase]*Stage{}, minimum: minimum}
}

// stage returns the one stage that the steps of a phase share.
func (j *newtonJudge) stage(phase facts.Phase) *Stage {
	if j.stages[phase] == nil {
		j.stages[phase] = j.newStage(phase)
	}
	return j.stages[phase]
}

func (j *newtonJudge) newStage(phase facts.Phase) *Stage {
	recipe := facts.NewtonSteps{
		Threshold: j.rule.threshold, T: j.function.T, Typed: j.function.Form == nil, Concordant: j.function.Concordant,
	}
	stage := &Stage{Phase: string(phase), setting: shown.In(j.function.Coordinates, len(j.point.U)).Setting()}
	stage.setting.Maximize, stage.setting.Variables = j.model.Objective.Maximize, j.model.Variables
	if f := j.function.Form; f != nil {
		stage = stageOn(f, phase, "")
		stage.addConstants(Constant{"t", j.function.T})
		if j.function.T == 0 {
			stage.aimAt("minimize the barrier F")
		}
	}
	stage.landmarks = j.landmarks
	stage.assume(j.function.Concordant, "a proof that F is self-concordant")
	stage.Thresholds = []Constant{{"λ*", estimate.LambdaStar}}
	switch j.rule.kind {
	case threeStages:
		stage.Theorem = "thm-2.2.3"
		stage.assume(j.rule.threshold >= estimate.LambdaStar, message.With("2 − √3 ≤ λ′ = %s < 1", j.rule.threshold))
		stage.Thresholds = append(stage.Thresholds, Constant{"λ′", j.rule.threshold})
	case alwaysDamped:
		stage.Theorem, recipe.Always = "prop-2.2.2", facts.Damped
	case alwaysFull:
		first := j.point.Newton.Lambda
		stage.Theorem, recipe.Always = "thm-2.2.1", facts.Full
		stage.assume(first < estimate.LambdaStar, message.With("full steps from λ = %s < 2 − √3", first))
	}
	stage.recipe = recipe
	return stage
}

func (j *newtonJudge) landmarks() facts.Landmarks {
	var goal []float64
	if minimum := j.minimum(); minimum != nil {
		goal = j.function.User(minimum.U)
	}
	found := facts.Landmarks{Optimum: goal}
	if j.function.Form != nil {
		found = j.exam.landmarks()
	}
	found.Goal = goal
	return found
}

func (j *newtonJudge) start() *Step {
	lambda := j.point.Newton.Lambda
	_, length := j.rule.choose(lambda)
	move := facts.NewtonStart{
		Lambda: lambda, Length: length, Solved: !isUnsolved(j.point.Newton), Model: j.modelAt(j.point.U),
	}
	if j.function.Form != nil {
		move.Opening = &j.exam.opening
	}
	step := j.record(facts.Start, j.point)
	step.move = move
	j.judgePoint(step, j.point)
	return step
}

func (j *newtonJudge) step(m landscapeMove) *Step {
	if m.phase != j.phase {
		j.phase, j.streak = m.phase, 0
	}
	j.streak++
	step := j.record(m.phase, m.to)
	step.Length = some(m.length)
	step.move = facts.NewtonStep{
		Phase:  m.phase,
		Before: m.from.Newton.Lambda,
		After:  m.to.Newton.Lambda,
		Length: m.length,
		Fall:   m.from.Value - m.to.Value,
		Model:  j.modelAt(m.to.U),
		Work:   j.function.SystemLater(m.from.U),
	}
	if j.exam.checked && m.to.HasStep() {
		j.checkMove(step, m)
	}
	j.judgePoint(step, m.to)
	return step
}

func (j *newtonJudge) overshoot(m landscapeMove) *Step {
	step := j.recordAt(m.phase, m.from.Along(m.length))
	step.Length = some(m.length)
	step.move = facts.NewtonStep{Phase: m.phase, Length: m.length, Work: j.function.SystemLater(m.from.U)}
	l := j.concordant(step, m.from.Newton.Noise).assuming(m.phase != facts.Full, "a damped step")
	l.check(claimInsideEllipsoid, m.length*m.from.Newton.Lambda, 1)
	return step
}

func (j *newtonJudge) recordAt(phase facts.Phase, u []float64) *Step {
	x := j.function.User(u)
	return &Step{Stage: j.stage(phase), X: x, Objective: some(j.objective(x))}
}

func (j *newtonJudge) record(phase facts.Phase, p *landscape.Point) *Step {
	step := j.recordAt(phase, p.U)
	step.Decrement, step.Potential = some(p.Newton.Lambda), some(p.Value)
	if p.Barrier != nil {
		step.u, step.T = p.U, some(j.function.T)
		step.dual = dualOnPath(p.Barrier, j.function.T)
	}
	return step
}

// modelAt returns how to find the quadratic model at u again.
func (j *newtonJudge) modelAt(u []float64) func() facts.NewtonModel {
	return func() facts.NewtonModel { return j.function.Model(u) }
}

// concordant is for the claims that need a self-concordant function.
func (j *newtonJudge) concordant(step *Step, noise float64) ledger {
	return step.ledger(noise).assuming(j.function.Concordant, "a self-concordant F")
}

// checkMove checks what holds for the step's phase, and then what holds for any step.
func (j *newtonJudge) checkMove(step *Step, m landscapeMove) {
	before, after := m.from.Newton, m.to.Newton
	l := j.concordant(step, after.Noise+4*before.Noise*(1+before.Lambda))
	values := l.within(m.from.ValueNoise + m.to.ValueNoise + before.Noise*before.Lambda)
	j.checkPhase(l, values, m)

	r, fall := m.length*before.Lambda, m.from.Value-m.to.Value
	way := linalg.Sub(m.to.U, m.from.U)
	short := l.assuming(r < 1 || m.length < 1, "a step of local length r < 1")
	short.check(claimInsideEllipsoid, before.Metric.Norm(way), 1)
	if r < 1 {
		magnified := l.within(l.noise / math.Pow(1-r, 3))
		magnified.check(claimAnyDecrement, after.Lambda, estimate.AfterStep(before.Lambda, m.length))
		values.check(claimAnyFall, estimate.Fall(before.Lambda, m.length), fall)
		least, greatest := before.Metric.Stretch(after.Metric)
		l.check(claimLeastStretch, 1-r, least)
		l.within(l.noise/(1-r)/(1-r)).check(claimMostStretch, greatest, 1/(1-r))
	}
	aboveTangent := -fall - linalg.Dot(m.from.Gradient, way)
	values.within(values.noise*(1+before.Lambda)).check(claimAboveTangent, estimate.Chi(r), aboveTangent)
}

// checkPhase has one ledger for decrements, and one for values of the function.
func (j *newtonJudge) checkPhase(l, values ledger, m landscapeMove) {
	lambda, after, threshold := m.from.Newton.Lambda, m.to.Newton.Lambda, j.rule.threshold
	fall := m.from.Value - m.to.Value
	switch {
	case m.phase == facts.Damped && j.rule.kind == threeStages:
		values.check(claimStageOneFall, estimate.DampedFall(lambda), fall)
		if minimum := j.minimum(); minimum != nil {
			allowed := (j.point.Value - minimum.Value) / estimate.DampedFall(threshold)
			legal := l.assuming(threshold >= estimate.LambdaStar, "λ′ ≥ 2 − √3")
			legal.check(claimStageOneCount, float64(j.streak), allowed)
		}
		l.check(claimDampedDecrement, after, estimate.AfterDampedStep(lambda))
	case m.phase == facts.Damped:
		values.check(claimDampedFall, estimate.DampedFall(lambda), fall)
		l.check(claimDampedDecrement, after, estimate.AfterDampedStep(lambda))
	case m.phase == facts.Transition:
		l.check(claimStageTwo, after, (6*lambda-lambda*lambda-1)/4)
		allowed := 1 + math.Floor(math.Log((1-estimate.LambdaStar)/(1-threshold))/math.Log((5-threshold)/4))
		l.within(0).check(claimStageTwoCount, float64(j.streak), allowed)
	case m.phase == facts.Quadratic:
		l.check(claimStageThree, after, estimate.AfterFullStep(lambda))
		l.check(claimStageThreeHalf, after, lambda/2)
	}
}

// judgePoint adds the gap and the checks that depend on the point alone.
func (j *newtonJudge) judgePoint(step *Step, p *landscape.Point) {
	n := p.Newton
	if p.Barrier != nil {
		j.exam.certify(step, p.Barrier, p.Barrier.Gap(j.function.T, n))
	} else if j.function.Concordant {
		step.Gap = some(estimate.Zeta(n.Lambda+n.Noise)/2 + p.ValueNoise)
	}
	if !j.exam.checked || !p.HasStep() {
		return
	}
	if n.Lambda > 0 {
		third := j.function.Third(p.U, linalg.Scaled(1/n.Lambda, n.E))
		j.concordant(step, 8*n.Noise).check(claimConcordance, math.Abs(third), 2)
	}
	if p.Barrier != nil {
		checkTheta(step, p.Barrier)
	}
	if j.function.Concordant && j.minimum() != nil {
		checkAgainstMinimum(step, p, j.minimum())
	}
}
