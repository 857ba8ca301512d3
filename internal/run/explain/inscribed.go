package explain

import "github.com/dikin/dikin/internal/math/facts"

// inscribed explains the moves of chapter 6.
func (d *draft) inscribed(move facts.Move) {
	m, is := move.(facts.Inscribed)
	if !is {
		return
	}
	switch m.Phase {
	case facts.Shape:
		d.say("The centre stays put while Newton steps fit the shape; λ = %s must come down to 0.01.", m.Lambda)
	case facts.Preliminary:
		d.say("The tilt is down to t = %s, and the ellipsoid slides towards the middle.", m.T)
	default:
		d.say("The volume's weight is t = %s. One Newton step inflated the ellipsoid, and became part of the frame.", m.T)
	}
	d.say("Its volume is %s unit balls.", m.Volume)
	d.showOnly(Labelled(m.Ellipsoid, EllipseLabel, TheIterate))
	d.Frame = m.Frame()
}
