package algorithms_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func TestAcceleratedCounts(t *testing.T) {
	t.Parallel()
	// Steps, rebuilds, rank-one updates and inner iterations, and the final t.
	for method, want := range map[string][5]float64{
		"rank-one":                            {258, 10, 149, 0, 1037.31},
		"multistep:preset=book":               {19, 10, 47, 835, 1122.33},
		"multistep":                           {19, 10, 48, 188, 1122.33},
		"multistep:inner=optimal:preset=book": {19, 10, 47, 422, 1122.33},
		"multistep:inner=optimal":             {19, 10, 48, 106, 1122.33},
		"multistep:inner=fixed-point":         {157, 10, 425, 1413, 1033.48},
		"conjugate-gradient":                  {151, 38, 0, 150, 1072.75},
		"conjugate-gradient:preset=zones":     {151, 1, 40, 154, 1072.75},
	} {
		work, last := algorithms.TenDoublings(newRun(t, problem(t, "lazy"), method))
		equal(t, method, [4]float64{float64(work.Newton), float64(work.Factorisations), float64(work.Updates), float64(work.Inner)}, [4]float64(want[:4]))
		near(t, method+" final t", last, want[4], 0.006)
	}
}

func operations(t *testing.T, source, method string, unchecked bool) float64 {
	t.Helper()
	r := newRun(t, problem(t, source), method)
	r.Unchecked, r.Tolerance = unchecked, 1e-2
	h := record(r)
	h.sound(t, method)
	equal(t, method, h.Status, algorithms.Optimal)
	return h.steps[h.Steps].Work.Operations
}

func TestAccelerationPaysOnlyFromAFewDozenRows(t *testing.T) {
	t.Parallel()
	for _, declared := range algorithms.Methods() {
		if !keepsAnInverse(declared) {
			continue
		}
		method := declared.Name
		for source, cheaper := range map[string]bool{"random:m=8:n=2": false, "random:m=64:n=16": true} {
			equal(t, method+" is cheaper on "+source, operations(t, source, method, true) < operations(t, source, "short-step", true), cheaper)
		}
		equal(t, method+" work without its checks", operations(t, "zones", method, true), operations(t, "zones", method, false))
	}
}
