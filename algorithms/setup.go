package algorithms

import (
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// needs is what a method asks of the shared set-up.
type needs struct {
	// conic asks for cones throughout, and linear for a linear objective.
	conic, linear bool
	// settled asks that t·f + F have a minimiser for the t of that function,
	// which is given the start. Where it has none, a ball is added. Nil asks
	// for a bounded set.
	settled func(*local) float64
	// noBall, if not empty, is why a problem that would need a ball is refused.
	noBall string
	// anyObjective keeps a run going although every feasible point is optimal.
	anyObjective bool
	// ownUnits forbids rescaling, for a method that measures volumes.
	ownUnits bool
}

// convexOrRefuse returns nil if the problem was compiled in full.
func (r *runner) convexOrRefuse() *Outcome {
	if r.Problem.Operator != nil {
		return refusal(r.Config.Method.Name+" needs an objective, and this problem has an operator", "operator-path")
	} else if r.Problem.Objective.Ratios != nil {
		return refusal(r.Config.Method.Name+" needs a convex objective, and a ratio is not", "projective")
	} else if err := r.Problem.Objective.Nonconvex; err != nil {
		cause, _, _ := strings.Cut(err.Error(), "\n")
		return refusal(r.Config.Method.Name+" needs a convex objective ("+cause+")", "newton")
	}
	return nil
}

// setUp eliminates the equalities, finds an interior point and makes sure that
// the central path exists. It returns the start, or else how the run ends.
func (r *runner) setUp(need needs) (*local, *Outcome) {
	problem := r.Problem
	if end := r.convexOrRefuse(); end != nil {
		return nil, end
	}
	if need.conic && !problem.isConic() {
		return nil, refusal(r.Config.Method.Name+" needs every constraint as a cone", "long-step")
	}
	flat := newScaledPlane(problem)
	x, end := r.interiorPoint(flat)
	if end != nil {
		return nil, end
	}
	if need.ownUnits && flat.units != nil {
		flat = newPlane(problem)
	}
	flat = flat.suitedTo(x)
	f, end := r.formAbout(flat, x, x, need)
	if end != nil {
		return nil, end
	}
	if flat.units == nil && !need.lifts(f) {
		if p := need.startIn(f); p != nil {
			return p, nil
		}
	}
	return r.setUpNearOptimum(f, x, need)
}

// setUpNearOptimum serves the problems for which it matters where the optimum
// lies: those that are badly scaled, or need an epigraph or a ball.
func (r *runner) setUpNearOptimum(f *form, x []float64, need needs) (*local, *Outcome) {
	seen := r.sight(f.plane, need.conic, x)
	flat, origin := f.plane, x
	if seen.x != nil {
		flat, origin = flat.suitedTo(seen.x), seen.x
	}
	if need.lifts(f) {
		flat = flat.shiftable()
	}
	if flat.units != nil {
		var end *Outcome
		if f, end = r.formAbout(flat, origin, x, need); end != nil {
			return nil, end
		}
		if seen.x != nil {
			r.allowForResolution(f, seen)
		}
	}
	if need.lifts(f) {
		f = f.epigraph(need.settled == nil)
	}
	if p := need.startIn(f); p != nil {
		return p, nil
	}
	if need.noBall != "" {
		return nil, r.diagnose(need.noBall + "; bound the variables")
	}
	return r.insideBall(f, seen)
}

// formAbout reduces the problem in a chart about the origin, with x as its
// interior point. It ends the run if that already settles the problem.
func (r *runner) formAbout(flat *plane, origin, x []float64, need needs) (*form, *Outcome) {
	f, hitch := flat.reduce(r.ctx, origin, flat.scaledPieces(need.conic), &r.Problem.Objective)
	switch {
	case hitch == freeFall:
		return nil, r.diagnose("the objective falls along a line that no constraint sees")
	case hitch == contradiction:
		return nil, r.diagnose("a constraint that the equalities decide is violated")
	case hitch == nothingToMove, f.l == nil && linalg.MaxAbs(f.c) == 0 && !need.anyObjective:
		return nil, r.anyPointIsOptimal(flat, x)
	}
	f.interior, f.witness = f.coordinates(x), r.witness()
	return r.withChosenBarrier(f, f.interior)
}

// allowForResolution adds the blur of the user's variables to every gap. The
// chart could resolve far less, so the run is told not to ask for that.
func (r *runner) allowForResolution(f *form, seen sighting) {
	// The margin keeps the last iterates inside the set once they are rounded.
	const margin = 4
	f.resolution = seen.resolution + r.Problem.blurAt(seen.x[:len(r.Problem.Variables)])
	if least := margin * f.resolution; least > r.Tolerance {
		r.asked = r.Tolerance
		r.Tolerance = least
	}
}

// lifts reports whether the form's objective must move into an epigraph.
func (need needs) lifts(f *form) bool { return need.linear && f.l != nil }

// startIn returns the form's interior point, or nil if the form needs a ball. It
// looks for a point with λ < 1, which proves that a minimiser exists (Theorem 2.2.2).
func (need needs) startIn(f *form) *local {
	p := f.at(f.interior)
	if p == nil {
		return nil
	}
	weights := []float64{0}
	if need.settled != nil && need.settled(p) > 0 {
		// A minimiser for one t ≥ 0 proves one for every t > 0, and a small t is the
		// easiest to reach.
		t := min(need.settled(p), 1/p.metric.DualNorm(f.slope(p.u)), math.MaxFloat32)
		weights = []float64{t, 0, t / ordinary / ordinary}
	}
	if slices.ContainsFunc(weights, func(t float64) bool { return p.centred(t, 0.9) != nil }) {
		return p
	}
	return nil
}

func (r *runner) anyPointIsOptimal(flat *plane, x []float64) *Outcome {
	end := ending(Optimal, "the objective is the same at every feasible point")
	end.X = x[:len(r.Problem.Variables)]
	end.Objective, end.Gap = some(r.Problem.Objective.At(end.X)), some(0)
	end.Multipliers = make([]float64, len(r.Problem.Constraints))
	flat.fillMultipliers(end.Multipliers, r.Problem.Objective.gradient(x))
	return end
}

// diagnose ends a run whose set-up met an obstacle: with the certificate if the
// problem has no optimum, and otherwise with the assumption that fails.
func (r *runner) diagnose(obstacle string) *Outcome {
	if r.Problem.isConic() {
		e := embed(r.Problem)
		if end := e.noOptimum(e.solve(r.ctx)); end != nil {
			return end
		}
	}
	if r.Problem.Objective.Ratios != nil || r.Problem.Operator != nil || !r.Problem.isConic() {
		return ending(NotApplicable, obstacle)
	}
	return refusal(obstacle, "mehrotra")
}

// interiorPoint returns the user's start, or finds one.
func (r *runner) interiorPoint(flat *plane) ([]float64, *Outcome) {
	problem := r.Problem
	if problem.Start == nil {
		if !problem.isConic() {
			return nil, ending(NotApplicable, "a problem with a barrier of its own needs a start")
		}
		return r.findInterior(flat)
	}
	if err := problem.CheckStart(problem.Start); err != nil {
		return nil, ending(NotApplicable, err.Error())
	}
	x, inside := problem.lifted(problem.Start)
	if !inside {
		return nil, ending(NotApplicable, "the start is too close to the boundary for float64; move it inwards")
	}
	x, _ = flat.project(x)
	return x, nil
}

// newStage begins a phase on a form, noting what the set-up did to it.
func newStage(f *form, phase, theorem string) *Stage {
	stage := &Stage{Phase: phase, Theorem: theorem, form: f, Constants: []Constant{{"ϑ", f.theta}}}
	stage.setUp = slices.Contains([]string{"set-up", "start", "preliminary"}, phase)
	if f.standing != barriers.Proved {
		stage.assume(true, "a barrier: its constants are "+f.standing.String())
	}
	if f.ball != nil {
		stage.assume(true, sentence("a bounded set: a ball of radius %s was added", f.ball.Radius))
	}
	return stage
}

// asStart returns a copy of the stage for a run's starting point.
func (s *Stage) asStart() *Stage {
	start := *s
	start.Phase, start.setUp, start.Guaranteed = "start", true, Number{}
	return &start
}

// introduce opens the sentence for a start.
func (r *runner) introduce(s *scenery, f *form) {
	if r.Problem.Start == nil {
		s.say("The run starts at the interior point that the set-up found.")
	} else {
		s.say("The run starts here.")
	}
	if f.ball != nil {
		s.say("The feasible set is unbounded, so a ball of radius %s was added around this point.", f.ball.Radius)
	}
}
