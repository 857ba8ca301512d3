package listing_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/run/listing"
)

// studentStep is the short step as a student would copy it from the pane, for two variables.
func studentStep(a, b, c, x []float64, t float64) (s, g, h, d []float64, lambda float64) {
	g, h = []float64{t * c[0], t * c[1]}, make([]float64, 4)
	for i, bound := range b {
		row := a[2*i : 2*i+2]
		slack := bound - row[0]*x[0] - row[1]*x[1]
		s = append(s, slack)
		for j := range 2 {
			g[j] += row[j] / slack
			for k := range 2 {
				h[2*j+k] += row[j] * row[k] / (slack * slack)
			}
		}
	}
	determinant := h[0]*h[3] - h[1]*h[2]
	d = []float64{(h[1]*g[1] - h[3]*g[0]) / determinant, (h[2]*g[0] - h[0]*g[1]) / determinant}
	return s, g, h, d, math.Sqrt(-g[0]*d[0] - g[1]*d[1])
}

func TestAStudentWhoCopiesShortStepGetsItsNumbers(t *testing.T) {
	steps := stepsOf(t, "pentagon", "short-step", 1e-3)
	for k := 1; k < len(steps); k++ {
		shown := listing.Of(steps[k-1], steps[k])
		pull := datum(shown, "c")
		if steps[k].Stage.Phase == "preliminary" {
			pull = datum(shown, "p")
		}
		s, g, h, d, lambda := studentStep(datum(shown, "A"), datum(shown, "b"), pull, steps[k-1].X, first(shown, "t")[0])
		for name, want := range map[string][]float64{"s": s, "g": g, "H": h, "d": d, "λ": {lambda}} {
			if got := first(shown, name); !isNear(got, want, 1e-7, 1e-12) {
				t.Fatalf("step %d shows %s = %v, and the student gets %v", k, name, got, want)
			}
		}
	}
}
