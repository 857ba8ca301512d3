package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/monotone"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimOperatorDecrement = claim("thm-7.2.1", "ν after the step ≤ w*(ν)")
	claimOperatorLength    = claim("thm-7.2.1", "local length of the Newton step ≤ ν")
	claimOperatorDistance  = claim("thm-7.2.1", "distance to the root ≤ 5ν").hindsight()
	claimJacobianChange    = claim("prop-7.2.1", "change of the Jacobian ≤ 1/(1−r)² − 1")
	claimOperatorShrink    = claim("prop-7.2.1", "1 − r ≤ least stretch of the norm")
	claimOperatorStretch   = claim("prop-7.2.1", "greatest stretch of the norm ≤ 1/(1−r)")
)

// operatorNewtonJudge holds the steps to Theorem and Proposition 7.2.1.
type operatorNewtonJudge struct {
	examiner
	operatorStart
	stage *Stage
	t     float64
}

func newOperatorNewtonJudge(exam examiner, start operatorStart, t float64) *operatorNewtonJudge {
	nu := start.scale * start.first.Newton(t).Lambda
	stage := start.operatorStage(exam, facts.Main, "thm-7.2.1")
	stage.recipe = facts.RootSearch{T: t, Scale: start.scale}
	stage.assume(nu < 1, message.With("a start with ν = %s < 1", nu))
	stage.addConstants(Constant{"t", t})
	stage.Thresholds = []Constant{{"λ*", estimate.LambdaStar}}
	stage.landmarks = sync.OnceValue(func() facts.Landmarks {
		found := exam.landmarks()
		if root := start.field.Root(start.first, t); root != nil {
			found.Goal = root.Point.X()
		}
		return found
	})
	return &operatorNewtonJudge{examiner: exam, operatorStart: start, stage: stage, t: t}
}

func (j *operatorNewtonJudge) start(n dense.Newton) *Step {
	step := j.record(j.stage.as(facts.Start), j.first, n)
	step.move = facts.RootStart{Opening: j.opening, Nu: j.scale * n.Lambda, Next: j.iterate(j.first).Next}
	return step
}

// step judges a move that has left the Newton step after.
func (j *operatorNewtonJudge) step(m operatorMove, after dense.Newton) *Step {
	before, nu := m.newton, j.scale*m.newton.Lambda
	step := j.record(j.stage, m.to, after)
	step.Length = some(m.length)
	step.move = facts.TowardsRoot{
		Length: m.length, Before: nu, After: j.scale * after.Lambda, Next: j.iterate(m.to).Next,
		Work: j.field.WorkLater(m.from.Point.U, j.t),
	}
	if after.E == nil {
		return step
	}
	r := j.scale * m.length * before.Metric.Norm(before.E)
	l := j.withKnownBeta(step.ledger(j.scale * (after.Noise + 4*before.Noise) / math.Pow(1-r, 3)))
	_, promised := estimate.BestDamping(nu)
	l.check(claimOperatorDecrement, j.scale*after.Lambda, promised)
	least, greatest := before.Metric.Stretch(after.Metric)
	l.check(claimOperatorShrink, 1-r, least)
	l.check(claimOperatorStretch, greatest, 1/(1-r))
	l.check(claimJacobianChange, jacobianChange(m), math.Pow(1-r, -2)-1)
	return step
}

// overshoot records a step that left the set.
func (j *operatorNewtonJudge) overshoot(m operatorMove) *Step {
	step := m.recordOutside(j.stage)
	step.move = facts.TowardsRoot{
		Length: m.length, Before: j.scale * m.newton.Lambda, Work: j.field.WorkLater(m.from.Point.U, j.t),
	}
	return step
}

// jacobianChange is the norm of the change in tJ + F″, in the metric that the step began with.
func jacobianChange(m operatorMove) float64 {
	work := m.from.Point.Form.Work()
	from, to := m.from.Point.Root, m.to.Point.Root
	change := linalg.ScaledMatrix(m.t, m.to.Jacobian)
	change.Sub(change, linalg.ScaledMatrix(m.t, m.from.Jacobian))
	change.Add(change, work.Gram(to))
	change.Sub(change, work.Gram(from))
	m.newton.Metric.WhitenForm(change)
	return work.SpectralNorm(change)
}

func (j *operatorNewtonJudge) iterate(s *monotone.Sample) monotone.Iterate {
	return monotone.Iterate{Field: j.field, U: s.Point.U, T: j.t}
}

// record begins the record of a point whose Newton step is n, and checks what depends on
// that point alone.
func (j *operatorNewtonJudge) record(stage *Stage, s *monotone.Sample, n dense.Newton) *Step {
	// The theorem bounds the distance to the root only up to this decrement.
	const nearRoot = 0.1
	nu := j.scale * n.Lambda
	step := recordOf(stage, s.Point)
	step.Decrement, step.T, step.Gap = some(nu), some(j.t), some(s.Gap(j.t))
	step.dual = j.iterate(s)
	if n.E == nil {
		return step
	}
	l := j.withKnownBeta(step.ledger(j.scale * n.Noise))
	l.check(claimOperatorLength, j.scale*n.Metric.Norm(n.E), nu)
	if nu > nearRoot {
		return step
	}
	if root := j.field.Root(s, j.t); root != nil {
		distance := j.scale * root.Newton(j.t).Metric.Norm(linalg.Sub(s.Point.U, root.Point.U))
		l.within(l.noise+2*monotone.RootTolerance*j.scale).check(claimOperatorDistance, distance, 5*j.scale*n.Lambda)
	}
	return step
}
