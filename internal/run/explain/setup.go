package explain

import (
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

// setUp explains the moves that any method can make.
func (d *draft) setUp(move facts.Move) {
	switch m := move.(type) {
	case facts.NoStep:
		d.say("The run ends before its first step.")
	case facts.LeftDomain:
		d.Sentence = words.Capital(m.Cause) + "."
	case facts.Relaxed:
		d.Ellipsoids[0].Promise = "inside the relaxed set"
		d.say("No start was given. With the constraints relaxed by the share r = %s this point is interior; "+
			"Karmarkar's method now tries to lower r until the ellipsoid reaches r = 0.", m.Share)
	}
}

// introduce opens the sentence for a start.
func (d *draft) introduce(opening facts.Opening) {
	if opening.Found {
		d.say("The run starts at the interior point that the set-up found.")
	} else {
		d.say("The run starts here.")
	}
	if ball := opening.Ball; ball != nil {
		d.say("The feasible set is unbounded, so a ball of radius %s was added around this point.", ball.Radius)
	}
}
