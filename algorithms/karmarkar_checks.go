package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/karmarkar"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimKarmarkarLambda = claim("thm-4.3.1", "1/4 ≤ λ")
	claimKarmarkarFall   = claim("thm-4.3.1", "1/4 − ln(5/4) ≤ fall in V")
	claimKarmarkarRate   = claim("thm-4.3.1", "ln(Δ/Δ₀) ≤ (R − 0.0269·steps)/ϑ").derived()
	claimGapByPotential  = claim("prop-4.3.1", "ln(Δ/Δ₀) ≤ (R − total fall)/ϑ").derived()
	claimPotentialFloor  = claim("prop-4.3.1", "its bound from the first dual point ≤ V").derived()
	claimNoMinimum       = claim("sec-4.3.4", "1 ≤ λ in the projective image")
	claimSlidBound       = claim("sec-4.3.6", "|Aᵀz + c| of the new bound ≤ rounding").derived()
)

// sureFall is the least fall of V in a step with λ ≥ 1/4.
var sureFall = estimate.DampedFall(karmarkarThreshold)

// karmarkarMove holds the facts of a step of Karmarkar's method.
type karmarkarMove struct {
	// aim is from with its bound raised, if it was.
	from, aim, to karmarkar.Aim
	length        float64
}

// karmarkarJudge holds the steps of Karmarkar's method to Theorem 4.3.1. Its examiner has
// the primal form, also where the method works on the joint one.
type karmarkarJudge struct {
	examiner
	karmarkarPlan
	stage *Stage
	// z is the dual point behind the present bound, or nil.
	z     []float64
	steps int
}

// judgeGivenOptimum returns by how much the bound of a start is above the optimal value,
// and the error of that. Only a separate solve can tell whether its Δ is a gap at all.
func judgeGivenOptimum(exam examiner, first karmarkar.Iterate) (excess, noise float64) {
	known := exam.reference()
	switch {
	case known.Optimum == nil:
		return 0, math.Inf(1)
	case first.ExactDelta != nil:
		return -first.ExactDelta(known.Optimum), known.Gap + 2*known.Optimum.ObjectiveNoise()
	}
	return known.Error(first.Point.U) - first.Delta, known.Gap + 2*first.Point.ObjectiveNoise()
}

func newKarmarkarJudge(exam examiner, plan karmarkarPlan) *karmarkarJudge {
	stage := stageOn(plan.first.Point.Form, facts.Main, "thm-4.3.1")
	stage.landmarks = exam.landmarks
	stage.recipe = facts.Karmarkar{Order: plan.first.Order, Bound: plan.bound, Searches: plan.searches}
	stage.addConstants(Constant{"N", plan.first.Order})
	stage.Thresholds = []Constant{{"1/4", karmarkarThreshold}}
	if plan.bound == facts.SlidingBound {
		stage.Theorem = "sec-4.3.6"
		stage.assume(plan.legal, message.With("1/4 ≤ θ = %s < 1", plan.threshold))
		stage.Thresholds = []Constant{{"θ", plan.threshold}}
	}
	if plan.bound == facts.GivenOptimum {
		stage.assume(plan.legal, message.With("%s is the optimal value", plan.given))
	}
	j := &karmarkarJudge{examiner: exam, karmarkarPlan: plan, stage: stage, z: plan.dual.Z}
	if j.isBounded() && plan.legal {
		neededFall := j.height() + exam.form.Theta*math.Log(plan.first.Delta/exam.tolerance)
		stage.Guaranteed = some(max(0, math.Ceil(neededFall/sureFall)))
	}
	return j
}

func (j *karmarkarJudge) isBounded() bool { return j.analyticCentre != nil }

// height is R, how far the barrier at the start is above its minimum on a bounded set.
func (j *karmarkarJudge) height() float64 { return j.first.Point.Value - j.analyticCentre.Value }

func (j *karmarkarJudge) start(k karmarkar.Aim) *Step {
	step := recordOf(j.stage.as(facts.Start), k.Point)
	step.move = facts.KarmarkarStart{
		Opening: j.opening, DualTrail: j.dual.Trail, Delta: k.Delta, Model: karmarkarModel(k.Iterate),
	}
	j.measure(step, k)
	return step
}

func (j *karmarkarJudge) step(m karmarkarMove) *Step {
	// A given optimum that is off by this share of Δ changes nothing that is checked.
	const negligible = 1e-6
	j.steps++
	aim, to := m.aim, m.to
	step := recordOf(j.stage, to.Point)
	step.Before, step.Length = some(aim.Lambda), some(m.length)
	step.move = facts.KarmarkarStep{
		Raised: m.from.Delta - aim.Delta,
		Lambda: aim.Lambda,
		Length: m.length,
		Fall:   aim.Potential() - to.Potential(),
		Delta:  to.Delta,
		Model:  karmarkarModel(to.Iterate),
		Work:   aim.WorkLater(m.length),
	}

	l := step.ledger(aim.Noise() + to.Noise())
	legal := l.assuming(j.legal || j.bound != facts.SlidingBound, "θ ≥ 1/4").
		assuming(j.excess >= -negligible*to.Delta-j.excessNoise, "the true optimal value")
	legal.check(claimKarmarkarFall, sureFall, m.from.Potential()-to.Potential())
	checkProjectiveFall(l, aim, to.Iterate)
	if j.bound == facts.SlidingBound {
		legal.check(claimKarmarkarLambda, karmarkarThreshold, aim.Lambda)
	} else {
		blurred := legal.within(l.noise + to.Order*(j.excessNoise+negligible*to.Delta)/to.Delta)
		blurred.check(claimNoMinimum, 1, aim.Lambda*math.Sqrt(to.Order/(to.Order+aim.Lambda*aim.Lambda)))
	}
	if aim.Delta != m.from.Delta {
		j.z = aim.Certificate()
		l.check(claimSlidBound, linalg.Norm(j.form.DualResidual(j.z))/j.form.DualSize(j.z), identityTolerance)
	}
	j.checkProgress(l, legal, to.Iterate)
	j.measure(step, to)
	return step
}

// beyondBound records a step to a point that is better than the bound, and so has no potential.
func (j *karmarkarJudge) beyondBound(from, aim karmarkar.Aim, to karmarkar.Iterate, length float64) *Step {
	step := recordOf(j.stage, to.Point)
	step.move = facts.KarmarkarStep{Raised: from.Delta - aim.Delta, Work: aim.WorkLater(length)}
	return step
}

// checkProgress checks that a fall of V is a fall of Δ.
func (j *karmarkarJudge) checkProgress(l, legal ledger, k karmarkar.Iterate) {
	// At the centre of the set the two sides are equal, and each is a difference of logarithms.
	const logNoise = 1e-13
	theta := j.form.Theta
	if j.isBounded() {
		progress := math.Log(k.Delta / j.first.Delta)
		byPotential := (j.height() - j.first.Potential() + k.Potential()) / theta
		l.within(l.noise+logNoise).check(claimGapByPotential, progress, byPotential)
		legal.check(claimKarmarkarRate, progress, (j.height()-sureFall*float64(j.steps))/theta)
	} else if j.bound == facts.SlidingBound {
		z := j.dual.Z
		least := k.Order*math.Log(k.Delta) + theta*(math.Log(theta/linalg.Dot(k.Point.S, z))-1)
		l.check(claimPotentialFloor, least-barriers.DualValue(j.form.Cone, z), k.Potential())
	}
}

// measure fills in what every record has: the potential, the gap and the dual point.
func (j *karmarkarJudge) measure(step *Step, k karmarkar.Aim) {
	step.Decrement, step.Potential = some(k.Lambda), some(k.Potential())
	promised := sureFall * float64(j.steps)
	if j.legal {
		step.PotentialBound = some(j.first.Potential() - promised)
	}
	if j.legal && j.isBounded() {
		step.GapBound = some(j.first.Delta * math.Exp((j.height()-promised)/k.Order))
	}

	u, primal := k.Point.U[:j.form.Dim()], k.Point
	gap := k.Delta + max(0, j.excess) + j.excessNoise
	if j.bound == facts.ZeroGap {
		m := len(j.form.B)
		primal, j.z = j.form.At(u), k.Point.S[m:]
		gap = linalg.Dot(k.Point.S[:m], j.z)
	}
	if j.z != nil {
		step.dual = dense.Pair{Form: j.form, U: u, Z: j.z}
	}
	if j.excessNoise > 0 {
		// This gap comes from the given optimum, so the error cannot test it.
		step.Gap = some(gap + k.Point.ObjectiveNoise() + j.form.Resolution)
	} else if primal != nil {
		j.certify(step, primal, gap+k.Point.ObjectiveNoise())
	}
}

// karmarkarModel returns how to find the step at an iterate again, holding on to little of it.
func karmarkarModel(k karmarkar.Iterate) func() facts.KarmarkarModel {
	f, u, order, delta := k.Point.Form, k.Point.U, k.Order, k.Delta
	return func() facts.KarmarkarModel {
		return shown.At(f, u, func(p *dense.Point) facts.KarmarkarModel {
			return karmarkar.Iterate{Point: p, Order: order, Delta: delta}.Aim().Model()
		})
	}
}
