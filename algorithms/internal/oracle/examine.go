package oracle

import "github.com/dikin/dikin/algorithms/internal/verify"

// mostProofs is how often an attempt tries for a proof once it has an estimate.
const mostProofs = 3

// examine puts the iterate before the verifier, as it is and then polished.
func (a *attempt) examine() {
	at := a.solver.Iterate()
	estimate := proof{
		Pair:   verify.Pair{X: at.X, W: at.X, Z: at.Z},
		Report: a.verifier.Estimate(at.X, at.S, at.Z),
	}
	meetsGoal := a.meetsGoal(estimate.Report)
	if a.worthProving(meetsGoal) {
		a.proofs++
		a.offer(a.proveNearby())
	}
	if a.final == nil {
		a.offer(estimate)
		// An estimate will do unless a proof is cheap, or is all that was asked for.
		insists := (isSmall(a.problem) || !a.hasObjective()) && a.proofs < mostProofs
		a.enough = a.enough || meetsGoal && !insists
	}
}

// worthProving weighs the chance of a proof against its cost.
func (a *attempt) worthProving(meetsGoal bool) bool {
	// A proof takes as long as several steps, and this much work takes milliseconds.
	const quick = 3e5
	if isSmall(a.problem) {
		return true
	}
	if !a.hasObjective() {
		return meetsGoal || a.proofs < mostProofs
	}
	return meetsGoal && a.solver.Work() <= quick
}

// offer keeps a pair if it is the best so far. The solver must be at its iterate.
func (a *attempt) offer(p proof) {
	if p.X == nil {
		return
	}
	answer := Answer{X: p.X, Z: p.Z, Report: p.Report}
	answer.Receding, answer.growth = a.recession()
	if answer.Receding && !p.Proved {
		// The optimal pair may be far larger than this one.
		// With this factor the gap covers an error that falls as slowly as x^(−0.1).
		const caution = 10
		answer.Gap += caution * answer.Drift
	}
	conclusive := p.Proved && a.meetsGoal(p.Report)
	if !conclusive && !a.beats(answer.Report) {
		return
	}
	if a.Spread && a.isNearlyGood(answer) {
		answer.Spread = a.spread(p.Pair)
	}
	a.best = answer
	a.enough = a.enough || p.Proved && isAtFloor(p.Report)
	if conclusive {
		answer.Status = Optimal
		a.final = &answer
	}
}
