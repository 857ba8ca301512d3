package verify

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

type vector = []float64

func verifier(c vector, equalities int, rows []vector, cones ...barriers.Cone) *Verifier {
	return New(conictest.Problem(c, equalities, rows, cones...))
}

func checkVector(t *testing.T, what string, got, want vector) {
	t.Helper()
	if !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("%s: %v, want %v", what, got, want)
	}
}

// withCones has one variable, and a row without a constant for each entry of the cones.
func withCones(cones ...barriers.Cone) *Verifier {
	var rows []vector
	for range barriers.ConeProduct(cones...).Dim() {
		rows = append(rows, vector{1, 0})
	}
	return verifier(vector{0}, 0, rows, cones...)
}

func TestTheConstantsSetTheScaleOfAllThatTheyReach(t *testing.T) {
	// The rows are 2x + 6, 4x + 2, 5x + 10y and z. The first gives x the scale 3, and the third passes it on.
	v := verifier(vector{0, 8, 0}, 0, []vector{{2, 0, 0, 6}, {4, 0, 0, 2}, {5, 10, 0, 0}, {0, 0, 1, 0}})
	primal, dual := v.primalScale(), v.dualScale(nil)
	checkVector(t, "the rows", primal.equations, vector{6, 12, 15, 0})
	checkVector(t, "x", primal.unknowns, vector{3, 1.5, 0})
	checkVector(t, "the columns", dual.equations, vector{4, 8, 0})
	checkVector(t, "z", dual.unknowns, vector{2, 1, 0.8, 0})
	// A yardstick takes the least scale of x, which is ½.
	checkVector(t, "the yardsticks", v.rowYardsticks(vector{6, 2, 0, 0}, nil), vector{6, 2, 2.5, math.Inf(1)})
}

func TestAnEntryOfAConeIsAsLargeAsWhatBoundsIt(t *testing.T) {
	v := withCones(barriers.SecondOrder(2), barriers.Power(4, 0.25), barriers.Semidefinite(2), barriers.LogDetCone(2))
	got := v.spreadInCones(vector{1, 5, 16, 1, 0, 3, 4, 0, 9, 1, 2, 1, 0, 25})
	checkVector(t, "the sizes", got, vector{5, 5, 16, 1, 2, 3, 4, 6, 9, 2, 2, 1, 5, 25})
}

func TestRowsOfAConeWithoutAConstantAreWorthTheOthers(t *testing.T) {
	// The cones hold (x + 1, y, 0) and (z, z). The first row is worth 2·6, so the second counts as 12/4.
	rows := []vector{{1, 0, 0, 1}, {0, 1, 0, 0}, {0, 0, 0, 0}, {0, 0, 1, 0}, {0, 0, 1, 0}}
	v := verifier(vector{0, 0, 0}, 0, rows, barriers.Rotated(3), barriers.SecondOrder(2))
	got := v.rowYardsticks(vector{2, 0, 0, 1, 1}, vector{6, 4, 1, 1, 1})
	checkVector(t, "the yardsticks", got, vector{2, 3, math.Sqrt(6), math.Inf(1), math.Inf(1)})
}

func TestCurvatureGivesAColumnItsYardstick(t *testing.T) {
	// At x = (3, 0, 0), xᵀPx is 36, so (Px)ⱼ is at most 6√Pⱼⱼ.
	v := New(conictest.WithCurvature(conictest.Problem(vector{0, 0, 0}, 0, nil), vector{4}, vector{0, 25}, nil))
	checkVector(t, "the yardsticks", v.columnYardsticks(vector{3, 0, 0}, nil, vector{0, 0, 0}, nil), vector{12, 30, math.Inf(1)})
}

func TestAReportAddsUpItsParts(t *testing.T) {
	e := conictest.Quadratic()
	e.Offset = 100
	v := New(e.Problem)
	// At (2, −1) the objective is 97, its gradient (−3, −6), and the slacks are 1 and 5, with terms of size 5 each.
	x := vector{2, -1}
	proof, isProved := v.Prove(Pair{X: x, W: e.X, Z: e.Z})
	got := vector{proof.Objective, proof.Gap, proof.Terms, proof.Floor / dataRounding}
	checkVector(t, "a proof", got, vector{97, 6, 12, 5*3 + 4 + 2 + 97})

	// With the prices (4, 2) the dual residuals are (−1, −2), whose terms have the sizes 17 and 14.
	estimate := v.Estimate(x, vector{1, 5}, vector{4, 2})
	got = vector{estimate.Gap, estimate.Violation, estimate.Drift, estimate.Floor / dataRounding}
	checkVector(t, "an estimate", got, vector{14 + 2*4, 2.0 / 14, 0, 5*6 + 4 + 97})
	checkVector(t, "a drift", vector{v.Estimate(x, vector{1, 5}, vector{3, 0}).Drift}, vector{3})
	if !isProved || estimate.Proved || v.Estimate(x, vector{1, 5}, vector{4, -2}).Gap != math.Inf(1) {
		t.Error("only the feasible pair is a proof, and a negative price gives no estimate")
	}
}

func TestAPointOutsideACurvedConeIsMeasuredFromItsSlacks(t *testing.T) {
	e := conictest.Examples()["second-order"]
	v := New(e.Problem)
	// At (−3, −5) the slacks miss (5, −3, −4) by 1 in an entry of price 4, and their product with z is −4.
	// The first row is worth 25, so the row of price 3 gives the cone the yardstick 25/3.
	report := v.Estimate(vector{-3, -5}, vector{5, -3, -4}, e.Z)
	checkVector(t, "the violation and the gap", vector{report.Violation, report.Gap}, vector{3.0 / 25, 4 + 2*4})
	if report := v.Estimate(vector{-3, -5}, vector{4, -3, -4}, e.Z); report.Gap != math.Inf(1) {
		t.Errorf("slacks outside the cone give %+v", report)
	}
	// Just outside, a proof pays for the rounding of terms that are worth 25 + 9 + 16.
	proof, _ := v.Prove(Pair{X: vector{-3, -4 - 1e-14}, W: e.X, Z: e.Z})
	checkVector(t, "the floor", vector{proof.Floor / linalg.Epsilon}, vector{2*(50+25) + 16*50})
}

func TestTheErrorOfACertificateIsPricedAtTheScaleOfTheData(t *testing.T) {
	// The slacks are 2x + 6 and the cone (8, 4x), so x has the scale 3, and the cone's rows 12.
	v := verifier(vector{10}, 0, []vector{{2, 6}, {0, 8}, {4, 0}}, barriers.SecondOrder(2))
	checkVector(t, "firm prices", vector{v.contradictionError(vector{1, 5, 4}, vector{-7})}, vector{21})
	checkVector(t, "prices on the boundary", vector{v.contradictionError(vector{1, 5, 5}, vector{0}) / Rounding}, vector{60})

	// The slack is 2x, whose price has the scale 5. The curvature is 4, and its column has the scale 10.
	v = New(conictest.WithCurvature(conictest.Problem(vector{10}, 0, []vector{{2, 0}}), vector{4}))
	d := vector{-3}
	checkVector(t, "a direction", vector{v.directionError(v.slacks(d, 0), v.bend(d))}, vector{6*5 + 12*10/4})
}

func TestAGainMustOutweighItsErrorAndItsRounding(t *testing.T) {
	for _, c := range []struct {
		gain, uncertainty float64
		want              bool
	}{
		{1, 1e-11, true}, {1, 1e-9, false}, {1e-9, 1e-14, true}, {1e-9, 1e-12, false}, {1e-14, 0, false}, {-1, 0, false},
	} {
		// The terms have a size of 2 or 3.
		if got := outweighs(dot(vector{1, -1, -1}, vector{1, 1, c.gain}), c.uncertainty); got != c.want {
			t.Errorf("%+v: %v", c, got)
		}
	}
}

func TestADirectionMayHideNoTerm(t *testing.T) {
	none, even := vector{0, 0, 0}, vector{100, -100, 1}
	curved := New(conictest.WithCurvature(conictest.Problem(none, 0, nil), even, nil, nil))
	for name, c := range map[string]struct {
		*Verifier
		// The last entry of (1, 1, ·) shows at this size, and is hidden at a hundredth of it.
		shows float64
	}{
		"the costs":   {verifier(even, 0, nil), 1e-5},
		"a row":       {verifier(none, 0, []vector{{100, -100, 1, 0}}), 1e-5},
		"a curvature": {curved, 1e-5},
		"a cone":      {verifier(none, 0, []vector{{100, 0, 0, 0}, {0, 100, 0, 0}, {0, 0, 1, 0}}, barriers.SecondOrder(3)), 0.1},
	} {
		if !c.hidesNothing(vector{1, 1, c.shows}) || c.hidesNothing(vector{1, 1, c.shows / 100}) || !c.hidesNothing(vector{1, 1, 0}) {
			t.Errorf("%s: the last term must show from %g on", name, c.shows)
		}
	}
	if !verifier(none, 0, []vector{{100, -100, 1, 0}}).hidesNothing(vector{2, 1, 1e-12}) {
		t.Error("a row that grows plainly can hide nothing")
	}
}

func TestWhatIsLeftFarAlongADirection(t *testing.T) {
	const r = math.Sqrt2
	for _, c := range []struct {
		name   string
		cone   barriers.Cone
		growth vector
		// left holds the slacks of what is left, at the point (1, 10, 100, …).
		left       vector
		halfSpaces int
	}{
		{"inside", barriers.SecondOrder(3), vector{5, 3, 0}, nil, 0},
		{"no growth", barriers.SecondOrder(3), vector{0, 0, 0}, vector{1, 10, 100}, 0},
		{"a tangent", barriers.SecondOrder(3), vector{5, 3, -4}, vector{5 - 30 + 400}, 1},
		{"one side of a mean", barriers.Rotated(3), vector{1, 0, 0}, vector{10}, 1},
		{"along a mean", barriers.Power(3, 0.5), vector{1, 4, 2}, vector{1, 10, 100}, 0},
		{"one entry of a diagonal", barriers.Semidefinite(2), vector{0, 0, 1}, vector{1}, 0},
		{"a singular matrix", barriers.Semidefinite(2), vector{1, r, 1}, vector{1, 10, 100}, 0},
		{"under a logarithm", barriers.LogDetCone(2), vector{0, 0, 1, 0, 0}, vector{10, 1e4}, 1},
	} {
		dim := c.cone.Dim()
		rows, point := make([]vector, dim), make(vector, dim)
		for i := range rows {
			rows[i] = append(linalg.Basis(dim, i), 7)
			point[i] = math.Pow10(i)
		}
		left, loosens := verifier(make(vector, dim), 0, rows, c.cone).Beyond(c.growth)
		checkVector(t, c.name, left.Slacks(point), c.left)
		if left.HalfSpaces != c.halfSpaces || loosens != (len(c.left) < dim) {
			t.Errorf("%s: %d half-spaces are left, and loosened is %v", c.name, left.HalfSpaces, loosens)
		}
	}
	// The slack x − y grows by a share of its terms.
	for share, want := range map[float64]bool{1e-2: true, 1e-4: false} {
		d := vector{1e3 * (1 + share), 1e3 * (1 - share)}
		_, loosensRow := verifier(vector{0, 0}, 0, []vector{{1, -1, 0}}).Beyond(d)
		_, loosensCone := verifier(vector{0, 0}, 0, []vector{{1, -1, 0}, {0, 0, 0}, {0, 0, 0}}, barriers.Rotated(3)).Beyond(d)
		if loosensRow != want || loosensCone != want {
			t.Errorf("a growth of %g loosens a row: %v, and a cone: %v", share, loosensRow, loosensCone)
		}
	}
}

func TestTheClosuresOfTheConesAreIncluded(t *testing.T) {
	for _, c := range []struct {
		cone  barriers.Cone
		point vector
		want  bool
	}{
		{barriers.Exponential(), vector{-1, 0, 0}, true}, {barriers.Exponential(), vector{1, 0, 5}, false},
		{barriers.Exponential(), vector{-1, 0, -1}, false}, {barriers.Exponential(), vector{-1, -1, 1}, false},
		{barriers.Rotated(3), vector{0, 2, 0}, true}, {barriers.Rotated(3), vector{2, 0, 1e-30}, false},
		{barriers.Rotated(3), vector{-1, -1, 0}, false}, {barriers.GeometricMean(0.5), vector{0, 0, -1}, true},
		{barriers.Semidefinite(2), vector{0, 0, 1}, true}, {barriers.Semidefinite(2), vector{0, 1e-30, 1}, false},
		{barriers.Dual(barriers.Exponential()), vector{0, 0, 0}, true},
	} {
		if got := contains(withCones(c.cone).Cones[0], c.point, make(vector, len(c.point))); got != c.want {
			t.Errorf("%T holds %v: %v", c.cone, c.point, got)
		}
	}
}

func TestThePricesOfAConeAreLinkedByTheirWorth(t *testing.T) {
	// The cone holds (2x, 5y), and x costs 8, so the first price has the scale 4. It is worth 12 on
	// a row of size 3, as the second price is at the scale 2 on a row of size 6.
	v := verifier(vector{8, 0}, 0, []vector{{2, 0, 0}, {0, 5, 0}}, barriers.SecondOrder(2))
	dual := v.dualScale(vector{3, 6})
	checkVector(t, "z", dual.unknowns, vector{4, 2})
	checkVector(t, "the columns", dual.equations[:2], vector{8, 10})
}

func TestAnEquationVanishesRelativeToItsOwnTerms(t *testing.T) {
	for _, size := range []float64{1e-9, 1e9} {
		within := sums{value: vector{-Rounding * size / 2}, size: vector{size}}
		beyond := sums{value: vector{-Rounding * size * 2}, size: vector{size}}
		if !within.vanish(1) || beyond.vanish(1) {
			t.Errorf("terms of size %g are misjudged", size)
		}
	}
}
