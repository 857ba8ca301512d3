package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/inscribed"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimShapeFits     = claim("prop-6.5.1", "λ in the shape alone ≤ 0.07")
	claimTiltSize      = claim("prop-6.5.1", "‖φ‖ ≤ 0.07 + √(2n + 2m)").derived()
	claimSlideBefore   = claim("prop-6.5.3", "λ before the step ≤ 0.1")
	claimSlideAfter    = claim("prop-6.5.3", "λ after the step ≤ 0.013")
	claimSlideNext     = claim("prop-6.5.3", "λ at the next t ≤ 0.07")
	claimInflateBefore = claim("prop-6.5.4", "λ before the step ≤ 0.1")
	claimInflateAfter  = claim("prop-6.5.4", "λ after the step ≤ 0.013")
	claimVolume        = claim("prop-6.5.4", "ln(best volume/volume) ≤ 2ϑ/t").hindsight().derived()
)

// The book's bounds on the decrement after a step, and once t has moved on.
const inscribedAfter, inscribedNext = 0.013, 0.07

// inscribedMove holds the facts of a full step from one ellipsoid to the next. It has no to
// if that does not fit.
type inscribedMove struct {
	newtonMove
	before, after inscribed.Ellipsoid
	// tilt is nil in the main stage.
	tilt []float64
}

// inscribedJudge holds the three stages to Propositions 6.5.1, 6.5.3 and 6.5.4.
type inscribedJudge struct {
	examiner
	inscribedPlan
	shaping, sliding, growing *Stage
	// largest returns the largest ellipsoid, or nil.
	largest func() *inscribed.Ellipsoid
	// pending holds the checks of the first shape, until a step takes them.
	pending Step
}

func newInscribedJudge(exam examiner, plan inscribedPlan) *inscribedJudge {
	j := &inscribedJudge{examiner: exam, inscribedPlan: plan}
	j.largest = sync.OnceValue(func() *inscribed.Ellipsoid { return inscribed.Largest(plan.start) })
	j.shaping = j.newStage(facts.Shape, "prop-6.5.1", plan.slideTheta, shapeLambda)
	j.sliding = j.newStage(facts.Preliminary, "prop-6.5.3", plan.slideTheta, inscribedLambda)
	j.growing = j.newStage(facts.Main, "prop-6.5.4", plan.growthTheta, inscribedLambda)
	first := facts.FirstShape{Goal: plan.shapeGoal}
	if plan.shapeByPath {
		first.Kappa = math.Exp(plan.shapeRate)
	}
	j.shaping.recipe = first
	j.sliding.recipe = facts.Reshaping{Factor: math.Exp(-plan.slideRate), Goal: inscribedLambda}
	j.growing.recipe = facts.Reshaping{Factor: math.Exp(plan.growthRate)}
	if !j.growing.Outside {
		j.growing.Guaranteed = some(1 + exam.stepsToTolerance(2*plan.growthTheta, plan.growthRate))
	}
	return j
}

func (j *inscribedJudge) newStage(phase facts.Phase, theorem string, theta, threshold float64) *Stage {
	stage := &Stage{Phase: string(phase), Theorem: theorem, landmarks: j.goal, setting: shown.Of(j.form).Setting()}
	stage.aimAt("the largest inscribed ellipsoid")
	stage.setTheta(theta)
	stage.Thresholds = []Constant{{message.With("%s", threshold), threshold}}
	stage.assume(j.speed <= 1, message.With("speed = %s ≤ 1, the book's rate", j.speed))
	return stage
}

func (j *inscribedJudge) goal() facts.Landmarks {
	if largest := j.largest(); largest != nil {
		return facts.Landmarks{Goal: j.form.User(largest.U)}
	}
	return facts.Landmarks{}
}

// recordEllipsoid completes the facts of a step with the ellipsoid itself.
func recordEllipsoid(stage *Stage, e inscribed.Ellipsoid, move facts.Inscribed) *Step {
	move.Ellipsoid, move.Volume, move.Frame = e.InUserTerms(), e.Volume(), e.OwnFrame
	return &Step{Stage: stage, X: move.Ellipsoid.Centre, Potential: some(-math.Log(move.Volume)), move: move}
}

func (j *inscribedJudge) shapeStart(shape *dense.Point) *Step {
	return j.recordShape(j.shaping.as(facts.Start), shape, facts.Inscribed{})
}

// shapeStep records a step of stage 0. The weight t and its pull count only on a path.
func (j *inscribedJudge) shapeStep(from, to *dense.Point, t float64, pull []float64) *Step {
	if !j.shapeByPath {
		t, pull = 0, nil
	}
	f, c := from.Form, from.U
	work := func() facts.InscribedWork { return inscribed.ShapeWork(j.start, f, c, t, pull) }
	return j.recordShape(j.shaping, to, facts.Inscribed{T: t, Work: work})
}

func (j *inscribedJudge) recordShape(stage *Stage, shape *dense.Point, move facts.Inscribed) *Step {
	move.Phase, move.Lambda, move.Goal = facts.Shape, shape.CentreDistance(), j.shapeGoal
	step := recordEllipsoid(stage, inscribed.Shaped(j.start, shape), move)
	step.Decrement = some(move.Lambda)
	return step
}

// checkFirstShape checks that stage 0 has left an ellipsoid from which the next can begin.
func (j *inscribedJudge) checkFirstShape(e inscribed.Ellipsoid, here *dense.Point) {
	shape, centre := e.Split(here)
	l := j.pending.ledger(here.Noise)
	l.check(claimShapeFits, linalg.Norm(shape), inscribedNext)
	l.check(claimTiltSize, linalg.Norm(centre), inscribedNext+math.Sqrt(here.Form.Theta))
}

// slide judges a step of the preliminary stage.
func (j *inscribedJudge) slide(m inscribedMove) *Step {
	after := m.to.NewtonFor(m.t, m.tilt)
	l := j.record(j.sliding, m, after)
	l.check(claimSlideBefore, m.newton.Lambda, inscribedLambda)
	l.check(claimSlideAfter, after.Lambda, inscribedAfter)
	l.check(claimSlideNext, m.to.NewtonFor(m.t*math.Exp(-j.slideRate), m.tilt).Lambda, inscribedNext)
	return j.withPending(l.step)
}

// inflate judges a step of the main stage.
func (j *inscribedJudge) inflate(m inscribedMove) *Step {
	// Up to this decrement, 2ϑ/t bounds the logarithm of the volume that is missing.
	const nearPath = 0.25
	after := m.to.Newton(0)
	l := j.record(j.growing, m, after)
	l.check(claimInflateBefore, m.newton.Lambda, inscribedLambda)
	l.check(claimInflateAfter, after.Lambda, inscribedAfter)
	step := l.step
	if after.Lambda <= nearPath {
		step.Gap = some(2 * j.growthTheta / m.t)
	}
	if step.Gap.Present() && j.checked && j.largest() != nil {
		volumes := step.ledger(6 * j.growthTheta / inscribed.LargestWeight)
		volumes.check(claimVolume, math.Log(j.largest().Volume()/m.after.Volume()), step.Gap.Float())
	}
	return j.withPending(step)
}

// overshoot records a step after which the ellipsoid no longer fits.
func (j *inscribedJudge) overshoot(stage *Stage, m inscribedMove) *Step {
	move := m.facts(stage)
	move.Ellipsoid = m.after.InUserTerms()
	return &Step{Stage: stage, X: move.Ellipsoid.Centre, move: move}
}

// facts leaves out the ellipsoid that the step has led to.
func (m inscribedMove) facts(stage *Stage) facts.Inscribed {
	before, t, tilt, weight := m.before, m.t, m.tilt, m.t+1
	if tilt != nil {
		weight = slideWeight
	}
	work := func() facts.InscribedWork { return before.Work(weight, t, tilt) }
	return facts.Inscribed{Phase: stage.phase(), T: t, Grew: m.after.Volume() > before.Volume(), Work: work}
}

// record begins the record of a full step, and returns the ledger for its decrements.
func (j *inscribedJudge) record(stage *Stage, m inscribedMove, after dense.Newton) ledger {
	step := recordEllipsoid(stage, m.after, m.facts(stage))
	step.Before, step.Decrement = some(m.newton.Lambda), some(after.Lambda)
	step.T, step.Length = some(m.t), some(m.length)
	return step.ledger(m.newton.Noise+after.Noise).assuming(!stage.Outside, "the book's rate")
}

func (j *inscribedJudge) withPending(step *Step) *Step {
	step.Checks = append(step.Checks, j.pending.Checks...)
	j.pending.Checks = nil
	return step
}
