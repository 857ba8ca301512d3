package explain

import (
	"math"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

// newton explains the moves of chapter 2.
func (d *draft) newton(move facts.Move) {
	switch m := move.(type) {
	case facts.NewtonStart:
		d.newtonStart(m)
	case facts.NewtonStep:
		d.newtonStep(m)
	}
}

func (d *draft) newtonStart(m facts.NewtonStart) {
	if m.Opening != nil {
		d.introduce(*m.Opening)
	}
	switch {
	case math.IsNaN(m.Lambda):
	case m.Solved:
		d.say("The Newton step from here has local length λ = %s, so there is nothing left to gain.", m.Lambda)
	default:
		d.say("The Newton step from here has local length λ = %s; the rule will take %s of it.", m.Lambda, m.Length)
	}
	d.showModel(m.Model())
}

func (d *draft) newtonStep(m facts.NewtonStep) {
	// A smaller rise is rounding.
	const leastRise = 1e-9
	model := m.Model()
	d.say(lengthSentence(m, model.Concordant), m.Before, m.Length)
	change := Weighted(model.T) + " fell by " + words.Number(max(m.Fall, 0))
	if m.Fall < -leastRise {
		change = Weighted(model.T) + " rose by " + words.Number(-m.Fall)
	}
	if math.IsNaN(m.After) {
		d.say(change + ".")
	} else {
		d.say(change+", and λ is now %s.", m.After)
	}
	d.showModel(model)
}

// lengthSentence takes the decrement, and then the length of the step.
func lengthSentence(m facts.NewtonStep, concordant bool) string {
	// No step leaves a decrement much below this, whatever it started from.
	const rounding = 1e-14
	squared := math.Pow(m.Before/(1-m.Before), 2)
	switch {
	case m.Phase == facts.Damped:
		return "λ = %s, so the step was cut to 1/(1+λ) = %s of Newton's, which keeps it inside the ellipsoid."
	case m.Phase == facts.Transition && concordant:
		return "λ = %s is in the middle range, where %s of Newton's step is sure to lower λ the most."
	case m.Phase == facts.Transition:
		return "λ = %s is in the middle range, where the rule takes %s of Newton's step."
	case m.Phase == facts.Quadratic && m.After <= max(squared, rounding):
		return "λ = %s is small enough for a step of full length (%s), which about squares it."
	case m.Phase == facts.Quadratic:
		return "λ = %s is small enough for a step of full length (%s), but that did not square it."
	}
	return "With λ = %s the step had full length (%s), whether that is safe or not."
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
