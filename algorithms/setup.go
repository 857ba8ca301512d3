package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/algorithms/internal/scout"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// requirements are what a method asks of the shared set-up.
type requirements struct {
	// sets chooses between the blocks' own barriers and their cones.
	sets model.Description
	// linear asks for a linear objective, which a quadratic one becomes by an epigraph.
	linear bool
	// weight asks that F_t have a minimiser for the t of this function, which is given the
	// start. Nil asks for a bounded set. Where the wish is not met, a ball is added.
	weight func(*dense.Point) float64
	// noBall, if not empty, is why a problem that would need a ball is refused.
	noBall string
	// anyObjective keeps a run going although every feasible point is optimal.
	anyObjective bool
	// ownUnits forbids rescaling, for a method that measures volumes.
	ownUnits bool
}

// needsDualPoint is the set-up of the conic methods, which can do without a bounded set
// as long as the dual is strictly feasible.
var needsDualPoint = requirements{sets: model.Cones, linear: true, weight: (*dense.Point).BalancedWeight}

// setUp eliminates the equalities, finds an interior point and makes sure that the central
// path exists. It returns the start and the examiner of its form, or else how the run ends.
func (r *runner) setUp(need requirements) (*dense.Point, examiner, *Outcome) {
	if end := r.refuseUnlessConvex(need.sets); end != nil {
		return nil, examiner{}, end
	}
	start, end := r.preparation().start(need)
	if end != nil {
		return nil, examiner{}, end
	}
	f, witness := start.Form, r.witness
	solve := func() *reference.Solution { return reference.Confirmed(f, witness) }
	if !r.model.IsConic() {
		solve = func() *reference.Solution { return reference.Follow(f) }
	}
	return start, r.newExaminer(f).knowing(solve), nil
}

// newExaminer returns an examiner that knows nothing in hindsight.
func (r *runner) newExaminer(f *dense.Form) examiner {
	opening := facts.Opening{Found: r.problem.Start == nil, Ball: f.Ball}
	return examiner{form: f, tolerance: r.tolerance, checked: r.checked, opening: opening}
}

// refuseUnlessConvex returns nil if the problem has a convex objective, and sets of the
// given description.
func (r *runner) refuseUnlessConvex(sets model.Description) *Outcome {
	name, objective := r.config.declaration().Name, r.problem.Objective
	switch {
	case r.problem.Operator != nil:
		return refusal(message.NeedsObjective(name), operatorSolver)
	case objective.Ratios != nil:
		return refusal(message.RatioNotConvex(name), ratioSolver)
	case objective.Nonconvex != nil:
		return refusal(message.NotConvex(name, objective.Nonconvex), smoothSolver)
	case sets == model.Cones && !r.model.IsConic():
		return refusal(message.NeedsCones(name), barrierSolver)
	}
	return nil
}

// preparation sets up one problem for a run. As a rule that is the run's own, but a method
// may have a related one set up in its place.
type preparation struct {
	run     *runner
	problem *Problem
	model   *model.Problem
}

func (r *runner) preparation() preparation { return preparation{r, r.problem, r.model} }

func (r *runner) preparationOf(related *Problem) preparation {
	read := related.model()
	read.Work = r.model.Work
	return preparation{r, related, read}
}

// start returns an interior point of a form that meets the requirements.
func (p preparation) start(need requirements) (*dense.Point, *Outcome) {
	flat := plane.Scaled(p.model)
	x, end := p.interiorPoint(flat)
	if end != nil {
		return nil, end
	}
	if need.ownUnits && flat.Units != nil {
		flat = plane.New(p.model)
	}
	flat = flat.SuitedTo(x)
	f, end := p.formAbout(flat, x, x, need)
	if end != nil {
		return nil, end
	}
	if flat.Units == nil && !need.lifts(f) {
		if start := need.startIn(f); start != nil {
			return start, nil
		}
	}
	return p.startNearOptimum(f, x, need)
}

// startNearOptimum serves the problems for which it matters where the optimum lies: those
// that are badly scaled, or need an epigraph or a ball.
func (p preparation) startNearOptimum(f *dense.Form, x []float64, need requirements) (*dense.Point, *Outcome) {
	seen := scout.Look(p.run.ctx, f.Plane, need.sets, x, p.run.tolerance)
	flat, origin := f.Plane, x
	if seen.X != nil {
		flat, origin = flat.SuitedTo(seen.X), seen.X
	}
	if need.lifts(f) {
		flat = flat.Shiftable()
	}
	if flat.Units != nil {
		shifted, end := p.formAbout(flat, origin, x, need)
		if end != nil {
			return nil, end
		}
		f = shifted
		p.allowForResolution(f, seen)
	}
	switch {
	case need.lifts(f) && need.weight == nil:
		f = f.CappedEpigraph()
	case need.lifts(f):
		f = f.Epigraph()
	}
	if start := need.startIn(f); start != nil {
		return start, nil
	}
	if p.run.ctx.Err() != nil {
		return nil, cancelled()
	}
	if need.noBall != "" {
		return nil, p.diagnose(message.NeedsBounds(need.noBall))
	}
	return p.startInBall(f, seen)
}

// formAbout reduces the problem in coordinates about the origin, with x as its interior
// point. It ends the run if that already settles the problem.
func (p preparation) formAbout(flat *plane.Plane, origin, x []float64, need requirements) (*dense.Form, *Outcome) {
	f, obstacle := dense.Reduce(p.run.ctx, flat, origin, flat.Pieces(need.sets), p.model.Objective)
	switch {
	case p.run.ctx.Err() != nil:
		return nil, cancelled()
	case obstacle == dense.FreeFall:
		return nil, p.diagnose(message.FreeFall)
	case obstacle == dense.Contradiction:
		return nil, p.diagnose(message.DecidedAndFalse)
	case obstacle == dense.NothingToMove, f.L == nil && linalg.MaxAbs(f.C) == 0 && !need.anyObjective:
		return nil, p.anyPointIsOptimal(flat, x)
	}
	f.Interior = f.Nearest(x)
	return p.withChosenBarrier(f)
}

// allowForResolution adds the blur of the user's variables to every gap, if an optimum was
// seen. The form could resolve far less, so the run is told not to ask for that.
func (p preparation) allowForResolution(f *dense.Form, seen scout.Sighting) {
	// The margin keeps the last iterates inside the set once they are rounded.
	const margin = 4
	if seen.X == nil {
		return
	}
	f.Resolution = seen.Resolution + p.model.BlurAt(seen.X[:f.Variables])
	if least := margin * f.Resolution; least > p.run.tolerance {
		p.run.tolerance = least
	}
}

// lifts reports whether the form's objective must move into an epigraph.
func (need requirements) lifts(f *dense.Form) bool { return need.linear && f.L != nil }

// startIn returns the form's interior point, or nil if the form needs a ball.
func (need requirements) startIn(f *dense.Form) *dense.Point {
	p := f.At(f.Interior)
	if p == nil {
		return nil
	}
	weights := []float64{0}
	if need.weight != nil && need.weight(p) > 0 {
		// A minimiser for one t ≥ 0 proves one for every t > 0, and a small t is the
		// easiest to reach. The last bound keeps t finite for an objective without slope.
		t := min(need.weight(p), p.BalancedWeight(), math.MaxFloat32)
		weights = []float64{t, 0, t / plane.Ordinary / plane.Ordinary}
	}
	if slices.ContainsFunc(weights, p.HasMinimiser) {
		return p
	}
	return nil
}

func (p preparation) anyPointIsOptimal(flat *plane.Plane, x []float64) *Outcome {
	end := optimumAt(p.model, x)
	end.Message = message.ConstantObjective
	end.Multipliers = make([]float64, len(p.model.Labels))
	flat.FillMultipliers(end.Multipliers, p.model.Objective.Gradient(x))
	return end
}

// optimumAt ends a run at a point that is optimal without any step. It may have further
// coordinates after the user's variables.
func optimumAt(p *model.Problem, x []float64) *Outcome {
	x = x[:len(p.Variables)]
	return &Outcome{Status: Optimal, X: x, Objective: some(p.ObjectiveAt(x)), Gap: some(0)}
}

// diagnose ends a run whose set-up met an obstacle: with the certificate if the problem
// has no optimum, and otherwise with the assumption that fails.
func (p preparation) diagnose(obstacle string) *Outcome {
	if p.run.ctx.Err() != nil {
		return cancelled()
	}
	if !p.model.IsConic() {
		return ending(NotApplicable, obstacle)
	}
	e := embedding.New(p.model)
	if end := withoutOptimum(e, e.Solve(p.run.ctx)); end != nil {
		return end
	}
	if p.problem.Objective.Ratios != nil || p.problem.Operator != nil {
		return ending(NotApplicable, obstacle)
	}
	return refusal(obstacle, generalSolver)
}

// findDualPoint completes a start to a strictly feasible pair.
func (p preparation) findDualPoint(start *dense.Point) (dense.DualSearch, *Outcome) {
	// By then the search has lowered t by twenty factors of ten.
	const mostSteps = 1000
	dual := dense.FindDual(start, start.BalancedWeight(), mostSteps)
	p.run.spent.AddSetUpSteps(dual.Steps)
	if !dual.Found {
		return dual, p.diagnose(message.NoDualPoint)
	}
	return dual, nil
}
