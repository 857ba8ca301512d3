package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// The stages of chapter 3 that follow the central path, or lead to it.

const (
	givenPull   = "p = −∇F(x) at the start, which puts the start on this path at t = 1"
	risePurpose = "More weight on the objective moves the target along the central path."
)

func (p *page) tiltedPath(recipe facts.TiltedPath) {
	m := begin[facts.TowardsCentre](p, "Along a tilted path to the centre")
	if own, is := p.move.(facts.OperatorCentring); is {
		m = facts.TowardsCentre{T: own.T, Distance: own.Distance, Work: own.Work}
	}
	w := worked(p, m.Work)
	p.giveSet()
	p.datum("p", recipe.Pull)
	if recipe.AtOnce {
		p.given(givenPull, "t falls from 1 by the factor κ₁", dualNorm)
	} else {
		p.given(givenPull, "the first step has t = 1, and then t falls by the factor κ₁", dualNorm)
	}

	if m.T == 1 {
		p.do("t ← 1", "The first step is for the weight whose target is the start itself.").
			number("t", m.T).aims(w, explain.TiltedName)
	} else {
		p.do("t ← t/κ₁", "Less tilt moves the target towards the centre.").
			change("t", m.T*recipe.Kappa, m.T).number("κ₁", recipe.Kappa).aims(w, explain.TiltedName)
	}
	p.newtonStep("t·p + ", "", w)
	p.fullStep(w)
	p.untilCentre(m.Distance, recipe.Goal)
}

// untilCentre adds the test that ends a preliminary stage. A step that left the set never came to it.
func (p *page) untilCentre(distance, goal float64) {
	p.doIf(!p.hasLeft, "until ‖∇F(x)‖* ≤ λ₂", "The stage ends once the barrier's own decrement is down to λ₂.").
		number("‖∇F(x)‖*", distance).number("λ₂", goal)
}

// firstWeight writes the largest t that surely leaves a decrement within the named bound.
func (p *page) firstWeight(bound string) string {
	return "t₀ = (" + bound + " − ‖∇F(x)‖*)/‖" + p.gradientOfObjective() + "‖*"
}

func (p *page) shortSteps(recipe facts.ShortSteps) {
	m := begin[facts.ShortStep](p, "Short steps along the path")
	w := worked(p, m.Work)
	p.giveProblem()
	p.given("the first step has "+p.firstWeight("λ₃")+", and then t rises by the factor κ", dualNorm)
	p.given("the theorem's κ is exp((λ₃ − λ₃′)/(λ₃ + √ϑ)), with λ₃′ = (λ₃/(1 − λ₃))²")
	p.given(p.constant("λ₃", recipe.Lambda) + " is the decrement that a rise may leave")
	p.giveTheta()
	p.given(endsOnPath)

	if m.First {
		p.do("t ← t₀", "The first weight is small enough to leave a decrement of at most λ₃.").
			number("t", m.T).number("λ₃", recipe.Lambda).aims(w, explain.Weighted(m.T))
	} else {
		p.do("t ← κ·t", risePurpose).change("t", m.T/m.Kappa, m.T).number("κ", m.Kappa).aims(w, explain.Weighted(m.T))
	}
	p.pathStep(w)
	p.fullStep(w)
}

func (p *page) longSteps(recipe facts.LongSteps) {
	m := begin[facts.LongStep](p, "Long steps along the path")
	work := worked(p, m.Work)
	w := work.System
	p.giveProblem()
	p.given("t rises by the factor κ, from "+p.firstWeight("λ₀"), dualNorm)
	p.given("λ(t) is the λ that the lines below would find for t")
	p.giveTheta()
	p.given(endsOnPath + "; so large a t gets a step even if λ(t) is small")

	test := p.do("while λ(t) ≤ λ₀:", "A decrement within λ₀ counts as on the path, and only then may t rise.").
		number("t", m.OldT).number("λ(t)", work.OldLambda).number("λ₀", recipe.Lambda)
	if m.T == m.OldT {
		test.aims(w, explain.Weighted(m.T))
	}
	p.doIf(m.T != m.OldT, "t ← κ·t", risePurpose).nested(1).
		change("t", m.OldT, m.T).number("κ", m.Kappa).aims(w, explain.Weighted(m.T))
	p.pathStep(w)
	if recipe.Backtracks {
		p.given("α is good if t·f + F falls by 0.01·α·λ², and by no less than with 1/(1 + λ), which is the last resort")
		p.do("α ← first good of 1, 0.8, 0.8², …", "A search tries longer steps than the safe one.").number("α", m.Length)
	} else {
		p.dampedLength(m.Length)
	}
	p.partStep(w, m.Length)
}

func (p *page) centers(recipe facts.FallingLevel) {
	m := begin[facts.Centers](p, "Centres below a falling level")
	w := worked(p, m.Work)
	p.giveProblem()
	p.given("the level f(x) + δ counts as z constraints", "its lead δ shrinks by the factor q")
	p.given("the first step has δ₀ = z·‖"+p.gradientOfObjective()+"‖*/(λ₀ − ‖∇F(x)‖*)", dualNorm, endsAtGap)
	pull, curvature, rise := "c", "z·c·cᵀ/δ² + ", "cᵀd"
	if p.setting.Quadratic {
		p.given("v = c + P·x, where the step begins")
		pull, curvature, rise = "v", "z·(vvᵀ/δ + P)/δ + ", "vᵀd − ½dᵀP·d"
	}

	if m.First {
		p.do("δ ← δ₀", "The first level is high enough to leave a decrement of at most λ₀.").
			number("δ", w.Room).number("λ₀", recipe.Lambda).level(m.Level)
	} else {
		p.do("δ ← q·δ", "The level closes a part of its lead over the objective.").
			change("δ", w.Room/m.Shrink, w.Room).number("q", m.Shrink).level(m.Level)
	}
	p.slacks(w.System)
	p.do("g ← z·"+pull+"/δ + "+p.barrierGradient(), "The level pushes back like a constraint with the slack δ.").
		at(w.System).number("z", recipe.Weight).vector("g", w.Gradient)
	p.hessian(curvature+p.barrierHessian(), w.System).ellipsoid(w.Ellipsoid, explain.CutLabel, explain.StaysBelow)
	p.solve(w.System)
	p.decrement(w.System)
	p.do("δ ← δ − "+rise, "The level stays where it is, so its lead changes with the objective.").
		change("δ", w.Room, w.NewRoom)
	p.fullStep(w.System)
}
