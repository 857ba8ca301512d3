package cli

import (
	"context"
	"slices"
	"strings"
	"testing"
)

type score struct {
	Method, Status, Message string
	Objective, Guaranteed   *float64
	Steps, Checks           int
	SetUp                   int `json:"setup_steps"`
	Held                    int `json:"checks_held"`
}

func comparedMethods(t *testing.T, flags string) string {
	t.Helper()
	var methods []string
	for _, s := range decoded[[]score](t, dikin(t, box, "compare - --json --tol 0.1 "+flags).endsWith(answered).out) {
		methods = append(methods, s.Method)
	}
	return strings.Join(methods, " ")
}

func TestWhichRunsAreComparedAndInWhatOrder(t *testing.T) {
	for flags, want := range map[string]string{
		"":                                       "long-step short-step primal-dual mehrotra",
		"-m short-step,mehrotra":                 "short-step mehrotra",
		"-m short-step,mehrotra --rank steps":    "mehrotra short-step",
		"-m mehrotra,long-step --set Kappa=3":    "mehrotra long-step:kappa=3",
		"-m long-step,long-step --set kappa=3":   "long-step:kappa=3 long-step:kappa=3",
		"-m long-step,mehrotra --set start=cold": "long-step mehrotra:start=cold",
	} {
		if got := comparedMethods(t, flags); got != want {
			t.Errorf("%q: got %s, want %s", flags, got, want)
		}
	}
}

func TestScoresAsJSON(t *testing.T) {
	scores := decoded[[]score](t, dikin(t, box, "compare - -m long-step,operator-path --json").endsWith(answered).out)
	good, refused := scores[0], scores[1]
	if !isNear(*good.Objective, 7) || float64(good.Steps-good.SetUp) > *good.Guaranteed {
		t.Errorf("got %+v", good)
	}
	if good.Held == 0 || good.Held > good.Checks {
		t.Errorf("got %+v", good)
	}
	hasNumbers := refused.Objective != nil || refused.Guaranteed != nil
	if refused.Status != "not-applicable" || refused.Message == "" || hasNumbers {
		t.Errorf("got %+v", refused)
	}
}

func TestTheScoreboardIsFollowedByTheMessages(t *testing.T) {
	plain := dikin(t, box, "compare - -m mehrotra,long-step").endsWith(answered)
	plain.prints("method steps set-up guaranteed")
	if lines := plain.lines(); len(lines) != 3 || !strings.HasPrefix(lines[2], "long-step ") {
		t.Errorf("got\n%s", plain.out)
	}
	dikin(t, box, "compare - -m operator-path").endsWith(unanswered).warns("no method reached an answer").
		prints("operator-path 0 0 - 0 - not-applicable - -\n\noperator-path: operator-path needs an operator")
}

func TestASweepAsATableAndAsJSON(t *testing.T) {
	table := dikin(t, box, "compare - --sweep kappa=2,50 --rank operations").endsWith(answered).
		prints("kappa long-step\n2 ", "\n\nlong-step: fewest operations, ", "at kappa = 50\n")
	if len(table.lines()) != 5 {
		t.Errorf("got\n%s", table.out)
	}

	type run struct{ Value, Steps float64 }
	type series struct {
		Method, Parameter string
		Theory            *float64 `json:"theory_exponent"`
		Runs              []run
	}
	const line = "compare polygon -m short-step,mehrotra --sweep m=4,16 --tol 0.1 --json"
	got := decoded[[]series](t, dikin(t, "", line).out)
	slow, fast := got[0], got[1]
	if slow.Parameter != "m" || !isNear(*slow.Theory, 0.5) || fast.Method != "mehrotra" || fast.Theory != nil {
		t.Errorf("got %+v", got)
	}
	isSlow := func(r run) bool { return r.Steps >= slow.Runs[0].Steps }
	if slow.Runs[1].Value != 16 || slices.ContainsFunc(fast.Runs, isSlow) {
		t.Errorf("got %+v", got)
	}
}

func TestAnInterruptedSweepPrintsWhatItHas(t *testing.T) {
	var out strings.Builder
	c := &console{out: &out, status: &statusLine{}}
	open, err := c.comparison("lens", &compareFlags{exploreFlags: usualFlags(), sweep: "kappa=2,3"})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err = c.printSweep(ctx, open.Sweep, true)
	const want = "the sweep was stopped after 0 of 2 runs"
	if err == nil || err.Error() != want || !strings.Contains(out.String(), `"runs":[]`) {
		t.Errorf("got %v, after %s", err, out.String())
	}
	if c.status.task != "run 1 of 2" {
		t.Errorf("the status is %q", c.status.task)
	}
}
