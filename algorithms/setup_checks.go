package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/karmarkar"
	"github.com/dikin/dikin/internal/math/facts"
)

var claimProjectiveFall = claim("prop-2.2.2", "λ − ln(1+λ) ≤ fall in V")

// judgeRelaxed records an iterate of the search for an interior point. The given aim led
// to it. That is nil for the first, which opens the stage.
func judgeRelaxed(stage *Stage, aim *karmarkar.Aim, now karmarkar.Iterate, share float64) *Step {
	step := recordOf(stage, now.Point)
	if aim == nil {
		stage.recipe, step.move = facts.Relaxation{Order: now.Order}, facts.Relaxed{Share: share}
		return step
	}
	step.Decrement = some(aim.Lambda)
	step.move = facts.Relaxed{
		Share: share, Raised: aim.IsRaised(), Work: aim.WorkLater(estimate.DampedLength(aim.Lambda)),
	}
	checkProjectiveFall(step.ledger(now.Point.Noise*now.Order), *aim, now)
	return step
}

// checkProjectiveFall checks what any step of Karmarkar's must gain.
func checkProjectiveFall(l ledger, aim karmarkar.Aim, to karmarkar.Iterate) {
	l.check(claimProjectiveFall, estimate.DampedFall(aim.Lambda), aim.Potential()-to.Potential())
}
