package oracle

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/linalg"
)

// proof is a pair with the verifier's report on it. The zero value is no pair.
type proof struct {
	verify.Pair
	verify.Report
}

// proveNearby looks for a feasible pair near the iterate. Where one correction would
// leave the cones, a few steps towards feasibility come first.
func (a *attempt) proveNearby() proof {
	// Each restoring step takes a factorisation, and as a rule removes most of the residuals.
	const restorations = 4
	for at := range a.solver.Restoring(restorations) {
		if p := a.prove(at); p.Proved {
			return p
		}
	}
	return a.proveOnFace()
}

// proveOnFace serves where the primal or the dual set has no interior, so that no
// iterate is ever feasible. It makes the small slacks and prices zero, and moves the rest.
func (a *attempt) proveOnFace() proof {
	at, units := a.solver.Iterate(), a.solver.Units()
	at.X = a.feasibleNear(at, units)
	if at.X == nil {
		return proof{}
	}
	if p := a.prove(at); p.Proved {
		return p
	}
	slope := a.problem.DualResiduals(at.X, nil)
	k := kernel{ctx: a.ctx, m: *a.columns(), target: linalg.Scaled(-1, slope), mend: a.pruneZ}
	for z := range k.near(at.Z, units.Z) {
		pair := verify.Pair{X: at.X, W: at.X, Z: z}
		if report, proved := a.verifier.Prove(pair); proved {
			return proof{pair, report}
		}
	}
	return proof{}
}

// feasibleNear returns a feasible point near the iterate, or nil.
func (a *attempt) feasibleNear(at, units selfdual.Iterate) []float64 {
	if a.verifier.Feasible(at.X) {
		return at.X
	}
	k := slackKernel(a.ctx, a.problem)
	k.target = a.problem.B
	for x := range k.pointsNear(at, units) {
		if a.verifier.Feasible(x) {
			return x
		}
	}
	return nil
}

// prove removes the residuals of the solver's iterate, and asks the verifier. A point
// that is feasible already stays as it is.
func (a *attempt) prove(at selfdual.Iterate) proof {
	// The later rounds remove what snapping and rounding leave after the first.
	const rounds = 3
	p, units := a.problem, a.solver.Units()
	pair := verify.Pair{X: slices.Clone(at.X), W: slices.Clone(at.X), Z: slices.Clone(at.Z)}
	if !a.hasObjective() {
		clear(pair.Z)
	}
	for round := range rounds {
		rz := make([]float64, len(p.B))
		isFeasible := a.verifier.Feasible(pair.X)
		if !isFeasible && round == 0 {
			floats.SubTo(rz, at.S, p.Slacks(pair.X))
		} else if !isFeasible {
			a.fillViolations(rz, pair.X)
		}
		change, possible := a.solver.Correction(p.DualResiduals(pair.W, pair.Z), rz)
		if !possible {
			break
		}
		if !isFeasible {
			addAndSnap(pair.X, change.X, at.X, units.X)
			a.pruneX(pair.X)
		}
		if a.hasObjective() {
			addAndSnap(pair.W, change.X, at.X, units.X)
			addAndSnap(pair.Z, change.Z, at.Z, units.Z)
			a.pruneZ(pair.Z)
		}
		if report, proved := a.verifier.Prove(pair); proved {
			return proof{pair, report}
		}
	}
	return proof{}
}

// fillViolations sets rz to what x misses the linear rows by.
func (a *attempt) fillViolations(rz, x []float64) {
	for i, slack := range a.problem.Slacks(x)[:a.problem.LinearRows()] {
		if i < a.problem.Equalities || slack < 0 {
			rz[i] = -slack
		}
	}
}

// addAndSnap adds a change to v. An entry that all but vanishes, beside its value in
// the iterate or its unit, is meant to be zero, and must be so exactly.
func addAndSnap(v, change, iterate, unit []float64) {
	// An entry vanishes if it keeps only a millionth of itself, and noise is far below the rounding of a unit.
	const vanished, noise = 1e-6, 1e-20
	for i := range v {
		v[i] += change[i]
		if math.Abs(v[i]) <= vanished*math.Abs(iterate[i])+noise*unit[i] {
			v[i] = 0
		}
	}
}
