package dense_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Most tests stand at x = 1/2 in the interval from −1 to 1. There the slacks are 1/2 and
// 3/2, the barrier −ln(1 − x²) has these derivatives, and rounding moves the slacks by 16ε.
const gradient, hessian, slackNoise = 4.0 / 3, 40.0 / 9, 16

// linear minimises 3x.
func linear(t *testing.T) *dense.Point { return numtest.Point(t, numtest.Cube(3), 0.5) }

// quadratic minimises 3x + 2x².
func quadratic(t *testing.T) *dense.Point {
	return numtest.Point(t, numtest.WithSquares(numtest.Cube(3), 2), 0.5)
}

func TestTheBarrierOfAnInterval(t *testing.T) {
	p, root := linear(t), math.Sqrt(hessian)
	numtest.Vector(t, "slack", p.S, 0.5, 1.5)
	numtest.Near(t, "value", p.Value, -math.Log(0.75))
	numtest.Vector(t, "gradient", p.G, gradient)
	numtest.Near(t, "noise", p.Noise/linalg.Epsilon, slackNoise)
	numtest.Near(t, "decrement", p.CentreDistance(), gradient/root)
	numtest.Near(t, "balanced weight", p.BalancedWeight(), root/3)
	numtest.Near(t, "decrement at the first weight", p.Newton(p.FirstWeight(0.9)).Lambda, 0.9)
	numtest.Near(t, "distance", p.Distance([]float64{-1.5}), 2*root)
	numtest.Vector(t, "downhill", p.Downhill(0.5), 0.5-0.5/root)
	numtest.Near(t, "gauge", p.Gauge([]float64{0}), 1.0/3)
	numtest.Near(t, "way to the right", p.DistanceToBoundary([]float64{2}), 0.25)
	numtest.Near(t, "way to the left", p.DistanceToBoundary([]float64{-2}), 0.75)
}

func TestThereIsNoExpansionOutsideOrAlongAStrip(t *testing.T) {
	if linear(t).Moved(1, []float64{0.5}) != nil {
		t.Error("the boundary has an expansion")
	}
	strip := linalg.FromRows([]float64{1, 0}, []float64{-1, 0})
	f := dense.OfSet(t.Context(), []barriers.Barrier{barriers.Orthant(2)}, strip, []float64{1, 1})
	if f.At([]float64{0, 0}) != nil {
		t.Error("a singular Hessian was factorised")
	}
}

func TestTheFallOfAQuadraticAndItsNoise(t *testing.T) {
	p := quadratic(t)
	p.Form.Offset = -7
	numtest.Near(t, "objective", p.Form.Objective(p.U), -7+1.5+0.5)
	numtest.Near(t, "fall", p.Fall(3, []float64{0}), 3*2-math.Log(0.75))
	numtest.Near(t, "noise of the objective", p.ObjectiveNoise()/linalg.Epsilon, 4*(7+1.5+1))
	numtest.Near(t, "noise of the fall", p.ValueNoise(3)/linalg.Epsilon, 4*slackNoise-16*math.Log(0.75)+3*38)
}

func TestNewtonStepsOnAnInterval(t *testing.T) {
	for name, c := range map[string]struct {
		n dense.Newton
		// These are the derivatives of what is added to the barrier.
		pull, curvature float64
		// Rounding touches gradients of this size, and adds so many ε besides.
		rounded, besides float64
	}{
		"linear":    {linear(t).Newton(2), 6, 0, 6, 0},
		"quadratic": {quadratic(t).Newton(2), 10, 8, 10 + 6, 0},
		// −4·ln(level − f) adds 4f′/8 and 4f″/8 + 4f′²/8², where f′ = 5 and f″ = 4.
		"below a level": {quadratic(t).NewtonBelowLevel(4, 8), 2.5, 2 + 25.0/16, 2.5, 5},
	} {
		g, h := gradient+c.pull, hessian+c.curvature
		lambda := g / math.Sqrt(h)
		numtest.Vector(t, name+" step", c.n.E, -g/h)
		numtest.Near(t, name+" decrement", c.n.Lambda, lambda)
		noise := slackNoise*(1+lambda) + 4*c.rounded/math.Sqrt(h) + c.besides
		numtest.Near(t, name+" noise", c.n.Noise/linalg.Epsilon, noise)
	}
}

func TestTheStepOnALevelMovesOnlyAcrossTheObjective(t *testing.T) {
	n, slope := numtest.Point(t, numtest.Cube(-3, 0), 0.5, 0.5).NewtonOnLevel()
	lambda := gradient / math.Sqrt(hessian)
	numtest.Vector(t, "step", n.E, 0, -gradient/hessian)
	numtest.Near(t, "decrement", n.Lambda, lambda)
	numtest.Near(t, "weight", slope, gradient/3)
	numtest.Near(t, "noise", n.Noise/linalg.Epsilon, 2*slackNoise*(1+lambda)+4*math.Sqrt2*lambda)
}

func TestBacktrackingTakesTheLongestStepThatBeatsTheDampedOne(t *testing.T) {
	halfLine := numtest.Problem([]float64{1}, numtest.Row(1, 0))
	for name, c := range map[string]struct {
		p       *dense.Point
		t, want float64
	}{
		"the full step gains most":       {numtest.Point(t, halfLine, 0.1), 1, 1},
		"the damped step ends at 1":      {numtest.Point(t, halfLine, 3), 1, 1.0 / 3},
		"two steps leave the interval":   {numtest.Point(t, numtest.Cube(3), 0), 2, 0.25},
		"a step of 1800 is halved often": {numtest.Point(t, numtest.Cube(3), 0), 1200, 1.0 / 2048},
	} {
		numtest.Near(t, name, c.p.Backtrack(c.t, c.p.Newton(c.t), 0.5), c.want)
	}
}

func TestCentringFindsTheCentralPath(t *testing.T) {
	for _, weight := range []float64{0, 0.3, 30} {
		square := numtest.Point(t, numtest.Cube(3, -1), 1-1e-9, -0.9).Centred(weight, 0)
		numtest.Vector(t, "square", square.X(), numtest.OnPath(3*weight), numtest.OnPath(-weight))
		disc := numtest.Point(t, numtest.Disc(3, 4), 0.7, -0.7).Centred(weight, 0)
		numtest.Vector(t, "disc", disc.X(), 0.6*numtest.OnPath(5*weight), 0.8*numtest.OnPath(5*weight))
	}
}

// Full steps only double the distance from the near end, and would need 900 of them.
func TestCentringStretchesItsStepsAwayFromABoundary(t *testing.T) {
	p := numtest.Problem([]float64{1}, numtest.Row(1, 0), numtest.Row(-1, 2))
	centre := numtest.Point(t, p, 0x1p-900).Centred(0, 0)
	if centre == nil {
		t.Fatal("no centre was found")
	}
	numtest.Vector(t, "centre", centre.U, 1)
}

func TestCentringGivesUpWithoutAMinimiserOrWhenCancelled(t *testing.T) {
	p := numtest.Point(t, numtest.Problem([]float64{1}, numtest.Row(1, 0)), 5)
	if p.HasMinimiser(0) || !p.HasMinimiser(1e-6) {
		t.Error("tx − ln x has a minimiser just if t > 0")
	}
	p.Form.Context = numtest.Cancelled()
	if p.Centred(1, 0) != nil {
		t.Error("the search went on after its context had ended")
	}
}

func TestASiteAnswersInTheUsersVariables(t *testing.T) {
	for name, flat := range map[string]*plane.Plane{
		"plain":   plane.New(numtest.Cube(3)),
		"shifted": plane.New(numtest.Cube(3)).Shiftable(),
	} {
		f := numtest.FormOn(t, flat, 0.5)
		site := f.At(f.Interior).Site()
		n := site.Newton(2)
		numtest.Vector(t, name+" centre", site.Dikin().Centre, 0.5)
		numtest.Vector(t, name+" shape", numtest.Shape(site.Dikin()), 1/hessian)
		numtest.Vector(t, name+" downhill", site.Downhill(), 0.5-1/math.Sqrt(hessian))
		numtest.Vector(t, name+" path", site.PathPoint(2, 0), numtest.OnPath(6))
		numtest.Vector(t, name+" step", n.Direction, -(6+gradient)/hessian)
		numtest.Near(t, name+" radius", n.ModelRadius, 1/math.Sqrt(hessian))
		numtest.Near(t, name+" rise", n.Function([]float64{0.5})-n.Function([]float64{0}), 3-math.Log(0.75))
	}
}

func TestThereIsASurfaceOnlyOverTheUsersVariables(t *testing.T) {
	numtest.Near(t, "value", quadratic(t).Form.Surface(3)([]float64{0.5}), 3*2-math.Log(0.75))
	onLine := numtest.WithEquality(numtest.Cube(1, 1), numtest.Row(1, -1, 0))
	curved := numtest.WithSquares(numtest.WithEquality(numtest.Cube(1, 1), numtest.Row(1, -1, 0)), 1)
	for name, f := range map[string]*dense.Form{
		"on a line":            numtest.Form(t, onLine, 0, 0),
		"a line with a height": numtest.FormOn(t, plane.New(curved).Shiftable(), 0, 0).Epigraph(),
	} {
		if f.Surface(1) != nil {
			t.Errorf("%s: there is a surface", name)
		}
	}
}
