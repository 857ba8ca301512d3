package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimFirstTrial    = claim("thm-8.3.3", "slack ratio of the first target ≤ 1 + α/2").hindsight().derived()
	claimContraction   = claim("thm-8.3.3", "next move ≤ (move before)/4")
	claimAcceptedTrial = claim("thm-8.3.3", "λ after an accepted trial ≤ λ̄")
)

// trials judges a step that found its weight by fixed-point trials.
func (j *staleJudge) trials(m staleMove, inner bisection) staleRecord {
	// The target's slacks are off by a few times the decrement that it is found to.
	const targetNoise = 10 * solvedLambda
	c := j.open(m)
	work := j.retrace(c, inner.inverse).trials
	if !c.isMeasured() {
		return j.closeMultistep(c, claimAcceptedTrial, work)
	}
	if target := c.before.Centred(inner.trials[0].soft.T, solvedLambda); target != nil {
		spread := stale.Spread(j.form, c.before.S, target.U)
		j.legal(c, c.step, targetNoise).check(claimFirstTrial, spread, 1+boxWidth/2)
	}
	for _, tried := range inner.trials {
		j.checkTrial(c, inner, tried)
	}
	return j.closeMultistep(c, claimAcceptedTrial, work)
}

// checkTrial records a trial as an inner step.
func (j *staleJudge) checkTrial(c *staleCase, b bisection, tried trial) {
	t := tried.soft.T
	step, inner := j.innerStep(c, tried.end(), t, b.inverse, b.inverseT)
	inner.Box = j.boxOf(tried.soft)
	move := facts.InnerTrial{Inner: inner, T: t, Accepted: tried.accepted, First: t == b.trials[0].soft.T}
	for _, u := range tried.iterates {
		move.Iterates = append(move.Iterates, j.form.User(u))
	}
	step.move = move

	length := func(i int) float64 {
		return b.inverse.Norm(b.inverseT, linalg.Sub(tried.iterates[i], tried.iterates[i-1]))
	}
	l := j.legal(c, step, c.before.Newton(t).Noise)
	l.check(claimContraction, length(2), length(1)/4)
	if tried.accepted {
		l.check(claimAcceptedTrial, step.Decrement.Float(), j.lambda)
	}
}
