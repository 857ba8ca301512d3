package conic_test

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/shape"
)

type vector = []float64

func checkVector(t *testing.T, what string, got, want vector) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s: %v, want %v", what, got, want)
	}
}

func TestConesTakeTheirRowsInTurnAndKnowTheirShapes(t *testing.T) {
	p := conic.Problem{Equalities: 2, HalfSpaces: 1}
	for _, want := range []conic.Cone{
		{Barrier: barriers.SecondOrder(3), Shape: shape.Shape{Kind: shape.SecondOrder}, First: 3, End: 6},
		{Barrier: barriers.Semidefinite(3), Shape: shape.Shape{Kind: shape.Semidefinite, Order: 3}, First: 6, End: 12},
		{Barrier: barriers.Rotated(4), Shape: shape.Shape{Kind: shape.Rotated, Alpha: 0.5}, First: 12, End: 16},
		{Barrier: barriers.Power(3, 0.25), Shape: shape.Shape{Kind: shape.Power, Alpha: 0.25}, First: 16, End: 19},
		{Barrier: barriers.GeometricMean(0.3), Shape: shape.Shape{Kind: shape.GeometricMean, Alpha: 0.3}, First: 19, End: 22},
		{Barrier: barriers.Exponential(), Shape: shape.Shape{Kind: shape.LogDet, Order: 1}, First: 22, End: 25},
		{Barrier: barriers.Dual(barriers.Exponential()), First: 25, End: 28},
	} {
		p.AddCone(want.Barrier)
		got := p.Cones[len(p.Cones)-1]
		if got.Shape != want.Shape || got.First != want.First || got.End != want.End {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	if places := []int{conic.Diagonal(0), conic.Diagonal(1), conic.Diagonal(2)}; !slices.Equal(places, []int{0, 2, 5}) {
		t.Errorf("the diagonal is at %v", places)
	}
}

// mixed has the slacks x − y = 0, 3 − y ≥ 0 and (2x + 1, y) in a cone.
func mixed() *conic.Problem {
	rows := []vector{{1, -1, 0}, {0, -1, 3}, {2, 0, 1}, {0, 1, 0}}
	p := conictest.Problem(vector{5, 7}, 1, rows, barriers.SecondOrder(2))
	p.Offset = 9
	return conictest.WithCurvature(p, vector{2, 1}, vector{1, 4})
}

func TestResidualsAreRoundedOnce(t *testing.T) {
	p := mixed()
	checkVector(t, "the slacks", p.Slacks(vector{4, 1}), vector{3, 2, 9, 1})
	// Pw is (4, 9), and Aᵀz is (−1 − 200, 1 + 10 − 1000).
	checkVector(t, "the dual residuals", p.DualResiduals(vector{1, 2}, vector{1, 10, 100, 1000}), vector{-192, -973})

	cancelling := conictest.Problem(vector{1, 1}, 0, []vector{{1, -1, 1}, {1, 0, 0}})
	checkVector(t, "slacks that cancel", cancelling.Slacks(vector{1e20, 1e20}), vector{1, 1e20})
	checkVector(t, "prices that cancel", cancelling.DualResiduals(nil, vector{1e20, -1e20})[:1], vector{1})
}

func TestTheObjectiveCanBeLeftOut(t *testing.T) {
	p := mixed()
	bare := p.WithoutObjective()
	checkVector(t, "the slope", bare.DualResiduals(vector{1, 2}, nil), vector{0, 0})
	checkVector(t, "the slacks", bare.Slacks(vector{4, 1}), vector{3, 2, 9, 1})
	checkVector(t, "the offsets and the original's cost", vector{bare.Offset, p.Offset, p.C[0]}, vector{0, 9, 5})
}

func TestTheRecessionProblemAsksForFlatAndFallingDirections(t *testing.T) {
	r := mixed().Recession()
	// The rows are −Pd, the linear rows without constants, −cᵀd and the cone.
	checkVector(t, "the slacks", r.Slacks(vector{4, 1}), vector{-9, -8, 3, -1, -27, 8, 1})
	checkVector(t, "the costs", r.C, vector{0, 0})
	if r.Equalities != 3 || r.HalfSpaces != 2 || r.Cones[0].First != 5 || r.P.Rows() != 0 {
		t.Errorf("the problem is %+v", r)
	}
}

func TestLinearRowsAreGivenTheirSigns(t *testing.T) {
	p := conic.Problem{Equalities: 2, HalfSpaces: 2}
	s, z := vector{1, -1, 2, -2}, vector{1, -1, 2, -2}
	p.OntoFace(s)
	p.OntoDualFace(z)
	checkVector(t, "the slacks", s, vector{0, 0, 2, 0})
	checkVector(t, "the prices", z, vector{1, -1, 2, 0})
}

func TestWhatLeavesAConeThroughZeroLandsOnItsFace(t *testing.T) {
	mean, logDet := barriers.GeometricMean(0.5), barriers.LogDetCone(2)
	for _, c := range []struct {
		cone                  barriers.Cone
		point, slacks, prices vector
	}{
		{barriers.SecondOrder(2), vector{1, 2}, vector{1, 2}, vector{1, 2}},
		{barriers.SecondOrder(2), vector{-1, 2}, vector{0, 0}, vector{0, 0}},
		{barriers.Rotated(3), vector{1, 2, 3}, vector{1, 2, 3}, vector{1, 2, 3}},
		{barriers.Rotated(3), vector{-1, 2, 3}, vector{0, 2, 0}, vector{0, 2, 0}},
		{barriers.Power(4, 0.3), vector{1, -2, 3, 4}, vector{1, 0, 0, 0}, vector{1, 0, 0, 0}},
		// Under a geometric mean the last slack may be negative, and the last price must be.
		{mean, vector{1, 2, 3}, vector{1, 2, 3}, vector{1, 2, 0}},
		{mean, vector{1, 2, -3}, vector{1, 2, -3}, vector{1, 2, -3}},
		{mean, vector{0, 2, 3}, vector{0, 2, 0}, vector{0, 2, 0}},
		{mean, vector{1, 0, 3}, vector{1, 0, 0}, vector{1, 0, 0}},
		{mean, vector{1, 0, -3}, vector{1, 0, -3}, vector{1, 0, 0}},
		{barriers.Semidefinite(3), vector{1, 2, -3, 4, 5, 6}, vector{1, 0, 0, 4, 0, 6}, vector{1, 0, 0, 4, 0, 6}},
		{logDet, vector{-1, 2, 3, 4, 5}, vector{-1, 2, 3, 4, 5}, vector{-1, 2, 3, 4, 5}},
		{logDet, vector{1, -2, 3, 4, 5}, vector{0, 0, 3, 4, 5}, vector{0, 0, 3, 4, 5}},
		{logDet, vector{-1, 2, 3, 4, 0}, vector{-1, 0, 3, 0, 0}, vector{0, 2, 3, 0, 0}},
		{barriers.Dual(mean), vector{-1, -2, 3}, vector{-1, -2, 3}, vector{-1, -2, 3}},
	} {
		var p conic.Problem
		p.AddCone(c.cone)
		s, z := slices.Clone(c.point), slices.Clone(c.point)
		p.OntoFace(s)
		p.OntoDualFace(z)
		if !slices.Equal(s, c.slacks) || !slices.Equal(z, c.prices) {
			t.Errorf("%T at %v gives the slacks %v and the prices %v", c.cone, c.point, s, z)
		}
	}
}
