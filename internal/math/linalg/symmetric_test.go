package linalg

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func TestPackingListsTheLowerTriangleByRows(t *testing.T) {
	const r = math.Sqrt2
	full := []row{{1, 2, 4}, {2, 3, 5}, {4, 5, 6}}
	packed := row{1, 2 * r, 3, 4 * r, 5 * r, 6}
	checkVector(t, "packed", Pack(FromRows(full...)), packed)
	checkMatrix(t, "unpacked", Unpack(packed), full...)
	for i := range full {
		for j, entry := range full[i] {
			place, factor := PackedIndex(i, j)
			checkVector(t, "an entry", row{packed[place] / factor}, row{entry})
		}
	}
	corner := FromRows(row{1, 5, 9}, row{1, 2, 9}).Slice(0, 2, 0, 2).(*mat.Dense)
	checkVector(t, "the symmetric part of a view", Pack(corner), row{1, 3 * r, 2})
	for order := range 300 {
		if got := PackedOrder(PackedLength(order)); got != order {
			t.Errorf("order %d comes back as %d", order, got)
		}
	}
}

func TestCholeskyFactorisesOnlyDefiniteMatrices(t *testing.T) {
	s := FromRows(row{4, 2}, row{2, 10})
	u, isDefinite := Cholesky(s)
	if !isDefinite {
		t.Fatal("a definite matrix is refused")
	}
	checkMatrix(t, "U", u, row{2, 1}, row{0, 3})
	checkMatrix(t, "U⁻¹", InverseTriangle(u), row{0.5, -1.0 / 6}, row{0, 1.0 / 3})
	checkMatrix(t, "U⁻ᵀSU⁻¹", Congruence(InverseTriangle(u), s), row{1, 0}, row{0, 1})
	for _, corner := range []float64{1, -1, math.NaN(), math.Inf(1)} {
		if _, isDefinite := Cholesky(FromRows(row{4, 2}, row{2, corner})); isDefinite {
			t.Errorf("the corner %v is accepted", corner)
		}
	}
}

func TestEigenvaluesRiseAndSingularValuesFall(t *testing.T) {
	s := FromRows(row{1, 2}, row{2, -2})
	values, vectors := Eigen(s)
	checkVector(t, "the eigenvalues", values, row{-3, 2})
	checkVector(t, "the eigenvalues alone", Eigenvalues(s), row{-3, 2})
	checkMatrix(t, "VᵀSV", Congruence(vectors, s), row{-3, 0}, row{0, 2})
	checkVector(t, "the singular values", SingularValues(s), row{3, 2})
	s.Set(0, 0, math.Inf(1))
	if !math.IsNaN(Eigenvalues(s)[1]) || !math.IsNaN(SingularValues(s)[1]) {
		t.Error("an infinite matrix has values")
	}
}

func TestRootsMultiplyBackToTheirMatrix(t *testing.T) {
	for rank, rows := range map[int][]row{
		1: {{4, 0, -6}, {0, 0, 0}, {-6, 0, 9}},
		2: {{4, 2, 0}, {2, 10, 9}, {0, 9, 9}},
		3: {{4, 2, 0}, {2, 10, 1}, {0, 1, 9}},
	} {
		short, isSemidefinite := SemidefiniteRoot(FromRows(rows...))
		if !isSemidefinite || short.RawMatrix().Rows != rank {
			t.Fatalf("the root of rank %d is %v", rank, short)
		}
		checkMatrix(t, "the short root squared", Product(short.T(), short), rows...)
		square := SquareRoot(FromRows(rows...))
		checkMatrix(t, "the square root squared", Product(square.T(), square), rows...)
	}
	if root, isSemidefinite := SemidefiniteRoot(mat.NewDense(2, 2, nil)); root != nil || !isSemidefinite {
		t.Errorf("zero has the root %v", root)
	}
	for _, s := range []*mat.Dense{FromRows(row{0, 1e-20}, row{1e-20, 1}), FromRows(row{1, 1 + 1e-11}, row{1 + 1e-11, 1})} {
		if _, isSemidefinite := SemidefiniteRoot(s); isSemidefinite {
			t.Errorf("%v is accepted", s)
		}
	}
}

func TestPolarisingRecoversTheMatrixOfAForm(t *testing.T) {
	for _, rows := range [][]row{
		{{4, -1, 2}, {-1, 9, 3}, {2, 3, 0}},
		{{0, 5}, {5, 1}},
		// Without weights, the mixed term would be lost in the rounding of the first square.
		{{1e20, 0.5}, {0.5, 1e-20}},
	} {
		s := FromRows(rows...)
		form := func(h []float64) float64 { return Dot(h, Times(s, h)) }
		checkMatrix(t, "the matrix", Polarised(len(rows), form), rows...)
	}
}
