package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/facts"
)

// Step is the state of a run after one step; step 0 is the start. It and the
// slices in it must not be changed.
type Step struct {
	Index int
	Stage *Stage
	// X is the iterate in the user's variables, and Objective its value in the
	// user's sense.
	X         []float64
	Objective Number
	// Decrement is the Newton decrement at X of the function that the method
	// now minimises. Before is the one that the step started from, where the
	// function changed in between.
	Decrement, Before Number
	// T is the weight of the objective against the barrier.
	T Number
	// Length is the multiple of the search direction that was taken.
	Length Number
	// Gap is a certified bound on the distance of Objective from the optimal
	// value, and GapBound what the method's theorem promises for it.
	Gap, GapBound Number
	// GapEstimate stands in for a Gap that is not proved, as while the iterate is not feasible.
	GapEstimate Number
	// Potential is the function whose fall measures progress, and
	// PotentialBound what the theorem promises for it.
	Potential, PotentialBound Number
	Work                      Work
	Checks                    []Check
	// Inner holds the iterations that the step consists of, where a checked run
	// has any. Checks repeats the tightest of each of their claims.
	Inner []*Step

	// u is the iterate in the coordinates of Stage.form, if it is interior there.
	u []float64
	// move says what the step did, and dual is its dual point, or nil.
	move facts.Move
	dual dualPoint
}

// dualPoint is a step's dual point, in the form that its method works with.
type dualPoint interface {
	// Multipliers returns one number for each of the user's constraints, or nil.
	Multipliers() []float64
}

// Recall fills in what the step did, the barrier at its iterate and its multipliers. It is
// for dikin's own screens, and costs about as much as the step did.
func (s *Step) Recall(into *facts.Step) {
	*into = facts.Step{}
	if s.u != nil {
		here := s.expanded()
		if here == nil {
			return
		}
		into.Here = here.Site()
	}
	into.Move, into.Multipliers = s.move, s.multipliers()
}

// expanded returns the barrier's expansion at the iterate, or nil if it has none.
func (s *Step) expanded() *dense.Point {
	if s.u == nil {
		return nil
	}
	return s.Stage.form.At(s.u)
}

func (s *Step) multipliers() []float64 {
	if s.dual == nil {
		return nil
	}
	return s.dual.Multipliers()
}

// Work counts what a run has spent so far, leaving out whatever was computed
// only to check or draw it.
type Work struct {
	// Newton counts all steps, and SetUp those among them that came before the
	// method's main iteration.
	Newton, SetUp  int32
	Factorisations int32
	// Updates counts rank-one changes of an inverse, and Inner the inner iterations.
	Updates, Inner int32
	// Operations counts additions and multiplications by a model that is not in
	// the book. It is zero unless all constraints are linear.
	Operations float64
}
