package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/landscape"
	"github.com/dikin/dikin/algorithms/internal/search"
	"github.com/dikin/dikin/internal/math/linalg"
)

// In these claims x* is the minimiser, and the height is F(x) − F(x*).
var (
	claimHeight          = claim("thm-2.2.2", "height ≤ ζ(λ)/2").hindsight()
	claimDistanceThere   = claim("thm-2.2.2", "distance to x*, measured there ≤ ω/(1−ω)").hindsight()
	claimDistanceHere    = claim("thm-2.2.2", "distance to x*, measured here ≤ ω(λ)").hindsight()
	claimDecrementHeight = claim("thm-2.2.2", "λ ≤ its bound from the height").hindsight()
	claimLevelRadius     = claim("prop-2.2.3", "χ(distance to x*) ≤ height").hindsight()
	claimLevelDecrement  = claim("prop-2.2.3", "λ − ln(1+λ) ≤ height").hindsight()
	claimLevelShrink     = claim("prop-2.2.3", "ln(shrinking of F″ since x*) ≤ its bound").hindsight()
	claimLevelGrowth     = claim("prop-2.2.3", "ln(growth of F″ since x*) ≤ its bound").hindsight()
	claimHeightBelowOne  = claim("prop-2.2.3", "height ≤ 0.215 + 16(1 − log₂(1−λ))").hindsight()
)

// checkAgainstMinimum checks how a point of a self-concordant function relates to its minimiser.
func checkAgainstMinimum(step *Step, p, minimum *landscape.Point) {
	// The bounds hold for λ < 1/3, δ < 2/3 and λ < 1, and have poles there. These limits
	// keep clear of them.
	const belowThird, belowTwoThirds, belowOne = 0.33, 0.66, 1 - 1e-9
	lambda, height := p.Newton.Lambda, max(0, p.Value-minimum.Value)
	offset := linalg.Sub(p.U, minimum.U)
	distance := minimum.Newton.Metric.Norm(offset)
	l := step.ledger(4 * (p.Newton.Noise + minimum.Newton.Noise + minimum.Newton.Lambda) * (1 + distance))
	values := l.within(p.ValueNoise + minimum.ValueNoise + l.noise*(lambda+distance))

	if lambda < belowThird {
		w := estimate.Omega(lambda)
		values.check(claimHeight, height, estimate.Zeta(lambda)/2)
		l.check(claimDistanceThere, distance, w/(1-w))
		l.check(claimDistanceHere, p.Newton.Metric.Norm(offset), w)
	}
	if delta := math.Sqrt(2 * height); delta < belowTwoThirds {
		q := math.Sqrt(9 - 12*delta)
		roots := l.within(l.noise + 4*values.noise/max(delta, math.Sqrt(values.noise)))
		roots.check(claimDecrementHeight, lambda, 24*delta/(3+q)/(q-1)/(q-1))
	}
	values.check(claimLevelRadius, estimate.Chi(distance), height)
	values.check(claimLevelDecrement, estimate.DampedFall(lambda), height)
	if lambda < belowOne {
		values.check(claimHeightBelowOne, height, 0.215+16*(1-math.Log2(1-lambda)))
	}

	// On the level set of this height λ is at most steepest, and so the Hessian is bounded.
	steepest := search.Inverse(estimate.DampedFall, height)
	least, greatest := minimum.Newton.Metric.Stretch(p.Newton.Metric)
	l.check(claimLevelShrink, -2*math.Log(least), 2*math.Log(2*search.Inverse(estimate.Chi, height+0.5+steepest/2)))
	growthBound := math.Ln2 + (2+2*height/estimate.DampedFall(0.06))*math.Log1p(steepest)
	l.check(claimLevelGrowth, 2*math.Log(greatest), growthBound)
}
