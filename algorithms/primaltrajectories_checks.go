package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimCorrectorBefore = claim("prop-3.5.1", "λ before the corrector ≤ λ₁")
	claimCorrectorAfter  = claim("prop-3.5.1", "λ after the corrector ≤ (λ₁/(1−λ₁))²")
	claimSlopeGrowth     = claim("prop-3.5.1", "Ω ≤ √ϑ·(relative rise in the slope)").derived()
	claimErrorBySlope    = claim("prop-3.5.1", "error ≤ ϑ/slope").hindsight()
	claimTrajectoryRate  = claim("prop-3.5.1", "error/first error ≤ (ϑ/γ)/(1 + Ω/√ϑ)^steps").hindsight().derived()
)

// correctorPredictor holds the facts of a step of the primal parallel trajectories method.
type correctorPredictor struct {
	from, corrected, predicted *dense.Point
	// corrector is the Newton step at from.
	corrector dense.Newton
}

// primalTrajectoriesJudge holds the steps of the main stage to Proposition 3.5.1.
type primalTrajectoriesJudge struct {
	examiner
	stage *Stage
	bound dense.LowerBound
	// origin is the centre, where the main stage began.
	origin         []float64
	lambda, stride float64
	// omega and gamma are Ω and γ. The book's values for them do not follow from its
	// proof, and its Ω is too large for some problems.
	omega, gamma float64
	// slope is that of the central path at the level of the last step.
	slope float64
	steps int
}

func newPrimalTrajectoriesJudge(exam examiner, centre *dense.Point, lambda, stride float64) *primalTrajectoriesJudge {
	// This is the least rise in the slope over a local length r.
	slopeRise := func(r float64) float64 { return (1 - math.Pow(1-3*r, 5.0/3)) / 5 }
	after := estimate.AfterFullStep(lambda)
	j := &primalTrajectoriesJudge{examiner: exam, origin: centre.U, lambda: lambda, stride: stride}
	j.omega = slopeRise(stride * (1 - estimate.Omega(after)))
	j.gamma = slopeRise(estimate.FirstRadius(lambda))

	j.stage = exam.newStage(facts.Main, "prop-3.5.1")
	j.stage.recipe = facts.Trajectories{}
	j.stage.assume(lambda < estimate.LambdaStar, message.With("λ₁ = %s < 2 − √3", lambda))
	afterBoth, allowed := after+stride/(1-stride), lambda*(1-stride)
	j.stage.assume(afterBoth <= allowed, message.AtMost("λ after both moves", afterBoth, allowed))
	j.stage.addConstants(Constant{"λ₂", stride})
	j.stage.Thresholds = []Constant{{"λ₁", lambda}}
	if known := exam.solution(); known != nil && !j.stage.Outside {
		theta := j.form.Theta
		j.stage.addConstants(Constant{"Ω", j.omega})
		steps := exam.stepsToTolerance(theta/j.gamma*known.Error(centre.U), math.Log1p(j.omega/math.Sqrt(theta)))
		j.stage.Guaranteed = some(max(1, steps))
	}
	return j
}

func (j *primalTrajectoriesJudge) firstPredictor(p *dense.Point) *Step {
	j.slope = slopeOnPath(p)
	step := recordOf(j.stage.as(facts.Preliminary), p)
	step.Stage.recipe = facts.LeaveCentre{Lambda: j.lambda}
	radius := estimate.FirstRadius(j.lambda)
	step.move = facts.FirstPredictor{Radius: radius, Work: shown.DownhillLater(j.form, j.origin, radius)}
	return step
}

// overshoot records a corrector that left the set.
func (j *primalTrajectoriesJudge) overshoot(from *dense.Point, corrector dense.Newton) *Step {
	step := recordAt(j.stage, j.form, j.form.User(from.Along(1, corrector.E)))
	step.move = facts.CorrectorPredictor{Work: j.workAt(from.U)}
	return step
}

// workAt returns how to work out the step from u again.
func (j *primalTrajectoriesJudge) workAt(u []float64) func() facts.CorrectorWork {
	return func() facts.CorrectorWork {
		p, view := j.form.At(u), shown.Of(j.form)
		if p == nil {
			return facts.CorrectorWork{}
		}
		corrector, t := p.NewtonOnLevel()
		work := facts.CorrectorWork{
			Push:      view.Gradient(p.G),
			T:         t,
			Corrector: view.System(u, linalg.Along(p.G, t, j.form.C), shown.Hessian(p, 0), corrector),
		}
		if corrected := p.Moved(1, corrector.E); corrected != nil {
			work.Predictor = new(shown.Downhill(corrected, j.stride))
		}
		return work
	}
}

func (j *primalTrajectoriesJudge) step(m correctorPredictor) *Step {
	j.steps++
	p, theta := m.predicted, j.form.Theta
	after, slope := m.corrected.NewtonOnLevel()
	_, t := p.NewtonOnLevel()
	step := recordMove(j.stage, newtonMove{to: p, newton: m.corrector, length: j.stride, t: t}, after)
	if slope > 0 {
		w := estimate.Omega(after.Lambda)
		step.GapBound = some((theta + math.Sqrt(theta)*w/(1-w)) / slope)
	}
	step.dual = dualOnPath(p, t)
	step.move = facts.CorrectorPredictor{
		From: m.from.X(), Corrected: m.corrected.X(), Before: m.corrector.Lambda, After: after.Lambda, Stride: j.stride,
		Work: j.workAt(m.from.U),
	}

	l := step.ledger(m.corrector.Noise+after.Noise).assuming(!j.stage.Outside, "λ₁ and λ₂ within (3.5.4)")
	l.check(claimCorrectorBefore, m.corrector.Lambda, j.lambda)
	l.check(claimCorrectorAfter, after.Lambda, estimate.AfterFullStep(j.lambda))
	if known := j.solution(); known != nil {
		j.checkProgress(l, p, known)
	}
	j.certify(step, p, j.bound.Offer(p, p.Gap(t, p.Newton(t))))
	return step
}

// checkProgress checks that the slope grows, and that the error falls with it.
func (j *primalTrajectoriesJudge) checkProgress(l ledger, p *dense.Point, known *reference.Solution) {
	theta, previous := j.form.Theta, j.slope
	j.slope = slopeOnPath(p)
	// A slope is missing where rounding kept the path's point from being found.
	slopes := l.assuming(linalg.Finite(j.slope, previous), "the slope on the path")
	slopes = slopes.within(8 * theta * (l.noise + solvedLambda))
	slopes.check(claimSlopeGrowth, j.omega, math.Sqrt(theta)*(j.slope/previous-1))
	j.checkError(l, claimErrorBySlope, p, theta/j.slope*(1+l.noise))

	first := known.Error(j.origin)
	promised := theta / j.gamma * math.Pow(1+j.omega/math.Sqrt(theta), -float64(j.steps))
	l.within(known.Gap/first).check(claimTrajectoryRate, known.Error(p.U)/first, promised)
}

// slopeOnPath is that of the point of the central path with p's objective, or NaN.
func slopeOnPath(p *dense.Point) float64 {
	// From λ < 2 − √3, five full steps reach the tolerance.
	const mostSteps = 8
	for i := 0; p != nil && i < mostSteps; i++ {
		n, slope := p.NewtonOnLevel()
		if n.Lambda <= solvedLambda+n.Noise {
			return slope
		}
		p = p.Moved(1, n.E)
	}
	return math.NaN()
}
