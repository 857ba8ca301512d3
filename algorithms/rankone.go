package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var rankOneMethod = &Method{
	Name:    "rank-one",
	Section: "§8.1",
	Summary: "takes short steps with a stale inverse Hessian, and mends it only for the weights that have drifted",
	Needs:   staleNeeds,
	Rivals:  staleRivals,
	Growth:  0.5,
	Parameters: []Parameter{
		{
			Name: "rho", Default: "1.2", Legal: "so near 1 that a step lowers λ", accepted: between(1, 2),
			Meaning: "the factor by which a weight may drift",
		},
		{
			Name: "lambda", Default: "0.12", Legal: "so small that a step lowers λ", accepted: between(0, 0.5),
			Meaning: "how far from the path a rise in t may leave the iterate",
		},
	},
	run: rankOne,
}

func rankOne(r *runner) *Outcome {
	design := rankOneDesign(r.config)
	if estimate.AfterStaleStep(design.lambda, design.rho) >= design.lambda {
		return ending(Stalled, message.StaleGainsNone)
	}
	start, exam, end := setUpPolytope(r, false)
	if end != nil {
		return end
	}
	return design.followBothLegs(r, exam, start)
}

// followByRankOne is Karmarkar's speed-up of the barrier method (§8.1):
//
//	rebuild Q if t has doubled
//	update Q for the weights that have drifted
//	x ← x − Q·F_t′/t,   t ← κt
func followByRankOne(r *runner, l leg, isOver legEnd) ([]float64, *Outcome) {
	path, judge := r.pathOf(l), newStaleJudge(l, r.spent)
	kappa := l.shortFactor(l.lambda, estimate.AfterStaleStep(l.lambda, l.rho))
	x, inverse := l.start, path.Unbuilt()
	for t := l.firstT; ; t *= kappa {
		inverse = inverse.RebuiltIfDue(t, x)
		inverse = inverse.Refreshed(t, x, l.rho)
		next := linalg.Sub(x, inverse.Solve(t, path.Gradient(t, x)))

		move := staleMove{x, next, t, inverse, r.spent}
		if end := r.emitStale(l, move, judge.rankOne(move)); end != nil {
			return nil, end
		}
		x = next
		if isOver(x, t) {
			return x, nil
		}
	}
}

func rankOneDesign(config Config) staleDesign {
	// If steps cannot get as near as the first leg must end, that leg keeps to a smaller λ̄.
	const tighter = 0.7
	lambda, rho := config.number("lambda"), config.number("rho")
	after := estimate.AfterStaleStep(lambda, rho)
	design := staleDesign{theorem: "sec-8.1", lambda: lambda, firstShare: 1, rho: rho, follow: followByRankOne}
	design.describe = func(_ leg, shared facts.Leg) facts.Recipe { return facts.RankOneSteps{Leg: shared} }
	design.hypotheses = []Hypothesis{{message.With("a step takes λ̄ = %s to %s or less", lambda, after), after < lambda}}
	if after >= staleCentreShare*lambda {
		design.firstShare = tighter
	}
	return design
}
