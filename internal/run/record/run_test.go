package record

import (
	"context"
	"math"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/scenarios"
)

// square has its centre at (1, 1) and its optimum, 6, at (2, 2).
const square = "maximize 2x + y\nx >= 0\nx <= 2\ny >= 0\ny <= 2\nstart x = 0.5, y = 1\n"

func scenario(t *testing.T, text string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Parse("", text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func method(t *testing.T, name string) algorithms.Config {
	t.Helper()
	config, err := algorithms.ParseConfig(name)
	if err != nil {
		t.Fatal(err)
	}
	return config
}

func TestBatchesAddUpToPhasesAndVerdicts(t *testing.T) {
	start, main := &algorithms.Stage{Phase: "start"}, &algorithms.Stage{Phase: "main"}
	holds, fails := algorithms.Check{Verdict: algorithms.Holds}, algorithms.Check{Verdict: algorithms.Fails}
	var r Run
	r.Add(Batch{steps: []*algorithms.Step{
		{Index: 0, Stage: start},
		{Index: 1, Stage: main, Checks: []algorithms.Check{holds, holds}},
	}})
	r.Add(Batch{steps: []*algorithms.Step{
		{Index: 2, Stage: main, Checks: []algorithms.Check{holds, fails}},
		{Index: 3, Stage: start},
	}})
	if want := []Phase{{"start", 0}, {"main", 1}, {"start", 3}}; !slices.Equal(r.Phases, want) {
		t.Errorf("the phases are %v", r.Phases)
	}
	if r.Verdicts[algorithms.Holds] != 3 || r.Verdicts[algorithms.Fails] != 1 || r.Last() != 3 || r.Outcome != nil {
		t.Errorf("the verdicts are %v, the last step is %d, and the outcome %v", r.Verdicts, r.Last(), r.Outcome)
	}
}

func TestAStageKnowsItsPhaseAndItsTheta(t *testing.T) {
	r := Whole(t.Context(), scenario(t, square), method(t, "short-step"), 0.1)
	for index, want := range map[int]facts.Phase{0: facts.Start, 1: facts.Preliminary, r.Last(): facts.Main} {
		step := r.Steps[index]
		// Each of the square's four sides adds 1 to ϑ.
		if stage := StageOf(step); stage.Phase != want || stage.Theta != 4 || PhaseOf(step) != want {
			t.Errorf("step %d is in the phase %q of the stage %+v, want %q", index, PhaseOf(step), stage, want)
		}
	}
}

func TestAStageBuiltByHandHasNoThetaAndNoLandmarks(t *testing.T) {
	stage := StageOf(&algorithms.Step{Stage: &algorithms.Stage{Phase: "main"}})
	if stage.Phase != facts.Main || stage.Theta != 0 || stage.Landmarks().Optimum != nil {
		t.Errorf("the stage is %+v", stage)
	}
}

func TestAWholeRunHasItsOutcomeAndLandmarks(t *testing.T) {
	r := Whole(t.Context(), scenario(t, square), method(t, "long-step"), 0)
	if r.Outcome.Status != algorithms.Optimal || r.Outcome.Steps != r.Last() {
		t.Fatalf("after %d steps the outcome is %+v", r.Last(), r.Outcome)
	}
	centre, best := r.Landmarks.Centre, r.Landmarks.Optimum
	if math.Hypot(centre[0]-1, centre[1]-1) > 1e-6 || math.Hypot(best[0]-2, best[1]-2) > 1e-6 {
		t.Errorf("the centre is %v, and the optimum %v", centre, best)
	}
	if rough := Whole(t.Context(), r.Scenario, r.Config, 0.1); rough.Last() >= r.Last() {
		t.Errorf("a wide tolerance takes %d steps, and the default %d", rough.Last(), r.Last())
	}
}

func TestAPullWithoutTimeGivesOneStep(t *testing.T) {
	r, feed := Start(t.Context(), scenario(t, square), method(t, "newton"), 0)
	if r.Landmarks == nil || r.Last() != -1 {
		t.Fatalf("the run starts as %+v", r)
	}
	for want := range 3 {
		r.Add(feed.Pull(0))
		if r.Last() != want || r.Steps[want].Index != want || r.Outcome != nil {
			t.Fatalf("pull %d leaves %d steps and the outcome %v", want, len(r.Steps), r.Outcome)
		}
	}
	r.Add(feed.Pull(time.Hour))
	r.Add(feed.Pull(0))
	if r.Outcome == nil || r.Outcome.Status != algorithms.Centered || r.Landmarks.Centre == nil {
		t.Errorf("a pull after the end leaves the outcome %v and the landmarks %v", r.Outcome, r.Landmarks)
	}
}

func TestAFeedEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r, feed := Start(ctx, scenario(t, square), method(t, "short-step"), 0)
	r.Add(feed.Pull(0))
	cancel()
	r.Add(feed.Pull(time.Hour))
	if r.Outcome.Status != algorithms.Cancelled {
		t.Errorf("the outcome is %+v", r.Outcome)
	}
}

func TestPullsFromSeveralGoroutinesShareOutTheSteps(t *testing.T) {
	_, feed := Start(t.Context(), scenario(t, square), method(t, "short-step"), 0)
	indices := make([]int, 4)
	var pulls sync.WaitGroup
	for i := range indices {
		pulls.Go(func() { indices[i] = feed.Pull(0).steps[0].Index })
	}
	pulls.Wait()
	slices.Sort(indices)
	if !slices.Equal(indices, []int{0, 1, 2, 3}) {
		t.Errorf("they got the steps %v", indices)
	}
}

func TestAnAllowanceCutsARunShort(t *testing.T) {
	for _, c := range []struct {
		allowance Allowance
		want      algorithms.Status
	}{
		{Allowance{Bytes: 2000, Time: time.Hour}, algorithms.StepLimit},
		{Allowance{Bytes: 1 << 30, Time: 0}, algorithms.StepLimit},
		{Allowance{Bytes: 1 << 30, Time: time.Hour}, algorithms.Optimal},
	} {
		r, feed := Start(t.Context(), scenario(t, square), method(t, "long-step"), 0)
		feed.Allowance = &c.allowance
		r.Add(feed.Pull(time.Hour))
		if r.Outcome.Status != c.want || r.Outcome.Steps != r.Last() {
			t.Errorf("%+v: after %d steps the outcome is %+v", c.allowance, r.Last(), r.Outcome)
		}
	}
}
