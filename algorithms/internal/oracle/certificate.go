package oracle

import (
	"context"
	"iter"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
)

// checkCertificates ends the search if the iterate can be made into a proof that
// there is no optimum.
func (a *attempt) checkCertificates(progress selfdual.Progress) {
	if progress.Infeasibility <= progress.Unboundedness {
		for z := range contradictions(a.ctx, a.problem, a.solver) {
			if a.verifier.Infeasible(z) {
				a.final = &Answer{Status: Infeasible, Z: z}
				return
			}
		}
		return
	}
	for d := range directions(a.ctx, a.problem, a.solver) {
		if a.verifier.Improves(d) {
			a.concludeFrom([][]float64{d})
			return
		}
	}
}

// contradictions yields guesses at a z in the dual cone with Aᵀz = 0.
func contradictions(ctx context.Context, p *conic.Problem, solver *selfdual.Solver) iter.Seq[[]float64] {
	k := kernel{ctx: ctx, m: p.A.Transposed(len(p.C)), mend: p.OntoDualFace}
	return k.near(solver.Heading().Z, solver.Units().Z)
}

// directions yields guesses at a d with Pd = 0 and Ad + s = 0 for some s in the cone.
func directions(ctx context.Context, p *conic.Problem, solver *selfdual.Solver) iter.Seq[[]float64] {
	k := slackKernel(ctx, p)
	for i := range p.P.Rows() {
		k.m.AddRow(&p.P, i)
	}
	return k.pointsNear(solver.Heading(), solver.Units())
}

// concludeFrom ends the search on a chain of directions, which proves nothing about
// an empty set.
func (s *search) concludeFrom(chain [][]float64) {
	some := s.somePoint()
	switch {
	case some.Status == Infeasible:
		s.final = &some
	case some.Status == Optimal && s.verifier.Unbounded(some.X, chain):
		s.final = &Answer{Status: Unbounded, X: some.X, Chain: chain}
	default:
		s.final = &Answer{Finding: RayWithoutPoint}
	}
}

// canProbe reports whether the search for directions is quickly done.
func (s *search) canProbe() bool {
	// The search solves a problem of the same size for each link, so it is kept to these variables and rows.
	const largest = 5 * small
	return s.hasObjective() && len(s.problem.B)+len(s.problem.C) <= largest
}

// probe searches once for a chain of directions.
func (s *search) probe() {
	// Each link takes a solve, and loosens at least one constraint.
	const longestChain = 12
	if s.probed || !s.canProbe() {
		return
	}
	if s.isAccepted() && !s.best.Receding && !isSmall(s.problem) {
		return
	}
	s.probed = true
	var chain [][]float64
	for left := s.verifier; len(chain) < longestChain; {
		d := widestDirection(s.ctx, left)
		if d == nil {
			return
		}
		chain = append(chain, d)
		s.widest = chain[0]
		if s.final != nil {
			// The answer is known, and only the direction of its recession was wanted.
			return
		}
		if left.Improves(d) {
			s.concludeFrom(chain)
			return
		}
		if s.problem.Cones == nil {
			// On a polyhedron, an objective without a bound has a ray, so no chain is needed.
			return
		}
		left, _ = left.Beyond(d)
	}
}

// widestDirection returns a direction of recession that improves the objective or
// loosens a constraint, or nil. The iterates tend to one that loosens all it can.
func widestDirection(ctx context.Context, v *verify.Verifier) []float64 {
	// The solver reaches leastMu in far fewer steps, unless it is stuck.
	const mostSteps = 60
	p := v.Recession()
	solver, err := selfdual.Balanced(ctx, p)
	if err != nil {
		return nil
	}
	for range mostSteps {
		_, moved := solver.Step()
		if !moved || solver.Mu() < leastMu {
			break
		}
	}
	for d := range directions(ctx, p, solver) {
		if v.Improves(d) {
			return d
		}
		if !v.Recedes(d) {
			continue
		}
		if _, loosens := v.Beyond(d); loosens {
			return d
		}
	}
	return nil
}
