package oracle

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

func matrixOf(rows ...vector) sparse.Matrix {
	var m sparse.Matrix
	for _, row := range rows {
		for j, entry := range row {
			m.Add(j, entry)
		}
		m.EndRow()
	}
	return m
}

func TestAProjectionMovesEachEntryByAShareOfItself(t *testing.T) {
	for _, c := range []struct {
		name                 string
		row, target, v, want vector
	}{
		// The shares are the shortest with 3p − 4q = 1, which is (3, −4)/25.
		{"a null space", vector{1, -1, 7}, nil, vector{3, 4, 0}, vector{3.36, 3.36, 0}},
		{"a target", vector{1, 1, 7}, vector{32}, vector{3, 4, 0}, vector{12, 20, 0}},
		{"an entry that all but vanishes", vector{1, 0, 0}, vector{1e-4}, vector{3, 4, 5}, vector{0, 4, 5}},
		{"nothing to mend", vector{1, -1, 0}, nil, vector{4, 4, 1}, nil},
		{"nothing left", vector{1, 0, 0}, nil, vector{3, 0, 0}, nil},
	} {
		k := kernel{ctx: t.Context(), m: matrixOf(c.row), target: c.target, mend: func([]float64) {}}
		checkVector(t, c.name, k.projected(c.v), c.want, 1e-13)
	}
}

func TestGuessesDropEverySizeOfSmallEntryOnce(t *testing.T) {
	k := kernel{ctx: t.Context(), m: matrixOf(vector{1, -1}), mend: func([]float64) {}}
	// In their units the last three are 1e-3, 1e-7 and 1e-13 of the largest.
	v, units := vector{2, 2, 2e-3, 2, 2e-13}, vector{1, 1, 1, 1e7, 1}
	want := []vector{{2, 2, 2e-3, 0, 0}, {2, 2, 2e-3, 2, 0}, v, {2, 2, 2e-3, 0, 0}, {2, 2, 0, 0, 0}}
	if got := slices.Collect(k.near(v, units)); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the guesses are %v", got)
	}
}

func TestTermsThatCanOnlyBeZeroAreCleared(t *testing.T) {
	// The slacks are a + b = 0, c − d = 0, b − e ≥ 0, f ≥ 0 and 1 − g ≥ 0.
	rows := []vector{
		{1, 1, 0, 0, 0, 0, 0, 0}, {0, 0, 1, -1, 0, 0, 0, 0},
		{0, 0, 0, 0, 0, 1, 0, 0}, {0, 0, 0, 0, 0, 0, -1, 1}, {0, 1, 0, 0, -1, 0, 0, 0},
	}
	x := vector{1, 2, 3, 4, 1, 6, 7}
	searchOn(t, problem(make(vector, 7), 2, rows)).pruneX(x)
	checkVector(t, "x", x, vector{0, 0, 3, 4, 0, 6, 7}, 0)

	// Of the variables a to d, the first has no cost, and then leaves one price in the column of the last.
	rows = []vector{{0, 1, 0, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 0, 1, 0}, {1, 0, 0, -1, 0}, {0, 1, 0, 0, 0}}
	p := conictest.WithCurvature(problem(vector{0, 1, 0, 0}, 0, rows), nil, nil, vector{0, 0, 1}, nil)
	z := vector{1, 2, 3, 4, -5}
	searchOn(t, p).pruneZ(z)
	checkVector(t, "z", z, vector{1, 2, 0, 0, 0}, 0)
}

func TestWhatAllButVanishesIsSnappedToZero(t *testing.T) {
	v := vector{100, 100, 0, 0}
	addAndSnap(v, vector{-100 + 1e-5, -100 + 0.125, 1e-18, 1e-18}, vector{100, 100, 0, 0}, vector{1, 1, 1e3, 1})
	checkVector(t, "the sum", v, vector{0, 0.125, 0, 1e-18}, 0)
}

func TestViolationsAreThoseOfTheLinearRows(t *testing.T) {
	rz := make(vector, 4)
	attemptOn(t, problem(vector{1}, 2, []vector{{1, 1}, {1, -5}, {1, 4}, {1, -7}})).fillViolations(rz, vector{2})
	checkVector(t, "the residuals", rz, vector{-3, 3, 0, 5}, 0)
}

func TestEveryWayOfPolishingGivesAProof(t *testing.T) {
	for name, e := range examples() {
		a := attemptOn(t, e.Problem)
		for a.solver.Mu() > 1e-7 {
			a.solver.Step()
		}
		ways := map[string]proof{"nearby": a.proveNearby()}
		if e.Cones == nil {
			ways["at once"] = a.prove(a.solver.Iterate())
			ways["on a face"] = a.proveOnFace()
		}
		for way, p := range ways {
			if p.X == nil {
				t.Fatalf("%s, %s: no pair", name, way)
			}
			_, isProved := verify.New(e.Problem).Prove(p.Pair)
			if !isProved || p.Objective < e.Optimum-1e-12 || p.Gap > 1e-2 {
				t.Errorf("%s, %s: %+v", name, way, p)
			}
		}
	}
}

func TestAnIterateIsMovedOntoASetWithoutAnInterior(t *testing.T) {
	// The set is x + y = 1, as two half-spaces, with x, y ≥ 0.
	a := attemptOn(t, problem(vector{1, -1}, 0, []vector{{-1, -1, 1}, {1, 1, -1}, {1, 0, 0}, {0, 1, 0}}))
	at := selfdual.Iterate{X: vector{1e-9, 1 + 1e-8}, S: vector{1e-9, 1e-9, 1e-9, 1}}
	checkVector(t, "the point", a.feasibleNear(at, a.solver.Units()), vector{0, 1}, 1e-15)
}

func TestDependenceWeighsExactlyTheDependentRows(t *testing.T) {
	for name, c := range map[string]struct {
		rows    []vector
		weights vector
	}{
		"a sum":           {[]vector{{1, 1, 0, 0}, {0, 1e6, 1e6, 0}, {1, 2, 1, 0}, {1, 1, 1, 1}}, vector{1, 1e-6, -1, 0}},
		"bounds":          {[]vector{{2, 3, 0, 0}, {4, 0, 0, 0}, {0, -1, 0, 0}, {0, 0, 1, 0}}, vector{1, -0.5, 3, 0}},
		"a bound twice":   {[]vector{{2, 0, 0, 0}, {4, 0, 0, 0}}, vector{1, -0.5}},
		"an idle bound":   {[]vector{{1, 1, 1, 0}, {3, 3, 3, 0}, {1, 0, 0, 0}}, vector{1, -1.0 / 3, 0}},
		"a full triangle": {[]vector{{1, 1, 0, 0}, {0, 1, 1, 0}, {1, 0, 1, 0}}, vector{0, 0, 0}},
	} {
		m := matrixOf(c.rows...)
		weights := dependence(t.Context(), &m, 4)
		if weights[0] != 0 {
			weights = linalg.Scaled(1/weights[0], weights)
		}
		checkVector(t, name, weights, c.weights, 1e-9)
		for i, want := range c.weights {
			if (weights[i] == 0) != (want == 0) {
				t.Errorf("%s: row %d has the weight %g", name, i, weights[i])
			}
		}
	}
	// The second row has a column of its own, and without it so has the fourth.
	m := matrixOf(vector{1, 1, 0, 0}, vector{0, 0, 1, 1}, vector{1, 2, 0, 0}, vector{0, 1, 1, 0})
	if left := withoutOwnColumn(&m, 4); !slices.Equal(left, []int{0, 2}) {
		t.Errorf("the rows %v are left", left)
	}
}

func TestErrorsAreEstimatedFromTheRemainingWay(t *testing.T) {
	got := distances(vector{5, 0}, vector{7, 0}, vector{-4, 0}, vector{1, 1e15})
	checkVector(t, "the distances", got, vector{14, 1e15 * verify.Rounding}, 1e-12)
	// The longest move is 0.1 in its units, and is held to the root of the gap.
	got = vector{unseen(vector{-1, 0.01}, vector{10, 1}, 0.04), unseen(vector{-1, 0.01}, vector{10, 1}, 0.0025)}
	checkVector(t, "what is unseen", got, vector{0.14, 0.0525}, 1e-12)

	v, remaining, units := vector{8, 400}, vector{-3, -40}, vector{1, 10}
	if stays(v, remaining, units, 0, 1) || !stays(v, remaining, units, 1, 2) || !stays(v, remaining, units, 0, 2) {
		t.Error("what stays must keep three quarters of itself")
	}
}
