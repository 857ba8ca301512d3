package stale_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/linalg"
)

func pentagon(t *testing.T) stale.Path {
	return stale.Path{Form: numtest.Form(t, numtest.WithSquares(numtest.Pentagon(), 1, 0), 1, 1), Spent: &cost.Tally{}}
}

// solved is M⁻¹(1, 0)/2 for the pentagon's M, by Cramer's rule.
func solved(d []float64) []float64 {
	a, b, c := 2+d[0]+d[2]+d[4], d[4], d[1]+d[3]+d[4]
	return linalg.Scaled(0.5/(a*c-b*b), []float64{c, -b})
}

func TestUpdatesOfRankOneAgreeWithAFreshInverse(t *testing.T) {
	p, weights := pentagon(t), []float64{7, 0.01, 0.125, 3, 0.02}
	built := p.Unbuilt().Rebuilt(2, []float64{1, 1})
	mended := built.With(weights)
	numtest.Vector(t, "true weights", built.Weights, 0.5, 0.5, 0.125, 0.5, 0.125)
	numtest.Vector(t, "the first inverse", built.Solve(2, []float64{1, 0}), solved(built.Weights)...)
	numtest.Vector(t, "the mended one", mended.Solve(2, []float64{1, 0}), solved(weights)...)
	numtest.Near(t, "distortion", mended.Distortion(p.Form, weights), 1)
	if want := (cost.Tally{Factorisations: 1, Updates: 4, Operations: 28 + 4*12 + 2*8}); *p.Spent != want {
		t.Errorf("spent %+v, want %+v", *p.Spent, want)
	}
}

func TestAWeightCanPassFromOneSideToTheOther(t *testing.T) {
	// If the fall came first, M would be singular on the way.
	p := stale.Path{Form: numtest.Form(t, numtest.Cube(1), 0), Spent: &cost.Tally{}}
	inv := p.Unbuilt().Rebuilt(1, []float64{0}).With([]float64{1, 0}).With([]float64{0, 4})
	numtest.Vector(t, "solution", inv.Solve(1, []float64{1}), 0.25)
	numtest.Near(t, "distortion of a singular M", inv.Distortion(p.Form, []float64{0, 0}), math.Inf(1))
	if (stale.Stored{Form: p.Form, Weights: []float64{0, 0}, T: 1}).Ellipsoid([]float64{0}) != nil {
		t.Error("a singular M has an ellipsoid")
	}
	singular := inv.Rebuilt(math.Inf(1), []float64{0})
	if inv.Singular || !singular.Singular {
		t.Errorf("Singular is %v for a regular M, and %v for M = 0", inv.Singular, singular.Singular)
	}
}

func TestMeasuresOfAnInverse(t *testing.T) {
	p := stale.Path{Form: numtest.Form(t, numtest.Cube(1, 1), 0, 0), Spent: &cost.Tally{}}
	inv := p.Unbuilt().Rebuilt(1, []float64{0, 0}).With([]float64{1, 1, 4, 4})
	numtest.Near(t, "too stiff", inv.Distortion(p.Form, []float64{2, 2, 1, 1}), 4)
	numtest.Near(t, "too soft", inv.Distortion(p.Form, []float64{5, 5, 2, 2}), 5)
	numtest.Near(t, "condition", inv.Condition(), (2+8)*(1.0/2+1.0/8))
	numtest.Near(t, "norm", interval(t).Unbuilt().Rebuilt(2, half).Norm(2, []float64{3}), 3*math.Sqrt(8+40.0/9))
}

func TestTheInverseIsRebuiltWhenTheWeightHasDoubledOrHalved(t *testing.T) {
	inv := interval(t).Unbuilt().RebuiltIfDue(4, half)
	for weight, want := range map[float64]float64{2: 2, 2.1: 4, 7.9: 4, 8: 8} {
		numtest.Near(t, "built at", inv.RebuiltIfDue(weight, half).BuiltAt, want)
	}
}

func TestRefreshingStoresOnlyWhatHasDrifted(t *testing.T) {
	// The weights go from 1/2 and 1/2 to 2 and 2/9.
	inv := interval(t).Unbuilt().Rebuilt(2, []float64{0})
	numtest.Vector(t, "ρ = 2", inv.Refreshed(2, half, 2).Weights, 2, 2.0/9)
	numtest.Vector(t, "ρ = 3", inv.Refreshed(2, half, 3).Weights, 2, 0.5)
	numtest.Vector(t, "ρ = 5", inv.Refreshed(2, half, 5).Weights, 0.5, 0.5)
}

func TestZonesKeepMiddlesMoveAnchorsAndRebuild(t *testing.T) {
	zones, inv := stale.Zones{Rho: 2, Group: 3, Segment: 8}, interval(t).Unbuilt()
	for _, step := range []struct {
		name         string
		weight, want float64
	}{
		{"built", 3, 3},
		{"in the anchor's zone", 5.9, 3},
		{"in the next zone", 6.1, 12},
		{"within e of the anchor at a group's start", 8, 12},
		{"two zones down", 0.3, 3.0 / 16},
		{"one zone down", 1.4, 0.75},
		{"beyond e at a group's start", 10, 10},
		{"in the new anchor's zone", 19, 10},
		{"rebuilt", 11, 11},
	} {
		// At 0 both weights are 1/t.
		inv = zones.Mend(inv, 1/step.weight, []float64{0})
		numtest.Vector(t, step.name, inv.Weights, step.want, step.want)
	}
}
