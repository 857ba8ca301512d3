package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var operatorNewtonMethod = &Method{
	Name:    "operator-newton",
	Section: "§7.2",
	Summary: "solves t·S(x) + F′(x) = 0 by Newton steps, damped without any function to lower",
	Needs:   "a monotone operator, and a start with decrement below 1",
	Parameters: []Parameter{
		{Name: "t", Default: "1", Meaning: "the weight of the operator against the barrier", Legal: "0 or more", accepted: interval{0, 1e100, true}},
		betaParameter,
	},
	run: operatorNewton,
}

var (
	claimOperatorDecrement = claim("thm-7.2.1", "ν after the step ≤ w*(ν)")
	claimOperatorLength    = claim("thm-7.2.1", "local length of the Newton step ≤ ν")
	claimOperatorDistance  = claim("thm-7.2.1", "distance to the root ≤ 5ν").hindsight()
	claimJacobianChange    = claim("prop-7.2.1", "change of the Jacobian ≤ 1/(1−r)² − 1")
	claimOperatorShrink    = claim("prop-7.2.1", "1 − r ≤ least stretch of the norm")
	claimOperatorStretch   = claim("prop-7.2.1", "greatest stretch of the norm ≤ 1/(1−r)")
)

// operatorNewton is Newton's method of §7.2 on S_t = B²(tS + F′):
//
//	x ← x − σ(ν)·(S_t′)⁻¹S_t, where ν is the length of S_t in the symmetric part of S_t′.
func operatorNewton(r *runner) *Outcome {
	g, s, end := r.fieldStart()
	if end != nil {
		return end
	}
	log := newRootLog(r, g, s)
	n := s.rootStep(log.t)
	if end := r.record(log.start(s, n)); end != nil {
		return end
	}
	for n.lambda > max(newtonTolerance, min(n.noise, 1e-3)) {
		nu := g.scale * n.lambda
		if nu >= 1 {
			end := ending(Stalled, sentence("ν = %s is not below 1, and with no function to lower no step is known to help; start nearer the root, or use operator-path", nu))
			end.Alternative = "operator-path"
			return end
		}
		sigma, _ := bestDamping(nu)
		from, before := s, n
		if s = g.sample(r.move(s.local, linalg.Along(s.u, sigma, n.e))); s == nil {
			return r.leave(r.stepAt(log.stage, g.user(linalg.Along(from.u, sigma, n.e))), "the step left the domain, so β is larger than was assumed")
		}
		n = s.rootStep(log.t)
		r.spend(log.stage, 1)
		if end := r.record(log.step(from, s, before, n)); end != nil {
			return end
		}
	}
	if n.e == nil {
		return g.breakdown(r, s)
	}
	if g.ball != nil {
		return ending(Centered, sentence("this is the point of the path for t = %s inside the added ball, "+
			"not the solution; operator-path goes on", log.t))
	}
	return ending(Centered, sentence("this is the point of the path for t = %s, not the solution; operator-path goes on", log.t))
}

// breakdown ends a run at a point without a Newton step.
func (g *field) breakdown(r *runner, s *sample) *Outcome {
	if end := g.witness(s); end != nil {
		return end
	}
	return r.exhausted()
}

// rootLog makes the records of Newton's method for an operator.
type rootLog struct {
	*field
	r     *runner
	stage *Stage
	t     float64
}

func newRootLog(r *runner, g *field, first *sample) *rootLog {
	log := &rootLog{g, r, g.newStage("main", "thm-7.2.1"), r.Config.number("t")}
	nu := g.scale * first.rootStep(log.t).lambda
	log.stage.assume(nu < 1, sentence("a start with ν = %s < 1", nu))
	log.stage.Constants = append(log.stage.Constants, Constant{"t", log.t})
	log.stage.Thresholds = []Constant{{"λ*", lambdaStar}}
	log.stage.survey = sync.OnceValue(func() *scene.Landmarks {
		found := g.survey()
		if root := g.polished(first, log.t); root != nil {
			found.Goal = g.user(root.u)
		}
		return found
	})
	return log
}

// showRootStep shows the next step for the weight t, and the ellipsoid of tŜ + F″.
func (g *field) showRootStep(view *scenery, p *local, t float64) {
	s := g.sample(p)
	if n := s.rootStep(t); n.e != nil {
		view.Direction = g.userDirection(n.e)
		view.Ellipsoids = []scene.Ellipsoid{g.ellipsoid("Dikin of tŜ + F″", "stays inside", p.u, n.metric)}
	}
	if n := p.newtonFor(t, s.value); t > 0 && n.lambda < 1 {
		priced := *g.form
		priced.c = s.value
		view.Multipliers = priced.multipliers(p.u, priced.at(p.u).dual(t, n))
	}
}

func (log *rootLog) measure(stage *Stage, s *sample, n direction, say func(*scenery)) *Step {
	step := log.r.step(stage, s.local)
	step.Decrement, step.T, step.Gap = some(log.scale*n.lambda), some(log.t), s.certified(log.t)
	step.describe = func(view *scenery, p *local) {
		say(view)
		log.showRootStep(view, p, log.t)
	}
	if n.e == nil {
		return step
	}
	l := step.ledger(log.scale*n.noise).assuming(log.trusted, "a known β")
	l.check(claimOperatorLength, log.scale*n.metric.Norm(n.e), log.scale*n.lambda)
	if log.scale*n.lambda > 0.1 {
		return step
	}
	if root := log.polished(s, log.t); root != nil {
		l.within(l.noise+2e-12*log.scale).check(claimOperatorDistance, log.scale*root.rootStep(log.t).metric.Norm(linalg.Sub(s.u, root.u)), 5*log.scale*n.lambda)
	}
	return step
}

func (log *rootLog) start(s *sample, n direction) *Step {
	return log.measure(log.stage.asStart(), s, n, func(view *scenery) {
		log.r.introduce(view, log.form)
		view.say("The operator t·S + F′ has the local length ν = %s, which the steps must bring to 0.", log.scale*n.lambda)
	})
}

func (log *rootLog) step(from, s *sample, before, n direction) *Step {
	nu := log.scale * before.lambda
	sigma, after := bestDamping(nu)
	step := log.measure(log.stage, s, n, func(view *scenery) {
		view.say("A step of %s times Newton's, by the unsymmetric Jacobian, took ν from %s to %s.", sigma, nu, log.scale*n.lambda)
	})
	if step.Length = some(sigma); n.e == nil {
		return step
	}
	length := log.scale * sigma * before.metric.Norm(before.e)
	l := step.ledger(log.scale*(n.noise+4*before.noise)/math.Pow(1-length, 3)).assuming(log.trusted, "a known β")
	l.check(claimOperatorDecrement, log.scale*n.lambda, after)
	least, greatest := before.metric.Stretch(n.metric)
	l.check(claimOperatorShrink, 1-length, least)
	l.check(claimOperatorStretch, greatest, 1/(1-length))

	change := linalg.ScaledMatrix(log.t, s.jacobian)
	change.Sub(change, linalg.ScaledMatrix(log.t, from.jacobian))
	change.Add(change, linalg.Product(s.root.T(), s.root))
	change.Sub(change, linalg.Product(from.root.T(), from.root))
	before.metric.WhitenForm(change)
	l.check(claimJacobianChange, linalg.SingularValues(change)[0], math.Pow(1-length, -2)-1)
	return step
}
