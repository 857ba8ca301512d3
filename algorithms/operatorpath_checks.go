package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/monotone"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimOperatorCentring = claim("prop-7.3.4", "‖F′ − t·F′(w)‖ ≤ λ/3B")
	claimOperatorFirst    = claim("prop-7.3.4", "ν at the first t ≤ λ")
	claimOperatorBefore   = claim("prop-7.3.4", "ν before the step ≤ 5λ")
	claimOperatorAfter    = claim("prop-7.3.4", "ν after the step ≤ λ")
	claimFirstOperatorT   = claim("thm-7.3.1", "λ/(2B·max Sᵀ(y − x)) ≤ t₀")
	claimStarMeasure      = claim("prop-7.3.7", "ε* ≤ 2ϑ/t")
	claimStrongOnPath     = claim("prop-7.3.3", "ε⁺ on the path ≤ ϑ/t").hindsight()
	claimStrongCertified  = claim("prop-7.3.3", "ε⁺ ≤ certified gap").derived()
	claimWeakMeasure      = claim("prop-7.3.5", "weak error ≤ 5ν‖S‖ + ϑ/t")
	claimWeakBelowStrong  = claim("prop-7.3.3", "weak error ≤ ε⁺")
	claimStrongByStar     = claim("prop-7.3.6", "ε⁺ ≤ max(2ε*, √(2Ωε*))")
)

// largestOperatorLambda is 1/(25κ), where κ = 2 is the largest w*(ν)/ν².
const largestOperatorLambda = 0.02

// operatorPathJudge holds both stages to Proposition 7.3.4, and the main one's points to
// the bounds on the three measures of accuracy.
type operatorPathJudge struct {
	examiner
	operatorPathPlan
	meter             monotone.Meter
	preliminary, main *Stage
	// tilted has the objective whose path the preliminary stage follows.
	tilted *dense.Form
	// omega and variation are Ω and ‖S‖_G, or 0 where they are not known.
	omega, variation float64
	firstT           float64
	// nextAudit is the t from which the costly checks are due again, and 0 at first.
	nextAudit float64
}

func newOperatorPathJudge(exam examiner, plan operatorPathPlan) *operatorPathJudge {
	j := &operatorPathJudge{examiner: exam, operatorPathPlan: plan, meter: monotone.NewMeter(exam.form)}
	newStage := func(phase facts.Phase, thresholds ...Constant) *Stage {
		stage := plan.operatorStage(exam, phase, "prop-7.3.4")
		stage.assume(plan.lambda <= largestOperatorLambda, message.AtMost("λ", plan.lambda, largestOperatorLambda))
		stage.Thresholds = thresholds
		return stage
	}
	j.preliminary = newStage(facts.Preliminary, Constant{"λ/3B", plan.lambda / 3 / plan.scale})
	j.main = newStage(facts.Main, Constant{"λ", plan.lambda}, Constant{"5λ", 5 * plan.lambda})
	j.tilted = tiltedAt(plan.first.Point)
	j.preliminary.recipe = facts.TiltedPath{
		Kappa: 1 / plan.shrink, Goal: plan.centreGoal(), Pull: shown.Of(j.tilted).Gradient(j.tilted.C), AtOnce: true,
	}
	j.main.recipe = facts.PathOfRoots{Kappa: plan.growth, Scale: plan.scale, Lambda: plan.lambda}
	j.main.addConstants(Constant{"γ", plan.growth - 1})
	if plan.field.Affine && j.meter.IsExact() {
		j.omega, j.variation = j.meter.Steepness(plan.first), j.meter.Variation(plan.first)
	}
	return j
}

// legal is for the claims that need the settings to be within the theorem.
func (j *operatorPathJudge) legal(step *Step, noise float64) ledger {
	return j.withKnownBeta(step.ledger(noise).assuming(j.lambda <= largestOperatorLambda, "λ ≤ 0.02"))
}

func (j *operatorPathJudge) start() *Step {
	step := recordOf(j.preliminary.as(facts.Start), j.first.Point)
	step.Decrement = some(j.first.Point.CentreDistance())
	step.move = facts.OperatorStart{Opening: j.opening, AtCentre: step.Decrement.Float() <= j.centreGoal()}
	return step
}

// centring judges a step of the preliminary stage.
func (j *operatorPathJudge) centring(m newtonMove) *Step {
	after := m.to.NewtonFor(m.t, j.tilted.C)
	step := recordOf(j.preliminary, m.to)
	step.Decrement, step.T = some(after.Lambda), some(m.t)
	step.move = facts.OperatorCentring{
		T: m.t, Distance: m.to.CentreDistance(), Goal: j.centreGoal(), Work: shown.NewtonLater(j.tilted, m.from.U, m.t),
	}
	j.legal(step, after.Noise).check(claimOperatorCentring, after.Lambda, j.lambda/3/j.scale)
	return step
}

// centringOvershoot records a step of that stage that left the set.
func (j *operatorPathJudge) centringOvershoot(m newtonMove) *Step {
	step := recordAt(j.preliminary, j.form, j.form.User(m.from.Along(m.length, m.newton.E)))
	step.move = facts.OperatorCentring{T: m.t, Work: shown.NewtonLater(j.tilted, m.from.U, m.t)}
	return step
}

// overshoot records a step of the main stage that left the set.
func (j *operatorPathJudge) overshoot(m operatorMove) *Step {
	step := m.recordOutside(j.main)
	step.move = facts.OperatorStep{T: m.t, Work: j.field.WorkLater(m.from.Point.U, m.t)}
	return step
}

// beginMain takes note of the weight that the main stage starts from.
func (j *operatorPathJudge) beginMain(t float64) {
	j.firstT = t
	if !j.main.Outside {
		j.main.Guaranteed = some(max(1, j.roundsToTolerance(2*j.form.Theta, t, j.growth)))
	}
}

func (j *operatorPathJudge) step(m operatorMove) *Step {
	step := recordOf(j.main, m.to.Point)
	step.Before, step.T, step.Length = some(j.scale*m.newton.Lambda), some(m.t), some(m.length)
	step.Gap = some(m.to.Gap(m.t))
	if !j.main.Outside {
		step.GapBound = some(2 * j.form.Theta / m.t)
	}
	iterate := monotone.Iterate{Field: j.field, U: m.to.Point.U, T: m.t * j.growth}
	step.dual = iterate
	if j.checked {
		j.checkMove(step, m)
	}
	step.move = facts.OperatorStep{
		T: m.t, Arrival: arrivalAt(step.Decrement.Float(), j.lambda), Next: iterate.Next, Gain: j.gainAt(iterate.U),
		Work: j.field.WorkLater(m.from.Point.U, m.t),
	}
	return step
}

// gainAt returns how to measure ε⁺ at u, or nil if that would take a solve.
func (j *operatorPathJudge) gainAt(u []float64) func() float64 {
	if !j.meter.IsExact() {
		return nil
	}
	return func() float64 {
		s := j.field.At(u)
		if s == nil {
			return math.NaN()
		}
		strong, _ := j.meter.Read(s, monotone.Strong)
		return strong
	}
}

func (j *operatorPathJudge) checkMove(step *Step, m operatorMove) {
	// The checks that take a solve are made once each time that t has grown so much.
	const auditGrowth = 4
	after := m.to.Newton(m.t)
	before, nu := j.scale*m.newton.Lambda, j.scale*after.Lambda
	step.Decrement = some(nu)
	l := j.legal(step, j.scale*(m.newton.Noise+after.Noise))
	l.check(claimOperatorBefore, before, 5*j.lambda)
	l.check(claimOperatorAfter, nu, j.lambda)
	if before <= estimate.LambdaStar {
		j.withKnownBeta(step.ledger(l.noise)).check(claimOperatorDecrement, nu, estimate.AfterFullStep(before))
	}
	if j.nextAudit == 0 {
		j.checkFirst(l, m.from)
	}
	isDue := m.t >= j.nextAudit
	if isDue {
		j.nextAudit = auditGrowth * m.t
		j.checkRoot(step, m, after.Noise)
	}
	if isDue || j.meter.IsExact() {
		j.checkMeasures(step, m.to, m.t, nu)
	}
}

// checkFirst checks the first weight, at the point that the main stage began from.
func (j *operatorPathJudge) checkFirst(l ledger, centre *monotone.Sample) {
	// The bound divides by a measure, which must therefore have three digits.
	const leastSignal = 1000
	l.check(claimOperatorFirst, j.scale*centre.Newton(j.firstT).Lambda, j.lambda)
	reversed := *centre
	reversed.Value = linalg.Scaled(-1, centre.Value)
	if uphill, noise := j.meter.Read(&reversed, monotone.Strong); uphill > leastSignal*noise {
		l.within(j.firstT*noise/uphill).check(claimFirstOperatorT, j.lambda/2/j.scale/uphill, j.firstT)
	}
}

// checkRoot checks the exact point of the path, given the noise of the decrement near it.
func (j *operatorPathJudge) checkRoot(step *Step, m operatorMove, noise float64) {
	if root := j.field.Root(m.to, m.t); root != nil {
		strong, strongNoise := j.meter.Read(root, monotone.Strong)
		bound := j.form.Theta / m.t
		step.ledger(strongNoise+bound*noise).check(claimStrongOnPath, strong, bound)
	}
}

// checkMeasures checks the three measures of accuracy at a point whose decrement is ν.
func (j *operatorPathJudge) checkMeasures(step *Step, s *monotone.Sample, t, nu float64) {
	// Proposition 7.3.5 holds up to this decrement.
	const weakLambda = 0.1
	strong, strongNoise := j.meter.Read(s, monotone.Strong)
	star, starNoise := j.meter.Read(s, monotone.Star)
	if !linalg.Finite(strong, star) {
		return
	}
	l, theta := step.ledger(strongNoise+starNoise), j.form.Theta
	j.withKnownBeta(l.assuming(nu <= largestOperatorLambda, "ν ≤ 0.02")).check(claimStarMeasure, star, 2*theta/t)
	if step.Gap.Present() {
		l.check(claimStrongCertified, strong, step.Gap.Float())
	}
	if j.omega > 0 {
		weak, _ := j.meter.Read(s, monotone.Weak)
		l.check(claimWeakBelowStrong, weak, strong)
		l.assuming(nu <= weakLambda, "ν ≤ 0.1").check(claimWeakMeasure, weak, 5*nu*j.variation+theta/t)
		l.check(claimStrongByStar, strong, max(2*star, math.Sqrt(2*j.omega*(star+starNoise))))
	}
}
