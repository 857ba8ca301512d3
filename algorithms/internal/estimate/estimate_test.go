package estimate_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/numtest"
)

func TestFormulasAtValuesWorkedByHand(t *testing.T) {
	// With λ = 7/24, 1 − 3λ is 1/8, and so ω is 1/2.
	const halfOmega = 7.0 / 24
	for name, c := range map[string]struct{ got, want float64 }{
		"full step":              {estimate.AfterFullStep(0.2), 1.0 / 16},
		"λ* is halved":           {estimate.AfterFullStep(estimate.LambdaStar), estimate.LambdaStar / 2},
		"damped step":            {estimate.AfterDampedStep(0.3), 0.18},
		"no step":                {estimate.AfterStep(0.7, 0), 0.7},
		"half a step":            {estimate.AfterStep(0.4, 0.5), 0.25 + 1.0/16},
		"fresh matrix":           {estimate.AfterStaleStep(0.2, 1), 1.0 / 16},
		"stale matrix":           {estimate.AfterStaleStep(0.16, 1.25), 0.09 / 0.8},
		"ω":                      {estimate.Omega(halfOmega), 0.5},
		"tiny ω":                 {estimate.Omega(1e-20) / 1e-20, 1},
		"ζ":                      {estimate.Zeta(halfOmega), 0.75},
		"χ inside the ellipsoid": {estimate.Chi(0.5), 17.0 / 192},
		"χ beyond it":            {estimate.Chi(7), 2.25},
		"rate of the path":       {estimate.PathRate(0.25, 0.05, 9), 0.2 / 3.25},
		"error near the path":    {estimate.ErrorTimesWeight(halfOmega, 5), 10.375},
		"error far from it":      {estimate.ErrorTimesWeight(2, 5), 10 + estimate.Zeta(0.3)/2},
		"first stage":            {estimate.ThreeStageLength(3), 0.25},
		"second stage":           {estimate.ThreeStageLength(0.5), 0.4},
		"third stage":            {estimate.ThreeStageLength(0.26), 1},
	} {
		numtest.Near(t, name, c.got, c.want)
	}
}

// For x − ln x the decrement is |x − 1|, and the Newton step is x − x².
func TestTheFallIsAttainedByXMinusItsLogarithm(t *testing.T) {
	f := func(x float64) float64 { return x - math.Log(x) }
	numtest.Near(t, "damped step from 3", estimate.DampedFall(2), f(3)-f(1))
	numtest.Near(t, "a tenth of the step from 3", estimate.Fall(2, 0.1), f(3)-f(2.4))
}

func TestTheBestDampingBeatsEveryOtherLength(t *testing.T) {
	for _, nu := range []float64{0.1, 0.26, 0.28, 0.6, 0.9} {
		bound := func(s float64) float64 { return (1-s)*nu/(1-s*nu) + math.Pow(s*nu/(1-s*nu), 2) }
		sigma, after := estimate.BestDamping(nu)
		numtest.Near(t, "bound at the length", bound(sigma), after)
		numtest.Within(t, "least bound", 1e-6, []float64{after}, numtest.Least(bound, 0, 1))
	}
}

func TestTheFirstRadiusSolvesItsEquation(t *testing.T) {
	for _, rho := range []float64{1e-3, 0.2, 0.9} {
		numtest.Near(t, "radius", estimate.FirstRadius(rho/(1-rho)/(1-rho)), rho)
	}
}
