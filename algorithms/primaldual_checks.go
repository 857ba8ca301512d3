package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/potential"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimPotentialFall = claim("prop-4.5.2", "Θ ≤ fall in V")
	claimPrimalFall    = claim("prop-4.5.2", "λ − ln(1+λ) ≤ fall in V")
	claimDualFall      = claim("prop-4.5.2", "Ω ≤ fall in V")
	claimDualShift     = claim("prop-4.5.2", "|F′ᵀΔx| ≤ λ√ϑ")
	claimGapByFall     = claim("prop-4.5.1", "ln(gap/gap₀) ≤ (excess₀ − total fall)/γ√ϑ")
	claimGapByCount    = claim("thm-4.5.1", "ln(gap/gap₀) ≤ (excess₀ − Θ·steps)/γ√ϑ")
	claimExcess        = claim("prop-2.4.1", "ϑ ln ϑ − ϑ ≤ F(s) + F⁺(z) + ϑ ln sᵀz")
	claimGapIdentity   = claim("lemma-4.2.1", "|primal − dual value − sᵀz| ≤ rounding")
)

// primalDualMove holds the facts of a step of primal-dual potential reduction.
type primalDualMove struct {
	from, to potential.Pair
	// newton is the Newton step at from, whose decrement chose which point moved.
	newton dense.Newton
}

// primalDualJudge holds the steps to Proposition 4.5.2 and Theorem 4.5.1.
type primalDualJudge struct {
	examiner
	primalDualPlan
	stage *Stage
	// gain is Θ, the least by which any step lowers the potential.
	gain float64
	// The excess is how far a pair is from central, and is zero on the path.
	firstGap, firstPotential, firstExcess float64
	steps                                 int
}

func newPrimalDualJudge(exam examiner, plan primalDualPlan, first potential.Pair) *primalDualJudge {
	theta := exam.form.Theta
	j := &primalDualJudge{
		examiner:       exam,
		primalDualPlan: plan,
		stage:          exam.newStage(facts.Main, "prop-4.5.2"),
		gain:           min(estimate.DampedFall(plan.delta), plan.dualGain),
		firstGap:       first.Gap(),
		firstPotential: first.Potential(plan.order),
		firstExcess:    first.Potential(theta) - theta*math.Log(theta) + theta,
	}
	j.stage.recipe = facts.PrimalDual{
		Order: plan.order, Gamma: plan.gamma, Delta: plan.delta, Searches: plan.searcher != nil,
	}
	j.stage.assume(plan.dualGain > 0, message.With("Ω = %s > 0", plan.dualGain))
	j.stage.addConstants(Constant{"γ", plan.gamma}, Constant{"Θ", j.gain})
	j.stage.Thresholds = []Constant{{"δ", plan.delta}}
	if !j.stage.Outside {
		neededFall := j.firstExcess + plan.pressure*math.Log(j.firstGap/exam.tolerance)
		j.stage.Guaranteed = some(max(0, math.Ceil(neededFall/j.gain)))
	}
	return j
}

// start records the first pair, whose dual point was found along the given trail.
func (j *primalDualJudge) start(p potential.Pair, trail [][]float64) *Step {
	step := j.record(j.stage.as(facts.Start), p)
	step.move = facts.PrimalDualStart{Opening: j.opening, DualTrail: trail, T: step.T.Float()}
	j.checkPair(step, p)
	return step
}

func (j *primalDualJudge) step(m primalDualMove) *Step {
	j.steps++
	lambda, isPrimal := m.newton.Lambda, m.newton.Lambda > j.delta
	// With a dual step the gap is (ϑ + F′ᵀΔx)/t, and before it was N/t.
	shift := linalg.Dot(m.from.X.G, m.newton.E)
	step := j.record(j.stage, m.to)
	step.move = facts.PrimalDualStep{
		Primal:   isPrimal,
		Searched: j.searcher != nil,
		Gained:   shift < j.pressure,
		Lambda:   lambda,
		OldGap:   m.from.Gap(),
		Gap:      m.to.Gap(),
		T:        step.T.Float(),
		Work:     j.workOf(m, isPrimal),
	}

	fall := m.from.Potential(j.order) - step.Potential.Float()
	l := step.ledger(m.from.Noise(j.pressure) + m.to.Noise(j.pressure) + m.newton.Noise)
	legal := l.assuming(!j.stage.Outside, "Ω > 0")
	legal.check(claimPotentialFall, j.gain, fall)
	if isPrimal {
		step.Length = some(estimate.DampedLength(lambda))
		l.check(claimPrimalFall, estimate.DampedFall(lambda), fall)
	} else {
		legal.check(claimDualFall, j.dualGain, fall)
		l.check(claimDualShift, math.Abs(shift), lambda*math.Sqrt(j.form.Theta))
	}
	progress := math.Log(m.to.Gap() / j.firstGap)
	byPotential := (j.firstExcess - j.firstPotential + step.Potential.Float()) / j.pressure
	l.within(l.noise/j.pressure).check(claimGapByFall, progress, byPotential)
	legal.check(claimGapByCount, progress, (j.firstExcess-j.gain*float64(j.steps))/j.pressure)
	j.checkPair(step, m.to)
	return step
}

// workOf returns how to work a step out again.
func (j *primalDualJudge) workOf(m primalDualMove, isPrimal bool) func() facts.PrimalDualWork {
	taken := potential.Step{
		From:   dense.Pair{Form: j.form, U: m.from.X.U, Z: m.from.Z},
		To:     dense.Pair{Form: j.form, U: m.to.X.U, Z: m.to.Z},
		Primal: isPrimal,
	}
	return func() facts.PrimalDualWork { return taken.Work(j.order, j.searcher) }
}

// record fills in what every record has.
func (j *primalDualJudge) record(stage *Stage, p potential.Pair) *Step {
	t := j.order / p.Gap()
	step := recordOf(stage, p.X)
	step.T, step.Decrement, step.Potential = some(t), some(p.X.Newton(t).Lambda), some(p.Potential(j.order))
	step.dual = dense.Pair{Form: j.form, U: p.X.U, Z: p.Z}
	if !stage.Outside {
		promised := j.gain * float64(j.steps)
		step.PotentialBound = some(j.firstPotential - promised)
		step.GapBound = some(j.firstGap * math.Exp((j.firstExcess-promised)/j.pressure))
	}
	return step
}

// checkPair checks what holds for any strictly feasible pair.
func (j *primalDualJudge) checkPair(step *Step, p potential.Pair) {
	f := j.form
	step.ledger(p.Noise(j.pressure)).check(claimExcess, f.Theta*math.Log(f.Theta)-f.Theta, p.Potential(f.Theta))
	noise := p.X.ObjectiveNoise() + linalg.Epsilon*linalg.Norm(f.B)*linalg.Norm(p.Z)
	step.ledger(noise).equal(claimGapIdentity, linalg.Dot(f.C, p.X.U)+linalg.Dot(f.B, p.Z), p.Gap())
	j.certify(step, p.X, p.Gap()+p.X.ObjectiveNoise())
}
