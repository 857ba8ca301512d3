package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

var shortStepMethod = &Method{
	Name:    "short-step",
	Section: "§3.2",
	Summary: "follows the central path, one Newton step for each small rise in t",
	Needs:   "an interior point; a ball is added to an unbounded set",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "lambda", Default: "0.193", Meaning: "how far from the path a rise in t may leave the iterate", Legal: "below 2 − √3", accepted: between(0, 1)},
		{Name: "kappa", Default: auto, Meaning: "the factor by which t rises each step",
			Legal: "up to the theorem's value, which is the default", accepted: above(1)},
		barrierParameter,
	},
	Faster: "kappa=1.3",
	run:    shortStep,
}

var (
	claimPathBefore  = claim("prop-3.2.4", "λ before the step ≤ λ₃")
	claimPathAfter   = claim("prop-3.2.4", "λ after the step ≤ λ₃′")
	claimPathError   = claim("prop-3.2.4", "error ≤ (2ϑ + τ)/t").hindsight()
	claimFirstWeight = claim("prop-3.2.4", "(λ₃ − λ₂)/9V ≤ t₀").hindsight()
	claimAllowedMove = claim("thm-3.1.1", "size of the move in t ≤ 1 − λ/λ₃")
	claimFamily      = claim("prop-3.2.2", "‖F′‖ in the norm of Fₜ ≤ √ϑ")
	claimOnPathError = claim("sec-3.2.2", "error on the path ≤ ϑ/t").hindsight()
)

// shortStep is the barrier method of §3.2: after the preliminary stage,
//
//	t ← κt,   x ← x − (F_t″)⁻¹F_t′,   for F_t = t·f + F.
func shortStep(r *runner) *Outcome {
	lambda := r.Config.number("lambda")
	p, end := r.setUp(needs{})
	if end != nil {
		return end
	}
	safe := lambda
	if lambda >= lambdaStar {
		safe = bookLambda
	}
	goal := bookCentre * min(1, safe/bookLambda)
	if p, end = r.preliminary(p, safe, goal); end != nil {
		return end
	}
	t := p.firstWeight(lambda)
	if !linalg.Finite(t) {
		return r.atRest(p)
	}
	path := newShortPath(r, p.form, lambda, goal, t)
	if path.kappa <= 1 {
		return ending(Stalled, sentence("with lambda = %s a Newton step is not known to gain anything, so t may not rise; set kappa yourself", lambda))
	}

	for previous := math.NaN(); ; t *= path.kappa {
		before := p.newton(t)
		to := linalg.Along(p.u, 1, before.e)
		r.spend(path.stage, 1)
		next := r.move(p, to)
		if before.noise > 0.1 {
			return r.exhausted()
		} else if next == nil {
			return path.overshoot(r, to, t, before)
		}
		p = next
		step := path.step(r, p, t, previous, before)
		if end := r.record(step); end != nil {
			return end
		}
		if previous = step.Decrement.Float(); r.meets(path.reach/t) && r.reached() {
			return r.optimal()
		}
	}
}

// shortPath holds the constants of the main stage and makes its records.
type shortPath struct {
	stage               *Stage
	lambda, goal, kappa float64
	// reach is 2ϑ + τ, the error bound times t (3.2.37).
	reach float64
	floor floor
}

func newShortPath(r *runner, f *form, lambda, goal, t float64) *shortPath {
	after := squared(lambda)
	allowed := math.Exp((lambda - after) / (lambda + math.Sqrt(f.theta)))
	s := &shortPath{lambda: lambda, goal: goal, kappa: r.Config.number("kappa", allowed), reach: 2*f.theta + zeta(min(after, 0.3))/2}
	s.stage = newStage(f, "main", "prop-3.2.4")
	s.stage.assume(lambda < lambdaStar, sentence("λ₃ = %s < 2 − √3", lambda))
	s.stage.assume(s.kappa <= allowed, atMost("κ", s.kappa, allowed))
	s.stage.Constants = append(s.stage.Constants, Constant{"κ", s.kappa}, Constant{"t₀", t})
	s.stage.Thresholds = []Constant{{"λ₃", lambda}, {"λ₃′", after}}
	if !s.stage.Outside {
		s.stage.Guaranteed = some(1 + max(0, math.Ceil(math.Log(s.reach/r.Tolerance/t)/math.Log(s.kappa))))
	}
	return s
}

func (s *shortPath) ledger(step *Step, noise float64) ledger {
	return step.ledger(noise).assuming(s.lambda < lambdaStar, "λ₃ < 2 − √3").assuming(!s.stage.Outside, "κ within the theorem's value")
}

func (s *shortPath) overshoot(r *runner, to []float64, t float64, before direction) *Outcome {
	step := r.stepAt(s.stage, s.stage.form.user(to))
	step.Before, step.T, step.Length = some(before.lambda), some(t), some(1)
	s.ledger(step, before.noise).check(claimPathBefore, before.lambda, s.lambda)
	return r.leave(step, sentence("the rise in t left λ = %s, and the full Newton step overshot the boundary; "+
		"lower kappa, or use long-step, which damps its steps", before.lambda))
}

// step records the iterate p for the weight t. previous is the decrement that
// the last step ended with, and NaN at the first.
func (s *shortPath) step(r *runner, p *local, t, previous float64, before direction) *Step {
	f, now, after := p.form, p.newton(t), squared(s.lambda)
	step := r.step(s.stage, p)
	step.Before, step.Decrement, step.T, step.Length = some(before.lambda), some(now.lambda), some(t), some(1)
	noise := before.noise + now.noise
	l := s.ledger(step, noise)
	l.check(claimPathBefore, before.lambda, s.lambda)
	l.check(claimPathAfter, now.lambda, after)
	near := now.lambda <= min(after, 0.3)+noise
	if r.checkError(step.ledger(0).assuming(near, "λ ≤ λ₃′"), claimPathError, p, s.reach/t); near {
		step.GapBound = some(s.reach / t)
	}
	r.certify(step, p, s.floor.offer(p, p.gap(t, now)))
	first := math.IsNaN(previous)
	if centre := r.hindsightCentre(f); !first {
		l.within(noise/s.lambda).check(claimAllowedMove, (1+math.Sqrt(f.theta)/s.lambda)*math.Log(s.kappa), 1-previous/s.lambda)
	} else if centre != nil && f.l == nil {
		l.within(0).check(claimFirstWeight, (s.lambda-s.goal)/9/centre.metric.DualNorm(f.c), t)
	}
	step.ledger(noise*math.Sqrt(f.theta)).check(claimFamily, now.metric.DualNorm(p.g), math.Sqrt(f.theta))
	step.describe = func(view *scenery, p *local) {
		if first {
			view.say("The objective is switched on, with the largest weight t = %s that keeps λ ≤ λ₃; one Newton step joined the path.", t)
		} else {
			view.say("t rose %s → %s, which moved the target along the path; one Newton step caught up with it.", t/s.kappa, t)
		}
		view.aimAt(p, t*s.kappa)
		view.showDual(p, t)
	}
	return step
}
