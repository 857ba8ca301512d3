package karmarkar_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/karmarkar"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/internal/math/linalg"
)

// onPentagon stands at (1/2, 1/2), where the objective is 4.5 above its least value.
func onPentagon(t *testing.T, order, delta float64) karmarkar.Iterate {
	return karmarkar.Iterate{Point: numtest.Point(t, numtest.Pentagon(), 0.5, 0.5), Order: order, Delta: delta}
}

// The values were worked out by a separate program.
func TestTheFirstBasicStepOnThePentagon(t *testing.T) {
	aim := onPentagon(t, 5, 4.5).Aim()
	next, _ := aim.Step(1 / (1 + aim.Lambda))
	got := []float64{aim.Lambda, aim.Potential(), next.Potential()}
	numtest.Within(t, "λ and the potentials", 1e-6, got, 1.986545, 6.486313, 5.165917)
	numtest.Within(t, "point", 1e-6, next.Point.X(), 0.735252, 0.784236)
	numtest.Within(t, "direction", 1e-6, aim.Model().Direction, 0.235252, 0.284236)
}

// At 1/2 in the interval from −1 to 1, g = 4/3 and H = 40/9, and the slacks' noise is 16ε.
func TestAnIntervalWithASpareOrder(t *testing.T) {
	k := karmarkar.Iterate{Point: numtest.Point(t, numtest.Cube(3), 0.5), Order: 3, Delta: 4.5}
	numtest.Near(t, "λ", k.Aim().Lambda, (4.0/3+2)/math.Sqrt(40.0/9-16.0/27))
	numtest.Near(t, "noise", k.Noise()/linalg.Epsilon, 3*(4*16+6/4.5+16*(1-math.Log(0.75))))
}

func TestDeltaFollowsTheObjectiveUnlessItIsGivenExactly(t *testing.T) {
	k := onPentagon(t, 5, 4.5)
	moved, _ := k.At([]float64{1, 1})
	numtest.Near(t, "added up", moved.Delta, 3)
	k.ExactDelta = func(p *dense.Point) float64 { return 10 * p.U[0] }
	moved, _ = k.At([]float64{1, 1})
	numtest.Near(t, "exact", moved.Delta, 10)
	if _, inside := k.At([]float64{3, 3}); inside {
		t.Error("(3, 3) passes for inside")
	}
}

func TestARaisedBoundComesWithTheDualPointThatProvesIt(t *testing.T) {
	centre := onPentagon(t, 5, 1).Point.Centred(0.3, 0)
	aim := karmarkar.Iterate{Point: centre, Order: 5, Delta: 15}.Aim().WithRaisedBound(0.9)
	z := aim.Certificate()
	numtest.Near(t, "λ", aim.Lambda, 0.9)
	numtest.AtMost(t, "Δ", aim.Delta, 15)
	numtest.Vector(t, "Aᵀz + c", centre.Form.DualResidual(z), 0, 0)
	numtest.Near(t, "duality gap", linalg.Dot(centre.S, z), aim.Delta)
	numtest.AtMost(t, "least entry of z", 0, slices.Min(z))
	numtest.Near(t, "Δ under a lower threshold", aim.WithRaisedBound(0.5).Delta, aim.Delta)
}

func TestTheBestLengthBeatsAGridOfOthers(t *testing.T) {
	for _, order := range []float64{5, 7} {
		aim := onPentagon(t, order, 6).Aim()
		potential := func(alpha float64) float64 {
			next, inside := aim.Step(alpha)
			if !inside {
				return math.Inf(1)
			}
			return next.Potential()
		}
		numtest.Within(t, "potential", 1e-6, []float64{potential(aim.BestLength())}, numtest.Least(potential, 0, 2))
	}
}

func TestTheEllipsoidIsTheProjectiveImageOfAUnitBall(t *testing.T) {
	k := onPentagon(t, 6, 4.5)
	p, e := k.Point, k.Aim().Model().Ellipsoid
	for _, w := range [][]float64{{1, 0}, {0.6, 0.8}, {0, -1}, {-0.8, 0.6}, {-0.6, -0.8}} {
		x := []float64{e.Centre[0] + linalg.Dot(e.Row(0), w), e.Centre[1] + linalg.Dot(e.Row(1), w)}
		way := linalg.Sub(x, p.U)
		h := linalg.Scaled(1/(1-linalg.Dot(p.G, way)/6), way)
		numtest.Near(t, "hᵀSh", math.Pow(p.Metric.Norm(h), 2)-math.Pow(linalg.Dot(p.G, h), 2)/6, 1)
	}
}

func TestAHalfLineNeedsAnOrderAboveTheta(t *testing.T) {
	halfLine := numtest.Problem([]float64{1}, numtest.Row(1, 0))
	k := karmarkar.Iterate{Point: numtest.Point(t, halfLine, 2), Order: 1, Delta: 2}
	aim := k.Aim().WithRaisedBound(0.5)
	_, stepped := aim.Step(0.5)
	if !math.IsNaN(aim.Lambda) || stepped || aim.BestLength() != 0 || aim.Model().Direction != nil {
		t.Errorf("with S = 0 there is a step: %+v", aim)
	}
	k.Order = 1.5
	if model := k.Aim().Model(); model.Direction == nil || model.Ellipsoid != nil {
		t.Errorf("got %+v, want a step whose ellipsoid is unbounded", model)
	}
}
