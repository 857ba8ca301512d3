package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/pencil"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimFarEnough     = claim("lemma-4.4.1", "0.99 ≤ ρ")
	claimDualDrop      = claim("lemma-4.4.1", "ρ − ln(1+ρ) ≤ fall in F⁺")
	claimPullIdentity  = claim("lemma-4.4.1", "|ζᵀy + ρ²| ≤ rounding")
	claimLevelError    = claim("thm-4.4.1", "level − f* ≤ γ₂Γ/(1 − Γ)").hindsight()
	claimDualInvariant = claim("thm-4.4.1", "change in w₁c + Aᵀw ≤ rounding").derived()
	claimDualMonotone  = claim("thm-4.4.1", "w₁ℓ + w₂ + bᵀw ≤ its first value").derived()
)

// projectiveMove holds the facts of a step of the projective method.
type projectiveMove struct {
	oldLevel float64
	// near is the projection of the shadow of from, at the new level.
	onto *pencil.Projector
	near pencil.Projection
	// x is the feasible point, which is new if moved is set.
	x     *dense.Point
	moved bool
	// The dual point went from one w to the next, by length times ζ.
	from, to []float64
	length   float64
}

// projectiveJudge holds the steps of the projective method to Lemma and Theorem 4.4.1, and
// looks for bounds on the optimal value. The book has no computable rule for stopping.
type projectiveJudge struct {
	examiner
	projectivePlan
	stage *Stage
	last  *Step
	// fallen is the total fall of F⁺.
	fallen float64
	steps  int
	// refuted is the best lower bound of a fractional problem. That of a linear one is
	// bound, from the dual point z.
	refuted float64
	bound   dense.LowerBound
	z       []float64
}

func newProjectiveJudge(exam examiner, plan projectivePlan) *projectiveJudge {
	j := &projectiveJudge{examiner: exam, projectivePlan: plan, refuted: math.Inf(-1)}
	order := plan.pencil.Cone.Theta()
	j.stage = exam.newStage(facts.Main, "lemma-4.4.1")
	j.stage.recipe = facts.Projections{
		Fractional: plan.fractional, Large: plan.large, Margin: plan.margin, FromStart: exam.form.Units != nil,
	}
	j.stage.addConstants(Constant{"N", order})
	j.stage.Thresholds = []Constant{{"0.99", pencil.FarEnough}}
	if !plan.fractional && exam.solution() != nil {
		logL, gamma := j.promise(exam.solution())
		neededFall := order * (logL + math.Log1p(gamma/exam.tolerance))
		j.stage.Guaranteed = some(math.Ceil(neededFall / estimate.DampedFall(pencil.FarEnough)))
	}
	return j
}

// promise returns ln L and γ₂ of Theorem 4.4.1.
func (j *projectiveJudge) promise(known *reference.Solution) (logL, gamma float64) {
	w, order := j.firstDual, j.pencil.Cone.Theta()
	size := func(p *dense.Point) float64 {
		return linalg.Dot(w, slices.Concat([]float64{j.firstLevel - linalg.Dot(j.form.C, p.U), 1}, p.S))
	}
	barriers := (j.pencil.Potential(w) + j.first.Value - math.Log(j.margin)) / order
	logL = barriers + 1 + math.Log(max(size(j.first), size(known.Optimum))/order)
	return logL, j.margin + known.Error(j.first.U)
}

// inUserSense returns a level as a value of the user's objective.
func (j *projectiveJudge) inUserSense(level float64) float64 {
	return j.form.Problem().Objective.InUserSense(level + j.form.Offset)
}

func (j *projectiveJudge) start() *Step {
	step := recordOf(j.stage.as(facts.Start), j.first)
	step.T = some(j.firstLevel + j.form.Offset)
	step.Potential = some(j.pencil.Potential(j.firstDual))
	step.PotentialBound = step.Potential
	step.move = facts.ProjectiveStart{Level: j.inUserSense(j.firstLevel)}
	j.last = step
	return step
}

func (j *projectiveJudge) step(m projectiveMove) *Step {
	j.steps++
	level, rho := m.near.Level, m.near.Rho
	potential := j.pencil.Potential(m.to)
	fall := j.pencil.Potential(m.from) - potential
	j.fallen += fall

	step := recordOf(j.stage, m.x)
	step.Decrement, step.T, step.Length = some(rho), some(level+j.form.Offset), some(m.length)
	step.Potential = some(potential)
	step.PotentialBound = some(potential + j.fallen - estimate.DampedFall(pencil.FarEnough)*float64(j.steps))
	step.move = facts.ProjectiveStep{
		Inside:   m.near.Inside,
		Moved:    m.moved,
		Lowered:  level != m.oldLevel,
		WasNear:  level != m.oldLevel && (!j.large || m.onto.At(m.oldLevel).Rho < pencil.FarEnough),
		OldLevel: j.inUserSense(m.oldLevel),
		Level:    j.inUserSense(level),
		Fall:     fall,
		W:        m.from,
		Work:     j.workOf(m),
	}

	l := step.ledger(j.pencil.Noise(m.onto.Y, level, m.x.U) * (1 + rho*rho) * (1 + m.length))
	l.check(claimFarEnough, pencil.FarEnough, rho)
	l.check(claimDualDrop, estimate.DampedFall(rho), fall)
	l.equal(claimPullIdentity, linalg.Dot(m.onto.Pull(m.near), m.onto.Y), -rho*rho)
	if j.fractional {
		step.Gap = some(j.refutedGap(m, step.Objective.Float()))
	} else {
		j.checkLinear(l, m)
		j.certify(step, m.x, j.dualGap(m))
	}
	if j.z != nil {
		step.dual = dense.Pair{Form: j.form, U: m.x.U, Z: j.z}
	}
	j.last = step
	return step
}

// workOf returns how to work out the step after the last one again.
func (j *projectiveJudge) workOf(m projectiveMove) func() facts.ProjectiveWork {
	taken := pencil.Step{
		Form: j.form, W: m.from, From: j.last.u, To: m.x.U, Length: m.length,
		OldLevel: m.oldLevel, Level: m.near.Level, Large: j.large,
	}
	return func() facts.ProjectiveWork { return j.pencil.Work(taken) }
}

// checkLinear checks what Theorem 4.4.1 says of a linear objective.
func (j *projectiveJudge) checkLinear(l ledger, m projectiveMove) {
	if !j.checked {
		return
	}
	f, level, w := j.form, m.near.Level, m.to
	if known := j.solution(); known != nil {
		logL, gamma := j.promise(known)
		share := math.Exp(logL - j.fallen/j.pencil.Cone.Theta())
		covered := l.within(known.Gap).assuming(share < 1/(1+gamma/j.margin), "Γ < 1/(1 + γ₂)")
		covered.check(claimLevelError, level-linalg.Dot(f.C, known.Optimum.U), gamma*share/max(0, 1-share))
	}

	change := linalg.Sub(w, m.from)
	residual := linalg.Along(f.Map().TransposeTimes(change[2:]), change[0], f.C)
	size := linalg.Norm(f.C)*w[0] + f.LargestEntry()*linalg.Norm(w[2:])
	l.check(claimDualInvariant, linalg.Norm(residual)/size, identityTolerance)

	value := func(w []float64, level float64) float64 { return w[0]*level + w[1] + linalg.Dot(f.B, w[2:]) }
	values := l.within(l.noise * (w[0]*math.Abs(level) + linalg.Norm(f.B)*linalg.Norm(w[2:])))
	values.check(claimDualMonotone, value(w, level), value(j.firstDual, j.firstLevel))
}

// refutedGap is the distance from a ratio's value to the highest level that has been refuted.
func (j *projectiveJudge) refutedGap(m projectiveMove, objective float64) float64 {
	// The level has arrived once it is this many times closer to the value than the tolerance.
	const arrived = 100
	value, level := j.form.Problem().Objective.InUserSense(objective), m.near.Level
	j.refuted = m.onto.HighestRefuted(level, j.refuted)
	// Where a whole face is optimal, that bound lags behind a level that has arrived.
	wanted := value - j.tolerance/2
	if level-value < j.tolerance/arrived && j.refuted < wanted && j.pencil.RefutesInTime(m.to, wanted, m.x.U) {
		j.refuted = wanted
	}
	return value - j.refuted
}

// dualGap repairs w/w₁, which nears dual feasibility as w₁ grows, or else centres at the
// weight that w suggests. It returns the best gap so far.
func (j *projectiveJudge) dualGap(m projectiveMove) float64 {
	w, p := m.to, m.x
	z, found := j.form.Repaired(linalg.Scaled(1/w[0], w[2:]))
	if !found {
		z, found = j.centredDual(p, w[0]/w[1], m.near.Level)
	}
	if !found {
		return j.bound.Offer(p, math.Inf(1))
	}
	gap := linalg.Dot(p.S, z) + p.ObjectiveNoise()
	best := j.bound.Offer(p, gap)
	if best == gap {
		j.z = z
	}
	return best
}

// centredDual looks for a dual point near the path's point for t. It spends only a few
// steps on that, until the level is so close that only the proof is lacking.
func (j *projectiveJudge) centredDual(p *dense.Point, t, level float64) ([]float64, bool) {
	const fewSteps = 30
	dual := dense.FindDual(p, t, fewSteps)
	if !dual.Found && isSmallAt(j.last, level-linalg.Dot(j.form.C, p.U), j.tolerance) {
		dual = dense.FindDual(p.Centred(t, dense.QuickLambda), t, fewSteps)
	}
	return dual.Z, dual.Found
}
