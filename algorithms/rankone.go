package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

const lazyNeeds = "a bounded set of linear constraints, and a linear or quadratic objective"

var lazyRivals = []string{"short-step", "rank-one", "multistep", "conjugate-gradient"}

var rankOneMethod = &Method{
	Name:    "rank-one",
	Section: "§8.1",
	Summary: "takes short steps with a stale inverse Hessian, and mends it only for the weights that have drifted",
	Needs:   lazyNeeds,
	Rivals:  lazyRivals,
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "rho", Default: "1.2", Meaning: "the factor by which a weight may drift", Legal: "so near 1 that a step lowers λ", accepted: between(1, 2)},
		{Name: "lambda", Default: "0.12", Meaning: "how far from the path a rise in t may leave the iterate", Legal: "likewise", accepted: between(0, 0.5)},
	},
	run: rankOne,
}

var (
	claimStaleBefore = claim("sec-8.1", "λ before the step ≤ λ̄")
	claimStaleAfter  = claim("sec-8.1", "λ after the step ≤ ((ρ−1)λ + (ρλ)²/(1−ρλ))/(1−ρλ)").derived()
)

// staleAfter bounds the decrement after a step with a matrix that is off by ρ.
func staleAfter(rho, l float64) float64 {
	return ((rho-1)*l + rho*l*rho*l/(1-rho*l)) / (1 - rho*l)
}

// rankOne is Karmarkar's speed-up of the barrier method (§8.1):
//
//	t ← κt;  update the weights that have drifted;  x ← x − Q·F_t′/t.
func rankOne(r *runner) *Outcome {
	design := rankOneDesign(r.Config)
	if !design.hypotheses[0].Met {
		return ending(Stalled, "with these rho and lambda a step is not known to lower λ, so t may not move; lower either")
	}
	return r.lazyStages(design)
}

func rankOneDesign(config Config) lazyDesign {
	lambda, rho := config.number("lambda"), config.number("rho")
	after := staleAfter(rho, lambda)
	// The first stage must come nearer to the centre than the second needs.
	share := 1.0
	if after >= 0.75*lambda {
		share = 0.7
	}
	return lazyDesign{
		theorem: "sec-8.1", lambda: lambda, preliminary: share,
		hypotheses: []Hypothesis{{sentence("a step takes λ̄ = %s to %s or less", lambda, after), after < lambda}},
		newScheme: func(w *follower, lambda float64) scheme {
			return staleSteps{rho, w.shortFactor(lambda, staleAfter(rho, lambda))}
		},
	}
}

type staleSteps struct{ rho, kappa float64 }

func (s staleSteps) staleness() float64 { return s.rho }

func (s staleSteps) advance(w *follower, log *lazyLog) {
	if w.steps > 0 {
		w.t *= s.kappa
	}
	w.rebuildIfDue()
	w.refresh(log.rho)
	log.stored(true)
	w.moveTo(linalg.Sub(w.u, w.solve(w.gradient(w.t, w.u))))

	t := w.t
	log.say = func(s *scenery) { s.say("t is %s. The step used the stale matrix in place of the Hessian.", t) }
	if before, after := log.decrements(); !math.IsNaN(before) {
		l := log.ledger(log.step, log.from.newton(t).noise)
		l.check(claimStaleBefore, before, log.lambda)
		l.assuming(log.rho*before < 1, "ρλ < 1").check(claimStaleAfter, after, staleAfter(log.rho, before))
	}
}

// decrements returns λ at the present t before and after the step, or NaN for a
// step that is not measured.
func (log *lazyLog) decrements() (before, after float64) {
	if !log.exact {
		return math.NaN(), math.NaN()
	}
	before, after = log.from.newton(log.w.t).lambda, math.Inf(1)
	if p := log.w.at(log.w.u); p != nil {
		after = p.newton(log.w.t).lambda
	}
	log.step.Before = some(before)
	return before, after
}
