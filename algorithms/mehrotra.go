package algorithms

import (
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
)

var mehrotraMethod = &Method{
	Name: "mehrotra",
	Summary: "takes predictor-corrector steps on a self-dual embedding, as solvers do today, " +
		"and proves it when there is no optimum",
	Needs: "cones; no start and no interior point",
	Parameters: []Parameter{{
		Name: "start", Default: auto, Choices: []string{auto, "cold", "scaled"},
		Meaning: "the problem's start if it has one, the cones' unit points, or a least-squares guess on rescaled data",
	}},
	run:    mehrotra,
	sparse: true,
}

// mehrotra has the oracle answer the problem, and publishes each iterate that it passes.
// The step itself is in package selfdual, since the set-up of other methods takes it too.
func mehrotra(r *runner) *Outcome {
	// Up to this size, proving each step's gap and expanding a barrier there take no time.
	const smallDim, smallRows = 20, 200
	if end := r.refuseUnlessConvex(model.Cones); end != nil {
		return end
	}
	e := embedding.New(r.model)
	isSmall := r.model.Dim() <= smallDim && len(e.B) <= smallRows
	exam := examiner{checked: r.checked}
	if isSmall {
		exam = withDenseForm(r, exam, e)
	}
	judge := newMehrotraJudge(r.ctx, exam, e, r.witness)

	var end *Outcome
	publish := func(seen oracle.Step) (goOn bool) {
		if seen.Move == nil {
			end = r.publish(judge.attempt(iterateOf(seen), seen.Restart, recipeOf(seen.Solver)))
		} else {
			end = r.emit(judge.step(iterateOf(seen), *seen.Move), 1)
		}
		return end == nil
	}
	answer := oracle.Solve(r.ctx, &e.Problem, oracle.Options{
		Tolerance:  r.tolerance,
		Starts:     selfDualStarts(r, e, exam.form != nil),
		Watch:      publish,
		ProveSteps: isSmall,
		Spread:     true,
	})
	if end != nil {
		return end
	}
	r.verified = true
	return outcomeOf(e, answer, r.tolerance)
}

// iterateOf takes the facts from the solver, which moves on.
func iterateOf(seen oracle.Step) selfDualIterate {
	tau, kappa := seen.Solver.Tau()
	return selfDualIterate{
		x:         seen.X,
		z:         seen.Z,
		tau:       tau,
		kappa:     kappa,
		mu:        seen.Solver.Mu(),
		residual:  seen.Solver.Residual(),
		gap:       seen.Gap,
		proved:    seen.Proved,
		symmetric: seen.Solver.Symmetric(),
		snapshot:  seen.Solver.Snapshot(),
	}
}

func recipeOf(solver *selfdual.Solver) facts.SelfDual {
	recipe := solver.Recipe()
	recipe.Terms = shown.Terms(solver.Barriers(), recipe.Equalities)
	return recipe
}

// selfDualStarts lists the starts to try, in their order.
func selfDualStarts(r *runner, e *embedding.Embedding, hasDenseForm bool) []selfdual.Start {
	scaled := oracle.Starts(&e.Problem)
	coldFirst := slices.Concat([]selfdual.Start{selfdual.Cold}, scaled)
	switch r.config.Value("start") {
	case "cold":
		return coldFirst
	case "scaled":
		return scaled
	}
	if start := r.problem.Start; r.problem.startError(start) == nil {
		if x, inside := r.model.Lifted(start); inside {
			return slices.Concat([]selfdual.Start{selfdual.From(e.Completed(x))}, scaled)
		}
	}
	if hasDenseForm && selfdual.WellScaled(&e.Problem) {
		return coldFirst
	}
	return scaled
}

// withDenseForm gives an examiner the form of the book's methods, if that has the same rows
// as the embedding. Iterates that are feasible then have a Dikin ellipsoid and a path.
func withDenseForm(r *runner, exam examiner, e *embedding.Embedding) examiner {
	flat := plane.New(r.model)
	x, consistent := flat.Project(make([]float64, r.model.Dim()))
	if !consistent {
		return exam
	}
	f, obstacle := dense.Reduce(r.ctx, flat, x, r.model.Pieces(model.Cones), r.model.Objective)
	if obstacle != dense.NoObstacle || f.A == nil || len(f.B) != len(e.B)-e.Equalities {
		return exam
	}
	exam.form = f
	witness := r.witness
	return exam.knowing(func() *reference.Solution {
		feasible := e.Feasibility(f.Context)
		if feasible.Status != oracle.Optimal {
			return &reference.Solution{}
		}
		inside := *f
		inside.Interior = f.Nearest(feasible.X)
		return reference.Confirmed(&inside, witness)
	})
}
