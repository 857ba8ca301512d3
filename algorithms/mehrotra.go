package algorithms

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/scene"
)

var mehrotraMethod = &Method{
	Name:    "mehrotra",
	Summary: "takes predictor-corrector steps on a self-dual embedding, as solvers do today, and proves it when there is no optimum",
	Needs:   "cones; no start and no interior point",
	Parameters: []Parameter{
		{Name: "start", Default: auto, Meaning: "the problem's start if it has one, the cones' unit points, or a least-squares guess on rescaled data",
			Choices: []string{auto, "cold", "scaled"}},
	},
	run: mehrotra,
}

var (
	claimResidualShrinks = claim("mehrotra", "|residual ratio − (1 − α(1−σ))| ≤ rounding").derived()
	claimMuShrinks       = claim("mehrotra", "|μ ratio − (1 − α(1−σ))| ≤ rounding").derived()
)

const notAttained = "the iterates recede to infinity, so this value seems to be approached but not attained"

// mehrotra runs the self-dual solver, and starts it once more in another way if
// it cannot decide.
func mehrotra(r *runner) *Outcome {
	if end := r.convexOrRefuse(); end != nil {
		return end
	} else if !r.Problem.isConic() {
		return refusal("mehrotra needs every constraint as a cone", "long-step")
	}
	log := newMehrotraLog(r)
	var best selfdual.Result
	for attempt, start := range log.starts() {
		result, end := log.attempt(start(), attempt > 0)
		if end = cmp.Or(end, log.noOptimum(r.ctx, result)); end != nil {
			return end
		}
		if attempt == 0 || result.Status == selfdual.Optimal || result.Shortfall < best.Shortfall {
			best = result
		}
		if best.Status == selfdual.Optimal || best.Receding && best.Nearly(r.Tolerance) || r.ctx.Err() != nil {
			break
		}
	}
	return log.conclude(best)
}

// mehrotraLog makes the records of the self-dual solver.
type mehrotraLog struct {
	*embedding
	r *runner
	// form is set for a small problem, whose gaps are then certified exactly.
	form  *form
	start []float64
}

func newMehrotraLog(r *runner) *mehrotraLog {
	problem := r.Problem
	log := &mehrotraLog{embedding: embed(problem), r: r}
	if problem.Start != nil && problem.CheckStart(problem.Start) == nil {
		log.start, _ = problem.lifted(problem.Start)
	}
	if problem.dim() > drawable/2 || len(log.B) > 5*drawable {
		return log
	}
	flat := newPlane(problem)
	if x, consistent := flat.project(make([]float64, problem.dim())); consistent {
		if f, hitch := flat.reduce(r.ctx, x, problem.pieces(true), &problem.Objective); hitch == noObstacle && f.a != nil && len(f.b) == len(log.B)-log.Equalities {
			log.form = f
			f.reference = sync.OnceValue(func() *reference {
				inside := *f
				inside.interior = f.coordinates(log.feasibility(r.ctx).X)
				return inside.survey()
			})
		}
	}
	return log
}

func (log *mehrotraLog) starts() []func() *selfdual.Solver {
	cold := func() *selfdual.Solver { return selfdual.Cold(&log.Problem) }
	scaled := func() *selfdual.Solver { return selfdual.Scaled(&log.Problem) }
	switch choice := log.r.Config.Value("start"); {
	case choice == "cold":
		return []func() *selfdual.Solver{cold}
	case choice == "scaled":
		return []func() *selfdual.Solver{scaled}
	case log.start != nil:
		return []func() *selfdual.Solver{func() *selfdual.Solver { return selfdual.From(&log.Problem, log.start) }, scaled}
	case log.form != nil && log.WellScaled():
		return []func() *selfdual.Solver{cold, scaled}
	}
	return []func() *selfdual.Solver{scaled, cold}
}

func (log *mehrotraLog) newStage(solver *selfdual.Solver, again bool) *Stage {
	stage := &Stage{Phase: "main", Theorem: "mehrotra", form: log.form}
	if again {
		stage.Phase = "restart"
	}
	if !solver.Symmetric() {
		stage.Theorem = "nonsymmetric"
	}
	stage.survey = sync.OnceValue(func() *scene.Landmarks {
		if log.form != nil && log.form.reference().optimum != nil {
			return &log.form.reference().Landmarks
		} else if result := log.solve(log.r.ctx); result.Status == selfdual.Optimal && !result.Receding {
			return &scene.Landmarks{Optimum: result.X[:len(log.source.Variables)]}
		}
		return &scene.Landmarks{}
	})
	return stage
}

// attempt runs a solver. It returns an outcome if the run ends inside it.
func (log *mehrotraLog) attempt(solver *selfdual.Solver, again bool) (selfdual.Result, *Outcome) {
	r, stage := log.r, log.newStage(solver, again)
	opening, sentence := stage.asStart(), "The iterates need not be feasible: the method closes the residuals and the gap together."
	if again {
		opening, sentence = stage, "The first attempt did not reach an answer, so the method starts again from another point."
	}
	step, _ := log.measure(opening, solver, solver.Point(), func(s *scenery) { s.say(sentence) })
	end := r.record(step)
	mu, residual := solver.Mu(), solver.Residual()
	result := solver.Run(r.ctx, r.Tolerance, func(move selfdual.Move, point selfdual.Point) bool {
		if end != nil {
			return false
		}
		r.spend(stage, 1)
		from := r.last.X
		tau, kappa := solver.Tau()
		step, certified := log.measure(stage, solver, point, func(s *scenery) {
			s.say("The predictor could go %s of its way, so the corrector aimed at σ = %s of μ and went %s of its own. Now τ = %s and κ = %s.",
				move.Predicted, move.Sigma, move.Alpha, tau, kappa)
			if tau < kappa/100 {
				s.say("τ is vanishing beside κ: a proof that there is no optimum is forming.")
			}
			s.Legs = []scene.Leg{{Label: "predictor", Points: [][]float64{from, move.Aim[:len(from)]}}}
		})
		step.Length = some(move.Alpha)
		promised := 1 - move.Alpha*(1-move.Sigma)
		if log.P.Rows() == 0 && solver.Symmetric() {
			step.ledger(move.GapError/mu).equal(claimMuShrinks, solver.Mu()/mu, promised)
		}
		if residual > 0 {
			step.ledger(move.ResidualError/residual).equal(claimResidualShrinks, solver.Residual()/residual, promised)
		}
		log.checkGap(step, certified)
		mu, residual = solver.Mu(), solver.Residual()
		if end = r.record(step); end == nil && certified != nil && r.reached() {
			if end = r.optimal(); point.Receding {
				end.Message = notAttained
			}
		}
		return end == nil
	})
	return result, end
}

func (log *mehrotraLog) checkGap(step *Step, certified *local) {
	if certified != nil {
		log.r.certify(step, certified, step.Gap)
	}
}

// measure also returns the expansion at the point if its gap is certified
// exactly. Otherwise it has a gap only once it is feasible to within tolerance.
func (log *mehrotraLog) measure(stage *Stage, solver *selfdual.Solver, point selfdual.Point, say func(*scenery)) (*Step, *local) {
	step := log.r.stepAt(stage, slices.Clip(point.X[:len(log.source.Variables)]))
	step.Potential = some(math.Log(solver.Mu()))
	if point.Feasible() {
		step.Gap = some(point.Gap)
	} else {
		step.GapEstimate = some(point.Gap)
	}
	z, p := point.Z, log.interiorAt(point.X)
	if p != nil {
		step.u = p.u
		if repaired, inside := p.form.repaired(z[log.Equalities:], p.form.slope(p.u)); inside {
			step.Gap, step.GapEstimate = some(linalg.Dot(p.s, repaired)+p.objectiveNoise()), Number{}
			step.describe = func(s *scenery, p *local) {
				say(s)
				s.Multipliers = p.form.multipliers(p.u, repaired)
			}
			return step, p
		}
	}
	step.describe = func(s *scenery, _ *local) {
		say(s)
		s.Multipliers = log.multipliers(z)
	}
	return step, nil
}

// interiorAt returns nil unless the problem is small and x strictly feasible.
func (log *mehrotraLog) interiorAt(x []float64) *local {
	f := log.form
	if f == nil || slices.ContainsFunc(f.plane.rows, func(i int) bool {
		row := log.source.Constraints[i].Linear
		return math.Abs(row.At(x)) > 1e-13*row.size(x)
	}) {
		return nil
	}
	return f.at(f.coordinates(x))
}

func (log *mehrotraLog) conclude(result selfdual.Result) *Outcome {
	end := ending(Optimal, "")
	end.X, end.Gap = result.X[:len(log.source.Variables)], some(result.Gap)
	if end.Objective = some(log.source.Objective.At(end.X)); !end.Objective.Present() {
		// Rounding has put the point just outside the objective's domain.
		end.Objective = some(log.source.Objective.inUserSense(result.Objective))
	}
	accurate := result.Status == selfdual.Optimal
	near := accurate || result.Nearly(log.r.Tolerance)
	// A small residual proves nothing about a point that runs off to infinity,
	// unless an interior point rules out a duality gap.
	flat := (result.Receding || !near) && log.Cones != nil && !log.ClearsCones(log.feasibility(log.r.ctx).X)
	if flat || !near {
		return unclosed(end, result, flat)
	}
	var caveats []string
	if result.Receding {
		caveats = append(caveats, notAttained)
	}
	if !accurate {
		caveats = append(caveats, sentence("float64 allowed no better than a gap of %s and a relative residual of %s", result.Gap, result.Violation))
	}
	end.Message, end.Multipliers = strings.Join(caveats, "; "), log.multipliers(result.Z)
	return end
}

// unclosed withdraws an answer, and names the likely cause.
func unclosed(end *Outcome, result selfdual.Result, flat bool) *Outcome {
	end.Status, end.Gap = Inaccurate, Number{}
	end.Message = sentence("could not close the gap: the best point has a relative residual of %s and a gap of %s; ", result.Violation, result.Gap)
	switch {
	case flat:
		end.Message += "no interior point was found, and without one the primal and dual values can truly differ (Theorem 4.2.1)"
	case result.Receding:
		end.Message += "the iterates recede to infinity, so the objective seems to improve for ever, although along no straight ray"
	default:
		end.Message += "the data may span too many orders of magnitude for float64"
	}
	return end
}
