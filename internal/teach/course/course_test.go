package course

import (
	"regexp"
	"slices"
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

func TestTheExamplePassesItsCheck(t *testing.T) {
	if got := mistakesOf(t, Example); got != "" {
		t.Error(got)
	}
}

func TestGuideListsTheQuantities(t *testing.T) {
	rows := append([][]string{{"name", "meaning"}}, Quantities()...)
	manual.Section(t, "../../../docs/lessons.md", "quantities", manual.Table(rows))
}

func FuzzParse(f *testing.F) {
	f.Add(Example)
	f.Fuzz(func(t *testing.T, source string) {
		if lesson, err := Parse("a.md", source); err == nil && len(lesson.Pages) == 0 {
			t.Error("a lesson without pages was accepted")
		}
	})
}
