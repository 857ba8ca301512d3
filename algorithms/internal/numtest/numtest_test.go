package numtest_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/numtest"
)

// spy notes a failure without failing.
type spy struct {
	testing.TB
	failed bool
}

func (s *spy) Errorf(string, ...any) { s.failed = true }

func TestComparisonsFailWhenTheyShould(t *testing.T) {
	for name, c := range map[string]struct {
		compare func(testing.TB)
		fails   bool
	}{
		"equal but for rounding": {func(s testing.TB) { numtest.Near(s, "", 1+1e-12, 1) }, false},
		"different":              {func(s testing.TB) { numtest.Near(s, "", 1+1e-6, 1) }, true},
		"NaN":                    {func(s testing.TB) { numtest.Near(s, "", math.NaN(), 1) }, true},
		"infinite":               {func(s testing.TB) { numtest.Near(s, "", math.Inf(1), 1) }, true},
		"too short":              {func(s testing.TB) { numtest.Vector(s, "", nil, 1) }, true},
		"below a bound":          {func(s testing.TB) { numtest.AtMost(s, "", 1, 2) }, false},
		"above a bound":          {func(s testing.TB) { numtest.AtMost(s, "", 3, 2) }, true},
		"NaN against a bound":    {func(s testing.TB) { numtest.AtMost(s, "", math.NaN(), 2) }, true},
	} {
		s := &spy{TB: t}
		c.compare(s)
		if s.failed != c.fails {
			t.Errorf("%s: failed = %v", name, s.failed)
		}
	}
}

func TestThePathOfAnIntervalIsStationary(t *testing.T) {
	x := numtest.OnPath(3)
	numtest.Near(t, "slope", 3+2*x/(1-x*x), 0)
	numtest.Near(t, "barrier", numtest.Point(t, numtest.Cube(3), x).Value, -math.Log(1-x*x))
}

func TestLeastPassesOverNaN(t *testing.T) {
	numtest.Near(t, "least root", numtest.Least(math.Sqrt, -4, 4), 0)
}
