package linalg

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func metricOf(t *testing.T, parts ...*mat.Dense) Metric {
	t.Helper()
	metric, isRegular := NewMetric(parts...)
	if !isRegular {
		t.Fatal("a regular matrix is refused")
	}
	return metric
}

// Here H = [4 2; 2 10], whose inverse is [10 −2; −2 4]/36.
func TestAMetricActsAsItsMatrix(t *testing.T) {
	metric := metricOf(t, FromRows(row{0, 3}), nil, FromRows(row{2, 1}))
	h, g := row{1, -1}, row{2, -8}
	checkMatrix(t, "RᵀR", Product(metric.Root().T(), metric.Root()), row{4, 2}, row{2, 10})
	checkVector(t, "H⁻¹g", metric.Solve(g), h)
	checkVector(t, "the two norms", row{metric.Norm(h), metric.DualNorm(g)}, row{math.Sqrt(10), math.Sqrt(10)})
	checkVector(t, "whitened and back", metric.Unwhiten(metric.Whiten(g)), h)
	checkMatrix(t, "the axes squared", Product(metric.Axes(), metric.Axes().T()),
		row{10.0 / 36, -2.0 / 36}, row{-2.0 / 36, 4.0 / 36})
	// The least pivot is 2.
	checkVector(t, "the rounding", row{metric.RoundingOf(row{6, 8}) / Epsilon}, row{5})

	form := FromRows(row{8, 4}, row{4, 20})
	metric.WhitenForm(form)
	checkMatrix(t, "2H whitened", form, row{2, 0}, row{0, 2})

	stretched, isDefinite := metric.Within(FromRows(row{4, 0}, row{0, 9}))
	if !isDefinite {
		t.Fatal("a definite matrix is refused")
	}
	least, greatest := metric.Stretch(stretched)
	checkVector(t, "the stretch", row{least, greatest, metric.Norm(h)}, row{2, 3, math.Sqrt(10)})
	if _, isDefinite := metric.Within(FromRows(row{4, 0}, row{0, -1})); isDefinite {
		t.Error("an indefinite matrix is accepted")
	}
}

// A large matrix takes a short cut, unless its columns are nearly dependent.
func TestALargeMetricKeepsItsDigits(t *testing.T) {
	const rows, columns = 1100, 100
	random := rand.New(rand.NewPCG(1, 2))
	for _, apart := range []float64{1, 1e-6} {
		b := mat.NewDense(rows, columns, nil)
		b.Apply(func(_, _ int, _ float64) float64 { return 1e-3 * random.NormFloat64() }, b)
		for i := range rows {
			b.Set(i, 1, b.At(i, 0)+apart*b.At(i, 1))
		}
		h := Sub(Basis(columns, 0), Basis(columns, 1))
		if got, want := metricOf(t, b).Norm(h), Norm(Times(b, h)); !(math.Abs(got/want-1) < 1e-8) {
			t.Errorf("with columns %g apart the norm is %g, want %g", apart, got, want)
		}
		if _, isShort := (Work{}).gramTriangle([]*mat.Dense{b}); isShort != (apart == 1) {
			t.Errorf("with columns %g apart the short cut is taken: %v", apart, isShort)
		}
	}
}

func TestRowSpacesOfNoAndOfFullRank(t *testing.T) {
	zero := NewRowSpace(mat.NewDense(1, 2, nil))
	checkVector(t, "the solution without rows", zero.Solve(row{0}), row{0, 0})
	checkVector(t, "the weights without rows", zero.Combination(row{1, 2}), row{0})
	full := NewRowSpace(FromRows(row{2, 0}, row{3, 4}))
	checkVector(t, "the solution", full.Solve(row{2, 11}), row{1, 2})
	checkVector(t, "the weights", full.Combination(row{5, 4}), row{1, 1})
	if zero.Span != nil || full.Null != nil {
		t.Error("an empty basis must be nil")
	}
	checkVector(t, "the shortest solution", NewRowSpace(FromRows(row{3, 4})).Solve(row{50}), row{6, 8})
}
