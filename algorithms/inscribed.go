package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/inscribed"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/internal/math/linalg"
)

var inscribedEllipsoidMethod = &Method{
	Name:    "inscribed-ellipsoid",
	Section: "§6.5.3",
	Summary: "inflates the largest ellipsoid inside a polytope, " +
		"in a frame where the iterate is always the unit ball; it ignores the objective",
	Needs:  "a bounded set of linear constraints in up to 10 dimensions",
	Growth: 0.5,
	Parameters: []Parameter{
		{
			Name: "speed", Default: "1", Legal: "up to 1", accepted: between(0, 1000),
			Meaning: "the multiple of the book's rate μ at which t moves",
		},
		{
			Name: "shape", Default: "damped", Choices: []string{"damped", "book"},
			Meaning: "how the first shape is found: by damped Newton steps, or along a path as in the book",
		},
	},
	Faster: "speed=20",
	Rivals: []string{"inscribed-ellipsoid:speed=5", "inscribed-ellipsoid:speed=20"},
	run:    inscribedEllipsoid,
}

// The book's decrements at which the first shape is good enough, and to which the later
// stages keep before a step.
const shapeLambda, inscribedLambda = 0.01, 0.1

// slideWeight is that of V in the preliminary stage.
const slideWeight = 2

// inscribedEllipsoid is the method of §6.5.3 for {Λy + u : ‖y‖ ≤ 1}. With V = −ln det B and
// Φ the barrier of the ellipsoids ΛB that fit, each step is
//
//	(H, v) = the Newton step at (I, u);   Λ ← Λ(I + H),   u ← u + v,
//
// first of t·φᵀu + 2V + Φ as t falls, and then of (t + 1)V + Φ as t rises.
func inscribedEllipsoid(r *runner) *Outcome {
	start, end := polytopeStart(r)
	if end != nil {
		return end
	}
	plan := newInscribedPlan(r.config, start)
	judge := newInscribedJudge(r.newExaminer(start.Form), plan)
	e, end := plan.fitShape(r, judge)
	if end != nil {
		return end
	}
	e, end = plan.slideToCentre(r, judge, e)
	if end != nil {
		return end
	}
	return plan.inflate(r, judge, e)
}

// fitShape is stage 0. It keeps the centre, and moves the shape by damped Newton steps or
// along a path.
func (plan inscribedPlan) fitShape(r *runner, judge *inscribedJudge) (inscribed.Ellipsoid, *Outcome) {
	shape := inscribed.FirstShape(plan.start)
	if shape == nil {
		return inscribed.Ellipsoid{}, r.exhausted()
	}
	pull, t := linalg.Scaled(-1, shape.G), 1.0
	end := r.publish(judge.shapeStart(shape))
	for end == nil && !(shape.CentreDistance() <= plan.shapeGoal) {
		from := shape
		if plan.shapeByPath {
			t *= math.Exp(-plan.shapeRate)
			shape = shape.Moved(1, shape.NewtonFor(t, pull).E)
		} else {
			newton := shape.Newton(0)
			shape = shape.Moved(estimate.DampedLength(newton.Lambda), newton.E)
		}
		if shape == nil {
			return inscribed.Ellipsoid{}, r.exhausted()
		}
		end = r.emit(judge.shapeStep(from, shape, t, pull), 1)
	}
	return inscribed.Shaped(plan.start, shape), end
}

// slideToCentre is the preliminary stage, which follows t·φᵀu + 2V + Φ as t falls.
func (plan inscribedPlan) slideToCentre(
	r *runner, judge *inscribedJudge, e inscribed.Ellipsoid,
) (inscribed.Ellipsoid, *Outcome) {
	here := e.Expansion(slideWeight)
	if here == nil {
		return e, r.exhausted()
	}
	tilt := e.Tilt(here)
	judge.checkFirstShape(e, here)
	for t := 1.0; here.CentreDistance() > inscribedLambda; t *= math.Exp(-plan.slideRate) {
		newton := here.NewtonFor(t, tilt)
		to := here.Along(1, newton.E)
		move := inscribedMove{newtonMove{here, here.Form.At(to), newton, 1, t}, e, e.Moved(to), tilt}
		e = move.after
		if move.to == nil {
			return e, pushedOut(r, judge.overshoot(judge.sliding, move))
		}
		if end := r.emit(judge.slide(move), 1); end != nil {
			return e, end
		}
		here = e.Expansion(slideWeight)
		if here == nil {
			return e, r.exhausted()
		}
	}
	return e, nil
}

// inflate is the main stage, which follows (t + 1)V + Φ as t rises.
func (plan inscribedPlan) inflate(r *runner, judge *inscribedJudge, e inscribed.Ellipsoid) *Outcome {
	// The noise grows with the weight of V, and this is the most for each unit of that.
	const mostNoisePerWeight = 0.02
	for t := 1.0; !r.hasGap(); t *= math.Exp(plan.growthRate) {
		here := e.Expansion(t + 1)
		if here == nil || here.Noise > mostNoisePerWeight*(t+1) {
			return r.exhausted()
		}
		newton := here.Newton(0)
		to := here.Along(1, newton.E)
		move := inscribedMove{newtonMove{here, here.Form.At(to), newton, 1, t}, e, e.Moved(to), nil}
		e = move.after
		if move.to == nil {
			return pushedOut(r, judge.overshoot(judge.growing, move))
		}
		if end := r.emit(judge.inflate(move), 1); end != nil {
			return end
		}
	}
	return ending(Centered, message.LargestEllipsoid(e.Volume()))
}

func pushedOut(r *runner, step *Step) *Outcome {
	r.spend(step.Stage, 1)
	return r.leave(step, message.EllipsoidPushedOut)
}

// inscribedPlan holds the constants of the method, and its start.
type inscribedPlan struct {
	start       *dense.Point
	shapeByPath bool
	speed       float64
	// Stage 0 ends at the decrement shapeGoal, and on a path it lowers ln t by shapeRate.
	shapeGoal, shapeRate float64
	// These are ϑ and the change of ln t in the preliminary and in the main stage.
	slideTheta, slideRate   float64
	growthTheta, growthRate float64
}

func newInscribedPlan(config Config, start *dense.Point) inscribedPlan {
	// This is the numerator of the book's μ.
	const pace = 0.05
	// These are the book's decrements before and after a step on the path of stage 0, and at its end.
	const pathBefore, pathAfter, pathGoal = 0.009, 0.0001, 0.008
	n, m := float64(len(start.U)), float64(len(start.S))
	plan := inscribedPlan{start: start, shapeByPath: config.Value("shape") == "book", speed: config.number("speed")}
	plan.slideTheta, plan.growthTheta = 2*n+2*m, n+2*m
	plan.shapeGoal = shapeLambda
	if plan.shapeByPath {
		plan.shapeGoal, plan.shapeRate = pathGoal, estimate.PathRate(pathBefore, pathAfter, plan.slideTheta)
	}
	plan.slideRate = plan.speed * pace / (1 + math.Sqrt(plan.slideTheta))
	plan.growthRate = plan.speed * pace / (1 + 2*math.Sqrt(plan.growthTheta))
	return plan
}

// polytopeStart finds an interior point of the constraints alone.
func polytopeStart(r *runner) (*dense.Point, *Outcome) {
	// A step has n²/2 unknowns, and so costs n⁶.
	const largestDim = 10
	polytope := r.problem.withObjective(Objective{})
	polytope.Operator, polytope.Auxiliaries = nil, nil
	hasAuxiliaries := len(r.problem.Auxiliaries) > 0
	isCurved := func(c Constraint) bool { return c.Linear == nil || len(c.Blocks) > 0 && hasAuxiliaries }
	if slices.ContainsFunc(polytope.Constraints, isCurved) {
		return nil, ending(NotApplicable, message.InscribedNeedsPolytope)
	}
	need := requirements{anyObjective: true, ownUnits: true, noBall: message.NoLargestEllipsoid}
	start, end := r.preparationOf(polytope).start(need)
	if end != nil && end.Status != Optimal && end.Status != NotApplicable {
		return nil, end
	}
	freedom := len(polytope.Variables) - len(r.model.Equalities)
	if end != nil || len(start.U) > largestDim || len(start.U) < freedom {
		return nil, ending(NotApplicable, message.InscribedNeedsBounds)
	}
	return start, nil
}
