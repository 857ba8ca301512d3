package algorithms

import (
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/landscape"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var newtonMethod = &Method{
	Name:    "newton",
	Section: "§2.2",
	Summary: "minimises t·objective + barrier, or a typed function as it stands, by damped Newton steps",
	Needs:   "an interior point, or a smooth function without inequalities",
	Rivals:  []string{"newton", "newton:rule=damped", "newton:rule=full"},
	Parameters: []Parameter{
		{
			Name: "rule", Default: "book", Choices: []string{"book", "damped", "full"},
			Meaning: "the step length: three stages, always 1/(1+λ), or always 1",
		},
		{
			Name: "threshold", Default: "0.5", Legal: "from 2 − √3 to below 1", accepted: between(0, 1),
			Meaning: "the decrement λ′ at which the first stage ends",
		},
		{
			Name: "t", Default: "0", Legal: "0 or more", accepted: halfOpen(0, heaviestWeight),
			Meaning: "the weight of the objective; 0 finds the centre",
		},
		barrierParameter,
	},
	run: dampedNewton,
}

// dampedNewton is Newton's method of §2.2.3: x ← x − σ(λ)·(F″)⁻¹F′.
func dampedNewton(r *runner) *Outcome {
	start, end := newNewtonStart(r)
	if end != nil {
		return end
	}
	function, x := start.function, start.point
	rule := lengthRule{kind: ruleKind(r.config.Value("rule")), threshold: r.config.number("threshold")}
	judge := newNewtonJudge(r.ctx, start, rule)
	if end := r.publish(judge.start()); end != nil {
		return end
	}

	for steps := 0; isUnsolved(x.Newton); steps++ {
		if steps == mostNewtonSteps(function) {
			return ending(StepLimit, message.StillFar(x.Newton.Lambda, steps))
		}
		phase, length := rule.choose(x.Newton.Lambda)
		next := function.At(x.Along(length))
		move := landscapeMove{x, next, phase, length}
		if next == nil {
			r.spend(judge.stage(phase), 1)
			return r.leave(judge.overshoot(move), message.NewtonLeft(length*x.Newton.Lambda))
		}
		if end := r.emit(judge.step(move), 1); end != nil {
			return end
		}
		if linalg.Norm(next.U) > start.point.Horizon() {
			return divergence(phase)
		}
		x = next
	}
	return arrival(r.problem, function, x)
}

// mostNewtonSteps is when the method gives up.
func mostNewtonSteps(function *landscape.Landscape) int {
	// Damped steps on a self-concordant function are sure to gain, so they get as many as
	// take about a second. On any other function a slow run may never end.
	const withGuarantee, withoutGuarantee = 100_000, 1000
	if function.Concordant {
		return withGuarantee
	}
	return withoutGuarantee
}

// ruleKind is a choice of the parameter "rule".
type ruleKind string

const (
	threeStages  ruleKind = "book"
	alwaysDamped ruleKind = "damped"
	alwaysFull   ruleKind = "full"
)

// lengthRule chooses the share of the Newton step to take.
type lengthRule struct {
	kind ruleKind
	// threshold is the decrement λ′ at which the first of three stages ends.
	threshold float64
}

func (rule lengthRule) choose(lambda float64) (phase facts.Phase, length float64) {
	switch {
	case rule.kind == alwaysFull:
		return facts.Full, 1
	case rule.kind == alwaysDamped || lambda > rule.threshold:
		return facts.Damped, estimate.DampedLength(lambda)
	case lambda >= estimate.LambdaStar:
		return facts.Transition, estimate.TransitionLength(lambda)
	}
	return facts.Quadratic, 1
}

func divergence(phase facts.Phase) *Outcome {
	if phase == facts.Full {
		return ending(Stalled, message.FullStepsDiverge)
	}
	return ending(Stalled, message.NoMinimum)
}

// arrival says what a point is from which the method takes no further step.
func arrival(problem *Problem, function *landscape.Landscape, x *landscape.Point) *Outcome {
	switch {
	case !x.HasStep():
		return ending(Stalled, message.NoStepDownhill)
	case function.Form != nil:
		return ending(Centered, message.Centred(function.T, function.Form.Ball != nil))
	case problem.Objective.Nonconvex == nil:
		return ending(Optimal, "")
	case function.IsNondegenerate(x):
		return ending(Optimal, message.LocalOptimum)
	}
	return ending(Stalled, message.OnlyStationary)
}

// newtonStart is what the method minimises, and where it starts.
type newtonStart struct {
	function *landscape.Landscape
	point    *landscape.Point
	// exam has no form for a typed function, which is then the objective itself.
	exam      examiner
	objective func(x []float64) float64
	model     *model.Problem
}

func newNewtonStart(r *runner) (newtonStart, *Outcome) {
	isInequality := func(c Constraint) bool { return !c.Equality }
	if r.problem.Objective.Smooth != nil && !slices.ContainsFunc(r.problem.Constraints, isInequality) {
		return typedNewtonStart(r)
	}
	t := r.config.number("t")
	p, exam, end := r.setUp(requirements{weight: func(*dense.Point) float64 { return t }, anyObjective: true})
	if end != nil {
		return newtonStart{}, end
	}
	function := landscape.Weighted(p.Form, t)
	first := function.At(p.U)
	if first == nil {
		return newtonStart{}, cancelled()
	}
	return newtonStart{function, first, exam, r.model.ObjectiveAt, r.model}, nil
}

func typedNewtonStart(r *runner) (newtonStart, *Outcome) {
	variablesOnly := *r.model
	variablesOnly.Auxiliaries = nil
	flat := plane.New(&variablesOnly)
	x, end := pointOfDomain(r, flat)
	if end != nil {
		return newtonStart{}, end
	}
	if flat.IsPoint() {
		return newtonStart{}, optimumAt(r.model, x)
	}
	smooth := r.problem.Objective.Smooth
	function := landscape.Typed(flat.CoordinatesAt(x), smooth.Along, smooth.SelfConcordant)
	first := function.At(function.Home())
	if first == nil {
		return newtonStart{}, ending(NotApplicable, message.NoSecondDerivative)
	}
	exam := examiner{checked: r.checked}
	return newtonStart{function, first, exam, r.model.ObjectiveAt, r.model}, nil
}

// pointOfDomain returns the user's start. Without one it tries a few plain points, and
// then the convex model of the domain.
func pointOfDomain(r *runner, flat *plane.Plane) ([]float64, *Outcome) {
	problem := r.problem
	if problem.Start != nil {
		if err := problem.startError(problem.Start); err != nil {
			return nil, ending(NotApplicable, err.Error())
		}
		return problem.Start, nil
	}
	for _, entry := range []float64{1, 0.5, 0, -1, 0.1, 10} {
		x, consistent := flat.Project(slices.Repeat([]float64{entry}, len(problem.Variables)))
		if consistent && linalg.Finite(r.model.Objective.At(x)) {
			return x, nil
		}
	}
	if problem.Objective.Nonconvex != nil {
		return nil, ending(NotApplicable, message.NoDomainPoint)
	}
	x, end := r.preparation().findInterior(plane.New(r.model))
	if end != nil {
		return nil, end
	}
	return x[:len(problem.Variables)], nil
}
