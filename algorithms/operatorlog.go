package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimOperatorCentring = claim("prop-7.3.4", "‖F′ − t·F′(w)‖ ≤ λ/3B")
	claimOperatorFirst    = claim("prop-7.3.4", "ν at the first t ≤ λ")
	claimOperatorBefore   = claim("prop-7.3.4", "ν before the step ≤ 5λ")
	claimOperatorAfter    = claim("prop-7.3.4", "ν after the step ≤ λ")
	claimFirstOperatorT   = claim("thm-7.3.1", "λ/(2B·max Sᵀ(y − x)) ≤ t₀")
	claimStarMeasure      = claim("prop-7.3.7", "ε* ≤ 2ϑ/t")
	claimStrongOnPath     = claim("prop-7.3.3", "ε⁺ on the path ≤ ϑ/t").hindsight()
	claimStrongCertified  = claim("prop-7.3.3", "ε⁺ ≤ certified gap").derived()
	claimWeakMeasure      = claim("prop-7.3.5", "weak error ≤ 5ν‖S‖ + ϑ/t")
	claimWeakBelowStrong  = claim("prop-7.3.3", "weak error ≤ ε⁺")
	claimStrongByStar     = claim("prop-7.3.6", "ε⁺ ≤ max(2ε*, √(2Ωε*))")
)

// operatorLog holds the constants of path-following for an operator, and makes its records.
type operatorLog struct {
	gauges
	r                      *runner
	preliminary, main      *Stage
	lambda, shrink, growth float64
	// omega and norm are Ω and ‖S‖_G, or 0 where they are not known.
	omega, norm float64
	// audit is the t from which the costly checks are due again.
	firstT, audit float64
}

func newOperatorLog(r *runner, g *field, first *sample) *operatorLog {
	lambda, reach := r.Config.number("lambda"), g.scale*math.Sqrt(g.theta)
	log := &operatorLog{
		gauges: newGauges(g), r: r, lambda: lambda, preliminary: g.newStage("preliminary", "prop-7.3.4"), main: g.newStage("main", "prop-7.3.4"),
		shrink: max(0.01, 1-1.5*lambda/(lambda+3*reach)), growth: 1 + 1.5*lambda/(lambda+reach),
	}
	survey := sync.OnceValue(g.survey)
	for _, stage := range []*Stage{log.preliminary, log.main} {
		stage.assume(lambda <= tightest, atMost("λ", lambda, tightest))
		stage.survey = survey
	}
	log.preliminary.Thresholds = []Constant{{"λ/3B", lambda / 3 / g.scale}}
	log.main.Thresholds = []Constant{{"λ", lambda}, {"5λ", 5 * lambda}}
	log.main.Constants = append(log.main.Constants, Constant{"γ", log.growth - 1})
	if g.operator.Affine && log.corners != nil {
		log.omega, log.norm = log.steepness(first.jacobian), log.variation(first)
	}
	return log
}

func (log *operatorLog) ledger(step *Step, noise float64) ledger {
	return step.ledger(noise).assuming(log.lambda <= tightest, "λ ≤ 0.02").assuming(log.trusted, "a known β")
}

func (log *operatorLog) overshoot(stage *Stage, to []float64) *Outcome {
	return log.r.leave(log.r.stepAt(stage, log.user(to)), "the full Newton step overshot the boundary; lower lambda, or raise beta")
}

func (log *operatorLog) start(p *local) *Step {
	step := log.r.step(log.preliminary.asStart(), p)
	step.Decrement = some(p.centreDistance())
	step.describe = func(s *scenery, p *local) {
		log.r.introduce(s, p.form)
		s.say("The arrows show −S. The path of roots begins at the centre, so the first stage ignores them and walks there.")
	}
	return step
}

func (log *operatorLog) centring(p *local, t float64, pull []float64) *Step {
	step, now := log.r.step(log.preliminary, p), p.newtonFor(t, pull)
	step.Decrement, step.T = some(now.lambda), some(t)
	log.ledger(step, now.noise).check(claimOperatorCentring, now.lambda, log.lambda/3/log.scale)
	step.describe = func(s *scenery, p *local) {
		s.say("t fell to %s, and one Newton step followed the target towards the centre. The barrier's own decrement is %s; the stage ends at %s.",
			t, p.centreDistance(), log.lambda/2/log.scale)
	}
	return step
}

func (log *operatorLog) begin(t float64) {
	log.firstT = t
	if !log.main.Outside {
		log.main.Guaranteed = some(max(1, math.Ceil(math.Log(2*log.theta/log.r.Tolerance/t)/math.Log(log.growth))))
	}
}

func (log *operatorLog) step(from, s *sample, t float64, before direction) *Step {
	step := log.r.step(log.main, s.local)
	step.Before, step.T, step.Length, step.Gap = some(log.scale*before.lambda), some(t), some(1), s.certified(t)
	step.describe = func(view *scenery, p *local) {
		view.say("t rose to %s, and one Newton step by the unsymmetric Jacobian caught up with the root of t·S + F′.", t)
		log.showRootStep(view, p, t*log.growth)
		if here := log.sample(p); log.corners != nil {
			strong, _ := log.measure(here, strongMeasure)
			view.say("No feasible move gains more than ε⁺ = %s against S.", strong)
		}
	}
	if !log.main.Outside {
		step.GapBound = some(2 * log.theta / t)
	}
	if !log.r.Unchecked {
		log.check(step, from, s, t, before)
	}
	return step
}

func (log *operatorLog) check(step *Step, from, s *sample, t float64, before direction) {
	now := s.rootStep(t)
	was, nu := log.scale*before.lambda, log.scale*now.lambda
	step.Decrement = some(nu)
	l := log.ledger(step, log.scale*(before.noise+now.noise))
	l.check(claimOperatorBefore, was, 5*log.lambda)
	l.check(claimOperatorAfter, nu, log.lambda)
	if was <= lambdaStar {
		step.ledger(l.noise).assuming(log.trusted, "a known β").check(claimOperatorDecrement, nu, squared(was))
	}
	if log.audit == 0 {
		log.checkFirst(l, from)
	}
	due := t >= log.audit
	if due {
		log.audit = 4 * t
		if root := log.polished(s, t); root != nil {
			strong, doubt := log.measure(root, strongMeasure)
			step.ledger(doubt+log.theta/t*now.noise).check(claimStrongOnPath, strong, log.theta/t)
		}
	}
	if due || log.corners != nil {
		log.checkMeasures(step, s, t, nu)
	}
}

func (log *operatorLog) checkFirst(l ledger, first *sample) {
	l.check(claimOperatorFirst, log.scale*first.rootStep(log.firstT).lambda, log.lambda)
	against := *first
	against.value = linalg.Scaled(-1, first.value)
	if uphill, doubt := log.measure(&against, strongMeasure); uphill > 1000*doubt {
		l.within(log.firstT*doubt/uphill).check(claimFirstOperatorT, log.lambda/2/log.scale/uphill, log.firstT)
	}
}

func (log *operatorLog) checkMeasures(step *Step, s *sample, t, nu float64) {
	strong, doubt := log.measure(s, strongMeasure)
	star, more := log.measure(s, starMeasure)
	l := step.ledger(doubt + more)
	if !linalg.Finite(strong, star) {
		return
	}
	l.assuming(nu <= tightest, "ν ≤ 0.02").assuming(log.trusted, "a known β").check(claimStarMeasure, star, 2*log.theta/t)
	if step.Gap.Present() {
		l.check(claimStrongCertified, strong, step.Gap.Float())
	}
	if log.omega > 0 {
		weak, _ := log.measure(s, weakMeasure)
		l.check(claimWeakBelowStrong, weak, strong)
		l.assuming(nu <= 0.1, "ν ≤ 0.1").check(claimWeakMeasure, weak, 5*nu*log.norm+log.theta/t)
		l.check(claimStrongByStar, strong, max(2*star, math.Sqrt(2*log.omega*(star+more))))
	}
}
