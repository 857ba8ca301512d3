package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
)

var primalTrajectoriesMethod = &Method{
	Name:    "primal-trajectories",
	Section: "§3.5",
	Summary: "alternates a corrector, which centres on a level line, " +
		"with a predictor along the steepest direction of the Dikin ellipsoid",
	Needs:  needsInterior,
	Growth: 0.5,
	Parameters: []Parameter{
		{
			Name: "lambda", Default: "0.266", Legal: "below 2 − √3", accepted: between(0, 0.36),
			Meaning: "λ₁, the decrement allowed before a corrector",
		},
		{
			Name: "stride", Default: "0.096", Legal: "small enough for (3.5.4)", accepted: between(0, 1),
			Meaning: "λ₂, the local length of a predictor",
		},
		barrierParameter,
	},
	run: primalTrajectories,
}

// primalTrajectories is the primal parallel trajectories method of §3.5. From the centre,
//
//	corrector:  x ← x + the Newton step of F that keeps cᵀx
//	predictor:  x ← x − λ₂·H⁻¹c/√(cᵀH⁻¹c)
func primalTrajectories(r *runner) *Outcome {
	lambda, stride := r.config.number("lambda"), r.config.number("stride")
	start, exam, end := r.setUp(requirements{linear: true})
	if end != nil {
		return end
	}
	centre, end := findCentre(r, exam, start)
	if end != nil {
		return end
	}
	f, judge := centre.Form, newPrimalTrajectoriesJudge(exam, centre, lambda, stride)
	x := f.At(centre.Downhill(estimate.FirstRadius(lambda)))
	if x == nil {
		return r.exhausted()
	}
	if end := r.emit(judge.firstPredictor(x), 1); end != nil {
		return end
	}

	for {
		corrector, _ := x.NewtonOnLevel()
		corrected := x.Moved(1, corrector.E)
		if corrected == nil && corrector.Lambda >= 1 {
			return r.leave(judge.overshoot(x, corrector), message.CorrectorOvershot)
		}
		if corrected == nil || corrector.Noise > mostPairedNoise {
			return r.exhausted()
		}
		predicted := f.At(corrected.Downhill(stride))
		if predicted == nil {
			return r.exhausted()
		}
		step := judge.step(correctorPredictor{x, corrected, predicted, corrector})
		if end := r.emit(step, 2); end != nil {
			return end
		}
		if r.hasConverged(step.GapBound.Float()) {
			return r.optimal()
		}
		x = predicted
	}
}
