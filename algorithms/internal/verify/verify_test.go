package verify_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

type vector = []float64

func problem(c vector, equalities int, rows []vector, cones ...barriers.Cone) *verify.Verifier {
	return verify.New(conictest.Problem(c, equalities, rows, cones...))
}

// spoiled returns v with each entry in turn changed by a millionth.
func spoiled(v vector, factor float64) []vector {
	var all []vector
	for i, entry := range v {
		if entry != 0 {
			all = append(all, slices.Clone(v))
			all[len(all)-1][i] *= 1 + factor*1e-6
		}
	}
	return all
}

type optimalPair struct {
	*verify.Verifier
	x, z    vector
	optimum float64
}

func optimalPairs() map[string]optimalPair {
	pairs := map[string]optimalPair{}
	for name, e := range conictest.Examples() {
		pairs[name] = optimalPair{verify.New(e.Problem), e.X, e.Z, e.Optimum}
	}
	return pairs
}

func TestAnOptimalPairIsProvedAndASpoiledOneIsNot(t *testing.T) {
	for name, c := range optimalPairs() {
		report, proved := c.Prove(verify.Pair{X: c.x, W: c.x, Z: c.z})
		if !proved || !(math.Abs(report.Objective-c.optimum) <= report.Gap && report.Gap < 1e-12) {
			t.Errorf("%s: proved %v, %+v", name, proved, report)
		}
		for _, sign := range []float64{-1, 1} {
			// A spoiled pair may still be feasible, but then its gap must show the damage.
			for _, x := range spoiled(c.x, sign) {
				report, proved := c.Prove(verify.Pair{X: x, W: x, Z: c.z})
				if excess := linalg.Dot(c.C, x) - c.optimum; proved && !(0 < excess && excess <= report.Gap) {
					t.Errorf("%s: x = %v passes with %+v", name, x, report)
				}
			}
			for _, z := range spoiled(c.z, sign) {
				report, proved := c.Prove(verify.Pair{X: c.x, W: c.x, Z: z})
				if shortfall := c.optimum + linalg.Dot(c.B, z); proved && !(1e-7 < shortfall && shortfall <= report.Gap) {
					t.Errorf("%s: z = %v passes with %+v", name, z, report)
				}
			}
		}
	}
}

// The barriers know their cones by other formulas.
func TestMembershipAgreesWithTheBarriers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, k := range []barriers.Cone{
		barriers.SecondOrder(3), barriers.Rotated(4), barriers.Power(4, 0.3), barriers.GeometricMean(0.7),
		barriers.Exponential(), barriers.Semidefinite(3), barriers.LogDetCone(2), barriers.Dual(barriers.Exponential()),
	} {
		inside := 0
		for range 300 {
			point, rows := k.Unit(), make([]vector, k.Dim())
			for i := range point {
				point[i] += random.NormFloat64()
				rows[i] = append(linalg.Basis(k.Dim(), i), 0)
			}
			// With the cost z and the slack x, the only dual point is z.
			v := problem(point, 0, rows, k)
			if v.Feasible(point) != barriers.Inside(k, point) || v.ClearsCones(point) != barriers.Inside(k, point) {
				t.Fatalf("%T: %v is feasible: %v", k, point, v.Feasible(point))
			}
			_, proved := v.Prove(verify.Pair{X: k.Unit(), W: k.Unit(), Z: point})
			if _, dual := k.Shadow(point); proved != dual {
				t.Fatalf("%T: %v is dual feasible: %v", k, point, proved)
			} else if dual {
				inside++
			}
		}
		if inside < 10 {
			t.Errorf("%T: only %d points were inside", k, inside)
		}
	}
}

func TestASpoiledContradictionIsRejected(t *testing.T) {
	// The unit disc and the half-plane 3x + 4y ≥ 6.
	v := problem(vector{0, 0}, 0, []vector{{3, 4, -6}, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}}, barriers.SecondOrder(3))
	z := vector{1, 5, -3, -4}
	if !v.Infeasible(z) {
		t.Fatal("the certificate is rejected")
	}
	for _, bad := range append(spoiled(z, -1), vector{1, 6, -3, -4}, vector{-1, 5, 3, 4}, vector{0, 0, 0, 0}, vector{1, math.NaN(), -3, -4}) {
		if v.Infeasible(bad) {
			t.Errorf("%v is accepted", bad)
		}
	}
}

func TestASpoiledRayIsRejected(t *testing.T) {
	// Minimise −x subject to x = 2y, z ≥ y and z ≤ y + 1.
	v := problem(vector{-1, 0, 0}, 1, []vector{{1, -2, 0, 0}, {0, -1, 1, 0}, {0, 1, -1, 1}})
	x, d := vector{0, 0, 0}, vector{2, 1, 1}
	if !v.Unbounded(x, []vector{d}) {
		t.Fatal("the ray is rejected")
	}
	for _, bad := range slices.Concat(spoiled(d, 1), spoiled(d, -1), []vector{{-2, -1, -1}, {0, 0, 0}}) {
		if v.Unbounded(x, []vector{bad}) {
			t.Errorf("%v is accepted", bad)
		}
	}
	if v.Unbounded(vector{0, 0, 2}, []vector{d}) || v.Unbounded(x, nil) {
		t.Error("a ray is accepted without a feasible point, or a point without a ray")
	}
}

// In each case every equation holds to the rounding of its own terms.
func TestNothingHidesInTheRoundingOfLargeTerms(t *testing.T) {
	const tiny = 1e-16
	// The rows x = y, x = y and x ≥ 1 are feasible.
	if problem(vector{0, 0}, 2, []vector{{1, -1, 0}, {1, -1, 0}, {1, 0, -1}}).Infeasible(vector{1, -1, tiny}) {
		t.Error("dependent rows pass for a contradiction")
	}
	// The least u with u + x − y ≥ 0 and x = y is 0.
	bounded := problem(vector{0, 0, 1}, 1, []vector{{1, -1, 0, 0}, {1, -1, 1, 0}})
	if d := (vector{1, 1, -tiny}); bounded.Improves(d) || bounded.Recedes(d) {
		t.Error("a free line passes for a ray")
	}
	// The rows x − y ≥ 1 and x ≤ y contradict each other.
	if problem(vector{0, 0}, 0, []vector{{1, -1, -1}, {-1, 1, 0}}).Feasible(vector{1 / tiny, 1 / tiny}) {
		t.Error("a distant point passes for a feasible one")
	}
	// No x has x ≥ ‖(x, 1)‖, and the least y with x ≥ ‖(x, y)‖ is 0.
	if problem(vector{0}, 0, []vector{{1, 0}, {1, 0}, {0, 1}}, barriers.SecondOrder(3)).Feasible(vector{1e9}) {
		t.Error("a point far along a cone passes for a feasible one")
	}
	edge := problem(vector{0, 1}, 0, []vector{{1, 0, 0}, {1, 0, 0}, {0, 1, 0}}, barriers.SecondOrder(3))
	if d := (vector{1, -1e-9}); edge.Improves(d) || edge.Recedes(d) {
		t.Error("a direction along a cone passes for a ray")
	}
}

func TestAChainProvesSlowGrowth(t *testing.T) {
	// Each maximises t subject to t ≤ f(x), on points (x, t).
	for name, c := range map[string]struct {
		rows []vector
		cone barriers.Cone
	}{
		"ln x":         {[]vector{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}, barriers.Exponential()},
		"√x":           {[]vector{{1, 0, 0}, {0, 0, 1}, {0, 1, 0}}, barriers.Rotated(3)},
		"√x, round":    {[]vector{{1, 0, 1}, {1, 0, -1}, {0, 2, 0}}, barriers.SecondOrder(3)},
		"√x, a matrix": {[]vector{{1, 0, 0}, {0, math.Sqrt2, 0}, {0, 0, 1}}, barriers.Semidefinite(2)},
	} {
		v := problem(vector{0, -1}, 0, c.rows, c.cone)
		inside, first, then := vector{4, 1}, vector{1, 0}, vector{0, 1}
		if !v.Unbounded(inside, []vector{first, then}) {
			t.Errorf("%s: the chain is rejected", name)
		}
		if v.Unbounded(inside, []vector{then}) || v.Unbounded(inside, []vector{then, first}) || v.Unbounded(inside, []vector{first, first}) {
			t.Errorf("%s: a broken chain is accepted", name)
		}
		capped := problem(vector{0, -1}, 0, append([]vector{{0, -1, 7}}, c.rows...), c.cone)
		if capped.Unbounded(inside, []vector{first, then}) {
			t.Errorf("%s: the chain is accepted although t ≤ 7", name)
		}
	}
}

func TestAnEstimateSeesAFaintCost(t *testing.T) {
	// Minimise x − 1e-9·y for x, y ≥ 0. No price balances the cost of y.
	faint := problem(vector{1, -1e-9}, 0, []vector{{1, 0, 0}, {0, 1, 0}})
	if report := faint.Estimate(vector{1e-12, 1}, vector{1e-12, 1}, vector{1, 1e-12}); !(report.Violation > 0.99) {
		t.Errorf("an unbounded problem has %+v", report)
	}
	// Minimise x for x + y ≥ 1 and y ≤ 0. The optimum is 1, and the point is below it.
	v := problem(vector{1, 0}, 0, []vector{{1, 1, -1}, {0, -1, 0}})
	report := v.Estimate(vector{1 - 1e-9, 1e-9}, vector{1e-12, 1e-12}, vector{1, 1})
	if report.Proved || report.Violation > 1e-9 || !(1e-9 <= report.Gap && report.Gap < 1e-8) {
		t.Errorf("a nearly optimal pair has %+v", report)
	}
}

// Each optimum lies on the boundary of its cone, and lowering the objective leaves the cone.
func TestAPointMayLeaveItsConeByRoundingOnly(t *testing.T) {
	for name, c := range optimalPairs() {
		if c.Cones == nil {
			continue
		}
		beyond := func(share float64) vector {
			x := slices.Clone(c.x)
			for j, cost := range c.C {
				x[j] -= share * math.Copysign(x[j], cost)
			}
			return x
		}
		if !c.Feasible(beyond(4*linalg.Epsilon)) || c.Feasible(beyond(1e-13)) {
			t.Errorf("%s: the boundary is not where rounding leaves it", name)
		}
		if c.ClearsCones(c.x) || !c.ClearsCones(beyond(-1e-12)) {
			t.Errorf("%s: the interior is not where rounding leaves it", name)
		}
	}
}

// For 3x² with x ≥ 1, the dual point w = ½, z = 3 has the value −3w² + z = 9/4.
func TestTheGapOfAQuadraticIsThatOfItsTwoValues(t *testing.T) {
	p := *problem(vector{0}, 0, []vector{{1, -1}}).Problem
	p.P.Add(0, 6)
	p.P.EndRow()
	report, proved := verify.New(&p).Prove(verify.Pair{X: vector{2}, W: vector{0.5}, Z: vector{3}})
	if !proved || report.Objective != 12 || math.Abs(report.Gap-(12-2.25)) > 1e-13 {
		t.Errorf("proved %v, %+v", proved, report)
	}
}

func TestAChainKeepsWhatItsDirectionsDoNotLoosen(t *testing.T) {
	// Maximise t ≤ ln det [[x, 0], [0, y]] on points (x, y, t, u), with u = t and u ≤ x.
	rows := []vector{
		{0, 0, 1, -1, 0}, {1, 0, 0, -1, 0},
		{0, 0, 1, 0, 0}, {0, 0, 0, 0, 1}, {1, 0, 0, 0, 0}, {0, 0, 0, 0, 0}, {0, 1, 0, 0, 0},
	}
	v := problem(vector{0, 0, -1, 0}, 1, rows, barriers.LogDetCone(2))
	inside, first := vector{4, 4, 1, 1}, vector{1, 0, 0, 0}
	for _, c := range []struct {
		then vector
		want bool
	}{
		{vector{0, 0, 1, 1}, true},
		{vector{-5, 0, 1, 1}, true},  // x has grown first
		{vector{0, -1, 1, 1}, false}, // y has not
		{vector{0, 0, 1, 0}, false},  // the equality stays
	} {
		if got := v.Unbounded(inside, []vector{first, c.then}); got != c.want {
			t.Errorf("going on along %v is accepted: %v", c.then, got)
		}
	}
}

// The row y ≥ 0 and the column of z have terms that all vanish at the optimum.
func TestVanishingTermsBorrowTheirYardstick(t *testing.T) {
	// Minimise x subject to x + 1000y ≥ 1, y ≤ 0 and x ≤ z.
	v := problem(vector{1, 0, 0}, 0, []vector{{1, 1000, 0, -1}, {0, -1, 0, 0}, {-1, 0, 1, 0}})
	for _, c := range []struct {
		y, price, want float64
	}{
		{2e-9, 1e-20, 1e-6}, // y would matter at 2/1000
		{1e-20, 2e-7, 1e-7}, // the last price would matter at 2
	} {
		report := v.Estimate(vector{1, c.y, 5}, vector{1, 1, 1}, vector{1, 1000, c.price})
		if math.Abs(report.Violation/c.want-1) > 1e-3 {
			t.Errorf("%+v has the violation %g", c, report.Violation)
		}
	}
}

func TestTheLengthOfADirectionDecidesNothing(t *testing.T) {
	// Minimise x − y for x, y ≥ 0.
	v := problem(vector{1, -1}, 0, []vector{{1, 0, 0}, {0, 1, 0}})
	for _, length := range []float64{1e-12, 1, 1e12} {
		rising := vector{2 * length, length}
		if v.Recedes(rising) || v.Improves(rising) {
			t.Errorf("the objective rises along %v, which is accepted", rising)
		}
		level := vector{length, length}
		if !v.Recedes(level) || v.Improves(level) {
			t.Errorf("the objective is level along %v, which is misjudged", level)
		}
		falling := vector{length, 2 * length}
		if !v.Recedes(falling) || !v.Improves(falling) {
			t.Errorf("the objective falls along %v, which is rejected", falling)
		}
	}
}
