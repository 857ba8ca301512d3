package picture

import (
	"math"
	"testing"
)

func TestARootIsFoundInFewerTriesThanBisectionTakes(t *testing.T) {
	// Bisection would take 30 tries to reach this precision.
	const precision = 1e-9
	for name, c := range map[string]struct {
		f     func(float64) float64
		want  float64
		tries int
	}{
		"concave":           {func(s float64) float64 { return 0.1 - s*s }, math.Sqrt(0.1), 25},
		"convex":            {func(s float64) float64 { return math.Exp(-3*s) - 0.3 }, -math.Log(0.3) / 3, 25},
		"undefined outside": {func(s float64) float64 { return math.Sqrt(0.3 - s) }, 0.3, 30},
	} {
		tries := 0
		counted := func(s float64) float64 {
			tries++
			return c.f(s)
		}
		expectNear(t, name, root(counted, c.f(0), c.f(1), precision), c.want, precision/2)
		if tries > c.tries {
			t.Errorf("%s took %d tries", name, tries)
		}
	}
}
