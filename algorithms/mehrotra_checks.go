package algorithms

import (
	"context"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/internal/math/facts"
)

var (
	claimResidualShrinks = claim("mehrotra", "|residual ratio − (1 − α(1−σ))| ≤ rounding").derived()
	claimMuShrinks       = claim("mehrotra", "|μ ratio − (1 − α(1−σ))| ≤ rounding").derived()
)

// selfDualIterate holds the facts of an iterate of the self-dual solver.
type selfDualIterate struct {
	// z is nil for a large problem.
	x, z                     []float64
	tau, kappa, mu, residual float64
	// gap bounds the error of x if proved is set, and is an estimate if not.
	gap    float64
	proved bool
	// symmetric reports that every cone is its own dual.
	symmetric bool
	// snapshot is the solver's own iterate, from which its next step can be worked out.
	snapshot *selfdual.Snapshot
}

// mehrotraJudge checks the two identities of a predictor-corrector step. Its examiner has
// a form only for a small problem.
type mehrotraJudge struct {
	examiner
	ctx       context.Context
	embedding *embedding.Embedding
	witness   embedding.Witness
	// stage is that of the present attempt.
	stage *Stage
	last  selfDualIterate
}

func newMehrotraJudge(
	ctx context.Context, exam examiner, e *embedding.Embedding, witness embedding.Witness,
) *mehrotraJudge {
	return &mehrotraJudge{examiner: exam, ctx: ctx, embedding: e, witness: witness}
}

// attempt records an iterate at which the solver begins.
func (j *mehrotraJudge) attempt(now selfDualIterate, how oracle.Restart, recipe facts.SelfDual) *Step {
	j.stage = &Stage{Phase: string(facts.Restart), Theorem: "mehrotra", form: j.form, landmarks: j.findLandmarks}
	source := j.embedding.Source
	j.stage.recipe, j.stage.setting = recipe, facts.Setting{
		Maximize:    source.Objective.Maximize,
		Quadratic:   j.embedding.P.Rows() > 0,
		Shifted:     j.embedding.Offset != 0,
		Variables:   source.Variables,
		Auxiliaries: len(j.embedding.C) - len(source.Variables),
	}
	if !now.symmetric {
		j.stage.Theorem = "nonsymmetric"
	}
	step := j.record(now)
	switch how {
	case oracle.First:
		j.stage.Phase = string(facts.Main)
		step.Stage = j.stage.as(facts.Start)
		step.move = facts.SelfDualStart{Attempt: facts.FirstAttempt}
	case oracle.Zoomed:
		step.move = facts.SelfDualStart{Attempt: facts.ZoomedAttempt}
	case oracle.Elsewhere:
		step.move = facts.SelfDualStart{Attempt: facts.RescaledAttempt}
	}
	j.last = now
	return step
}

func (j *mehrotraJudge) findLandmarks() facts.Landmarks {
	if j.form != nil && j.reference().Optimum != nil {
		return j.landmarks()
	}
	if answer := j.witness(); answer.Status == oracle.Optimal && !answer.Receding {
		return facts.Landmarks{Optimum: j.variables(answer.X)}
	}
	return facts.Landmarks{}
}

// step judges the move that has led to an iterate.
func (j *mehrotraJudge) step(now selfDualIterate, move selfdual.Move) *Step {
	step := j.record(now)
	step.Length = some(move.Alpha)
	ctx, began := j.ctx, j.last.snapshot
	step.move = facts.SelfDualStep{
		From:       j.variables(j.last.x),
		Aim:        j.variables(move.Aim),
		Predicted:  move.Predicted,
		Sigma:      move.Sigma,
		Alpha:      move.Alpha,
		Tau:        now.tau,
		Kappa:      now.kappa,
		Correctors: move.Correctors,
		Centred:    move.Centred,
		Began:      began.Iterate,
		Work:       func() facts.SelfDualWork { return began.Work(ctx, move) },
	}

	promised := 1 - move.Alpha*(1-move.Sigma)
	isLinear := j.embedding.P.Rows() == 0
	if isLinear && now.symmetric && move.Correctors == 0 {
		step.ledger(move.GapError/j.last.mu).equal(claimMuShrinks, now.mu/j.last.mu, promised)
	}
	if before := j.last.residual; before > 0 {
		step.ledger(move.ResidualError/before).equal(claimResidualShrinks, now.residual/before, promised)
	}
	if now.proved && j.checked {
		j.checkGap(step)
	}
	j.last = now
	return step
}

// checkGap holds a step's gap against the witness.
func (j *mehrotraJudge) checkGap(step *Step) {
	answer := j.witness()
	if answer.Status != oracle.Optimal {
		return
	}
	if excess := j.embedding.Source.Excess(step.X, answer.X); !math.IsNaN(excess) {
		step.ledger(answer.Gap).check(claimHonestGap, excess, step.Gap.Float())
	}
}

// record gives an iterate its gap if that is proved, and an estimate if not.
func (j *mehrotraJudge) record(now selfDualIterate) *Step {
	source, x := j.embedding.Source, j.variables(now.x)
	step := &Step{Stage: j.stage, X: x, Objective: some(source.ObjectiveAt(x)), Potential: some(math.Log(now.mu))}
	if now.proved {
		step.Gap = some(source.Widened(now.gap, x))
	} else {
		step.GapEstimate = some(now.gap)
	}
	step.u = j.interiorCoordinates(now.x[:source.Dim()])
	if now.z != nil {
		step.dual = embedding.Dual{Embedding: j.embedding, Z: now.z}
	}
	return step
}

// variables returns the user's variables, which come first in x.
func (j *mehrotraJudge) variables(x []float64) []float64 {
	return slices.Clip(x[:len(j.embedding.Source.Variables)])
}

// interiorCoordinates returns nil unless there is a form, and x is strictly feasible.
func (j *mehrotraJudge) interiorCoordinates(x []float64) []float64 {
	// An equality counts as met if it is missed by only this share of its terms.
	const met = 1e-13
	if j.form == nil {
		return nil
	}
	for _, equality := range j.embedding.Source.Equalities {
		if math.Abs(equality.Row.At(x)) > met*equality.Row.Size(x) {
			return nil
		}
	}
	if u := j.form.Nearest(x); j.form.At(u) != nil {
		return u
	}
	return nil
}
