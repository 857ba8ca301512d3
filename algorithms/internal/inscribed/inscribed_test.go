package inscribed_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/inscribed"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/internal/math/linalg"
)

// triangle has the corners (−1, −1), (3, −1) and (−1, 2). At (1, 0) its slacks are 2, 1 and 2.
func triangle(t *testing.T) *dense.Point {
	p := numtest.Problem([]float64{0, 0}, numtest.Row(1, 0, 1), numtest.Row(0, 1, 1), numtest.Row(-3, -4, 5))
	return numtest.Point(t, p, 1, 0)
}

// sheared is an ellipse whose frame is not symmetric.
func sheared(t *testing.T) inscribed.Ellipsoid {
	p := triangle(t)
	return inscribed.Ellipsoid{Polytope: p.Form, Frame: mat.NewDense(2, 2, []float64{0.2, 0, 0.1, -0.3}), U: p.U}
}

// barrier is −Σ ln(sᵢ² − ‖Λᵀaᵢ‖²).
func barrier(e inscribed.Ellipsoid) float64 {
	sum := 0.0
	for i, s := range e.Polytope.Slack(e.U) {
		reach := linalg.Norm(linalg.TransposeTimes(e.Frame, e.Polytope.A.RawRowView(i)))
		sum -= math.Log(s*s - reach*reach)
	}
	return sum
}

func TestAnEllipseInTheUsersTermsAndInItsOwn(t *testing.T) {
	e := sheared(t)
	numtest.Near(t, "volume", e.Volume(), 0.06)
	numtest.Vector(t, "centre", e.InUserTerms().Centre, 1, 0)
	numtest.Vector(t, "shape", numtest.Shape(e.InUserTerms()), 0.04, 0.02, 0.02, 0.1)
	var corners []float64
	for _, corner := range e.OwnFrame().Corners {
		corners = append(corners, linalg.Along(e.U, 1, linalg.Times(e.Frame, []float64{corner.X, corner.Y}))...)
	}
	numtest.Vector(t, "corners", corners, -1, 2, 3, -1, -1, -1)
	if (inscribed.Ellipsoid{U: []float64{0, 0, 0}}).OwnFrame() != nil {
		t.Error("an ellipsoid in space has a polygon")
	}
}

func TestTheExpansionIsOfTheEllipsesThatItsPointsStandFor(t *testing.T) {
	e := sheared(t)
	p := e.Expansion(3)
	numtest.Near(t, "value at B = I", p.Value, barrier(e))
	to := append(linalg.Pack(mat.NewDense(2, 2, []float64{1.2, 0.1, 0.1, 0.7})), 0.8, -0.1)
	moved := e.Moved(to)
	numtest.Vector(t, "frame", numtest.Entries(moved.Frame), 0.24, 0.02, 0.09, -0.2)
	numtest.Near(t, "value elsewhere", p.Form.At(to).Value, barrier(moved)-3*math.Log(0.83))
	e.U = []float64{1.5, 0}
	if e.Expansion(3) != nil {
		t.Error("an ellipse that sticks out has an expansion")
	}
}

func TestTheTiltLeavesOnlyTheDecrementOfTheShape(t *testing.T) {
	e := sheared(t)
	p := e.Expansion(2)
	shape, centre := e.Split(p)
	tilt := e.Tilt(p)
	rows, _ := p.Root.Dims()
	alone, _ := linalg.NewMetric(mat.DenseCopyOf(p.Root.Slice(0, rows, 0, 3)))
	numtest.Near(t, "decrement in B", linalg.Norm(shape), alone.DualNorm(p.G[:3]))
	numtest.Near(t, "whole decrement", math.Hypot(linalg.Norm(shape), linalg.Norm(centre)), p.CentreDistance())
	numtest.Vector(t, "tilt in B", tilt[:3], 0, 0, 0)
	numtest.Near(t, "tilted decrement", p.NewtonFor(1, tilt).Lambda, linalg.Norm(shape))
}

func TestTheFirstShapeStartsFromTheNearestSide(t *testing.T) {
	// That is 0.4 away, so C = 0.08·I.
	centre := triangle(t)
	first := inscribed.FirstShape(centre)
	numtest.Near(t, "R", first.Value, -2*math.Log(0.08*0.08*(4-0.08)*(1-0.08)*(4-25*0.08)))
	c := []float64{0.05, -0.02, -0.02, 0.03}
	shape := first.Form.At(linalg.Pack(mat.NewDense(2, 2, c)))
	numtest.Vector(t, "ΛΛᵀ", numtest.Shape(inscribed.Shaped(centre, shape).InUserTerms()), c...)
}

func TestTheLargestEllipseInATriangleIsSteiners(t *testing.T) {
	e := inscribed.Largest(triangle(t))
	numtest.Within(t, "centre", 1e-8, e.U, 1.0/3, 0)
	numtest.Within(t, "shape", 1e-8, numtest.Shape(e.InUserTerms()), 16.0/9, -2.0/3, -2.0/3, 1)
	numtest.Near(t, "volume", e.Volume(), 2/math.Sqrt(3))
}

func TestLargestStopsWithItsContext(t *testing.T) {
	start := triangle(t)
	start.Form.Context = numtest.Cancelled()
	if inscribed.Largest(start) != nil {
		t.Error("it went on")
	}
}
