package explain

import (
	"math"

	"github.com/dikin/dikin/internal/math/facts"
)

// Each of these takes the decrement, and then the length of the step.
var newtonSentences = map[facts.Phase]string{
	facts.Damped:     "λ = %s, so the step was cut to 1/(1+λ) = %s of Newton's, which keeps it inside the ellipsoid.",
	facts.Transition: "λ = %s is in the middle range, where %s of Newton's step is sure to lower λ the most.",
	facts.Quadratic:  "λ = %s is small enough for a step of full length (%s), which about squares it.",
	facts.Full:       "With λ = %s the step had full length (%s), whether that is safe or not.",
}

// newton explains the moves of chapter 2.
func (d *draft) newton(move facts.Move) {
	// A smaller rise is rounding.
	const leastRise = 1e-9
	switch m := move.(type) {
	case facts.NewtonStart:
		if m.Opening != nil {
			d.introduce(*m.Opening)
		}
		if !math.IsNaN(m.Lambda) {
			d.say("The Newton step from here has local length λ = %s; the rule will take %s of it.", m.Lambda, m.Length)
		}
		d.showModel(m.Model())
	case facts.NewtonStep:
		d.say(newtonSentences[m.Phase], m.Before, m.Length)
		if m.Fall < -leastRise {
			d.say("F rose by %s, and λ is now %s.", -m.Fall, m.After)
		} else {
			d.say("F fell by %s, and λ is now %s.", max(m.Fall, 0), m.After)
		}
		d.showModel(m.Model())
	}
}

func (d *draft) showModel(model facts.NewtonModel) {
	d.showNewton(model.Newton, Weighted(model.T))
	switch {
	case model.Newton.Direction == nil:
		d.say("The Hessian is not positive definite here.")
	case model.Ellipsoid != nil && model.Concordant:
		d.showOnly(Labelled(*model.Ellipsoid, DikinLabel, StaysInside))
	case model.Ellipsoid != nil:
		d.showOnly(Labelled(*model.Ellipsoid, DikinLabel, NoPromise))
	}
}
