// Package listing writes each method as a few lines of pseudo-code, and works a step out line by line.
package listing

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// Listing is the pseudo-code of the stage that a step belongs to.
type Listing struct {
	// Title names the stage, as in "Short steps along the path".
	Title string
	// Given defines the symbols that the lines use, a short phrase each, as in "minimize cᵀx where aᵢᵀx ≤ bᵢ".
	Given []string
	// Data holds the numbers behind Given, such as c, A and b. It is left out by Outline.
	Data  []Value
	Lines []Line
}

// Line is one line of pseudo-code, with what it did in one step.
type Line struct {
	// Code is at most about 32 cells wide, as in "solve H·d = −g". Depth indents the body of a branch or a loop.
	Code  string
	Depth int
	// Ran is false for a branch that this step did not take. At a start, no line has run.
	Ran bool
	// HoldsInner marks the one line during which the step's inner iterations (Step.Inner) happen.
	HoldsInner bool

	// The rest is filled in by Of, and left out by Outline. A line that has not run has no Values.
	Values []Value
	// X is the iterate, in the user's variables, once the line has run.
	X []float64
	// Scene is what the picture shows then: the target, the ellipsoid, the arrow (Direction, from X) and so on.
	// Its Sentence says in plain words what the line is for.
	Scene explain.Scene
}

// Outline returns a step's listing without numbers or scenes. It takes microseconds at any size.
func Outline(step *algorithms.Step) Listing { return write(nil, step, linesOnly).Listing }

// Of works a step out, given the one before it (nil for step 0). It costs about as much as the step did,
// keeps nothing, and may run on any goroutine.
func Of(before, step *algorithms.Step) Listing { return write(before, step, withTargets).Listing }

func write(before, step *algorithms.Step, wanted effort) *page {
	var stage facts.Stage
	step.Stage.Recall(&stage)
	p := newPage(before, step, stage, wanted)
	switch recipe := stage.Recipe.(type) {
	case facts.Relaxation:
		p.relaxation(recipe)
	case facts.NewtonSteps:
		p.newton(recipe)
	case facts.ExactCentre:
		p.exactCentre(recipe)
	case facts.TiltedPath:
		p.tiltedPath(recipe)
	case facts.ShortSteps:
		p.shortSteps(recipe)
	case facts.LongSteps:
		p.longSteps(recipe)
	case facts.FallingLevel:
		p.centers(recipe)
	case facts.Stretches:
		p.stretches(recipe)
	case facts.LeaveCentre:
		p.leaveCentre(recipe)
	case facts.Trajectories:
		p.trajectories()
	case facts.AffineScaling:
		p.affineScaling()
	case facts.Karmarkar:
		p.karmarkar(recipe)
	case facts.Projections:
		p.projective(recipe)
	case facts.PrimalDual:
		p.primalDual(recipe)
	case facts.FirstShape:
		p.firstShape(recipe)
	case facts.Reshaping:
		p.reshaping(recipe)
	case facts.RootSearch:
		p.rootSearch(recipe)
	case facts.PathOfRoots:
		p.pathOfRoots(recipe)
	case facts.RankOneSteps:
		p.rankOne(recipe)
	case facts.Descents:
		p.descents(recipe)
	case facts.Trials:
		p.trials(recipe)
	case facts.KrylovSteps:
		p.krylov(recipe)
	case facts.SelfDual:
		p.selfDual(recipe)
	default:
		p.Title = "No step was taken"
	}
	return p
}
