package explain

import (
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/internal/math/facts"
)

func inscribedIn(frame *facts.Frame, phase facts.Phase) facts.Inscribed {
	return facts.Inscribed{Phase: phase, Lambda: 3, T: 6, Ellipsoid: about(5), Volume: 2, Frame: giving(frame)}
}

const inscribedEllipse = "ellipsoid 5: ellipse, the iterate itself"

var inscribedExamples = []example{
	{
		"fitting the shape", inscribedIn(nil, facts.Shape),
		"…fit the shape; λ = 3 must come down to 0.01. Its volume is 2 unit balls.", []string{inscribedEllipse},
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
