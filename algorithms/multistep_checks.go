package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimTargetInBox   = claim("thm-8.3.1", "slack ratio of the target ≤ 1/q").hindsight().derived()
	claimSoftSpectrum  = claim("thm-8.3.1", "curvature in the stale metric, or its inverse ≤ R")
	claimGradientRate  = claim("thm-8.3.1", "G ≤ √((1 − r/R)ⁱ)·R·(first distance)").hindsight()
	claimGradientFalls = claim("thm-8.3.1", "G ≤ (1 − r/R)·(G before)").derived()
	claimBackOnPath    = claim("thm-8.3.1", "λ after the inner iterations ≤ λ̄")
	claimOptimalRate   = claim("thm-8.3.2", "height ≤ Π(1 − a)·(first height + R·distance²/2)").hindsight().derived()
)

// descents judges a step that returned to the path by the gradient or the optimal method.
func (j *staleJudge) descents(m staleMove, plan descentPlan, inner descent) staleRecord {
	c := j.open(m)
	if c.isMeasured() {
		j.checkDescent(c, plan, inner)
	}
	again := j.retrace(c, inner.inverse)
	return j.closeMultistep(c, claimBackOnPath, func() facts.StaleWork { return again.descents(plan) })
}

// closeMultistep checks that the inner iterations have come back to the path.
func (j *staleJudge) closeMultistep(c *staleCase, back *Claim, work func() facts.StaleWork) staleRecord {
	j.checkRefresh(c, c.to)
	move := facts.Multistep{Upkeep: j.upkeep(c, work), OldT: c.oldT, T: c.t, Iterations: j.innerIterations(c)}
	move.Arrival.Lambda = math.NaN()
	if c.isMeasured() {
		_, after, l := j.decrements(c)
		l.check(back, after, j.lambda)
		move.Arrival = arrivalAt(after, j.lambda)
	}
	return j.close(c, move)
}

// checkDescent records each inner iteration, and holds it to the rate of its method.
func (j *staleJudge) checkDescent(c *staleCase, plan descentPlan, d descent) {
	// The target is found a digit more exactly than the checks take it to be.
	const centring = solvedLambda / 10
	f, steepest := j.form, plan.steepest
	target := c.before.Centred(c.t, centring)
	if target == nil {
		return
	}
	noise := steepest * (solvedLambda + target.Newton(c.t).Noise)
	j.legal(c, c.step, noise).check(claimTargetInBox, stale.Spread(f, d.soft.Centre, target.U), 1/plan.q)

	rate := 1 - 1/steepest/steepest
	distance := d.inverse.Norm(d.inverseT, linalg.Sub(c.from, target.U))
	height := d.soft.Rise(f, target.U, c.from)
	for i := 1; i < len(d.iterates); i++ {
		before, now := d.iterates[i-1], d.iterates[i]
		step, inner := j.innerStep(c, now.x, c.t, d.inverse, d.inverseT)
		inner.Box = j.boxOf(d.soft)
		move := facts.InnerDescent{Inner: inner, Number: i, Before: before.size, After: now.size}
		l := j.legal(c, step, noise)
		if plan.optimal {
			move.Companion = f.User(now.v)
			promised := now.product * (height + steepest*distance*distance/2)
			l.within(l.noise+target.ValueNoise(c.t)).check(claimOptimalRate, d.soft.Rise(f, target.U, now.x), promised)
		} else {
			l.check(claimGradientFalls, now.size, rate*before.size)
			l.check(claimGradientRate, now.size, math.Pow(rate, float64(i)/2)*steepest*distance)
		}
		l.check(claimSoftSpectrum, d.soft.Distortion(d.inverse, d.inverseT, now.x), steepest)
		step.move = move
	}
}

// boxOf returns how to find the corners of a box, or nil unless it lies in a plane.
func (j *staleJudge) boxOf(soft stale.Soft) func() [][]float64 {
	if j.form.Dim() != 2 {
		return nil
	}
	return func() [][]float64 { return soft.Box(j.form) }
}
