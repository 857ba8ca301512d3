package listing

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// The two trajectory methods of chapter 3, and affine scaling, which goes as their predictor does.

// downhill adds the lines up to the direction that gains the most at the local length that
// the given factor names.
func (p *page) downhill(factor string, w facts.System) {
	p.slacks(w)
	p.hessian(p.barrierHessian(), w).at(w)
	p.do("g ← "+factor+"c/√(cᵀH⁻¹c)", "The cost is scaled, so that the next line gives a step of the wanted length.").
		vector("g", w.Gradient)
	p.do("solve H·d = −g", "Of all steps of its length in the ellipsoid's measure, d gains the most.").direction(w)
}

func (p *page) affineScaling() {
	m := begin[facts.AffineStep](p, "Affine scaling")
	w := worked(p, m.Work)
	p.giveProblem()
	p.given("γ is the share of the way to the boundary", endsAtGap)

	p.downhill("", w)
	p.do("α ← γ·min sᵢ/aᵢᵀd over aᵢᵀd > 0", "The nearest constraint along d limits the step.").
		number("γ", m.Fraction).number("α", m.Length)
	p.do("x ← x + α·d", "The iterate goes α radii of the ellipsoid along d.").steps(w, m.Length)
}

func (p *page) leaveCentre(recipe facts.LeaveCentre) {
	m := begin[facts.FirstPredictor](p, "A first predictor from the centre")
	w := worked(p, m.Work)
	p.giveProblem()
	p.given("λ₁ is the decrement allowed before a corrector")

	p.do("ρ ← the root < 1 of ρ = λ₁(1−ρ)²", "A move of this local length from the centre leaves at most λ₁.").
		number("λ₁", recipe.Lambda).number("ρ", m.Radius)
	p.downhill("ρ·", w)
	p.fullStep(w)
}

func (p *page) trajectories() {
	m := begin[facts.CorrectorPredictor](p, "Correctors and predictors")
	work := worked(p, m.Work)
	w, predictor := work.Corrector, facts.System{}
	if work.Predictor != nil {
		predictor = *work.Predictor
	}
	p.giveProblem()
	p.given("λ₂ is the local length of a predictor", endsAtGap)

	p.slacks(w)
	p.do("p ← "+p.barrierGradient(), pushPurpose).at(w).vector("p", work.Push)
	p.hessian(p.barrierHessian(), w)
	p.do("t ← −cᵀH⁻¹p/cᵀH⁻¹c", "With this weight the Newton step leaves the objective as it is.").number("t", work.T)
	p.do("g ← t·c + p", "What remains of the gradient pushes along the level line.").vector("g", w.Gradient)
	p.do("solve H·d = −g", "The corrector d heads for the centre of the level line.").direction(w)
	p.decrement(w)
	corrected := p.do("x ← x + d", "The iterate takes the whole corrector.").
		point("x", linalg.Along(w.Point, 1, w.Direction))
	if p.hasLeft {
		corrected.arrives()
	} else {
		corrected.movesTo(m.Corrected, "corrector")
	}

	goesOn := !p.hasLeft
	if !p.setting.Replaced {
		p.doIf(goesOn, "s ← b − A·x", "The corrected point has its own slacks.").vector("s", predictor.Slack)
	}
	p.doIf(goesOn, "H ← "+p.barrierHessian(), "The predictor is measured by the corrected point's ellipsoid.").
		system("H", predictor).ellipsoid(predictor.Ellipsoid, explain.DikinLabel, explain.StaysInside)
	p.doIf(goesOn, "e ← −λ₂·H⁻¹c/√(cᵀH⁻¹c)", "Of all steps of the local length λ₂, the predictor e gains the most.").
		number("λ₂", m.Stride).vector("e", predictor.Direction).arrow(predictor.Newton.Direction)
	p.doIf(goesOn, "x ← x + e", "The iterate takes the predictor.").
		point("x", linalg.Along(predictor.Point, 1, predictor.Direction)).movesTo(p.step.X, "predictor")
}

const pushPurpose = "The barrier's gradient adds up the push of the constraints."

func (p *page) stretches(recipe facts.Stretches) {
	m := begin[facts.RayStep](p, "Stretches in the dual space")
	w := worked(p, m.Work)
	if recipe.Converted {
		p.giveProblem()
		p.given("that is to maximize τ where M·(x − o) = τ·r, with M = −cᵀ, r = 1 and a fixed point o")
	} else {
		p.given("maximize τ where M·(x − o) = τ·r, which are your equalities about the centre o")
		p.given("τ is how far your objective's variable has gained since the start")
		p.giveSet()
		p.Given[0] += ", except that your objective's variable comes from τ"
	}
	p.given("φ starts as ρ·H⁻¹r/√(rᵀH⁻¹r), for the H of φ = 0 and "+p.constant("ρ", recipe.Radius), "k is its stretch")
	if p.effort > linesOnly {
		data := recipe.Data()
		p.Data = append(p.Data, dataOf("r", data.Ray, "M", data.M)...)
		p.datum("o", data.Base)
	}

	p.maximiser(w.From).vector("φ", w.Point).point("X", w.From.Point)
	p.do("p ← M·(X − o)", "This is the gradient of the barrier's Legendre transform at φ.").vector("p", w.Slope)
	p.do("H ← M·∇²F(X)⁻¹·Mᵀ", "This is the Hessian of that transform.").system("H", w.System)
	p.do("g ← p − r·(rᵀH⁻¹p)/(rᵀH⁻¹r)", "Without its part along the ray, the gradient gives a step that keeps rᵀφ.").
		vector("g", w.Gradient)
	p.do("solve H·d = −g", "Newton's step d moves φ along its line, and is only rounding with one equation.").
		vector("d", w.Direction)
	p.do("λ ← √(−gᵀd)", "The decrement is the length of d in H.").number("λ", w.Lambda)
	p.do("φ ← k·(φ + d)", "The stretch carries φ to the next line.").number("k", m.Stretch).vector("φ", w.NewPhi)
	p.maximiser(w.To).point("X", w.To.Point)
	p.do("x ← best of X's ellipsoid", "Of the points in that ellipsoid that meet the equations, x has the largest τ.").
		number("τ", m.Tau).point("x", w.Recovered).arrives()
	p.given("the best of X's ellipsoid has the largest τ with M·(x − o) = τ·r and (x − X)ᵀ∇²F(X)(x − X) ≤ 1", endsAtGap)
}

func (p *page) maximiser(at facts.Maximiser) line {
	return p.do("X ← argmax φᵀM·x − F(x)", "The dual point φ stands for this point of the set.").
		mark("X", at.Dikin.Centre).ellipsoid(at.Dikin, explain.TransformLabel, explain.StaysInside)
}
