package algorithms

import (
	"context"
	"errors"
	"iter"

	"github.com/dikin/dikin/internal/math/lease"
)

// DefaultTolerance is the gap at which a run stops unless told otherwise.
const DefaultTolerance = 1e-6

// Run is one method on one problem.
type Run struct {
	Problem *Problem
	Config  Config
	// Tolerance is the gap to reach; zero means DefaultTolerance. Where float64
	// cannot resolve it, it is taken relative to the objective.
	Tolerance float64
	// Unchecked leaves out the checks, and the extra solves that they need.
	Unchecked bool

	outcome Outcome
}

// Steps computes the run afresh, one step at a time. There is always a step 0. A run or a
// problem that is malformed ends there as NotApplicable, with a Message that names the mistake.
// If the context ends first, the run soon ends as Cancelled. Its steps stay good.
func (r *Run) Steps(ctx context.Context) iter.Seq[*Step] {
	return func(yield func(*Step) bool) {
		if err := r.validate(); err != nil {
			r.outcome = Outcome{Status: NotApplicable, Message: err.Error()}
			yield(stepOfMalformed(r.Problem))
			return
		}
		lent, isManaged := ctx.(*lease.Lease)
		if !isManaged {
			lent = lease.New(ctx)
			defer lent.PassTo(context.Background())
		}
		r.outcome = newRunner(lent, r, yield).run()
	}
}

// Outcome says how the last iteration over Steps ended.
func (r *Run) Outcome() Outcome { return r.outcome }

// Solve runs to the end and keeps no step.
func (r *Run) Solve(ctx context.Context) Outcome {
	r.Steps(ctx)(func(*Step) bool { return true })
	return r.outcome
}

func (r *Run) validate() error {
	switch {
	case r.Problem == nil:
		return errors.New("the Run has no Problem")
	case r.Config.Method == nil || r.Config.declaration().run == nil:
		return errors.New("the Run's Config has no method; get one from ParseConfig or Methods")
	case !(r.Tolerance >= 0):
		return errors.New("the Run's Tolerance is negative or NaN")
	}
	if err := r.Problem.validate(); err != nil {
		return err
	}
	return r.Problem.tryFunctions()
}

// stepOfMalformed is the step 0 of a problem that cannot be evaluated, and may be nil.
func stepOfMalformed(p *Problem) *Step {
	var x []float64
	if p != nil {
		x = make([]float64, len(p.Variables))
	}
	return onlyStep(x)
}
