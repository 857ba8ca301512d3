package explain

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

// inscribed explains the moves of chapter 6.
func (d *draft) inscribed(move facts.Move) {
	m, is := move.(facts.Inscribed)
	if !is {
		return
	}
	switch {
	case m.Phase == facts.Shape && m.Lambda <= m.Goal:
		d.say("The shape fits this centre well enough: λ = %s is down to %s.", m.Lambda, m.Goal)
	case m.Phase == facts.Shape:
		d.say("The centre stays put while Newton steps fit the shape; λ = %s must come down to %s.", m.Lambda, m.Goal)
	case m.Phase == facts.Preliminary && m.T == 1:
		d.say("At t = 1 a tilt holds the centre where it is, so this step only mends the shape.")
	case m.Phase == facts.Preliminary:
		d.say("The tilt is down to t = %s, and the ellipsoid slides towards the middle.", m.T)
	case m.Grew:
		d.say("The volume's weight is t = %s. One Newton step inflated the ellipsoid, and became part of the frame.", m.T)
	default:
		d.say("The volume's weight is t = %s. One Newton step became part of the frame, but gained no volume.", m.T)
	}
	if words.Number(m.Volume) == "1" {
		d.say("Its volume is 1 unit ball.")
	} else {
		d.say("Its volume is %s unit balls.", m.Volume)
	}
	d.showOnly(Labelled(m.Ellipsoid, EllipseLabel, TheIterate))
	d.Frame = m.Frame()
}
