package algorithms

import (
	"math"
	"slices"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/internal/run/scene"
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

// mehrotra has the oracle answer the problem, and records its steps.
func mehrotra(r *runner) *Outcome {
	if end := r.convexOrRefuse(); end != nil {
		return end
	}
	if !r.Problem.isConic() {
		return refusal("mehrotra needs every constraint as a cone", "long-step")
	}
	log := newMehrotraLog(r)
	answer := oracle.Solve(r.ctx, &log.Problem, oracle.Options{
		Tolerance: r.Tolerance, Starts: log.starts(), Watch: log.record, ProveSteps: log.small, Spread: true,
	})
	if log.end != nil {
		return log.end
	}
	r.verified = true
	return log.outcome(answer, r.Tolerance)
}

// mehrotraLog makes the records of the self-dual solver.
type mehrotraLog struct {
	*embedding
	r *runner
	// small problems have each step's gap proved, and a form to be drawn with if
	// they have an interior.
	small bool
	form  *form

	stage *Stage
	// mu and residual are those of the last step.
	mu, residual float64
	// end is set if recording has ended the run.
	end *Outcome
}

func newMehrotraLog(r *runner) *mehrotraLog {
	problem := r.Problem
	log := &mehrotraLog{embedding: embed(problem), r: r}
	log.small = problem.dim() <= drawable/2 && len(log.B) <= 5*drawable
	if !log.small {
		return log
	}
	flat := newPlane(problem)
	x, consistent := flat.project(make([]float64, problem.dim()))
	if !consistent {
		return log
	}
	f, hitch := flat.reduce(r.ctx, x, problem.pieces(true), &problem.Objective)
	if hitch != noObstacle || f.a == nil || len(f.b) != len(log.B)-log.Equalities {
		return log
	}
	f.witness = r.witness()
	f.reference = sync.OnceValue(func() *reference {
		inside := *f
		if some := log.feasibility(r.ctx); some.Status == oracle.Optimal {
			inside.interior = f.coordinates(some.X)
			return inside.survey()
		}
		return &reference{}
	})
	log.form = f
	return log
}

func (log *mehrotraLog) starts() []selfdual.Start {
	problem, scaled := log.source, oracle.Starts(&log.Problem)
	switch log.r.Config.Value("start") {
	case "cold":
		return append([]selfdual.Start{selfdual.Cold}, scaled...)
	case "scaled":
		return scaled
	}
	if problem.Start != nil && problem.CheckStart(problem.Start) == nil {
		if x, inside := problem.lifted(problem.Start); inside {
			return append([]selfdual.Start{selfdual.From(log.completed(x))}, scaled...)
		}
	}
	if log.form != nil && selfdual.WellScaled(&log.Problem) {
		return append([]selfdual.Start{selfdual.Cold}, scaled...)
	}
	return scaled
}

// record makes the record of an iterate, and reports whether the run goes on.
func (log *mehrotraLog) record(seen oracle.Step) bool {
	var step *Step
	if seen.Move == nil {
		step = log.opening(seen)
	} else {
		step = log.moved(seen)
	}
	log.mu, log.residual = seen.Solver.Mu(), seen.Solver.Residual()
	log.end = log.r.record(step)
	return log.end == nil
}

// opening begins an attempt.
func (log *mehrotraLog) opening(seen oracle.Step) *Step {
	log.stage = &Stage{Phase: "restart", Theorem: "mehrotra", form: log.form, survey: sync.OnceValue(log.landmarks)}
	if !seen.Solver.Symmetric() {
		log.stage.Theorem = "nonsymmetric"
	}
	stage, text := log.stage, ""
	switch seen.Restart {
	case oracle.First:
		log.stage.Phase = "main"
		stage, text = stage.asStart(), "The iterates need not be feasible: the method closes the residuals and the gap together."
	case oracle.Zoomed:
		text = "No answer could be proved yet, so the method starts again about its best point, on the scale of what is left."
	case oracle.Elsewhere:
		text = "No answer could be proved yet, so the method starts again in other units."
	}
	return log.measure(stage, seen, func(s *scenery) { s.say(text) })
}

func (log *mehrotraLog) landmarks() *scene.Landmarks {
	if log.form != nil && log.form.reference().optimum != nil {
		return &log.form.reference().Landmarks
	}
	if answer := log.r.witness()(); answer.Status == oracle.Optimal && !answer.Receding {
		return &scene.Landmarks{Optimum: answer.X[:len(log.source.Variables)]}
	}
	return &scene.Landmarks{}
}

// moved describes a predictor-corrector step, and checks its two identities.
func (log *mehrotraLog) moved(seen oracle.Step) *Step {
	move, solver := *seen.Move, seen.Solver
	log.r.spend(log.stage, 1)
	from := log.r.last.X
	tau, kappa := solver.Tau()
	step := log.measure(log.stage, seen, func(s *scenery) {
		s.say("The predictor could go %s of its way, so the corrector aimed at σ = %s of μ and went %s of its own. Now τ = %s and κ = %s.",
			move.Predicted, move.Sigma, move.Alpha, tau, kappa)
		if tau < kappa/100 {
			s.say("τ is vanishing beside κ: a proof that there is no optimum is forming.")
		}
		s.Legs = []scene.Leg{{Label: "predictor", Points: [][]float64{from, move.Aim[:len(from)]}}}
	})
	step.Length = some(move.Alpha)
	promised := 1 - move.Alpha*(1-move.Sigma)
	if log.P.Rows() == 0 && solver.Symmetric() && move.Correctors == 0 {
		step.ledger(move.GapError/log.mu).equal(claimMuShrinks, solver.Mu()/log.mu, promised)
	}
	if log.residual > 0 {
		step.ledger(move.ResidualError/log.residual).equal(claimResidualShrinks, solver.Residual()/log.residual, promised)
	}
	if seen.Proved {
		log.r.checkAgainstWitness(step)
	}
	return step
}

// measure gives a step its gap if that is proved, and an estimate if not.
func (log *mehrotraLog) measure(stage *Stage, seen oracle.Step, say func(*scenery)) *Step {
	step := log.r.stepAt(stage, slices.Clip(seen.X[:len(log.source.Variables)]))
	step.Potential = some(math.Log(seen.Solver.Mu()))
	if seen.Proved {
		step.Gap = some(log.source.gapOf(seen.Gap, step.X))
	} else {
		step.GapEstimate = some(seen.Gap)
	}
	if p := log.interiorAt(seen.X[:log.source.dim()]); p != nil {
		step.u = p.u
	}
	z := seen.Z
	step.describe = func(s *scenery, _ *local) {
		say(s)
		if z != nil {
			s.Multipliers = log.multipliers(z)
		}
	}
	return step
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
