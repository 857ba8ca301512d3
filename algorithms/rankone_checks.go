package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/facts"
)

var (
	claimStaleBefore = claim("sec-8.1", "λ before the step ≤ λ̄")
	claimStaleAfter  = claim("sec-8.1", "λ after the step ≤ ((ρ−1)λ + (ρλ)²/(1−ρλ))/(1−ρλ)").derived()
)

// rankOne judges a short step that was taken with a stale matrix.
func (j *staleJudge) rankOne(m staleMove) staleRecord {
	c := j.open(m)
	j.checkRefresh(c, m.from)
	if c.isMeasured() {
		before, after, l := j.decrements(c)
		l.check(claimStaleBefore, before, j.lambda)
		l.assuming(j.rho*before < 1, "ρλ < 1").check(claimStaleAfter, after, estimate.AfterStaleStep(before, j.rho))
	}
	return j.close(c, facts.RankOne{Upkeep: j.upkeep(c, j.retrace(c, m.inverse).rankOne), T: m.t})
}
