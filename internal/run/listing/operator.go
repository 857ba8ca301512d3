package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// The methods of chapter 7, for an operator S.

func (p *page) giveOperator() {
	p.given("seek a root of t·S(x) + ∇F(x), for your operator S with the Jacobian J")
	p.giveSet()
	p.given("B = 1 + β, where β says how far S is from affine", "H̃ = (H + Hᵀ)/2")
}

// rootStep adds the lines from the slacks to the decrement.
func (p *page) rootStep(w facts.RootWork, t, scale float64) {
	p.slacks(w.System)
	p.do("g ← t·S(x) + "+p.barrierGradient(), "The operator and the barrier balance at the target.").
		number("t", t).vector("S(x)", w.Value).vector("g", w.Gradient)
	p.do("H ← t·J(x) + "+p.barrierHessian(), "The Jacobian need not be symmetric, and its symmetric part measures steps.").
		system("H", w.System).ellipsoid(w.Ellipsoid, explain.OperatorLabel, explain.StaysInside)
	p.do("solve H·d = −g", "Newton's step d goes to the root of the linear model.").direction(w.System)
	p.do("ν ← B·√(gᵀH̃⁻¹g)", "The decrement is the length of g in the symmetric part.").
		number("B", scale).number("ν", scale*w.Lambda)
}

func (p *page) rootSearch(recipe facts.RootSearch) {
	m := begin[facts.TowardsRoot](p, "Newton's method for an operator")
	w := worked(p, m.Work)
	p.giveOperator()
	p.given(givenLambdaStar, "the method gives up if ν ≥ 1", endsAtTarget)
	p.opening = func(l line) { l.target(w.System) }

	p.rootStep(w, recipe.T, recipe.Scale)
	p.doIf(m.Length != 1, "if ν > λ*: α ← (1−ν)/(3ν−ν²)", "This share has the best bound on the next decrement.").
		number("α", m.Length)
	p.doIf(m.Length == 1, "else: α ← 1", fullPurpose).number("α", m.Length)
	p.partStep(w.System, m.Length)
}

func (p *page) pathOfRoots(recipe facts.PathOfRoots) {
	m := begin[facts.OperatorStep](p, "Along the path of roots")
	w := worked(p, m.Work)
	p.giveOperator()
	p.given("t rises by the factor κ, from λ/(2·B·‖S(x)‖*) with "+p.constant("λ", recipe.Lambda), dualNorm)
	p.giveTheta()
	p.given(endsOnPath)

	p.do("t ← κ·t", "More weight on the operator moves the target along the path of roots.").
		change("t", m.T/recipe.Kappa, m.T).number("κ", recipe.Kappa).target(w.System)
	p.rootStep(w, m.T, recipe.Scale)
	p.fullStep(w.System)
}
