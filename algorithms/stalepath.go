package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// What the methods of chapter 8 share. Each follows two paths with a stale inverse Q in
// place of the Hessian's: one to the centre, and then the central path (§8.1).

const staleNeeds = "a bounded set of linear constraints, and a linear or quadratic objective"

var staleRivals = []string{"short-step", "rank-one", "multistep", "conjugate-gradient"}

// staleCentreShare is how near the centre the first leg ends, as a share of the second's λ̄.
// The rest of λ̄ is left for the first weight.
const staleCentreShare = 0.75

// staleDesign is what sets one method of chapter 8 apart.
type staleDesign struct {
	theorem    string
	hypotheses []Hypothesis
	// lambda is the λ̄ of the second leg, and the first keeps to the given share of it.
	lambda, firstShare float64
	// rho is the factor by which a stored weight may be off.
	rho float64
	// follow is the method's loop. It takes the steps of one leg, and returns where they end.
	follow func(r *runner, l leg, isOver legEnd) ([]float64, *Outcome)
	// describe gives that loop's constants on a leg.
	describe func(l leg, shared facts.Leg) facts.Recipe
}

// legEnd reports whether a leg is over, once a step has reached x with the weight t.
type legEnd func(x []float64, t float64) bool

// leg is one of the two paths.
type leg struct {
	// form has the objective φ of the path's t·φ + F.
	form *dense.Form
	// sign is −1 on the first leg, where t falls, and 1 on the second.
	sign        float64
	lambda, rho float64
	start       []float64
	firstT      float64

	exam  examiner
	stage *Stage
}

// setUpPolytope is the set-up of chapter 8.
func setUpPolytope(r *runner, linearOnly bool) (*dense.Point, examiner, *Outcome) {
	end := r.refuseUnlessConvex(model.Barriers)
	switch {
	case end != nil:
		return nil, examiner{}, end
	case linearOnly && !r.model.IsLinearProgram():
		return nil, examiner{}, refusal(message.NeedsLinearProgram(r.config.String()), barrierSolver)
	case !r.model.IsPolyhedral():
		return nil, examiner{}, refusal(message.NeedsQuadraticProgram(r.config.String()), barrierSolver)
	}
	return r.setUp(requirements{sets: model.Cones, noBall: message.StaleNeedsBounds})
}

// followBothLegs runs a method from the start w.
func (design staleDesign) followBothLegs(r *runner, exam examiner, w *dense.Point) *Outcome {
	x, end := design.walkToCentre(r, exam, w)
	if end != nil {
		return end
	}
	first := x.FirstWeight(design.lambda)
	if !linalg.Finite(first) {
		return r.atRest(x)
	}
	l := design.secondLeg(exam, x.U, first)
	isSolved := func(_ []float64, t float64) bool { return r.hasConverged(l.errorBound(t)) }
	if _, end := design.follow(r, l, isSolved); end != nil {
		return end
	}
	return r.optimal()
}

// walkToCentre follows the first leg, unless the start is near the centre already.
func (design staleDesign) walkToCentre(r *runner, exam examiner, w *dense.Point) (*dense.Point, *Outcome) {
	goal := staleCentreShare * design.lambda
	l := design.firstLeg(exam, w)
	if end := r.publish(judgePathStart(exam, l.stage, w, goal)); end != nil {
		return nil, end
	}
	if w.CentreDistance() <= goal {
		return w, nil
	}
	isNearCentre := func(x []float64, _ float64) bool {
		p := w.Form.At(x)
		return p != nil && p.CentreDistance() <= goal
	}
	x, end := design.follow(r, l, isNearCentre)
	if end != nil {
		return nil, end
	}
	centre := w.Form.At(x)
	if centre == nil {
		return nil, r.exhausted()
	}
	return centre, nil
}

// firstLeg is the path of −t·F′(w)ᵀx + F, which passes through w at t = 1.
func (design staleDesign) firstLeg(exam examiner, w *dense.Point) leg {
	tilted := tiltedAt(w)
	tilted.Offset = 0
	l := leg{form: tilted, sign: -1, lambda: design.lambda * design.firstShare, start: w.U, firstT: 1}
	return design.staged(l, exam, facts.Preliminary)
}

// secondLeg is the central path, from a point that is near it at the weight t.
func (design staleDesign) secondLeg(exam examiner, start []float64, t float64) leg {
	l := leg{form: exam.form, sign: 1, lambda: design.lambda, start: start, firstT: t}
	return design.staged(l, exam, facts.Main)
}

func (design staleDesign) staged(l leg, exam examiner, phase facts.Phase) leg {
	l.rho, l.exam = design.rho, exam
	l.stage = exam.newStage(phase, design.theorem)
	for _, h := range design.hypotheses {
		l.stage.assume(h.Met, h.Text)
	}
	l.stage.addConstants(Constant{"ρ", l.rho})
	l.stage.Thresholds = []Constant{{"λ̄", l.lambda}}
	shared := facts.Leg{Rho: l.rho, Lambda: l.lambda}
	if !l.isMain() {
		shared.Pull, shared.Goal = shown.Of(l.form).Gradient(l.form.C), staleCentreShare*design.lambda
	}
	l.stage.recipe = design.describe(l, shared)
	return l
}

func (l leg) isMain() bool { return l.sign > 0 }

// errorBound is what the theorem promises on the second leg at the weight t.
func (l leg) errorBound(t float64) float64 {
	return estimate.ErrorTimesWeight(l.lambda, l.form.Theta) / t
}

// shortFactor is the κ of a short step that leaves room from after to lambda.
func (l leg) shortFactor(lambda, after float64) float64 {
	return math.Exp(l.sign * estimate.PathRate(lambda, after, l.form.Theta))
}

// pathOf returns a leg's path, on which the work is counted as the run's.
func (r *runner) pathOf(l leg) stale.Path { return stale.Path{Form: l.form, Spent: &r.spent} }

// staleMove holds the facts that every step of chapter 8 has.
type staleMove struct {
	from, to []float64
	t        float64
	// inverse is Q as the step has left it.
	inverse stale.Inverse
	// spent is the run's work so far.
	spent cost.Tally
}

// staysIn reports whether the step has ended inside a form's set.
func (m staleMove) staysIn(f *dense.Form) bool {
	return slices.Min(f.Slack(m.to)) > 0 && linalg.Finite(m.to...)
}

// emitStale counts and publishes a step of a leg, or ends the run if the step is of no use.
func (r *runner) emitStale(l leg, m staleMove, record staleRecord) *Outcome {
	r.countStep(l.stage)
	inside := m.staysIn(l.form)
	switch {
	case !inside && l.stage.Outside:
		return r.leave(record.step, message.StaleStepLeft)
	case !inside, record.blurred, m.inverse.Singular, max(m.t, 1/m.t) > heaviestWeight:
		return r.exhausted()
	}
	return r.publish(record.step)
}
