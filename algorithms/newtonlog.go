package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

// newtonLog makes the records of Newton's method.
type newtonLog struct {
	*landscape
	r         *runner
	rule      stepRule
	threshold float64
	first     *site
	// minimum is the minimiser, or nil.
	minimum func() *site
	horizon float64
	stages  map[string]*Stage
	// streak counts the steps taken in the present phase.
	streak int
}

func newNewtonLog(r *runner, land *landscape, first *site, rule stepRule) *newtonLog {
	log := &newtonLog{
		landscape: land, r: r, rule: rule, threshold: r.Config.number("threshold"), first: first,
		horizon: 1e15 * (1 + linalg.Norm(first.u)), stages: map[string]*Stage{},
	}
	log.minimum = sync.OnceValue(log.findMinimum)
	return log
}

// findMinimum halves its steps until the function falls, so that it also works
// without self-concordance.
func (log *newtonLog) findMinimum() *site {
	x := log.first
	for range 500 {
		if !(x.lambda > 1e-12+min(x.noise, 1e-3)) || linalg.Norm(x.u) > log.horizon || log.r.ctx.Err() != nil {
			break
		}
		for sigma := 1.0; sigma > 1e-15; sigma /= 2 {
			if next := log.at(linalg.Along(x.u, sigma, x.e)); next != nil && next.value <= x.value+x.valueNoise-sigma*x.lambda*x.lambda/10 {
				x = next
				break
			}
		}
	}
	if !(x.lambda <= 1e-12+min(x.noise, 1e-3)) {
		return nil
	}
	if further := log.at(linalg.Along(x.u, 1, x.e)); further != nil && further.lambda < x.lambda {
		return further
	}
	return x
}

func (log *newtonLog) landmarks() *scene.Landmarks {
	var found scene.Landmarks
	if log.form != nil {
		found = log.form.reference().Landmarks
	} else if x := log.minimum(); x != nil {
		found.Optimum = log.user(x.u)
	}
	if x := log.minimum(); x != nil {
		found.Goal = log.user(x.u)
	}

	return &found
}

func (log *newtonLog) stage(phase string) *Stage {
	if stage := log.stages[phase]; stage != nil {
		return stage
	}
	stage := &Stage{Phase: phase}
	if log.form != nil {
		stage = newStage(log.form, phase, "")
		stage.Constants = append(stage.Constants, Constant{"t", log.t})
		if log.t == 0 {
			stage.Aim = "minimize the barrier F"
		}
	}
	stage.survey = sync.OnceValue(log.landmarks)
	stage.assume(log.concordant, "a proof that F is self-concordant")
	stage.Thresholds = []Constant{{"λ*", lambdaStar}}
	switch log.r.Config.Value("rule") {
	case "book":
		stage.Theorem = "thm-2.2.3"
		stage.assume(log.threshold >= lambdaStar, sentence("2 − √3 ≤ λ′ = %s < 1", log.threshold))
		stage.Thresholds = append(stage.Thresholds, Constant{"λ′", log.threshold})
	case "damped":
		stage.Theorem = "prop-2.2.2"
	default:
		stage.Theorem = "thm-2.2.1"
		stage.assume(log.first.lambda < lambdaStar, sentence("full steps from λ = %s < 2 − √3", log.first.lambda))
	}
	log.stages[phase] = stage
	return stage
}

func (log *newtonLog) measure(phase string, x *site) *Step {
	step := log.r.stepAt(log.stage(phase), log.user(x.u))
	step.Decrement, step.Potential = some(x.lambda), some(x.value)
	if log.form != nil {
		step.u, step.T = x.u, some(log.t)
	}
	return step
}

// finishStep adds the checks and the gap that depend on the point alone.
func (log *newtonLog) finishStep(step *Step, x *site) {
	if log.form != nil {
		log.r.certify(step, x.local, some(x.local.gap(log.t, x.direction)))
	} else if log.concordant {
		step.Gap = some(zeta(x.lambda+x.noise)/2 + x.valueNoise)
	}
	if !log.r.Unchecked && !math.IsNaN(x.lambda) {
		log.checkPoint(step, x)
	}
}

func (log *newtonLog) sketch(s *scenery, u []float64) {
	x := log.at(u)
	if s.Function, s.FunctionName = log.surface, weighted(log.t); math.IsNaN(x.lambda) {
		s.say("The Hessian is not positive definite here.")
		return
	}
	s.showStep(log.chart, x.direction, log.surface, weighted(log.t))
	if log.form != nil {
		s.showDual(x.local, log.t)
		return
	}
	promise := "no promise without self-concordance"
	if log.concordant {
		promise = "stays inside"
	}
	s.Ellipsoids = []scene.Ellipsoid{log.ellipsoid("Dikin r=1", promise, u, x.metric)}
}

func (log *newtonLog) start(x *site) *Step {
	step := log.measure("start", x)
	log.finishStep(step, x)
	u, lambda := x.u, x.lambda
	step.describe = func(s *scenery, _ *local) {
		if log.form != nil {
			log.r.introduce(s, log.form)
		}
		if !math.IsNaN(lambda) {
			_, sigma := log.rule(lambda)
			s.say("The Newton step from here has local length λ = %s; the rule will take %s of it.", lambda, sigma)
		}
		log.sketch(s, u)
	}
	return step
}

var newtonSentences = map[string]string{
	"damped":     "λ = %s, so the step was cut to 1/(1+λ) = %s of Newton's, which keeps it inside the ellipsoid.",
	"transition": "λ = %s is in the middle range, where %s of Newton's step is sure to lower λ the most.",
	"quadratic":  "λ = %s is small enough for a step of full length (%s), which about squares it.",
	"full":       "With λ = %s the step had full length (%s), whether that is safe or not.",
}

func (log *newtonLog) step(from, x *site, phase string, sigma float64) *Step {
	if log.streak++; log.r.last.Stage.Phase != phase {
		log.streak = 1
	}
	step := log.measure(phase, x)
	step.Length = some(sigma)
	if !log.r.Unchecked && !math.IsNaN(x.lambda) {
		log.checkStep(step, from, x, sigma)
	}
	log.finishStep(step, x)
	u, was, is, fall := x.u, from.lambda, x.lambda, from.value-x.value
	step.describe = func(s *scenery, _ *local) {
		s.say(newtonSentences[phase], was, sigma)
		if fall < -1e-9 {
			s.say("F rose by %s, and λ is now %s.", -fall, is)
		} else {
			s.say("F fell by %s, and λ is now %s.", max(fall, 0), is)
		}
		log.sketch(s, u)
	}
	return step
}

func (log *newtonLog) overshoot(from *site, to []float64, phase string, sigma float64) *Outcome {
	step := log.r.stepAt(log.stage(phase), log.user(to))
	step.Length = some(sigma)
	length := sigma * from.lambda
	log.ledger(step, from.noise).assuming(phase != "full", "a damped step").check(claimInsideEllipsoid, length, 1)
	if length < 1 {
		return log.r.leave(step, sentence("a step of local length %s < 1 left the domain, which a self-concordant function would not allow", length))
	}
	return log.r.leave(step, sentence("the full step had local length λ = %s, beyond the Dikin ellipsoid, and left the domain; rule=book damps it", length))
}
