package explain

import (
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/internal/math/facts"
)

func inscribedIn(frame *facts.Frame, phase facts.Phase) facts.Inscribed {
	return facts.Inscribed{
		Phase: phase, Lambda: 3, Goal: 0.01, T: 6, Ellipsoid: about(5), Volume: 2, Grew: true, Frame: giving(frame),
	}
}

// unitBall has the weight 1, has just met its goal, and has not grown.
func unitBall(phase facts.Phase) facts.Inscribed {
	frame := giving[*facts.Frame](nil)
	return facts.Inscribed{Phase: phase, Lambda: 0.008, Goal: 0.008, T: 1, Ellipsoid: about(5), Volume: 1, Frame: frame}
}

const inscribedEllipse = "ellipsoid 5: ellipse, the iterate itself"

var inscribedExamples = []example{
	{
		"fitting the shape", inscribedIn(nil, facts.Shape),
		"…fit the shape; λ = 3 must come down to 0.01. Its volume is 2 unit balls.", []string{inscribedEllipse},
	},
	{
		"a shape that fits", unitBall(facts.Shape),
		"The shape fits …λ = 0.008 is down to 0.008. Its volume is 1 unit ball.", []string{inscribedEllipse},
	},
	{
		"the first tilt", unitBall(facts.Preliminary),
		"At t = 1 …only mends the shape. Its volume is 1 unit ball.", []string{inscribedEllipse},
	},
	{
		"a step that does not inflate", unitBall(facts.Main),
		"The volume's weight is t = 1. …gained no volume. Its volume is 1 unit ball.", []string{inscribedEllipse},
	},
	{
		"sliding the ellipsoid", inscribedIn(nil, facts.Preliminary),
		"The tilt is down to t = 6, …. Its volume is 2 unit balls.", []string{inscribedEllipse},
	},
	{
		"inflating it in a triangle", inscribedIn(&facts.Frame{Corners: make([]r2.Vec, 3)}, facts.Main),
		"The volume's weight is t = 6. …inflated …. Its volume is 2 unit balls.",
		[]string{inscribedEllipse, "frame of 3 corners"},
	},
}
