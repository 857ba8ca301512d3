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
	claimCentersBefore = claim("thm-3.3.1", "λ before the step ≤ λ₀")
	claimCentersAfter  = claim("thm-3.3.1", "λ after the step ≤ λ₀′")
	claimCentersError  = claim("thm-3.3.1", "error ≤ (Ω − 1)·(level − f)").hindsight()
	claimLevelRate     = claim("lemma-3.3.2", "next level − f* ≤ (level − f*)·exp(−ν)").hindsight()
	claimCentersRate   = claim("lemma-3.3.2", "error ≤ (first level − f*)·exp(−ν·steps)").hindsight()
)

// centersMove holds the facts of a step of the method of centers.
type centersMove struct {
	// The step newton led from one point to the next.
	from, to *dense.Point
	newton   dense.Newton
	// The level lies oldRoom above the objective at from, and room above it at to.
	oldRoom, room float64
}

// centersJudge holds the steps of the main stage to Theorem 3.3.1.
type centersJudge struct {
	examiner
	centersPlan
	stage *Stage
	bound dense.LowerBound
	// nu is the rate at which the level must near the optimal value.
	nu float64
	// firstHeight is the first level above the optimal value, or 0 if that is not known.
	firstHeight float64
	steps       int
}

func newCentersJudge(exam examiner, plan centersPlan, start *dense.Point, firstRoom float64) *centersJudge {
	j := &centersJudge{examiner: exam, centersPlan: plan, nu: math.Log(plan.omega / (plan.omega - 1 + plan.shrink))}
	j.stage = exam.newStage(facts.Main, "thm-3.3.1")
	j.stage.recipe = facts.FallingLevel{Weight: plan.weight, Lambda: plan.lambda}
	hypothesis := message.With("λ₀ = %s < κ′ = %s < 2 − √3", plan.lambda, plan.kappa)
	j.stage.assume(plan.kappa < estimate.LambdaStar, hypothesis)
	j.stage.addConstants(Constant{"z", plan.weight}, Constant{"Ω", plan.omega}, Constant{"ν", j.nu})
	j.stage.Thresholds = []Constant{{"λ₀", plan.lambda}, {"λ₀′", estimate.AfterFullStep(plan.lambda)}}
	if known := exam.solution(); known != nil && !j.stage.Outside {
		j.firstHeight = firstRoom + known.Error(start.U)
		j.stage.Guaranteed = some(1 + max(0, exam.stepsToTolerance(plan.errorBound(j.firstHeight), j.nu)))
	}
	return j
}

func (j *centersJudge) step(m centersMove) *Step {
	j.steps++
	after := m.to.NewtonBelowLevel(j.weight, m.room)
	level := j.form.Objective(m.to.U) + m.room
	// The iterate is also near the central path, at this weight.
	t := j.weight / m.room
	step := recordMove(j.stage, newtonMove{to: m.to, newton: m.newton, length: 1, t: level}, after)
	step.GapBound = some(j.errorBound(m.room))
	step.dual = dualOnPath(m.to, t)
	step.move = facts.Centers{
		Level: j.form.Problem().Objective.InUserSense(level), Shrink: j.shrink, Cut: j.cutAt(m.to.U, m.room),
		First: j.steps == 1, Arrival: arrivalAt(after.Lambda, estimate.AfterFullStep(j.lambda)),
		Work: j.workAt(m.from.U, m.oldRoom),
	}

	l := step.ledger(m.newton.Noise+after.Noise).assuming(!j.stage.Outside, "κ′ < 2 − √3")
	l.check(claimCentersBefore, m.newton.Lambda, j.lambda)
	l.check(claimCentersAfter, after.Lambda, estimate.AfterFullStep(j.lambda))
	j.checkError(l, claimCentersError, m.to, step.GapBound.Float())
	if known := j.solution(); known != nil && j.firstHeight > 0 {
		mistake := known.Error(m.to.U)
		levels := l.within(known.Gap + m.to.ObjectiveNoise())
		levels.check(claimLevelRate, mistake+j.shrink*m.room, (mistake+m.room)*math.Exp(-j.nu))
		j.checkError(l, claimCentersRate, m.to, j.firstHeight*math.Exp(-j.nu*float64(j.steps)))
	}
	j.certify(step, m.to, j.bound.Offer(m.to, m.to.Gap(t, m.to.Newton(t))))
	return step
}

// cutAt returns how to find the barrier with the level at u again.
func (j *centersJudge) cutAt(u []float64, room float64) func() facts.LevelCut {
	return func() facts.LevelCut {
		p := j.form.At(u)
		if p == nil {
			return facts.LevelCut{}
		}
		return facts.LevelCut{
			Ellipsoid: j.form.Ellipsoid(u, p.NewtonBelowLevel(j.weight, room).Metric),
			Direction: j.form.UserDirection(p.NewtonBelowLevel(j.weight, room*j.shrink).E),
		}
	}
}

// workAt returns how to work out the step from u again.
func (j *centersJudge) workAt(u []float64, room float64) func() facts.CentersWork {
	return func() facts.CentersWork {
		p, pull := j.form.At(u), j.weight/room
		if p == nil {
			return facts.CentersWork{}
		}
		slope, newton := j.form.Slope(u), p.NewtonBelowLevel(j.weight, room)
		hessian := shown.Hessian(p, pull)
		shown.AddSquare(hessian, pull/room, slope)
		return facts.CentersWork{
			System:  shown.Of(j.form).System(u, linalg.Along(p.G, pull, slope), hessian, newton),
			Room:    room,
			NewRoom: room - j.form.Rise(u, p.Along(1, newton.E)),
		}
	}
}
