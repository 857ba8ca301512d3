package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/ray"
	"github.com/dikin/dikin/internal/math/linalg"
)

var dualTrajectoriesMethod = &Method{
	Name:    "dual-trajectories",
	Section: "§3.4",
	Summary: "follows the path in the dual space, where it is straight enough to predict by stretching, " +
		"and recovers a primal point",
	Needs:  needsInterior,
	Growth: 0.5,
	Parameters: []Parameter{
		{
			Name: "lambda", Default: "0.206", Legal: "below 0.20704", accepted: between(0, 0.38),
			Meaning: "the decrement that a stretch may leave",
		},
		barrierParameter,
	},
	run: dualTrajectories,
}

// dualTrajectories is the dual parallel trajectories method of §3.4. With F⁺(φ) = F*(Aᵀφ),
//
//	φ ← k·(φ + the Newton step of F⁺ that keeps bᵀφ).
func dualTrajectories(r *runner) *Outcome {
	start, exam, end := r.setUp(requirements{linear: true})
	if end != nil {
		return end
	}
	problem, end := rayProblem(r, exam, start)
	if end != nil {
		return end
	}
	origin := problem.Transform(make([]float64, len(problem.B)), problem.Centre)
	if origin == nil {
		return r.exhausted()
	}
	plan := newDualTrajectoriesPlan(r.config, problem, origin)
	judge := newDualTrajectoriesJudge(exam, plan)
	if r.past.count == 0 {
		if end := r.publish(judge.start()); end != nil {
			return end
		}
	}

	now := problem.Transform(plan.firstPhi, origin.At)
	for isFitToStep(now) {
		corrected := linalg.Along(now.Phi, 1, now.Newton.E)
		next := problem.Transform(linalg.Scaled(plan.stretch, corrected), now.At)
		if !isRecoverable(next) {
			break
		}
		step := judge.step(stretchMove{now, corrected, next})
		if end := r.emit(step, 1+next.Steps); end != nil {
			return end
		}
		if r.hasConverged(step.GapBound.Float()) {
			return r.optimal()
		}
		now = next
	}
	return r.exhausted()
}

// rayProblem takes a problem as it is if it has the method's form. Any other is converted,
// which needs its centre.
func rayProblem(r *runner, exam examiner, start *dense.Point) (*ray.Problem, *Outcome) {
	if own := ray.Recognised(start); own != nil {
		return own, nil
	}
	centre, end := findCentre(r, exam, start)
	if end != nil {
		return nil, end
	}
	return ray.Converted(centre), nil
}

// isFitToStep reports whether a transform was found, and its Newton step can be relied on.
func isFitToStep(t *ray.Transform) bool {
	// The noise must be small beside the 0.07 that a step brings λ down to, and the step
	// must stay well within the Dikin ellipsoid.
	const mostTransformNoise, longest = 0.02, 0.9
	return t != nil && t.Newton.Noise < mostTransformNoise && t.Newton.Lambda < longest
}

// isRecoverable reports whether a transform was found, and the ray surely meets its ellipsoid.
func isRecoverable(t *ray.Transform) bool {
	return t != nil && t.Newton.Lambda+ray.NoiseMargin*t.Newton.Noise < 1
}

// dualTrajectoriesPlan holds the constants of the method.
type dualTrajectoriesPlan struct {
	problem *ray.Problem
	// stretch is k.
	lambda, stretch float64
	// unit is the length of b in the norm at φ = 0.
	unit     float64
	firstPhi []float64
}

func newDualTrajectoriesPlan(config Config, problem *ray.Problem, origin *ray.Transform) dualTrajectoriesPlan {
	lambda, metric := config.number("lambda"), origin.Newton.Metric
	unit := metric.DualNorm(problem.B)
	return dualTrajectoriesPlan{
		problem:  problem,
		lambda:   lambda,
		stretch:  math.Exp((lambda - estimate.AfterFullStep(lambda)) / (1 + lambda) / math.Sqrt(problem.Theta)),
		unit:     unit,
		firstPhi: linalg.Scaled(estimate.FirstRadius(lambda)/unit, metric.Solve(problem.B)),
	}
}
