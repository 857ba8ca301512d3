package linalg

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

type row = []float64

func checkVector(t *testing.T, what string, got, want []float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func checkMatrix(t *testing.T, what string, got mat.Matrix, want ...row) {
	t.Helper()
	if !mat.EqualApprox(got, FromRows(want...), 1e-12) {
		t.Errorf("%s = %v, want %v", what, mat.Formatted(got, mat.FormatMATLAB()), want)
	}
}

func TestVectorOperationsLeaveTheirArgumentsAlone(t *testing.T) {
	x, d := row{3, -4}, row{1, 2}
	a := FromRows(row{1, 2}, row{3, 4}, row{5, 6})
	checkVector(t, "x + 3d", Along(x, 3, d), row{6, 2})
	checkVector(t, "x − d", Sub(x, d), row{2, -6})
	checkVector(t, "2x", Scaled(2, x), row{6, -8})
	checkVector(t, "a unit vector", Basis(3, 1), row{0, 1, 0})
	checkVector(t, "Ax", Times(a, x), row{-5, -7, -9})
	checkVector(t, "Aᵀy", TransposeTimes(a, row{2, 0, -1}), row{-3, -2})
	checkVector(t, "xᵀd, ‖x‖ and max |x|", row{Dot(x, d), Norm(x), MaxAbs(x)}, row{-5, 5, 4})
	checkVector(t, "x and d", slices.Concat(x, d), row{3, -4, 1, 2})
}

func TestFiniteSeesEveryNaNAndInfinity(t *testing.T) {
	if !Finite() || !Finite(0, -math.MaxFloat64) {
		t.Error("finite numbers are refused")
	}
	for _, bad := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
		if Finite(bad, 1) || Finite(1, bad) {
			t.Errorf("%v is accepted", bad)
		}
	}
}

func TestMatricesAreJoinedAndCut(t *testing.T) {
	a := FromRows(row{1, 2}, row{3, 4}, row{5, 6})
	checkMatrix(t, "the last two rows", Rows(a, 1, 3), row{3, 4}, row{5, 6})
	checkMatrix(t, "a stack", Stack(nil, Rows(a, 2, 3), nil, Identity(2)), row{5, 6}, row{1, 0}, row{0, 1})
	checkMatrix(t, "[A v]", Beside(a, Column(row{7, 8, 9})), row{1, 2, 7}, row{3, 4, 8}, row{5, 6, 9})
	checkMatrix(t, "AᵀA", Product(a.T(), a), row{35, 44}, row{44, 56})
	checkMatrix(t, "−A", ScaledMatrix(-1, a), row{-1, -2}, row{-3, -4}, row{-5, -6})
	Stack(a).Set(0, 0, 9)
	if a.At(0, 0) != 1 {
		t.Error("a stack shares the storage of its part")
	}
	if Stack(nil, nil) != nil || FromRows() != nil || ScaledMatrix(2, nil) != nil {
		t.Error("a matrix without rows must be nil")
	}
}
