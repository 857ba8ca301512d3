package explain_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/scenarios"
)

// Each method applies to one of these at least. Where it does not, its refusal needs a sentence too.
var smallScenarios = []string{"log", "diverge", "pentagon", "ray", "ratio", "regularised", "steiner", "root", "empty"}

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
			if !strings.HasSuffix(sentence, ".") || strings.Contains(sentence, "%!") {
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
