package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimKrylovBefore    = claim("lemma-8.4.1", "λ before the step ≤ λ̄")
	claimKrylovAfter     = claim("lemma-8.4.1", "λ after the step ≤ λ′")
	claimKrylovInside    = claim("lemma-8.4.1", "local length of the iterate ≤ λ")
	claimChebyshev       = claim("lemma-8.4.1", "its error ≤ 2λ·exp(−2j/ρ)")
	claimResidualBound   = claim("lemma-8.4.1", "its error ≤ √(ρ·rᵀQr/t)").derived()
	claimKrylovDecrement = claim("lemma-8.4.1", "λ there ≤ (λ/(1−λ))² + error/(1−λ)")
)

// krylov judges a short step whose system was solved by the given iterates, of so many allowed.
func (j *staleJudge) krylov(m staleMove, inner []krylovIterate, allowed int) staleRecord {
	c := j.open(m)
	j.checkInverse(c, m.from)
	if c.isMeasured() {
		j.checkKrylovIterates(c, inner)
		before, after, l := j.decrements(c)
		l.check(claimKrylovBefore, before, j.lambda)
		l.check(claimKrylovAfter, after, krylovAfter)
	}
	upkeep := j.upkeep(c, j.retrace(c, m.inverse).krylov)
	return j.close(c, facts.ConjugateGradient{Upkeep: upkeep, T: m.t, Iterations: len(inner), Allowed: allowed})
}

// checkKrylovIterates records each as an inner step, and holds it against the true Newton step.
func (j *staleJudge) checkKrylovIterates(c *staleCase, iterates []krylovIterate) {
	// The iterations stop at about this error, where their own rounding takes over.
	const leastNoise = 1e-12
	exact := c.before.Newton(c.t)
	lambda := exact.Lambda
	for i, now := range iterates {
		number, mistake := i+1, exact.Metric.Norm(linalg.Along(now.e, 1, exact.E))
		step, inner := j.innerStep(c, linalg.Sub(c.from, now.e), c.t, c.inverse, c.t)
		step.move = facts.InnerKrylov{Inner: inner, Number: number, Error: mistake, Lambda: lambda}

		l := j.legal(c, step, exact.Noise+leastNoise)
		l.check(claimKrylovInside, exact.Metric.Norm(now.e), lambda)
		l.check(claimChebyshev, mistake, 2*lambda*math.Exp(-2*float64(number)/j.rho))
		l.check(claimResidualBound, mistake, math.Sqrt(j.rho*max(now.size, 0)))
		promised := estimate.AfterFullStep(lambda) + mistake/(1-lambda)
		l.assuming(lambda < 1, "λ < 1").check(claimKrylovDecrement, step.Decrement.Float(), promised)
	}
}
