package listing

import (
	"strings"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// The stages of chapter 3 that follow a path.

const (
	tiltedName = "F, tilted"
	givenPull  = "p = −∇F(x) at the start, which puts the start on this path at t = 1"
)

func (p *page) tiltedPath(recipe facts.TiltedPath) {
	m := begin[facts.TowardsCentre](p, "Along a tilted path to the centre")
	w := worked(p, m.Work)
	p.giveSet()
	p.given(givenPull, "t falls by the factor κ₁, down to where the centre is within λ₂", dualNorm)

	if m.T == 1 {
		p.do("t ← 1", "The first step is for the weight whose target is the start itself.").
			number("t", m.T).aims(w, tiltedName)
	} else {
		p.do("t ← t/κ₁", "Less tilt moves the target towards the centre.").
			change("t", m.T*m.Kappa, m.T).number("κ₁", m.Kappa).aims(w, tiltedName)
	}
	p.newtonStep("t·p + ", "", w)
	p.fullStep(w)
	p.untilCentre("λ₂", m.Distance, recipe.Goal)
	p.datum("p", recipe.Pull)
}

// untilCentre adds the test that ends a preliminary stage.
func (p *page) untilCentre(goalName string, distance, goal float64) {
	p.do("until ‖∇F(x)‖* ≤ "+goalName, "The stage ends once the barrier's own decrement is small.").
		number("‖∇F‖*", distance).number(goalName, goal)
}

// datum adds a vector to the data.
func (p *page) datum(name string, v []float64) {
	if p.withNumbers && v != nil {
		p.Data = append(p.Data, Value{Name: name, Vector: v})
	}
}

func (p *page) shortSteps(recipe facts.ShortSteps) {
	m := begin[facts.ShortStep](p, "Short steps along the path")
	w := worked(p, m.Work)
	p.giveProblem()
	p.given("t rises by the factor κ, from t₀ = (λ₃ − ‖∇F(x)‖*)/‖"+p.gradientOfObjective()+"‖* at the first step", dualNorm)

	if m.First {
		p.do("t ← t₀", "The first weight is small enough to leave a decrement of at most λ₃.").
			number("t", m.T).number("λ₃", recipe.Lambda).aims(w, explain.Weighted(m.T))
	} else {
		p.do("t ← κ·t", "More weight on the objective moves the target along the central path.").
			change("t", m.T/m.Kappa, m.T).number("κ", m.Kappa).aims(w, explain.Weighted(m.T))
	}
	p.pathStep(w)
	p.fullStep(w)
}

// gradientOfObjective is slope without brackets.
func (p *page) gradientOfObjective() string { return strings.Trim(p.slope(), "()") }
