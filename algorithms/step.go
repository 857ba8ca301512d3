package algorithms

import (
	"github.com/dikin/dikin/internal/run/scene"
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

	// u is the iterate in the coordinates of Stage.form.
	u        []float64
	describe func(*scenery, *local)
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

// Stage is what consecutive steps of one kind have in common.
type Stage struct {
	// Phase is "set-up", "start", "preliminary", "main", or a stage of Newton's method.
	Phase string
	// Theorem is the id of the result that governs these steps.
	Theorem    string
	Hypotheses []Hypothesis
	// Aim, if not empty, is what the method seeks in place of the optimum.
	Aim string
	// Constants are the method's parameters as it uses them, and Thresholds
	// the levels that the decrement is held to.
	Constants, Thresholds []Constant
	// Guaranteed is how many steps of this phase the theorem allows at most.
	Guaranteed Number
	// Outside reports that the settings are outside the theorem's range.
	Outside bool

	setUp bool
	form  *form
	// survey finds the landmarks where there is no form to ask.
	survey func() *scene.Landmarks
}

// Hypothesis is one condition of a theorem, with the run's numbers in it.
type Hypothesis struct {
	Text string
	Met  bool
}

// Constant is a named number.
type Constant struct {
	Symbol string
	Value  float64
}

// assume adds a hypothesis on the method's settings.
func (s *Stage) assume(met bool, text string) {
	s.Hypotheses = append(s.Hypotheses, Hypothesis{text, met})
	s.Outside = s.Outside || !met
}

// Locate is for dikin's own screens. The first call solves the problem, so it can be slow.
func (s *Stage) Locate(into *scene.Landmarks) {
	if s.survey != nil {
		*into = *s.survey()
	} else if s.form != nil {
		*into = s.form.reference().Landmarks
	}
}
