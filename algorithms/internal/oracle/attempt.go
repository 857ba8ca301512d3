package oracle

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/selfdual"
)

const (
	// mostSteps is a last resort. Patience ends an attempt long before.
	mostSteps = 500
	// finest is the least gap worth asking for, relative to the objective.
	finest = 1e-12
	// promising is the residual at which a certificate is worth checking, and
	// faintCertificate the one beyond which an iterate is not even nearly one.
	promising, faintCertificate = 1e-7, 1e-3
	// A check takes several factorisations, so it is repeated only when the residual has
	// fallen by residualGain, or τ by tauGain. That takes a step or two.
	residualGain, tauGain = 100, 1e4
)

// attempt is one run of the solver from one start.
type attempt struct {
	*search
	solver  *selfdual.Solver
	restart Restart

	patience patience
	// seen describes each iterate so far.
	seen   []sighting
	marked mark
	// checked is the progress at which a certificate was last put to the verifier.
	checked selfdual.Progress
	// proofs counts the tries for a proof, and enough reports that more steps would
	// gain nothing.
	proofs int
	enough bool
}

// mark describes the iterate that came nearest to the tolerances, which the solver remembers.
type mark struct {
	// merit is the factor by which it misses them, and gap is relative.
	merit, gap float64
	sightings  int
}

func newAttempt(s *search, solver *selfdual.Solver, restart Restart) *attempt {
	inf := math.Inf(1)
	return &attempt{
		search:   s,
		solver:   solver,
		restart:  restart,
		patience: newPatience(solver),
		marked:   mark{merit: inf, gap: inf},
		checked:  selfdual.Progress{Tau: inf, Infeasibility: inf, Unboundedness: inf},
	}
}

// attempt steps until there is an answer or no more progress. It leaves the solver
// at the iterate from which it is best to go on.
func (s *search) attempt(solver *selfdual.Solver, restart Restart) {
	a := newAttempt(s, solver, restart)
	a.observe(nil)
	for len(a.seen) <= mostSteps && !a.patience.exhausted() && !a.enough && !a.isOver() {
		move, moved := solver.Step()
		if !moved {
			break
		}
		s.steps++
		a.observe(&move)
	}
	if !a.enough && !a.isOver() {
		a.salvage()
	}
}

// observe shows the iterate to the watcher, and checks whatever it seems to prove.
func (a *attempt) observe(move *selfdual.Move) {
	progress := a.solver.Progress()
	step, proof := a.describe(move, progress)
	seen := sighting{gap: progress.Gap, size: progress.Size}
	if a.canProbe() {
		seen.x = step.X
	}
	a.seen = append(a.seen, seen)
	if a.Watch != nil {
		wantsMore := a.Watch(step)
		a.stopped = !wantsMore
	}
	if a.stopped || move == nil {
		return
	}
	objective := a.verifier.Objective(step.X)
	a.track(progress, objective)
	isFineEnough := proof.Gap <= max(a.Tolerance, finest*math.Abs(objective)) || isAtFloor(proof.Report)
	if proof.Proved && isFineEnough {
		a.offer(proof)
	} else if !proof.Proved && a.seemsOptimal(progress, objective) {
		a.examine()
	}
	if !a.isOver() && a.seemsToHaveNoOptimum(progress) {
		a.checked = progress
		a.checkCertificates(progress)
	}
}

// describe returns the iterate for the watcher, with the proof of its gap if one is
// asked for and found.
func (a *attempt) describe(move *selfdual.Move, progress selfdual.Progress) (Step, proof) {
	step := Step{Move: move, Solver: a.solver, Restart: a.restart, X: a.solver.X(), Gap: progress.Gap}
	if !a.ProveSteps {
		return step, proof{}
	}
	step.Z = a.solver.Z()
	if !a.verifier.Feasible(step.X) {
		return step, proof{}
	}
	p := a.prove(a.solver.Iterate())
	if p.Proved {
		step.Gap, step.Proved, step.Z = p.Gap, true, p.Z
	}
	return step, p
}

// track marks the iterate if it is the best so far, and counts the step against patience.
func (a *attempt) track(progress selfdual.Progress, objective float64) {
	gap := progress.Gap / (1 + math.Abs(objective))
	merit := max(gap/a.Tolerance, progress.Residual/feasible)
	couldSettle := a.isNearlyGood(a.best) || a.marked.gap <= coarsest
	a.patience.note(a.solver.Mu(), merit, progress.Certificate(), couldSettle)
	if merit < a.marked.merit {
		a.marked = mark{merit, gap, len(a.seen)}
		a.solver.Mark()
	}
}

// seemsOptimal reports whether the solver believes that it has arrived. Without an
// objective the gap has no units, and it is enough that κ vanishes beside τ.
func (a *attempt) seemsOptimal(progress selfdual.Progress, objective float64) bool {
	if !(progress.Residual <= feasible) {
		return false
	}
	if !a.hasObjective() {
		tau, kappa := a.solver.Tau()
		return kappa <= feasible*tau
	}
	return progress.Gap <= a.goal(objective)
}

// seemsToHaveNoOptimum reports whether the iterate is a much better certificate than
// when it was last checked. Its residual can stall while τ goes on falling.
func (a *attempt) seemsToHaveNoOptimum(progress selfdual.Progress) bool {
	residual := progress.Certificate()
	if residual <= min(promising, a.checked.Certificate()/residualGain) {
		return true
	}
	return residual <= faintCertificate && progress.Tau <= min(promising, a.checked.Tau/tauGain)
}

// salvage makes the most of an attempt that has come to a halt.
func (a *attempt) salvage() {
	// Beyond this relative gap an iterate is no approximation to anything.
	const roughGap = 1e-2
	progress := a.solver.Progress()
	if progress.Certificate() <= faintCertificate {
		a.checkCertificates(progress)
	}
	if !a.isOver() && a.marked.gap <= roughGap && a.patience.certificate > promising {
		a.solver.Rewind()
		a.seen = a.seen[:a.marked.sightings]
		a.examine()
	}
}
