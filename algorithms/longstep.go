package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

var longStepMethod = &Method{
	Name:    "long-step",
	Section: "§3.2.6",
	Summary: "raises t by a large factor, then returns to the path by damped Newton steps",
	Needs:   "an interior point; a ball is added to an unbounded set",
	Growth:  1,
	Parameters: []Parameter{
		{Name: "kappa", Default: "10", Meaning: "the factor by which t rises each round", Legal: "above 1", accepted: between(1, 1e12)},
		{Name: "lambda", Default: "0.25", Meaning: "the decrement that counts as back on the path", Legal: "below 7/24", accepted: between(0, 1)},
		{Name: "search", Default: "none", Meaning: "whether to try longer steps than the damped one", Choices: []string{"none", "backtracking"}},
		barrierParameter,
	},
	Faster: "search=backtracking",
	run:    longStep,
}

var (
	claimInnerSteps = claim("prop-3.2.5", "steps this round ≤ R/(λ₀ − ln(1+λ₀))").derived()
	claimRoundStart = claim("prop-3.2.5", "height of Fₜ at the start of the round ≤ R").derived().hindsight()
	claimPathJump   = claim("lemma-3.2.1", "height of the old path point ≤ ϑ(κ − 1 − ln κ)").hindsight()
	claimRoundFall  = claim("prop-2.2.2", "λ − ln(1+λ) ≤ fall in Fₜ")
)

// longStep is the large-step strategy of §3.2.6:
//
//	t ← κt,   then x ← x − (F_t″)⁻¹F_t′/(1 + λ) until λ ≤ λ₀.
func longStep(r *runner) *Outcome {
	lambda, kappa := r.Config.number("lambda"), r.Config.number("kappa")
	p, end := r.setUp(needs{})
	if end != nil {
		return end
	}
	scale := min(1, lambda/0.25)
	if p, end = r.preliminary(p, bookLambda*scale, bookCentre*scale); end != nil {
		return end
	}
	t := p.firstWeight(lambda)
	if !linalg.Finite(t) {
		return r.atRest(p)
	}
	path := newLongPath(r, p, t)

	for {
		t *= kappa
		n := p.newton(t)
		for path.begin(t); n.lambda > lambda || path.needsProof(r, t); {
			sigma := 1 / (1 + n.lambda)
			if r.Config.Value("search") == "backtracking" {
				// Halving would flatter κ = 2, where half a step lands on the path.
				sigma = p.backtrack(t, n, 0.8)
			}
			next := r.move(p, linalg.Along(p.u, sigma, n.e))
			if next == nil || n.noise > min(0.1, lambda)*(1+n.lambda) {
				return r.exhausted()
			}
			r.spend(path.stage, 1)
			before := n
			n = next.newton(t)
			if end := r.record(path.step(r, p, next, sigma, before, n)); end != nil {
				return end
			}
			p = next
		}
		if r.meets(path.reach/t) && r.reached() {
			return r.optimal()
		} else if r.ctx.Err() != nil || t > 1e300 {
			return r.exhausted()
		}
	}
}

// longPath holds the constants of the main stage and makes its records.
type longPath struct {
	stage         *Stage
	lambda, kappa float64
	// reach is 2ϑ + τ, and height the bound R on F_t − min F_t after a rise.
	reach, height float64
	floor         floor
	// The present round's weight, that of the last record, and the round's steps.
	t, recorded float64
	steps       int
}

func newLongPath(r *runner, p *local, t float64) *longPath {
	f, lambda, kappa := p.form, r.Config.number("lambda"), r.Config.number("kappa")
	w := omega(lambda)
	s := &longPath{lambda: lambda, kappa: kappa, recorded: t, reach: 2*f.theta + zeta(min(lambda, 0.3))/2}
	s.height = zeta(lambda)/2 + (kappa-1)*math.Sqrt(f.theta)*w/(1-w) + f.theta*(kappa-1-math.Log(kappa))
	s.floor.offer(p, p.gap(t, p.newton(t)))
	s.stage = newStage(f, "main", "prop-3.2.5")
	s.stage.assume(lambda < 7.0/24, sentence("λ₀ = %s < 7/24", lambda))
	s.stage.Hypotheses = append(s.stage.Hypotheses, Hypothesis{"a linear objective", f.l == nil})
	s.stage.Constants = append(s.stage.Constants, Constant{"κ", kappa})
	s.stage.Thresholds = []Constant{{"λ₀", lambda}}
	if !s.stage.Outside && f.l == nil {
		s.stage.Constants = append(s.stage.Constants, Constant{"R", s.height})
		rounds := max(1, math.Ceil(math.Log(s.reach/r.Tolerance/t)/math.Log(kappa)))
		s.stage.Guaranteed = some(rounds * math.Floor(s.height/psi(lambda)))
	}
	return s
}

func (s *longPath) begin(t float64) { s.t, s.steps = t, 0 }

// needsProof asks for a step although λ is small, because the last record does
// not yet show the gap that the run is about to claim.
func (s *longPath) needsProof(r *runner, t float64) bool {
	return s.steps == 0 && r.meets(s.reach/t) && !r.reached()
}

func (s *longPath) step(r *runner, from, p *local, sigma float64, before, now direction) *Step {
	t, old := s.t, s.recorded
	s.steps++
	s.recorded = t
	count, back := s.steps, now.lambda <= s.lambda
	step := r.step(s.stage, p)
	step.Decrement, step.T, step.Length = some(now.lambda), some(t), some(sigma)
	covered := step.ledger(0).assuming(!s.stage.Outside, "λ₀ < 7/24").assuming(p.form.l == nil, "a linear objective")
	covered.check(claimInnerSteps, float64(count), max(1, s.height/psi(s.lambda)))
	step.ledger(from.valueNoise(t)+p.valueNoise(t)+before.noise).check(claimRoundFall, psi(before.lambda), from.fall(t, p.u))
	if sigma == 1/(1+before.lambda) {
		step.ledger(now.noise+4*before.lambda*before.noise).check(claimDampedDecrement, now.lambda, 2*before.lambda*before.lambda)
	}
	if count == 1 {
		step.Before = some(before.lambda)
		s.checkRise(r, covered, from)
	}
	if back {
		step.GapBound = some(s.reach / t)
		r.checkError(step.ledger(0).assuming(!s.stage.Outside, "λ₀ < 7/24"), claimPathError, p, s.reach/t)
	}
	r.certify(step, p, s.floor.offer(p, p.gap(t, now)))
	was, is := before.lambda, now.lambda
	step.describe = func(view *scenery, p *local) {
		if count == 1 {
			view.say("t jumped %s → %s, which threw the target far ahead.", old, t)
		}
		view.say("A step of %s times Newton's took λ from %s to %s.", sigma, was, is)
		if view.showDual(p, t); back {
			view.say("That is near the path again, so t may jump.")
			view.aimAt(p, t*s.kappa)
		} else {
			view.aimAt(p, t)
		}
	}
	return step
}

// checkRise measures how high the rise in t has left the iterate, and the exact
// path point that it stood for.
func (s *longPath) checkRise(r *runner, l ledger, from *local) {
	if r.Unchecked {
		return
	}
	old := from.centred(s.t/s.kappa, 1e-9)
	target := from.centred(s.t, 1e-9)
	if old == nil || target == nil {
		return
	}
	theta, noise := from.form.theta, target.valueNoise(s.t)
	misplaced := old.newton(s.t / s.kappa)
	l.within(noise).check(claimRoundStart, from.fall(s.t, target.u), s.height)
	l.within(noise+s.kappa*theta*(misplaced.lambda+misplaced.noise)).check(claimPathJump, old.fall(s.t, target.u), theta*(s.kappa-1-math.Log(s.kappa)))
	if known := r.hindsight(from.form); known != nil {
		l.step.ledger(known.gap+(noise+1e-9*theta)/s.t).check(claimOnPathError, from.form.rise(known.optimum.u, target.u), theta/s.t)
	}
}
