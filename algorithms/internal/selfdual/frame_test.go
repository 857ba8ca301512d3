package selfdual

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

func normals(random *rand.Rand, n int) vector {
	v := make(vector, n)
	for i := range v {
		v[i] = random.NormFloat64()
	}
	return v
}

// everyCone has an equality, a half-space, a bound and each kind of cone, with data of many sizes.
func everyCone(random *rand.Rand) *conic.Problem {
	cones := []barriers.Cone{
		barriers.SecondOrder(3), barriers.Rotated(4), barriers.Power(3, 0.3), barriers.Semidefinite(3),
		barriers.LogDetCone(2),
	}
	rows := make([]vector, 3+3+4+3+6+5)
	for i := range rows {
		rows[i] = linalg.Scaled(math.Exp(random.NormFloat64()), normals(random, 5))
	}
	rows[2] = vector{0, 3, 0, 0, 2}
	p := conictest.Problem(normals(random, 4), 1, rows, cones...)
	return conictest.WithCurvature(p, vector{2, 1, 0, 0}, vector{1, 3, 0, 0}, vector{0, 0, 5, 0}, vector{0, 0, 0, 0})
}

// interiorPoint returns slacks or prices inside the cones, and off their axes.
func interiorPoint(random *rand.Rand, p *conic.Problem) vector {
	v := normals(random, len(p.B))
	for i := p.Equalities; i < p.LinearRows(); i++ {
		v[i] = math.Exp(v[i])
	}
	for _, k := range p.Cones {
		copy(k.Part(v), linalg.Along(k.Barrier.Unit(), 0.1, k.Part(v)))
		floats.Scale(math.Exp(random.NormFloat64()), k.Part(v))
	}
	return v
}

func TestAFrameShowsTheSameProblem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	p := everyCone(random)
	at := Iterate{normals(random, 4), interiorPoint(random, p), interiorPoint(random, p)}
	for name, f := range map[string]frame{
		"plain": plainFrame(p), "equilibrated": equilibratedFrame(p), "balanced": balancedFrame(p),
		"zoomed": zoomedFrame(p, at),
	} {
		view := f.view(p)
		x, z := normals(random, 4), normals(random, len(p.B))
		point, prices := f.pointOut(1, x), f.pricesOut(p, 1, z)
		floats.Add(prices[:len(f.prices)], f.prices)
		checkVector(t, name+", the slacks", f.slackOut(p, 1, view.Slacks(x)), p.Slacks(point), 1e-11)
		checkVector(t, name+", the dual residuals", view.DualResiduals(x, z), f.costIn(p.DualResiduals(point, prices)), 1e-11)

		for range 200 {
			s := linalg.Along(interiorPoint(random, p), 0.5, normals(random, len(p.B)))
			seen := f.slackIn(p, s)
			for i, k := range p.Cones {
				if barriers.Inside(k.Barrier, k.Part(s)) != barriers.Inside(view.Cones[i].Barrier, k.Part(seen)) {
					t.Fatalf("%s: cone %d is not mapped to itself at %v", name, i, k.Part(s))
				}
			}
		}
	}
}

// inUnits has data that are all ±1, but for the units of its rows, its columns and its objective.
func inUnits(row, column vector, cost float64) *conic.Problem {
	p := conictest.Problem(vector{cost, -cost}, 1, []vector{{1, 1, -1}, {1, -1, 1}, {0, 1, 1}})
	p.A.Rescale(row, column)
	floats.Mul(p.B, row)
	floats.Mul(p.C, column)
	return p
}

func sizesOf(data ...vector) vector {
	sizes := slices.Concat(data...)
	for i, v := range sizes {
		sizes[i] = math.Abs(v)
	}
	return sizes
}

func TestBalancingUndoesAnyUnits(t *testing.T) {
	p := inUnits(vector{1e5, 1e-3, 7}, vector{1e-6, 30}, 1e4)
	conictest.WithCurvature(p, vector{1e4 * 1e-12, 0}, vector{0, 0})
	view := balancedFrame(p).view(p)
	sizes := sizesOf(view.A.Value, view.B, view.C, view.P.Value)
	checkVector(t, "the data", sizes, slices.Repeat(vector{1}, 11), 1e-2)
}

func TestEquilibratingEvensOutRowsAndConstants(t *testing.T) {
	p := inUnits(vector{1e3, 1e-3, 7}, vector{1, 1}, 1e4)
	view := equilibratedFrame(p).view(p)
	for i := range view.B {
		if _, values := view.A.Row(i); linalg.MaxAbs(values) < 0.3 || linalg.MaxAbs(values) > 1+1e-12 {
			t.Errorf("row %d is %v", i, values)
		}
	}
	checkVector(t, "the sizes of b and c", vector{typicalSize(view.B), typicalSize(view.C)}, vector{1, 1}, 1e-12)
	// The median is 4 and the mean 9.
	checkVector(t, "a typical size", vector{typicalSize(vector{0, -22, 1, 4}), typicalSize(vector{0})}, vector{6, 1}, 1e-14)
}

func TestZoomingMakesEachSlackAsLargeAsItsPrice(t *testing.T) {
	// The rows are x + y − u = 1, x ≥ 0, y ≥ 0 and 2v = 0, with the equalities first.
	rows := []vector{{1, 1, -4, 0, -1}, {0, 0, 0, 2, 0}, {1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}}
	p := conictest.Problem(vector{1, 0, 0, 0}, 2, rows)
	at := Iterate{X: vector{1e-6, 1, 0, 0}, S: vector{0, 0, 1e-6, 1}, Z: vector{0, 0, 1, 1e-6}}
	s := started(t, Near(at), p)
	units := s.Units()
	checkVector(t, "the units of the slacks", floats.DivTo(make(vector, 2), units.S[2:], at.S[2:]), vector{1, 1}, 1e-9)
	checkVector(t, "the units of the prices", floats.DivTo(make(vector, 2), units.Z[2:], at.Z[2:]), vector{1, 1}, 1e-9)
	// Each column has a largest entry of 1, and only x is too small to matter in the equality.
	checkVector(t, "the entries", sizesOf(s.A.Value), vector{1e-6, 1, 1, 1, 1, 1}, 1e-9)
}

func TestTheScaleOfTheDataIsJudged(t *testing.T) {
	for _, c := range []struct {
		entry, constant float64
		isWell, isBadly bool
	}{
		{0.01, 100, true, false}, {1e-4, 1, false, false}, {1, 101, false, false},
		{1e11, 1, false, false}, {1e13, 1, false, true}, {1e-13, 1, false, true},
	} {
		p := conictest.Problem(vector{1, 1}, 0, []vector{{2, c.entry, c.constant}})
		if WellScaled(p) != c.isWell || BadlyScaled(p) != c.isBadly {
			t.Errorf("%+v: well scaled %v, badly scaled %v", c, WellScaled(p), BadlyScaled(p))
		}
	}
}

// For x ≥ 1 and x ≤ −3, least squares give x = −1 with both slacks −2, and the prices ±2 for the
// cost 4. Each is then raised by 1 and by one and a half times its depth outside.
func TestTheGuessedStartIsPushedIntoTheCones(t *testing.T) {
	p := conictest.Problem(vector{4}, 0, []vector{{1, -1}, {-1, -3}})
	s, err := guessed(t.Context(), p, plainFrame(p))
	if err != nil {
		t.Fatal(err)
	}
	at := s.Iterate()
	_, kappa := s.Tau()
	checkVector(t, "x, s, z and κ", slices.Concat(at.X, at.S, at.Z, vector{kappa}), vector{-1, 2, 2, 6, 2, 8}, 1e-12)
}

func TestDepthIsHowManyUnitPointsFitUnderAPoint(t *testing.T) {
	rows := slices.Repeat([]vector{{1, 0}}, 7)
	s := started(t, Cold, conictest.Problem(vector{1}, 0, rows, barriers.SecondOrder(3), barriers.Semidefinite(2)))
	const r = math.Sqrt2
	for want, v := range map[float64]vector{
		-1: {-1, 9, 3, 4, 5, 3 * r, 5}, r: {9, 7, 3, 4, 5, 3 * r, 5}, 2: {9, 9, 3, 4, 5, 3 * r, 5},
	} {
		checkVector(t, "the depth", vector{s.depth(v)}, vector{want}, 1e-14)
	}
}

func TestAnEqualityIsSizedByColumnsThatHaveTheirUnits(t *testing.T) {
	// The rows are 6x + 40y + 20u = 0, 2x ≥ 0 and 8y ≥ 0. In the units ½ and ⅛, the equality's largest entry is 5.
	p := conictest.Problem(vector{0, 0, 0}, 1, []vector{{6, 40, 20, 0}, {2, 0, 0, 0}, {0, 8, 0, 0}})
	f := plainFrame(p)
	f.fitColumns(p)
	checkVector(t, "the factors", slices.Concat(f.row, f.column), vector{0.2, 1, 1, 0.5, 0.125, 0.25}, 1e-15)
}
