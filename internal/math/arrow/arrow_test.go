package arrow

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// layout describes a matrix whose head comes first.
type layout struct{ head, leaves, leafWidth, wide int }

func (l layout) columns() int { return l.head + l.leaves*l.leafWidth }

func (l layout) matrix(random *rand.Rand) *mat.Dense {
	var rows [][]float64
	add := func(first, end int) {
		row := make([]float64, l.columns())
		for j := range row {
			if j < l.head || first <= j && j < end {
				row[j] = random.NormFloat64()
			}
		}
		rows = append(rows, row)
	}
	for first := l.head; first < l.columns(); first += l.leafWidth {
		for range l.leafWidth + 1 {
			add(first, first+l.leafWidth)
		}
	}
	for range l.wide {
		add(0, l.columns())
	}
	add(0, 0)
	return linalg.FromRows(rows...)
}

func shapeOf(b *mat.Dense, suspects ...int) *Shape {
	entries := sparse.FromDense(b)
	var groups []Group
	for i := range entries.Rows() {
		columns, _ := entries.Row(i)
		groups = append(groups, Group{Rows: 1, Columns: columns})
	}
	marks := make([]bool, b.RawMatrix().Cols)
	for _, j := range suspects {
		marks[j] = true
	}
	return Find(groups, marks)
}

func checkNear(t *testing.T, what string, got, want []float64, share float64) {
	t.Helper()
	if miss := linalg.Norm(linalg.Sub(got, want)); !(miss <= share*linalg.Norm(want)) {
		t.Errorf("%s is off by %g of %g", what, miss, linalg.Norm(want))
	}
}

func TestAnArrowGivesTheMetricOfADenseFactorisation(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, l := range []layout{{2, 40, 1, 0}, {3, 20, 3, 1}, {0, 40, 2, 0}, {0, 40, 1, 2}, {4, 30, 2, 3}} {
		b, n := l.matrix(random), l.columns()
		shape := shapeOf(b)
		if shape == nil || len(shape.head) != l.head || len(shape.leaves) != l.leaves {
			t.Fatalf("%v has the shape %v", l, shape)
		}
		got, isRegular := shape.Factorise(linalg.Work{}, sparse.FromDense(b), nil)
		want, _ := linalg.NewMetric(b)
		if !isRegular {
			t.Fatalf("%v is singular", l)
		}
		v := make([]float64, n)
		var lengths, wantedLengths []float64
		volume, wantedVolume := 0.0, 0.0
		for j := range v {
			v[j] = random.NormFloat64()
			lengths = append(lengths, got.Factor().ColumnLength(j))
			wantedLengths = append(wantedLengths, mat.Norm(b.ColView(j), 2))
			volume += math.Log(got.Factor().Pivot(j))
			wantedVolume += math.Log(want.Factor().Pivot(j))
		}
		gram := func(a *mat.Dense) []float64 { return linalg.Product(a.T(), a).RawMatrix().Data }
		checkNear(t, "the solution", got.Solve(v), want.Solve(v), 1e-11)
		checkNear(t, "the norm", []float64{got.Norm(v)}, []float64{linalg.Norm(linalg.Times(b, v))}, 1e-13)
		checkNear(t, "RᵀR", gram(got.Root()), gram(b), 1e-13)
		checkNear(t, "the columns' lengths", lengths, wantedLengths, 1e-13)
		checkNear(t, "the determinant", []float64{volume}, []float64{wantedVolume}, 1e-11)
	}
}

// A wide row that is 1e12 times the others stands for an active sum. Forming BᵀB would lose the others altogether.
func TestAHeavyWideRowCostsNoDigitsAcrossIt(t *testing.T) {
	const n, heavy = 50, 1e12
	b := linalg.Stack(linalg.FromRows(slices.Repeat([]float64{heavy}, n)), linalg.Identity(n))
	metric, _ := shapeOf(b).Factorise(linalg.Work{}, sparse.FromDense(b))
	// H = I + heavy²·11ᵀ leaves a vector alone whose entries add up to zero.
	across := linalg.Sub(linalg.Basis(n, 3), linalg.Basis(n, 40))
	checkNear(t, "the solution", metric.Solve(across), across, 1e-13)
}

func TestOnlyDependentColumnsAreSingular(t *testing.T) {
	l := layout{2, 40, 1, 1}
	wideRow := 2 * l.leaves
	for name, c := range map[string]struct {
		column    int
		keptRow   int
		isRegular bool
	}{
		"a leaf in the wide row only":   {7, wideRow, true},
		"the head in the wide row only": {1, wideRow, true},
		"an empty leaf":                 {7, -1, false},
		"an empty column of the head":   {1, -1, false},
	} {
		b := l.matrix(rand.New(rand.NewPCG(3, 4)))
		shape := shapeOf(b)
		for i := range b.RawMatrix().Rows {
			if i != c.keptRow {
				b.Set(i, c.column, 0)
			}
		}
		metric, isRegular := shape.Factorise(linalg.Work{}, sparse.FromDense(b))
		if isRegular != c.isRegular {
			t.Errorf("%s: regular is %t", name, isRegular)
		}
		if c.isRegular {
			v := linalg.Basis(l.columns(), c.column)
			checkNear(t, name, linalg.TransposeTimes(b, linalg.Times(b, metric.Solve(v))), v, 1e-9)
		}
	}
}

func TestAChainIsCutAtItsSuspects(t *testing.T) {
	const n = 100
	chain := linalg.Identity(n)
	for j := 1; j < n; j++ {
		chain.Set(j, j-1, 0.5)
	}
	if shape := shapeOf(chain); shape != nil {
		t.Errorf("a chain has %d leaves", len(shape.leaves))
	}
	suspects := []int{14, 29, 44, 59, 74, 89}
	shape := shapeOf(chain, suspects...)
	if shape == nil || !slices.Equal(shape.head, suspects) || len(shape.leaves) != 7 {
		t.Errorf("with suspects it has the shape %v", shape)
	}
}

func TestALargeFactorisationEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	b := layout{0, 400, 1, 30}.matrix(rand.New(rand.NewPCG(5, 6)))
	shape := withHead(nil, make([]bool, 400))
	if _, isRegular := shape.Factorise(linalg.Until(ctx), sparse.FromDense(b)); isRegular {
		t.Error("it went on")
	}
}
