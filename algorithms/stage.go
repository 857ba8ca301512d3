package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
)

// Stage is what consecutive steps of one kind have in common.
type Stage struct {
	// Phase is "set-up", "start", "shape", "preliminary", "main", "restart", or a stage
	// of Newton's method.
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

	theta float64
	// ignoresObjective is set with an Aim.
	ignoresObjective bool
	// form is the one that the steps' iterates belong to. It and landmarks may be nil.
	form      *dense.Form
	landmarks func() facts.Landmarks
	// recipe and setting are for working the steps out again.
	recipe  facts.Recipe
	setting facts.Setting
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

// Recall fills in the stage's phase, its ϑ, its loop and the way to its landmarks. It is
// for dikin's own screens.
func (s *Stage) Recall(into *facts.Stage) {
	*into = facts.Stage{Phase: s.phase(), Theta: s.theta, Landmarks: s.landmarks, Recipe: s.recipe, Setting: s.setting}
	if s.landmarks == nil {
		into.Landmarks = func() facts.Landmarks { return facts.Landmarks{} }
	}
}

func (s *Stage) phase() facts.Phase { return facts.Phase(s.Phase) }

// stageOn begins a phase on a form, noting what the set-up did to it.
func stageOn(f *dense.Form, phase facts.Phase, theorem string) *Stage {
	stage := &Stage{Phase: string(phase), Theorem: theorem, form: f, setting: shown.Of(f).Setting()}
	stage.setTheta(f.Theta)
	if f.Standing != barriers.Proved {
		stage.assume(true, "a barrier: its constants are "+f.Standing.String())
	}
	if f.Ball != nil {
		stage.assume(true, message.With("a bounded set: a ball of radius %s was added", f.Ball.Radius))
	}
	return stage
}

// setTheta makes ϑ the stage's first constant, and so far its only one.
func (s *Stage) setTheta(theta float64) {
	s.theta = theta
	s.Constants = []Constant{{"ϑ", theta}}
}

// aimAt says what the method seeks in place of the optimum.
func (s *Stage) aimAt(aim string) { s.Aim, s.ignoresObjective = aim, true }

// assume adds a hypothesis on the method's settings.
func (s *Stage) assume(met bool, text string) {
	s.Hypotheses = append(s.Hypotheses, Hypothesis{text, met})
	s.Outside = s.Outside || !met
}

// addConstants adds to those that the stage shows.
func (s *Stage) addConstants(constants ...Constant) { s.Constants = append(s.Constants, constants...) }

// as returns a copy of the stage for a step that comes before it.
func (s *Stage) as(phase facts.Phase) *Stage {
	earlier := *s
	earlier.Phase, earlier.Guaranteed = string(phase), Number{}
	return &earlier
}
