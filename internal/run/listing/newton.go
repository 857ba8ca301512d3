package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// Newton's method of chapter 2.

func (p *page) newton(recipe facts.NewtonSteps) {
	m := begin[facts.NewtonStep](p, "Newton's method")
	w := worked(p, m.Work)
	switch {
	case recipe.Typed:
		p.typedStep(w, recipe.Concordant)
	case recipe.T == 0:
		p.giveSet()
		p.centringStep(w)
	default:
		p.giveProblem()
		p.do("t stays as it is", "The method seeks the one point of the path that has this weight.").
			number("t", recipe.T).aims(w, explain.Weighted(recipe.T))
		p.pathStep(w)
	}
	p.given(endsAtTarget)
	switch recipe.Always {
	case facts.Full:
		p.fullStep(w)
		return
	case facts.Damped:
		p.dampedLength(m.Length)
	default:
		p.threeStages(m.Phase, m.Length, recipe.Threshold)
	}
	p.partStep(w, m.Length)
}

func (p *page) exactCentre(recipe facts.ExactCentre) {
	m := begin[facts.Centring](p, "Newton's method to the exact centre")
	w := worked(p, m.Work)
	p.giveSet()
	p.given(endsAtTarget)
	p.centringStep(w)
	p.threeStages(m.Phase, p.step.Length.Float(), recipe.Threshold)
	p.partStep(w, p.step.Length.Float())
}

// centringStep is newtonStep for F alone, whose target is the centre from the first line on.
func (p *page) centringStep(w facts.System) {
	p.opening = func(l line) { l.aims(w, explain.Weighted(0)) }
	p.newtonStep("", "", w)
}

// typedStep adds the lines up to the decrement for a function without constraints.
func (p *page) typedStep(w facts.System, concordant bool) {
	if p.setting.Maximize {
		p.given("minimize f(x), which is minus your function")
	} else {
		p.given("minimize your function f(x)")
	}
	p.giveCoordinates()
	promise := explain.StaysInside
	if !concordant {
		promise = explain.NoPromise
	}
	p.do("g ← ∇f(x)", "The gradient points uphill, and is zero at a minimum.").
		point("x", w.Point).vector("g", w.Gradient).aims(w, explain.Weighted(0))
	p.hessian("∇²f(x)", w).ellipsoid(w.Ellipsoid, explain.DikinLabel, promise)
	p.solve(w)
	p.decrement(w)
}

const (
	givenLambdaStar   = "λ* = 2 − √3, below which full steps converge quadratically"
	transitionLength  = "(1−λ)/(3λ−λ²)"
	transitionPurpose = "In the middle range this share has the best bound on the next decrement."
	fullPurpose       = "A small decrement allows the whole step."
)

// threeStages adds the branches of Theorem 2.2.3.
func (p *page) threeStages(phase facts.Phase, alpha, threshold float64) {
	p.given(p.constant("λ′", threshold)+" ends the damped steps", givenLambdaStar)
	p.doIf(phase == facts.Damped, "if λ > λ′: α ← 1/(1 + λ)", dampedPurpose).number("α", alpha)
	p.doIf(phase == facts.Transition, "else if λ ≥ λ*: α ← "+transitionLength, transitionPurpose).number("α", alpha)
	p.doIf(phase == facts.Quadratic, "else: α ← 1", fullPurpose).number("α", alpha)
}
