package algorithms_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/lease"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/listing"
)

// countdown is a context that ends at a certain look, so that a test needs no clock.
type countdown struct {
	context.Context //nolint:containedctx // It is one.
	looks, endsAt   int
}

func endingAt(look int) *countdown { return &countdown{Context: context.Background(), endsAt: look} }

func (c *countdown) Err() error {
	c.looks++
	if c.looks >= c.endsAt {
		return context.Canceled
	}
	return nil
}

// justLarge is just large enough for its work to look at the context.
var justLarge = bulk{variables: 44, rows: 110}

// cancellable pairs each method with a problem that it takes.
func cancellable(t *testing.T) map[string]*algorithms.Problem {
	texts := map[string]string{}
	for _, named := range justLarge.problems() {
		texts[named[0]] = named[1]
	}
	polytope, operator := problem(t, texts["started"]), problem(t, texts["operator"])
	problems := map[string]*algorithms.Problem{}
	for _, method := range algorithms.Methods() {
		problems[method.Name] = polytope
		if takesOperators(method) {
			problems[method.Name] = operator
		}
	}
	problems["inscribed-ellipsoid"] = problem(t, "random:m=20:n=8")
	problems["long-step:kappa=100"] = problem(t, texts["equalities"])
	problems["primal-dual:steps=large"] = withManyTerms[2].problem(t, 50)
	return problems
}

func stepsUntil(ctx context.Context, run *algorithms.Run) []*algorithms.Step {
	return slices.Collect(run.Steps(ctx))
}

// checkCutShort holds a run that was cancelled at one look to the steps of one that went further.
func checkCutShort(t *testing.T, run *algorithms.Run, look int, further []*algorithms.Step) {
	t.Helper()
	// Each bisection that is under way goes on to its end, at no cost but its looks.
	const mostLooksAfter = 500
	ctx := endingAt(look)
	steps := stepsUntil(ctx, run)
	what := fmt.Sprintf("%s, cancelled at look %d", run.Config, look)
	if end := run.Outcome(); end.Status != algorithms.Cancelled || end.Steps != len(steps)-1 {
		t.Errorf("%s: %s after %d of %d steps: %s", what, end.Status, end.Steps, len(steps)-1, end.Message)
	}
	if after := ctx.looks - look; after > mostLooksAfter {
		t.Errorf("%s: it went on for %d looks", what, after)
	}
	// Step 0 may be the one that stands in for a set-up that did not end.
	for i, step := range steps[1:] {
		if got, want := fmt.Sprint(step.X, verdicts(step)), further[i+1]; got != fmt.Sprint(want.X, verdicts(want)) {
			t.Errorf("%s: step %d is not that of the whole run", what, step.Index)
		}
	}
}

func verdicts(step *algorithms.Step) []algorithms.Verdict {
	var all []algorithms.Verdict
	for _, check := range step.Checks {
		all = append(all, check.Verdict)
	}
	return all
}

func TestARunEndsAsCancelledWheneverItsContextDoes(t *testing.T) {
	const lastLook, growth = 1000, 6
	for name, p := range cancellable(t) {
		run, whole := newRun(t, p, name), endingAt(lastLook)
		further := stepsUntil(whole, run)
		for look := min(lastLook, whole.looks) - 1; look > 0; look /= growth {
			checkCutShort(t, run, look, further)
		}
	}
}

func TestAnOptimumWhoseVerificationIsCutShortIsNotClaimed(t *testing.T) {
	run, whole := newRun(t, problem(t, "diet"), "long-step"), endingAt(math.MaxInt)
	run.Unchecked = true
	further := stepsUntil(whole, run)
	equal(t, "the whole run", run.Outcome().Status, algorithms.Optimal)
	for back := 1; back < 100; back *= 2 {
		checkCutShort(t, run, whole.looks-back, further)
	}
}

func TestTheSetUpStopsInTheMiddleOfItsEqualities(t *testing.T) {
	b := bulk{variables: 100, rows: 250}
	run := newRun(t, problem(t, "min x0"+b.polytope(50)), "long-step")
	ctx := endingAt(20)
	if end := run.Solve(ctx); end.Status != algorithms.Cancelled || end.Steps != 0 || ctx.looks > 40 {
		t.Errorf("it ended as %s, after %d steps and %d looks", end.Status, end.Steps, ctx.looks)
	}
}

func TestRecallingAStepOfADroppedRunEndsQuietly(t *testing.T) {
	const lastLook, growth = 1200, 4
	for name, p := range cancellable(t) {
		lent := lease.New(endingAt(lastLook))
		steps := stepsUntil(lent, newRun(t, p, name))
		if len(steps) < 2 {
			continue
		}
		recall := func(ctx *countdown) {
			lent.PassTo(ctx)
			explain.Of(steps[len(steps)-1])
			listing.Of(steps[len(steps)-2], steps[len(steps)-1])
		}
		whole := endingAt(math.MaxInt)
		recall(whole)
		for look := whole.looks; look > 0; look /= growth {
			cut := endingAt(look)
			recall(cut)
			if cut.looks > whole.looks+10 {
				t.Errorf("%s: cut short at look %d of %d, it took %d", name, look, whole.looks, cut.looks)
			}
		}
	}
}

// Such a ratio has its own way to project, whose work does not grow with the cube of its entries.
func TestARatioOfLargerMatricesIsMinimised(t *testing.T) {
	h := run(t, bulk{order: 15}.ratio(), "projective:steps=large")
	h.sound(t, "the ratio")
	equal(t, "status", h.Status, algorithms.Optimal)
	near(t, "the optimal value", h.Objective.Float(), 1, 2e-6)
}
