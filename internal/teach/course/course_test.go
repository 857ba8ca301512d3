package course

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/text/manual"
)

func TestBuiltinLessonsPassTheirCheck(t *testing.T) {
	for _, lesson := range Builtin() {
		if err := lesson.Check(t.Context()); err != nil {
			t.Error(err)
		}
	}
	for _, term := range Glossary() {
		if !slices.Contains(Names(), term.Lesson) {
			t.Errorf("the glossary's %s names no lesson", term.Symbol)
		}
	}
}

func TestNoDecimalIsTypedIntoTheText(t *testing.T) {
	allowed := regexp.MustCompile(`(?s)\{\{.*?\}\}|(§|(Theorem|Proposition|Lemma|Definition|Corollary)\s+)[\d.]+`)
	typed := regexp.MustCompile(`\d\.\d|(?i)obvious|clearly|trivial`)
	for _, lesson := range Builtin() {
		for _, page := range lesson.Pages {
			texts := slices.Clone(page.prose)
			if a := page.ask; a != nil {
				texts = append(append(texts, a.Question, a.Solution), a.Hints...)
				for _, c := range a.Kinds.Predict.Choices {
					texts = append(texts, c.Text, c.Why)
				}
			}
			for _, piece := range texts {
				if found := typed.FindString(allowed.ReplaceAllString(piece.value, "")); found != "" {
					t.Errorf("%s:%d has %q", lesson.Name, piece.line, found)
				}
			}
		}
	}
}

func check(t testing.TB, source string) error {
	t.Helper()
	lesson, err := Parse("a.md", source)
	if err != nil {
		return err
	}
	return lesson.Check(t.Context())
}

func TestMistakesNameTheirLine(t *testing.T) {
	if err := check(t, Example); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{"format: 1", "format: 2", "a.md:1: the lesson has format 2"},
		{"minutes: 10", "minutes: ten", "a.md:5: this is the wrong kind of value"},
		{"x + y <= 3", "x*y <= 3", "a.md:12: x*y is neither convex nor concave"},
		{"method: newton", "method: newtn", `a.md:20: there is no method "newtn"`},
		{"camera: whole", "camra: whole", `a.md:21: there is no key "camra" here; did you mean "camera"?`},
		{"λ = {{lambda}}. Press", "λ = {{lamda}}. Press", `a.md:26: in lamda: there is no quantity "lamda"; did you mean "lambda"?`},
		{"λ = {{lambda}}. Press", "λ = {{lambda. Press", "a.md:26: this {{ is never closed"},
		{"λ = {{lambda}}. Press", "λ = {{gap}}. Press", "a.md:26: in gap: gap has no value here"},
		{"next_lambda > lambda", "next_lambda > 0", "a.md:30: the when of exactly one choice must hold, and 2 do"},
		{"{step: 1}", "{step: 100}", "a.md:39: the run has no step 100"},
		{"x = 0.1..0.4", "x = 0.1..4", "a.md:47: the start is outside"},
		{"first_lambda < 1/2", "first_lambda < 5", "a.md:60: the goal is already met"},
		{"x=0.9, y=0.9", "x=0.1, y=0.1", "a.md:60: the goal is not met by its solution"},
		{"## Do", "## Compute", "a.md:56: another page has this title"},
		{"```show", "```shw", `a.md:18: there is no block "shw"`},
		{"watch: lambda\n```", "watch: lambda", "a.md:18: this block is never closed"},
	} {
		if err := check(t, strings.Replace(Example, c[0], c[1], 1)); err == nil || !strings.HasPrefix(err.Error(), c[2]) {
			t.Errorf("with %s: got %v, want %s", c[1], err, c[2])
		}
	}
}

func TestSeedsVaryTheAnswer(t *testing.T) {
	lesson, _ := Parse("a.md", Example)
	answer := func(seed string) string {
		staged, err := lesson.Pages[2].Stage(t.Context(), seed)
		if err != nil {
			t.Fatal(err)
		}
		return staged.Exercise.Key().Text
	}
	if first := answer("ada"); first != answer("ada") || first == answer("bo") {
		t.Error("a seed should fix the answer, and another change it")
	}
}

func TestGuideListsTheQuantities(t *testing.T) {
	manual.Section(t, "../../../docs/lessons.md", "quantities", manual.Table(append([][]string{{"name", "meaning"}}, Quantities()...)))
}

func FuzzParse(f *testing.F) {
	f.Add(Example)
	f.Fuzz(func(t *testing.T, source string) {
		if lesson, err := Parse("a.md", source); err == nil && len(lesson.Pages) == 0 {
			t.Error("a lesson without pages was accepted")
		}
	})
}
