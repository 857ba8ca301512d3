package algorithms

import (
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/words"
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
	flat := newPlane(problem)
	x, end := r.interiorPoint(flat)
	if end != nil {
		return nil, end
	}
	f, hitch := flat.reduce(r.ctx, x, problem.pieces(need.conic), &problem.Objective)
	switch {
	case hitch == nothingToMove, hitch == noObstacle && f.l == nil && linalg.MaxAbs(f.c) == 0 && !need.anyObjective:
		return nil, r.anyPointIsOptimal(flat, x)
	case hitch != noObstacle:
		return nil, r.diagnose("the objective falls along a line that no constraint sees")
	}
	u := f.home()
	if f, end = r.withChosenBarrier(f, u); end != nil {
		return nil, end
	}
	if f.l != nil && need.linear {
		f, u = f.epigraph(u)
	}
	f.interior = u
	if p := f.at(u); p != nil && need.isMetAt(p) {
		return p, nil
	}
	if need.noBall != "" {
		return nil, r.diagnose(need.noBall + "; bound the variables")
	}
	return r.insideBall(f, u)
}

// isMetAt looks for a point with λ < 1, which proves that a minimiser exists
// (Theorem 2.2.2).
func (need needs) isMetAt(p *local) bool {
	t := 0.0
	if need.settled != nil {
		t = need.settled(p)
	}
	return p.centred(t, 0.9) != nil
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
		if end := e.noOptimum(r.ctx, e.solve(r.ctx)); end != nil {
			return end
		}
	}
	if r.Problem.Objective.Ratios != nil || r.Problem.Operator != nil || !r.Problem.isConic() {
		return ending(NotApplicable, obstacle)
	}
	return refusal(obstacle, "mehrotra")
}

// insideBall bounds the set by a ball about u that holds an optimum well
// inside, so that the restricted problem has the same optimal value.
func (r *runner) insideBall(f *form, u []float64) (*local, *Outcome) {
	radius := 1e3 * (1 + linalg.Norm(u))
	r.doubt = "the feasible set is unbounded and no optimum was located; the result holds only inside the added ball"
	if r.Problem.isConic() {
		e := embed(r.Problem)
		result := e.solve(r.ctx)
		if end := e.noOptimum(r.ctx, result); end != nil {
			return nil, end
		}
		if result.Status == selfdual.Optimal || result.Nearly(oracleTolerance) {
			radius, r.doubt = max(1, 2*f.distanceTo(u, result.X)), ""
			if result.Receding {
				r.doubt = "the optimum seems not to be attained, which the book's methods assume; the result holds only inside the added ball"
			}
		}
	}
	if p := f.withBall(u, words.Round(radius)).at(u); p != nil {
		return p, nil
	}
	return nil, ending(Stalled, "the start is too close to the boundary for float64; move it inwards")
}

// distanceTo bounds the distance from u to the point with the problem's
// coordinates x, allowing for an epigraph coordinate.
func (f *form) distanceTo(u, x []float64) float64 {
	from := f.full(u)
	distance := linalg.Norm(linalg.Sub(x, from))
	if f.lifted {
		curved := Objective{Quadratic: f.plane.problem.Objective.Quadratic}
		distance += u[len(u)-1] + curved.compiled(linalg.Sub(x, f.origin))
	}
	return distance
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
