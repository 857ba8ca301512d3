package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/monotone"
	"github.com/dikin/dikin/internal/math/linalg"
)

var operatorPathMethod = &Method{
	Name:    "operator-path",
	Section: "§7.3",
	Summary: "follows the roots of t·S(x) + F′(x) to the solution of a variational inequality",
	Needs:   "a monotone operator and an interior point; a ball is added to an unbounded set",
	Growth:  0.5,
	Parameters: []Parameter{
		{
			Name: "lambda", Default: "0.02", Legal: "up to 0.02", accepted: between(0, 100),
			Meaning: "how tightly the path is followed",
		},
		betaParameter,
	},
	Faster: "lambda=0.25",
	run:    operatorPath,
}

// operatorPath is the method of Theorem 7.3.1, with B = 1 + β:
//
//	preliminary:  t ← t·(1 − 1.5λ/(λ + 3B√ϑ)),   x ← x − F″⁻¹(F′ − t·F′(w))
//	main:         t ← t·(1 + 1.5λ/(λ + B√ϑ)),    x ← x − (tJ + F″)⁻¹(tS + F′)
func operatorPath(r *runner) *Outcome {
	start, exam, end := setUpOperator(r)
	if end != nil {
		return end
	}
	plan := newOperatorPathPlan(r.config, start)
	judge := newOperatorPathJudge(exam, plan)
	if end := r.publish(judge.start()); end != nil {
		return end
	}
	near, end := plan.walkToCentre(r, judge)
	if end != nil {
		return end
	}
	centre := start.field.Sample(near)
	if centre == nil {
		return ending(NotApplicable, message.NoOperatorAtCentre)
	}
	if centre.Vanishes() {
		return optimumAt(r.model, near.X())
	}
	return plan.followRoots(r, judge, centre)
}

// walkToCentre is the preliminary stage, which ignores the operator.
func (plan operatorPathPlan) walkToCentre(r *runner, judge *operatorPathJudge) (*dense.Point, *Outcome) {
	x := plan.first.Point
	pull := linalg.Scaled(-1, x.G)
	for t := 1.0; x.CentreDistance() > plan.centreGoal(); {
		t *= plan.shrink
		newton := x.NewtonFor(t, pull)
		move := newtonMove{x, x.Moved(1, newton.E), newton, 1, t}
		if move.to == nil {
			return nil, r.leave(judge.centringOvershoot(move), message.OperatorOvershot)
		}
		if end := r.emit(judge.centring(move), 1); end != nil {
			return nil, end
		}
		x = move.to
	}
	return x, nil
}

// followRoots is the main stage.
func (plan operatorPathPlan) followRoots(r *runner, judge *operatorPathJudge, centre *monotone.Sample) *Outcome {
	f, x := plan.field.Form, centre
	t := plan.lambda / (2 * plan.scale * centre.Point.Metric.DualNorm(centre.Value))
	judge.beginMain(t)
	for !r.hasConverged(2*f.Theta/t) && !math.IsInf(t, 0) && !isResolved(r.past, x, centre) {
		t *= plan.growth
		newton := x.Newton(t)
		if newton.E == nil || newton.Noise > mostNoise {
			return plan.breakdown(r, x)
		}
		next := plan.field.At(x.Point.Along(1, newton.E))
		move := operatorMove{x, next, newton, 1, t}
		if next == nil {
			return r.leave(judge.overshoot(move), message.OperatorOvershot)
		}
		if end := r.emit(judge.step(move), 1); end != nil {
			return end
		}
		x = next
	}
	if r.unsettled == "" && f.Ball != nil && x.Point.PressesOnBall() {
		return ending(Inaccurate, message.BallHoldsIterates)
	}
	return r.optimal()
}

// isResolved reports that the gap has stopped falling, and is as small as float64 allows.
// In place of an objective's size it is held against the terms of S at x, times the width
// of the set as seen from its centre.
func isResolved(past history, x, centre *monotone.Sample) bool {
	if past.best == nil || past.best == past.last {
		return false
	}
	return past.best.Gap.Float() <= finestGap*x.Noise(centre.Point.Metric)/linalg.Epsilon
}

// operatorPathPlan holds the constants of the method, and its start.
type operatorPathPlan struct {
	operatorStart
	// t changes by the factor shrink in the preliminary stage, and by growth in the main one.
	lambda, shrink, growth float64
}

func newOperatorPathPlan(config Config, start operatorStart) operatorPathPlan {
	// Far outside the theorem the formula would make t negative.
	const leastShrink = 0.01
	lambda, size := config.number("lambda"), start.scale*math.Sqrt(start.field.Form.Theta)
	return operatorPathPlan{
		operatorStart: start,
		lambda:        lambda,
		shrink:        max(leastShrink, 1-1.5*lambda/(lambda+3*size)),
		growth:        1 + 1.5*lambda/(lambda+size),
	}
}

// centreGoal is the barrier's own decrement at which the preliminary stage ends.
func (plan operatorPathPlan) centreGoal() float64 { return plan.lambda / (2 * plan.scale) }
