package course

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/teach/progress"
)

const (
	aPrediction = `question: Where does x go?
choices:
  - {text: Left., when: next_x < x, why: That side is near.}
  - {text: Right., when: next_x > x, why: The centre is there.}
  - {text: Nowhere., why: This is not the centre.}
solution: It gets to {{next_x}}.`

	aComputation = `question: What is 100x?
answer: 100*x
slips:
  - {value: 100*y, why: That is y.}
  - {value: x, why: Multiply by 100.}
hints:
  - Here x = {{x}}.
  - Multiply.
solution: Move the point.`

	aTask = `question: Take two steps.
goal: step >= 2
then: {step: 2}
solution: Press twice.`
)

func judgeTyped(x *Exercise, typed string) (right bool, why string, err error) {
	verdict, err := x.Judge(Response{Typed: typed})
	return verdict.Right, verdict.Why.Text(), err
}

func TestOnlyTheRightChoiceCountsAsSolved(t *testing.T) {
	x := lastPage(t, asking(aPrediction)).Exercise
	for option, want := range []struct {
		text, why string
		result    progress.Result
	}{
		{"1", "That side is near.", progress.Tried},
		{"2", "The centre is there.", progress.Solved},
		{"3", "This is not the centre.", progress.Tried},
	} {
		got, err := x.Judge(Response{Option: option})
		if got.Result() != want.result || got.Text != want.text || got.Why.Text() != want.why || err != nil {
			t.Errorf("option %d: got %+v, %v", option, got, err)
		}
	}
	for _, option := range []int{-1, 3} {
		if _, err := x.Judge(Response{Option: option}); err == nil {
			t.Errorf("option %d was judged", option)
		}
	}
}

func TestEachKindSaysHowItIsAnswered(t *testing.T) {
	for _, c := range []struct {
		keys               string
		manner             Manner
		polled, looksAhead bool
		option             int
		answer             string
	}{
		{aPrediction, ByChoosing, true, true, 1, "2"},
		{"question: Q\nanswer: -2/3\nsolution: S", ByTyping, true, false, 0, "−0.6667"},
		{aTask, ByActing, false, false, 0, ""},
	} {
		x := lastPage(t, asking(c.keys)).Exercise
		form, key := x.Form(), x.Key()
		if form.Manner != c.manner || form.CanBePolled != c.polled || form.LooksAhead != c.looksAhead {
			t.Errorf("%s has the form %+v", form.Heading, form)
		}
		if key.Option != c.option || key.Text != c.answer {
			t.Errorf("%s has the key %+v", form.Heading, key)
		}
	}
}

func TestANumberIsRightWithinItsShare(t *testing.T) {
	for _, c := range []struct {
		keys         string
		right, wrong []string
	}{
		{"answer: 50", []string{"50", "49.01", "50.99"}, []string{"48.99", "51.01", "-50", "0"}},
		{"answer: 50\nwithin: 0.25", []string{"37.5", "62.5"}, []string{"37.4", "62.6"}},
		{"answer: 50\nwithin: 0.001", []string{"50.04"}, []string{"50.06", "49.9"}},
		{"answer: -50", []string{"-50.5", "−49.5"}, []string{"50", "-52"}},
		{"answer: 1e-10", []string{"1.01e-10"}, []string{"0", "2e-10"}},
		{"answer: 1e-17", []string{"0", "-1e-10"}, []string{"1e-8"}},
		{"answer: 5/9", []string{"1/(1+0.8)", "σ = 0.56", "exp(-ln(1.8))", "1.5/e"}, []string{"0.6"}},
	} {
		x := lastPage(t, asking("question: Q\nsolution: S\n"+c.keys)).Exercise
		for want, all := range map[bool][]string{true: c.right, false: c.wrong} {
			for _, typed := range all {
				right, _, err := judgeTyped(x, typed)
				if right != want || err != nil {
					t.Errorf("%q, given %s: got %v, %v", c.keys, typed, right, err)
				}
			}
		}
	}
}

func TestASlipIsExplained(t *testing.T) {
	x := lastPage(t, asking(aComputation)).Exercise
	for typed, want := range map[string]string{
		"100": "That is y.", "101": "That is y.", "1/2": "Multiply by 100.", "75": "", "50": "",
	} {
		right, why, err := judgeTyped(x, typed)
		if why != want || right != (typed == "50") || err != nil {
			t.Errorf("%s: got %v, %q, %v, want %q", typed, right, why, err, want)
		}
	}
}

func TestAnAnswerThatCannotBeReadIsNotJudged(t *testing.T) {
	x := lastPage(t, asking(aComputation)).Exercise
	for typed, want := range map[string]string{
		"0,56": "comma", "100*x": "put in the number for x", "1/0": "", "": "", "(50": "",
	} {
		right, _, err := judgeTyped(x, typed)
		if right || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v", typed, right, err)
		}
	}
}

func TestATaskIsJudgedOnTheStateOnShow(t *testing.T) {
	x := lastPage(t, asking(aTask)).Exercise
	for keys, want := range map[string]bool{
		"problem: square\nmethod: newton\nstep: 1": false,
		"problem: square\nmethod: newton\nstep: 2": true,
		"problem: square\nmethod: newton\nstep: 3": true,
	} {
		got, err := x.Judge(Response{State: lastPage(t, showing(keys)).State})
		if got.Right != want || err != nil {
			t.Errorf("%q: got %v, %v", keys, got, err)
		}
	}
	if got, _ := x.Judge(Response{}); got.Right {
		t.Error("a run that is not yet computed has done the task")
	}
}

func TestAGoalThatNamesWhatIsAbsentIsNotMet(t *testing.T) {
	x := lastPage(t, asking("question: Q\ngoal: gap < 1\nthen: {method: long-step, step: end}\nsolution: S")).Exercise
	if got, _ := x.Judge(Response{State: lastPage(t, saying("")).State}); got.Right {
		t.Error("Newton's method has no gap, so its gap is not below 1")
	}
}

func TestAnExerciseHasItsNumbersFilledIn(t *testing.T) {
	x := lastPage(t, asking(aComputation)).Exercise
	if len(x.Hints) != 2 || x.Hints[0].Text() != "Here x = 0.5." || x.Then != nil {
		t.Errorf("got the hints %v, and then %v", x.Hints, x.Then)
	}
	// The damped step is 0.3/(1 + √0.4) = 0.184.
	x = lastPage(t, asking(aPrediction+"\nthen: {step: 1}")).Exercise
	if x.Question.Text() != "Where does x go?" || x.Solution.Text() != "It gets to 0.684." || x.Then.At[0] != 1 {
		t.Errorf("got %q, %q and step %v", x.Question.Text(), x.Solution.Text(), x.Then.At)
	}
}

func TestMistakesInAnAskBlock(t *testing.T) {
	const (
		choice   = "\n  - {text: A, why: B}"
		right    = "\n  - {text: A, why: B, when: 1}"
		choices  = "question: Q\nchoices:"
		answer   = "question: Q\nsolution: S\nanswer: 1\n"
		oneKind  = "a.md:21: an ask block needs exactly one of choices, answer and goal"
		twoToSix = "a.md:21: a question has from 2 to 6 choices"
		within   = "a.md:21: within is a share of the answer, such as 0.02"
		stray    = "a.md:21: vary and slips go with an answer"
		noThen   = "a.md:21: a task needs a then, which says how its goal is met"
		unsolved = "a.md:21: this exercise needs a solution, in words"
	)
	for _, c := range []struct{ keys, want string }{
		{"answer: 1\nsolution: S", "a.md:21: an ask block needs a question"},
		{"question: Q", oneKind},
		{answer + "goal: 1", oneKind},
		{aPrediction + "\nanswer: 1", oneKind},
		{choices + " []", twoToSix},
		{choices + right, twoToSix},
		{choices + right + choice, ""},
		{choices + right + strings.Repeat(choice, 5), ""},
		{choices + right + strings.Repeat(choice, 6), twoToSix},
		{choices + right + "\n  - {text: A}", "a.md:21: each choice needs a text and a why"},
		{choices + right + "\n  - {why: B}", "a.md:21: each choice needs a text and a why"},
		{choices + choice + choice, "a.md:21: the when of exactly one choice must hold, and 0 do"},
		{choices + right + right, "a.md:21: the when of exactly one choice must hold, and 2 do"},
		{choices + choice + "\n  - {text: A, why: B, when: gap}", "a.md:25: in gap: gap has no value here"},
		{"question: Q\nanswer: 1", unsolved},
		{"question: Q\ngoal: 1", unsolved},
		{"question: Q\ngoal: 1\nsolution: S\nwithin: 2", noThen},
		{answer + "within: 1", within},
		{answer + "within: -0.1", within},
		{answer + "within: .nan", within},
		{aTask + "\nwithin: 2", within},
		{aTask + "\nvary: step = 1..2", stray},
		{aPrediction + "\nslips: []", stray},
		{answer + "slips:\n  - {value: 1.01, why: W}", "a.md:26: this slip would be accepted as the answer"},
		{answer + "slips:\n  - {value: 1.03, why: W}", ""},
		{strings.Replace(aTask, ">= 2", ">= 3", 1), "a.md:23: the goal is not met by its solution, which is the then"},
		{strings.Replace(aTask, ">= 2", ">= 0", 1), "a.md:23: the goal is already met as the page is set up"},
		{strings.Replace(aTask, "step >= 2", "gap > 1", 1), "a.md:23: in gap: gap has no value here"},
		{
			answer + "zzzzzz: 1",
			`a.md:25: there is no key "zzzzzz" here; ` +
				"the keys are question, choices, answer, within, slips, vary, goal, then, hints and solution",
		},
		{answer + "slips:\n  - {valu: 2}", `a.md:26: there is no key "valu" here; did you mean "value"?`},
		{choices + "\n  - {zzzzzz: 2}", `a.md:24: there is no key "zzzzzz" here; the keys are text, when and why`},
		{"Question: Q\nSOLUTION: S\nAnswer: 1\nSlips:\n  - Value: 2\n    Why: W", ""},
	} {
		if got := mistakesOf(t, asking(c.keys)); got != c.want {
			t.Errorf("%s\n got %q\nwant %q", c.keys, got, c.want)
		}
	}
}
