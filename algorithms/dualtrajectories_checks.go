package algorithms

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/polygon"
	"github.com/dikin/dikin/algorithms/internal/ray"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimStretchBefore = claim("prop-3.4.2", "λ before the step ≤ λ₀")
	claimStretchAfter  = claim("prop-3.4.2", "λ after the step ≤ (λ₀/(1−λ₀))²")
	claimDualRate      = claim("prop-3.4.2", "error/first error ≤ (2ϑ/λ₀)/k^(steps − 1)").hindsight()
	claimRecovered     = claim("lemma-3.4.1", "local distance of x from X ≤ 1")
	claimOnRay         = claim("lemma-3.4.1", "‖Ax − τb‖ ≤ rounding")
	claimRecoveredGap  = claim("lemma-3.4.1", "error ≤ ϑ/bᵀφ").hindsight()
)

// stretchMove holds the facts of a step of the dual parallel trajectories method.
type stretchMove struct {
	from *ray.Transform
	// corrected is φ after the Newton step, and before the stretch.
	corrected []float64
	to        *ray.Transform
}

// dualTrajectoriesJudge holds the steps of the main stage to Proposition 3.4.2.
type dualTrajectoriesJudge struct {
	examiner
	dualTrajectoriesPlan
	stage *Stage
	// best is nil unless the solution is known.
	best  *bestTau
	steps int
	// With two equations, hops holds φ before and after each Newton step.
	hops    []r2.Vec
	outline func() []r2.Vec
}

// bestTau is the largest τ, with the error of that value, and how far it is above the centre's.
type bestTau struct{ value, noise, firstError float64 }

func newDualTrajectoriesJudge(exam examiner, plan dualTrajectoriesPlan) *dualTrajectoriesJudge {
	// Proposition 3.4.2 covers no larger λ₀.
	const largestLambda = 0.20704
	problem := plan.problem
	j := &dualTrajectoriesJudge{examiner: exam, dualTrajectoriesPlan: plan, outline: sync.OnceValue(problem.Outline)}
	j.stage = exam.newStage(facts.Main, "prop-3.4.2")
	j.stage.recipe = problem.Recipe(estimate.FirstRadius(plan.lambda))
	j.stage.setting = shown.Of(problem.Centre.Form).Setting()
	j.stage.assume(plan.lambda < largestLambda, message.With("λ₀ = %s < 0.207", plan.lambda))
	j.stage.setTheta(problem.Theta)
	j.stage.addConstants(Constant{"k", plan.stretch})
	j.stage.Thresholds = []Constant{{"λ₀", plan.lambda}}
	if known := exam.solution(); known != nil {
		j.best = newBestTau(problem, known)
		firstBound := 2 * problem.Theta / plan.lambda * j.best.firstError * problem.Worth
		j.stage.Guaranteed = some(1 + max(0, exam.stepsToTolerance(firstBound, math.Log(plan.stretch))))
	}
	return j
}

func newBestTau(problem *ray.Problem, known *reference.Solution) *bestTau {
	whole := known.Optimum.Form
	optimum := whole.Objective(known.Optimum.U)
	best := &bestTau{noise: (known.Gap + 2*known.Optimum.ObjectiveNoise()) / problem.Worth}
	if isConverted := problem.Centre.Form == whole; isConverted {
		best.firstError = (whole.Objective(problem.Centre.U) - optimum) / problem.Worth
		best.value = known.Error(problem.Base)
		return best
	}
	objective := whole.Problem().Objective
	atCentre := objective.InUserSense(objective.At(problem.X(problem.Centre.U, 0)))
	best.firstError = (atCentre - optimum) / problem.Worth
	best.value = best.firstError
	return best
}

func (j *dualTrajectoriesJudge) start() *Step {
	step := recordAt(j.stage.as(facts.Start), j.form, j.problem.X(j.problem.Centre.U, 0))
	step.move = facts.RayStart{Image: j.image}
	return step
}

func (j *dualTrajectoriesJudge) step(m stretchMove) *Step {
	j.steps++
	problem, at, noise := j.problem, m.to.At, m.to.Newton.Noise
	height := linalg.Dot(problem.B, m.to.Phi)
	u, tau := problem.Recovered(m.to)
	offset := linalg.Sub(u, at.U)

	step := recordAt(j.stage, j.form, problem.X(u, tau))
	step.Before, step.T, step.Length = some(m.from.Newton.Lambda), some(height/j.unit/j.unit), some(1)
	step.GapBound = some(problem.Worth * problem.Theta / height)
	// F′(X)ᵀ(y − X) ≤ ϑ for every y in the set.
	reserve := problem.Theta*(1+ray.NoiseMargin*noise) - linalg.Dot(m.to.Phi, linalg.Times(problem.A, offset))
	step.Gap = some(problem.Worth*reserve/height + at.ObjectiveNoise() + at.Form.Resolution)
	j.addFacts(step, m, tau)

	l := step.ledger(m.from.Newton.Noise+noise).assuming(!j.stage.Outside, "λ₀ < 0.207")
	l.check(claimStretchBefore, m.from.Newton.Lambda, j.lambda)
	j.checkCorrected(l, m)
	j.checkTau(l, tau, height)
	step.ledger(noise).check(claimRecovered, at.Metric.Norm(offset), 1)
	offRay := linalg.Norm(linalg.Along(linalg.Times(problem.A, linalg.Sub(u, problem.Base)), -tau, problem.B))
	allowed := identityTolerance * linalg.Norm(problem.B) * (1 + math.Abs(tau))
	step.ledger(at.ObjectiveNoise()/problem.Worth).check(claimOnRay, offRay, allowed)
	return step
}

// checkCorrected measures the decrement between the Newton step and the stretch, which
// takes a transform that the method itself does not need.
func (j *dualTrajectoriesJudge) checkCorrected(l ledger, m stretchMove) {
	if !j.checked {
		return
	}
	if between := j.problem.Transform(m.corrected, m.from.At); between != nil {
		l.step.Decrement = some(between.Newton.Lambda)
		l.check(claimStretchAfter, between.Newton.Lambda, estimate.AfterFullStep(j.lambda))
	}
}

// checkTau checks the bounds on how far τ is from the best, where bᵀφ is the given height.
func (j *dualTrajectoriesJudge) checkTau(l ledger, tau, height float64) {
	if j.best == nil {
		return
	}
	step, theta, worth := l.step, j.problem.Theta, j.problem.Worth
	mistake := j.best.value - tau
	step.ledger(j.best.noise).check(claimRecoveredGap, mistake, theta/height)
	step.ledger(j.best.noise*worth).check(claimHonestGap, worth*mistake, step.Gap.Float())
	promised := 2 * theta / j.lambda * math.Pow(j.stretch, float64(1-j.steps))
	l.within(j.best.noise/j.best.firstError).check(claimDualRate, mistake/j.best.firstError, promised)
}

func (j *dualTrajectoriesJudge) addFacts(step *Step, m stretchMove, tau float64) {
	if len(j.problem.B) == 2 {
		j.hops = append(j.hops, polygon.Vector(m.from.Phi), polygon.Vector(m.corrected))
	}
	iterate, hops := ray.Iterate{Problem: j.problem, Phi: m.to.Phi, U: m.to.At.U}, j.hops
	before := ray.Iterate{Problem: j.problem, Phi: m.from.Phi, U: m.from.At.U}
	step.dual = iterate
	step.move = facts.RayStep{
		Equations: len(j.problem.B),
		Stretch:   j.stretch,
		Tau:       tau,
		Transform: func() *facts.RayTransform { return j.transform(iterate, tau, hops) },
		Work:      func() facts.RayWork { return ray.Work(before, iterate) },
	}
}

// transform finds the primal point of an iterate again, or returns nil.
func (j *dualTrajectoriesJudge) transform(iterate ray.Iterate, tau float64, hops []r2.Vec) *facts.RayTransform {
	t := iterate.Transform()
	if t == nil {
		return nil
	}
	found := &facts.RayTransform{Dikin: t.At.Site().Dikin(), Image: j.image()}
	found.Dikin.Centre = j.problem.X(iterate.U, tau)
	if image := found.Image; image != nil {
		root := t.Newton.Metric.Root()
		image.Hops = append(slices.Clip(hops), polygon.Vector(t.Phi))
		image.Tau = tau
		image.Centre = polygon.Vector(t.Gradient)
		image.Axes = [2]r2.Vec{polygon.Vector(root.RawRowView(0)), polygon.Vector(root.RawRowView(1))}
	}
	return found
}

// image returns the image of the set, without any iterate, or nil unless there are two equations.
func (j *dualTrajectoriesJudge) image() *facts.RayImage {
	if len(j.problem.B) != 2 {
		return nil
	}
	return &facts.RayImage{Outline: j.outline(), B: polygon.Vector(j.problem.B)}
}
