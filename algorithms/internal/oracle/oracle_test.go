package oracle

import (
	"context"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

type vector = []float64

const tolerance = 1e-8

var problem = conictest.Problem

func solve(t *testing.T, p *conic.Problem) Answer {
	return Solve(t.Context(), p, Options{Tolerance: tolerance, Spread: true})
}

func checkVector(t *testing.T, what string, got, want vector, allowed float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, allowed) {
		t.Errorf("%s: %v, want %v", what, got, want)
	}
}

func examples() map[string]conictest.Solved {
	all := conictest.Examples()
	all["quadratic"] = conictest.Quadratic()
	return all
}

func TestAnOptimumIsProvedAndItsErrorsAreCovered(t *testing.T) {
	for name, e := range examples() {
		got := solve(t, e.Problem)
		isWithinGap := math.Abs(got.Objective-e.Optimum) <= got.Gap && got.Gap <= tolerance*(1+math.Abs(e.Optimum))
		if got.Status != Optimal || !got.Proved || !isWithinGap || got.Receding || got.Finding != Nothing {
			t.Fatalf("%s: %+v", name, got)
		}
		misses := linalg.Sub(slices.Concat(got.X, got.Z), slices.Concat(e.X, e.Z))
		for i, estimate := range slices.Concat(got.Spread.XError, got.Spread.ZError) {
			if !(math.Abs(misses[i]) <= estimate && estimate < 0.05) {
				t.Errorf("%s: entry %d is off by %g, and said to be by %g", name, i, misses[i], estimate)
			}
		}
		checkVector(t, name+", the freedom of the prices", got.Spread.ZFree, make(vector, len(e.Z)), 0)
	}
}

func TestTheWatcherSeesEveryStepOfOneAttempt(t *testing.T) {
	for name, e := range examples() {
		var seen []Step
		watch := func(step Step) bool {
			seen = append(seen, step)
			return true
		}
		got := Solve(t.Context(), e.Problem, Options{Tolerance: tolerance, Watch: watch})
		if len(seen) != int(got.Steps)+1 || got.Spread != nil {
			t.Errorf("%s: %d iterates are seen in %d steps", name, len(seen), got.Steps)
		}
		for i, step := range seen {
			// Until the last step the gap is above the goal, or the search would have ended.
			isLate := i < len(seen)-2 && step.Gap < tolerance/10
			if (step.Move == nil) != (i == 0) || step.Restart != First || step.Proved || step.Z != nil || isLate {
				t.Errorf("%s: iterate %d of %d is %+v", name, i, len(seen), step)
			}
		}
	}
}

func TestTheWatcherCanEndTheSearch(t *testing.T) {
	left := 3
	watch := func(Step) bool {
		left--
		return left > 0
	}
	got := Solve(t.Context(), conictest.Quadratic().Problem, Options{Tolerance: tolerance, Watch: watch})
	if got.Status != Undecided || got.Steps != 2 || left != 0 {
		t.Errorf("%+v", got)
	}
}

func TestTheGapsOfFeasibleIteratesAreProved(t *testing.T) {
	for name, inside := range map[string]vector{"half-spaces": {0, 2}, "second-order": {1, 1}, "semidefinite": {3, 2}} {
		e := examples()[name]
		var last Step
		proofs := 0
		watch := func(step Step) bool {
			last = step
			if miss := linalg.Dot(e.C, step.X) - e.Optimum; step.Proved && !(miss <= step.Gap) {
				t.Errorf("%s: the error %g is above the gap %g", name, miss, step.Gap)
			}
			if step.Proved {
				proofs++
			}
			return true
		}
		starts := []selfdual.Start{selfdual.From(inside)}
		got := Solve(t.Context(), e.Problem, Options{Tolerance: tolerance, Starts: starts, Watch: watch, ProveSteps: true})
		if got.Status != Optimal || proofs < 3 || got.Gap != last.Gap || got.Gap > tolerance || !slices.Equal(got.Z, last.Z) {
			t.Errorf("%s: %d proofs, and %+v after %+v", name, proofs, got, last)
		}
	}
}

func TestAnEmptySetGetsItsWeights(t *testing.T) {
	for name, c := range map[string]struct {
		*conic.Problem
		weights vector
	}{
		// The rows are x + y ≥ 3, x ≤ 1 and 2y ≤ 2.
		"half-spaces": {problem(vector{1, 0}, 0, []vector{{1, 1, -3}, {-1, 0, 1}, {0, -2, 2}}), vector{1, 1, 0.5}},
		"equalities":  {problem(vector{1, 0}, 2, []vector{{1, 1, -3}, {2, 2, -4}}), vector{1, -0.5}},
		// The objective falls along (1, 1), but x − y ≥ 1 and y − x ≥ 1 leave no point.
		"a ray too": {problem(vector{-1, -1}, 0, []vector{{1, -1, -1}, {-1, 1, -1}}), vector{1, 1}},
	} {
		got := solve(t, c.Problem)
		if got.Status != Infeasible || got.Spread != nil {
			t.Fatalf("%s: %+v", name, got)
		}
		checkVector(t, name, linalg.Scaled(1/got.Z[0], got.Z), c.weights, 1e-12)
	}
	disc := problem(vector{1, 0}, 0, []vector{{3, 4, -6}, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}}, barriers.SecondOrder(3))
	if got := solve(t, disc); got.Status != Infeasible || !verify.New(disc).Infeasible(got.Z) {
		t.Errorf("a disc beside a half-plane: %+v", got)
	}
}

func TestAnUnboundedProblemGetsAPointAndAChain(t *testing.T) {
	// The slacks are (t, 1, x) or (x, 1, t), on points (x, t).
	underLog, underRoot := []vector{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}, []vector{{1, 0, 0}, {0, 0, 1}, {0, 1, 0}}
	for name, c := range map[string]struct {
		*conic.Problem
		links int
	}{
		"a ray":       {problem(vector{-1, 0}, 1, []vector{{1, -2, -1}, {0, 1, 0}}), 1},
		"a valley":    {conictest.WithCurvature(problem(vector{-1, 0}, 0, nil), vector{1, -2}, vector{-2, 4}), 1},
		"a logarithm": {problem(vector{0, -1}, 0, underLog, barriers.Exponential()), 2},
		"a root":      {problem(vector{0, -1}, 0, underRoot, barriers.Rotated(3)), 2},
	} {
		got := solve(t, c.Problem)
		if got.Status != Unbounded || len(got.Chain) != c.links || !verify.New(c.Problem).Unbounded(got.X, got.Chain) {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestWhatHasNoProofIsLeftUndecidedWithItsFinding(t *testing.T) {
	const r = math.Sqrt2
	// The matrix [0 1; 1 x] is never semidefinite, but is ever more nearly so.
	nearlyFeasible := []vector{{0, 0, 0}, {0, 0, r}, {1, 0, 0}}
	// With [0 x; x y] semidefinite the least x ≥ −1 is 0, but the dual value is −1.
	dualityGap := []vector{{1, 0, 1}, {0, 0, 0}, {r, 0, 0}, {0, 1, 0}}
	for name, c := range map[string]struct {
		*conic.Problem
		finding Finding
	}{
		"a duality gap": {problem(vector{1, 0}, 0, dualityGap, barriers.Semidefinite(2)), NoInterior},
		"a free cost":   {problem(vector{0, 1}, 0, nearlyFeasible, barriers.Semidefinite(2)), RayWithoutPoint},
	} {
		if got := solve(t, c.Problem); got.Status != Undecided || got.Finding != c.finding {
			t.Errorf("%s: %+v", name, got)
		}
	}
	tooDense := func(context.Context, *conic.Problem) (*selfdual.Solver, error) { return nil, sparse.ErrTooDense }
	got := Solve(t.Context(), conictest.Quadratic().Problem, Options{Starts: []selfdual.Start{tooDense, selfdual.Cold}})
	if got.Status != Undecided || got.Finding != TooDense || got.Steps != 0 {
		t.Errorf("factors that do not fit: %+v", got)
	}
}

func TestOnlyAnOptimumThatIsNotAttainedRecedes(t *testing.T) {
	// With xy ≥ 1, x tends to 0 as y grows. A cost on y stops that at y = 1000, where the value is 0.002.
	hyperbola := []vector{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	for cost, optimum := range map[float64]float64{0: 0, 1e-6: 0.002} {
		got := solve(t, problem(vector{1, cost}, 0, hyperbola, barriers.Rotated(3)))
		if got.Status != Optimal || got.Receding != (cost == 0) || !(math.Abs(got.Objective-optimum) <= got.Gap) {
			t.Errorf("with the cost %g: %+v", cost, got)
		}
	}
}

func TestOptimaWithoutAnInteriorOrFarAwayAreProved(t *testing.T) {
	for name, c := range map[string]struct {
		*conic.Problem
		optimum float64
	}{
		// x + y ≤ 1 and x + y ≥ 1, with x, y ≥ 0.
		"a segment": {problem(vector{1, -1}, 0, []vector{{-1, -1, 1}, {1, 1, -1}, {1, 0, 0}, {0, 1, 0}}), -1},
		// ‖x − 3‖ ≤ 0.
		"a point": {problem(vector{1}, 0, []vector{{0, 0}, {1, -3}}, barriers.SecondOrder(2)), 3},
		// √x ≥ 12000, and y ≥ exp(30).
		"a far root":    {problem(vector{1}, 0, []vector{{1, 0}, {0, 1}, {0, 12000}}, barriers.Rotated(3)), 144e6},
		"a steep power": {problem(vector{1}, 0, []vector{{0, 30}, {0, 1}, {1, 0}}, barriers.Exponential()), math.Exp(30)},
		// y ≥ 1e6·|x − 1e6|.
		"a sharp corner": {problem(vector{0, 1}, 0, []vector{{-1e6, 1, 1e12}, {1e6, 1, -1e12}}), 0},
	} {
		got := solve(t, c.Problem)
		if got.Status != Optimal || !got.Proved || !(math.Abs(got.Objective-c.optimum) <= got.Gap) {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestPricesAreFreeWhereBindingNormalsAreDependent(t *testing.T) {
	for name, c := range map[string]struct {
		*conic.Problem
		free vector
	}{
		// x ≤ 1, y ≤ 1 and x + y ≤ 2 meet in a point, and x ≥ 0 does not bind.
		"a vertex":   {problem(vector{-1, -1}, 0, []vector{{-1, 0, 1}, {0, -1, 1}, {-1, -1, 2}, {1, 0, 0}}), vector{1, 1, -1, 0}},
		"equalities": {problem(vector{1, 2}, 2, []vector{{1, 1, -2}, {2, 2, -4}, {0, 1, 0}}), vector{1, -0.5, 0}},
		// x ≤ 1 touches the unit disc, whose prices lie along (1, −1, 0).
		"a tangent": {
			problem(vector{-1, 0}, 0, []vector{{-1, 0, 1}, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}}, barriers.SecondOrder(3)),
			vector{1, -1, 1, 0},
		},
		// x = 0 passes through the apex of t ≥ |x|, on points (x, t).
		"an apex": {problem(vector{0, 1}, 1, []vector{{1, 0, 0}, {0, 1, 0}, {1, 0, 0}}, barriers.SecondOrder(2)), vector{1, 0, -1}},
	} {
		free := solve(t, c.Problem).Spread.ZFree
		checkVector(t, name, linalg.Scaled(1/free[0], free), c.free, 1e-6)
	}
}

func TestFeasibilityEndsInsideTheSet(t *testing.T) {
	e := examples()["second-order"]
	got := Feasibility(t.Context(), e.Problem)
	if got.Status != Optimal || !got.Proved || got.Objective != 0 || linalg.Norm(got.X) > 2.5 {
		t.Errorf("%+v", got)
	}
}

// sized returns a problem with so many variables and rows together, and the cost c.
func sized(size int, c float64) *conic.Problem {
	return problem(vector{c}, 0, slices.Repeat([]vector{{1, 0}}, size-1))
}

func TestLargeProblemsStartEquilibratedUnlessTheyAreBadlyScaled(t *testing.T) {
	badly := sized(401, 1)
	badly.A.Value[0] = -1e-13
	for _, c := range []struct {
		*conic.Problem
		first selfdual.Start
	}{{sized(400, 1), selfdual.Balanced}, {sized(401, 1), selfdual.Equilibrated}, {badly, selfdual.Balanced}} {
		c.A.Value[1] = -50
		got, _ := Starts(c.Problem)[0](t.Context(), c.Problem)
		want, _ := c.first(t.Context(), c.Problem)
		if !slices.Equal(got.Units().Z, want.Units().Z) {
			t.Errorf("%d rows get the wrong start", len(c.B))
		}
	}
}
