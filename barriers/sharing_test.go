package barriers_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

func spoil(data ...[]float64) {
	for _, v := range data {
		for i := range v {
			v[i] = math.NaN()
		}
	}
}

// results returns every slice that a barrier gives at a point.
func results(f barriers.Barrier, x, h []float64) [][]float64 {
	all := [][]float64{{f.Value(x), f.Third(x, h)}, f.Gradient(x), f.Root(x, linalg.Column(h)).RawMatrix().Data}
	if k, isCone := f.(barriers.Cone); isCone {
		unit := k.Unit()
		shadow, _ := k.Shadow(unit)
		all = append(all, unit, shadow, k.Hessian(x, h))
	}
	return all
}

func TestResultsBelongToTheCallerAndArgumentsAreLeftAlone(t *testing.T) {
	for _, s := range specimens() {
		x, h := slices.Clone(s.interior), slices.Repeat([]float64{0.5}, len(s.interior))
		first := results(s.barrier, x, h)
		want := slices.Concat(first...)
		spoil(first...)
		if !slices.Equal(x, s.interior) || slices.Min(h) != 0.5 || slices.Max(h) != 0.5 {
			t.Errorf("%s changes its arguments to %v and %v", s.name, x, h)
		}
		if got := slices.Concat(results(s.barrier, x, h)...); !slices.Equal(got, want) {
			t.Errorf("%s gives %v, and then %v", s.name, want, got)
		}
	}
}

// lender hands out arguments for a constructor, and can spoil them afterwards.
type lender struct{ lent [][]float64 }

func (l *lender) vector(v ...float64) []float64 {
	l.lent = append(l.lent, v)
	return v
}

func (l *lender) matrix(columns int, v ...float64) *mat.Dense {
	return mat.NewDense(len(v)/columns, columns, l.vector(v...))
}

func TestConstructorsKeepCopiesOfTheirData(t *testing.T) {
	var l lender
	triangle := func() (*mat.Dense, []float64) { return l.matrix(2, 1, 0, 0, 1, -1, -1), l.vector(1, 1, 1) }
	scalars := func(count int) (all []*mat.Dense) {
		for range count {
			all = append(all, l.matrix(1, 1))
		}
		return all
	}
	a, b := triangle()
	universal, err := barriers.Universal(a, b, l.vector(0, 0))
	if err != nil {
		t.Fatal(err)
	}
	terms, cones, origin := []barriers.Barrier{disc, square}, []barriers.Cone{barriers.Orthant(1)}, []float64{0, 0}
	half, inFraction := barriers.Orthant(1), []float64{2, 1, 1}
	cases := map[string]struct {
		f barriers.Barrier
		x []float64
	}{
		"Substitute":          {barriers.Substitute(barriers.Orthant(3), a, b), origin},
		"HalfSpaces":          {barriers.HalfSpaces(triangle()), origin},
		"Quadratic":           {barriers.Quadratic(a, l.vector(1, 2), 3), origin},
		"Universal":           {universal, origin},
		"Volumetric":          {barriers.Volumetric(barriers.Orthant(3), a, b), origin},
		"HybridVolumetric":    {barriers.HybridVolumetric(barriers.Orthant(3), a, b), origin},
		"ProjectiveImage":     {barriers.ProjectiveImage(disc, a, l.vector(0, 0, 1)), origin},
		"Project":             {barriers.Project(disc, 1, l.vector(0.1, 0.2)), []float64{0.3}},
		"Near":                {barriers.Near(barriers.Project(disc, 1, origin), l.vector(0.5)), []float64{0.3}},
		"MinkowskiSum":        {barriers.MinkowskiSum(disc, square, l.vector(0, 0), l.vector(0, 0)), origin},
		"Fractions":           {barriers.Fractions(scalars(2)), inFraction},
		"QuadraticFractional": {barriers.QuadraticFractional(half, half, scalars(1), scalars(2)), inFraction},
		"Sum":                 {barriers.Sum(disc, terms...), origin},
		"Product":             {barriers.Product(terms...), make([]float64, 4)},
		"ConeProduct":         {barriers.ConeProduct(cones...), []float64{2}},
	}
	before := map[string]float64{}
	for name, c := range cases {
		before[name] = c.f.Value(c.x)
	}
	spoil(l.lent...)
	clear(terms)
	clear(cones)
	for name, c := range cases {
		if after := c.f.Value(c.x); after != before[name] || math.IsInf(after, 0) {
			t.Errorf("%s: the value %v becomes %v", name, before[name], after)
		}
	}
}

// tabulated is a caller's barrier of (−1, 1), whose gradient is the start of a longer slice.
type tabulated struct {
	barriers.Barrier
	storage []float64
}

func (f tabulated) Gradient(x []float64) []float64 {
	copy(f.storage, f.Barrier.Gradient(x))
	return f.storage[:1]
}

func TestAConicHullWritesNothingPastACallersGradient(t *testing.T) {
	f := tabulated{barriers.Ball(1), []float64{0, 7}}
	barriers.ConicHull(f).Gradient([]float64{0.5, 1})
	if f.storage[1] != 7 {
		t.Errorf("the caller's storage is %v", f.storage)
	}
}
