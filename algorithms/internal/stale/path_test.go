package stale_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/stale"
)

// interval minimises 3x + 2x² from −1 to 1. At 1/2 its slacks are 1/2 and 3/2.
func interval(t *testing.T) stale.Path {
	return stale.Path{Form: numtest.Form(t, numtest.WithSquares(numtest.Cube(3), 2), 0), Spent: &cost.Tally{}}
}

var half = []float64{0.5}

func TestGradientAndHessianOfAnIntervalAndTheirCost(t *testing.T) {
	p := interval(t)
	weights := stale.Weights(p.Form, 2, half)
	numtest.Vector(t, "weights", weights, 2, 2.0/9)
	numtest.Vector(t, "gradient", p.Gradient(2, half), 2*5+4.0/3)
	numtest.Vector(t, "Hessian", p.HessianTimes(2, weights, []float64{3}), 3*(2*4+40.0/9))
	numtest.Near(t, "operations", p.Spent.Operations, 2*10)
}

// The box of this function holds the slacks from 0.8 to 1.25, and so |x| ≤ 0.2.
var soft = stale.Soft{T: 3, Q: 0.8, Centre: []float64{1, 1}}

// softened is that function written out.
func softened(x float64) float64 {
	sum := 3 * (3*x + 2*x*x)
	for _, s := range []float64{1 - x, 1 + x} {
		z := max(0.8, min(s, 1.25))
		sum += -math.Log(z) - (s-z)/z + (s-z)*(s-z)/(2*z*z)
	}
	return sum
}

func TestASoftenedBarrierIsContinuedByParabolas(t *testing.T) {
	p := interval(t)
	for _, x := range []float64{0.1, 0.22, -0.6, 3} {
		numtest.Near(t, "rise", soft.Rise(p.Form, half, []float64{x}), softened(x)-softened(0.5))
		slope := (softened(x+1e-5) - softened(x-1e-5)) / 2e-5
		numtest.Within(t, "gradient", 1e-7, p.SoftGradient(soft, []float64{x}), slope)
	}
	// Q belongs to the weight 2 at 0, where the Hessian is 8 + 2.
	inv := p.Unbuilt().Rebuilt(2, []float64{0})
	numtest.Near(t, "distortion", soft.Distortion(inv, 2, half), (12+1/0.64+0.64)/10)
}

func TestSpreadIsTheLargestFactorByWhichASlackDiffers(t *testing.T) {
	p := stale.Path{Form: numtest.Form(t, numtest.Cube(0, 0, 0), 0, 0, 0), Spent: &cost.Tally{}}
	centre := []float64{0.5, 1.5, 1, 1, 1, 1}
	numtest.Near(t, "a slack that grows", stale.Spread(p.Form, centre, []float64{0, 0, 0}), 2)
	numtest.Near(t, "one that shrinks", stale.Spread(p.Form, centre, []float64{0.9, 0, 0}), 5)
	numtest.Near(t, "outside", stale.Spread(p.Form, centre, []float64{2, 0, 0}), math.Inf(1))
	about, u := stale.Soft{Centre: centre}, []float64{0, 0, 0}
	if !p.Contains(about, u, 2.1) || p.Contains(about, u, 1.9) {
		t.Error("the box does not end at the spread 2")
	}
	numtest.Near(t, "operations", p.Spent.Operations, 2*(2*6*3))
}

func TestTheBoxOfASquareIsLimitedByTheNearerSides(t *testing.T) {
	f := numtest.Form(t, numtest.Cube(0, 0), 0, 0)
	box := stale.Soft{Q: 0.8, Centre: f.Slack([]float64{0.5, 0})}.Box(f)
	numtest.Vector(t, "corners", slices.Concat(box...), 0.375, -0.2, 0.6, -0.2, 0.6, 0.2, 0.375, 0.2)
}

func TestSharesByHand(t *testing.T) {
	f := interval(t).Form
	// The slacks change by 2 and 2/3, and √t by 3.
	numtest.Vector(t, "shares", stale.Shares(f.At(half), f.At([]float64{0}), 2, 18), 25.0/6, 0.5, 6*4*0.25)
	numtest.Near(t, "total", stale.TotalShare(5, 2, 18), 5*8/6.0)
}

func TestSharesOnThePathAddUpToTheSameForAnyData(t *testing.T) {
	for name, p := range map[string]*model.Problem{
		"linear":    numtest.Pentagon(),
		"quadratic": numtest.WithSquares(numtest.Pentagon(), 1, 3),
	} {
		near := numtest.Point(t, p, 1, 1)
		shares, noise := stale.SharesOnPath(near, 2, 18)
		numtest.Near(t, name, floats.Sum(shares), 5*8/6.0)
		if same, _ := stale.SharesOnPath(near, 2, 2); same != nil || !(noise > 80*near.Noise && noise < 1e-9) {
			t.Errorf("%s: the noise is %v, and equal weights have the shares %v", name, noise, same)
		}
	}
}

func TestStoredWeightsGiveAnEllipsoidAndDrifts(t *testing.T) {
	f := interval(t).Form
	f.Owners[1] = model.NoOwner
	// The true weights are 2 and 2/9.
	stored := stale.Stored{Form: f, Weights: []float64{2.0 / 9, 2.0 / 3}, T: 2, Rho: 3}
	numtest.Vector(t, "shape", numtest.Shape(*stored.Ellipsoid(half)), 1/(2*(4+8.0/9)))
	drift := stored.Drift(half)
	numtest.Vector(t, "drifts", drift.Drifts, 2, -1)
	if !slices.Equal(drift.Labels, []string{"c0", ""}) {
		t.Errorf("the labels are %q", drift.Labels)
	}
}
