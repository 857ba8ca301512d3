package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var (
	claimFirstTrial    = claim("thm-8.3.3", "slack ratio of the first target ≤ 1 + α/2").hindsight().derived()
	claimContraction   = claim("thm-8.3.3", "next move ≤ (move before)/4")
	claimAcceptedTrial = claim("thm-8.3.3", "λ after an accepted trial ≤ λ̄")
)

// The box's half-width α, and the most by which one step changes ln t beyond its
// first trial. The book's condition λ̄/8 ≥ α cannot be met, and is dropped.
const boxWidth, trialRange = 0.09, 0.05

// fixedPointDesign is the method of §8.3.4. A trial of a weight σ repeats
// y ← y − Q·p′(y)/t, and is accepted if y is still in the box. Bisection finds the
// furthest σ that is.
func fixedPointDesign(config Config) lazyDesign {
	rho := config.number("rho", 1.05)
	spread, excess := rho*math.Pow(1+boxWidth, 2), max(math.Pow(1+boxWidth, 2), math.Exp(2*trialRange))-1
	design := lazyDesign{theorem: "thm-8.3.3", lambda: 0.01, preliminary: 0.5, linearOnly: true}
	design.hypotheses = []Hypothesis{{atMost("ρ(1+α)²", spread, 1.25), spread <= 1.25}}
	design.newScheme = func(w *follower, lambda float64) scheme {
		return trials{
			rho:        rho,
			least:      min(boxWidth/(6*math.Sqrt(w.theta)), trialRange),
			iterations: int(math.Ceil(math.Log(4*w.theta*math.Pow(rho*boxWidth/lambda, 2)/(1-excess)) / math.Log(16))),
			bisections: int(math.Ceil(math.Log(w.theta))),
		}
	}
	return design
}

type trials struct {
	rho float64
	// least is the change of ln t that is always accepted.
	least                  float64
	iterations, bisections int
}

func (s trials) staleness() float64 { return s.rho }

func (s trials) advance(w *follower, log *lazyLog) {
	w.rebuildIfDue()
	near := w.t * math.Exp(w.sign*s.least)
	far := near * math.Exp(w.sign*trialRange)
	if log.exact {
		if target := log.from.centred(near, 1e-9); target != nil {
			log.ledger(log.step, 1e-8).check(claimFirstTrial, w.spread(log.from.s, target.u), 1+boxWidth/2)
		}
	}
	best, _ := s.try(w, log, near)
	for range s.bisections {
		middle := math.Sqrt(near * far)
		if y, accepted := s.try(w, log, middle); accepted {
			near, best = middle, y
		} else {
			far = middle
		}
	}
	log.arrive(near, best, claimAcceptedTrial)
}

func (s trials) try(w *follower, log *lazyLog, t float64) (y []float64, accepted bool) {
	f, p := w.form, soft{t, 1 / (1 + boxWidth), w.slack(w.u)}
	iterates := [][]float64{w.u}
	for i := range s.iterations {
		iterates = append(iterates, linalg.Sub(iterates[i], w.solve(w.softGradient(p, iterates[i]))))
	}
	w.r.work.Inner += int32(s.iterations)
	w.r.work.Operations += 2 * f.theta * float64(f.dim())
	y = iterates[s.iterations]
	accepted = f.spread(p.centre, y) <= 1+boxWidth

	step := log.innerStep(y, t, func(view *scenery) {
		verdict := "outside the box, so it is rejected."
		if accepted {
			verdict = "inside the box, so it is accepted."
		}
		view.say("A trial of t = %s: after %s iterations the point is "+verdict, t, float64(s.iterations))
		leg := scene.Leg{Label: "iterations"}
		for _, u := range iterates {
			leg.Points = append(leg.Points, f.user(u))
		}
		view.Legs = append(view.Legs, leg)
		view.showBox(f, p)
	})
	if step != nil {
		l := log.ledger(step, log.from.newton(t).noise)
		l.check(claimContraction, log.norm(linalg.Sub(iterates[2], iterates[1])), log.norm(linalg.Sub(iterates[1], iterates[0]))/4)
		if accepted {
			l.check(claimAcceptedTrial, step.Decrement.Float(), log.lambda)
		}
	}
	return y, accepted
}
