package panel_test

import (
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

// atStart has an outline of 16 by 12, whose diagonal is 20, and a b of length 5.
func atStart() *facts.RayImage {
	return &facts.RayImage{Outline: vectors(-6, -2, 10, -2, 10, 10, -6, 10), B: r2.Vec{X: 3, Y: 4}}
}

// underWay has an ellipse about (2, 3) with the given axes, and hops in a box of 6 by 8.
func underWay(first, second r2.Vec) *facts.RayImage {
	image := atStart()
	image.Hops = vectors(1, 2, 5, -1, 7, 7)
	image.Tau = 1.5
	image.Centre, image.Axes = r2.Vec{X: 2, Y: 3}, [2]r2.Vec{first, second}
	return image
}

func TestAtTheStartTheRayLeavesTheOriginAndCrossesTheImage(t *testing.T) {
	f := figuresOf(t, explain.Scene{Ray: atStart()}, 1)[0]
	expectPoints(t, only(t, f, figure.Area, figure.Region).Points, -6, -2, 10, -2, 10, 10, -6, 10)
	expectPoints(t, only(t, f, figure.Line, figure.Boundary).Points, -6, -2, 10, -2, 10, 10, -6, 10, -6, -2)
	// The ray is as long as the diagonal, which is 4b.
	expectPoints(t, only(t, f, figure.Dashed, figure.Bound).Points, 0, 0, 12, 16)
	expectPoints(t, only(t, f, figure.Marker, figure.Iterate).Points, 0, 0)
	drawn(t, f, figure.Line, figure.Ellipse, 0)
	expectWindow(t, f, -6.8, -2.6, 10.8, 10.6)
	expectText(t, f.Note, "")
}

func TestLaterTheImageHoldsTheEllipseAndThePointReached(t *testing.T) {
	f := figuresOf(t, explain.Scene{Ray: underWay(r2.Vec{X: 2}, r2.Vec{X: 1, Y: 1})}, 2)[0]
	expectPoints(t, only(t, f, figure.Marker, figure.Iterate).Points, 4.5, 6)
	// From x = 2 + 2 cos α + sin α and y = 3 + sin α.
	expectCurve(t, only(t, f, figure.Line, figure.Ellipse).Points, func(x, y float64) float64 {
		sin := y - 3
		cos := (x - 2 - sin) / 2
		return cos*cos + sin*sin
	})
}

func TestAnEllipseBelowAnEighthOfTheImageIsMagnified(t *testing.T) {
	// An eighth of the diagonal is 2.5. The box of this ellipse has the diagonal 2.6.
	f := figuresOf(t, explain.Scene{Ray: underWay(r2.Vec{X: 1.2}, r2.Vec{Y: 0.5})}, 2)[0]
	expectText(t, f.Note, "")
	expectWindow(t, f, -6.8, -2.6, 10.8, 10.6)

	// This one has 2.4, and the window reaches three half-axes from its centre.
	f = figuresOf(t, explain.Scene{Ray: underWay(r2.Vec{X: 0.96}, r2.Vec{Y: 0.72})}, 2)[0]
	expectText(t, f.Note, "magnified")
	expectWindow(t, f, -0.88, 0.84, 4.88, 5.16)
}

func TestEveryOtherHopLiesOnALineAtRightAnglesToB(t *testing.T) {
	f := figuresOf(t, explain.Scene{Ray: underWay(r2.Vec{X: 2}, r2.Vec{Y: 1})}, 2)[1]
	expectText(t, f.XLabel+" "+f.YLabel, "φ₁ φ₂")
	expectPoints(t, only(t, f, figure.Line, figure.Trail).Points, 1, 2, 5, -1, 7, 7)
	expectPoints(t, only(t, f, figure.Marker, figure.Iterate).Points, 7, 7)
	// The box about (4, 3) grows by the factor 1.3.
	expectWindow(t, f, 0.1, -2.2, 7.9, 8.2)
	// Each line reaches four diagonals either way, which is 40·(−4, 3)/5.
	lines := drawn(t, f, figure.Dotted, figure.Level, 2)
	expectPoints(t, lines[0].Points, 1+32, 2-24, 1-32, 2+24)
	expectPoints(t, lines[1].Points, 7+32, 7-24, 7-32, 7+24)
}

func TestOnlyTheLatestTwelveStepsAreDrawn(t *testing.T) {
	// Twenty steps of two hops each lead from (0, 0) to (40, 40).
	image := atStart()
	for i := range 41 {
		image.Hops = append(image.Hops, r2.Vec{X: float64(i), Y: float64(i)})
	}
	f := figuresOf(t, explain.Scene{Ray: image}, 2)[1]
	trail := only(t, f, figure.Line, figure.Trail).Points
	expectPoints(t, []figure.Point{trail[0], trail[len(trail)-1]}, 16, 16, 40, 40)
	drawn(t, f, figure.Dotted, figure.Level, 13)
	expectWindow(t, f, 12.4, 12.4, 43.6, 43.6)
}
