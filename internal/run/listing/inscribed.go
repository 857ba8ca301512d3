package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// The three stages of the search for the largest ellipsoid (§6.5.3).

func (p *page) givePolytope() {
	p.given("seek the largest ellipsoid {x + Λ·y : ‖y‖ ≤ 1} inside aᵢᵀx ≤ bᵢ")
	p.giveCoordinates()
	p.giveRows()
}

// packedStep adds the lines from the Hessian to the decrement.
func (p *page) packedStep(hessian string, w facts.System) {
	p.do("H ← "+hessian, "The Hessian measures changes of the ellipsoid.").system("H", w)
	p.do("solve H·d = −g", "Newton's step d goes to the minimum of the quadratic model.").vector("d", w.Direction)
	p.do("λ ← √(−gᵀd)", "The decrement is the length of d in H.").number("λ", w.Lambda)
}

func (p *page) firstShape(recipe facts.FirstShape) {
	m := begin[facts.Inscribed](p, "A first shape about a fixed centre")
	w := worked(p, m.Work)
	p.givePolytope()
	p.given("C = Λ·Λᵀ starts as half that of the largest ball about x", "R(C) = −2·ln det C − 2·Σ ln sᵢ", givenPacking)
	p.given("‖v‖* = √(vᵀ∇²R(C)⁻¹v)")
	p.opening = func(l line) { l.ellipsoid(w.Before, explain.EllipseLabel, explain.TheIterate) }

	pull, moves := "", "C ← C + d/(1 + λ)"
	if recipe.Kappa != 0 {
		pull, moves = "t·p + ", "C ← C + d"
		p.given("p = −∇R(C) at the start, and t falls from 1 by the factor κ")
		p.do("t ← t/κ", "Less tilt moves the target towards the best shape.").
			change("t", m.T*recipe.Kappa, m.T).number("κ", recipe.Kappa).vector("p", w.Pull)
	}
	p.do("sᵢ ← (bᵢ − aᵢᵀx)² − aᵢᵀC·aᵢ", "The ellipsoid fits as long as these slacks are positive.").
		point("x", w.Centre).matrix("C", w.Shape).vector("s", w.Slack)
	p.do("g ← "+pull+"∇R(C)", "The gradient weighs the volume against the push of the sides.").vector("g", w.Gradient)
	p.packedStep("∇²R(C)", w.System)
	p.do(moves, "The shape changes, and the centre stays.").
		matrix("C", w.NewShape).ellipsoid(m.Ellipsoid, explain.EllipseLabel, explain.TheIterate)
	p.do("until ‖∇R(C)‖* ≤ λ₀", "The stage ends once the shape is nearly the best; Λ is then C's Cholesky factor.").
		number("‖∇R(C)‖*", m.Lambda).number("λ₀", recipe.Goal)
}

func (p *page) reshaping(recipe facts.Reshaping) {
	slides := recipe.Goal != 0
	title, function, pull := "Inflating the ellipsoid", "((t + 1)·V + Φ)", ""
	purpose := "More weight on the volume makes the target a larger ellipsoid."
	if slides {
		title, function, pull = "Sliding the ellipsoid to the middle", "(2·V + Φ)", "t·p + "
		purpose = "Less tilt moves the target towards the middle."
	}
	m := begin[facts.Inscribed](p, title)
	w := worked(p, m.Work)
	p.givePolytope()
	p.given("V(B) = −ln det B and Φ(B, x) = −Σ ln(sᵢ² − ‖B·Λᵀaᵢ‖²), for a symmetric B")
	p.given("derivatives are in B and then x, at B = I", givenPacking)
	p.given("the first step has t = 1, and then t changes by the factor κ")
	p.opening = func(l line) { l.ellipsoid(w.Before, explain.EllipseLabel, explain.TheIterate) }

	if m.T == 1 {
		p.do("t ← 1", "The stage begins with the weight for which the ellipsoid is near its target.").number("t", m.T)
	} else {
		p.do("t ← κ·t", purpose).change("t", m.T/recipe.Factor, m.T).number("κ", recipe.Factor)
	}
	p.do("s ← b − A·x", "The slacks say how far the centre is from each side.").point("x", w.Centre).vector("s", w.Slack)
	p.do("g ← "+pull+"∇"+function, "The gradient weighs the volume against the push of the sides.").
		matrix("Λ", w.Shape).vector("p", w.Pull).vector("g", w.Gradient)
	p.packedStep("∇²"+function, w.System)
	p.do("(E, v) ← d", "The step is a change E of the shape and a shift v of the centre.").
		matrix("E", w.Change).vector("v", w.Shift).arrow(w.UserShift)
	p.do("Λ ← Λ·(I + E),  x ← x + v", "The change becomes part of the frame, so that B is I again.").
		matrix("Λ", w.NewShape).point("x", w.NewCentre).arrives().
		ellipsoid(m.Ellipsoid, explain.EllipseLabel, explain.TheIterate)
	if !slides {
		p.given("the run ends once 2·ϑ/t is within the tolerance, for " + p.constant("ϑ", p.theta))
		return
	}
	p.given("p is zero in B, and in x it makes the first Newton step leave x alone")
	p.given("‖v‖* = √(vᵀH⁻¹v), at the new ellipsoid")
	p.doIf(!p.hasLeft, "until ‖∇(2·V + Φ)‖* ≤ λ₀", "The stage ends once the decrement without any tilt is down to λ₀.").
		number("‖∇(2·V + Φ)‖*", w.Distance).number("λ₀", recipe.Goal)
}
