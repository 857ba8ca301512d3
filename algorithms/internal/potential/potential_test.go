package potential

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// onInterval minimises 3x from −1 to 1, at x = 1/2. Its dual points are (a, a + 3).
func onInterval(t *testing.T) Pair {
	return Pair{numtest.Point(t, numtest.Cube(3), 0.5), []float64{1, 4}}
}

func improved(p Pair, weight, tolerance float64) Pair {
	w, t := NewSearcher(p.X.Form, weight, tolerance), weight/p.Gap()
	return w.Improved(p, w.Directions(p, t, p.X.Newton(t)))
}

func TestThePotentialOfAPairByHand(t *testing.T) {
	p := onInterval(t)
	numtest.Near(t, "gap", p.Gap(), 6.5)
	numtest.Near(t, "potential", p.Potential(5), -math.Log(0.75)-math.Log(4)-2+5*math.Log(6.5))
	// The slacks' noise is 16ε here.
	numtest.Near(t, "noise", p.Noise(3)/linalg.Epsilon, 4*16*4+16*(2+5*math.Log(6.5)))
}

func TestTheFourDirectionsByHand(t *testing.T) {
	p := onInterval(t)
	along := NewSearcher(p.X.Form, 3, 0).Directions(p, 2, p.X.Newton(2))
	// The second of each fits 1/z − 2s = (0, −2.75) by (q, −q), with the weights z² = (1, 16).
	const q = 44.0 / 17
	numtest.Vector(t, "primal", slices.Concat(along.primal...), -1.65, -q/2)
	numtest.Vector(t, "dual", slices.Concat(along.dual...), -3.3, -3.3, -q, -q)
}

func TestOnAnIntervalEachPointMovesToItsBestPlace(t *testing.T) {
	// x minimises −ln(1 − x²) + 3·ln(5 + 3x), and then a minimises −ln a(a + 3) + 3·ln(2a + k).
	x := (10 - math.Sqrt(208)) / 6
	k := 3 * (1 + x)
	a := (k - 6 + math.Sqrt((6-k)*(6-k)+6*k)) / 2
	got := improved(onInterval(t), 3, 0)
	numtest.Vector(t, "primal point", got.X.U, x)
	numtest.Vector(t, "dual point", got.Z, a, a+3)
}

func TestTheSearchStopsAtTheTolerance(t *testing.T) {
	got := improved(onInterval(t), 3, 7)
	numtest.Vector(t, "pair", slices.Concat(got.X.U, got.Z), 0.5, 1, 4)
}

func TestRepeatedSearchesCloseTheGapAndRemoveDrift(t *testing.T) {
	p := Pair{numtest.Point(t, numtest.Disc(3, 4), 0.5, 0.2), []float64{9, 3 + 1e-10, 4}}
	for range 40 {
		next := improved(p, 6, 1e-7)
		numtest.AtMost(t, "potential", next.Potential(6), p.Potential(6))
		p = next
	}
	numtest.Within(t, "optimum", 1e-4, p.X.U, -0.6, -0.8)
	numtest.Within(t, "dual point", 1e-13, p.Z[1:], 3, 4)
}

func TestThereIsNoSearcherForDependentColumns(t *testing.T) {
	strip := linalg.FromRows([]float64{1, 0}, []float64{-1, 0})
	f := dense.OfSet(t.Context(), []barriers.Barrier{barriers.Orthant(2)}, strip, []float64{1, 1})
	if NewSearcher(f, 3, 0) != nil {
		t.Error("got a searcher")
	}
}
