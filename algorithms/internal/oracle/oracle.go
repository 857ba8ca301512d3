// Package oracle answers a conic problem, or says that it cannot. It runs the
// self-dual solver and puts what that finds before the verifier. When the verifier
// refuses, it starts again about the best iterate, or in other units. None of it
// is in the book.
package oracle

import (
	"context"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
)

// Status says what an Answer shows.
type Status int

// Only what the verifier accepts gets a status other than Undecided.
const (
	Undecided Status = iota
	Optimal
	Infeasible
	Unbounded
)

// Finding is something that was tested for and found in an undecided problem.
type Finding int

// The findings.
const (
	Nothing Finding = iota
	// NoInterior: the search for a point inside the curved cones failed.
	NoInterior
	// RayWithoutPoint: the objective improves without limit if any point is feasible.
	RayWithoutPoint
	// TooDense: the factors of the Newton system would not fit in memory.
	TooDense
)

// Answer is the end of a search.
type Answer struct {
	Status  Status
	Finding Finding
	// X is the best point, or a feasible one of an unbounded problem. Z is its dual
	// point, or the proof that a problem is infeasible.
	X, Z []float64
	verify.Report
	// Chain proves a problem unbounded; see [verify.Verifier.Unbounded].
	Chain [][]float64
	// Receding reports that the iterates still grew as the gap closed. For an optimum
	// of a problem that is not large, they did so along a direction of recession.
	Receding bool
	// Spread is set for an optimum, if the options ask for it.
	Spread *Spread
	// Steps counts the steps of all attempts.
	Steps int32

	// growth holds the entries of X that were still growing.
	growth []float64
}

// Options steer a search.
type Options struct {
	// Tolerance is the gap to reach, relative to the objective where that is large.
	Tolerance float64
	// Starts are tried in turn. Nil leaves the choice to [Starts].
	Starts []selfdual.Start
	// Watch, if not nil, sees each iterate, and ends the search by returning false.
	Watch func(Step) bool
	// ProveSteps has every feasible iterate's gap proved, and Spread asks how well
	// the optimum is determined.
	ProveSteps, Spread bool
}

// Step is one iterate, as a watcher sees it.
type Step struct {
	// Move led here. It is nil at the start of an attempt.
	Move *selfdual.Move
	// Solver is at the iterate, and must not be kept.
	Solver *selfdual.Solver
	// Restart says how the attempt began, and Z is set only with ProveSteps.
	Restart Restart
	X, Z    []float64
	// Gap bounds the error of X if Proved, and is the solver's own estimate if not.
	Gap    float64
	Proved bool
}

// Restart says how an attempt began.
type Restart int

// The ways to begin.
const (
	First     Restart = iota
	Zoomed            // about the best iterate of the attempt before
	Elsewhere         // from another start
)

// small is the count of variables and rows up to which a problem is so quickly solved
// that it is tried until there is a proof.
const small = 400

func isSmall(p *conic.Problem) bool { return len(p.B)+len(p.C) <= small }

// Starts returns the starts that rescale the data, the likelier one first.
func Starts(p *conic.Problem) []selfdual.Start {
	if isSmall(p) || selfdual.BadlyScaled(p) {
		return []selfdual.Start{selfdual.Balanced, selfdual.Equilibrated}
	}
	return []selfdual.Start{selfdual.Equilibrated, selfdual.Balanced}
}

// Solve searches for an answer.
func Solve(ctx context.Context, p *conic.Problem, options Options) Answer {
	if options.Starts == nil {
		options.Starts = Starts(p)
	}
	s := newSearch(ctx, p, options)
	restart := First
	for _, start := range options.Starts {
		next := s.pursue(start, restart)
		if next == finish {
			break
		}
		restart = Elsewhere
	}
	answer := s.conclude()
	answer.Steps = s.steps
	return answer
}

// Feasibility solves with the objective left out, which ends near the middle of the
// feasible set.
func Feasibility(ctx context.Context, p *conic.Problem) Answer {
	return Solve(ctx, p.WithoutObjective(), Options{Tolerance: feasible})
}
