package listing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/text/words"
)

// The methods of chapter 8, which keep the inverse of a matrix at stored weights ω.

// staleStep is what their pages share.
type staleStep struct {
	*page
	leg    facts.Leg
	upkeep facts.Upkeep
	w      facts.StaleWork
	t      float64
}

// beginStale defines the leg's function and the weights.
func (p *page) beginStale(leg facts.Leg, upkeep facts.Upkeep, t float64) staleStep {
	s := staleStep{p, leg, upkeep, worked(p, upkeep.Work), t}
	if s.isTilted() {
		p.Title += ", to the centre"
		p.giveSet()
		p.datum("p", leg.Pull)
		p.given(givenPull+", where t begins", "the stage ends once ‖∇F(x)‖* ≤ "+p.constant("λ₂", leg.Goal), dualNorm)
	} else {
		p.Title += ", along the path"
		p.giveProblem()
		p.given("t begins at "+p.firstWeight("λ₀"), dualNorm, endsOnPath)
		p.giveTheta()
	}
	p.given(p.constant("λ₀", leg.Lambda) + " is the decrement that the stage keeps within")
	p.given("wᵢ = 1/(t·sᵢ²) are the true weights, and ωᵢ the stored ones")
	return s
}

func (s staleStep) isTilted() bool { return s.leg.Pull != nil }

// pull writes the gradient of the leg's objective.
func (s staleStep) pull() string {
	if s.isTilted() {
		return "p"
	}
	return s.slope()
}

// matrix writes the Hessian with the named weights.
func (s staleStep) matrix(weights string) string {
	if s.setting.Quadratic && !s.isTilted() {
		return "t·(P + Σ " + weights + "aᵢaᵢᵀ)"
	}
	return "t·Σ " + weights + "aᵢaᵢᵀ"
}

// movesWeight adds the line for a change of t by the named factor.
func (s staleStep) movesWeight(factor string) {
	name, purpose := explain.Weighted(s.t), risePurpose
	if s.isTilted() {
		name, purpose = explain.TiltedName, "Less tilt moves the target towards the centre."
	}
	s.do("t ← "+factor+"·t", purpose).change("t", s.w.OldT, s.t).number(factor, s.t/s.w.OldT).aims(s.w.System, name)
}

const rebuildPurpose = "The inverse is built afresh, at the true weights."

// rebuildsIfDue adds the rule of §8.1 for a fresh inverse.
func (s staleStep) rebuildsIfDue() {
	s.given("a rebuild is due at first, and once t has doubled or halved since the last")
	s.doIf(s.upkeep.Rebuilt, "if a rebuild is due: ω ← w", rebuildPurpose).vector("ω", s.w.Used)
}

// mends adds the rule of §8.1 for the weights that have drifted.
func (s staleStep) mends(taken bool, prefix string) line {
	s.given("a weight has drifted if wᵢ/ωᵢ or ωᵢ/wᵢ exceeds ρ")
	return s.doIf(taken, prefix+"ωᵢ ← wᵢ if it has drifted", "Each weight that changes costs one update of rank one.").
		number("ρ", s.leg.Rho).vector("w", s.w.True).vector("ω", s.w.Mended).number("updates", float64(s.upkeep.Updates))
}

// staleMatrix adds the line for the matrix whose inverse the method keeps.
func (s staleStep) staleMatrix(name string) line {
	const purpose = "The method keeps only the inverse of this matrix, which stands in for the Hessian."
	return s.do(name+" ← "+s.matrix("ωᵢ"), purpose).
		vector("ω", s.w.Used).system(name, s.w.System).
		ellipsoid(s.w.Ellipsoid, explain.StaleLabel, explain.FromStoredWeights)
}

func (s staleStep) gradient() {
	s.do("g ← t·"+s.pull()+" + Σ aᵢ/sᵢ", "The gradient is exact, and zero at the target.").vector("g", s.w.Gradient)
}

// shortStep adds the line for t in a loop whose first step keeps it.
func (s staleStep) shortStep() {
	s.given("after the first step, t changes by the factor κ")
	if !s.upkeep.First {
		s.movesWeight("κ")
		return
	}
	s.do("t stays as it begins", "The first weight's target is near the iterate.").
		number("t", s.t).target(s.w.System)
}

func (p *page) rankOne(recipe facts.RankOneSteps) {
	m := begin[facts.RankOne](p, "Steps with a stale inverse")
	s := p.beginStale(recipe.Leg, m.Upkeep, m.T)

	s.shortStep()
	p.slacks(s.w.System)
	s.rebuildsIfDue()
	s.mends(!m.Upkeep.Rebuilt, "else: ")
	s.gradient()
	s.staleMatrix("H")
	p.do("d ← −H⁻¹g", "A product with the kept inverse takes the place of a solve.").direction(s.w.System)
	p.fullStep(s.w.System)
}

const (
	givenSoft = "∇Ψ(y) = %s·%s + Σ aᵢ·(2·zᵢ − sᵢ)/zᵢ², where s = b − A·y and z is s clamped to the box"
	givenBox  = "the box holds the slacks from q to 1/q times those at x, with %s"
	firstPass = " These are the numbers of the first pass."
)

// giveSoftened defines the function that the inner iterations minimise, for the named weight.
func (s staleStep) giveSoftened(weight string, q float64) {
	pull := strings.ReplaceAll(s.pull(), "x", "y")
	s.given(fmt.Sprintf(givenBox, s.constant("q", q)), fmt.Sprintf(givenSoft, weight, pull))
}

// box shows the box, if it lies in a plane.
func (l line) box(corners [][]float64) line {
	return l.leg("slack box", slices.Concat(corners, corners[:min(1, len(corners))])...)
}

func (p *page) descents(recipe facts.Descents) {
	m := begin[facts.Multistep](p, "Inner descents")
	s := p.beginStale(recipe.Leg, m.Upkeep, m.T)
	w, iterates := s.w, m.Iterations > 0
	s.giveSoftened("t", recipe.Q)
	s.giveNear(recipe)

	s.rebuildsIfDue()
	s.staleMatrix("H").number("t", w.OldT)
	s.movesWeight("η")
	loop := "y ← x;  while y is not near:"
	if recipe.Optimal {
		loop = "y, v ← x;  while y is not near:"
		p.given("each step begins with γ = R")
	}
	p.do(loop, "Many cheap iterations return to the path, all with the same matrix.").holdingInner().
		point("x", w.Point).vector("s", w.Slack).number("passes", float64(m.Iterations)).box(w.Box)
	if recipe.Optimal {
		s.optimalPass(iterates, recipe.Steepest)
	} else {
		p.doIf(iterates, "g ← ∇Ψ(y)", "The gradient is that of a barrier which is softened outside the box."+firstPass).
			nested(1).vector("g", w.Gradient)
		p.doIf(iterates, "d ← −H⁻¹g", "This is the way downhill in the stale metric."+firstPass).nested(1).direction(w.System)
		p.doIf(iterates, "y ← y + d/R", "So short a step is safe whatever the curvature."+firstPass).
			nested(1).number("R", recipe.Steepest).point("y", w.First)
	}
	p.do("x ← y", "The iterate moves to where the inner iterations have ended.").point("x", w.End).arrives()
	s.mends(true, "")
}

// giveNear says when the inner iterations end.
func (s staleStep) giveNear(recipe facts.Descents) {
	s.given(s.constant("R", recipe.Steepest) + " bounds the curvature of Ψ in H")
	s.given("G = √(∇Ψ(y)ᵀH⁻¹∇Ψ(y)), and y is near once G ≤ " + s.constant("ε", recipe.Tolerance))
	if !recipe.Tuned {
		return
	}
	proof := "y is also near if it is in the box, and G²·(t/η)·max ωᵢsᵢ² ≤ λ₀² for its slacks"
	if s.setting.Quadratic && !s.isTilted() {
		proof += ", and G²/η ≤ λ₀²"
	}
	s.given(proof)
}

// optimalPass adds the body of the loop of §8.3.3.
func (s staleStep) optimalPass(taken bool, steepest float64) {
	w := s.w
	pass := func(code, purpose string) line { return s.doIf(taken, code, purpose+firstPass).nested(1) }
	pass("a ← the root > 0 of R·a² = (1−a)γ", "The share a mixes the two sequences.").
		number("R", steepest).number("a", w.Share)
	pass("m ← y + a·(v − y)", "The gradient is taken between y and its companion v.").point("m", w.Point)
	pass("d ← −H⁻¹∇Ψ(m)", "This is the way downhill in the stale metric.").vector("∇Ψ(m)", w.Gradient).direction(w.System)
	pass("y ← m + d/R", "So short a step is safe whatever the curvature.").point("y", w.First)
	pass("γ ← a/R + (1 − a)·γ", "The companion's weight falls.").change("γ", steepest, w.Weight)
	pass("v ← v + a·(d + (m − v)/R)/γ", "The companion takes a longer step.").point("v", w.Companion)
}

func (p *page) trials(recipe facts.Trials) {
	m := begin[facts.Multistep](p, "Trials of the next weight")
	s := p.beginStale(recipe.Leg, m.Upkeep, m.T)
	w := s.w
	s.giveSoftened("σ", recipe.Q)
	p.given("the first trial has σ = near and is always kept")
	p.given("then σ = √(near·far), for " + words.Count(recipe.Bisections, "more trial"))
	const kept = " These numbers are of the trial that was kept last."

	s.rebuildsIfDue()
	s.staleMatrix("H").number("t", w.OldT)
	p.do("near ← η·t,  far ← η′·near", "The next weight is sought between these two.").
		number("η", recipe.Sure).number("η′", recipe.Range).
		number("near", w.OldT*recipe.Sure).number("far", w.OldT*recipe.Sure*recipe.Range)
	p.do("for each trial σ:", "A bisection finds how far t can go.").holdingInner().vector("σ", w.Tried)
	p.do(fmt.Sprintf("y ← x;  %d times:", recipe.Iterations), "Each trial starts from the iterate."+kept).nested(1).
		number("σ", m.T).point("x", w.Point).vector("s", w.Slack).target(w.System).box(w.Box)
	p.do("d ← −H⁻¹∇Ψ(y)", "The kept inverse gives nearly a Newton step."+firstPass).nested(2).
		vector("∇Ψ(y)", w.Gradient).direction(w.System)
	p.do("y ← y + d", "Inside the box each pass comes closer to the target."+firstPass).nested(2).point("y", w.First)
	p.do("if y is in the box: near ← σ", "Such a trial is kept.").nested(1).vector("kept", w.Accepted)
	p.do("else: far ← σ", "Any other trial went too far.").nested(1).
		number("rejected", float64(len(w.Tried)-len(w.Accepted)))
	p.do("t ← near,  x ← its y", "The step ends with the furthest trial that was kept.").
		change("t", w.OldT, m.T).point("x", w.End).arrives()
	s.mends(true, "")
}

func (p *page) krylov(recipe facts.KrylovSteps) {
	m := begin[facts.ConjugateGradient](p, "Conjugate gradients")
	s := p.beginStale(recipe.Leg, m.Upkeep, m.T)
	w, k := s.w, facts.KrylovWork{}
	if w.Krylov != nil {
		k = *w.Krylov
	}
	s.giveZones(recipe)

	s.shortStep()
	p.slacks(w.System)
	p.do("ω ← the middles of w's zones", "Only a weight that changes its zone costs an update of rank one.").
		vector("w", w.True).vector("ω", w.Used).number("updates", float64(m.Upkeep.Updates))
	s.staleMatrix("M")
	s.gradient()
	p.do("H ← "+s.matrix("wᵢ"), "The method never forms the Hessian, and only multiplies vectors by it.").
		system("H", k.Exact).ellipsoid(k.Exact.Ellipsoid, explain.DikinLabel, explain.StaysInside)
	p.do("d ← 0,  r ← −g,  e ← M⁻¹r", "The first direction e comes from the kept inverse.").
		vector("e", w.Direction).arrow(w.Newton.Direction)
	p.do("while rᵀM⁻¹r > ε:", "Conjugate gradients solve H·d = −g nearly.").holdingInner().
		number("rᵀM⁻¹r", w.Lambda*w.Lambda).number("ε", recipe.Enough).number("passes", float64(m.Iterations))
	pass := func(code, purpose string) line { return p.doIf(m.Iterations > 0, code, purpose+firstPass).nested(1) }
	pass("α ← rᵀM⁻¹r/eᵀH·e", "This length is the best along e.").number("α", k.Alpha)
	pass("d ← d + α·e,  r ← r − α·H·e", "The residual r is what H·d still lacks.").
		vector("d", k.First).vector("r", k.Residual)
	pass("e ← M⁻¹r + β·e", "The next direction is conjugate to the last.").number("β", k.Beta).vector("e", k.Next)
	p.do("x ← x + d", "The iterate takes the step that the last pass has left.").
		vector("d", k.Exact.Direction).point("x", w.End).arrives()
}

func (s staleStep) giveZones(recipe facts.KrylovSteps) {
	s.given("the zones of wᵢ have their middles at hᵢ·ρ²ʲ for whole j, with " + s.constant("ρ", recipe.Leg.Rho))
	s.given(fmt.Sprintf("every %d steps h ← w and M⁻¹ is rebuilt; every %d, hᵢ ← wᵢ where |ln(wᵢ/hᵢ)| > 1",
		recipe.Segment, recipe.Group))
	s.given("β is the new rᵀM⁻¹r over the old")
	s.given("the loop also ends at rounding, or after " + words.Count(recipe.Allowed, "iteration"))
}
