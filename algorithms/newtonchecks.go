package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

// In these claims λ₊ is the decrement after a step of length σ, r its local
// length σλ, and the height is F(x) − F(x*).
var (
	claimStageOneFall    = claim("thm-2.2.3", "λ − ln(1+λ) ≤ fall in F")
	claimStageTwo        = claim("thm-2.2.3", "λ₊ ≤ (6λ − λ² − 1)/4")
	claimStageThree      = claim("thm-2.2.3", "λ₊ ≤ (λ/(1−λ))²")
	claimStageThreeHalf  = claim("thm-2.2.3", "λ₊ ≤ λ/2")
	claimStageOneCount   = claim("thm-2.2.3", "damped steps ≤ first height/(λ′ − ln(1+λ′))").hindsight()
	claimStageTwoCount   = claim("thm-2.2.3", "transition steps ≤ steps allowed")
	claimDampedFall      = claim("prop-2.2.2", "λ − ln(1+λ) ≤ fall in F")
	claimDampedDecrement = claim("thm-2.2.1", "λ₊ ≤ 2λ²")
	claimAnyDecrement    = claim("thm-2.2.1", "λ₊ ≤ λ(1 − σ − r + 2σr)/(1−r)²")
	claimAnyFall         = claim("thm-2.2.1", "r(1+λ) + ln(1−r) ≤ fall in F")
	claimInsideEllipsoid = claim("thm-2.1.1", "local length r of the step ≤ 1")
	claimLeastStretch    = claim("thm-2.1.1", "1 − r ≤ least stretch of the norm")
	claimMostStretch     = claim("thm-2.1.1", "greatest stretch of the norm ≤ 1/(1−r)")
	claimConcordance     = claim("def-2.1.1", "|D³F| along the Newton step ≤ 2‖·‖³")
	claimAboveTangent    = claim("prop-2.2.3", "χ(r) ≤ rise above the tangent")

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

func (log *newtonLog) ledger(step *Step, noise float64) ledger {
	return step.ledger(noise).assuming(log.concordant, "a self-concordant F")
}

// checkStep checks the step of length sigma from one site to the next.
func (log *newtonLog) checkStep(step *Step, from, x *site, sigma float64) {
	lambda, r, fall := from.lambda, sigma*from.lambda, from.value-x.value
	l := log.ledger(step, x.noise+4*from.noise*(1+lambda))
	values := l.within(from.valueNoise + x.valueNoise + from.noise*lambda)
	book := log.r.Config.Value("rule") == "book"
	switch step.Stage.Phase {
	case "damped":
		if book {
			values.check(claimStageOneFall, psi(lambda), fall)
			if minimum := log.minimum(); minimum != nil {
				l.assuming(log.threshold >= lambdaStar, "λ′ ≥ 2 − √3").check(claimStageOneCount, float64(log.streak), (log.first.value-minimum.value)/psi(log.threshold))
			}
		} else {
			values.check(claimDampedFall, psi(lambda), fall)
		}
		l.check(claimDampedDecrement, x.lambda, 2*lambda*lambda)
	case "transition":
		l.check(claimStageTwo, x.lambda, (6*lambda-lambda*lambda-1)/4)
		l.within(0).check(claimStageTwoCount, float64(log.streak), 1+math.Floor(math.Log((1-lambdaStar)/(1-log.threshold))/math.Log((5-log.threshold)/4)))
	case "quadratic":
		l.check(claimStageThree, x.lambda, squared(lambda))
		l.check(claimStageThreeHalf, x.lambda, lambda/2)
	}

	const short = "a step of local length r < 1"
	l.assuming(r < 1 || sigma < 1, short).check(claimInsideEllipsoid, from.metric.Norm(linalg.Sub(x.u, from.u)), 1)
	if r < 1 {
		l.within(l.noise/math.Pow(1-r, 3)).check(claimAnyDecrement, x.lambda, lambda*(1-sigma-r+2*sigma*r)/(1-r)/(1-r))
		values.check(claimAnyFall, r*(1+lambda)+math.Log1p(-r), fall)
		least, greatest := from.metric.Stretch(x.metric)
		l.check(claimLeastStretch, 1-r, least)
		l.within(l.noise/(1-r)/(1-r)).check(claimMostStretch, greatest, 1/(1-r))
	}
	values.within(values.noise*(1+lambda)).check(claimAboveTangent, chi(r), -fall-linalg.Dot(from.gradient, linalg.Sub(x.u, from.u)))
}

// checkPoint checks what the theory says of a single point.
func (log *newtonLog) checkPoint(step *Step, x *site) {
	lambda := x.lambda
	if lambda > 0 {
		log.ledger(step, 8*x.noise).check(claimConcordance, math.Abs(log.third(x.u, linalg.Scaled(1/lambda, x.e))), 2)
	}
	if log.form != nil {
		distance := x.local.centreDistance()
		step.ledger(2*log.form.theta*x.local.noise).check(claimTheta, distance*distance, log.form.theta)
	}
	minimum := log.minimum()
	if minimum == nil || !log.concordant {
		return
	}
	height, offset := max(0, x.value-minimum.value), linalg.Sub(x.u, minimum.u)
	there := minimum.metric.Norm(offset)
	l := step.ledger(4 * (x.noise + minimum.noise + minimum.lambda) * (1 + there))
	values := l.within(x.valueNoise + minimum.valueNoise + l.noise*(lambda+there))
	if lambda < 0.33 {
		w := omega(lambda)
		values.check(claimHeight, height, zeta(lambda)/2)
		l.check(claimDistanceThere, there, w/(1-w))
		l.check(claimDistanceHere, x.metric.Norm(offset), w)
	}
	if delta := math.Sqrt(2 * height); delta < 0.66 {
		q := math.Sqrt(9 - 12*delta)
		l.within(l.noise+4*values.noise/max(delta, math.Sqrt(values.noise))).check(claimDecrementHeight, lambda, 24*delta/(3+q)/(q-1)/(q-1))
	}
	values.check(claimLevelRadius, chi(there), height)
	values.check(claimLevelDecrement, psi(lambda), height)
	if lambda < 1-1e-9 {
		values.check(claimHeightBelowOne, height, 0.215+16*(1-math.Log2(1-lambda)))
	}
	steepest := inverse(psi, height)
	least, greatest := minimum.metric.Stretch(x.metric)
	l.check(claimLevelShrink, -2*math.Log(least), 2*math.Log(2*inverse(chi, height+0.5+steepest/2)))
	l.check(claimLevelGrowth, 2*math.Log(greatest), math.Ln2+(2+2*height/psi(0.06))*math.Log1p(steepest))
}
