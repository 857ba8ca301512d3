package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

var newtonMethod = &Method{
	Name:    "newton",
	Section: "§2.2",
	Summary: "minimises t·objective + barrier, or a typed function as it stands, by damped Newton steps",
	Needs:   "an interior point, or a smooth function without inequalities",
	Rivals:  []string{"newton", "newton:rule=damped", "newton:rule=full"},
	Parameters: []Parameter{
		{Name: "rule", Default: "book", Meaning: "the step length: three stages, always 1/(1+λ), or always 1", Choices: []string{"book", "damped", "full"}},
		{Name: "threshold", Default: "0.5", Meaning: "the decrement λ′ at which the first stage ends", Legal: "from 2 − √3 to below 1", accepted: between(0, 1)},
		{Name: "t", Default: "0", Meaning: "the weight of the objective; 0 finds the centre", Legal: "0 or more", accepted: interval{0, 1e100, true}},
		barrierParameter,
	},
	run: newton,
}

const (
	newtonTolerance = 1e-9
	newtonSteps     = 100_000
)

// stepRule gives the phase and the step length for a decrement.
type stepRule func(lambda float64) (phase string, sigma float64)

func newStepRule(name string, threshold float64) stepRule {
	return func(lambda float64) (string, float64) {
		switch {
		case name == "full":
			return "full", 1
		case name == "damped" || lambda > threshold:
			return "damped", 1 / (1 + lambda)
		case lambda >= lambdaStar:
			return "transition", (1 - lambda) / (lambda * (3 - lambda))
		}
		return "quadratic", 1
	}
}

// newton is the damped Newton method of §2.2.3: x ← x − σ(λ)·(F″)⁻¹F′.
func newton(r *runner) *Outcome {
	land, x, end := r.landscape()
	if end != nil {
		return end
	}
	rule := newStepRule(r.Config.Value("rule"), r.Config.number("threshold"))
	log := newNewtonLog(r, land, x, rule)
	if end := r.record(log.start(x)); end != nil {
		return end
	}
	for i := 0; x.lambda > max(newtonTolerance, min(x.noise, 1e-3)); i++ {
		if i == newtonSteps || !land.concordant && i == 1000 {
			return ending(StepLimit, sentence("λ is still %s after %s steps; "+
				"try rule=full, or a start nearer to a minimum, if there is one", x.lambda, float64(i)))
		}
		phase, sigma := rule(x.lambda)
		to := linalg.Along(x.u, sigma, x.e)
		if r.tamper != nil {
			to = r.tamper(x.u, to)
		}
		r.spend(log.stage(phase), 1)
		next := land.at(to)
		if next == nil {
			return log.overshoot(x, to, phase, sigma)
		}
		if end := r.record(log.step(x, next, phase, sigma)); end != nil {
			return end
		}
		if x = next; linalg.Norm(x.u) > log.horizon {
			return ending(Stalled, land.runaway(phase))
		}
	}
	if math.IsNaN(x.lambda) {
		return ending(Stalled, "the Hessian is not positive definite here, so there is no Newton step downhill; try another start")
	}
	return land.arrival(x)
}
