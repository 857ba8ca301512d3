package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The book's choice of tolerances for the barrier method (§3.2): how near it keeps to a
// path, and how near it comes to the centre.
const bookLambda, bookCentre = 0.193, 0.15

// needsInterior is what most methods of chapter 3 need.
const needsInterior = "an interior point; a ball is added to an unbounded set"

// preliminaryPlan holds the constants of the preliminary stage.
type preliminaryPlan struct {
	// The stage keeps the decrement within lambda on its path, and ends at λ(F, x) ≤ goal.
	lambda, goal float64
	kappa        float64
}

// walkToCentre is the preliminary stage of §3.2.3. It follows the path of −t·F′(w)ᵀx + F,
// which passes through the start w at t = 1 and ends at the centre:
//
//	t ← t/κ,   x ← x + the Newton step.
func walkToCentre(r *runner, exam examiner, w *dense.Point, lambda, goal float64) (*dense.Point, *Outcome) {
	// A path that has not reached the centre by this t is lost, and t would soon underflow.
	const lightest = 1e-200
	kappa := math.Exp(estimate.PathRate(lambda, estimate.AfterFullStep(lambda), w.Form.Theta))
	pull := linalg.Scaled(-1, w.G)
	judge := newPreliminaryJudge(exam, preliminaryPlan{lambda, goal, kappa}, w)
	if end := r.publish(judgePathStart(exam, judge.stage, w, goal)); end != nil {
		return nil, end
	}

	x := w
	for i := 0; x.CentreDistance() > goal; i++ {
		t := math.Pow(kappa, -float64(i))
		newton := x.NewtonFor(t, pull)
		next := x.Moved(1, newton.E)
		if next == nil || newton.Noise > mostNoise || t < lightest {
			return nil, r.exhausted()
		}
		if end := r.emit(judge.step(newtonMove{x, next, newton, 1, t}), 1); end != nil {
			return nil, end
		}
		x = next
	}
	return x, nil
}

// findCentre reaches the centre to full accuracy by the three stages of Newton's method,
// for the methods that must start exactly there.
func findCentre(r *runner, exam examiner, x *dense.Point) (*dense.Point, *Outcome) {
	stage := exam.newStage(facts.Preliminary, "thm-2.2.3")
	stage.recipe = facts.ExactCentre{Threshold: estimate.FirstStageEnd}
	stage.Thresholds = []Constant{{"λ*", estimate.LambdaStar}}
	if end := r.publish(judgePathStart(exam, stage, x, solvedLambda)); end != nil {
		return nil, end
	}
	for newton := x.Newton(0); isUnsolved(newton); newton = x.Newton(0) {
		length := estimate.ThreeStageLength(newton.Lambda)
		next := x.Moved(length, newton.E)
		if next == nil {
			return nil, r.exhausted()
		}
		if end := r.emit(judgeCentring(stage, newtonMove{x, next, newton, length, 0}), 1); end != nil {
			return nil, end
		}
		x = next
	}
	return x, nil
}
