package explain

import (
	"slices"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

// staleInverse explains the moves of chapter 8.
func (d *draft) staleInverse(move facts.Move) {
	switch m := move.(type) {
	case facts.RankOne:
		d.say("t is %s. The step used the stale matrix in place of the Hessian.", m.T)
		d.showUpkeep(m.Upkeep)
	case facts.Multistep:
		d.multistep(m)
		d.showUpkeep(m.Upkeep)
	case facts.ConjugateGradient:
		d.say("t is %s. Conjugate gradients took %s of the %s iterations allowed.",
			m.T, float64(m.Iterations), float64(m.Allowed))
		d.showUpkeep(m.Upkeep)
	case facts.InnerDescent:
		d.say("Inner iteration %s: in the stale metric the gradient's length G went %s → %s.",
			float64(m.Number), m.Before, m.After)
		d.mark("companion v", m.Companion)
		d.showInner(m.Inner)
	case facts.InnerTrial:
		d.trial(m)
	case facts.InnerKrylov:
		d.say("Conjugate-gradient iteration %s is within %s of the true Newton step, whose length is %s.",
			float64(m.Number), m.Error, m.Lambda)
		d.showInner(m.Inner)
	}
}

func (d *draft) multistep(m facts.Multistep) {
	if m.Iterations == 0 {
		d.say("t went %s → %s, and the iterate was near enough to the path to need no inner iteration.", m.OldT, m.T)
		return
	}
	d.say("t went %s → %s, and "+words.Count(m.Iterations, "inner iteration"), m.OldT, m.T)
	d.sayArrival(m.Arrival, "returned to the path without a Hessian", "headed for the path without a Hessian")
}

func (d *draft) showUpkeep(upkeep facts.Upkeep) {
	// With fewer rows, a fresh factorisation costs less than the extra steps do.
	const fewRows = 30
	if upkeep.Rebuilt {
		d.say("Q was rebuilt.")
	}
	d.say("Rank-one updates: %s. So far this stage has cost %s times what short-step would.",
		float64(upkeep.Updates), upkeep.CostShare)
	if upkeep.CostShare > 1 && upkeep.Rows < fewRows {
		d.say("The saving begins at a few dozen rows.")
	}
	d.showOnly(Labelled(upkeep.True(), "true", "from the Hessian"))
	d.showStaleness(upkeep.Staleness())
}

func (d *draft) trial(m facts.InnerTrial) {
	verdict := "outside the box, so it is rejected."
	switch {
	case m.Accepted:
		verdict = "inside the box, so it is accepted."
	case m.First:
		verdict = "outside the box, but the first trial is always kept."
	}
	d.say("A trial of t = %s: after "+words.Count(len(m.Iterates)-1, "iteration")+" the point is "+verdict, m.T)
	d.addLeg("iterations", m.Iterates...)
	d.showInner(m.Inner)
}

func (d *draft) showInner(inner facts.Inner) {
	if inner.Box != nil {
		corners := inner.Box()
		backToFirst := corners[:min(1, len(corners))]
		d.addLeg("slack box", slices.Concat(corners, backToFirst)...)
	}
	d.mark(TargetLabel, inner.Target())
	d.showStaleness(inner.Staleness())
}

func (d *draft) showStaleness(staleness facts.Staleness) {
	if staleness.Ellipsoid != nil {
		d.showAlso(Labelled(*staleness.Ellipsoid, StaleLabel, FromStoredWeights))
	}
	d.Drift = &staleness.Drift
}
