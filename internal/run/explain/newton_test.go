package explain

import (
	"math"

	"github.com/dikin/dikin/internal/math/facts"
)

func newtonStep(phase facts.Phase, fall float64) facts.NewtonStep {
	model := facts.NewtonModel{Newton: facts.Newton{Direction: at(9)}, Concordant: true}
	return facts.NewtonStep{Phase: phase, Before: 3, Length: 0.25, Fall: fall, After: 2, Model: giving(model)}
}

// fullStep leaves a decrement after, on a function that may not be self-concordant.
func fullStep(phase facts.Phase, after, t float64) facts.NewtonStep {
	model := facts.NewtonModel{Newton: facts.Newton{Direction: at(9)}, T: t}
	return facts.NewtonStep{Phase: phase, Before: 0.2, Length: 1, Fall: 7, After: after, Model: giving(model)}
}

func typedStart(concordant bool) facts.NewtonStart {
	model := facts.NewtonModel{Newton: newtonFor(9), Ellipsoid: new(about(5)), Concordant: concordant}
	return facts.NewtonStart{Lambda: 3, Length: 0.25, Model: giving(model)}
}

const firstNewtonStep = "The Newton step …λ = 3; the rule will take 0.25 of it."

var newtonExamples = []example{
	{
		"Newton's start on a weighted barrier",
		facts.NewtonStart{
			Opening: &found, Lambda: 3, Length: 0.25,
			Model: giving(facts.NewtonModel{Newton: newtonFor(9), T: 4}),
		},
		foundStart + firstNewtonStep,
		[]string{dikin, "direction [9]", "function 9: t·f + F", "model radius 0.5"},
	},
	{
		"Newton's start on a self-concordant function", typedStart(true),
		firstNewtonStep,
		[]string{"ellipsoid 5: Dikin r=1, stays inside", "direction [9]", "function 9: F", "model radius 0.5"},
	},
	{
		"Newton's start on any other function", typedStart(false),
		firstNewtonStep,
		[]string{
			"ellipsoid 5: Dikin r=1, no promise without self-concordance",
			"direction [9]", "function 9: F", "model radius 0.5",
		},
	},
	{
		"Newton's start where there is no step",
		facts.NewtonStart{Lambda: math.NaN(), Model: giving(facts.NewtonModel{Ellipsoid: new(about(5))})},
		"The Hessian is not positive definite here.", []string{dikin},
	},
	{
		"Newton's start at the minimum", facts.NewtonStart{Solved: true, Model: typedStart(true).Model},
		"…λ = 0, so there is nothing left to gain.",
		[]string{"ellipsoid 5: Dikin r=1, stays inside", "direction [9]", "function 9: F", "model radius 0.5"},
	},
	{
		"a full step that does not square", fullStep(facts.Quadratic, 0.07, 4),
		"λ = 0.2 is small …(1), but that did not square it. t·f + F fell by 7, and λ is now 0.07.",
		[]string{dikin, "direction [9]"},
	},
	{
		"a full step that squares", fullStep(facts.Quadratic, 0.06, 0),
		"λ = 0.2 is small …(1), which about squares it. F fell by 7, and λ is now 0.06.", []string{dikin, "direction [9]"},
	},
	{
		"a middle step without a promise or a next decrement", fullStep(facts.Transition, math.NaN(), 0),
		"λ = 0.2 is in the middle range, where the rule takes 1 of …. F fell by 7.", []string{dikin, "direction [9]"},
	},
	{
		"a damped step", newtonStep(facts.Damped, 7),
		"λ = 3, …cut to 1/(1+λ) = 0.25 of …. F fell by 7, and λ is now 2.", []string{dikin, "direction [9]"},
	},
	{
		"a step in the middle range", newtonStep(facts.Transition, 7),
		"λ = 3 is in the middle range, where 0.25 of …sure to lower λ the most. F fell by 7, and λ is now 2.",
		[]string{dikin, "direction [9]"},
	},
	{
		"a quadratic step with a rise that is rounding", newtonStep(facts.Quadratic, -1e-12),
		"λ = 3 is small …(0.25), …squares it. F fell by 0, and λ is now 2.", []string{dikin, "direction [9]"},
	},
	{
		"a full step with a true rise", newtonStep(facts.Full, -1e-6),
		"With λ = 3 …(0.25), …safe or not. F rose by 1e-6, and λ is now 2.", []string{dikin, "direction [9]"},
	},
}
