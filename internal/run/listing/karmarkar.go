package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// Karmarkar's method, which the search for an interior point uses too.

func (p *page) relaxation(recipe facts.Relaxation) {
	m := begin[facts.Relaxed](p, "The search for an interior point")
	w := worked(p, m.Work)
	p.given("minimize cᵀx = r, a last entry of x that relaxes the constraints and starts at 1")
	p.giveCosts()
	p.giveSet()
	p.given("Δ starts at 1, and is how far r lies above a lower bound", "N = ϑ + 1, where ϑ is the barrier's parameter")
	p.given("r = 0 is within reach once an unrelaxed slack lies within 0.9 of s in the local norm; the run starts there")

	p.projectiveNewton(w, recipe.Order)
	p.raise(m.Raised, w)
	p.dampedLength(w.Alpha)
	p.projectiveMove(w)
	p.do("until r = 0 is within reach", "The search ends once the ellipsoid holds a point that needs no relaxation.").
		number("r", m.Share)
}

func (p *page) karmarkar(recipe facts.Karmarkar) {
	m := begin[facts.KarmarkarStep](p, "Karmarkar's projective steps")
	w := worked(p, m.Work)
	switch recipe.Bound {
	case facts.SlidingBound:
		p.giveProblem()
		p.given("Δ is how far f(x) lies above a lower bound; it starts as the gap of a dual point that the set-up finds")
	case facts.GivenOptimum:
		p.giveProblem()
		p.given("Δ is how far the objective is from the given optimum")
	case facts.ZeroGap:
		p.given("minimize the duality gap Δ, whose gradient is c")
		p.given("further entries of x are coordinates for the dual point, which is the second half of s")
		p.given("F⁺(z) = max −zᵀs − F over the slacks s of its own cone; for half-spaces that is −Σ (1 + ln zᵢ)")
		p.giveCosts()
		p.giveSet()
	}
	p.given("N is the barrier's parameter ϑ, or ϑ + 1 if the set is unbounded", endsAtGap)

	p.projectiveNewton(w, recipe.Order)
	if recipe.Bound == facts.SlidingBound {
		p.raise(m.Raised != 0, w)
	}
	if recipe.Searches {
		p.do("α ← the one with the least V", "A line search finds the length that lowers the potential the most.").
			number("α", w.Alpha)
	} else {
		p.dampedLength(w.Alpha)
	}
	p.projectiveMove(w)
	p.doIf(!p.hasLeft, "V ← F(x) + N·ln Δ", "The potential measures progress: it falls without limit only as Δ vanishes.").
		change("V", w.Potential, w.NewPotential)
}

// projectiveNewton adds the lines from the slacks to the decrement.
func (p *page) projectiveNewton(w facts.KarmarkarWork, order float64) {
	p.slacks(w.System)
	p.do("p ← "+p.barrierGradient(), pushPurpose).vector("p", w.Push)
	p.do("g ← N·c/Δ + p", "This is the gradient of the potential F + N·ln Δ.").
		number("N", order).number("Δ", w.Delta).vector("g", w.Gradient)
	p.do("H ← "+p.barrierHessian()+" − p·pᵀ/N", "This Hessian belongs to a projective image of the set.").
		system("H", w.System).ellipsoid(w.Ellipsoid, explain.KarmarkarLabel, explain.OffCentre)
	p.do("solve H·d = −g", "The step d is Newton's in that image.").direction(w.System)
	p.do("λ ← √(−gᵀd)", "The decrement is the length of d in H.").number("λ", w.Lambda)
}

func (p *page) raise(taken bool, w facts.KarmarkarWork) {
	p.given("lowering Δ changes g, d and λ with it; θ is the least decrement that a step may have")
	if p.setting.Linear {
		p.given("the new bound is proved by the dual point zᵢ = Δ·(1 − pᵀd/N + aᵢᵀd/sᵢ)/(N·sᵢ)")
	} else {
		p.given("the new bound is proved by the dual point z = −Δ·(∇Φ + ∇²Φ·(s·pᵀd/N − A·d))/N", givenPhi)
	}
	p.doIf(taken, "if λ < θ: lower Δ until λ = θ", "So small a decrement proves that the bound can be raised.").
		number("θ", w.Threshold).change("Δ", w.Delta, w.RaisedDelta).
		vector("g", w.Raised.Gradient).direction(w.Raised).change("λ", w.Lambda, w.Raised.Lambda).vector("z", w.Dual)
}

// projectiveMove adds the lines that move x, and Δ with it.
func (p *page) projectiveMove(w facts.KarmarkarWork) {
	way := linalg.Scaled(w.Alpha/w.Scale, w.Raised.Direction)
	p.do("h ← α·d/(1 + α·pᵀd/N)", "The division carries the step back from the image.").
		vector("h", way).arrow(linalg.Scaled(w.Alpha/w.Scale, w.Raised.Newton.Direction))
	p.do("x ← x + h,  Δ ← Δ + cᵀh", "The iterate moves, and Δ follows the objective.").
		point("x", linalg.Along(w.Point, 1, way)).change("Δ", w.RaisedDelta, w.NewDelta).arrives()
}
