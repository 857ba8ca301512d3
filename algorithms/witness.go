package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/oracle"
)

// A witness solves the user's problem apart from the method and its set-up, the
// first time it is asked.
type witness func() *oracle.Answer

// witnessTolerance is the gap that a witness aims for, well below any run's.
const witnessTolerance = 1e-10

// witness returns the run's witness. It decides nothing about a problem that is not
// made of cones.
func (r *runner) witness() witness {
	if r.sworn != nil {
		return r.sworn
	}
	problem, ctx := r.Problem, r.ctx
	r.sworn = sync.OnceValue(func() *oracle.Answer {
		if !problem.isConic() || problem.Operator != nil || problem.Objective.Nonconvex != nil {
			return &oracle.Answer{}
		}
		answer := oracle.Solve(ctx, &embed(problem).Problem, oracle.Options{Tolerance: witnessTolerance, Spread: true})
		return &answer
	})
	return r.sworn
}

// excessOver returns how much worse the objective is at x than at the witness's point.
func (p *Problem) excessOver(answer *oracle.Answer, x []float64) float64 {
	o := p.Objective
	return o.inUserSense(o.At(x) - o.At(answer.X[:len(x)]))
}

// checkAgainstWitness checks a step's gap.
func (r *runner) checkAgainstWitness(step *Step) {
	if r.Unchecked {
		return
	}
	answer := r.witness()()
	if answer.Status != oracle.Optimal {
		return
	}
	if excess := r.Problem.excessOver(answer, step.X); !math.IsNaN(excess) {
		step.ledger(0).within(answer.Gap).check(claimHonestGap, excess, step.Gap.Float())
	}
}
