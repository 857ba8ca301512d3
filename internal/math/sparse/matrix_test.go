package sparse_test

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

type row = []float64

func fromRows(rows ...row) *sparse.Matrix {
	m := sparse.Reserve(len(rows), 0)
	for _, values := range rows {
		for j, v := range values {
			m.Add(j, v)
		}
		m.EndRow()
	}
	return &m
}

func checkRows(t *testing.T, what string, m *sparse.Matrix, want ...row) {
	t.Helper()
	if m.Rows() != len(want) {
		t.Fatalf("%s has %d rows, want %d", what, m.Rows(), len(want))
	}
	for i := range want {
		for j, entry := range want[i] {
			if m.At(i, j) != entry {
				t.Errorf("%s has %v at (%d, %d), want %v", what, m.At(i, j), i, j, entry)
			}
		}
	}
}

func example() *sparse.Matrix { return fromRows(row{1, 2}, row{0, 0}, row{0, -3}) }

func TestAMatrixStoresOnlyItsNonzeros(t *testing.T) {
	m := example()
	columns, values := m.Row(2)
	if len(m.Value) != 3 || !slices.Equal(columns, []int{1}) || !slices.Equal(values, row{-3}) || m.At(7, 0) != 0 {
		t.Errorf("the matrix is %+v", m)
	}
	var repeated sparse.Matrix
	repeated.Add(0, 2)
	repeated.Add(0, 5)
	checkRows(t, "an unfinished row", &repeated)
	repeated.EndRow()
	checkRows(t, "a row with a repeated place", &repeated, row{7})
}

func TestProductsAreAddedToWhatIsThere(t *testing.T) {
	m := example()
	y, x := row{1, 1, 1}, row{1, 1}
	m.AddTimes(y, 2, row{3, 4})
	m.AddTransposeTimes(x, 2, row{3, 4, 5})
	var sum linalg.Sum
	m.AddRowTo(&sum, 0, -1, row{3, -4})
	m.AddRowTo(&sum, 3, 1, row{3, -4})
	got := slices.Concat(y, x, row{m.RowTimes(0, row{3, 4}), sum.Value(), sum.Size})
	if want := (row{23, 1, -23, 7, -17, 11, 5, 11}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	var empty sparse.Matrix
	empty.AddTimes(y, 1, x)
	if y[0] != 23 {
		t.Errorf("a matrix without rows changes y to %v", y)
	}
}

func TestMatricesAreMadeFromOthers(t *testing.T) {
	m := example()
	transposed := m.Transposed(3)
	checkRows(t, "Mᵀ", &transposed, row{1, 0, 0}, row{2, 0, -3}, row{0, 0, 0})

	var made sparse.Matrix
	made.AddRow(m, 2)
	made.AddCombination(m, 1, row{5, 2}, 0)
	// In the second column 6 − 5.25 is a fifteenth of its terms.
	made.AddCombination(m, 0, row{3, 0, 1.75}, 0.06)
	made.AddCombination(m, 0, row{3, 0, 1.75}, 0.07)
	checkRows(t, "the rows", &made, row{0, -3}, row{0, -6}, row{3, 0.75}, row{3, 0})

	m.Rescale(row{2, 1, 10}, row{3, 0.5})
	checkRows(t, "the rescaled matrix", m, row{6, 2}, row{0, 0}, row{0, -15})
	checkRows(t, "the copy", &transposed, row{1, 0, 0}, row{2, 0, -3}, row{0, 0, 0})
}

// With a = (3, 4) and δ = 25, the system (aᵀa + δ)y = 100 has y = 2.
func TestGramAddsItsRidge(t *testing.T) {
	m := fromRows(row{3, 4})
	gram, err := sparse.NewGram(t.Context(), m, 2)
	if err != nil {
		t.Fatal(err)
	}
	gram.Factorize(t.Context(), m, 25)
	y, u := gram.Solve(row{100})
	if miss := linalg.Sub(slices.Concat(y, u), row{2, 6, 8}); linalg.MaxAbs(miss) > 1e-13 {
		t.Errorf("y = %v and u = %v", y, u)
	}
}
