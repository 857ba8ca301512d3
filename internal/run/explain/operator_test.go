package explain

import (
	"math"

	"github.com/dikin/dikin/internal/math/facts"
)

var (
	rootStep       = giving(&facts.RootStep{Direction: at(9), Ellipsoid: about(5)})
	noRootStep     = giving[*facts.RootStep](nil)
	rootStepThings = []string{"ellipsoid 5: Dikin of tŜ + F″, stays inside", "direction [9]"}
)

var operatorExamples = []example{
	{
		"the start towards a root", facts.RootStart{Opening: found, Nu: 0.5, Next: rootStep},
		foundStart + "…local length ν = 0.5, …bring to 0.", rootStepThings,
	},
	{
		"a start too far from the root", facts.RootStart{Opening: found, Nu: 1, Next: rootStep},
		foundStart + "…local length ν = 1, but …below 1.", rootStepThings,
	},
	{
		"a start without a step", facts.RootStart{Opening: found, Nu: math.NaN(), Next: noRootStep},
		foundStart + "…has no Newton step here.", []string{dikin},
	},
	{
		"a step to a point without one", facts.TowardsRoot{Length: 1, Before: 0.2, After: math.NaN(), Next: noRootStep},
		"From ν = 0.2, a step of 1 times …no Newton step.", []string{dikin},
	},
	{
		"an operator's start at the centre", facts.OperatorStart{Opening: found, AtCentre: true},
		foundStart + "…near enough already.", []string{dikin},
	},
	{
		"an operator's step that falls behind", facts.OperatorStep{T: 6, Arrival: far, Next: rootStep},
		"t rose to 6, …chased the root …" + leftFar, rootStepThings,
	},
	{
		"a step towards a root", facts.TowardsRoot{Length: 0.25, Before: 3, After: 2, Next: rootStep},
		"A step of 0.25 times Newton's, …took ν from 3 to 2.", rootStepThings,
	},
	{
		"the start of an operator's path", facts.OperatorStart{Opening: found},
		foundStart + "The path of roots …walks there.", []string{dikin},
	},
	{
		"centring for an operator", facts.OperatorCentring{T: 0.4, Distance: 3, Goal: 0.2},
		"t fell to 0.4, …." + stageEnds, []string{dikin},
	},
	{
		"an operator's step in a polygon", facts.OperatorStep{T: 6, Arrival: near, Next: rootStep, Gain: giving(0.3)},
		"t rose to 6, …caught up with …. No feasible move gains more than ε⁺ = 0.3 against S.", rootStepThings,
	},
	{
		"an operator's step with no next one", facts.OperatorStep{T: 6, Arrival: unmeasured, Next: noRootStep},
		"t rose to 6, …chased the root of t·S + F′.", []string{dikin},
	},
}
