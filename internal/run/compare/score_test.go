package compare_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

func load(t *testing.T, name string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func configs(t *testing.T, methods string) []algorithms.Config {
	t.Helper()
	all, err := compare.ParseConfigs(methods)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func namesOf(configs []algorithms.Config) []string {
	var names []string
	for _, config := range configs {
		names = append(names, config.String())
	}
	return names
}

func TestEveryMethodHasRealRivals(t *testing.T) {
	s := load(t, "pentagon")
	for _, m := range algorithms.Methods() {
		rivals := compare.Rivals(s, configs(t, m.Name)[0])
		if slices.ContainsFunc(rivals, func(c algorithms.Config) bool { return c.Method == nil }) {
			t.Fatalf("a rival of %s is no method", m.Name)
		}
		names := namesOf(rivals)
		absent := func(name string) bool { return !slices.Contains(names, name) }
		if len(names) < 2 || len(names) > compare.MostRuns || slices.ContainsFunc(m.Rivals, absent) {
			t.Errorf("%s is held against %v, and declares %v", m.Name, names, m.Rivals)
		}
	}
}

func TestRivalsSuitTheProblem(t *testing.T) {
	for _, c := range []struct{ problem, first, want string }{
		{"pentagon", "long-step", "long-step short-step primal-dual mehrotra"},
		{"ratio", "projective", "projective projective:steps=large"},
		{"game", "operator-path", "operator-path operator-path:lambda=0.25 operator-path:lambda=1"},
		{"game", "operator-newton", "operator-newton operator-path:lambda=0.25 operator-path:lambda=1"},
		{"game", "operator-path:lambda=1:beta=2",
			"operator-path:lambda=1:beta=2 operator-path:lambda=0.25:beta=2"},
	} {
		rivals := compare.Rivals(load(t, c.problem), configs(t, c.first)[0])
		if got := strings.Join(namesOf(rivals), " "); got != c.want {
			t.Errorf("%s on %s: got %s", c.first, c.problem, got)
		}
	}
}

func TestAListHoldsUpToSixKnownMethods(t *testing.T) {
	if got := configs(t, strings.Repeat("newton,", 5)+"long-step:kappa=3"); got[5].Value("kappa") != "3" {
		t.Errorf("got %v", got)
	}
	for text, want := range map[string]string{strings.Repeat("newton,", 6) + "newton": "up to 6", "newton,x": `"x"`} {
		if _, err := compare.ParseConfigs(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestAtWorkFindsTheLastStepWithinABudget(t *testing.T) {
	run := &record.Run{}
	for _, newton := range []int32{1, 1, 2, 5} {
		run.Steps = append(run.Steps, &algorithms.Step{Work: algorithms.Work{Newton: newton}})
	}
	for budget, want := range []int{0, 1, 2, 2, 2, 3, 3} {
		if got := compare.AtWork(run, budget); got != want {
			t.Errorf("within %d: got step %d, want %d", budget, got, want)
		}
	}
}

func TestOnlyTicksCountAsHeld(t *testing.T) {
	run := &record.Run{Config: configs(t, "long-step")[0], Steps: []*algorithms.Step{{}}}
	run.Verdicts[algorithms.Holds] = 7
	run.Verdicts[algorithms.Rounding] = 2
	run.Verdicts[algorithms.HypothesisUnmet] = 1
	run.Verdicts[algorithms.Fails] = 4
	if score := compare.ScoreOf(run); !slices.Contains(score.Cells(), "7/14, 2 ≈") || score.Failed != 4 {
		t.Errorf("the score is %+v, and reads %q", score, score.Cells())
	}
}

func TestAScoreHasACellForEachHeading(t *testing.T) {
	work := algorithms.Work{Newton: 1200, SetUp: 3, Factorisations: 1201, Operations: 45677.6}
	done := &algorithms.Outcome{Status: algorithms.Optimal}
	for want, score := range map[string]compare.Score{
		"m|0|0|-|0|-|computing|-|-": {Method: "m", Guaranteed: math.NaN()},
		"m|1,200|3|5,000|1,201|-|optimal|4/5|45,678": {
			Method: "m", Work: work, Guaranteed: 5000, Outcome: done, Held: 4, Checks: 5,
		},
		"m|0|0|1.2e8|0|-|computing|-|-": {Method: "m", Guaranteed: 123456789},
	} {
		cells := score.Cells()
		if got := strings.Join(cells, "|"); got != want || len(cells) != len(compare.Headings) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAScoreFollowsItsRun(t *testing.T) {
	run := record.Whole(t.Context(), load(t, "pentagon"), configs(t, "short-step")[0], 0.01)
	score := compare.ScoreOf(run)
	if main := float64(score.Newton - score.SetUp); !(main <= score.Guaranteed) || !(score.Gap.Float() <= 0.01) {
		t.Errorf("the finished run scores %+v", score)
	}
	if gap := score.Cells()[slices.Index(compare.Headings, "gap")]; !strings.HasPrefix(gap, "0.0") {
		t.Errorf("the gap reads %s", gap)
	}
	run.Steps, run.Outcome = run.Steps[:score.SetUp+1], nil
	if early := compare.ScoreOf(run); !math.IsNaN(early.Guaranteed) || early.Newton != score.SetUp {
		t.Errorf("its set-up scores %+v", early)
	}
}

func TestScoresAreOrderedByCostWithFailuresLast(t *testing.T) {
	score := func(name string, status algorithms.Status, steps int32, operations float64) compare.Score {
		work := algorithms.Work{Newton: steps, Operations: operations}
		return compare.Score{Method: name, Work: work, Outcome: &algorithms.Outcome{Status: status}}
	}
	for by, want := range map[compare.Measure]string{
		"":                 "uncounted few cheap stalled running",
		compare.Steps:      "uncounted few cheap stalled running",
		compare.Operations: "cheap few stalled running uncounted",
	} {
		scores := []compare.Score{
			score("stalled", algorithms.Stalled, 1, 1),
			{Method: "running", Work: algorithms.Work{Newton: 1, Operations: 1}},
			score("cheap", algorithms.Optimal, 30, 100),
			score("few", algorithms.Optimal, 20, 900),
			score("uncounted", algorithms.Optimal, 10, 0),
		}
		slices.SortStableFunc(scores, by.Order)
		var names []string
		for _, s := range scores {
			names = append(names, s.Method)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("by %q: got %s", by, got)
		}
	}
	if compare.Steps.Label() != "Newton steps" || compare.Operations.Label() != "operations" {
		t.Error("the measures have the wrong labels")
	}
}

func TestProgressIsTheGapOfRunsThatCloseOne(t *testing.T) {
	closing := record.Whole(t.Context(), load(t, "pentagon"), configs(t, "long-step")[0], 0.01)
	unfinished, centred := *closing, *closing
	unfinished.Outcome = nil
	centred.Outcome = &algorithms.Outcome{Status: algorithms.Centered}
	gapless := &record.Run{Steps: []*algorithms.Step{{}}}
	if compare.HaveGaps([]*record.Run{nil, gapless, &centred}) {
		t.Error("runs that close no gap have one")
	}
	if !compare.HaveGaps([]*record.Run{nil, closing}) || !compare.HaveGaps([]*record.Run{&unfinished}) {
		t.Error("a run that closes a gap has none")
	}
	last := closing.Steps[closing.Last()]
	if compare.Progress(last, true) != last.Gap.Float() || compare.Progress(last, false) != last.Decrement.Float() {
		t.Error("the gap and the decrement are mixed up")
	}
}
