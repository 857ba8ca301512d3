package explain

import "github.com/dikin/dikin/internal/math/facts"

// pathFollowing explains the moves of chapter 3, and of affine scaling.
func (d *draft) pathFollowing(move facts.Move) {
	switch m := move.(type) {
	case facts.PathStart:
		d.pathStart(m)
	case facts.TowardsCentre:
		d.towardsCentre(m)
	case facts.Centring:
		d.say("This method starts from the exact centre. A Newton step on the barrier took λ from %s to %s.",
			m.Before, m.After)
		d.aimAt(0)
	case facts.ShortStep:
		d.shortStep(m)
	case facts.LongStep:
		d.longStep(m)
	case facts.Centers:
		d.centers(m)
	case facts.RayStart:
		d.say("The problem asks how far the ray τb stays in the image of the set. " +
			"The method starts at the centre of the set, where φ = 0.")
		d.Ray = m.Image()
	case facts.RayStep:
		d.rayStep(m)
	case facts.FirstPredictor:
		d.say("A first predictor leaves the centre, by the local length %s, in the direction that gains the most.",
			m.Radius)
	case facts.CorrectorPredictor:
		d.correctorPredictor(m)
	case facts.AffineStart:
		d.introduce(m.Opening)
		d.markDownhill()
	case facts.AffineStep:
		d.affineStep(m)
	case facts.AtRest:
		d.say("The method has come to rest, and a separate solve supplies the bound.")
	}
}

func (d *draft) affineStep(m facts.AffineStep) {
	way := "through the ellipsoid's best point and"
	if m.Length < 1 {
		way = "towards the ellipsoid's best point,"
	}
	d.say("The step went "+way+" %s of the way to the boundary: "+
		"%s times the ellipsoid's radius. Nothing pulls it back to the centre.", m.Fraction, m.Length)
	d.markDownhill()
}

func (d *draft) pathStart(m facts.PathStart) {
	d.introduce(m.Opening)
	d.Function, d.FunctionName = d.here.Newton(0).Function, Weighted(0)
	if m.Distance <= m.Goal {
		d.say("It is already near the centre (λ = %s ≤ %s), where the central path begins.", m.Distance, m.Goal)
		return
	}
	d.say("The central path begins at the centre, so the first job is to get there: λ = %s must come down to %s.",
		m.Distance, m.Goal)
}

func (d *draft) towardsCentre(m facts.TowardsCentre) {
	if m.T == 1 {
		d.say("At t = 1 the start lies exactly on an auxiliary path that ends at the centre, so this step stays put.")
	} else {
		d.say("t fell %s → %s, which moved the target towards the centre; one Newton step followed it.",
			m.T*m.Kappa, m.T)
	}
	d.sayHowFarFromCentre(m.Distance, m.Goal)
	d.showNewton(m.Next(), TiltedName)
}

func (d *draft) sayHowFarFromCentre(distance, goal float64) {
	d.say("The barrier's own decrement is %s; the stage ends at %s.", distance, goal)
}

func (d *draft) shortStep(m facts.ShortStep) {
	if m.First {
		d.say("The objective is switched on, with the largest weight t = %s that surely keeps λ ≤ λ₃;", m.T)
		d.sayArrival(m.Arrival, "one Newton step joined the path", "one Newton step headed for the path")
	} else {
		d.say("t rose %s → %s, which moved the target along the path;", m.T/m.Kappa, m.T)
		d.sayArrival(m.Arrival, "one Newton step caught up with it", "one Newton step chased it")
	}
	d.aimAt(m.T * m.Kappa)
}

func (d *draft) longStep(m facts.LongStep) {
	switch {
	case m.T == m.OldT:
	case m.Before >= 1:
		d.say("t jumped %s → %s, which threw the target far ahead.", m.OldT, m.T)
	default:
		d.say("t rose %s → %s, which moved the target along the path.", m.OldT, m.T)
	}
	d.say("A step of %s times Newton's took λ from %s to %s.", m.Length, m.Before, m.After)
	if !m.Back {
		d.aimAt(m.T)
		return
	}
	if m.Near {
		d.say("That is near the path again, so t may jump.")
	} else {
		d.say("That is within λ₀, so t may jump, although the path is not near.")
	}
	d.aimAt(m.T * m.Kappa)
}

func (d *draft) centers(m facts.Centers) {
	const target = " the centre of the part of the set that beats it"
	d.say("The level is now %s.", m.Level)
	d.sayArrival(m.Arrival, "One Newton step went to"+target, "One Newton step headed for"+target)
	d.say("The level will close %s%% of its lead.", 100*(1-m.Shrink))
	d.showLevel(m.Level)
	cut := m.Cut()
	d.Direction = cut.Direction
	d.showAlso(Labelled(cut.Ellipsoid, CutLabel, StaysBelow))
}

func (d *draft) rayStep(m facts.RayStep) {
	if m.Equations > 1 {
		d.say("A Newton step moved φ along its line, and a stretch by %s carried it to the next. "+
			"The ray leaves the new ellipse at τ = %s.", m.Stretch, m.Tau)
	} else {
		d.say("With one equation there is no Newton step: φ is stretched by %s, "+
			"the transform gives the path point X, and x is the best point of its ellipsoid.", m.Stretch)
	}
	if transform := m.Transform(); transform != nil {
		d.showOnly(Labelled(transform.Dikin, TransformLabel, StaysInside))
		d.mark("X = F*′(Aᵀφ)", transform.Dikin.Centre)
		d.Ray = transform.Image
	}
}

func (d *draft) correctorPredictor(m facts.CorrectorPredictor) {
	d.say("The corrector slid along the level line, taking λ from %s to %s. "+
		"The predictor then went %s of the way to the ellipsoid's best point.", m.Before, m.After, m.Stride)
	d.addLeg("corrector", m.From, m.Corrected)
	d.addLeg("predictor", m.Corrected, d.x)
	d.markDownhill()
}
