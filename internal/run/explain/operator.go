package explain

import (
	"math"

	"github.com/dikin/dikin/internal/math/facts"
)

// operator explains the moves of chapter 7.
func (d *draft) operator(move facts.Move) {
	switch m := move.(type) {
	case facts.RootStart:
		d.introduce(m.Opening)
		d.sayHowFarFromRoot(m.Nu)
		d.showRootStep(m.Next())
	case facts.TowardsRoot:
		if math.IsNaN(m.After) {
			d.say("From ν = %s, a step of %s times Newton's led to where there is no Newton step.", m.Before, m.Length)
		} else {
			d.say("A step of %s times Newton's, by the Jacobian, took ν from %s to %s.", m.Length, m.Before, m.After)
		}
		d.showRootStep(m.Next())
	case facts.OperatorStart:
		d.operatorStart(m)
	case facts.OperatorCentring:
		d.say("t fell to %s, and one Newton step followed the target towards the centre.", m.T)
		d.sayHowFarFromCentre(m.Distance, m.Goal)
	case facts.OperatorStep:
		d.operatorStep(m)
	}
}

func (d *draft) sayHowFarFromRoot(nu float64) {
	switch {
	case math.IsNaN(nu):
		d.say("The operator t·S + F′ has no Newton step here.")
	case nu >= 1:
		d.say("The operator t·S + F′ has the local length ν = %s, but the method can only begin below 1.", nu)
	default:
		d.say("The operator t·S + F′ has the local length ν = %s, which the steps must bring to 0.", nu)
	}
}

func (d *draft) operatorStart(m facts.OperatorStart) {
	d.introduce(m.Opening)
	// Only a plane picture has the operator's arrows.
	if len(d.x) == 2 {
		d.say("The arrows show −S.")
	}
	if m.AtCentre {
		d.say("The path of roots begins at the centre, which is near enough already.")
	} else {
		d.say("The path of roots begins at the centre, so the first stage ignores S and walks there.")
	}
}

func (d *draft) operatorStep(m facts.OperatorStep) {
	const root = " the root of t·S + F′"
	d.say("t rose to %s, and one Newton step by the Jacobian", m.T)
	d.sayArrival(m.Arrival, "caught up with"+root, "chased"+root)
	if m.Gain != nil {
		d.say("No feasible move gains more than ε⁺ = %s against S.", m.Gain())
	}
	d.showRootStep(m.Next())
}

func (d *draft) showRootStep(next *facts.RootStep) {
	if next != nil {
		d.Direction = next.Direction
		d.showOnly(Labelled(next.Ellipsoid, OperatorLabel, StaysInside))
	}
}
