package oracle

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/barriers"
)

type report = verify.Report

func searchOn(t *testing.T, p *conic.Problem) *search {
	return newSearch(t.Context(), p, Options{Tolerance: tolerance})
}

func attemptOn(t *testing.T, p *conic.Problem) *attempt {
	t.Helper()
	solver, err := selfdual.Cold(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return newAttempt(searchOn(t, p), solver, First)
}

// flat has the one point x = 3, on the boundary of its cone.
func flat() *conic.Problem {
	return problem(vector{1}, 0, []vector{{0, 0}, {1, -3}}, barriers.SecondOrder(2))
}

func TestHowGoodAPairIs(t *testing.T) {
	s := searchOn(t, sized(3, 1))
	for _, c := range []struct {
		name string
		Answer
		shortfall             float64
		meetsGoal, nearlyGood bool
	}{
		{"within the tolerance", Answer{Report: report{Gap: 5e-9}}, 0.5, true, true},
		{"a large objective", Answer{Report: report{Objective: -99, Gap: 9e-8}}, 0.09, true, true},
		{"accepted, but not the goal", Answer{Report: report{Objective: -99, Gap: 2e-7}}, 0.2, false, true},
		{"a residual", Answer{Report: report{Violation: 2e-6}}, 0.2, false, true},
		{"a large residual", Answer{Report: report{Violation: 2e-5}}, 2, false, false},
		{"all rounding", Answer{Report: report{Gap: 2e-3, Floor: 1e-3, Terms: 1e12}}, 0.5, true, true},
		{"rounding of large prices", Answer{Report: report{Gap: 2e-3, Floor: 1e-3, Terms: 1e9}}, 20, false, false},
		{"the same, proved", Answer{Report: report{Gap: 2e-3, Floor: 1e-3, Terms: 1e9, Proved: true}}, 20, false, true},
		{"short of digits", Answer{Report: report{Objective: 9, Gap: 9e-5}}, 900, false, true},
		{"too coarse", Answer{Report: report{Gap: 1e-4}}, 1e4, false, false},
		{"receding", Answer{Report: report{Gap: 1e-4}, Receding: true}, 1e4, false, true},
		{"receding, but proved", Answer{Report: report{Gap: 1e-4, Proved: true}, Receding: true}, 1e4, false, false},
		{"not a number", Answer{Report: report{Gap: math.NaN()}}, math.Inf(1), false, false},
	} {
		checkVector(t, c.name, vector{s.shortfall(c.Report)}, vector{c.shortfall}, 1e-12)
		if s.meetsGoal(c.Report) != c.meetsGoal || s.isNearlyGood(c.Answer) != c.nearlyGood {
			t.Errorf("%s: meets the goal %v, nearly good %v", c.name, s.meetsGoal(c.Report), s.isNearlyGood(c.Answer))
		}
	}
}

func TestAProofBeatsAnEstimateUnlessThatIsTenTimesBetter(t *testing.T) {
	proved := func(gap float64) report { return report{Gap: gap, Proved: true} }
	estimated := func(gap float64) report { return report{Gap: gap} }
	s := searchOn(t, sized(3, 1))
	if !s.beats(estimated(math.Inf(1))) {
		t.Error("anything must beat no point")
	}
	for _, pair := range [][2]report{
		{proved(1e-9), estimated(1e-15)}, {proved(1e-10), proved(1e-9)}, {estimated(1e-10), estimated(1e-9)},
		{proved(9e-5), estimated(1e-5)}, {estimated(1e-5), proved(2e-4)}, {estimated(1e-9), proved(1e-6)},
	} {
		better, worse := pair[0], pair[1]
		s.best = Answer{X: vector{0}, Report: worse}
		wins := s.beats(better)
		s.best.Report = better
		if !wins || s.beats(worse) {
			t.Errorf("%+v must beat %+v", better, worse)
		}
	}
}

func TestPatienceLastsWhileSomethingHalves(t *testing.T) {
	const stays = 1.0
	for _, c := range []struct {
		name string
		// Each step multiplies μ, the merit and the certificate's residual by these.
		factors     vector
		couldSettle bool
		steps       int
	}{
		{"nothing moves", vector{stays, stays, stays}, false, 20},
		{"something to settle for", vector{stays, stays, stays}, true, 5},
		{"a slow fall", vector{0.99, 0.99, 0.99}, false, 20},
		// 8⁻¹⁵ is the last power above 1e-14, and 8⁻⁶ the last above 1e-6.
		{"μ falls", vector{0.125, stays, stays}, false, 15 + 20},
		{"the merit falls", vector{stays, 0.125, stays}, false, 6 + 20},
		{"a promising certificate", vector{stays, stays, 0.125}, false, 15 + 5},
	} {
		p, steps := patience{mu: 1, merit: 1, certificate: 1}, 0
		for ; !p.exhausted() && steps < 100; steps++ {
			after := func(factor float64) float64 { return math.Pow(factor, float64(steps+1)) }
			p.note(after(c.factors[0]), after(c.factors[1]), after(c.factors[2]), c.couldSettle)
		}
		if steps != c.steps {
			t.Errorf("%s: patience lasts %d steps, want %d", c.name, steps, c.steps)
		}
	}
}

func TestWhatFollowsAnAttempt(t *testing.T) {
	small, large, bare := sized(400, 1), sized(401, 1), sized(3, 0)
	// These gaps fall short by 0.1, by 100 and by 1e6. Only the last is not nearly good.
	const accepted, near, far = 1e-9, 1e-6, 1e-2
	for _, c := range []struct {
		name        string
		problem     *conic.Problem
		zooms       int
		before, gap float64
		want        verdict
	}{
		{"a first estimate", small, 0, math.Inf(1), accepted, zoomIn},
		{"still only an estimate", small, 1, 0.5, accepted, finish},
		{"a large estimate", large, 0, math.Inf(1), accepted, finish},
		{"a large miss", large, 0, math.Inf(1), near, zoomIn},
		{"a large gain", large, 1, 1e6, near, startElsewhere},
		{"large and stuck nearby", large, 1, 150, near, finish},
		{"small and stuck nearby", small, 1, 150, near, startElsewhere},
		{"stuck far off", small, 2, 1e6, far, zoomIn},
		{"stuck for long", small, 3, 1e6, far, startElsewhere},
		{"stuck on a flat set", flat(), 1, 1e6, far, finish},
		{"stuck on an empty set", problem(vector{1}, 0, []vector{{1, -1}, {-1, 0}}), 1, 1e6, far, finish},
		{"gaining on a flat set", flat(), 11, 3e6, far, zoomIn},
		{"gaining for too long", small, 12, 3e6, far, startElsewhere},
		{"no objective", bare, 1, 0.1, accepted, zoomIn},
	} {
		s := searchOn(t, c.problem)
		s.best.Report = report{Gap: c.gap}
		if got := s.judgeAttempt(c.zooms, c.before); got != c.want {
			t.Errorf("%s: the verdict is %d, want %d", c.name, got, c.want)
		}
	}
	s := searchOn(t, large)
	s.best = Answer{Report: report{Gap: near}, Receding: true}
	if s.judgeAttempt(0, math.Inf(1)) != finish {
		t.Error("a large problem that recedes is tried again")
	}
}

func TestWhatIsSettledFor(t *testing.T) {
	roomy, empty := examples()["second-order"].Problem, problem(vector{1}, 0, []vector{{1, -1}, {-1, 0}})
	near, far := report{Gap: 1e-6}, report{Gap: 1}
	for _, c := range []struct {
		name    string
		problem *conic.Problem
		best    Answer
		status  Status
		finding Finding
	}{
		{"near", roomy, Answer{Report: near}, Optimal, Nothing},
		{"near and receding", roomy, Answer{Report: near, Receding: true}, Optimal, Nothing},
		{"far", roomy, Answer{Report: far}, Undecided, Nothing},
		{"near on a flat set", flat(), Answer{Report: near}, Optimal, Nothing},
		{"receding on a flat set", flat(), Answer{X: vector{3}, Report: near, Receding: true}, Undecided, NoInterior},
		{"proved on a flat set", flat(), Answer{Report: report{Gap: 1e-6, Proved: true}, Receding: true}, Optimal, Nothing},
		{"far on a flat set", flat(), Answer{Report: far}, Undecided, NoInterior},
		{"near an empty set", empty, Answer{X: vector{0.5}, Report: near}, Infeasible, Nothing},
	} {
		if got := searchOn(t, c.problem).settleFor(c.best); got.Status != c.status || got.Finding != c.finding {
			t.Errorf("%s: %+v", c.name, got)
		}
	}
}

func TestWhenACertificateIsWorthChecking(t *testing.T) {
	progress := func(residual, tau float64) selfdual.Progress {
		return selfdual.Progress{Infeasibility: residual, Unboundedness: 1, Tau: tau}
	}
	never := progress(math.Inf(1), math.Inf(1))
	for _, c := range []struct {
		checked, now selfdual.Progress
		want         bool
	}{
		{never, progress(1e-8, 1), true}, {never, progress(1e-6, 1), false},
		{never, progress(1e-4, 1e-8), true}, {never, progress(1e-2, 1e-8), false}, {never, progress(1e-4, 1e-6), false},
		{progress(1e-8, 1e-8), progress(1e-9, 1e-11), false},
		{progress(1e-8, 1e-8), progress(1e-11, 1e-11), true}, {progress(1e-8, 1e-8), progress(1e-9, 1e-13), true},
	} {
		if got := (&attempt{checked: c.checked}).seemsToHaveNoOptimum(c.now); got != c.want {
			t.Errorf("%+v after %+v: %v", c.now, c.checked, got)
		}
	}
}

func TestWhenAnIterateSeemsOptimal(t *testing.T) {
	a := attemptOn(t, sized(3, 1))
	for progress, want := range map[selfdual.Progress]bool{
		{Residual: 1e-9, Gap: 9e-8}: true, {Residual: 1e-7, Gap: 9e-8}: false, {Residual: 1e-9, Gap: 2e-7}: false,
	} {
		if a.seemsOptimal(progress, 100) != want {
			t.Errorf("%+v: want %v", progress, want)
		}
	}
	if attemptOn(t, sized(3, 0)).seemsOptimal(selfdual.Progress{}, 0) {
		t.Error("without an objective, an iterate with κ = τ seems optimal")
	}
}

func TestTheIterateNearestToTheTolerancesIsMarked(t *testing.T) {
	a := attemptOn(t, sized(3, 1))
	for _, progress := range []selfdual.Progress{{Gap: 1e-2}, {Gap: 2e-4, Residual: 3e-5}, {Gap: 1e-9, Residual: 4e-5}} {
		a.seen = append(a.seen, sighting{})
		a.track(progress, -9)
	}
	got := vector{a.marked.merit, a.marked.gap, float64(a.marked.sightings)}
	checkVector(t, "the merit, the relative gap and the place", got, vector{3000, 2e-5, 2}, 1e-12)
}

func TestAHaltedAttemptReturnsToItsBestIterate(t *testing.T) {
	e := examples()["half-spaces"]
	a := attemptOn(t, e.Problem)
	// With this tolerance no iterate is examined on the way.
	a.Tolerance = 1e-300
	for range 4 {
		move, _ := a.solver.Step()
		a.observe(&move)
	}
	marked := a.solver.X()
	a.solver.Step()
	a.salvage()
	checkVector(t, "the iterate", a.solver.X(), marked, 0)
	checkVector(t, "the best point", a.best.X, e.X, 1e-4)
}

func TestAProofIsTriedWhereItIsCheapOrNeeded(t *testing.T) {
	for _, c := range []struct {
		name            string
		problem         *conic.Problem
		proofs          int
		meetsGoal, want bool
	}{
		{"small", sized(400, 1), 9, false, true},
		{"quick", sized(401, 1), 0, true, true},
		{"quick, but rough", sized(401, 1), 0, false, false},
		{"slow", sized(6000, 1), 0, true, false},
		{"no objective", sized(6000, 0), 2, false, true},
		{"tried enough", sized(6000, 0), 3, false, false},
		{"tried enough, but good", sized(6000, 0), 3, true, true},
	} {
		a := attemptOn(t, c.problem)
		a.proofs = c.proofs
		if a.worthProving(c.meetsGoal) != c.want {
			t.Errorf("%s: want %v", c.name, c.want)
		}
	}
	if !searchOn(t, sized(2000, 1)).canProbe() || searchOn(t, sized(2001, 1)).canProbe() || searchOn(t, sized(3, 0)).canProbe() {
		t.Error("directions are searched for up to size 2,000, given an objective")
	}
}

func TestALargeProblemEndsOnItsFirstGoodEstimate(t *testing.T) {
	restarted := false
	watch := func(step Step) bool {
		restarted = restarted || step.Restart != First
		return true
	}
	got := Solve(t.Context(), sized(6000, 1), Options{Tolerance: tolerance, Watch: watch})
	if got.Status != Optimal || got.Proved || restarted || got.Steps > 10 || !(math.Abs(got.Objective) <= got.Gap) {
		t.Errorf("status %d after %d steps, with %+v", got.Status, got.Steps, got.Report)
	}
}

func TestAnIterateRecedesIfItGrowsFarWhileTheGapFalls(t *testing.T) {
	last := sighting{gap: 1e-6, size: 50, x: vector{1, -50}}
	recent := sighting{gap: 5e-5, size: 49, x: vector{1, -49}}
	for _, c := range []struct {
		name     string
		seen     []sighting
		receding bool
		growth   vector
	}{
		{"growing", []sighting{{2e-4, 40, vector{0.95, -40}}, recent, last}, true, vector{0, -50}},
		{"converging", []sighting{{1, 1, vector{0, 0}}, {2e-4, 48, vector{0.5, -48}}, last}, false, vector{1, 0}},
		{"still near", []sighting{{2e-4, 2, vector{1, 2}}, {1e-6, 9, vector{1, 9}}}, false, vector{0, 9}},
		{"too early to tell", []sighting{recent, last}, false, nil},
	} {
		a := attemptOn(t, flat())
		a.seen = c.seen
		if receding, growth := a.recession(); receding != c.receding || !slices.Equal(growth, c.growth) {
			t.Errorf("%s: %v, with the growth %v", c.name, receding, growth)
		}
		a.best.Receding = true
		for restart, want := range map[Restart]bool{Zoomed: true, Elsewhere: c.receding} {
			a.restart = restart
			if receding, _ := a.recession(); receding != want {
				t.Errorf("%s, after a receding attempt and the restart %d: %v", c.name, restart, receding)
			}
		}
	}
	if !recedesAlong(vector{1, -1, 5}, vector{0, -50}) || recedesAlong(vector{1, 1, 5}, vector{0, -50}) {
		t.Error("growth must go the way of the direction")
	}
}

func TestARecedingEstimateHasItsGapWidened(t *testing.T) {
	for isProved, want := range map[bool]float64{false: 21, true: 1} {
		a := attemptOn(t, flat())
		a.seen = []sighting{{gap: 1, size: 1}, {gap: 1e-3, size: 100}}
		a.offer(proof{verify.Pair{X: vector{3}}, report{Gap: 1, Drift: 2, Floor: 0.6, Proved: isProved}})
		if a.best.Gap != want || !a.best.Receding || a.final != nil || a.enough != isProved {
			t.Errorf("proved %v: %+v, and enough: %v", isProved, a.best, a.enough)
		}
	}
}

func TestDirectionsAreNotSearchedForALargeProblemThatIsSolved(t *testing.T) {
	for _, c := range []struct {
		size               int
		gap                float64
		receding, isProbed bool
	}{{401, 0, false, false}, {400, 0, false, true}, {401, 1, false, true}, {401, 0, true, true}} {
		s := searchOn(t, sized(c.size, 1))
		s.best = Answer{Report: report{Gap: c.gap}, Receding: c.receding}
		s.probe()
		if s.probed != c.isProbed {
			t.Errorf("%+v: searched is %v", c, s.probed)
		}
	}
}

func TestAnAttemptThatIsStoppedSalvagesNothing(t *testing.T) {
	a := attemptOn(t, examples()["half-spaces"].Problem)
	a.Tolerance = 1e-300
	a.Watch = func(step Step) bool { return step.Gap > 1e-6 }
	a.attempt(a.solver, First)
	if !a.stopped || a.best.X != nil {
		t.Errorf("stopped is %v, with %+v", a.stopped, a.best)
	}
}
