package barriers_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// TestReferenceValues holds F, three derivatives along (1, 2) or (1, 2, 3), and λ²,
// as computed in 60 digits.
func TestReferenceValues(t *testing.T) {
	negateSecond := func(f barriers.Barrier) barriers.Barrier {
		return barriers.Substitute(f, linalg.FromRows([]float64{1, 0}, []float64{0, -1}), []float64{0, 0})
	}
	for _, c := range []struct {
		f    barriers.Barrier
		x    []float64
		want [5]float64
	}{
		{disc, []float64{0.5, 0.25}, [5]float64{0.374693449, 2.90909091, 23.0082645, 176.180316, 0.476190476}},
		{barriers.SecondOrder(3), []float64{2, 1, 0.5}, [5]float64{-1.01160091, 1.09090909, 9.91735537, 31.1585274, 2}},
		{barriers.UnderPower(1.0 / 3), []float64{8, 1}, [5]float64{-2.07944154, 1.79166667, 3.69618056, 14.1167535, 1.69230769}},
		{negateSecond(barriers.UnderEntropy()), []float64{2, 3}, [5]float64{-1.17168035, -0.690154147, 0.596004453, -0.595429763, 1.44655149}},
		{barriers.UnderLog(), []float64{3, 0.5}, [5]float64{-0.585471134, 2.45088393, 8.04859135, 44.518313, 1.37445745}},
		{barriers.Exponential(), []float64{-1, 1, 2}, [5]float64{-1.21973621, -3.43284362, 6.40216401, -23.4579167, 3}},
		{barriers.Power(3, 0.25), []float64{1, 2, 1}, [5]float64{-0.776742898, -0.812327357, 7.78591159, 1.81397986, 3}},
		{barriers.Volumetric(barriers.Orthant(4), squareRows, []float64{1, 1, 1, 1}), []float64{0.5, 0.25},
			[5]float64{2.37450372, 6.54117647, 35.8347097, 67.8745641, 1.58397693}},
	} {
		h, g := []float64{1, 2, 3}[:len(c.x)], c.f.Gradient(c.x)
		got := [5]float64{c.f.Value(c.x), linalg.Dot(g, h), math.Pow(barriers.LocalNorm(c.f, c.x, h), 2),
			c.f.Third(c.x, h), math.Pow(metricAt(t, c.f, c.x).DualNorm(g), 2)}
		for i, want := range c.want {
			if !(math.Abs(got[i]/want-1) < 1e-8) {
				t.Errorf("%s at %v: got %v, want %v", barriers.Derive(c.f).Rule, c.x, got, c.want)
			}
		}
	}
}

func TestConjugateInvertsTheGradient(t *testing.T) {
	forEachProbe(t, func(p probe) {
		if p.tolerance > 1e-9 {
			return
		}
		g := p.barrier.Gradient(p.x)
		value, x := barriers.Conjugate(p.barrier, g, p.interior)
		if x == nil {
			p.Fatalf("no conjugate at %v", g)
		}
		p.tolerance *= 100
		p.equal("F*", value, linalg.Dot(g, p.x)-p.barrier.Value(p.x))
		p.equal("distance of F*′ from x", p.metric.Norm(linalg.Sub(x, p.x)), 0)
	})
	if value, x := barriers.Conjugate(barriers.UnderLog(), []float64{1, 1}, []float64{1, -1}); x != nil || !math.IsInf(value, 1) {
		t.Errorf("outside its domain the conjugate is %v", value)
	}
}

func TestEverySpecimenHasADerivation(t *testing.T) {
	for _, s := range specimens() {
		d := barriers.Derive(s.barrier)
		if formula := d.Formula([]string{"a", "b", "c", "d", "e", "f", "g"}[:s.barrier.Dim()]); d.Standing == barriers.Claimed || d.Book == "" || formula == "" {
			t.Errorf("%s: %+v", s.name, d)
		}
	}
	d := barriers.Derive(barriers.Scale(barriers.Sum(square, disc), 2))
	const want = "2·[−ln(1 − x) − ln(1 + x) − ln(1 − y) − ln(1 + y) − ln(1 − x² − y²)]"
	if got := d.Formula([]string{"x", "y"}); got != want || d.Theta != 10 || d.Parts[0].Parts[0].Theta != 4 {
		t.Errorf("got %s with ϑ = %v", got, d.Theta)
	}
}

// A side said k times pushes the analytic centre of [0, 1] to k/(k+1), and the
// volumetric one to ∛k/(1 + ∛k).
func TestARepeatedSideMovesTheCentres(t *testing.T) {
	a, b := linalg.Column([]float64{1, 1, 1, 1, 1, 1, 1, 1, -1}), linalg.Basis(9, 8)
	for want, f := range map[float64]barriers.Barrier{8.0 / 9: barriers.Substitute(barriers.Orthant(9), a, b),
		2.0 / 3: barriers.Volumetric(barriers.Orthant(9), a, b)} {
		if _, x := barriers.Conjugate(f, []float64{0}, []float64{0.5}); math.Abs(x[0]-want) > 1e-9 {
			t.Errorf("got %v, want %v", x, want)
		}
	}
}
