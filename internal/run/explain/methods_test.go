package explain_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios"
)

// Each method applies to one of these at least. Where it does not, its refusal needs a sentence too.
var smallScenarios = []string{"log", "diverge", "pentagon", "ray", "ratio", "regularised", "steiner", "root", "empty"}

// miswritten matches a bad format, a number that is none, and a plural after 1.
var miswritten = regexp.MustCompile(`%!|NaN|Inf|(by|and|after|is) 1 (\w+ ){0,2}(steps|iterations|balls)`)

// variantsOf returns a method with its defaults, and with each other choice of its parameters.
func variantsOf(t *testing.T, method *algorithms.Method) []algorithms.Config {
	t.Helper()
	plain, err := algorithms.ParseConfig(method.Name)
	if err != nil {
		t.Fatal(err)
	}
	variants := []algorithms.Config{plain}
	for _, parameter := range method.Parameters {
		if parameter.Name == "barrier" {
			// Another barrier makes the same kinds of move, but thousands more of them.
			continue
		}
		for _, choice := range parameter.Choices {
			if choice == parameter.Default {
				continue
			}
			variant, err := plain.With(parameter.Name + "=" + choice)
			if err != nil {
				t.Fatal(err)
			}
			variants = append(variants, variant)
		}
	}
	return variants
}

// expectSentences explains every step of a run, and reports whether the method applied.
func expectSentences(t *testing.T, name string, config algorithms.Config) bool {
	t.Helper()
	scenario, err := scenarios.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	// A wide tolerance keeps the runs short, and they still pass through every stage.
	run := algorithms.Run{Problem: scenario.Problem, Config: config, Tolerance: 0.1}
	for step := range run.Steps(t.Context()) {
		for i, part := range append([]*algorithms.Step{step}, step.Inner...) {
			sentence := explain.Of(part).Sentence
			if !strings.HasSuffix(sentence, ".") || miswritten.MatchString(sentence) {
				t.Fatalf("%v on %s, step %d, inner step %d: %q", config, name, step.Index, i, sentence)
			}
		}
	}
	return run.Outcome().Status != algorithms.NotApplicable && run.Outcome().Steps > 0
}

func TestEveryStepOfEveryMethodHasASentence(t *testing.T) {
	for _, method := range algorithms.Methods() {
		t.Run(method.Name, func(t *testing.T) {
			t.Parallel()
			hasApplied := false
			for _, config := range variantsOf(t, method) {
				for _, name := range smallScenarios {
					applied := expectSentences(t, name, config)
					hasApplied = hasApplied || applied
				}
			}
			if !hasApplied {
				t.Error("the method applies to none of the scenarios; add one for it")
			}
		})
	}
}

func TestAStepCatchesUpOnlyIfItsDecrementSaysSo(t *testing.T) {
	// These are the decrements that each method wants after a step: (λ₃/(1 − λ₃))², and λ or at most 0.3.
	for method, c := range map[string]struct {
		scenario string
		wanted   float64
	}{"short-step:kappa=1.6": {"pentagon", 0.0572}, "operator-path:lambda=5": {"duopoly", 0.3}} {
		scenario, err := scenarios.Load(c.scenario)
		if err != nil {
			t.Fatal(err)
		}
		config, err := algorithms.ParseConfig(method)
		if err != nil {
			t.Fatal(err)
		}
		run, behind := algorithms.Run{Problem: scenario.Problem, Config: config}, 0
		for step := range run.Steps(t.Context()) {
			sentence := explain.Of(step).Sentence
			if step.Stage.Phase != "main" || !(step.Decrement.Float() > c.wanted) {
				continue
			}
			behind++
			if strings.Contains(sentence, "caught up") || !strings.Contains(sentence, words.Number(step.Decrement.Float())) {
				t.Errorf("%s, step %d, with λ = %v: %q", method, step.Index, step.Decrement, sentence)
			}
		}
		if behind == 0 {
			t.Errorf("%s never fell behind", method)
		}
	}
}

func TestOnlyAPlaneHasTheOperatorsArrows(t *testing.T) {
	for problem, want := range map[string]bool{
		"operator x: x - 1\n0 <= x <= 3\nstart x = 1":                                   false,
		"operator x: y\noperator y: -x\n-1 <= x <= 3\n-1 <= y <= 3\nstart x = 1, y = 2": true,
	} {
		scenario, err := scenarios.Parse("typed", problem)
		if err != nil {
			t.Fatal(err)
		}
		config, _ := algorithms.ParseConfig("operator-path")
		run := algorithms.Run{Problem: scenario.Problem, Config: config}
		for step := range run.Steps(t.Context()) {
			if sentence := explain.Of(step).Sentence; strings.Contains(sentence, "arrows") != want {
				t.Errorf("%q begins with %q", problem, sentence)
			}
			break
		}
	}
}
