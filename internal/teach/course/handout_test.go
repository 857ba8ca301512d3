package course

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

// linkByStep names a figure by the step that it would show.
func linkByStep(name string, state *State) (string, error) {
	return fmt.Sprintf("%s-step%d.svg", name, state.At[0]), nil
}

func TestAHandoutPrintsEachKindOfExercise(t *testing.T) {
	const opening = "# A square\n\nKnow it well.\n\n" +
		"Keys and tasks refer to this lesson in dikin, on the page of the same number.\n\n" +
		"## 1. First\n\n![First](1-step0.svg)\n\n"
	for _, c := range []struct{ keys, question, answer string }{
		{
			aPrediction,
			"**Predict.** Where does x go?\n\n1. Left.\n2. Right.\n3. Nowhere.\n",
			"\n**Answer.** Choice 2. The centre is there. It gets to 0.684.\n",
		},
		{
			aComputation + "\nwithin: 0.05",
			"**Compute.** What is 100x?\n",
			"\n**Answer.** 50 (to within 5%).\n\nMove the point.\n",
		},
		{
			aTask,
			"**Do it.** Take two steps.\n",
			"\n**Answer.** Press twice.\n\n![First](1-answer-step2.svg)\n",
		},
	} {
		lesson := parsed(t, asking(c.keys))
		for answers, want := range map[bool]string{false: c.question, true: c.question + c.answer} {
			got, err := lesson.Handout(t.Context(), "", answers, linkByStep)
			if got != opening+want || err != nil {
				t.Errorf("got %q, %v\nwant %q", got, err, opening+want)
			}
		}
	}
}

func TestAHandoutNumbersItsPagesAndNamesItsSeed(t *testing.T) {
	lesson := parsed(t, saying("Here x is *{{x}}*.\n\n## a_b [c]\n\n~~~show\nstep: 1\n~~~\n"))
	got, err := lesson.Handout(t.Context(), "ada\n*", true, linkByStep)
	const want = "\nSeed: ada \\*\n\n## 1. First\n\n![First](1-step0.svg)\n\nHere x is *0.5*.\n" +
		"\n## 2. a\\_b \\[c\\]\n\n![a\\_b \\[c\\]](2-step1.svg)\n"
	if !strings.HasSuffix(got, want) || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAHandoutStopsAtAFailure(t *testing.T) {
	full := errors.New("the disk is full")
	for _, failing := range []string{"1", "1-answer"} {
		_, err := parsed(t, asking(aTask)).Handout(t.Context(), "", true, func(name string, _ *State) (string, error) {
			if name == failing {
				return "", full
			}
			return name, nil
		})
		if !errors.Is(err, full) {
			t.Errorf("figure %s: got %v", failing, err)
		}
	}
	_, err := parsed(t, saying("{{gap}}")).Handout(t.Context(), "", false, linkByStep)
	if _, is := errors.AsType[*Mistake](err); !is {
		t.Errorf("a page with a mistake gave %v", err)
	}
}
