package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
)

var operatorPathMethod = &Method{
	Name:    "operator-path",
	Section: "§7.3",
	Summary: "follows the roots of t·S(x) + F′(x) to the solution of a variational inequality",
	Needs:   "a monotone operator and an interior point; a ball is added to an unbounded set",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "lambda", Default: "0.02", Meaning: "how tightly the path is followed", Legal: "up to 0.02", accepted: between(0, 100)},
		betaParameter,
	},
	Faster: "lambda=0.25",
	run:    operatorPath,
}

// tightest is 1/(25κ), where κ = 2 is the largest w*(ν)/ν².
const tightest = 0.02

// operatorPath is the method of Theorem 7.3.1, with B = 1 + β:
//
//	preliminary: t ← t·(1 − 1.5λ/(λ + 3B√ϑ)),  x ← x − F″⁻¹(F′ − t·F′(w))
//	main:        t ← t·(1 + 1.5λ/(λ + B√ϑ)),   x ← x − (tJ + F″)⁻¹(tS + F′)
func operatorPath(r *runner) *Outcome {
	g, s, end := r.fieldStart()
	if end != nil {
		return end
	}
	log := newOperatorLog(r, g, s)
	if end := r.record(log.start(s.local)); end != nil {
		return end
	}
	p, pull := s.local, linalg.Scaled(-1, s.g)
	for t := 1.0; p.centreDistance() > log.lambda/(2*g.scale); {
		t *= log.shrink
		to := linalg.Along(p.u, 1, p.newtonFor(t, pull).e)
		if p = r.move(p, to); p == nil {
			return log.overshoot(log.preliminary, to)
		}
		r.spend(log.preliminary, 1)
		if end := r.record(log.centring(p, t, pull)); end != nil {
			return end
		}
	}
	if s = g.sample(p); s == nil {
		return ending(NotApplicable, "the operator has no value or no derivative at the centre")
	}
	centre := s
	t := log.lambda / (2 * g.scale * s.metric.DualNorm(s.value))
	if linalg.Norm(s.value) <= 16*linalg.Epsilon*s.size() {
		return &Outcome{Status: Optimal, X: g.user(s.u), Gap: some(0)}
	}
	for log.begin(t); !log.isDone(t) && !log.isResolved(s, centre); {
		t *= log.growth
		before := s.rootStep(t)
		if before.e == nil || before.noise > 0.1 {
			return g.breakdown(r, s)
		}
		from, to := s, linalg.Along(s.u, 1, before.e)
		if s = g.sample(r.move(s.local, to)); s == nil {
			return log.overshoot(log.main, to)
		}
		r.spend(log.main, 1)
		if end := r.record(log.step(from, s, t, before)); end != nil {
			return end
		}
	}
	if r.doubt == "" && g.ball != nil && s.pressesOnBall() {
		return ending(Inaccurate, "the iterates press against the added ball, so there may be no solution; bound the variables")
	}
	return r.optimal()
}

// isResolved reports that the gap has stopped falling, and is as small as float64
// allows. In place of an objective's size it is held against the terms of S at s,
// times the width of the set as seen from its centre.
func (log *operatorLog) isResolved(s, centre *sample) bool {
	best := log.r.best
	if best == nil || best == log.r.last {
		return false
	}
	return best.Gap.Float() <= finest*s.rounding(centre.metric)/linalg.Epsilon
}

func (log *operatorLog) isDone(t float64) bool {
	return log.r.meets(2*log.theta/t) && log.r.reached() || math.IsInf(t, 0)
}
