package pane

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

const governing, other = "prop-3.2.4", "thm-2.2.3"

func check(text string, lhs, rhs float64, verdict algorithms.Verdict) algorithms.Check {
	claim := &algorithms.Claim{Theorem: governing, Text: text}
	return algorithms.Check{Claim: claim, LHS: lhs, RHS: rhs, Verdict: verdict}
}

func ofOther(c algorithms.Check) algorithms.Check {
	c.Theorem = other
	return c
}

// undecided is a check that rounding drowns, from a run that has one.
func undecided(t *testing.T) algorithms.Check {
	for _, step := range uitest.Run(t, "duality-gap", "").Steps {
		for _, c := range step.Checks {
			if c.Undecided() {
				c.LHS, c.RHS = 2, 1
				return c
			}
		}
	}
	t.Fatal("no check is undecided")
	return algorithms.Check{}
}

func TestAGaugeGivesUpItsWordAndThenItsBar(t *testing.T) {
	holds, fails := check("", 1, 2, algorithms.Holds), check("", 3, 2, algorithms.Fails)
	full := func(count int) string { return strings.Repeat("━", count) }
	half := func(count int) string { return full(count/2) + strings.Repeat("┄", count/2) }
	column := func(numbers string, width int) string { return fmt.Sprintf("%-*s", width, numbers) }
	for _, c := range []struct {
		check algorithms.Check
		width int
		want  string
	}{
		{holds, 100, column(" 1 ≤ 2", 24) + half(30) + " ✓ holds"},
		{holds, 45, column(" 1 ≤ 2", 24) + half(8) + " ✓ holds"},
		{holds, 44, column(" 1 ≤ 2", 24) + half(18) + " ✓"},
		{fails, 44, column(" 3 > 2", 24) + full(12) + " ✗ FAILS"},
		{fails, 30, column(" 3 > 2", 16) + full(6) + " ✗ FAILS"},
		{fails, 20, column(" 3 > 2", 8) + full(4) + " ✗ FAILS"},
		{fails, 19, column(" 3 > 2", 11) + " ✗ FAILS"},
		{fails, 17, column(" 3 > 2", 9) + " ✗ FAILS"},
		{fails, 16, column(" 3 > 2", 8) + full(6) + " ✗"},
		{check("", 3, 2, algorithms.HypothesisUnmet), 45, column(" 3 > 2", 24) + full(8) + " ○ no promise"},
		{check("", 2, 2, algorithms.Rounding), 45, column(" 2 ≤ 2", 24) + full(8) + " ≈ rounding"},
		{undecided(t), 45, column(" 2 vs 1", 24) + full(8) + " ? undecided"},
	} {
		got := uitest.Texts([]grid.Line{gaugeLine(uitest.View(c.width, 1), c.check)})
		uitest.Equal(t, fmt.Sprint("at ", c.width), got, []string{c.want})
	}
}

func TestSidesThatLookTheSameAreNotCalledUnequal(t *testing.T) {
	got := inequality(check("", math.Nextafter(1, 2), 1, algorithms.Rounding))
	if !strings.Contains(got, " ≤ ") {
		t.Errorf("the inequality is %s", got)
	}
}

// sample is a step of a problem in four variables, with two hypotheses and a constant.
func sample(t *testing.T, checks ...algorithms.Check) Theorem {
	stage := &algorithms.Stage{
		Theorem:    governing,
		Hypotheses: []algorithms.Hypothesis{{Text: "room", Met: true}, {Text: "time"}},
		Constants:  []algorithms.Constant{{Symbol: "κ", Value: 1.234567}},
	}
	step := &algorithms.Step{Stage: stage, X: []float64{1.0 / 3, 2, 3, 4}, Checks: checks}
	run := &record.Run{Scenario: uitest.Scenario(t, "min a + b + c + d"), Steps: []*algorithms.Step{step}}
	moment := picture.Moment{Run: run, Step: step}
	moment.Scene.Sentence = "It moved."
	return Theorem{Moment: moment, Detail: InBrief}
}

func drawTheorem(t *testing.T, pane Theorem, height int) uitest.Frame {
	return uitest.Draw(t, 90, height, func(v grid.View) { pane.Draw(v, new(int)) })
}

func holding(count int) []algorithms.Check {
	var checks []algorithms.Check
	for i := range count {
		checks = append(checks, check(fmt.Sprint("claim ", i+1), 1, 2, algorithms.Holds))
	}
	return checks
}

func TestInFullThePaneTellsEverything(t *testing.T) {
	c := check("claim", 3, 2, algorithms.HypothesisUnmet)
	c.Hindsight, c.Derived, c.Missing = true, true, "time"
	pane := sample(t, c, ofOther(check("plain", 1, 2, algorithms.Holds)))
	pane.Detail = InFull
	f := drawTheorem(t, pane, 30).Shows("Staying near the path", "If λ ≤ λ₃′ at t", "✓ needs room", "✗ lacks time")
	f.Shows("This step", "It moved.", "a = 0.333333333  b = 2  c = 3  d = 4", "κ = 1.2346").Hides("…")
	f.Shows("claim † (not in the book) · Prop. 3.2.4 · lacks time", "plain · Thm 2.2.3", "† measured in hindsight")
	f.Hides("2.2.3 · lacks").ShowsIn("○ no promise", figure.Warning)

	pane.Moment.Step.Checks = holding(1)
	drawTheorem(t, pane, 30).Hides("†")
	drawTheorem(t, pane, 8).Shows("more lines")
}

func TestInBriefThePaneHasThreeValuesAndNoSources(t *testing.T) {
	drawTheorem(t, sample(t, holding(1)...), 30).Shows("a = 0.33333  b = 2  c = 3  …").Hides("d = 4", "claim 1 ·", "more")
}

func TestALowPaneGivesUpWhatMattersLeast(t *testing.T) {
	// The statement takes two lines, as do the hypotheses, the story, the values, and each of five checks.
	const statement, needs, point, constant = "If λ", "needs room", "a = 0.3", "κ = 1.2"
	for _, c := range []struct {
		lines        int
		shows, hides []string
	}{
		{21, []string{"claim 5", constant}, []string{"more"}},
		{20, []string{"claim 4", "1 more (tab): 1 ✓", constant}, []string{"claim 5"}},
		{15, []string{"claim 3", "2 more", constant}, nil},
		{14, []string{"claim 3", point}, []string{constant}},
		{13, []string{"claim 2", "3 more", point}, []string{"claim 3"}},
		{11, []string{"claim 2", needs}, []string{point}},
		{10, []string{"claim 1", needs}, []string{"claim 2"}},
		{8, []string{"claim 1", statement}, []string{needs}},
		{6, []string{"claim 1", "It moved."}, []string{statement}},
		{4, []string{"5 more", "It moved."}, []string{"claim 1"}},
	} {
		drawTheorem(t, sample(t, holding(5)...), c.lines+2).Shows(c.shows...).Hides(c.hides...)
	}
	drawTheorem(t, sample(t, holding(5)...), 23).ShowsAt("claim 1", 2, 7)
	drawTheorem(t, sample(t, holding(5)...), 17).ShowsAt("claim 1", 2, 5)
}

func TestRoomThatIsLeftOverGoesBackToTheChecks(t *testing.T) {
	text := theoremText{statement: make([]grid.Line, 9), checks: holding(5)}
	for _, c := range text.checks {
		text.gauges = append(text.gauges, []grid.Line{{{Text: c.Text}}})
	}
	got := uitest.Texts(text.fitted(5, false))
	uitest.Equal(t, "lines", got, []string{"claim 1", "claim 2", "claim 3", "2 more: 2 ✓"})
}

func TestOutsideTheTheoremTheHypothesesOutlastTheStatement(t *testing.T) {
	pane := sample(t, holding(5)...)
	pane.Moment.Step.Stage.Outside = true
	drawTheorem(t, pane, 10).Shows("✗ lacks time", "claim 1").Hides("If λ")
}

func TestUrgentChecksComeFirstAndAmongEqualsThoseInFocus(t *testing.T) {
	pane := sample(t,
		check("calm", 1, 2, algorithms.Holds),
		check("violated", 3, 2, algorithms.HypothesisUnmet),
		ofOther(check("focused", 1, 2, algorithms.Holds)),
		check("failed", 3, 2, algorithms.Fails),
	)
	order := func(focus string, detail Detail) (texts []string) {
		pane.Focus, pane.Detail = focus, detail
		for _, c := range pane.sortedChecks() {
			texts = append(texts, c.Text)
		}
		return texts
	}
	uitest.Equal(t, "plain", order("", BesideText), []string{"failed", "violated", "calm", "focused"})
	uitest.Equal(t, "in focus", order(other, InBrief), []string{"failed", "violated", "focused", "calm"})
	uitest.Equal(t, "beside a text", order(other, BesideText), []string{"failed", "focused"})

	got := uitest.Texts(summaryLines(pane.Moment.Step.Checks, BesideText))
	uitest.Equal(t, "the summary", got, []string{"4 more: 2 ✓ 1 ○ 1 ✗"})
}

func TestTheTheoremInFocusIsShownWhereItIsChecked(t *testing.T) {
	pane := sample(t, holding(1)...)
	pane.Focus = other
	drawTheorem(t, pane, 30).Shows("Staying near the path", "needs room")
	pane.Moment.Step.Checks[0].Theorem = other
	drawTheorem(t, pane, 30).Shows("Newton's method in three stages").Hides("needs room")
	pane.Moment.Step.Stage.Outside = true
	drawTheorem(t, pane, 30).Shows("lacks time")
	pane.Focus, pane.Moment.Step.Stage.Theorem = "", ""
	drawTheorem(t, pane, 30).Shows("No theorem applies")
}

func TestTheEndIsToldInWords(t *testing.T) {
	solved := uitest.Run(t, "pentagon", "mehrotra").Outcome
	gap := words.Digits(solved.Gap.Float(), 2)
	for want, end := range map[string]algorithms.Outcome{
		"It moved.": {Status: algorithms.Centered},
		"It is stuck. Enter switches to mehrotra":         {Message: "it is stuck", Alternative: "mehrotra"},
		"After 2 steps the error is at most " + gap + ".": {Steps: 2, Gap: solved.Gap},
		"After 1 step the objective is within " + gap + " of the optimum.": {
			Steps: 1, Gap: solved.Gap, Objective: solved.Objective,
		},
	} {
		pane := sample(t)
		pane.End, pane.Moment.Run.Outcome = &end, &end
		drawTheorem(t, pane, 30).Shows("The end: "+string(end.Status), want).Hides("This step", "to .")
	}
}

func TestARealRunShowsItsObjectiveAndItsProof(t *testing.T) {
	run := uitest.Run(t, "max x + y; x >= 0; y >= 0; x + y <= 1; start x = 1/3, y = 1/3", "long-step")
	drawTheorem(t, Theorem{Moment: picture.At(run, 0), Detail: InBrief}, 30).Shows("objective = 0.666667 ")

	run = uitest.Run(t, "min x + y; a: x + y <= 1; b: x >= 1; c: y >= 1", "")
	pane := Theorem{Moment: picture.At(run, run.Last()), End: run.Outcome}
	drawTheorem(t, pane, 30).Shows(run.Certificate()).ShowsIn("The end: infeasible", figure.Warning)
}

func TestOnlyAnAnswerIsGood(t *testing.T) {
	got := []figure.Ink{StatusInk(algorithms.Optimal), StatusInk(algorithms.Centered), StatusInk(algorithms.Cancelled)}
	uitest.Equal(t, "inks", got, []figure.Ink{figure.Good, figure.Good, figure.Warning})
}
