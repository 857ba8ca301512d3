package course

import (
	"math"
	"strings"
	"testing"
)

func varying(vary string) string { return "question: Q\nanswer: 1\nsolution: S\nvary: " + vary }

func TestASeedMovesThePageWithinItsRange(t *testing.T) {
	const longStep = "problem: square\nmethod: long-step\nstart: y=0.25"
	for _, c := range []struct {
		vary, name        string
		unseeded, atThird float64
	}{
		{"step = 1..7", "step", 0, 3},
		{"x = 1..2", "x", 0.5, 1.33},
		{"x = 1..2", "y", 0.25, 0.25},
		{"kappa=3 .. 6", "set_kappa", 10, 4},
	} {
		page := parsed(t, showing(longStep)+backticks("~~~ask\n"+varying(c.vary)+"\n~~~\n")).Pages[0]
		plain, err := page.Stage(t.Context(), "")
		if err != nil {
			t.Fatal(err)
		}
		hasQuantities(t, plain.State, map[string]float64{c.name: c.unseeded})
		moved, err := page.stageAt(t.Context(), 1.0/3)
		if err != nil {
			t.Fatal(err)
		}
		hasQuantities(t, moved.State, map[string]float64{c.name: c.atThird})
	}
}

func TestAGivenNumberIsWholeAndLeastWithoutASeed(t *testing.T) {
	page := parsed(t, asking(varying("given = 10..20"))+"{{given}}").Pages[0]
	for share, want := range map[float64]string{math.NaN(): "10", 0.26: "13", 1: "20"} {
		staged, err := page.stageAt(t.Context(), share)
		if err != nil || staged.Prose.Text() != want {
			t.Errorf("at %v: got %v, %v", share, staged, err)
		}
	}
}

func TestASeedFixesTheNumbersAndPagesDrawApart(t *testing.T) {
	body := backticks("~~~ask\n" + varying("given = 0..999999") + "\n~~~\n{{given; 6}}\n")
	lesson := parsed(t, saying(body+"## Second\n"+body))
	given := func(page int, seed string) string {
		staged, err := lesson.Pages[page].Stage(t.Context(), seed)
		if err != nil {
			t.Fatal(err)
		}
		return staged.Prose.Text()
	}
	if ada := given(0, "ada"); ada != given(0, "ada") || ada == given(0, "bo") || ada == given(1, "ada") {
		t.Error("a seed should fix a page's number, and another seed or page change it")
	}
}

func TestMistakesInWhatVaries(t *testing.T) {
	const form = "a.md:25: write vary as step = 100..200"
	for vary, want := range map[string]string{
		"step": form, "step = a..2": form, "step = -1..b": form, "step = 2..2": form, "x = -9e299..9e299": form,

		"x = 1..3":       "a.md:25: the start lies on the boundary",
		"x = -1..1":      "a.md:25: the start is",
		"kapa = 2..3":    `a.md:25: newton has no parameter "kapa"`,
		"step = 0..1000": "a.md:25: the run has no step 500",
	} {
		if got := mistakesOf(t, asking(varying(vary))); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %q, want %q", vary, got, want)
		}
	}
	for keys, want := range map[string]string{
		"problem: square\ncompare: newton, newton": "a.md:25: vary needs a page with a single run",
		"problem: square\nmethod: newtn":           `a.md:19: there is no method "newtn"`,
	} {
		lesson := parsed(t, showing(keys)+backticks("~~~ask\n"+varying("step = 0..1")+"\n~~~\n"))
		if _, err := lesson.Pages[0].Stage(t.Context(), "ada"); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", keys, err, want)
		}
	}
}

func TestAnInheritedMistakeIsReportedOnce(t *testing.T) {
	source := showing("problem: square\ntol: -1")
	source += backticks("## Second\n## Third\n~~~show\nproblem: log\n~~~\n{{gap}}")
	got, want := mistakesOf(t, source), "a.md:19: tol must be positive\na.md:26: in gap: gap has no value here"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
