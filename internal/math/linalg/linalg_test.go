package linalg

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestMetricSurvivesWhatCholeskyCannot(t *testing.T) {
	// BᵀB has condition 1e20, so forming it loses the second row altogether.
	metric, ok := NewMetric(FromRows([]float64{1e10, 1e10}, []float64{1, -1}))
	if !ok {
		t.Fatal("no factorisation")
	}
	if got := metric.Norm([]float64{1, -1}); math.Abs(got-2) > 1e-5 {
		t.Errorf("norm along the flat direction = %g, want 2", got)
	}
}

func TestMetricRefusesSingularMatrices(t *testing.T) {
	for _, b := range []*mat.Dense{nil, FromRows([]float64{1, 2}), FromRows([]float64{1, 0}, []float64{2, 0})} {
		if _, ok := NewMetric(b); ok {
			t.Errorf("accepted %v", b)
		}
	}
}

func TestRowSpaceWithDependentRows(t *testing.T) {
	g := FromRows([]float64{1, 1, 0}, []float64{2e6, 2e6, 0}, []float64{0, 0, 0}, []float64{0, 1, 1})
	h := []float64{1, 2e6, 0, 3}
	space := NewRowSpace(g)
	if got := Times(g, space.Solve(h)); !floats.EqualApprox(got, h, 1e-12) {
		t.Errorf("Gx = %v, want %v", got, h)
	}
	if _, free := space.Null.Dims(); free != 1 || mat.Norm(Product(g, space.Null), 2) > 1e-9 {
		t.Errorf("null space %v", space.Null)
	}
	v := []float64{1, 3, 2}
	if got := TransposeTimes(g, space.Combination(v)); !floats.EqualApprox(got, v, 1e-12) {
		t.Errorf("Gᵀy = %v, want %v", got, v)
	}
}

func TestPackingKeepsTheTraceProduct(t *testing.T) {
	a, b := FromRows([]float64{1, 2}, []float64{2, 3}), FromRows([]float64{4, -1}, []float64{-1, 5})
	if got, want := Dot(Pack(a), Pack(b)), mat.Trace(Product(a, b)); math.Abs(got-want) > 1e-12 {
		t.Errorf("dot = %g, trace = %g", got, want)
	}
	if !mat.EqualApprox(Unpack(Pack(a)), a, 1e-15) {
		t.Error("Unpack does not undo Pack")
	}
}

func TestSemidefiniteRootIgnoresUnits(t *testing.T) {
	s := FromRows([]float64{1e12, 0}, []float64{0, 1e-12})
	if root, ok := SemidefiniteRoot(s); !ok || root.RawMatrix().Rows != 2 {
		t.Errorf("lost a small but real direction: %v", root)
	}
	s.Set(1, 1, -1e-12)
	if _, ok := SemidefiniteRoot(s); ok {
		t.Error("accepted a negative direction")
	}
}
