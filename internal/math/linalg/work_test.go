package linalg

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

// countdown is a context that ends at a certain look.
type countdown struct {
	context.Context //nolint:containedctx // It is one.
	looks, endsAt   int
}

func (c *countdown) Err() error {
	c.looks++
	if c.looks >= c.endsAt {
		return context.Canceled
	}
	return nil
}

func seeded(rows, columns int) *mat.Dense {
	return randomMatrix(rand.New(rand.NewPCG(uint64(rows), uint64(columns))), rows, columns)
}

// dominant is symmetric, and definite by its heavy diagonal.
func dominant(n int) *mat.Dense {
	s := Unpack(Pack(seeded(n, n)))
	for i := range n {
		s.Set(i, i, 4*math.Sqrt(float64(n)))
	}
	return s
}

// checkSameMap compares two products of matrices by what they do to a vector, which spares multiplying them out.
func checkSameMap(t *testing.T, what string, got, want []float64) {
	t.Helper()
	if miss := Norm(Sub(got, want)); !(miss <= 1e-10*(1+Norm(want))) {
		t.Errorf("%s is off by %g", what, miss)
	}
}

func gramTimes(b *mat.Dense, v []float64) []float64 { return TransposeTimes(b, Times(b, v)) }

// These sizes are just enough for several panels or slabs, with a last one that is not full.

func TestLargeFactorisationsMultiplyOutAgain(t *testing.T) {
	var w Work
	b := seeded(470, 340)
	v := randomDirection(340)
	// Two parts keep it from the short cut.
	metric, isRegular := w.NewMetric(Rows(b, 0, 100), Rows(b, 100, 470))
	checkSameMap(t, "QR", gramTimes(metric.Root(), v), gramTimes(b, v))

	s, long := dominant(550), randomDirection(550)
	u, isDefinite := w.Cholesky(s)
	checkSameMap(t, "Cholesky", gramTimes(u, long), Times(s, long))
	checkSameMap(t, "the Gram matrix", Times(w.Gram(s), long), gramTimes(s, long))
	axes := w.MetricOf(triangle{upperTriangle(550, 550, u.RawMatrix().Data)}).Axes()
	checkSameMap(t, "the axes", Times(u, Times(axes, long)), long)
	s.Set(540, 540, -1)
	_, isStillDefinite := w.Cholesky(s)

	a := seeded(550, 550)
	x, isSolved := w.Solve(Stack(a), long)
	checkSameMap(t, "elimination", Times(a, x), long)
	if !isRegular || !isDefinite || isStillDefinite || !isSolved {
		t.Error("a verdict is wrong:", isRegular, isDefinite, isStillDefinite, isSolved)
	}
}

func TestALargeRowSpaceHasItsRankAndSolves(t *testing.T) {
	const rank, n = 150, 420
	g := Work{}.Product(seeded(400, rank), seeded(rank, n))
	space := NewRowSpace(g)
	if got := space.Span.RawMatrix().Cols; got != rank {
		t.Fatalf("the rank is %d", got)
	}
	blind := Times(space.Null, randomDirection(n-rank))
	checkSameMap(t, "G along its null space", Times(g, blind), make([]float64, 400))
	checkSameMap(t, "a length there", []float64{Norm(blind)}, []float64{1})
	h := Times(g, randomDirection(n))
	checkSameMap(t, "the solution", Times(g, space.Solve(h)), h)
}

func TestALargeSemidefiniteRootHasItsRank(t *testing.T) {
	const rank, n = 70, DecomposedUpTo + 30
	s, v := Work{}.Gram(seeded(rank, n)), randomDirection(n)
	root, isSemidefinite := Work{}.SemidefiniteRoot(s)
	if !isSemidefinite || root.RawMatrix().Rows != rank {
		t.Fatalf("semidefinite: %t, with %d rows", isSemidefinite, root.RawMatrix().Rows)
	}
	checkSameMap(t, "the root", gramTimes(root, v), Times(s, v))
	s.Set(3, 3, 0.99*s.At(3, 3))
	if _, isSemidefinite := (Work{}).SemidefiniteRoot(s); isSemidefinite {
		t.Error("an indefinite matrix passes")
	}
}

func TestExtremesAgreeWithAFullDecomposition(t *testing.T) {
	const n = DecomposedUpTo + 10
	var w Work
	b, other := seeded(2*n, n), seeded(3*n, n)
	singular := SingularValues(b)
	metric := metricOf(t, b)
	stretches := SingularValues(Product(other, metric.Axes()))
	least, greatest := metric.Stretch(metricOf(t, other))
	s := Unpack(Pack(Rows(b, 0, n)))
	lowest, direction := w.LeastEigenpair(s)
	for name, c := range map[string][2]float64{
		"the norm":             {w.SpectralNorm(b), singular[0]},
		"the condition":        {metric.Condition(), math.Pow(singular[0]/singular[n-1], 2)},
		"the least stretch":    {least, stretches[n-1]},
		"the greatest stretch": {greatest, stretches[0]},
		"the least eigenvalue": {lowest, Eigenvalues(s)[0]},
	} {
		if !(math.Abs(c[0]/c[1]-1) < 1e-8) {
			t.Errorf("%s is %g, want %g", name, c[0], c[1])
		}
	}
	if along := Dot(direction, Times(s, direction)); !(along < 0.95*lowest) {
		t.Errorf("along the direction of %g the form is %g", lowest, along)
	}
}

func TestASqueezedMetricLacksATermOfRankOne(t *testing.T) {
	// H = diag(4, 1) less ggᵀ for g = (1, 0.5), of which gᵀH⁻¹g = 1/2.
	metric, g := metricOf(t, FromRows(row{2, 0}, row{0, 1})), row{1, 0.5}
	less := metric.Squeezed(metric.Whiten(g), math.Sqrt(0.5))
	checkMatrix(t, "H − ggᵀ", Product(less.Root().T(), less.Root()), row{3, -0.5}, row{-0.5, 0.75})
	checkVector(t, "the solution", less.Solve(row{2.5, 0.25}), row{1, 1})
	checkVector(t, "a length", row{less.Norm(row{1, 1})}, row{math.Sqrt(2.75)})
	checkMatrix(t, "R times its axes", Product(less.Root(), less.Axes()), row{1, 0}, row{0, 1})
}

func TestLargeWorkEndsAtOnceWithItsContext(t *testing.T) {
	const n = 560
	b, s := seeded(n, n), dominant(n)
	for name, c := range map[string]struct {
		// The context ends at this look, which comes after the work has begun.
		endsAt    int
		succeeded func(Work) bool
	}{
		"QR":        {n + 3, func(w Work) bool { _, ok := w.NewMetric(b, nil); return ok }},
		"short cut": {2, func(w Work) bool { _, ok := w.NewMetric(s); return ok }},
		"Cholesky":  {2, func(w Work) bool { _, ok := w.Cholesky(s); return ok }},
		"LU":        {2, func(w Work) bool { _, ok := w.Solve(Stack(b), Basis(n, 0)); return ok }},
		"row space": {2*n + 2, func(w Work) bool { return w.NewRowSpace(b).Span != nil }},
		"root":      {2, func(w Work) bool { _, ok := w.SemidefiniteRoot(s); return ok }},
		"norm":      {2, func(w Work) bool { return Finite(w.SpectralNorm(b)) }},
		"product":   {2, func(w Work) bool { return w.Product(s, s).At(n-1, n-1) != 0 }},
		"polarised": {2, func(w Work) bool { return Finite(w.Polarised(n, Norm).RawMatrix().Data...) }},
	} {
		ctx := &countdown{Context: t.Context(), endsAt: c.endsAt}
		succeeded := c.succeeded(Until(ctx))
		if succeeded || ctx.looks < c.endsAt || ctx.looks > c.endsAt+3 {
			t.Errorf("%s: success is %t after %d looks, with the end at %d", name, succeeded, ctx.looks, c.endsAt)
		}
	}
}

func TestSmallWorkIsDoneWhateverItsContext(t *testing.T) {
	metric, isRegular := Until(&countdown{Context: t.Context()}).NewMetric(FromRows(row{3, 0}, row{0, 4}))
	if !isRegular || metric.Norm(row{1, 1}) != 5 {
		t.Errorf("regular: %t, with the norm %g", isRegular, metric.Norm(row{1, 1}))
	}
}

func TestASingularMetricGivesNaN(t *testing.T) {
	metric, isRegular := NewMetric(FromRows(row{1, 0}))
	v := row{1, 1}
	if isRegular || Finite(metric.Norm(v)) || Finite(metric.Solve(v)[1]) || Finite(metric.RoundingOf(v)) {
		t.Errorf("regular: %t, with the solution %v", isRegular, metric.Solve(v))
	}
}
