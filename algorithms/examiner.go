package algorithms

import (
	"math"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimTheta     = claim("def-2.3.1", "λ(F, x)² ≤ ϑ")
	claimHonestGap = claim("lemma-4.2.1", "error ≤ certified gap").hindsight()
	// Without a cone there is no dual point, and the bound is from later literature.
	claimHonestBound = claim("lemma-4.2.1", "error ≤ certified gap").hindsight().derived()
)

// examiner is all that a judge knows besides the facts of a step: the form, what the run
// asks for, and a separate accurate solve.
type examiner struct {
	form      *dense.Form
	tolerance float64
	// checked is false if the run wants no checks, so that costly ones can be left out.
	checked bool
	opening facts.Opening

	// Both of these solve the problem when they are first called. Only an objective that
	// is convex has a reference.
	reference func() *reference.Solution
	landmarks func() facts.Landmarks
}

// knowing returns the examiner with a way to solve its form.
func (e examiner) knowing(solve func() *reference.Solution) examiner {
	solved := sync.OnceValue(solve)
	e.reference = solved
	e.landmarks = func() facts.Landmarks { return solved().Landmarks }
	return e
}

// solution returns the accurate solution, or nil if there is none or the run is not checked.
func (e examiner) solution() *reference.Solution {
	if !e.checked || e.reference().Optimum == nil {
		return nil
	}
	return e.reference()
}

// centre returns the minimiser of the barrier, or nil if there is none or the run is not checked.
func (e examiner) centre() *dense.Point {
	if !e.checked {
		return nil
	}
	return e.reference().Centre
}

// newStage begins a phase on the examiner's form.
func (e examiner) newStage(phase facts.Phase, theorem string) *Stage {
	stage := stageOn(e.form, phase, theorem)
	stage.landmarks = e.landmarks
	return stage
}

// stepsToTolerance is how many steps bring a bound down to the tolerance, if each lowers
// its logarithm by the rate.
func (e examiner) stepsToTolerance(bound, rate float64) float64 {
	return math.Ceil(math.Log(bound/e.tolerance) / rate)
}

// roundsToTolerance is the same for the bound c/t, where t rises by the factor κ each round.
func (e examiner) roundsToTolerance(c, t, kappa float64) float64 {
	return math.Ceil(math.Log(c/e.tolerance/t) / math.Log(kappa))
}

// checkError checks a bound on f(u) − f*.
func (e examiner) checkError(l ledger, c *Claim, p *dense.Point, bound float64) {
	if known := e.solution(); known != nil && linalg.Finite(bound) {
		l.within(known.Gap+p.ObjectiveNoise()).check(c, known.Error(p.U)+known.Excess, bound)
	}
}

// certify gives a step its gap, if that is finite, and checks it.
func (e examiner) certify(step *Step, p *dense.Point, gap float64) {
	step.Gap = some(gap + e.form.Resolution)
	honest := claimHonestGap
	if e.form.Cone == nil {
		honest = claimHonestBound
	}
	e.checkError(step.ledger(0), honest, p, step.Gap.Float())
}

// checkTheta checks what makes a function a ϑ-self-concordant barrier.
func checkTheta(step *Step, p *dense.Point) {
	distance, theta := p.CentreDistance(), p.Form.Theta
	step.ledger(2*theta*p.Noise).check(claimTheta, distance*distance, theta)
}

// newtonMove holds the facts of a step along Newton's direction.
type newtonMove struct {
	from, to *dense.Point
	// newton is the full step at from, of which the share length was taken.
	newton dense.Newton
	length float64
	// t is the weight in the function that the step is for.
	t float64
}

// recordAt begins the record of any point, which is given in the user's variables.
func recordAt(stage *Stage, f *dense.Form, x []float64) *Step {
	return &Step{Stage: stage, X: x, Objective: some(f.Problem().ObjectiveAt(x))}
}

// recordOf begins the record of an interior iterate.
func recordOf(stage *Stage, p *dense.Point) *Step {
	step := recordAt(stage, p.Form, p.X())
	step.u = p.U
	return step
}

// recordMove begins the record of a Newton step that follows a change of t, and has left
// the Newton step after.
func recordMove(stage *Stage, m newtonMove, after dense.Newton) *Step {
	step := recordOf(stage, m.to)
	step.Before, step.Decrement = some(m.newton.Lambda), some(after.Lambda)
	step.T, step.Length = some(m.t), some(m.length)
	return step
}

// dualOnPath stands for the dual point that the Newton step of F_t gives at p.
func dualOnPath(p *dense.Point, t float64) dense.PathPair {
	return dense.PathPair{Form: p.Form, U: p.U, T: t}
}
