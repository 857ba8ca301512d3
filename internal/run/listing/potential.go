package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/text/words"
)

// The methods of chapter 4 that move a dual point.

func (p *page) projective(recipe facts.Projections) {
	m := begin[facts.ProjectiveStep](p, "Projections below a level")
	w := worked(p, m.Work)
	p.givePencil(recipe.Fractional)
	first := "w as the cone's unit point, which has 1 for each half-space"
	if recipe.FromStart {
		first = "w as −∇Φ(R(L)·v) for the start and τ = 1"
	}
	p.given("L starts "+words.Number(recipe.Margin)+" above the start's value, and "+first, endsAtGap)

	p.do("y ← the point with −∇Φ(y) = w", "The dual point w has this shadow inside the cone.").
		vector("w", w.W).vector("y", w.Y).level(m.OldLevel)
	p.do("H ← R(L)ᵀ∇²Φ(y)·R(L)", "Distances from y are measured by the barrier's Hessian there.").
		number("L", w.Found.Level).matrix("R(L)", w.R).system("H", facts.System{Hessian: w.Hessian})
	p.do("g ← −R(L)ᵀw", "With H, this gives the squared distance of R(L)·v from y.").vector("g", w.Gradient)
	p.do("v ← argmin ½vᵀH·v + gᵀv, τ ≥ 0", "The point R(L)·v is the projection of y.").vector("v", w.Found.V)
	p.do("ρ ← ‖R(L)·v − y‖", "A projection nearer than 1 is sure to be inside the cone.").
		vector("R(L)·v", w.Found.Image).number("ρ", w.Found.Rho)
	p.doIf(m.Inside, "if R(L)·v is inside the cone:", "Then v gives a feasible point that beats the level.")
	p.doIf(m.WasNear, "if ρ < 0.99: lower L to ρ = 0.995", "The level falls while the projection surely stays inside.").
		nested(1).projection(w.Found, w.Lowered).level(w.Lowered.Objective)
	if recipe.Large {
		p.given("the edge is the L at which R(L)·v leaves the cone; L nears it only if that keeps ρ ≥ 0.99")
		p.doIf(m.Inside, "L ← 0.1·L + 0.9·(the edge)", "A large step lowers the level further.").
			nested(1).projection(w.Lowered, w.Taken).level(m.Level)
	}
	p.doIf(m.Moved, "x ← the x of v = (τ·x, τ)", "The projection gives the new iterate.").
		nested(1).point("x", w.Point).arrives()
	p.do("ζ ← ∇²Φ(y)·(R(L)·v − y)", "This direction changes w without changing R(L)ᵀw.").vector("ζ", w.Zeta)
	moves := "w ← w − α·ζ with α = 1/(1 + ρ)"
	if recipe.Large {
		moves = "w ← w − α·ζ with the least Φ⁺(w)"
	}
	p.do(moves, "The fall of the dual barrier Φ⁺ measures progress.").
		number("α", p.step.Length.Float()).vector("w", w.NewW).change("Φ⁺", w.Potential, w.NewPotential)
}

const (
	givenConjugate = "Φ⁺(w) = max −wᵀy − Φ(y) over y"
	givenPhi       = "Φ(s) is F as a function of the slacks"
)

func (p *page) givePencil(fractional bool) {
	if fractional {
		sense := "minimize the largest ratio N(x)/D(x) of affine functions"
		if p.setting.Maximize {
			sense += ", which is minus your objective"
		}
		p.given(sense, "for a level L and v = (τ·x, τ), R(L)·v = τ·(L·D − N, D, b − A·x, 1)")
		p.giveSet()
	} else {
		p.giveProblem()
		p.given("for a level L and v = (τ·x, τ), R(L)·v = τ·(L − f(x), 1, b − A·x)")
	}
	switch {
	case fractional:
		p.given("Φ(y) adds up −ln of each entry of y, but F for the part from b − A·x")
		p.given("where N and D are matrices, they are packed as vectors, and their parts have −ln det", givenConjugate)
	case p.setting.Linear:
		p.given("the cone is y > 0, with Φ(y) = −Σ ln yᵢ and Φ⁺(w) = −Σ (1 + ln wᵢ)")
	default:
		p.given("Φ(y) = −ln y₁ − ln y₂ + F, with the rest of y for its slacks", givenConjugate)
	}
	p.given("‖h‖ = √(hᵀ∇²Φ(y)·h)", "lowering L changes v and ρ with it")
}

// projection adds what a fall of the level has changed.
func (l line) projection(was, now facts.Projection) line {
	return l.change("L", was.Level, now.Level).vector("v", now.V).change("ρ", was.Rho, now.Rho)
}

func (p *page) primalDual(recipe facts.PrimalDual) {
	m := begin[facts.PrimalDualStep](p, "Primal-dual potential reduction")
	w := worked(p, m.Work)
	p.giveProblem()
	p.given("z is a dual point, with Aᵀz + c = 0 and the gap sᵀz; the set-up finds the first by Newton steps")
	p.given("N = ϑ + γ·√ϑ, with "+p.constant("γ", recipe.Gamma), endsAtGap)
	p.giveTheta()
	p.given("α = 1/(1 + λ), and δ is the decrement at which the dual point takes its turn")
	dualStep := "else: zᵢ ← (1 + aᵢᵀd/sᵢ)/(t·sᵢ)"
	if p.setting.Linear {
		p.given("F⁺(z) = −Σ (1 + ln zᵢ)")
	} else {
		p.given(givenPhi, "F⁺(z) = max −zᵀs − Φ(s) over s")
		dualStep = "else: z ← (∇²Φ·A·d − ∇Φ)/t"
	}

	p.slacks(w.System)
	p.do("t ← N/sᵀz", "The smaller the gap, the further along the path the target lies.").
		vector("z", w.Z).number("sᵀz", m.OldGap).number("N", recipe.Order).number("t", w.T).
		aims(w.System, explain.Weighted(w.T))
	p.newtonSystem("t·c + ", "", w.System)
	alpha := p.step.Length.Float()
	primal := p.doIf(m.Primal, "if λ > δ: x ← x + α·d", "Far from the target, a damped step moves x towards it.").
		number("δ", recipe.Delta).number("α", alpha)
	if recipe.Searches {
		primal.point("x", linalg.Along(w.Point, alpha, w.Direction)).movesTo(w.BasicX, "the basic step")
	} else {
		primal.steps(w.System, alpha)
	}
	p.doIf(!m.Primal, dualStep, "Near the target, the Newton step gives a new dual point, and x stays.").
		number("δ", recipe.Delta).vector("z", w.BasicZ).arrow(nil)
	if recipe.Searches {
		p.searches(w)
	}
	p.do("V ← F(x) + F⁺(z) + N·ln sᵀz", "This potential falls without limit only as the gap vanishes.").
		change("sᵀz", m.OldGap, m.Gap).change("V", w.Potential, w.NewPotential)
}

// searches adds the large step of the primal-dual method.
func (p *page) searches(w facts.PrimalDualWork) {
	p.given("e leads from the old z to that of the dual step; d′ and e′ are d and e found from F⁺ in place of F")
	// Rounding can take away the second direction of each kind.
	directions := func(l line, along [][]float64, names ...string) line {
		for i, direction := range along {
			l.vector(names[i], direction)
		}
		return l
	}
	directions(p.do("x ← least V along d, then d′", "Two line searches move x further."), w.Primal, "d", "d′").
		point("x", w.NewPoint).movesTo(p.step.X, "the searches")
	directions(p.do("z ← least V along e, then e′", "Two more move the dual point."), w.Dual, "e", "e′").
		vector("z", w.NewZ)
}
