package explain

import "github.com/dikin/dikin/internal/math/facts"

// operator explains the moves of chapter 7.
func (d *draft) operator(move facts.Move) {
	switch m := move.(type) {
	case facts.RootStart:
		d.introduce(m.Opening)
		d.say("The operator t·S + F′ has the local length ν = %s, which the steps must bring to 0.", m.Nu)
		d.showRootStep(m.Next())
	case facts.TowardsRoot:
		d.say("A step of %s times Newton's, by the unsymmetric Jacobian, took ν from %s to %s.",
			m.Length, m.Before, m.After)
		d.showRootStep(m.Next())
	case facts.OperatorStart:
		d.introduce(m.Opening)
		d.say("The arrows show −S. " +
			"The path of roots begins at the centre, so the first stage ignores them and walks there.")
	case facts.OperatorCentring:
		d.say("t fell to %s, and one Newton step followed the target towards the centre.", m.T)
		d.sayHowFarFromCentre(m.Distance, m.Goal)
	case facts.OperatorStep:
		d.say("t rose to %s, and one Newton step by the unsymmetric Jacobian caught up with the root of t·S + F′.", m.T)
		if m.Gain != nil {
			d.say("No feasible move gains more than ε⁺ = %s against S.", m.Gain())
		}
		d.showRootStep(m.Next())
	}
}

func (d *draft) showRootStep(next *facts.RootStep) {
	if next != nil {
		d.Direction = next.Direction
		d.showOnly(Labelled(next.Ellipsoid, OperatorLabel, StaysInside))
	}
}
