package explain

import "github.com/dikin/dikin/internal/math/facts"

var (
	rootStep       = giving(&facts.RootStep{Direction: at(9), Ellipsoid: about(5)})
	rootStepThings = []string{"ellipsoid 5: Dikin of tŜ + F″, stays inside", "direction [9]"}
)

var operatorExamples = []example{
	{
		"the start towards a root", facts.RootStart{Opening: found, Nu: 3, Next: rootStep},
		foundStart + "…local length ν = 3, …bring to 0.", rootStepThings,
	},
	{
		"a step towards a root", facts.TowardsRoot{Length: 0.25, Before: 3, After: 2, Next: rootStep},
		"A step of 0.25 times Newton's, …took ν from 3 to 2.", rootStepThings,
	},
	{
		"the start of an operator's path", facts.OperatorStart{Opening: found},
		foundStart + "The arrows show −S. The path of roots ….", []string{dikin},
	},
	{
		"centring for an operator", facts.OperatorCentring{T: 0.4, Distance: 3, Goal: 0.2},
		"t fell to 0.4, …." + stageEnds, []string{dikin},
	},
	{
		"an operator's step in a polygon", facts.OperatorStep{T: 6, Next: rootStep, Gain: giving(0.3)},
		"t rose to 6, …. No feasible move gains more than ε⁺ = 0.3 against S.", rootStepThings,
	},
	{
		"an operator's step with no next one", facts.OperatorStep{T: 6, Next: giving[*facts.RootStep](nil)},
		"t rose to 6, ….", []string{dikin},
	},
}
