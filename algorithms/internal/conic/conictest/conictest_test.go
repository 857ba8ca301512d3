package conictest_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

func TestTheExamplesMeetTheConditionsOfOptimality(t *testing.T) {
	examples := conictest.Examples()
	examples["quadratic"] = conictest.Quadratic()
	for name, e := range examples {
		s := e.Slacks(e.X)
		halfCurvature := make([]float64, len(e.X))
		e.P.AddTimes(halfCurvature, 0.5, e.X)
		value := linalg.Dot(e.C, e.X) + linalg.Dot(halfCurvature, e.X)
		misses := append(e.DualResiduals(e.X, e.Z), linalg.Dot(s, e.Z), value-e.Optimum)
		if !(linalg.MaxAbs(misses) < 1e-13) {
			t.Errorf("%s misses by %v", name, misses)
		}
		for _, k := range e.Cones {
			inwards := func(v []float64) []float64 { return linalg.Along(k.Part(v), 1e-9, k.Barrier.Unit()) }
			if !barriers.Inside(k.Barrier, inwards(s)) || math.IsInf(barriers.DualValue(k.Barrier, inwards(e.Z)), 1) {
				t.Errorf("%s is outside its cones", name)
			}
		}
	}
}
