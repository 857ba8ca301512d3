package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/internal/math/linalg"
)

var affineScalingMethod = &Method{
	Name: "affine-scaling",
	Summary: "goes downhill in the local norm, a fixed share of the way to the boundary (Dikin, 1967); " +
		"no polynomial bound is known",
	Needs: "a linear problem, because it jams against a curved boundary",
	Parameters: []Parameter{{
		Name: "fraction", Default: "0.6667", Legal: "no theorem in the book", accepted: between(0, 1),
		Meaning: "the share of the way to the boundary",
	}},
	run: affineScaling,
}

// affineScaling is Dikin's method: x ← x − α·H⁻¹c, for a share of the largest feasible α.
func affineScaling(r *runner) *Outcome {
	// The method has come to rest if so many steps in a row close less than this share of the gap.
	const mostIdle, leastGain = 5000, 1e-3
	if !r.model.IsLinearProgram() {
		return refusal(message.AffineJams, barrierSolver)
	}
	need := requirements{sets: model.Cones, weight: (*dense.Point).BalancedWeight, noBall: message.AffineRunsOff}
	x, exam, end := r.setUp(need)
	if end != nil {
		return end
	}
	fraction := r.config.number("fraction")
	judge := newAffineJudge(exam, fraction)
	if end := r.publish(judge.start(x)); end != nil {
		return end
	}

	for idle := 0; !r.hasGap(); {
		direction := linalg.Sub(x.Downhill(1), x.U)
		length := fraction * x.DistanceToBoundary(direction)
		next := x.Moved(length, direction)
		if next == nil || next.Noise > mostNoise || idle > mostIdle {
			return comeToRest(r, judge, x)
		}
		step := judge.step(x, next, length)
		idle++
		if step.Gap.Float() < r.past.last.Gap.Float()*(1-leastGain) {
			idle = 0
		}
		if end := r.emit(step, 1); end != nil {
			return end
		}
		x = next
	}
	return r.optimal()
}

// comeToRest ends a run that has stopped moving without a proof of its own.
func comeToRest(r *runner, judge *affineJudge, x *dense.Point) *Outcome {
	if step := judge.atRest(x); step != nil {
		if end := r.publish(step); end != nil {
			return end
		}
	}
	return r.exhausted()
}
