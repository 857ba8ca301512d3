package landscape_test

import (
	"context"
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/landscape"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/linalg"
)

// term is a function of one number, with its first three derivatives.
type term func(x float64) [4]float64

func power(n, factor float64) term {
	return func(x float64) [4]float64 {
		var d [4]float64
		coefficient := factor
		for k := 0; k < 4 && coefficient != 0; k++ {
			d[k] = coefficient * math.Pow(x, n-float64(k))
			coefficient *= n - float64(k)
		}
		return d
	}
}

func xMinusLog(x float64) [4]float64 {
	return [4]float64{x - math.Log(x), 1 - 1/x, 1 / (x * x), -2 / (x * x * x)}
}

// hyperbola is √(1 + x²), on which a full step takes x to −x³.
func hyperbola(x float64) [4]float64 {
	r := math.Hypot(1, x)
	return [4]float64{r, x / r, math.Pow(r, -3), -3 * x * math.Pow(r, -5)}
}

// sum is Σ termⱼ(xⱼ).
func sum(terms ...term) *landscape.Landscape {
	along := func(x, h []float64) (total [4]float64) {
		for j, f := range terms {
			for k, d := range f(x[j]) {
				total[k] += d * math.Pow(h[j], float64(k))
			}
		}
		return total
	}
	return landscape.Typed(plane.Coordinates{Variables: len(terms)}, along, false)
}

func TestATypedFunctionByHand(t *testing.T) {
	l, u := sum(xMinusLog, power(2, 8)), []float64{3, 0.5}
	p, model := l.At(u), l.Model(u)
	numtest.Near(t, "value", p.Value, 5-math.Log(3))
	numtest.Vector(t, "gradient", p.Gradient, 2.0/3, 8)
	numtest.Near(t, "λ", p.Newton.Lambda, math.Sqrt(4+4))
	numtest.Vector(t, "half a step", p.Along(0.5), 0, 0.25)
	numtest.Near(t, "third derivative", l.Third(u, []float64{6, 1}), -16)
	numtest.Vector(t, "model's step", model.Newton.Direction, -6, -0.5)
	numtest.Vector(t, "model's ellipsoid", numtest.Shape(*model.Ellipsoid), 9, 0, 0, 1.0/16)
	numtest.Near(t, "surface", model.Newton.Function([]float64{1, 1}), 9)
	numtest.Near(t, "surface outside", model.Newton.Function([]float64{-1, 1}), math.Inf(1))
	numtest.Near(t, "horizon", sum(hyperbola).At([]float64{-3}).Horizon(), 4e15)
	if l.At([]float64{-1, 0}) != nil {
		t.Error("there is an expansion outside the domain")
	}
}

func TestNoiseGrowsWithTheConditionOfTheHessian(t *testing.T) {
	// The Hessian [4 3; 3 4] has the eigenvalues 7/4 and 1/4 once its diagonal is 1.
	form := func(x, y []float64) float64 { return 4*x[0]*y[0] + 3*(x[0]*y[1]+x[1]*y[0]) + 4*x[1]*y[1] }
	along := func(x, h []float64) [4]float64 { return [4]float64{form(x, x) / 2, form(x, h), form(h, h)} }
	p := landscape.Typed(plane.Coordinates{Variables: 2}, along, true).At([]float64{3, 0})
	// Here both λ and the local size of u are 6.
	const noise = 8 * (1 + 6 + 6*7) * 2
	numtest.Near(t, "of λ", p.Newton.Noise/linalg.Epsilon, noise)
	numtest.Near(t, "of the value", p.ValueNoise/linalg.Epsilon, 16*(1+18+36)+6*noise)
}

func TestAWeightedBarrierByHand(t *testing.T) {
	l, u := landscape.Weighted(numtest.Form(t, numtest.Cube(3), 0), 2), []float64{0.5}
	p, model := l.At(u), l.Model(u)
	numtest.Near(t, "value", p.Value, 3-math.Log(0.75))
	numtest.Vector(t, "gradient", p.Gradient, 6+4.0/3)
	numtest.Near(t, "third derivative", l.Third(u, []float64{1}), 16-16.0/27)
	numtest.Vector(t, "model's step", model.Newton.Direction, -1.65)
	numtest.Near(t, "surface", model.Newton.Function(u), p.Value)
	numtest.Vector(t, "minimum", l.Minimum(t.Context(), p).U, numtest.OnPath(6))
	if l.At([]float64{1}) != nil || model.Ellipsoid != nil || !model.Concordant || model.T != 2 {
		t.Errorf("the boundary has an expansion, or the model is wrong: %+v", model)
	}
}

func TestThereIsAStepOnlyWhereTheModelHasAMinimum(t *testing.T) {
	for name, c := range map[string]struct {
		second term
		want   []float64
	}{
		"a bowl":              {power(2, 3), []float64{-2, -1}},
		"a level trough":      {power(0, 1), []float64{-2, 0}},
		"a sloping trough":    {power(1, 1e-4), nil},
		"a slope of rounding": {power(1, 1e-8), []float64{-2, -1e-8}},
		"a saddle":            {power(2, -1), nil},
	} {
		numtest.Vector(t, name, sum(power(2, 25), c.second).Model([]float64{2, 1}).Newton.Direction, c.want...)
	}
	numtest.Vector(t, "a constant", sum(power(0, 1)).At([]float64{1}).Newton.E, 0)
}

func TestADegenerateStationaryPointIsNoticed(t *testing.T) {
	for name, c := range map[string]struct {
		l    *landscape.Landscape
		u    []float64
		want bool
	}{
		"x²":                 {sum(power(2, 1)), []float64{1e-6}, true},
		"x³":                 {sum(power(3, 1)), []float64{1e-6}, false},
		"x⁴":                 {sum(power(4, 1)), []float64{1e-6}, false},
		"a trough":           {sum(power(2, 1), power(0, 1)), []float64{0, 0}, false},
		"a step that leaves": {sum(xMinusLog), []float64{3}, false},
	} {
		if c.l.IsNondegenerate(c.l.At(c.u)) != c.want {
			t.Errorf("%s: IsNondegenerate is not %v", name, c.want)
		}
	}
}

func TestMinimumCopesWhereFullStepsFail(t *testing.T) {
	for name, c := range map[string]struct {
		f           term
		start, want float64
	}{
		"leave the domain": {xMinusLog, 30, 1},
		"diverge":          {hyperbola, 10, 0},
		"cycle":            {hyperbola, 1, 0},
	} {
		l := sum(c.f)
		numtest.Within(t, name, 1e-15, l.Minimum(t.Context(), l.At([]float64{c.start})).U, c.want)
	}
}

func TestMinimumPolishesAPointThatIsAlreadyNearEnough(t *testing.T) {
	l := sum(xMinusLog)
	numtest.Within(t, "minimiser", 1e-15, l.Minimum(t.Context(), l.At([]float64{1 + 5e-13})).U, 1)
}

func TestMinimumGivesUp(t *testing.T) {
	minusLog := func(x float64) [4]float64 { return [4]float64{-math.Log(x), -1 / x, 1 / (x * x)} }
	for name, c := range map[string]struct {
		f   term
		ctx context.Context
	}{
		"no minimum": {minusLog, t.Context()},
		"concave":    {power(2, -1), t.Context()},
		"cancelled":  {xMinusLog, numtest.Cancelled()},
	} {
		l := sum(c.f)
		if found := l.Minimum(c.ctx, l.At([]float64{3})); found != nil {
			t.Errorf("%s: found %v", name, found.U)
		}
	}
}
