package listing

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The self-dual solver, in the coordinates of its embedding.

func (p *page) selfDual(recipe facts.SelfDual) {
	m := begin[facts.SelfDualStep](p, "Predictor and corrector on the embedding")
	w := worked(p, m.Work)
	p.giveEmbedding(recipe)
	rx, rtau := "r₁ ← Aᵀz + c·τ", "r₃ ← cᵀx + bᵀz + κ"
	if p.setting.Quadratic {
		rx, rtau = "r₁ ← P·x + Aᵀz + c·τ", rtau+" + xᵀP·x/τ"
	}
	matrix, predictor, corrector := "the Jacobian of (r, s∘z, τκ)", "(r, s∘z, τκ)", "((1−σ)·r, e − σ·μ)"
	if recipe.Cones {
		matrix, predictor, corrector = "the matrix of the given K·d", "(r, p)", "((1−σ)·r, e)"
	}

	p.do(rx, "This residual is zero for a feasible dual point.").
		point("x", m.Began.X).vector("z", m.Began.Z).number("τ", m.Began.Tau).vector("r₁", w.Rx)
	p.do("r₂ ← A·x + s − b·τ", "This one is zero for a feasible point.").vector("s", m.Began.S).vector("r₂", w.Rz)
	p.do(rtau, "This one ties the duality gap to κ.").number("κ", m.Began.Kappa).number("r₃", w.Rtau)
	p.do("μ ← (sᵀz + τ·κ)/(ϑ + 1)", "The mean product is zero at an answer.").number("ϑ", recipe.Theta).number("μ", w.Mu)
	p.do("K ← "+matrix, "One factorisation, of a smaller form of K, serves every solve of the step.").
		jacobian("K", w.Matrix)
	p.do("solve K·d = −"+predictor, "The predictor aims straight at an answer, where the residuals and μ are zero.").
		solution(w.Predictor).towards(w.Predictor.Aim)
	p.do("σ ← (1 − min(1, reach of d))³", "The further the predictor could go, the less centring is needed.").
		number("reach", m.Predicted).number("σ", w.Sigma).arrow(nil).leg("predictor", m.From, m.Aim)
	p.do("solve K·d = −"+corrector, "The corrector aims at σ·μ, and allows for the predictor's own products.").
		solution(w.Corrector).towards(w.Corrector.Aim)
	if recipe.Corrects {
		p.doIf(m.Correctors > 0, "d ← d + Gondzio's correctors", "Each pulls back the products that stray.").
			number("correctors", float64(m.Correctors)).embedded("Δ", w.Improved)
	}
	length := m.Alpha
	if m.Centred {
		length = w.Length
	}
	p.do("α ← min(1, 0.99·reach of d)", "The step stops short of the boundary.").number("α", length)
	if recipe.Nonsymmetric {
		p.doIf(m.Centred, "if α < 0.1: d, α ← to centre only", "A step with σ = 1 returns to the path.").
			solution(w.Centring).number("α", m.Alpha).towards(w.Centring.Aim)
	}
	p.do("(x, s, z, τ, κ) += α·d", "Everything moves together, and the picture shows x/τ.").embedded("", w.Next).arrives()
}

func (p *page) giveEmbedding(recipe facts.SelfDual) {
	p.giveObjective()
	p.given("s stands for the slacks b·τ − A·x, which it equals only once r₂ = 0, and z for their prices")
	if recipe.Equalities > 0 {
		p.given("the rows of equalities come first, with sᵢ = 0, any zᵢ, and Δsᵢ = 0 in place of a product")
	}
	if recipe.Cones {
		p.given("for inequalities, s stays inside the cones of a barrier F with the parameter ϑ, and z inside their duals")
		p.giveTerms(recipe.Terms())
	} else {
		p.given("for the ϑ inequalities, sᵢ and zᵢ stay positive")
	}
	if recipe.Rescaled {
		p.giveVariables("x₀ + D∘x/τ")
		p.given("all numbers are in the solver's own units")
		p.given("the first iterate is a least-squares guess where one can be made, and else has x = 0")
	} else {
		p.giveVariables("x/τ")
		p.given("at first τ = κ = 1, and x is your start with s = b − A·x and z = " + firstPrices(recipe))
		p.given("a cold start has x = 0, and the unit point for s and z, with 1 for each half-space")
	}
	p.giveJacobian(recipe)
	p.given("the reach of d is the longest step that keeps s, z, τ and κ inside")
	if recipe.Nonsymmetric {
		p.given("α shrinks by 0.8 until each cone that is not self-dual is near the path")
	}
	p.given(endsAtGap + ", or, as τ vanishes beside κ, that there is no optimum")
	if p.effort > linesOnly {
		p.embeddedData(recipe.Data(), recipe.Rescaled)
	}
}

func firstPrices(recipe facts.SelfDual) string {
	if recipe.Cones {
		return "−∇F(s)"
	}
	return "1/s"
}

// giveJacobian writes the Newton system out, since its matrix is too large to read.
func (p *page) giveJacobian(recipe facts.SelfDual) {
	first, third := "AᵀΔz + c·Δτ", "cᵀΔx + bᵀΔz + Δκ"
	if p.setting.Quadratic {
		first, third = "P·Δx + "+first, third+" + xᵀP·(2·Δx − x·Δτ/τ)/τ"
	}
	p.given(
		"each solve is K·d = −g, for d = (Δx, Δs, Δz, Δτ, Δκ) and r = (r₁, r₂, r₃); ∘ multiplies entry by entry",
		"K·d begins with "+first+",  A·Δx + Δs − b·Δτ,  "+third,
	)
	if !recipe.Cones {
		p.given("and it ends with z∘Δs + s∘Δz,  κ·Δτ + τ·Δκ", "e = (s∘z + Δs∘Δz, τκ + Δτ·Δκ) for the predictor's d")
		return
	}
	p.given(
		"then it has zᵢ·Δsᵢ + sᵢ·Δzᵢ for a half-space, Δz + W·Δs for a curved cone, and last κ·Δτ + τ·Δκ",
		"for a self-dual cone W is the Hessian of F at the point where W·s = z, and for any other μ·∇²F(s)",
		"p has sᵢzᵢ for a half-space, z for a curved cone, and last τκ",
		"e is p plus, in the same order, Δsᵢ·Δzᵢ − σ·μ,  σ·μ·∇F(s),  Δτ·Δκ − σ·μ, for the predictor's d",
		"for a self-dual cone e also has a product of Δs and Δz in the cone's own algebra, which is not written out here",
	)
}

func (p *page) embeddedData(data facts.SelfDualData, rescaled bool) {
	p.datum("c", data.C)
	if p.setting.Quadratic {
		p.Data = append(p.Data, Value{Name: "P", Matrix: sparseSummary(data.P)})
	}
	if len(data.B) > 0 {
		p.datum("b", data.B)
		p.Data = append(p.Data, Value{Name: "A", Matrix: sparseSummary(data.A)})
	}
	if rescaled {
		p.datum("x₀", data.Origin)
		p.datum("D", data.Units)
	}
}

// jacobian adds a square sparse matrix, unless it is missing.
func (l line) jacobian(name string, a facts.Sparse) line {
	if a.Each == nil {
		return l
	}
	m := sparseSummary(a)
	if m.Entries != nil {
		m.Condition = condition(mat.NewDense(m.Rows, m.Columns, m.Entries), nil)
	}
	return l.with(Value{Name: name, Matrix: m})
}

// solution adds a right side −g, and the d that was found for it.
func (l line) solution(found facts.SelfDualDirection) line {
	return l.vector("g", found.G).embedded("Δ", found.D)
}

// embedded adds the five parts of an iterate or a direction.
func (l line) embedded(prefix string, v facts.Embedded) line {
	return l.vector(prefix+"x", v.X).vector(prefix+"s", v.S).vector(prefix+"z", v.Z).
		number(prefix+"τ", v.Tau).number(prefix+"κ", v.Kappa)
}

// towards shows the arrow to a point, which begins with the user's variables.
func (l line) towards(aim []float64) line {
	if aim == nil {
		return l
	}
	return l.arrow(linalg.Sub(aim[:len(l.page.x)], l.page.x))
}
