package explain

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

// potentialReduction explains the moves of chapter 4.
func (d *draft) potentialReduction(move facts.Move) {
	switch m := move.(type) {
	case facts.KarmarkarStart:
		d.karmarkarStart(m)
	case facts.KarmarkarStep:
		d.karmarkarStep(m)
	case facts.ProjectiveStart:
		d.say("The method works on a dual point w. "+
			"It uses the start only for a first level, %s, that some feasible point beats.", m.Level)
		d.showLevel(m.Level)
	case facts.ProjectiveStep:
		d.projectiveStep(m)
	case facts.PrimalDualStart:
		d.introduce(m.Opening)
		d.showDualSearch(m.DualTrail)
		d.aimAt(m.T)
	case facts.PrimalDualStep:
		d.primalDualStep(m)
	}
}

func (d *draft) showDualSearch(trail [][]float64) {
	steps := len(trail) - 1
	source := "given by the Newton step there"
	if steps > 0 {
		d.addLeg("search for a dual point", trail...)
		source = "found by " + words.Count(steps, "damped Newton step") + " on a copy of it"
	}
	d.say("A dual point, " + source + ", bounds the optimum from the other side.")
}

func (d *draft) karmarkarStart(m facts.KarmarkarStart) {
	d.introduce(m.Opening)
	if m.DualTrail != nil {
		d.showDualSearch(m.DualTrail)
	} else {
		d.say("The given optimum is Δ = %s away.", m.Delta)
	}
	d.showKarmarkar(m.Model())
}

func (d *draft) karmarkarStep(m facts.KarmarkarStep) {
	if m.Raised != 0 {
		d.say("λ was below θ, which proves the bound too modest, so it was raised by %s.", m.Raised)
	}
	d.say("With λ = %s, a step of %s times Newton's "+lowered("V", m.Fall)+"; Δ is now %s.", m.Lambda, m.Length, m.Delta)
	d.showKarmarkar(m.Model())
}

func (d *draft) showKarmarkar(model facts.KarmarkarModel) {
	d.Direction = model.Direction
	if model.Ellipsoid != nil {
		d.showOnly(Labelled(*model.Ellipsoid, KarmarkarLabel, OffCentre))
	}
}

func (d *draft) projectiveStep(m facts.ProjectiveStep) {
	switch {
	case m.Inside && !m.Moved:
		d.say("The projection was inside, but rounding spoiled its x. The level is now %s.", m.Level)
	case m.Lowered && m.Moved:
		d.say("The projection was inside, which gave a new x, and the level went %s → %s.", m.OldLevel, m.Level)
	case m.Moved:
		d.say("The projection was inside, which gave a new x, but too far off to lower the level.")
	case m.Lowered:
		d.say("The level went %s → %s, where the projection was no longer inside, so x stays.", m.OldLevel, m.Level)
	default:
		d.say("The projection was outside, so x and the level stay.")
	}
	d.say("The dual step " + lowered("F⁺", m.Fall) + ".")
	d.showLevel(m.Level)
}

func (d *draft) primalDualStep(m facts.PrimalDualStep) {
	switch {
	case m.Primal:
		d.say("Primal step: λ = %s was above δ, so a damped Newton step moved x towards the path.", m.Lambda)
	case m.Gained:
		d.say("Dual step: λ = %s was within δ, so the Newton step gave a better dual point, and the bound jumped.",
			m.Lambda)
	default:
		d.say("Dual step: λ = %s was within δ, so the Newton step gave a new dual point, but no better bound.", m.Lambda)
	}
	if m.Searched {
		d.say("Line searches on V followed.")
	}
	d.say("The gap went %s → %s.", m.OldGap, m.Gap)
	d.aimAt(m.T)
}
