package record

import (
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

// endless would take millions of steps on the square.
const endless = "short-step:kappa=1.000001"

func drawing(t *testing.T, budget *Budget, name string) (*Run, *Feed) {
	t.Helper()
	run, feed := Start(t.Context(), scenario(t, square), method(t, name), 0)
	feed.DrawOn(budget)
	return run, feed
}

func stepsWithin(t *testing.T, budget *Budget) (int, *Feed) {
	t.Helper()
	run, feed := drawing(t, budget, endless)
	feed.Complete(run)
	return run.Last(), feed
}

func heap() int {
	var stats runtime.MemStats
	// Pools of workspace are emptied only by a second collection.
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestSixEndlessRunsTogetherStayWithinTheirBudget(t *testing.T) {
	const bytes = 8 * megabyte
	budget, before := NewBudget(bytes, 6), heap()
	var runs []*Run
	var all sync.WaitGroup
	for range 6 {
		run, feed := drawing(t, budget, endless)
		runs = append(runs, run)
		all.Go(func() { feed.Complete(run) })
	}
	all.Wait()
	if used := heap() - before; used > bytes || used < bytes/2 {
		t.Errorf("they take %d bytes of %d", used, bytes)
	}
	for _, run := range runs {
		if end := run.Outcome; end.Status != algorithms.StepLimit || !strings.Contains(end.Message, "share 8 MB") {
			t.Errorf("one ends as %s: %s", end.Status, end.Message)
		}
	}
}

func TestALongRunLeavesRoomForShortOnes(t *testing.T) {
	budget := NewBudget(megabyte, 6)
	stepsWithin(t, budget)
	for range 5 {
		run, feed := drawing(t, budget, "long-step")
		feed.Complete(run)
		if run.Outcome.Status != algorithms.Optimal {
			t.Errorf("beside a long run, a short one ends as %s", run.Summary())
		}
	}
}

func TestARunGivesItsShareBack(t *testing.T) {
	for name, giveBack := range map[string]func(*Feed){"released": (*Feed).Release, "dropped": (*Feed).Drop} {
		budget := NewBudget(megabyte, 2)
		// The first has its own quarter and the common half, and the second only a quarter.
		first, long := stepsWithin(t, budget)
		second, short := stepsWithin(t, budget)
		if first < 2*second || first > 4*second {
			t.Errorf("the runs took %d and %d steps", first, second)
		}
		giveBack(long)
		giveBack(long)
		giveBack(short)
		if third, _ := stepsWithin(t, budget); third != first {
			t.Errorf("%s: a run takes %d steps where there was room for %d", name, third, first)
		}
	}
}

func TestARefusalNamesItsLimit(t *testing.T) {
	for want, refusal := range map[string]string{
		"a run stops at 1 GB":    (&account{budget: NewBudget(ScreenBytes, 1)}).charge(ScreenBytes),
		"one screen share 1 GB":  (&account{budget: NewBudget(ScreenBytes, 6)}).charge(ScreenBytes),
		"class stops at 6 MB":    Allowance{6 * megabyte, time.Second}.refusal(Allowance{Bytes: 6 * megabyte}),
		"class stops after 10 s": Allowance{megabyte, 10 * time.Second}.refusal(Allowance{Time: 10 * time.Second}),
	} {
		if !strings.Contains(refusal, want) {
			t.Errorf("got %q, want %q", refusal, want)
		}
	}
}

func TestWhatIsChargedForRecordsIsWhatTheyTake(t *testing.T) {
	const polytope, most = "random:m=100:n=5", 200
	for _, c := range [][2]string{
		{"pentagon", "short-step"}, {"pentagon", "short-step:kappa=1.05:lambda=0.4"}, {"fermat", "short-step"},
		{polytope, "newton:rule=damped:t=1e5"}, {polytope, "long-step"}, {polytope, "centers"},
		{polytope, "dual-trajectories"}, {polytope, "primal-trajectories"}, {polytope, "karmarkar"},
		{polytope, "projective"}, {polytope, "primal-dual"}, {polytope, "affine-scaling:fraction=0.02"},
		{polytope, "rank-one"}, {polytope, "multistep"}, {polytope, "multistep:inner=optimal"},
		{polytope, "multistep:inner=fixed-point"}, {polytope, "conjugate-gradient"}, {polytope, "mehrotra"},
		{"steiner", "inscribed-ellipsoid"}, {"duopoly", "operator-path"}, {"root", "operator-newton"},
		{"lyapunov", "projective"}, {"diet", "primal-dual"},
	} {
		s, err := scenarios.Load(c[0])
		if err != nil {
			t.Fatal(err)
		}
		run, feed := Start(t.Context(), s, method(t, c[1]), 0)
		for run.Outcome == nil && len(run.Steps) < most {
			run.Add(feed.Pull(0))
		}
		// What the run shares among its steps stays, since the feed and the last step hold it.
		last, with := run.Steps[run.Last()], heap()
		run.Steps = nil
		taken, charged := with-heap(), feed.used.Bytes
		const fewRecords = 24 << 10
		if charged < taken || charged > 3*taken/2+fewRecords {
			t.Errorf("%s: %d steps take %d bytes, and %d were charged", c, last.Index, taken, charged)
		}
		feed.Drop()
		<-run.life.rested
	}
}

func TestAScoreKeepsOnlyTheLastStep(t *testing.T) {
	s, config := scenario(t, square), method(t, "short-step")
	whole, last := Whole(t.Context(), s, config, 0), LastOf(t.Context(), s, config, 0)
	if len(last.Steps) != 1 || last.Steps[0].Index != whole.Last() || last.Verdicts != whole.Verdicts {
		t.Errorf("it has %d steps and the verdicts %v, not %v", len(last.Steps), last.Verdicts, whole.Verdicts)
	}
}
